"""The functions of a pure number that rules may call, and what they give in floats."""

import math
from collections.abc import Callable

from normtrace.model.tolerance import CANCELLATION, order

TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
INVERSE = ("asin", "acos", "atan", "acot")
ROUNDING = ("ceil", "floor", "round")


def _below(x: float) -> float:
    """The whole number at or below it: a float for a float, and a fraction for a fraction."""
    return x - x + x // 1


def ceil(x: float) -> float:
    below = _below(x)
    return below + 1 if order(x, below) else below


def floor(x: float) -> float:
    below = _below(x)
    return below + 1 if order(x, below) and not order(x, below + 1) else below


def nearest(x: float) -> float:
    """A half goes away from zero."""
    size = abs(x)
    below = _below(size)
    whole = below + 1 if order(size, below) and order(size, below + 0.5) >= 0 else below
    return 0 - whole if x < 0 else whole


def without_noise(value: float, angle: float) -> float:
    """cos 90° is zero, and not what the last digit of π leaves of it."""
    return value - value if abs(value) < min(abs(angle), 1) * CANCELLATION else value


def _of_angle(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: without_noise(function(angle), angle)


def _of_sine(function: Callable[[float], float]) -> Callable[[float], float]:
    """Rounding may take a sine a little past 1."""
    return lambda x: function(x if order(abs(x), 1) else max(-1, min(1, x)))


OF_A_NUMBER: dict[str, Callable[[float], float]] = {
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": _of_angle(math.sin),
    "cos": _of_angle(math.cos),
    "tan": _of_angle(math.tan),
    "cot": _of_angle(lambda angle: math.cos(angle) / math.sin(angle)),
    "asin": _of_sine(math.asin),
    "acos": _of_sine(math.acos),
    "atan": math.atan,
    "acot": lambda x: math.atan2(1, x),
    "ceil": ceil,
    "floor": floor,
    "round": nearest,
}
