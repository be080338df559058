"""Exact fractions. An irrational value keeps 50 digits."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any, cast

from mpmath import MPContext

from normtrace.backends.python.arithmetic import Arithmetic
from normtrace.model.functions import ROUNDING, TRIGONOMETRIC, without_noise
from normtrace.model.trace import Value

DIGITS = 50
_MOST_BITS = 4000
_MOST_WHOLE_EXPONENT = 1000

_KEPT, _WORKING = MPContext(), MPContext()
_KEPT.dps, _WORKING.dps = DIGITS, DIGITS + 10


def _real(value: Fraction) -> Any:
    return _WORKING.mpf(value.numerator) / value.denominator


def _fraction(real: Any) -> Fraction:
    sign, mantissa, exponent, _ = (+_KEPT.mpf(real))._mpf_
    return Fraction(int(-mantissa if sign else mantissa)) * Fraction(2) ** int(exponent)


def _irrational(name: str, *operands: Fraction) -> Fraction:
    # Overflow and a wrong domain are found in floats, before any work on a huge power.
    if operands and not getattr(math, name)(*operands) and name in ("pow", "exp"):
        return Fraction(0)
    return _fraction(getattr(_WORKING, "power" if name == "pow" else name)(*map(_real, operands)))


def _of_angle(name: str, angle: Fraction) -> Value:
    return without_noise(cast(Value, _fraction(getattr(_WORKING, name)(_real(angle)))), float(angle))


def _sqrt(value: Fraction) -> Fraction:
    root = Fraction(math.isqrt(value.numerator), math.isqrt(value.denominator))
    return root if root * root == value else _irrational("sqrt", value)


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator == 1 and abs(exponent) <= _MOST_WHOLE_EXPONENT and math.pow(base, exponent):
        return base**exponent.numerator
    return _sqrt(base) if exponent == Fraction(1, 2) else _irrational("pow", base, exponent)


_RATIONAL = ("abs", "min", "max", "difference", "nan", *ROUNDING)


class ExactArithmetic(Arithmetic):
    exact = True
    root_precision = 1e-30

    def number(self, numerator: int, denominator: int) -> Value:
        return cast(Value, Fraction(numerator, denominator))

    def rounded(self, value: Value) -> Value:
        return cast(Value, _fraction(_real(Fraction(value))))

    def function(self, name: str) -> Callable[..., Any]:
        if name in _RATIONAL:
            return super().function(name)
        if name in TRIGONOMETRIC:
            return partial(_of_angle, name)
        own: dict[str, Callable[..., Any]] = {"sqrt": _sqrt, "pow": _power, "shortened": self._shortened}
        return own.get(name) or partial(_irrational, name)

    def _shortened(self, value: Fraction) -> Value:
        """A chain of formulas would otherwise square the size of a fraction at each step."""
        exact = cast(Value, value)
        return (
            exact
            if not math.isfinite(value) or value.denominator.bit_length() < _MOST_BITS
            else self.rounded(exact)
        )
