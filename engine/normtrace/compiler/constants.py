"""Exact values of the constant parts of expressions: bounds, exponents and table cells."""

from contextlib import suppress
from fractions import Fraction

from normtrace.language.problems import Problem, TooLarge
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_CONSTANT_BITS, MOST_DIGITS, MOST_EXPONENT


def literal(text: str, at: Span | None) -> Fraction:
    exponent = text.lower().partition("e")[2].lstrip("+-")
    if len(text) > MOST_DIGITS or (exponent.isdigit() and int(exponent) > MOST_EXPONENT):
        raise TooLarge(tr("the number is too long or too large"), at)
    with suppress(ValueError):
        if "/" not in text:
            return Fraction(text)
    raise Problem(tr("{text} is not a number", text=text), at)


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


def compound_exponent(expr: e.Expr) -> Fraction:
    """The highest power to which anything in it is raised, counting powers of powers."""
    inner = max(map(compound_exponent, e.children(expr)), default=Fraction(1))
    if isinstance(expr, e.Binary) and expr.op == "^":
        power = constant(expr.right, None) or Fraction(1)
        return max(inner, inner * abs(power))
    return inner


def _operate(op: str, left: Fraction, right: Fraction, at: Span | None) -> Fraction | None:
    if (op == "/" and not right) or (op == "^" and not left and right < 0):
        raise Problem(tr("division by zero"), at)
    if op != "^":
        return {"+": left + right, "-": left - right, "*": left * right, "/": left / (right or 1)}[op]
    if max(abs(left.numerator), left.denominator).bit_length() * abs(right) > MOST_CONSTANT_BITS:
        raise TooLarge(tr("the number is too long or too large"), at)
    return left**right.numerator if right.denominator == 1 else None
