"""The value of a smooth formula with its exact derivatives, by the chain rule."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeAlias

from normtrace.model import expressions as e
from normtrace.model.functions import OF_A_NUMBER
from normtrace.model.tolerance import difference

Slopes: TypeAlias = dict[str, float]


class Sloped(NamedTuple):
    value: float
    slopes: Slopes


def combined(*parts: tuple[float, Slopes]) -> Slopes:
    """The weighted sum."""
    total: Slopes = {}
    for weight, slopes in parts:
        for name, slope in slopes.items():
            total[name] = difference(total.get(name, 0), -weight * slope)
    return total


def value_at(expr: e.Expr, values: Mapping[str, float]) -> float:
    return sloped(expr, lambda name: Sloped(values[name], {})).value


def sloped(expr: e.Expr, meaning: Callable[[str], Sloped]) -> Sloped:
    """The formula has no `min`, `max`, `abs` or rounding. A slope that does not exist is infinite or NaN."""
    if isinstance(expr, e.Name):
        return meaning(expr.id)
    operands = [sloped(child, meaning) for child in e.children(expr)]
    value, *partials = _operation(expr, *(operand.value for operand in operands))
    return Sloped(value, combined(*zip(partials, (operand.slopes for operand in operands), strict=True)))


def _operation(expr: e.Expr, a: float = 0, b: float = 0) -> tuple[float, ...]:
    """The value, then its derivative by each operand."""
    match expr:
        case e.Number():
            return (float(expr.text),)
        case e.Unary():
            return -a, -1
        case e.Convert():
            factor, offset = float(expr.unit.factor), float(expr.unit.offset)
            if expr.direction == "as":
                return a * factor + offset, factor
            return (a - offset) / factor, 1 / factor
        case e.Binary(op="+"):
            return difference(a, -b), 1, 1
        case e.Binary(op="-"):
            return difference(a, b), 1, -1
        case e.Binary(op="*"):
            return a * b, b, a
        case e.Binary(op="/"):
            return a / b, 1 / b, -a / b / b
        case e.Binary(op="^"):
            return _power(a, b)
        case e.Call(function="sqrt" | "cbrt"):
            return _power(a, 1 / 2 if expr.function == "sqrt" else 1 / 3)[:2]
        case e.Call(function=name) if name in _DERIVATIVES:
            value = OF_A_NUMBER[name](a)
            return value, _DERIVATIVES[name](a, value)
        case e.Call(function="pi"):
            return (math.pi,)
    raise AssertionError(expr)


def _arcsine_slope(x: float) -> float:
    return 1 / math.sqrt(1 - x * x) if abs(x) < 1 else math.inf


# From the argument and the value.
_DERIVATIVES: dict[str, Callable[[float, float], float]] = {
    "exp": lambda x, y: y,
    "ln": lambda x, y: 1 / x,
    "log10": lambda x, y: 1 / (x * math.log(10)),
    "sin": lambda x, y: OF_A_NUMBER["cos"](x),
    "cos": lambda x, y: -OF_A_NUMBER["sin"](x),
    "tan": lambda x, y: 1 + y * y,
    "cot": lambda x, y: -1 - y * y,
    "asin": lambda x, y: _arcsine_slope(x),
    "acos": lambda x, y: -_arcsine_slope(x),
    "atan": lambda x, y: 1 / (1 + x * x),
    "acot": lambda x, y: -1 / (1 + x * x),
}


def _power(base: float, exponent: float) -> tuple[float, float, float]:
    value = math.pow(base, exponent)
    by_base = exponent * math.pow(base, exponent - 1) if base or exponent >= 1 else math.inf
    return value, by_base, value * math.log(base) if base > 0 else math.nan
