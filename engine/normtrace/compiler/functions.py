"""The names of the functions, and the slips that are made in calling them."""

import math
from collections.abc import Container
from fractions import Fraction

from normtrace.compiler.constants import constant
from normtrace.language.problems import Problem
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span, nearest
from normtrace.model.functions import OF_A_NUMBER, ROUNDING, TRIGONOMETRIC
from normtrace.model.i18n import tr
from normtrace.model.rules import Type

ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
FUNCTIONS = (*ROOTS, "abs", "min", "max", *OF_A_NUMBER)

# As documents and spreadsheets spell them.
_SPELLINGS = {
    "tan": "tg",
    "cot": "ctg cotan ctan",
    "asin": "arcsin",
    "acos": "arccos",
    "atan": "arctan arctg atan2",
    "acot": "arccot arcctg",
    "log10": "lg",
    "ceil": "ceiling roundup",
    "floor": "int trunc rounddown",
    "a^b": "pow power",
    "sum(… over …)": "sum",
}


def unknown_function(call: e.Call, quantities: Container[str]) -> Problem:
    word = call.function.lower()
    meant = next((name for name, others in _SPELLINGS.items() if word in others.split()), None)
    candidates = () if word.endswith("h") else FUNCTIONS  # sinh is no slip for sin
    if call.function in quantities:
        hint = tr("; it is a quantity: put ' * ' before the bracket, or leave its arguments out")
    elif word == "log":
        hint = tr("; write ln for the natural logarithm, or log10")
    elif meant := meant or (word if word in FUNCTIONS else nearest(word[:100], candidates, 0.75)):
        hint = tr("; did you mean {name}?", name=meant)
    else:
        hint = tr("; the functions are {names}", names=", ".join(FUNCTIONS))
    return Problem(tr("unknown function {name}", name=call.function) + hint, call.at, "name")


def check_argument(function: str, argument: e.Expr, type_: Type, at: Span | None) -> None:
    """Degrees and percentages have no dimension to tell them from pure numbers."""
    if function in ROUNDING and type_.unit.text:
        message = tr(
            "{name} takes a pure number; divide by the step, as in {name}(x / 5 {unit}) * 5 {unit}",
            name=function,
            unit=type_.unit.text,
        )
        raise Problem(message, at, "dimension")
    if function in TRIGONOMETRIC:
        stripped = any(
            isinstance(part, e.Convert) and (part.direction, part.unit.text) == ("in", "deg")
            for part in _terms(argument)
        )
        bare = any(isinstance(p, e.Number) and (constant(p, at) or 0) > math.tau for p in _terms(argument))
        if stripped or bare:
            message = tr(
                "{name} takes an angle, and a bare number is in radians; keep its deg", name=function
            )
            raise Problem(message, at, "dimension")


def _terms(expr: e.Expr) -> list[e.Expr]:
    if isinstance(expr, e.Unary) or (isinstance(expr, e.Binary) and expr.op in "+-"):
        return [term for child in e.children(expr) for term in _terms(child)]
    return [expr]
