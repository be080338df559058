"""Lazy evaluation: a quantity is computed when it is first needed, and leaves a step."""

from collections.abc import Mapping, Sequence

from normtrace.model.expressions import Expr, names_in
from normtrace.model.i18n import tr
from normtrace.model.printing import format_value, show
from normtrace.model.rules import (
    Applicability,
    Input,
    Note,
    Quantity,
    Refuse,
    Root,
    Rows,
    Rule,
)
from normtrace.model.tables import Table
from normtrace.model.trace import CellRead, Stage, Step, Value
from normtrace.runtime.arithmetic import order
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.failures import Failure, Missing, NotApplicable, Unavailable
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.runtime.roots import bracketed_root, quadratic_roots
from normtrace.runtime.utilisation import utilisation

_MOST_DEPTH = 30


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

    def peek(self, expr: Expr) -> Value | None:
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
        if name in self.values:
            return self.values[name]
        if name in self.failures:
            raise self.failures[name].with_traceback(None)
        if self._outer and name not in self._local:
            value = self.values[name] = self._outer.get(name)
            return value
        quantity = self.quantities[name]
        if name in self.given:
            return self._take(quantity)
        if self._depth > _MOST_DEPTH and not self._outer:
            raise _TooDeep(name)

        outer_uses, self._uses = self._uses, {}
        self._depth += 1
        try:
            step = self._derive(quantity)
        except Unavailable as failure:
            self._record(quantity, failure)
            raise
        finally:
            self._depth -= 1
            self._uses = outer_uses
        assert step.value is not None
        self.steps[name] = step
        self.values[name] = step.value
        return step.value

    def _take(self, quantity: Quantity) -> Value:
        name = quantity.id
        value = self.values[name] = self.given[name]
        self.steps[name] = Step(quantity, "given" if quantity.input else "pinned", value)
        if quantity.input and quantity.rules and not self._outer:
            # It is a pin where the rules would have supplied it. They are asked off the record.
            without = {other: given for other, given in self.given.items() if other != name}
            aside = Evaluator(self.program, without)
            outcomes = [aside.attempt(rule.when) if rule.when else True for rule in quantity.rules]
            if any(outcome and not isinstance(outcome, Unavailable) for outcome in outcomes):
                self.steps[name] = Step(quantity, "pinned", value)
        return value

    def _record(self, quantity: Quantity, failure: Unavailable) -> None:
        self.failures[quantity.id] = failure
        if isinstance(failure, NotApplicable):
            self.steps[quantity.id] = Step(
                quantity, "rule", None, self._used(quantity), reason=failure.reason, needed=failure.needed
            )
        elif isinstance(failure, Failure) and not failure.subject:
            failure.subject = quantity.id
            failure.source = failure.source or quantity.source
            if operands := self.describe([n for n in failure.operands or self._uses if n != quantity.id]):
                failure.message += f" ({operands})"

    def describe(self, names: Sequence[str]) -> str:
        known = (name for name in names if name in self.values)
        return ", ".join(f"{n} = {format_value(self.values[n], self.quantities[n].type, 6)}" for n in known)

    def _used(self, quantity: Quantity) -> tuple[str, ...]:
        self._uses.pop(quantity.id, None)
        return tuple(self._uses)

    def _require(self, conditions: tuple[Applicability, ...]) -> None:
        for when, reason, needed in sorted(conditions, key=lambda found: found.needed):
            if not self.program.compiled(when)(self):
                raise NotApplicable(reason, needed)

    def _derive(self, quantity: Quantity) -> Step:
        if formula := self.program.plain_formulas.get(quantity.id):
            value = self.program.compiled(formula)(self)
            return Step(quantity, "rule", value, tuple(self._uses), (Stage(quantity.rules[0], value),))
        if quantity.applies:
            self._require(quantity.applies)
        rejected: list[Rule | Note] = []
        stages = self._noted(quantity, rejected) if quantity.notes else self._base(quantity, rejected)
        if not stages:
            assert quantity.input
            value = self._default(quantity.input)
            return Step(quantity, "default", value, self._used(quantity), (), tuple(rejected))

        value = stages[-1].value
        if quantity.input and (broken := broken_bound(quantity, value)):
            raise Failure("invalid_input", broken)
        used = None
        if quantity.role == "check":
            used = utilisation(stages[-1], self)
        elif quantity.type.kind != "number":
            value = (
                bool(value) if quantity.type.kind == "flag" else int(value) if quantity.type.choice else value
            )
        step = Step(quantity, "rule", value, self._used(quantity), tuple(stages), tuple(rejected), used)
        return step._replace(solved_with=self._solved_with(quantity, stages[0])) if quantity.loop else step

    def _default(self, declared: Input) -> Value:
        compiled = self.program.compiled
        if declared.default is None or (declared.default_when and not compiled(declared.default_when)(self)):
            raise Missing
        value: Value = compiled(declared.default)(self)
        return value

    def _base(self, quantity: Quantity, rejected: list[Rule | Note]) -> list[Stage]:
        """The stages of the rule that holds; none for an input that no rule supplies."""
        taken = fallback = None
        for rule in quantity.rules:
            if rule.when is None:
                fallback = rule
            elif not self.program.compiled(rule.when)(self):
                rejected.append(rule)
            elif taken:
                message = tr(
                    "the branches at {first} and {second} both hold",
                    first=taken.source.at,
                    second=rule.source.at,
                )
                raise Failure("bad_rules", message)
            else:
                taken = rule
                if quantity.ordered:
                    break
        taken = taken or fallback
        if taken is None:
            if quantity.input:
                return []
            conditions = "; ".join(show(rule.when) for rule in quantity.rules if rule.when)
            raise Failure(
                "out_of_scope", tr("no branch holds; the rules cover: {conditions}", conditions=conditions)
            )
        if taken.applies:
            self._require(taken.applies)
        return self._apply(quantity, taken)

    def _noted(self, quantity: Quantity, rejected: list[Rule | Note]) -> list[Stage]:
        applying: list[Note] = []
        for note in quantity.notes:
            if note.when:
                tests_value = quantity.id in names_in(note.when)
                try:
                    if tests_value:
                        self.values[quantity.id] = self._settle(quantity, applying, [])[-1].value
                    holds = self.program.compiled(note.when)(self)
                finally:
                    self.values.pop(quantity.id, None)
                if not holds:
                    rejected.append(note)
                    continue
            if applying and applying[-1].name not in note.after:
                message = tr(
                    "the notes {first} and {second} both apply; state their order with 'after'",
                    first=applying[-1].name,
                    second=note.name,
                )
                raise Failure("bad_rules", message)
            applying.append(note)
        return self._settle(quantity, applying, rejected)

    def _settle(self, quantity: Quantity, notes: list[Note], rejected: list[Rule | Note]) -> list[Stage]:
        """The stages up to the last note. One that overrides spares all that came before it."""
        if not notes:
            return self._base(quantity, rejected)
        note = notes[-1]
        if note.overrides(quantity.id):
            return self._apply(quantity, note)
        stages = self._settle(quantity, notes[:-1], rejected)
        self.values[quantity.id] = stages[-1].value
        try:
            return stages + self._apply(quantity, note)
        finally:
            del self.values[quantity.id]

    def _apply(self, quantity: Quantity, definition: Rule | Note) -> list[Stage]:
        body, clamps = definition.formula
        compiled = self.program.compiled
        cells: tuple[CellRead, ...] = ()
        try:
            if isinstance(body, Table):
                value, cells = self.program.lookup(body).read([compiled(a.operand)(self) for a in body.axes])
            elif isinstance(body, Root):
                value = self._solve(quantity, body)
            elif isinstance(body, Refuse):
                raise Failure("out_of_scope", str(body.reason))
            else:
                assert not isinstance(body, Rows)
                value = compiled(body)(self)
            stages = [Stage(definition, value, cells)]
            for clamp in clamps:
                bound = compiled(clamp.bound)(self)
                if order(value, bound) == (1 if clamp.side == "most" else -1):
                    value = bound
                    stages.append(Stage(clamp, value))
        except Failure as failure:
            failure.source = failure.source or definition.source
            raise
        return stages

    def _solve(self, quantity: Quantity, root: Root) -> Value:
        program = self.program
        left, right, *ends = map(program.compiled, root.expressions)
        low, high = (end(self) for end in ends)

        def sides(trial: Value) -> tuple[Value, Value]:
            inner = Evaluator(program, self.given, self, quantity.loop)
            inner.values[quantity.id] = trial
            return left(inner), right(inner)

        if coefficients := program.coefficients(root, quantity.id):
            roots = quadratic_roots(coefficients(self), low, high, program.arithmetic)
        else:
            found = bracketed_root(sides, low, high, program.arithmetic)
            roots = [] if found is None else [found]
        if len(roots) == 1:
            return roots[0]
        span = {"low": format_value(low, quantity.type, 6), "high": format_value(high, quantity.type, 6)}
        if roots:
            raise Failure("no_solution", tr("the equation has two roots from {low} to {high}", **span))
        message = tr("the equation has no root from {low} to {high}", **span)
        raise Failure("no_solution", f"{root.reason}: {message}" if root.reason else message)

    def _solved_with(self, quantity: Quantity, stage: Stage) -> tuple[str, ...]:
        """The rules inside a solved equation. They get steps too, with their values at the root."""
        body = stage.definition.formula.body if isinstance(stage.definition, Rule) else None
        if not isinstance(body, Root):
            return ()
        names = tuple(name for name in names_in(body.left, body.right) if name in quantity.loop)
        self._due[:0] = names
        return names
