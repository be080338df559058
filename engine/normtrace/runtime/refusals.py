"""Why a run is refused: the cause that comes first, as data, and its wording."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from normtrace.model.case import Case
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.expressions import Name, names_in
from normtrace.model.failures import Failure, Missing
from normtrace.model.formulas import formula_expressions
from normtrace.model.i18n import tr
from normtrace.model.plan import omission_of
from normtrace.model.printing import show_formula
from normtrace.model.rules import Quantity, Rule, dependencies
from normtrace.model.sources import Source, describe_cites
from normtrace.model.trace import steps_behind
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.missing import missing_inputs
from normtrace.runtime.wording import describe_failure, describe_kind


class Stop(NamedTuple):
    """A refused run. `cause` is the limits that it breaks, or why a value is lacking."""

    kind: RefusalKind
    cause: list[Quantity] | Missing | Failure
    evaluator: Evaluator
    needed: list[str]

    @property
    def subject(self) -> str:
        cause = self.cause
        return (
            cause[0].id
            if isinstance(cause, list)
            else cause.name
            if isinstance(cause, Missing)
            else cause.subject
        )

    def refusal(self, case: Case) -> Refusal:
        cause, evaluator = self.cause, self.evaluator
        if isinstance(cause, list):
            return _guard_refusal(self.kind, cause, evaluator, case)
        if isinstance(cause, Missing):
            return _missing_refusal(evaluator, case, self.needed)
        quantity = evaluator.quantities[cause.subject]
        source = cause.source or quantity.source
        message = f"{cause.subject}: {describe_failure(cause, evaluator.program.plan)}"
        diagnostic = _cited(message, source, evaluator, case, cause.operands or dependencies(quantity))
        notes = _omissions(evaluator)
        return Refusal(self.kind, diagnostic, *notes, subjects=(cause.subject,), cites=source.cites)

    def line(self, numbers: bool) -> str:
        """For a row of a table. Without its numbers, it suits every row that is refused alike."""
        cause, plan = self.cause, self.evaluator.program.plan
        quantity = plan.quantities[self.subject]
        if isinstance(cause, Missing):
            label, kind = quantity.label or quantity.id, describe_kind(quantity)
            return tr("{name} is missing: {label} [{kind}]", name=quantity.id, label=label, kind=kind)
        if isinstance(cause, Failure):
            message, source = f"{quantity.id}: {describe_failure(cause, plan, numbers)}", cause.source
            source = None if cause.fault.code == "empty_cell" else source
        else:
            message, source = _broken(quantity, self.evaluator if numbers else None), quantity.source
        clause = describe_cites(source.cites, plan.documents) if source else ""
        return f"{message} ({clause})" if clause else message


def first_cause(evaluator: Evaluator, results: list[str], guards: list[Quantity]) -> Stop | None:
    """Impossible data come first, then scope, then what is missing, then arithmetic."""
    broken = [guard for guard in guards if evaluator.values.get(guard.id) is False]
    if not broken and not evaluator.failures:
        return None
    needed = [*results, *(guard.id for guard in guards if guard.role != "equation")]
    failures = [evaluator.failures[name] for name in needed if name in evaluator.failures]
    missing = [failure for failure in failures if isinstance(failure, Missing)]
    failed = [failure for failure in failures if isinstance(failure, Failure)]
    if missing:
        # In a case that is not yet filled in, a limit that only defaults break is no news.
        broken = [g for g in broken if any(s.origin == "given" for s in steps_behind(evaluator.steps, g.id))]
    if impossible := [guard for guard in broken if guard.role == "require"]:
        return Stop("invalid_input", impossible, evaluator, needed)
    if outside := [guard for guard in broken if guard.role == "limit"]:
        return Stop("out_of_scope", outside, evaluator, needed)
    if missing:
        return Stop("missing_input", missing[0], evaluator, needed)
    return Stop(failed[0].kind, failed[0], evaluator, needed) if failed else None


def _omissions(evaluator: Evaluator) -> list[Diagnostic]:
    """A list or a date that the case leaves out may be the true cause of a refusal."""
    plan = evaluator.program.plan
    provisos = (name for name in map(omission_of, plan.lists) if evaluator.values.get(name) is False)
    labels = [plan.quantities[name].label for name in provisos]
    labels += (n.source.label for n in plan.notices if n.kind == "amendment" and not n.source.cites)
    return [Diagnostic(str(label), severity="note") for label in labels]


def _broken(guard: Quantity, evaluator: Evaluator | None) -> str:
    formula = guard.rules[0].formula
    parts = {"what": guard.label or guard.id, "condition": show_formula(formula)}
    if evaluator is None:
        return tr("{what}: this needs {condition}", **parts)
    facts = evaluator.known().because(next(formula_expressions(formula)))
    return tr("{what}: this needs {condition}, but {facts}", facts=facts, **parts)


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
        condition = next(formula_expressions(guard.rules[0].formula))
        suspects = names_in(*(test for test, _ in known.deciding(condition)))
        diagnostics.append(_cited(_broken(guard, evaluator), guard.source, evaluator, case, suspects))
    cites = tuple(cite for guard in guards for cite in guard.source.cites)
    diagnostics += _omissions(evaluator)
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
