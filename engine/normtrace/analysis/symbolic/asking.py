"""The names that a question is about."""

from normtrace.inputs.quantities import Unreadable
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.model.trace import Step, Trace, Value
from normtrace.runtime.program import Program
from normtrace.runtime.run import evaluate, quantity_named
from normtrace.runtime.trace_json import warnings_of


def refusal(message: str, option: str, kind: RefusalKind = "invalid_input") -> Refusal:
    return Refusal(kind, Diagnostic(message, Span(option)))


def named(plan: Plan, name: str, option: str) -> Quantity:
    try:
        return quantity_named(plan, name)
    except Unreadable as error:
        raise refusal(error.message, option, error.kind) from None


def variable(plan: Plan, name: str, option: str) -> Quantity:
    quantity = named(plan, name, option)
    if not quantity.type.numeric:
        message = tr("{name} is not a number; `sweep` compares the options of a choice or a flag", name=name)
        raise refusal(message, option)
    return quantity


def run_for(program: Program, case: Case, given: dict[str, Value], name: str) -> tuple[Trace, Step]:
    """The run that finds this name alone, and its step, which has a value."""
    trace = evaluate(program, case._replace(find=(Entry(name),)), given)
    step = trace.steps[trace.results[name]]
    if step.value is None:
        message = tr("{name} does not apply: {reason}", name=name, reason=step.reason)
        raise Refusal("out_of_scope", case.diagnostic(message), subjects=(step.id,), cites=step.cites)
    return trace, step


def warnings_with(trace: Trace | None, others: list[Trace]) -> list[tuple[str, str, Text]]:
    """Those of the trace, and the unsure rules of other runs that an answer rests on."""
    unsure = (warning for other in others for warning in warnings_of(other) if warning[0] != "caution")
    return list(dict.fromkeys([*(warnings_of(trace) if trace else ()), *unsure]))
