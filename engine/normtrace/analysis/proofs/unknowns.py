"""Formulas as polynomials. Each name, and each part that is no polynomial, is a constrained unknown."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import sympy

from normtrace.analysis.deadline import Deadline, TooHard
from normtrace.analysis.proofs import polynomials
from normtrace.analysis.proofs.constraints import ConstraintEncoder
from normtrace.analysis.proofs.execution import quantity_of
from normtrace.analysis.proofs.polynomials import RING, VARIABLES, Poly, product, variables
from normtrace.analysis.proofs.signs import NEGATIVE, NONZERO, POSITIVE, ZERO, Signs
from normtrace.compiler.symbolic import FUNCTION_NAMES, to_sympy
from normtrace.model import expressions as e
from normtrace.model.formulas import formula_expressions

# The order in which constraints are added. Those that split a case wait, since each may double the work.
INPUT, BRANCHED, PLAIN, IMMEDIATE = range(4)


class Sign(NamedTuple):
    poly: Poly
    signs: Signs


class Holds(NamedTuple):
    condition: e.Expr
    truth: bool = True


class Either(NamedTuple):
    cases: "list[list[Statement]]"


Statement: TypeAlias = Sign | Holds | Either


class Unknown(NamedTuple):
    """A variable of the algebra: a name, or a part of a formula that is no polynomial."""

    name: str
    rank: float
    in_focus: bool
    constraints: list[Statement]
    priority: int = PLAIN


@lru_cache(maxsize=20_000)
def _symbolic(expr: e.Expr) -> Any:
    try:
        return to_sympy(expr)
    except (ValueError, TypeError):
        raise TooHard from None


class Unknowns:
    """`focus` is the part of a condition whose formulas are to be written out first."""

    def __init__(self, encoder: ConstraintEncoder, focus: e.Expr, deadline: Deadline) -> None:
        self._encoder = encoder
        self._deadline = deadline
        self._unknowns: list[Unknown] = []
        self._indices: dict[object, int] = {}
        self._polys: dict[e.Expr, Poly] = {}
        self._focus = self._formula_names(e.names_in(focus))

    def __getitem__(self, index: int) -> Unknown:
        return self._unknowns[index]

    def _formula_names(self, names: Iterable[str]) -> set[str]:
        """The names and those of their formulas, leaving out what only selects a branch."""
        found, stack = set(), list(names)
        while stack:
            if (name := quantity_of(stack.pop())) not in found:
                found.add(name)
                for definition in self._encoder.context.quantities[name].definitions:
                    stack += e.names_in(*formula_expressions(definition.formula))
        return found

    def poly(self, expr: e.Expr) -> Poly:
        if expr not in self._polys:
            self._polys[expr] = self._converted(_symbolic(expr))
        return self._polys[expr]

    def _converted(self, term: Any) -> Poly:
        if term.is_Rational:
            return RING(term)
        if term.is_Symbol:
            return VARIABLES[self.named(term.name)]
        if term.is_number and not term.is_real:
            raise TooHard
        self._deadline.tick()
        if FUNCTION_NAMES.get(term.func) == "log10":
            return self._converted(term.rewrite(sympy.log))
        parts = tuple(map(self._converted, term.args))
        if term.is_Add:
            return sum(parts, RING.zero)
        if term.is_Mul:
            result = RING.one
            for part in parts:
                result = product(result, part)
            return result
        if term.is_Pow and term.exp.is_Rational and term.exp.q <= 4:
            base = parts[0] if term.exp.q == 1 else self._part(term.exp.q, parts[:1])
            return polynomials.power(base if term.exp > 0 else self._part("1/", (base,)), abs(term.exp.p))
        return self._part(term.func, parts)

    def _part(self, function: object, parts: tuple[Poly, ...]) -> Poly:
        """A variable for a reciprocal, a root of the given degree, or a sympy function."""
        if (function, parts) in self._indices:
            return VARIABLES[self._indices[function, parts]]
        inside = [self._unknowns[index] for part in parts for index in variables(part)]
        rank = max((unknown.rank for unknown in inside), default=0) + 0.01
        priority = IMMEDIATE if function == "1/" else PLAIN if isinstance(function, int) else BRANCHED
        unknown = Unknown("", rank, all(unknown.in_focus for unknown in inside), [], priority)
        own = VARIABLES[self._register((function, parts), unknown)]
        unknown.constraints.extend(_constraints_of_part(own, function, parts))
        return own

    def named(self, name: str) -> int:
        if name in self._indices:
            return self._indices[name]
        definition = self._encoder.definition(name)
        constraints: list[Statement] = (
            [] if definition in (e.Truth(True), self._encoder.bounds(name)) else [Holds(definition)]
        )
        in_focus = quantity_of(name) in self._focus
        quantity = self._encoder.quantity(name)
        if not quantity or not quantity.definitions:
            priority = INPUT
        elif isinstance(definition, e.Compare) and (
            quantity.type.kind == "flag" or not e.names_in(*e.children(definition.right))
        ):
            priority = IMMEDIATE  # a test, a number, or another name
        else:
            priority = BRANCHED if _has_cases(definition) else PLAIN
        return self._register(name, Unknown(name, self._encoder.rank(name), in_focus, constraints, priority))

    def _register(self, key: object, unknown: Unknown) -> int:
        if len(self._unknowns) == polynomials.MOST_VARIABLES:
            raise TooHard
        self._unknowns.append(unknown)
        return self._indices.setdefault(key, len(self._unknowns) - 1)


def _has_cases(condition: e.Expr) -> bool:
    return any(isinstance(node, e.Logic) and node.op == "or" for node in e.walk(condition))


def _constraints_of_part(own: Poly, function: object, parts: tuple[Poly, ...]) -> list[Statement]:
    if function == "1/":
        return [Sign(parts[0], NONZERO), Sign(product(own, parts[0]) - 1, ZERO)]
    if isinstance(function, int):
        return [Sign(own, POSITIVE | ZERO), Sign(own**function - parts[0], ZERO)]
    if function is sympy.Abs:
        function, parts = sympy.Max, (parts[0], -parts[0])
    if function in (sympy.Min, sympy.Max):
        beats = (POSITIVE if function is sympy.Max else NEGATIVE) | ZERO
        return [Either([[*(Sign(a - b, beats) for b in parts), Sign(own - a, ZERO)] for a in parts])]
    if function in (sympy.exp, sympy.log):
        # Each lies on one side of its tangent at the point where it is known.
        argument, value = (parts[0], own) if function is sympy.exp else (own, parts[0])
        sides: list[list[Statement]] = [
            [Sign(argument, s), Sign(value - 1, s)] for s in (POSITIVE, ZERO, NEGATIVE)
        ]
        return [
            Sign(value, POSITIVE),
            Sign(value - 1 - argument, POSITIVE | ZERO),
            Either(sides),
        ]
    if function is type(sympy.pi):
        return [Sign(10_000 * own - 31_415, POSITIVE), Sign(10_000 * own - 31_416, NEGATIVE)]
    if function in FUNCTION_NAMES:
        return _enclosure(FUNCTION_NAMES[function], own, parts[0])
    return [Sign(own, POSITIVE | ZERO)] if function is sympy.Pow else []


def _enclosure(function: str, own: Poly, x: Poly) -> list[Statement]:
    """The range and sign of a trigonometric or rounding function. A right angle is from 1.5707 to 1.5708."""
    not_negative = POSITIVE | ZERO

    def positive_between(low: int, high: int) -> Either:
        above, below = 10_000 * x - low, high - 10_000 * x
        inside: list[Statement] = [Sign(above, POSITIVE), Sign(below, POSITIVE), Sign(own, POSITIVE)]
        return Either([inside, [Sign(-above, not_negative)], [Sign(-below, not_negative)]])

    match function:
        case "ceil" | "floor":
            gap = own - x if function == "ceil" else x - own
            return [Sign(gap, not_negative), Sign(1 - gap, POSITIVE)]
        case "round":
            return [Sign(1 + side * 2 * (own - x), not_negative) for side in (1, -1)]
        case "sin" | "cos":
            positive = positive_between(0, 31_415) if function == "sin" else positive_between(-15_707, 15_707)
            return [Sign(1 + own, not_negative), Sign(1 - own, not_negative), positive]
        case "tan" | "cot":
            return [positive_between(0, 15_707)]
        case "acos":
            return [Sign(own, not_negative), Sign(31_416 - 10_000 * own, POSITIVE)]
    same_sign = Either([[Sign(x, signs), Sign(own, signs)] for signs in (POSITIVE, ZERO, NEGATIVE)])
    return [*(Sign(15_708 + side * 10_000 * own, POSITIVE) for side in (1, -1)), same_sign]
