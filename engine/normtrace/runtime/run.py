"""Runs a case: reads its inputs, evaluates its results and limits, and gives a trace or refuses."""

from collections.abc import Callable, Collection, Iterable
from functools import partial

from normtrace.inputs.plain_numbers import plain_number
from normtrace.inputs.quantities import Unreadable
from normtrace.inputs.words import quantity_named as quantity_named
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind
from normtrace.model.failures import Failure, Fault
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_ERRORS
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.model.trace import Trace, Value
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.notations import as_typed, give_parts
from normtrace.runtime.program import Program
from normtrace.runtime.refusals import Stop, first_cause
from normtrace.runtime.remarks import (
    cautions_of,
    not_asked,
    notices_of,
    touched,
    unsafe_to_pass,
    unusual_value,
)
from normtrace.runtime.usual import is_unusual


def read_given(program: Program, case: Case) -> dict[str, Value]:
    """The case's values in SI, by quantity. Every bad one is reported at once."""
    given: dict[str, Value] = {}
    problems: list[tuple[RefusalKind, str, Diagnostic]] = []
    plain_numbers = program.plain_numbers
    for name, entry in case.given.items():
        if (plain := plain_numbers.get(name)) and (match := plain.match(entry.text)):
            value = float(match[1] + plain.exponent)
            if plain.low < value < plain.high and name not in given:
                given[name] = value + 0.0
                continue
        if not entry.text and name in program.may_be_blank:
            continue
        try:
            quantity = quantity_named(program.plan, name)
            if quantity.role != "value":
                raise Unreadable(tr("a check cannot be given: it must be computed"))
            if quantity.id in given:
                raise Unreadable(tr("{name} is given twice", name=quantity.id))
            numerator, denominator, _, _ = program.reader.read(entry.text, quantity.type, entry.decimal)
            if quantity.type.numeric:
                value = given[quantity.id] = program.arithmetic.number(numerator, denominator)
                if broken := broken_bound(quantity, value):
                    raise Unreadable(broken)
                if name == quantity.id and name not in plain_numbers and not program.arithmetic.exact:
                    plain_numbers[name] = plain_number(quantity)
            else:
                given[quantity.id] = numerator if quantity.type.choice else bool(numerator)
                if quantity.type.written:
                    give_parts(program, quantity, entry.text, given)
        except Unreadable as error:
            unknown = error.kind == "unknown_name" and name not in program.plan.quantities
            message, at = (error.message, entry.key_at) if unknown else (f"{name}: {error.message}", entry.at)
            problems.append((error.kind, name, case.diagnostic(message, at)))
            if len(problems) == MOST_ERRORS:
                break
    if problems:
        raise Refusal(
            problems[0][0],
            *(problem[2] for problem in problems),
            subjects=tuple(problem[1] for problem in problems),
        )
    return given


def wanted_results(plan: Plan, case: Case) -> dict[str, str]:
    """The quantity behind each name to find."""
    return _named(plan, case, case.find or map(Entry, plan.results))


def confirmed_names(plan: Plan, case: Case) -> set[str]:
    return set(_named(plan, case, case.confirmed).values())


def _named(plan: Plan, case: Case, entries: Iterable[Entry]) -> dict[str, str]:
    wanted = {}
    for entry in entries:
        try:
            wanted[entry.text] = quantity_named(plan, entry.text).id
        except Unreadable as error:
            raise Refusal(
                error.kind, case.diagnostic(error.message, entry.at), subjects=(entry.text,)
            ) from None
    return wanted


def run_case(program: Program, case: Case) -> Trace:
    return judged(program, case, read_given(program, case))


def judged(program: Program, case: Case, given: dict[str, Value]) -> Trace:
    """The trace for values that are already read; the case tells what to find."""
    return _or_refusal(outcome_of(program, case, given), case)


def evaluate(program: Program, case: Case, given: dict[str, Value]) -> Trace:
    """As `judged`, for those who read numbers: the checks that `find` leaves out are not tried."""
    return _or_refusal(_evaluate(program, case, given), case)


def _or_refusal(outcome: Trace | Stop, case: Case) -> Trace:
    if isinstance(outcome, Stop):
        raise outcome.refusal(case)
    return outcome


def omitted_checks(plan: Plan, found: Collection[str]) -> list[str]:
    return [name for name in plan.result_ids if plan.quantities[name].role == "check" and name not in found]


def outcome_of(
    program: Program, case: Case, given: dict[str, Value], empty: Collection[str] = ()
) -> Trace | Stop:
    """`find` gives a pass only where the whole run would. Reading one of `empty` refuses the run."""
    trace = _evaluate(program, case, given, empty)
    if isinstance(trace, Stop) or not trace.partial or trace.verdict != "pass":
        return trace
    if omitted := omitted_checks(program.plan, trace.steps):
        whole = _evaluate(program, case._replace(find=()), given, empty)
        if isinstance(whole, Stop) or whole.verdict != "pass":
            return trace._replace(incomplete=(not_asked(omitted),))
    return trace


def _evaluator(program: Program, given: dict[str, Value], empty: Collection[str]) -> Evaluator:
    evaluator = Evaluator(program, given)
    for name in empty:
        failure = evaluator.failures[name] = Failure(Fault("empty_cell"))
        failure.subject = name
    return evaluator


def _evaluate(
    program: Program, case: Case, given: dict[str, Value], empty: Collection[str] = ()
) -> Trace | Stop:
    results = wanted_results(program.plan, case) if case.find else program.results.copy()
    evaluator = _evaluator(program, given, empty)
    for name in results.values():
        evaluator.demand(name)
    guards = demand_guards(program.guards, partial(touched, evaluator), evaluator.demand)
    if stop := first_cause(evaluator, [*results.values()], guards):
        return stop

    steps = evaluator.steps
    for guard in guards:
        if guard.id in evaluator.failures and guard.id not in results.values():
            steps.pop(guard.id, None)
    # What merely decides a remark is computed off the record.
    aside = _evaluator(program, given, empty)
    aside.values = evaluator.values.copy()
    cautions = cautions_of(evaluator, aside) if program.cautioned else ()
    notices = notices_of(evaluator, aside) if program.notices else ()
    decisions = [step for step in steps.values() if step.quantity.role != "value"]
    listed = set(results.values())
    results |= {s.id: s.id for s in decisions if s.quantity.role == "check" and s.id not in listed}
    unusual = [
        n for n in given if n in program.usual and n in steps and is_unusual(steps[n].quantity, given[n])
    ]
    confirmed = confirmed_names(program.plan, case) if case.confirmed else ()
    incomplete = [unusual_value(program, case, steps[name]) for name in unusual if name not in confirmed]
    trace = Trace(
        program.plan,
        case,
        steps,
        results,
        cautions,
        notices,
        tuple([name for name in given if name not in steps and name not in aside.steps]),
        bool(case.find),
        program.arithmetic.exact,
        (*incomplete, *unsafe_to_pass(decisions)),
        tuple([name for name in unusual if name in confirmed]),
    )
    return as_typed(program, trace, given) if program.notations else trace


def demand_guards(
    waiting: list[Quantity], reached: Callable[[Iterable[str]], bool], demand: Callable[[str], object]
) -> list[Quantity]:
    """The limits that bear on the run. Testing one may use a quantity that brings in another."""
    tested: list[Quantity] = []
    while due := [guard for guard in waiting if not guard.triggers or reached(guard.triggers)]:
        for guard in due:
            demand(guard.id)
        tested += due
        done = {guard.id for guard in due}
        waiting = [guard for guard in waiting if guard.id not in done]
    return tested
