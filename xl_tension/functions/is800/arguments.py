"""What IS 800 declarations share."""

from functools import partial

from xl_tension.functions.arguments import Quantity
from xl_tension.functions.registry import function
from xl_tension.units import Dimension

is800 = partial(function, metric_only=True)
length = partial(Quantity, dimension=Dimension.LENGTH)
area = partial(Quantity, dimension=Dimension.AREA)
