"""Looks for valid points at which some conditions hold. Finding none proves nothing.

A search starts near a case, and repairs each unmet condition by moving an input that it depends on.
"""

from collections.abc import Collection, Iterator, Sequence
from math import isfinite
from typing import NamedTuple, TypeAlias

from normtrace.analysis.deadline import Deadline
from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.random_values import RandomValues, rounded
from normtrace.analysis.proofs.seeds import Seeds
from normtrace.model import expressions as e
from normtrace.model.failures import Failure, NotApplicable, Unavailable
from normtrace.model.findings import NamedValue
from normtrace.model.formulas import Clamp, Refuse, Root, Rows
from normtrace.model.rules import Quantity
from normtrace.model.tables import Table
from normtrace.model.tolerance import HOLDS, order
from normtrace.model.trace import Value
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.remarks import touched

_MOST_REPAIRS = 16
_SPREADS = (0.0, 0.15, 0.4, 0.15, 1.0, 0.4, 2.0)


class Goal(NamedTuple):
    conditions: Sequence[e.Expr] = ()  # must hold
    defined: e.Expr | None = None  # must have a value
    results: Sequence[str] = ()  # are computed as in a run
    failing: str = ""  # the one quantity that may refuse


# A condition that should have the given truth, or a name that has no value.
_Obstacle: TypeAlias = tuple[e.Expr, bool] | str


class Point(dict[str, Value]):
    """What a case gives. An input is drawn when the evaluator first asks whether it is there."""

    def __init__(self, sampler: "Sampler", start: dict[str, Value], case: int | None, spread: float) -> None:
        self._sampler, self._start, self._case, self._spread = sampler, start, case, spread
        self.absent: set[str] = set()

    def __contains__(self, name: object) -> bool:
        assert isinstance(name, str)
        self._sampler.deadline.tick()  # Nested root searches pass here too, so the time limit stops them.
        quantity = self._sampler.context.quantities[name]
        if quantity.input and not quantity.rules and name not in self.absent and self.get(name) is None:
            random_values, value = self._sampler.random_values, self._start.get(name)
            if value is None and self._case is not None:
                value = self._sampler.seeds.values(self._sampler.context.in_cases(name))[self._case]
            if value is not None:
                self[name] = random_values.near(value, quantity, self._spread)
            elif (quantity.input.optional or quantity.input.default) and (
                random_values.random.random() > (self._spread / 2 if self._case is not None else 0.6)
            ):
                self.absent.add(name)
            else:
                self[name] = random_values.any(quantity)
        return super().__contains__(name)

    def is_input(self, name: str) -> bool:
        return name in self.absent or super().__contains__(name)


def evaluated_for(evaluator: Evaluator, names: Sequence[str]) -> dict[str, None]:
    """The names that were evaluated, and all that their values came from."""
    found: dict[str, None] = {}
    stack = list(reversed(names))
    while stack:
        name = stack.pop()
        if name not in found and (step := evaluator.steps.get(name)):
            found[name] = None
            stack += (*step.uses, *step.solved_with)
    return found


def given_values(
    evaluator: Evaluator, context: ProofContext, names: Sequence[str], also: Collection[str] = ()
) -> tuple[NamedValue, ...]:
    """The given values that the names can depend on, and some others, in the order of the rules."""
    with_dependencies = context.with_dependencies(names)
    return tuple(
        NamedValue(context.in_cases(name).id, float(step.value), quantity.type)
        for name, quantity in context.quantities.items()
        if name in with_dependencies and (step := evaluator.steps.get(name))
        if (step.origin in ("given", "pinned") or name in also) and step.value is not None
    )


