"""The meaning of a rule: a sympy expression with exact rational constants, in SI."""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy
from sympy.codegen.cfunctions import log10

from normtrace.model import expressions as e
from normtrace.model.functions import OF_A_NUMBER
from normtrace.model.limits import MOST_CONSTANT_BITS, MOST_EXPONENT


def _check_power(base: Any, exponent: Any) -> None:
    """sympy would write out every digit, even of 9^abs(9^9), which is no constant to the type checker."""
    bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational)), default=0)
    if bits * abs(exponent) > MOST_EXPONENT * MOST_CONSTANT_BITS:
        raise OverflowError


def _power(base: Any, exponent: Any) -> Any:
    if exponent.is_Rational:
        _check_power(base, exponent)
    return base**exponent


def _exp(exponent: Any) -> Any:
    for term in sympy.Add.make_args(exponent):
        factor, rest = term.as_coeff_Mul(rational=True)
        if isinstance(rest, sympy.log):
            _check_power(rest, factor)
    return sympy.exp(exponent)


class Rounding(sympy.Function):  # type: ignore[misc]
    """sympy's own have no tolerance, and would move whole numbers out of the argument."""

    is_real = True

    @classmethod
    def eval(cls, argument: Any) -> Any:
        if argument.is_Rational or argument.is_Float:
            exact: Any = Fraction(*map(int, sympy.Rational(argument).as_numer_denom()))
            return sympy.Integer(int(OF_A_NUMBER[cls.__name__.lower()](exact)))
        return None

    def _eval_evalf(self, precision: int) -> Any:
        return self.func(self.args[0].evalf())


class Ceil(Rounding):
    pass


class Floor(Rounding):
    pass


class Round(Rounding):
    pass


# The function of the rules that each one of sympy stands for.
FUNCTION_NAMES = {
    sympy.exp: "exp",
    sympy.log: "ln",
    **{f: f.__name__ for f in (log10, sympy.sin, sympy.cos, sympy.tan, sympy.cot)},
    **{f: f.__name__.lower() for f in (sympy.asin, sympy.acos, sympy.atan, Ceil, Floor, Round)},
}

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "=": sympy.Eq,
    "!=": sympy.Ne,
}

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: function for function, name in FUNCTION_NAMES.items()},
    "acot": lambda value: sympy.pi / 2 - sympy.atan(value),  # sympy's own jumps at zero
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "abs": sympy.Abs,
    "exp": _exp,
    "pi": lambda: sympy.pi,
    # Left to itself, sympy spends long trying to order the arguments.
    "min": lambda *values: sympy.Min(*values, evaluate=False),
    "max": lambda *values: sympy.Max(*values, evaluate=False),
}


def rational(value: Fraction) -> Any:
    return sympy.Rational(value.numerator, value.denominator)


def real_symbol(name: e.Name | e.Given) -> Any:
    return sympy.Symbol(name.id if isinstance(name, e.Name) else f"given({name.name.id})", real=True)


def to_sympy(expr: e.Expr, meaning: Callable[[e.Name | e.Given], Any] = real_symbol) -> Any:
    """`meaning` gives the sympy form of each name. An option is its position in its choice."""

    def convert(part: e.Expr) -> Any:
        match part:
            case e.Number():
                return rational(Fraction(part.text))
            case e.Truth():
                return sympy.true if part.value else sympy.false
            case e.Option():
                return sympy.Integer(part.position)
            case e.Name() | e.Given():
                return meaning(part)
            case e.Unary():
                return sympy.Not(convert(part.operand)) if part.op == "not" else -convert(part.operand)
            case e.Binary() | e.Compare():
                return _OPERATORS[part.op](convert(part.left), convert(part.right))
            case e.Call():
                return _FUNCTIONS[part.function](*map(convert, part.arguments))
            case e.Convert():
                factor, offset = rational(part.unit.factor), rational(part.unit.offset)
                value = convert(part.operand)
                return value * factor + offset if part.direction == "as" else (value - offset) / factor
            case e.Logic():
                return (sympy.And if part.op == "and" else sympy.Or)(*map(convert, part.operands))
            case e.Member():
                value = convert(part.operand)
                return sympy.Or(*(sympy.Eq(value, option.position) for option in part.options))
        raise AssertionError("a plan holds no sums")

    return convert(expr)


def quadratic_coefficients(residual: Any, unknown: Any) -> Any:
    """(a, b, c) where the residual is a·x² + b·x + c in the unknown, else None."""
    if not residual.is_polynomial(unknown):
        return None
    slope = residual.diff(unknown)
    curvature = slope.diff(unknown)
    if curvature.has(unknown):
        return None
    return sympy.Tuple(
        curvature / 2, slope.xreplace({unknown: sympy.S.Zero}), residual.xreplace({unknown: sympy.S.Zero})
    )
