"""Runs a case: reads its inputs, evaluates its results and limits, and gives a trace or refuses."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial

from normtrace.inputs.quantities import Unreadable
from normtrace.inputs.words import quantity_named as quantity_named
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.expressions import Expr, Name, names_in
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.limits import MOST_ERRORS
from normtrace.model.plan import TO_CONFIRM, Notice, Plan
from normtrace.model.printing import show_formula
from normtrace.model.rules import Quantity, Rule, dependencies, formula_expressions
from normtrace.model.sources import Source, describe_cites
from normtrace.model.trace import Incomplete, Step, Trace, Value, steps_behind
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.failures import Failure, Missing, NotApplicable, Unavailable
from normtrace.runtime.missing import describe_kind, missing_inputs
from normtrace.runtime.program import Program
from normtrace.runtime.usual import is_unusual, unusual_message


def read_given(program: Program, case: Case) -> dict[str, Value]:
    """The case's values in SI, by quantity. Every bad one is reported at once."""
    given: dict[str, Value] = {}
    problems: list[tuple[RefusalKind, str, Diagnostic]] = []
    for name, entry in case.given.items():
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
            else:
                given[quantity.id] = numerator if quantity.type.choice else bool(numerator)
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
    """As `evaluate`, but `find` gives a pass only where the whole run would."""
    trace = evaluate(program, case, given)
    if not trace.partial or trace.verdict != "pass":
        return trace
    plan = program.plan
    omitted = [n for n in plan.result_ids if plan.quantities[n].role == "check" and n not in trace.steps]
    if not omitted:
        return trace
    with suppress(Refusal):
        if evaluate(program, case._replace(find=()), given).verdict == "pass":
            return trace
    message = in_all_languages(partial(not_asked_message, omitted))
    return trace._replace(incomplete=(Incomplete("not_asked", omitted[0], message),))


def not_asked_message(omitted: Iterable[str]) -> str:
    return tr(
        "`find` leaves out {names}, and the whole run gives no pass. Run the case without `find`.",
        names=", ".join(omitted),
    )


def evaluate(program: Program, case: Case, given: dict[str, Value]) -> Trace:
    """The trace for values that are already read; the case tells what to find."""
    results = wanted_results(program.plan, case)
    evaluator = Evaluator(program, given)
    for name in results.values():
        evaluator.demand(name)
    guards = _test_guards(evaluator)
    _refuse_if_unsound(evaluator, case, [*results.values()], guards)

    steps = evaluator.steps
    for guard in guards:
        if guard.id in evaluator.failures and guard.id not in results.values():
            steps.pop(guard.id, None)
    # What merely decides a remark is computed off the record.
    aside = Evaluator(program, given)
    aside.values = evaluator.values.copy()
    cautions = _cautions(evaluator, aside)
    notices = _notices(evaluator, aside)
    listed = set(results.values())
    results |= {n: n for n, step in steps.items() if step.quantity.role == "check" and n not in listed}
    unused = tuple(name for name in given if name not in steps and name not in aside.steps)
    unusual = [n for n in given if n in steps and is_unusual(steps[n].quantity, given[n])]
    confirmed = confirmed_names(program.plan, case)
    incomplete = (
        *(_unusual(program, case, steps[name]) for name in unusual if name not in confirmed),
        *_unsafe_to_pass(evaluator),
    )
    return Trace(
        program.plan,
        case,
        steps,
        results,
        cautions,
        notices,
        unused,
        bool(case.find),
        program.arithmetic.exact,
        incomplete,
        tuple(name for name in unusual if name in confirmed),
    )


def _unusual(program: Program, case: Case, step: Step) -> Incomplete:
    quantity, unit = step.quantity, step.quantity.type.unit
    for name, entry in case.given.items():
        if quantity_named(program.plan, name) is quantity:
            with suppress(Unreadable):
                unit = program.reader.read(entry.text, quantity.type, entry.decimal).unit or unit
    message = partial(unusual_message, quantity, step.value, unit, program.plan.units)
    return Incomplete("unusual_value", step.id, in_all_languages(message))


def not_made_message(check: Quantity, reason: object) -> str:
    return tr('The check "{check}" was not made. {reason}', check=check.label or check.id, reason=reason)


def unbalanced_message(equation: Quantity) -> str:
    return tr(
        "The pinned values leave {equation} out of balance. Remove the pin, or mend it.",
        equation=show_formula(equation.rules[0].formula),
    )


def _unsafe_to_pass(evaluator: Evaluator) -> Iterator[Incomplete]:
    for name, step in evaluator.steps.items():
        quantity = step.quantity
        if quantity.role == "check" and step.needed:
            message = partial(not_made_message, quantity, step.reason)
            yield Incomplete("check_not_made", name, in_all_languages(message))
        elif quantity.role == "proviso" and step.value is False:
            yield Incomplete("proviso", name, quantity.label)
        elif quantity.role == "equation" and step.value is False:
            yield Incomplete("unbalanced", name, in_all_languages(partial(unbalanced_message, quantity)))


def touched(evaluator: Evaluator, names: Iterable[str]) -> bool:
    failures = evaluator.failures
    return any(
        name in evaluator.values or (name in failures and not isinstance(failures[name], NotApplicable))
        for name in names
    )


def _test_guards(evaluator: Evaluator) -> list[Quantity]:
    """The limits that bear on the run. Testing one may use a quantity that brings in another."""
    tested: list[Quantity] = []
    waiting = evaluator.program.guards
    while due := [guard for guard in waiting if not guard.triggers or touched(evaluator, guard.triggers)]:
        for guard in due:
            evaluator.demand(guard.id)
        tested += due
        done = {guard.id for guard in due}
        waiting = [guard for guard in waiting if guard.id not in done]
    return tested


