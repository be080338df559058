"""Runs routines lazily: a quantity is computed when it is first needed, and leaves a step."""

from collections.abc import Callable, Mapping

from normtrace.backends.python.roots import bracketed_root, has_other_root, quadratic_roots
from normtrace.model.expressions import Expr, names_in
from normtrace.model.failures import Failure, Fault, NotApplicable, Unavailable
from normtrace.model.formulas import Root
from normtrace.model.i18n import Text
from normtrace.model.routines import Borrowed, FirstHolding, Largest, Ratio, Share
from normtrace.model.rules import Note, Quantity, Rule
from normtrace.model.tolerance import order
from normtrace.model.trace import Stage, Step, Value
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known

# `Step(…)` takes twice as long, and a run makes one for each quantity.
_new, _NO_REASON = tuple.__new__, Text()
_MOST_DEPTH = 30

_Routine = Callable[["Evaluator"], tuple[Value, tuple[Stage, ...], tuple[Rule | Note, ...]]]


class _TooDeep(Exception):
    """Unwinds the stack, so that a chain of any length is computed from its far end."""


class Evaluator:
    """A trial of a root has an evaluator of its own, which asks `outer` for all but `local`."""

    def __init__(
        self,
        program: Program,
        given: Mapping[str, Value],
        outer: "Evaluator | None" = None,
        local: frozenset[str] = frozenset(),
    ) -> None:
        self.program = program
        self.quantities = program.plan.quantities
        self.given = given
        self.values: dict[str, Value] = {}
        self.steps: dict[str, Step] = {}
        self.failures: dict[str, Unavailable] = {}
        self._outer = outer
        self._local = local
        self._uses: dict[str, None] = {}
        self._depth = 0
        self._due: list[str] = []

    def demand(self, name: str) -> None:
        """Compute the quantity, leaving a value or a failure."""
        due = self._due
        due.append(name)
        while due:
            name = due.pop()
            try:
                self.get(name)
            except _TooDeep as deep:
                due += name, deep.args[0]
            except Unavailable:
                pass

    def attempt(self, expr: Expr) -> Value | Unavailable:
        """The value of an expression of the plan that is no rule's own, or why it has none."""
        while True:
            try:
                value: Value = self.program.compiled(expr)(self)
            except _TooDeep as deep:
                self.demand(deep.args[0])
            except Unavailable as failure:
                return failure
            else:
                if self._due:
                    self.demand(self._due.pop())
                return value

    def _peek(self, expr: Expr) -> Value | None:
        """Within a rule: the value of a part that the rule can do without."""
        uses = dict(self._uses)
        try:
            value: Value = self.program.compiled(expr)(self)
        except Unavailable:
            self._uses = uses
            return None
        return value

    def known(self) -> Known:
        return Known(self.program, self.values, set(self.given))

    def is_given(self, name: str) -> bool:
        if name in self.given:
            self.get(name)
        return name in self.given

    def get(self, name: str) -> Value:
        self._uses[name] = None
        values = self.values
        if name in values:
            return values[name]
        if name in self.failures:
            raise self.failures[name].with_traceback(None)
        if self._outer and name not in self._local:
            value = values[name] = self._outer.get(name)
            return value
        quantity = self.quantities[name]
        if name in self.given:
            value = values[name] = self.given[name]
            pinned = not quantity.input or (quantity.rules and not self._outer and self._is_supplied(name))
            origin = "pinned" if pinned else "given"
            self.steps[name] = _new(Step, (quantity, origin, value, (), (), (), None, _NO_REASON, (), False))
            return value
        if self._depth > _MOST_DEPTH and not self._outer:
            raise _TooDeep(name)

        outer_uses, self._uses = self._uses, {}
        self._depth += 1
        try:
            routine: _Routine = self.program.functions.get(name) or self.program.function(name)
            value, stages, rejected = routine(self)
            utilisation = self._utilisation(name, stages[-1]) if quantity.role == "check" else None
            uses = tuple(self._uses)
        except Unavailable as failure:
            self._record(quantity, failure)
            raise
        finally:
            self._depth -= 1
            self._uses = outer_uses
        origin = "rule" if stages else "default"
        looped = self._solved_with(quantity, stages[0]) if quantity.loop and stages else ()
        self.steps[name] = _new(
            Step, (quantity, origin, value, uses, stages, rejected, utilisation, _NO_REASON, looped, False)
        )
        values[name] = value
        return value

    def _is_supplied(self, name: str) -> bool:
        """Whether the rules would have supplied it. They are asked off the record."""
        aside = Evaluator(
            self.program, {other: given for other, given in self.given.items() if other != name}
        )
        outcomes = map(aside.attempt, self.program.routine(name).supplied_when)
        return any(outcome and not isinstance(outcome, Unavailable) for outcome in outcomes)

    def _record(self, quantity: Quantity, failure: Unavailable) -> None:
        self.failures[quantity.id] = failure
        if isinstance(failure, NotApplicable):
            self.steps[quantity.id] = Step(
                quantity, "rule", None, tuple(self._uses), reason=failure.reason, needed=failure.needed
            )
        elif isinstance(failure, Failure) and not failure.subject:
            failure.subject = quantity.id
            failure.source = failure.source or quantity.source
            names = failure.operands or self._uses
            failure.values = {n: self.values[n] for n in names if n in self.values and n != quantity.id}

    def _utilisation(self, name: str, last: Stage) -> float | None:
        ratios = self.program.routine(name).ratios
        share = self._ratio(next(ratio for definition, ratio in ratios if definition is last.definition))
        # A check that a flag has decided must not show a ratio which says otherwise.
        return None if share is None or order(share, 1) == (1 if last.value else -1) else share

    def _ratio(self, ratio: Ratio) -> float | None:
        match ratio:
            case Share():
                sides = [*map(self._peek, ratio.sides)]
                demand, capacity = sides[ratio.demand], sides[1 - ratio.demand]
                if demand is None or capacity is None or capacity <= 0 or (ratio.needs_demand and not demand):
                    return None
                return float(max(demand, 0) / capacity)
            case Borrowed(check):
                step = self.steps.get(check.id) if self._peek(check) is not None else None
                return step.utilisation if step else None
            case Largest(parts):
                return max((share for share in map(self._ratio, parts) if share is not None), default=None)
            case FirstHolding(parts):
                failed = []
                for test, part in parts:
                    share = self._ratio(part)
                    if self._peek(test):
                        return share
                    failed.append(share)
                return min((share for share in failed if share is not None), default=None)
        return None

    def solve(self, quantity: Quantity, root: Root) -> Value:
        program = self.program
        low, high = program.compiled(root.low)(self), program.compiled(root.high)(self)

        def sides(trial: Value) -> tuple[Value, Value]:
            inner = Evaluator(program, self.given, self, quantity.loop)
            inner.values[quantity.id] = trial
            return program.compiled(root.left)(inner), program.compiled(root.right)(inner)

        if program.has_closed_form(root):
            roots = quadratic_roots(program.compiled(root)(self), low, high, program.arithmetic)
        else:
            found = bracketed_root(sides, low, high, program.arithmetic)
            if found is not None and has_other_root(sides, low, high, found, program.arithmetic):
                raise Failure(Fault("several_roots", (root, low, high)))
            roots = [] if found is None else [found]
        if len(roots) != 1:
            raise Failure(Fault("two_roots" if roots else "no_root", (root, low, high)))
        return roots[0]

    def _solved_with(self, quantity: Quantity, stage: Stage) -> tuple[str, ...]:
        """The rules inside a solved equation. They get steps too, with their values at the root."""
        body = stage.definition.formula.body if isinstance(stage.definition, Rule) else None
        if not isinstance(body, Root):
            return ()
        names = tuple(name for name in names_in(body.left, body.right) if name in quantity.loop)
        self._due[:0] = names
        return names
