"""`model.functions` for vectors, operation for operation."""

from collections.abc import Callable, Mapping

from normtrace.backends.native.vectors import Real
from normtrace.model.tolerance import CANCELLATION


def _ceil(x: Real) -> Real:
    below = x.code.call("floor", x) + 0
    return x.compare("=", below).pick(below, below + 1)


def _floor(x: Real) -> Real:
    below = x.code.call("floor", x) + 0
    return (x.compare("!=", below) & x.compare("=", below + 1)).pick(below + 1, below)


def _nearest(x: Real) -> Real:
    size = abs(x)
    below = x.code.call("floor", size)
    whole = (size.compare("!=", below) & size.compare(">=", below + 0.5)).pick(below + 1, below)
    return (x < 0).pick(0 - whole, whole)


def _without_noise(value: Real, angle: Real) -> Real:
    return (abs(value) < abs(angle).smaller(1) * CANCELLATION).pick(0, value)


OF_A_VECTOR: Mapping[str, Callable[[Real], Real]] = {
    "sin": lambda x: _without_noise(x.code.call("sin", x), x),
    "cos": lambda x: _without_noise(x.code.call("cos", x), x),
    "tan": lambda x: _without_noise(x.code.call("tan", x), x),
    "cot": lambda x: _without_noise(x.code.call("cos", x) / x.code.call("sin", x), x),
    "ceil": _ceil,
    "floor": _floor,
    "round": _nearest,
}