def _refuse_if_unsound(evaluator: Evaluator, case: Case, results: list[str], guards: list[Quantity]) -> None:
    """The cause that comes first: impossible data, then scope, then what is missing, then arithmetic."""
    broken = [guard for guard in guards if evaluator.values.get(guard.id) is False]
    if not broken and not evaluator.failures:
        return
    needed = [*results, *(guard.id for guard in guards if guard.role != "equation")]
    failures = [evaluator.failures[name] for name in needed if name in evaluator.failures]
    incomplete = any(isinstance(failure, Missing) for failure in failures)
    if incomplete:
        # In a case that is not yet filled in, a limit that only defaults break is no news.
        broken = [g for g in broken if any(s.origin == "given" for s in steps_behind(evaluator.steps, g.id))]
    if impossible := [guard for guard in broken if guard.role == "require"]:
        raise _guard_refusal("invalid_input", impossible, evaluator, case)
    if outside := [guard for guard in broken if guard.role == "limit"]:
        raise _guard_refusal("out_of_scope", outside, evaluator, case)
    if incomplete:
        raise _missing_refusal(evaluator, case, needed)
    for failure in failures:
        if isinstance(failure, Failure):
            source = failure.source or evaluator.quantities[failure.subject].source
            message = f"{failure.subject}: {failure.message}"
            suspects = failure.operands or dependencies(evaluator.quantities[failure.subject])
            diagnostic = _cited(message, source, evaluator, case, suspects)
            raise Refusal(failure.kind, diagnostic, subjects=(failure.subject,), cites=source.cites)


def _typed_name(name: str, evaluator: Evaluator) -> str:
    """The name that the user knows for an input of a copy that is merely bound to it."""
    while name in evaluator.steps and (step := evaluator.steps[name]).quantity.instance and step.stages:
        definition = step.stages[-1].definition
        if not (isinstance(definition, Rule) and isinstance(definition.formula.body, Name)):
            break
        name = definition.formula.body.id
    return name


def _nearest_given(suspects: Iterable[str], evaluator: Evaluator, case: Case) -> Span | None:
    """The case's line for the first suspect that it gives, or else for the nearest value behind them."""
    names = list(suspects)
    seen = set(names)
    for name in names:
        if name in case.given:
            return case.given[name].at
        behind = evaluator.steps[name].uses if name in evaluator.steps else ()
        names += (used for used in behind if used not in seen)
        seen.update(behind)
    return None


def _cited(
    message: str, source: Source, evaluator: Evaluator, case: Case, suspects: Sequence[str]
) -> Diagnostic:
    for name in suspects:
        if (typed := _typed_name(name, evaluator)) in case.given:
            message = message.replace(f"{name} ", f"{typed} ")
    at = _nearest_given((_typed_name(name, evaluator) for name in suspects), evaluator, case)
    clause = describe_cites(source.cites, evaluator.program.plan.documents)
    return case.diagnostic(message, at)._replace(
        context=f"{clause} ({source.at})" if clause else str(source.at)
    )


def _guard_refusal(kind: RefusalKind, guards: list[Quantity], evaluator: Evaluator, case: Case) -> Refusal:
    known = evaluator.known()
    diagnostics = []
    for guard in guards:
        formula = guard.rules[0].formula
        condition = next(formula_expressions(formula))
        suspects = names_in(*(test for test, _ in known.deciding(condition)))
        message = tr(
            "{what}: this needs {condition}, but {facts}",
            what=guard.label or guard.id,
            condition=show_formula(formula),
            facts=known.because(condition),
        )
        diagnostics.append(_cited(message, guard.source, evaluator, case, suspects))
    cites = tuple(cite for guard in guards for cite in guard.source.cites)
    return Refusal(kind, *diagnostics, subjects=tuple(guard.id for guard in guards), cites=cites)


def _missing_refusal(evaluator: Evaluator, case: Case, needed: list[str]) -> Refusal:
    certain, possible = missing_inputs(evaluator, needed)

    def lines(quantities: list[Quantity]) -> list[str]:
        return [f"  {q.id}: {q.label or q.id} [{describe_kind(q)}]" for q in quantities]

    message = [tr("these inputs are missing:"), *lines(certain)]
    if possible:
        message += [tr("and, depending on the branches that those select:"), *lines(possible)]
    diagnostic = case.diagnostic("\n".join(message), case.calculation.at)._replace(excerpt="")
    return Refusal(
        "missing_input", diagnostic, subjects=tuple(quantity.id for quantity in certain or possible)
    )


def _may_hold(condition: Expr | None, aside: Evaluator) -> bool:
    """A remark is withheld only where its condition is known not to hold."""
    if condition is None:
        return True
    outcome = aside.attempt(condition)
    return not isinstance(outcome, NotApplicable) if isinstance(outcome, Unavailable) else bool(outcome)


def _cautions(evaluator: Evaluator, aside: Evaluator) -> tuple[tuple[str, Text], ...]:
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


def _notices(evaluator: Evaluator, aside: Evaluator) -> tuple[Notice, ...]:
    bearing = {
        notice.source.at: notice
        for notice in evaluator.program.plan.notices
        if notice.kind in TO_CONFIRM
        and (not notice.triggers or touched(evaluator, notice.triggers))
        and _may_hold(notice.when, aside)
    }
    return tuple(bearing.values())
