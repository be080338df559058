"""Tells an algebraically equal rewrite from a real change."""

import inspect
import random
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from time import thread_time
from types import FrameType
from typing import Any, Literal

import sympy
from sympy.codegen.cfunctions import log10
from sympy.logic.inference import satisfiable

from normtrace.compiler.symbolic import real_symbol, to_sympy
from normtrace.model import expressions as e
from normtrace.model.rules import Quantity

Likeness = Literal["rewritten", "undecided", "changed"]

_POINTS = 12
_DIGITS = 40


class _OutOfTime(BaseException):
    """Not an `Exception`, which sympy would catch in places."""


@contextmanager
def _limited(seconds: float) -> Iterator[None]:
    """sympy takes no deadline, so the clock is read as it calls. No signal is needed for that."""
    end = thread_time() + seconds

    def watch(frame: FrameType, event: str, _: object) -> None:
        # An exception is lost in a generator that is being closed.
        if event == "call" and not frame.f_code.co_flags & inspect.CO_GENERATOR and thread_time() >= end:
            raise _OutOfTime

    previous = sys.getprofile()
    sys.setprofile(watch)
    try:
        yield
    finally:
        sys.setprofile(previous)


def likeness(old: e.Expr, new: e.Expr, quantities: Mapping[str, Quantity], seconds: float) -> Likeness:
    """Equal means equal wherever both have a value, within the signs that the inputs allow."""
    algebra = _Algebra(quantities)
    try:
        with _limited(seconds):
            if e.is_condition(old) or e.is_condition(new):
                differ = satisfiable(sympy.Xor(algebra.logic(old), algebra.logic(new)))
                return "changed" if differ else "rewritten"
            return _compare(algebra.value(old), algebra.value(new))
    except (_OutOfTime, ArithmeticError, ValueError, TypeError, RecursionError):
        return "undecided"


def _compare(old: Any, new: Any) -> Likeness:
    if old == new:
        return "rewritten"
    if _differ_somewhere(old, new):
        return "changed"
    # Forcing joins roots, which is sound where each of them has a value.
    gap = sympy.powsimp(_canonical(old), force=True) - sympy.powsimp(_canonical(new), force=True)
    return "rewritten" if sympy.cancel(gap) == 0 or sympy.simplify(old - new) == 0 else "undecided"


def _canonical(expr: Any) -> Any:
    """With the argument of every function and root as one reduced fraction."""
    if not expr.args:
        return expr
    parts = [_canonical(part) for part in expr.args]
    if isinstance(expr, sympy.Min | sympy.Max):
        return expr.func(*map(sympy.cancel, parts), evaluate=False)
    if expr.is_Pow and not expr.exp.is_Integer:
        return sympy.factor(parts[0]) ** parts[1]
    return expr.func(*(map(sympy.cancel, parts) if expr.is_Function else parts))


def _differ_somewhere(old: Any, new: Any) -> bool:
    chance = random.Random(0)
    symbols = sorted(old.free_symbols | new.free_symbols, key=str)
    for trial in range(_POINTS * 3):
        # Ordinary sizes first; then far apart, to reach both sides of a min or max; then either sign.
        spread, signed = (0.5 if trial < _POINTS else 9), trial % 2
        point = {
            symbol: sympy.Float(10 ** chance.uniform(-spread, spread), _DIGITS)
            * (chance.choice((-1, 1)) if signed and not symbol.is_nonnegative else 1)
            for symbol in symbols
        }
        try:
            a, b = (side.xreplace(point).evalf(_DIGITS) for side in (old, new))
        except (ValueError, TypeError):
            continue
        if a.is_real and b.is_real and abs(a - b) > 1e-14 * max(abs(a), abs(b)) + 1e-25:
            return True
    return False


class _Algebra:
    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self._quantities = quantities
        self._tests: list[tuple[str, Any]] = []

    def _symbol(self, name: e.Name | e.Given) -> Any:
        quantity = self._quantities.get(name.id) if isinstance(name, e.Name) else None
        # Bounds do not bind a default, which may be 0 for a part that is absent.
        if quantity and quantity.input and not quantity.notes:
            for op, value in quantity.input.bounds:
                if op[0] == ">" and value >= 0:
                    strict = (op == ">" or value > 0) and quantity.input.default is None
                    return sympy.Symbol(quantity.id, **{"positive" if strict else "nonnegative": True})
        return real_symbol(name)

    def value(self, expr: e.Expr) -> Any:
        def named(part: e.Expr) -> e.Expr:
            """An option goes by its name, since its position may differ between the versions."""
            return e.Name(f'"{part.text}"') if isinstance(part, e.Option) else e.map_children(part, named)

        return to_sympy(named(expr), self._symbol).replace(log10, lambda x: sympy.log(x, 10))

    def logic(self, expr: e.Expr) -> Any:
        """The condition, with one symbol for each distinct comparison in it."""
        match expr:
            case e.Logic():
                return (sympy.And if expr.op == "and" else sympy.Or)(*map(self.logic, expr.operands))
            case e.Unary(op="not"):
                return ~self.logic(expr.operand)
            case e.Member():
                return sympy.Or(*(self.logic(e.Compare("=", expr.operand, o)) for o in expr.options))
            case e.Compare():
                gap = self.value(expr.left) - self.value(expr.right)
                test = self._test("=" if expr.op in ("=", "!=") else "<", gap, expr.op)
                return ~test if expr.op in ("!=", "<=", ">=") else test
        return to_sympy(expr)

    def _test(self, kind: str, gap: Any, op: str) -> Any:
        """The symbol of `gap < 0` or `gap = 0`. `a <= b` is the denial of `b < a`."""
        gap = -gap if op in (">", "<=") else gap
        for index, (other_kind, other) in enumerate(self._tests):
            if other_kind == kind and other.free_symbols & gap.free_symbols:
                ratio = sympy.cancel(_canonical(gap) / _canonical(other))
                if ratio.is_positive or (kind == "=" and ratio.is_nonzero):
                    return sympy.Symbol(f"test {index}")
        self._tests.append((kind, gap))
        return sympy.Symbol(f"test {len(self._tests) - 1}")
