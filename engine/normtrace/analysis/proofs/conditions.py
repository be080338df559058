"""Builds the conditions that the prover is asked about."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from normtrace.model import expressions as e
from normtrace.model.rules import Bound
from normtrace.model.tables import Axis, Key

TRUE, FALSE = e.Truth(True), e.Truth(False)


def all_of(*parts: e.Expr | None) -> e.Expr:
    kept = tuple(part for part in parts if part and part != TRUE)
    return FALSE if FALSE in kept else e.Logic("and", kept) if kept[1:] else kept[0] if kept else TRUE


def any_of(parts: Iterable[e.Expr]) -> e.Expr:
    kept = tuple(dict.fromkeys(part for part in parts if part != FALSE))
    return TRUE if TRUE in kept else e.Logic("or", kept) if kept[1:] else kept[0] if kept else FALSE


def negated(condition: e.Expr) -> e.Expr:
    return e.Truth(not condition.value) if isinstance(condition, e.Truth) else e.Unary("not", condition)


def number(value: Fraction) -> e.Number:
    return e.Number(str(value))


def renamed(expr: e.Expr, names: Mapping[str, str]) -> e.Expr:
    if isinstance(expr, e.Name):
        return expr._replace(id=names.get(expr.id, expr.id))
    return e.map_children(expr, lambda child: renamed(child, names))


def within(name: str, bounds: Iterable[Bound]) -> e.Expr:
    return all_of(*(e.Compare(op, e.Name(name), number(value)) for op, value in bounds))


def conjuncts(condition: e.Expr) -> tuple[e.Expr, ...]:
    if isinstance(condition, e.Logic) and condition.op == "and":
        return tuple(part for operand in condition.operands for part in conjuncts(operand))
    return (condition,)


def at_key(axis: Axis, key: Key) -> e.Expr:
    if key.options:
        return e.Member(axis.operand, tuple(e.Option(key.text, position) for position in key.options))
    if key.low is not None and key.low == key.high:
        return e.Compare("=", axis.operand, number(key.low), axis.unit)
    ends = ((">=" if key.low_closed else ">", key.low), ("<=" if key.high_closed else "<", key.high))
    limits = [e.Compare(op, axis.operand, number(end), axis.unit) for op, end in ends if end is not None]
    return all_of(*limits) if limits else FALSE


def with_tolerance(statement: e.Expr, tolerance: e.Expr | None) -> e.Expr:
    """The statement with each of its equalities relaxed by a tolerance; one in % is relative."""
    if tolerance and isinstance(statement, e.Logic):
        return e.map_children(statement, lambda part: with_tolerance(part, tolerance))
    if not (tolerance and isinstance(statement, e.Compare) and statement.op == "=" and statement.unit):
        return statement
    if isinstance(tolerance, e.Convert) and tolerance.unit.text == "%":
        tolerance = e.Binary("*", tolerance, e.Call("abs", (statement.right,)))
    gap = e.Call("abs", (e.Binary("-", statement.left, statement.right),))
    return e.Compare("<=", gap, tolerance, statement.unit)