class Sampler:
    def __init__(self, context: ProofContext, seeds: Seeds, deadline: Deadline) -> None:
        self.context = context
        self.seeds = seeds
        self.random_values = RandomValues(context, seeds)
        self.deadline = deadline
        self._attempt = 0
        self._last_valid: dict[str, Value] = {}

    def points(self, goal: Goal, attempts: int) -> Iterator[Evaluator]:
        """At most one for each attempt, as an evaluator that has been through the goal and the limits."""
        for _ in range(attempts):
            point = self._start()
            for _ in range(_MOST_REPAIRS):
                evaluator = self._evaluator(point)
                obstacle = self._obstacle(evaluator, goal)
                if obstacle is None:
                    self._last_valid = dict(point)
                    yield evaluator
                    break
                if isinstance(obstacle, str):
                    self._redraw(point, [obstacle], evaluator)
                else:
                    self._repair(point, *obstacle, evaluator)

    def _start(self) -> Point:
        attempt, cases = self._attempt, len(self.seeds.cases)
        self._attempt += 1
        start, spread = self._last_valid if attempt % 2 else {}, _SPREADS[attempt % len(_SPREADS)]
        return Point(self, start, attempt // 2 % cases if cases else None, spread or (0.3 if attempt else 0))

    def _evaluator(self, point: Point) -> Evaluator:
        self.deadline.tick()
        return Evaluator(self.context.program, point)

    def _obstacle(self, evaluator: Evaluator, goal: Goal) -> _Obstacle | None:
        for condition in (*goal.conditions, *filter(None, [goal.defined])):
            outcome = evaluator.attempt(condition)
            if isinstance(outcome, Unavailable):
                return self._cause(evaluator, outcome) or (condition, True)
            if not outcome and condition is not goal.defined:
                return condition, True
        tested: set[str] = set()
        due = list(goal.results)
        while due := due or [guard.id for guard in self.context.guards if _is_due(guard, evaluator, tested)]:
            name = due.pop(0)
            tested.add(name)
            evaluator.demand(name)
            failure = evaluator.failures.get(name)
            if evaluator.values.get(name) is False and name not in goal.results:
                return e.Name(name), True
            if isinstance(failure, Failure) and failure.subject == goal.failing:
                continue
            if failure and not isinstance(failure, NotApplicable):
                return self._cause(evaluator, failure) or name
        # Contradictory bounds leave a drawn value outside them.
        quantities = self.context.quantities
        return next((n for n, value in evaluator.given.items() if broken_bound(quantities[n], value)), None)

    def _cause(self, evaluator: Evaluator, failure: Unavailable) -> _Obstacle | None:
        name = next((name for name, found in evaluator.failures.items() if found is failure), None)
        if name and isinstance(failure, NotApplicable):
            for when, *_ in self.context.quantities[name].applies:
                if not evaluator.attempt(when):
                    return when, True
        return name

    def _redraw(self, point: Point, names: Sequence[str], evaluator: Evaluator) -> None:
        """Draws again one input that the names depend on; direct operands are preferred."""
        random = self.random_values.random
        near = [*names, *(other for name in names for other in self.context.reads(name))]
        inputs = [name for name in near if point.is_input(name)]
        if missing := [name for name in inputs if name in point.absent and name in evaluator.failures]:
            inputs = missing
        elif not inputs or random.random() < 0.4:
            inputs = [name for name in self.context.with_dependencies(names) if point.is_input(name)]
        if inputs:
            name = random.choice(inputs)
            point.absent.discard(name)
            point[name] = self.random_values.any(self.context.quantities[name])

    def _repair(self, point: Point, condition: e.Expr, truth: bool, evaluator: Evaluator) -> None:
        random = self.random_values.random
        match condition:
            case e.Unary(op="not"):
                return self._repair(point, condition.operand, not truth, evaluator)
            case e.Logic():
                wrong = [part for part in condition.operands if evaluator.attempt(part) != truth]
                part = wrong[0] if (condition.op == "and") == truth else random.choice(wrong)
                return self._repair(point, part, truth, evaluator)
            case e.Given(name=e.Name(id=name)) if point.is_input(name):
                point.absent.add(name)
                if point.pop(name, None) is None:
                    self._redraw(point, [name], evaluator)
                return None
            case e.Member(operand=e.Name(id=name)) if point.is_input(name):
                choice, listed = (
                    self.context.quantities[name].type.choice,
                    [o.position for o in condition.options],
                )
                fitting = [n for n in range(len(choice.options) if choice else 0) if (n in listed) == truth]
                point.absent.discard(name)
                point[name] = random.choice(fitting or listed)
                return None
            case e.Name(id=name) | e.Member(operand=e.Name(id=name)):
                if deciding := _deciding_conditions(evaluator, name, isinstance(condition, e.Name), truth):
                    return self._repair(point, *random.choice(deciding), evaluator)
            case e.Compare(unit=unit) if unit and self._move_to_boundary(point, condition, truth, evaluator):
                return None
        return self._redraw(point, e.names_in(condition), evaluator)

    def _move_to_boundary(self, point: Point, test: e.Compare, truth: bool, evaluator: Evaluator) -> bool:
        """Moves one number to where the sides are equal, and on past it if that is what is wanted."""
        random, quantities = self.random_values.random, self.context.quantities
        inputs = [
            n
            for n in evaluated_for(evaluator, e.names_in(test))
            if point.is_input(n) and quantities[n].type.numeric
        ]
        wanted = {sign for sign in (-1, 0, 1) if (sign in HOLDS[test.op]) == truth}
        for name in random.sample(inputs, min(len(inputs), 4)) if wanted != {-1, 1} else ():
            before, quantity = evaluator.values[name], quantities[name]
            point.absent.discard(name)
            if (edge := self._boundary_value(point, name, before, test)) is not None:
                beyond = (edge - before or edge or 1) * 10 ** random.uniform(-2, 0.3)
                past = [edge + beyond, edge - beyond] if wanted != {0} else []
                # Round values are easier to read, but a narrow range needs more digits.
                digits = 4 if abs(beyond) > 1e-3 * abs(edge) else 9
                trials = [rounded(value, quantity, digits) for value in past]
                for value in (*trials, rounded(edge, quantity, 6), rounded(edge, quantity, 15)):
                    point[name] = value
                    if not broken_bound(quantity, value) and self._evaluator(point).attempt(test) == truth:
                        return True
            point[name] = before
            if broken_bound(quantity, before):
                del point[name]
                point.absent.add(name)
        return False

    def _boundary_value(self, point: Point, name: str, start: Value, test: e.Compare) -> Value | None:
        """By the secant method, stepping back from where the rules have no value."""
        known: list[tuple[Value, Value]] = []
        value = start
        for _ in range(14):
            point[name] = value
            evaluator = self._evaluator(point)
            left, right = evaluator.attempt(test.left), evaluator.attempt(test.right)
            if isinstance(left, Unavailable) or isinstance(right, Unavailable):
                if not known:
                    return None
                value = (value + known[-1][0]) / 2
                continue
            known.append((value, left - right))
            if not order(left, right) and (left == right or len(known) > 2):
                return value
            if len(known) == 1:
                value = start * 1.1 or float(self.context.quantities[name].type.unit.factor)
                continue
            (x0, f0), (x1, f1) = known[-2:]
            if f0 == f1 or not isfinite(value := x1 - f1 * (x1 - x0) / (f1 - f0)):
                return None
            if abs(value) < 1e-12 * abs(x1):
                value = 0.0
        return None


def _deciding_conditions(
    evaluator: Evaluator, name: str, is_flag: bool, truth: bool
) -> list[tuple[e.Expr, bool]]:
    """Changes that would give a computed flag or choice another value."""
    step = evaluator.steps.get(name)
    if not step or not step.stages or isinstance(taken := step.stages[-1].definition, Clamp):
        return []
    changes = [(other.when, True) for other in step.rejected if other.when]
    changes += [(taken.when, False)] if taken.when else []
    body = taken.formula.body
    if is_flag and not isinstance(body, Table | Root | Refuse | Rows | e.Truth):
        changes.append((body, truth))
    return [(condition, wanted) for condition, wanted in changes if name not in e.names_in(condition)]


def _is_due(guard: Quantity, evaluator: Evaluator, tested: set[str]) -> bool:
    return guard.id not in tested and (not guard.triggers or touched(evaluator, guard.triggers))
