"""What a case that is being filled in must still be asked, and its run once nothing is lacking."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.plan import Plan
from normtrace.model.rules import GUARD_ROLES, Quantity, asked_about, names_read, reached_from
from normtrace.model.trace import Step, Trace, Value
from normtrace.runtime.missing import missing_inputs
from normtrace.runtime.notations import asked_as_texts
from normtrace.runtime.program import Program
from normtrace.runtime.run import outcome_of, read_given


class Questions(NamedTuple):
    outcome: Trace | Refusal  # as `run` would have it
    missing: list[str]  # there is no run without these
    offered: set[str]  # these may come to be needed, or would let another check be made
    draft: Trace  # what the values that can be read already give; it has no verdict to show
    unreadable: bool


def questions_of(program: Program, case: Case) -> Questions:
    plan = program.plan
    readable, given, unreadable = _readable(program, case)
    outcome = outcome_of(program, readable, given)
    usual = {name for group in plan.input_groups for name in group.needed}
    if isinstance(outcome, Trace):
        valueless = [name for name, step in outcome.steps.items() if step.value is None]
        offered = usual & _tested_by(plan, valueless) | _tested_by(plan, _withholding(outcome.steps.values()))
        return Questions(unreadable or outcome, [], offered, outcome, bool(unreadable))
    evaluator = outcome.evaluator
    certain, possible = missing_inputs(evaluator, outcome.needed)
    missing = [name for found in certain or possible for name in _asked_for(program, found, usual, given)]
    undecided = (name for name in evaluator.failures if plan.quantities[name].role not in GUARD_ROLES)
    offered = usual & {*(quantity.id for quantity in possible), *_tested_by(plan, undecided)}
    draft = Trace(plan, readable, evaluator.steps, {}, (), (), (), True, False)
    refusal = unreadable or outcome.refusal(case)
    return Questions(refusal, [*dict.fromkeys(missing)], offered, draft, bool(unreadable))


def _readable(program: Program, case: Case) -> tuple[Case, dict[str, Value], Refusal | None]:
    """The case without the values that cannot be read, the others in SI, and what is wrong with those."""
    first = None
    while True:
        try:
            return case, read_given(program, case), first
        except Refusal as refusal:
            first = first or refusal
            case = case._replace(given={n: e for n, e in case.given.items() if n not in refusal.subjects})


def _withholding(steps: Iterable[Step]) -> list[str]:
    return [step.id for step in steps if step.needed or (step.quantity.role == "proviso" and not step.value)]


def _tested_by(plan: Plan, names: Iterable[str]) -> set[str]:
    return {tested for name in names for tested in asked_about(plan.quantities[name])}


def _asked_for(program: Program, missing: Quantity, usual: set[str], given: Collection[str]) -> list[str]:
    """A member is asked for the data of its drawing in place of a value that they give."""
    plan = program.plan
    group = next((found.optional for found in plan.input_groups if missing.id in found.optional), ())
    if missing.id in usual or not missing.rules or any(name in given for name in group):
        return [missing.id]
    behind = reached_from([missing.id], lambda n: () if n in given else names_read(plan.quantities[n]))
    sources = asked_as_texts(program, (q for q in plan.quantities.values() if q.id in behind), given)
    return [q.id for q in sources if q.id in usual and q.id not in given] or [missing.id]
