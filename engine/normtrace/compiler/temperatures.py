"""Keeps Celsius temperatures apart from differences, since both are computed in kelvins.

The offset of a value's unit tells how many times it holds the 273.15 K of the Celsius zero: once in a
temperature, never in a difference, twice in `T_1 + T_2` on the way to their mean.
"""

from fractions import Fraction

from normtrace.compiler.units import rule_units
from normtrace.language.problems import Problem
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.rules import Type


def with_offset(offset: Fraction) -> Type:
    units = rule_units()
    return Type(unit=units["degC"]._replace(offset=offset) if offset else units["K"])


def refuse_celsius(type_: Type, at: Span | None) -> None:
    """Of an operand that only makes sense from a true zero."""
    if type_.unit.offset:
        message = tr(
            "a temperature in degC cannot stand in a product, a power or a function. Take a difference,"
            " as in (T - 20 degC); its number, (T in degC); or the absolute temperature, (T in K)"
        )
        raise Problem(message, at, "dimension")


def check_scale(found: Type, wanted: Type, expr: e.Expr, converts: bool) -> None:
    """`converts` lets a named temperature be taken in kelvins, as an absolute one."""
    have, want, zero = found.unit.offset, wanted.unit.offset, rule_units()["degC"].offset
    if have == want or (converts and have == zero and not want and e.names_in(expr)):
        return
    if not have and want == zero:
        message = tr(
            "this is a difference of temperatures, not a temperature in degC; declare or take it in K"
        )
    elif have == zero and not want:
        message = tr("this is a temperature in degC, but a difference is expected; write it in K")
    else:
        message = tr(
            "a sum or a multiple of temperatures in degC is no temperature; write a difference in K,"
            " as in T + 5 K"
        )
    raise Problem(message, expr.at, "dimension")
