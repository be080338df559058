"""What a step was decided by, read from the trace."""

from collections.abc import Iterator
from typing import NamedTuple

from normtrace.model import expressions as e
from normtrace.model import rules as r
from normtrace.model.formulas import Formula, Refuse, Root, Rows
from normtrace.model.tables import Table
from normtrace.model.trace import Stage, Step, Trace
from normtrace.runtime.reasons import Known


class Test(NamedTuple):
    """A condition without `and`, `or` or `not`, and how it came out."""

    expr: e.Expr
    holds: bool
    known: Known


def simple_tests(condition: e.Expr) -> Iterator[e.Expr]:
    if isinstance(condition, e.Logic | e.Unary):
        for operand in e.children(condition):
            yield from simple_tests(operand)
    else:
        yield condition


def deciding(condition: e.Expr, known: Known) -> list[Test]:
    return [Test(expr, holds, known) for expr, holds in known.deciding(condition)]


def branch_conditions(step: Step, definition: r.Rule | r.Note) -> list[e.Expr]:
    """Its own condition and, where it was taken because others failed, theirs."""
    own = [definition.when] if definition.when else []
    if isinstance(definition, r.Note) or (own and not step.quantity.ordered):
        return own
    return [*(rule.when for rule in step.rejected if isinstance(rule, r.Rule) and rule.when), *own]


def branch_tests(step: Step, definition: r.Rule | r.Note, known: Known) -> list[Test]:
    known = known.before(step, definition)
    return [test for condition in branch_conditions(step, definition) for test in deciding(condition, known)]


def applicability_tests(step: Step, known: Known) -> list[Test]:
    """Why it has a value or, if its own condition is the cause, why it has none."""
    rules = [stage.definition for stage in step.stages[:1]] or step.quantity.rules
    conditions = [
        *step.quantity.applies,
        *(a for rule in rules if isinstance(rule, r.Rule) for a in rule.applies),
    ]
    wanted = step.value is not None
    decisive = (found.when for found in conditions if known.value(found.when) == wanted)
    return [test for condition in decisive for test in deciding(condition, known)]


def effective_stages(step: Step) -> list[Stage]:
    """Without the notes that left the value as it was."""
    return [
        stage
        for index, stage in enumerate(step.stages)
        if not (
            index and isinstance(stage.definition, r.Note) and stage.value == step.stages[index - 1].value
        )
    ]


def formula_of(step: Step) -> Formula | None:
    """That of its first stage or its default. A value from the case has none."""
    declared = step.quantity.input
    if step.origin == "default" and declared and declared.default:
        return Formula(declared.default)
    first = step.stages[0].definition if step.stages else None
    return first.formula if isinstance(first, r.Rule | r.Note) else None


def expression_of(formula: Formula | None) -> e.Expr | None:
    if formula is None or isinstance(formula.body, Table | Root | Refuse | Rows):
        return None
    return formula.body


def condition_of(step: Step) -> e.Expr | None:
    """What a flag, a check or a limit was computed from."""
    stages = effective_stages(step)
    last = stages[-1].definition if stages else None
    if step.quantity.type.kind == "flag" and isinstance(last, r.Rule | r.Note):
        return expression_of(last.formula)
    return None


def is_amended_default(step: Step, trace: Trace) -> bool:
    return step.origin == "default" and any(cite.document in trace.plan.amendments for cite in step.cites)


def is_over_rows(step: Step) -> bool:
    """Whether it only gathers the checks of the rows of a list."""
    return any(function == "check" for function, _ in step.quantity.extremes)


def is_numeric(test: e.Expr) -> bool:
    return isinstance(test, e.Compare) and test.unit is not None


def is_near(value: float, bound: float) -> bool:
    """A bound that is more than twice the value, or less than half of it, plainly holds."""
    return bool(bound) and 0.5 <= value / bound <= 2
