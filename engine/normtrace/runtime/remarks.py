"""What a run that has its numbers must still say: cautions, things to confirm, and what prevents a pass."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial

from normtrace.inputs.quantities import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.model.case import Case
from normtrace.model.expressions import Expr
from normtrace.model.failures import NotApplicable, Unavailable
from normtrace.model.formulas import formula_expressions
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.plan import Notice
from normtrace.model.printing import show_formula
from normtrace.model.rules import Quantity
from normtrace.model.trace import Incomplete, Step
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.program import Program
from normtrace.runtime.usual import unusual_message


def touched(evaluator: Evaluator, names: Iterable[str]) -> bool:
    failures = evaluator.failures
    return not evaluator.values.keys().isdisjoint(names) or any(
        not isinstance(failures[name], NotApplicable) for name in failures.keys() & names
    )


def _may_hold(condition: Expr | None, aside: Evaluator) -> bool:
    """A remark is withheld only where its condition is known not to hold."""
    if condition is None:
        return True
    outcome = aside.attempt(condition)
    return not isinstance(outcome, NotApplicable) if isinstance(outcome, Unavailable) else bool(outcome)


def cautions_of(evaluator: Evaluator, aside: Evaluator) -> tuple[tuple[str, Text], ...]:
    found = []
    for name, step in evaluator.steps.items():
        if step.value is None or name not in evaluator.program.cautioned:
            continue
        cautions = step.quantity.cautions
        if step.stages:
            cautions += tuple(caution for source in step.sources for caution in source.cautions)
        found += [(name, caution.text) for caution in cautions if _may_hold(caution.when, aside)]
        if step.quantity.role == "equation" and not step.value:
            found.append((name, _unbalanced(step.quantity, evaluator)))
    return tuple(dict.fromkeys(found))


def _unbalanced(equation: Quantity, evaluator: Evaluator) -> Text:
    facts = evaluator.known().because(next(formula_expressions(equation.rules[0].formula)))
    return in_all_languages(lambda: tr("The equation does not balance: {facts}", facts=facts))


def notices_of(evaluator: Evaluator, aside: Evaluator) -> tuple[Notice, ...]:
    bearing = {
        notice.source.at: notice
        for notice in evaluator.program.notices
        if (not notice.triggers or touched(evaluator, notice.triggers)) and _may_hold(notice.when, aside)
    }
    return tuple(bearing.values())


def unusual_value(program: Program, case: Case, step: Step) -> Incomplete:
    quantity, unit = step.quantity, step.quantity.type.unit
    for name, entry in case.given.items():
        if quantity_named(program.plan, name) is quantity:
            with suppress(Unreadable):
                unit = program.reader.read(entry.text, quantity.type, entry.decimal).unit or unit
    message = partial(unusual_message, quantity, step.value, unit, program.plan.units)
    return Incomplete("unusual_value", step.id, in_all_languages(message))


def _not_made(check: Quantity, reason: object) -> str:
    return tr('The check "{check}" was not made. {reason}', check=check.label or check.id, reason=reason)


def _pinned_out_of_balance(equation: Quantity) -> str:
    return tr(
        "The pinned values leave {equation} out of balance. Remove the pin, or mend it.",
        equation=show_formula(equation.rules[0].formula),
    )


def unsafe_to_pass(steps: Iterable[Step]) -> Iterator[Incomplete]:
    for step in steps:
        name, quantity = step.id, step.quantity
        if quantity.role == "check" and step.needed:
            message = partial(_not_made, quantity, step.reason)
            yield Incomplete("check_not_made", name, in_all_languages(message))
        elif quantity.role == "proviso" and step.value is False:
            yield Incomplete("proviso", name, quantity.label)
        elif quantity.role == "equation" and step.value is False:
            yield Incomplete("unbalanced", name, in_all_languages(partial(_pinned_out_of_balance, quantity)))


def not_asked(omitted: list[str]) -> Incomplete:
    def message() -> str:
        return tr(
            "`find` leaves out {names}, and the whole run gives no pass. Run the case without `find`.",
            names=", ".join(omitted),
        )

    return Incomplete("not_asked", omitted[0], in_all_languages(message))
