"""Puts numbers into a formula, so that a calculator gives the shown result from the shown digits."""

import math
import operator
from collections.abc import Callable, Collection, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from normtrace.model import expressions as e
from normtrace.model.functions import OF_A_NUMBER, TRIGONOMETRIC
from normtrace.model.printing import rounded_half_up
from normtrace.model.tolerance import difference
from normtrace.model.units import DIMENSIONLESS, Dimension, Unit, multiply
from normtrace.report.calculation.units import COHERENT_SI, Basis, Units

MOST_DIGITS = 15
# A value of the case keeps all its digits if it has no more than this.
TYPED_DIGITS = 8

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": lambda left, right: difference(left, -right),
    "-": difference,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
    **OF_A_NUMBER,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "pi": lambda: math.pi,
}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


@lru_cache(maxsize=4096)
def figure(value: float, digits: int) -> str:
    """Trailing zeros stay unless the value is exact. Large numbers go by thousands, so that
    16.24 kN·m is recognised in 16.24e6 N·mm."""
    rounded = rounded_half_up(value, digits)
    if not rounded:
        return "0"
    if rounded == rounded_half_up(value, max(digits, 14)):
        rounded = rounded.normalize()
    size = rounded.adjusted()
    if -4 <= size < 6:
        return f"{rounded:f}"
    exponent = size - size % 3 if size > 0 else size
    return f"{rounded.scaleb(-exponent):f}e{exponent}"


def typed_figure(value: float, digits: int) -> str:
    short = figure(value, max(digits, TYPED_DIGITS))
    return short if math.isclose(float(short), value, rel_tol=1e-13) else figure(value, digits)


def in_unit(value: float, unit: Unit) -> float:
    return unit.from_si(value) if unit.offset else value / float(unit.factor)


def calculate(numbers: e.Expr) -> float:
    """What a calculator gives; NaN where it gives an error."""
    if isinstance(numbers, e.Number):
        return float(numbers.text)
    operands = [calculate(child) for child in e.children(numbers)]
    if isinstance(numbers, e.Unary):
        return -operands[0]
    if isinstance(numbers, e.Convert):  # degrees
        return operands[0] * float(numbers.unit.factor)
    assert isinstance(numbers, e.Binary | e.Call)
    try:
        return _OPERATIONS[numbers.op if isinstance(numbers, e.Binary) else numbers.function](*operands)
    except (ArithmeticError, ValueError):
        return math.nan


def rounds_to(value: float, shown: str, digits: int) -> bool:
    return math.isfinite(value) and float(figure(value, digits)) == float(shown)


class Operand(NamedTuple):
    value: float  # in SI
    unit: Unit  # as the report shows it
    typed: bool = False


class Worked(NamedTuple):
    """`numbers` give `result` in `unit`."""

    numbers: e.Expr
    result: str
    unit: Unit


class _Term(NamedTuple):
    numbers: e.Expr
    factor: float  # from its value to SI; NaN for a bare zero, which suits any unit
    dimension: Dimension = DIMENSIONLESS


class _MixedUnits(Exception):
    pass


