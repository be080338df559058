"""The numbers that printed code computes with."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from normtrace.model.functions import OF_A_NUMBER, ROUNDING, TRIGONOMETRIC
from normtrace.model.tolerance import ROOT_PRECISION, difference
from normtrace.model.trace import Value


class Arithmetic:
    """Floats."""

    exact = False
    root_precision = ROOT_PRECISION

    def number(self, numerator: int, denominator: int) -> Value:
        return numerator / denominator

    def constant(self, value: Fraction) -> Value:
        return self.number(value.numerator, value.denominator)

    def rounded(self, value: Value) -> Value:
        """The value cut to the working precision."""
        return value

    def function(self, name: str) -> Callable[..., Any]:
        """That of an operation of a kernel."""
        if name in ("pi", "nan"):
            return lambda: getattr(math, name)
        return _BUILT_IN.get(name) or getattr(math, name)


_BUILT_IN: dict[str, Callable[..., Any]] = {"abs": abs, "min": min, "max": max, "difference": difference}
_BUILT_IN |= {name: OF_A_NUMBER[name] for name in (*TRIGONOMETRIC, *ROUNDING)}
