"""Proves that no valid point satisfies a condition.

The condition is assumed, and its names are replaced by their rules one at a time, from the results
down. Each `or` is a split into cases, and every case must end in a contradiction.
"""

from copy import copy
from typing import NamedTuple

from normtrace.analysis.deadline import Deadline, TooHard
from normtrace.analysis.proofs import polynomials
from normtrace.analysis.proofs.constraints import ConstraintEncoder
from normtrace.analysis.proofs.polynomials import VARIABLES, Poly, variables
from normtrace.analysis.proofs.signs import ANY, NEGATIVE, NONZERO, POSITIVE, ZERO, Facts, Signs, times
from normtrace.analysis.proofs.unknowns import (
    IMMEDIATE,
    INPUT,
    PLAIN,
    Either,
    Holds,
    Sign,
    Statement,
    Unknowns,
)
from normtrace.compiler.symbolic import real_symbol
from normtrace.model import expressions as e
from normtrace.model.tolerance import HOLDS


class _Solved(NamedTuple):
    variable: int
    equation: Poly
    lead: Poly  # the coefficient of the variable, which is not zero
    lead_signs: Signs


class _Case:
    def __init__(self) -> None:
        self.facts = Facts()
        self.solved: list[_Solved] = []
        self.options: dict[int, frozenset[int]] = {}
        self.splits: list[Either] = []
        self.deferred: list[Either] = []  # splits that most proofs can do without
        self.seen: set[int] = set()
        self.done: set[object] = set()  # variables expanded, limits added, polynomials factored
        self.at_inputs = False
        self.trail: list[Holds] = []

    def fork(self) -> "_Case":
        other = copy(self)
        vars(other).update({name: copy(value) for name, value in vars(self).items()})
        return other


