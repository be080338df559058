"""A change of unit for a whole column. NumPy and native code do the very same operations."""

from collections.abc import Callable
from fractions import Fraction
from operator import add, mul, sub, truediv
from typing import Any, NamedTuple

import numpy as np

from normtrace.model.units import Unit


class Conversion(NamedTuple):
    steps: tuple[tuple[Callable[[Any, float], Any], float], ...] = ()
    noise: float = 0  # a smaller result is zero

    def __call__(self, values: Any, where: Callable[..., Any] = np.where) -> Any:
        for operation, operand in self.steps:
            values = operation(values, operand)
        return where(abs(values) < self.noise, 0.0, values) if self.noise else values


def to_si(unit: Unit, factor: Fraction | int = 1, noise: float = 0) -> Conversion:
    # Dividing by 1000 gives the float nearest to the decimal; multiplying by 0.001 need not.
    scale = (truediv, unit.factor.denominator) if unit.factor.numerator == 1 else (mul, unit.factor)
    steps: list[tuple[Any, Fraction | int]] = []
    steps += [scale] * (unit.factor != 1) + [(add, unit.offset)] * bool(unit.offset)
    if factor != 1:
        steps += (mul, factor), (add, 0)  # the sum turns -0 into 0
    return Conversion(tuple((operation, float(operand)) for operation, operand in steps), noise)


def from_si(unit: Unit) -> Conversion:
    scale = (mul, unit.factor.denominator) if unit.factor.numerator == 1 else (truediv, unit.factor)
    steps = [(sub, unit.offset)] * bool(unit.offset) + [scale] * (unit.factor != 1)
    return Conversion(tuple((operation, float(operand)) for operation, operand in steps))
