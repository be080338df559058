"""How numbers are computed and compared: the tolerances, and the float kernels."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Protocol

from normtrace.model.expressions import Expr
from normtrace.model.plan import Kernel
from normtrace.model.rules import Root
from normtrace.model.trace import Value

# Values this close, relative to the larger, compare as equal: a section of round numbers
# often lies exactly on a computed boundary.
TOLERANCE = 1e-9
# A difference this small, relative to its terms, is rounding noise and counts as zero.
CANCELLATION = 1e-12

# The results of `order` at which each comparison holds.
HOLDS = {"<": (-1,), "<=": (-1, 0), "=": (0,), ">=": (0, 1), ">": (1,), "!=": (-1, 1)}


def order(left: Value, right: Value) -> int:
    gap = left - right
    size = abs(gap)
    if size <= TOLERANCE * abs(left) or size <= TOLERANCE * abs(right):
        return 0
    return 1 if gap > 0 else -1


def difference(left: float, right: float) -> float:
    gap = left - right
    return 0.0 if abs(gap) < CANCELLATION * abs(left) else gap


class Arithmetic(Protocol):
    exact: bool
    root_precision: float

    def number(self, numerator: int, denominator: int) -> Value: ...

    def sqrt(self, value: Value) -> Value: ...

    def rounded(self, value: Value) -> Value:
        """The value cut to the working precision."""

    def function(self, expr: Expr | Root, kernel: Kernel, unknown: str = "") -> Callable[..., Any]:
        """A function of the kernel's arguments. It gives None where a guard fails."""


_NAMESPACE = {
    "__builtins__": {},
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "abs": abs,
    "larger": max,
    "smaller": min,
    "difference": difference,
    "nan": math.nan,
}


@lru_cache(maxsize=20_000)
def float_function(code: str, arguments: int) -> Callable[..., Any]:
    # The code was printed from a sympy tree of numbers and v0, v1, …: no user's text is in it.
    parameters = ", ".join(f"v{index}" for index in range(arguments))
    function: Callable[..., Any] = eval(f"lambda {parameters}: {code}", _NAMESPACE)
    return function


class FloatArithmetic:
    exact = False
    root_precision = 4e-16

    def number(self, numerator: int, denominator: int) -> Value:
        return numerator / denominator

    def sqrt(self, value: Value) -> Value:
        return math.sqrt(value)

    def rounded(self, value: Value) -> Value:
        return value

    def function(self, expr: Expr | Root, kernel: Kernel, unknown: str = "") -> Callable[..., Any]:
        guards = " and ".join(f"{guard.code} {guard.op} 0" for guard in kernel.guards)
        code = f"{kernel.code} if {guards} else None" if guards else kernel.code
        return float_function(code, len(kernel.arguments))
