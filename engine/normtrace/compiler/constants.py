"""Exact values of the constant parts of expressions: bounds, exponents and table cells."""

from fractions import Fraction

from normtrace.language.syntax import Problem
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr

MOST_EXPONENT = 100
_MOST_BITS = 1000


def literal(text: str, at: Span | None) -> Fraction:
    exponent = text.partition("e")[2].lstrip("+-")
    if len(text) > 40 or (exponent.isdigit() and int(exponent) > MOST_EXPONENT):
        raise Problem(tr("the number is too long or too large"), at)
    try:
        return Fraction(text)
    except ValueError:
        raise Problem(tr("{text} is not a number", text=text), at) from None


def constant(expr: e.Expr, at: Span | None) -> Fraction | None:
    """The value of a compiled expression made of numbers alone, where it is rational."""
    values = [constant(child, at) for child in e.children(expr)]
    known = [value for value in values if value is not None]
    if len(known) < len(values):
        return None
    match expr:
        case e.Number():
            return literal(expr.text, at)
        case e.Convert(direction="as"):
            return expr.unit.to_si(known[0])
        case e.Unary(op="-"):
            return -known[0]
        case e.Binary():
            return _operate(expr.op, known[0], known[1], at)
    return None


def _operate(op: str, left: Fraction, right: Fraction, at: Span | None) -> Fraction | None:
    if (op == "/" and not right) or (op == "^" and not left and right < 0):
        raise Problem(tr("division by zero"), at)
    if op != "^":
        return {"+": left + right, "-": left - right, "*": left * right, "/": left / (right or 1)}[op]
    if max(abs(left.numerator), left.denominator).bit_length() * abs(right) > _MOST_BITS:
        raise Problem(tr("the number is too long or too large"), at)
    return left**right.numerator if right.denominator == 1 else None
