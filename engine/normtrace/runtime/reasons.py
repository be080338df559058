"""Says why a condition holds or fails, with its numbers."""

from collections.abc import Iterator

from normtrace.model import expressions as e
from normtrace.model.failures import Missing, Unavailable
from normtrace.model.formulas import Clamp
from normtrace.model.printing import OPPOSITE, digits_to_tell_apart, format_quantity, format_value, show
from normtrace.model.rules import Note, Rule
from normtrace.model.trace import Step, Trace, Value
from normtrace.runtime.program import Program


class Known:
    """Values that a run has already computed. Evaluating with them computes nothing new."""

    def __init__(self, program: Program, values: dict[str, Value], given: set[str]) -> None:
        self.program = program
        self.values = values
        self.given = given

    @classmethod
    def of(cls, program: Program, trace: Trace) -> "Known":
        values = {name: step.value for name, step in trace.steps.items() if step.value is not None}
        given = {name for name, step in trace.steps.items() if step.origin in ("given", "pinned")}
        return cls(program, values, given)

    def get(self, name: str) -> Value:
        if name not in self.values:
            raise Missing
        return self.values[name]

    def is_given(self, name: str) -> bool:
        return name in self.given

    def value(self, expr: e.Expr) -> Value | None:
        """Of a whole formula of the plan, a side of a comparison, or a condition."""
        try:
            value: Value = self.program.compiled(expr)(self)
        except Unavailable:
            return None
        return value

    def before(self, step: Step, definition: Rule | Note | Clamp) -> "Known":
        """The values as a note of this step saw them: its own name is the value before it."""
        if not isinstance(definition, Note) or not step.stages:
            return self
        later = step.quantity.notes[step.quantity.notes.index(definition) :]
        earlier = next(
            (i for i, stage in enumerate(step.stages) if any(stage.definition is note for note in later)),
            len(step.stages),
        )
        values = dict(self.values)
        values.pop(step.id, None)
        if earlier:
            values[step.id] = step.stages[earlier - 1].value
        return Known(self.program, values, self.given)

    def deciding(self, condition: e.Expr) -> Iterator[tuple[e.Expr, bool]]:
        """The simple tests that settled the condition, each with its outcome."""
        outcome = self.value(condition)
        if isinstance(condition, e.Unary):
            yield from self.deciding(condition.operand)
        elif isinstance(condition, e.Logic):
            for operand in condition.operands:
                if self.value(operand) == outcome:
                    yield from self.deciding(operand)
        elif outcome is not None:
            yield condition, bool(outcome)

    def because(self, condition: e.Expr) -> str:
        return "; ".join(dict.fromkeys(self._fact(*test) for test in self.deciding(condition)))

    def _fact(self, test: e.Expr, holds: bool) -> str:
        if isinstance(test, e.Compare) and test.unit:
            unit, left, right = test.unit, self.value(test.left) or 0, self.value(test.right) or 0
            digits = digits_to_tell_apart(unit.from_si(left), unit.from_si(right))

            def side(expr: e.Expr, value: Value) -> str:
                number = format_quantity(value, unit, digits)
                return f"{show(expr)} = {number}" if e.names_in(expr) else number

            return (
                f"{side(test.left, left)} {test.op if holds else OPPOSITE[test.op]} {side(test.right, right)}"
            )
        quantities = self.program.plan.quantities
        facts = [f"{n} = {format_value(self.values[n], quantities[n].type)}" for n in e.names_in(test)]
        return ", ".join(facts) or show(test if holds else e.Unary("not", test))

    def why(self, step: Step, definition: Rule | Note) -> str:
        """Why this branch or note was taken: its own condition, or the failure of the others."""
        if definition.when and not (step.quantity.ordered and isinstance(definition, Rule)):
            return self.before(step, definition).because(definition.when)
        others = [r for r in step.rejected if isinstance(r, Rule)] if isinstance(definition, Rule) else []
        reasons = (self.because(rule.when) for rule in (*others, definition) if rule.when)
        return "; ".join(dict.fromkeys(filter(None, reasons)))