class Algebra:
    def __init__(
        self, encoder: ConstraintEncoder, focus: e.Expr, deadline: Deadline, most_steps: int
    ) -> None:
        self._encoder = encoder
        self._deadline = deadline
        self._steps_left = most_steps
        self._unknowns = Unknowns(encoder, focus, deadline)
        self._with_limits = False
        self.open_case: list[e.Expr] = []  # the tests that led to a case with no contradiction

    def impossible(self, condition: e.Expr, with_limits: bool = False) -> bool:
        self._with_limits = with_limits
        cases: list[tuple[_Case, list[Statement]]] = [(_Case(), [Holds(condition)])]
        while cases:
            case, statements = cases.pop()
            case, last = case.fork(), INPUT
            while self._assume(case, statements):
                self._steps_left -= 1
                if self._steps_left < 0:
                    raise TooHard
                if case.splits:
                    split = case.splits.pop(0)
                    cases += ((case, part) for part in reversed(split.cases))
                    break
                statements, priority = self._next_constraint(case)
                # Plain formulas are expanded in a run; contradictions are sought before and after it.
                thorough = not statements or (priority == INPUT and not case.at_inputs)
                if min(priority, last) < PLAIN and case.facts.contradictory(self._deadline, thorough):
                    break
                last, case.at_inputs = priority, priority == INPUT
                if statements:
                    continue
                if not (statements := self._fallback_split(case)):
                    known = self._encoder.context.quantities.keys()
                    tests = (test if truth else e.Unary("not", test) for test, truth in case.trail)
                    self.open_case = [test for test in tests if known >= set(e.names_in(test))]
                    return False
        return True

    def _next_constraint(self, case: _Case) -> tuple[list[Statement], int]:
        """A limit on the names already in the case, or else the definition of one of them."""
        if limit := self._limit(case, near=True):
            return limit, IMMEDIATE
        unknowns = self._unknowns
        present = set().union(*map(variables, case.facts.signs))

        def order(index: int) -> tuple[object, ...]:
            _, rank, in_focus, _, priority = unknowns[index]
            relevant = index in present or index in solved
            return priority == IMMEDIATE, relevant, priority > INPUT, in_focus, rank, -index

        solved = {solved.variable for solved in case.solved} | case.options.keys()
        if closed := [index for index in case.seen if unknowns[index].constraints and index not in case.done]:
            case.done.add(index := max(closed, key=order))
            return unknowns[index].constraints, unknowns[index].priority
        return [], INPUT

    def _limit(self, case: _Case, near: bool) -> list[Statement]:
        if not self._with_limits:
            return []
        seen = {self._unknowns[index].name for index in case.seen}
        for guard, names, holds in self._encoder.guards:
            if guard.id in case.done or not (names <= seen if near else names & seen):
                continue
            tested = not guard.triggers or not seen.isdisjoint(guard.triggers)
            if tested and not any(map(self._encoder.may_not_apply, names - seen)):
                case.done.add(guard.id)
                return [Holds(holds)]
        return []

    def _fallback_split(self, case: _Case) -> list[Statement]:
        if case.deferred:
            return [case.deferred.pop(0)]
        for poly in [poly for poly, signs in case.facts.signs.items() if signs == ZERO]:
            if self._solve(case, poly, pending := list[Statement]()):
                return pending
        for poly, signs in case.facts.signs.items():
            for index in sorted(variables(poly) & case.options.keys()):
                return [Either([[Sign(VARIABLES[index] - n, ZERO)] for n in sorted(case.options[index])])]
            if poly in case.done:
                continue
            case.done.add(poly)
            self._deadline.tick()
            if factors := polynomials.first_factor(poly):
                return [_by_factors(*factors, signs)]
        return self._limit(case, near=False)

    def _assume(self, case: _Case, statements: list[Statement]) -> bool:
        """Adds all that needs no split; False at a contradiction."""
        pending = statements[::-1]
        while pending:
            self._deadline.tick()
            statement = pending.pop()
            if isinstance(statement, Holds):
                pending += reversed(self._parts(case, *statement))
            elif isinstance(statement, Sign):
                if not self._add(case, statement, pending):
                    return False
            elif len(statement.cases) == 1:
                pending += reversed(statement.cases[0])
            elif statement.cases:
                case.splits.append(statement)
            else:
                return False
        return True

    def _parts(self, case: _Case, condition: e.Expr, truth: bool) -> list[Statement]:
        match condition:
            case e.Truth():
                return [] if condition.value == truth else [Either([])]
            case e.Unary():
                return [Holds(condition.operand, not truth)]
            case e.Logic():
                parts: list[Statement] = [Holds(operand, truth) for operand in condition.operands]
                return parts if (condition.op == "and") == truth else [Either([[part] for part in parts])]
            case e.Compare(left=left, right=right) if e.is_condition(left) or e.is_condition(right):
                same = (condition.op == "=") == truth
                return [Either([[Holds(left, side), Holds(right, side == same)] for side in (True, False)])]
        # A comparison without a unit is a definition or a bound, and is no hint for sampling.
        if not isinstance(condition, e.Compare) or condition.unit:
            case.trail.append(Holds(condition, truth))
        if isinstance(condition, e.Compare):
            signs = frozenset(HOLDS[condition.op])
            poly = self._unknowns.poly(condition.left) - self._unknowns.poly(condition.right)
            return [
                *self._new_bounds(case, condition.left, condition.right),
                Sign(poly, signs if truth else ANY - signs),
            ]
        operand = condition.operand if isinstance(condition, e.Member) else condition
        positions = [o.position for o in condition.options] if isinstance(condition, e.Member) else [1]
        poly, met = self._unknowns.poly(operand), self._new_bounds(case, operand)
        if isinstance(operand, e.Name | e.Given):
            (index,) = variables(poly)
            excluded = set(self._encoder.options(self._unknowns[index].name) or ()) - set(positions)
            return [*met, *(Sign(poly - n, NONZERO) for n in (sorted(excluded) if truth else positions))]
        if truth:
            return [*met, Either([[Sign(poly - n, ZERO)] for n in positions])]
        return [*met, *(Sign(poly - n, NONZERO) for n in positions)]

    def _new_bounds(self, case: _Case, *expressions: e.Expr) -> list[Statement]:
        """The bounds of the names that the case meets here for the first time."""
        bounds: list[Statement] = []
        for node in (node for expr in expressions for node in e.walk(expr)):
            if (
                isinstance(node, e.Name | e.Given)
                and (index := self._unknowns.named(real_symbol(node).name)) not in case.seen
            ):
                case.seen.add(index)
                name = self._unknowns[index].name
                if options := self._encoder.options(name):
                    case.options[index] = options
                bounds.append(Holds(self._encoder.bounds(name)))
        return bounds

    def _add(self, case: _Case, statement: Sign, pending: list[Statement]) -> bool:
        poly, signs = statement
        case.seen |= variables(poly)
        for solved in case.solved:
            if solved.variable in variables(poly):
                self._deadline.tick()
                poly, steps = polynomials.remainder(poly, solved.equation, solved.variable)
                if steps % 2 and signs != times(NEGATIVE, signs):
                    if solved.lead_signs == NONZERO:
                        sides = (POSITIVE, NEGATIVE)
                        case.deferred.append(
                            Either([[Sign(solved.lead, s), Sign(poly, times(s, signs))] for s in sides])
                        )
                        return True
                    signs = times(solved.lead_signs, signs)
        if len(variables(poly)) == 1:
            (index,) = variables(poly)
            if index in case.options:
                return self._narrow(case, index, Sign(poly, signs), pending)
            poly, signs = self._round_integer_bound(index, poly, signs)
        poly = case.facts.shortened(poly)
        # Solving a long equation among inputs would lose the known signs of other facts, so it comes last.
        early = len(poly) <= 2 or any(self._unknowns[index].priority > INPUT for index in variables(poly))
        if early and poly and case.facts.of(poly) & signs == ZERO and self._solve(case, poly, pending):
            return True
        return case.facts.add(poly, signs)

    def _narrow(self, case: _Case, index: int, statement: Sign, pending: list[Statement]) -> bool:
        parts = [part.const() for part in polynomials.coefficients(statement.poly, index)]
        values = {n: sum(part * n**power for power, part in enumerate(parts)) for n in case.options[index]}
        left = frozenset(n for n, value in values.items() if (value > 0) - (value < 0) in statement.signs)
        case.options[index] = left
        if len(left) == 1:
            self._solve(case, VARIABLES[index] - min(left), pending)
        return bool(left)

    def _round_integer_bound(self, index: int, poly: Poly, signs: Signs) -> tuple[Poly, Signs]:
        """For a whole number, n > 2 is n >= 3."""
        quantity = self._encoder.quantity(self._unknowns[index].name)
        if quantity and quantity.type.kind == "integer" and not quantity.definitions and poly.is_linear:
            signs, edge = times(POSITIVE if poly.LC > 0 else NEGATIVE, signs), -poly.const() / poly.LC
            poly = VARIABLES[index] - edge
            if edge.denominator != 1:
                signs -= ZERO
            if signs in (POSITIVE, NEGATIVE):
                (side,) = signs
                nearest = side * ((side * edge.numerator) // edge.denominator + 1)
                return VARIABLES[index] - nearest, signs | ZERO
        return poly, signs

    def _solve(self, case: _Case, equation: Poly, pending: list[Statement]) -> bool:
        """Eliminates a variable by the equation, if it is linear in one."""
        facts, present = case.facts, variables(equation)
        for index in sorted(present, key=lambda i: (-self._unknowns[i].rank, i)):
            # The options of a choice are narrowed instead, down to the last one.
            parts = polynomials.coefficients(equation, index)
            if len(parts) != 2 or (index in case.options and len(present) > 1):
                continue
            rest, lead = parts
            signs = facts.of_product(lead) - (ZERO if 0 not in facts.of(rest) else frozenset())
            if signs and 0 not in signs:
                case.solved.append(_Solved(index, equation, lead, signs))
                pending += (Sign(*fact) for fact in facts.take_out(index))
                pending.append(Sign(lead, signs))
                return True
        return False


def _by_factors(factor: Poly, rest: Poly, signs: Signs) -> Either:
    cases: list[list[Statement]] = [
        [Sign(factor, s), Sign(rest, times(s, signs))] for s in (POSITIVE, NEGATIVE)
    ]
    return Either([[Sign(factor, ZERO)], *cases] if 0 in signs else cases)