class Substitution:
    """Without a basis, each operand stays in the unit that it is shown in."""

    def __init__(self, operands: Mapping[str, Operand], units: Units, basis: Basis | None) -> None:
        self._operands = operands
        self._units = units
        self._basis = basis

    def unit_for(self, shown: Unit) -> Unit:
        return self._units.working(shown, self._basis) if self._basis else shown

    def term(self, expr: e.Expr, digits: int) -> _Term:
        match expr:
            case e.Number():
                return _Term(expr, 1 if float(expr.text) else math.nan)
            case e.Name():
                operand = self._operands[expr.id]
                return _number(operand, self.unit_for(operand.unit), digits)
            case e.Convert():
                return self._converted(expr, digits)
            case e.Call() if expr.function in TRIGONOMETRIC and (angle := self._degrees(expr, digits)):
                return _Term(expr._replace(arguments=(angle,)), 1)
        terms = [self.term(child, digits) for child in e.children(expr)]
        parts = (term.numbers for term in terms)
        numbers = e.map_children(expr, lambda _: next(parts))
        match expr:
            case e.Binary(op="*" | "/"):
                left, right = terms
                sign = 1 if expr.op == "*" else -1
                dimension = multiply(left.dimension, right.dimension, sign)
                return _Term(numbers, left.factor * right.factor**sign, dimension)
            case e.Binary(op="^"):
                _same_unit([terms[1], _Term(expr, 1)])
                return _raised(numbers, terms[0], calculate(terms[1].numbers))
            case e.Call(function="sqrt" | "cbrt"):
                return _raised(numbers, terms[0], _ROOTS[expr.function])
            case e.Call() if expr.function in (*OF_A_NUMBER, "pi"):
                terms.append(_Term(expr, 1))
        return _same_unit(terms)._replace(numbers=numbers)

    def _degrees(self, call: e.Call, digits: int) -> e.Expr | None:
        """An angle that is shown in degrees stays in them, with their sign."""
        degree = self._units.degree
        try:
            angle = Substitution(self._operands, self._units, None).term(call.arguments[0], digits)
        except _MixedUnits:
            return None
        return e.Convert("as", angle.numbers, degree) if math.isclose(angle.factor, degree.factor) else None

    def _converted(self, expr: e.Convert, digits: int) -> _Term:
        unit = expr.unit
        if expr.direction == "in" and isinstance(expr.operand, e.Name):
            return _Term(_number(self._operands[expr.operand.id], unit, digits).numbers, 1)
        inner = self.term(expr.operand, digits)
        if expr.direction == "in":
            shift = -float(unit.offset / unit.factor)
            return _Term(_scaled(inner.numbers, inner.factor / float(unit.factor), shift, digits), 1)
        _same_unit([inner, _Term(expr, 1)])
        target = self.unit_for(self._units.shown(unit))
        if is_leaf(expr):
            value = calculate(inner.numbers) * float(unit.factor) + float(unit.offset)
            return _number(Operand(value, unit, True), target, digits)
        shift = float((unit.offset - target.offset) / target.factor)
        numbers = _scaled(inner.numbers, float(unit.factor / target.factor), shift, digits)
        return _Term(numbers, float(target.factor), unit.dimension)


def is_leaf(expr: e.Expr) -> bool:
    """A name or a number, which leaves nothing to work out."""
    if isinstance(expr, e.Unary) or (isinstance(expr, e.Convert) and expr.direction == "as"):
        return is_leaf(expr.operand) and (isinstance(expr, e.Unary) or not e.names_in(expr))
    return isinstance(expr, e.Name | e.Number)


def _number(operand: Operand, unit: Unit, digits: int) -> _Term:
    text = (typed_figure if operand.typed else figure)(in_unit(operand.value, unit), digits)
    return _Term(e.Number(text), float(unit.factor), unit.dimension)


def _scaled(numbers: e.Expr, ratio: float, shift: float, digits: int) -> e.Expr:
    if not math.isnan(ratio) and not math.isclose(ratio, 1):
        numbers = e.Binary("*", numbers, e.Number(typed_figure(ratio, digits)))
    return e.Binary("+", numbers, e.Number(typed_figure(shift, digits))) if shift else numbers


def _raised(numbers: e.Expr, base: _Term, power: float) -> _Term:
    if base.dimension == DIMENSIONLESS:
        return _same_unit([base, _Term(numbers, 1)])._replace(numbers=numbers)
    dimension = multiply(DIMENSIONLESS, base.dimension, Fraction(power).limit_denominator(1000))
    return _Term(numbers, base.factor**power, dimension)


def _same_unit(terms: list[_Term]) -> _Term:
    measured = [term for term in terms if not math.isnan(term.factor)] or terms[:1]
    if any(not math.isclose(term.factor, measured[0].factor) for term in measured[1:]):
        raise _MixedUnits
    return measured[0]


