"""The arithmetic of a formula, as sympy has ordered it: in SI, with exact constants."""

from fractions import Fraction
from typing import NamedTuple, TypeAlias

from normtrace.model.expressions import Expr


class Operation(NamedTuple):
    """`sum`, `product`, `min` and `max` take any number of operands, from left to right.

    The others are `negative`, `quotient`, `difference` (zero within rounding noise), `whole_power`
    (by multiplying; the exponent is a constant), `abs`, `pi`, `nan`, the trigonometric and rounding
    functions of `model.functions`, and other functions by their names in the C library.
    """

    name: str
    operands: tuple["Term", ...] = ()


# A Fraction is a constant, and an int the position of an argument.
Term: TypeAlias = Fraction | int | Operation


class Guard(NamedTuple):
    """A part of a formula that must satisfy `operand op 0` for the formula to have a value."""

    op: str  # != for a divisor, >= under a root, > under a logarithm
    operand: Expr
    term: Term
    sine: bool = False  # the term is 1 - |operand|, under an arcsine or an arccosine


class Kernel(NamedTuple):
    """It has one term; that of a `Root` has the coefficients (a, b, c) of its quadratic equation."""

    arguments: tuple[str, ...]
    terms: tuple[Term, ...]
    guards: tuple[Guard, ...]
