"""Exact evaluation of the sympy form of each rule. An irrational value keeps 50 digits."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, cast

import sympy

from normtrace.compiler.symbolic import quadratic_coefficients, rational, real_symbol, to_sympy
from normtrace.model.expressions import Binary, Expr, Name
from normtrace.model.plan import Kernel
from normtrace.model.rules import Root
from normtrace.model.trace import Value
from normtrace.runtime.arithmetic import CANCELLATION, HOLDS, order

DIGITS = 50
_MOST_BITS = 4000


def _fraction(number: Any) -> Value:
    return cast(Value, Fraction(int(number.p), int(number.q)))


def _evaluate(term: Any, values: dict[Any, Any]) -> Any:
    if term.is_Symbol:
        return values[term]
    parts = [_evaluate(argument, values) for argument in term.args]
    if term.is_Pow or term.func is sympy.exp:
        # Overflow is found in floats, before sympy sets out on a huge power.
        rough = math.pow(*parts) if term.is_Pow else math.exp(parts[0])
        if not rough:
            return sympy.S.Zero
        if not (parts[-1].is_Integer or parts[-1] == sympy.S.Half) or abs(parts[-1]) > 1000:
            parts = [sympy.Float(part, DIGITS + 10) for part in parts]
    value = term.func(*parts) if parts else term
    if term.is_Add and abs(value) < CANCELLATION * max(map(abs, parts)):
        return sympy.S.Zero
    if value.is_Rational and value.q.bit_length() < _MOST_BITS:
        return value
    return sympy.Rational(value.evalf(DIGITS))


class ExactArithmetic:
    exact = True
    root_precision = 1e-30

    def number(self, numerator: int, denominator: int) -> Value:
        return cast(Value, Fraction(numerator, denominator))

    def sqrt(self, value: Value) -> Value:
        return _fraction(sympy.Rational(sympy.sqrt(rational(Fraction(value))).evalf(DIGITS)))

    def rounded(self, value: Value) -> Value:
        return _fraction(sympy.Rational(rational(Fraction(value)).evalf(DIGITS)))

    def function(self, expr: Expr | Root, kernel: Kernel, unknown: str = "") -> Callable[..., Any]:
        symbols = [real_symbol(Name(name)) for name in kernel.arguments]
        guards = [(HOLDS[guard.op], to_sympy(guard.operand)) for guard in kernel.guards]

        def function(*arguments: Fraction) -> Any:
            values = dict(zip(symbols, map(rational, arguments), strict=True))
            if any(order(_fraction(_evaluate(term, values)), 0) not in holds for holds, term in guards):
                return None
            if not isinstance(expr, Root):
                return _fraction(_evaluate(to_sympy(expr), values))
            residual = to_sympy(Binary("-", expr.left, expr.right))
            coefficients = quadratic_coefficients(residual, real_symbol(Name(unknown)))
            return tuple(_fraction(_evaluate(term, values)) for term in coefficients)

        return function