def work_out(
    expr: e.Expr, operands: Mapping[str, Operand], units: Units, value: float, shown: Unit | None, digits: int
) -> Worked | None:
    """The fewest digits that give `value`, in the unit `shown` if the operands' own units lead to it.

    Where rounded operands cannot cancel to a zero, the result is what they do give.
    """
    used = [operands[name].unit for name in e.names_in(expr)]
    # MPa·cm³/kN is a millimetre, but only by chance, and no reader would trust it.
    kinds = {unit.dimension for unit in (*used, shown or Unit())} - {DIMENSIONLESS}
    for basis in (None, units.basis_for(used), COHERENT_SI)[len(kinds) > 2 :]:
        substitution = Substitution(operands, units, basis)
        try:
            full = substitution.term(expr, MOST_DIGITS)
        except _MixedUnits:
            continue
        like = shown or next((u for u in used if u.dimension == full.dimension), None)
        if like is None and basis is None and full.dimension != DIMENSIONLESS:
            continue
        unit = substitution.unit_for(like or Unit(dimension=full.dimension))
        if not math.isnan(full.factor) and not math.isclose(full.factor, unit.factor):
            continue
        target = in_unit(value, unit)
        result = _leading_to(target, value, unit, shown or unit, digits)
        if not target:
            if not abs(calculate(full.numbers)) <= 1e-8 * _largest_part(full.numbers):
                continue
            return _cancelled(substitution, expr, unit, digits)
        for count in range(digits, MOST_DIGITS + 1):
            numbers = substitution.term(expr, count).numbers
            if rounds_to(calculate(numbers), *result):
                return Worked(numbers, result[0], unit)
    return None


def digits_to_redo(expr: e.Expr, operands: Mapping[str, Operand], units: Units, digits: int) -> int:
    """The fewest digits of the operands, in their own units, that give a result of 4 digits to 0.05 %."""

    def rounded(operand: Operand, count: int) -> Operand:
        text = (typed_figure if operand.typed else figure)(in_unit(operand.value, operand.unit), count)
        return operand._replace(value=float(text) * float(operand.unit.factor) + float(operand.unit.offset))

    def result(count: int, names: Collection[str] = operands) -> float:
        shown = {name: rounded(value, count) if name in names else value for name, value in operands.items()}
        return calculate(Substitution(shown, units, COHERENT_SI).term(expr, MOST_DIGITS).numbers)

    exact = result(MOST_DIGITS)
    gap = abs(exact) * 10 ** (1 - digits) / 2 or math.inf

    def suffice(count: int) -> bool:
        # Each alone too: errors that cancel here do not for a reader who finds one operand unrounded.
        return all(abs(result(count, names) - exact) <= gap for names in (operands, *zip(operands)))

    return next(filter(suffice, range(digits, TYPED_DIGITS)), TYPED_DIGITS)


def _leading_to(target: float, value: float, unit: Unit, shown: Unit, digits: int) -> tuple[str, int]:
    """The result in the working unit, with the digits that its conversion to the shown unit needs."""
    final = figure(in_unit(value, shown), digits)
    for count in range(digits, MOST_DIGITS):
        text = figure(target, count)
        if rounds_to(in_unit(float(text) * float(unit.factor) + float(unit.offset), shown), final, digits):
            break
    return text, count


def _largest_part(numbers: e.Expr) -> float:
    return max(abs(calculate(part)) for part in e.walk(numbers))


def _cancelled(substitution: Substitution, expr: e.Expr, unit: Unit, digits: int) -> Worked:
    for count in range(digits, MOST_DIGITS + 1):
        numbers = substitution.term(expr, count).numbers
        rest = calculate(numbers)
        if math.isfinite(rest):
            break
    return Worked(numbers, figure(rest, digits), unit)
