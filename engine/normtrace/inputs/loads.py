"""Which quantities are loads."""

from fractions import Fraction

from normtrace.model.rules import Quantity
from normtrace.model.units import Dimension, multiply

_LENGTH: Dimension = tuple(map(Fraction, (1, 0, 0, 0)))
FORCE: Dimension = tuple(map(Fraction, (1, 1, -2, 0)))
MOMENT = multiply(FORCE, _LENGTH)
LINE_LOAD = multiply(FORCE, _LENGTH, -1)
PRESSURE = multiply(FORCE, _LENGTH, -2)
# In Pa. Loads on an area are stated in kPa or tf/m², and strengths in larger units.
LARGEST_PRESSURE_UNIT = 10_000


def is_load(quantity: Quantity) -> bool:
    unit = quantity.type.unit
    return unit.dimension in (FORCE, MOMENT, LINE_LOAD) or (
        unit.dimension == PRESSURE and unit.factor <= LARGEST_PRESSURE_UNIT
    )
