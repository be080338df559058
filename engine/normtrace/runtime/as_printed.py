"""Runs a case by the printed forms, beside the usual run."""

from typing import NamedTuple

from normtrace.files import cache
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import Text, in_all_languages, international_notation, tr
from normtrace.model.plan import Plan
from normtrace.model.sources import Departure
from normtrace.model.trace import Step, Trace, Verdict
from normtrace.runtime.printed import as_printed, has_printed_form, is_in_words, unreadable
from normtrace.runtime.program import Program
from normtrace.runtime.run import evaluate, read_given, run_case
from normtrace.runtime.trace_json import Json, departure_json, trace_json, value_json


class PrintedForm(NamedTuple):
    departure: Departure
    step: str
    unevaluated: Text  # why, where it is so


class Comparison(NamedTuple):
    adopted: Trace
    printed: Trace
    program: Program  # of the printed forms
    refused: frozenset[str]  # the steps of the results that have no value as printed

    @property
    def verdict(self) -> Verdict:
        """As printed. It is no pass while a check is left unevaluated."""
        left_out = any(self.printed.steps[step].quantity.role == "check" for step in self.refused)
        return "none" if left_out and self.printed.verdict == "pass" else self.printed.verdict

    def pairs(self) -> dict[str, tuple[Step, Step | None]]:
        """Each result as printed and as adopted. A check may be evaluated only as printed."""
        printed, adopted = self.printed, self.adopted
        return {
            name: (printed.steps[step], adopted.steps.get(step)) for name, step in printed.results.items()
        }

    def forms(self) -> list[PrintedForm]:
        """The departures from print that either run met."""
        found: dict[Span, PrintedForm] = {}
        for step in (*self.adopted.steps.values(), *self.printed.steps.values()):
            quantity = self.adopted.plan.quantities[step.id]
            for departure in step.departures:
                if is_in_words(departure, quantity):
                    why = in_all_languages(lambda: tr("print is given only in words"))
                elif has_printed_form(departure, quantity):
                    why = departure.fault_message
                else:
                    continue
                found.setdefault(departure.at, PrintedForm(departure, step.id, why))
        return list(found.values())


def difference(printed: Step, adopted: Step | None) -> float | None:
    """Relative to the adopted value."""
    if adopted is None or printed.value is None or adopted.value is None or not printed.quantity.type.numeric:
        return None
    if not adopted.value:
        return None if printed.value else 0.0
    return float((printed.value - adopted.value) / abs(adopted.value))


def printed_plan(plan: Plan) -> Plan:
    changed = {name: new for name, old in plan.quantities.items() if (new := as_printed(old)) is not old}
    if not changed:
        return plan
    key = f"printed {cache.code_digest(('runtime',))} {plan.name} {plan.variant} {plan.digest}"
    if isinstance(cached := cache.load(key), Plan):
        return cached
    # Imported late: a warm run must not pay for networkx or sympy.
    from normtrace.compiler.graph import find_loops
    from normtrace.lowering.kernels import lower

    errors: list[Diagnostic] = []
    quantities = find_loops(plan.quantities | changed, errors.append)
    if errors:
        quantities, circular = (
            plan.quantities,
            in_all_languages(lambda: tr("it makes a quantity depend on itself")),
        )
        for name, quantity in changed.items():
            errors = []
            trial = find_loops(quantities | {name: quantity}, errors.append)
            quantities = quantities | {name: unreadable(quantity, circular)} if errors else trial
    printed = lower(plan._replace(quantities=quantities, kernels={}))
    cache.store(key, printed)
    return printed


def run_as_printed(program: Program, case: Case) -> Comparison:
    """It is refused only where the usual run is. Each result is found alone, so that one spoils no other."""
    adopted = run_case(program, case)
    plan = printed_plan(program.plan)
    printed_program = Program(plan, program.arithmetic.exact)
    changed = {
        name for name, quantity in program.plan.quantities.items() if as_printed(quantity) is not quantity
    }
    traces, refused, given = [], {}, read_given(program, case)
    for name, step in adopted.results.items():
        try:
            traces.append(evaluate(printed_program, case._replace(find=(Entry(name),)), given))
        except Refusal as refusal:
            behind = {earlier.id: earlier for earlier in adopted.behind(step)}
            cause = "; ".join(" ".join(problem.message.split()) for problem in refusal.diagnostics)
            if changed.isdisjoint(behind):
                # No printed form enters the value, so it stands; only a limit fails as printed.
                remark = tr("as printed, the run is refused: {cause}", cause=cause)
                cautions = (*(c for c in adopted.cautions if c[0] in behind), (step, Text(remark, remark)))
                traces.append(adopted._replace(steps=behind, results={}, cautions=cautions))
            else:
                refused[step] = Step(plan.quantities[step], "rule", None, reason=Text(cause, cause))
    steps = {name: step for trace in traces for name, step in trace.steps.items()} | refused
    more = {n: s for trace in traces for n, s in trace.results.items() if s not in adopted.results.values()}
    printed = adopted._replace(
        plan=plan,
        steps=steps,
        results=adopted.results | more,
        cautions=tuple(dict.fromkeys(caution for trace in traces for caution in trace.cautions)),
        notices=tuple({n.source.at: n for trace in (adopted, *traces) for n in trace.notices}.values()),
        incomplete=tuple(
            dict.fromkeys(
                [
                    *(found for found in adopted.incomplete if found.kind == "not_asked"),
                    *(found for trace in traces for found in trace.incomplete),
                ]
            )
        ),
        unused=tuple(name for name in adopted.unused if name not in steps),
    )
    return Comparison(adopted, printed, printed_program, frozenset(refused))


@international_notation()
def comparison_json(comparison: Comparison) -> Json:
    """That of `run` for the printed forms, with the adopted values added."""
    found = trace_json(comparison.printed, comparison.program)
    for name, (printed, adopted) in comparison.pairs().items():
        usual = value_json(adopted and adopted.value, printed.quantity.type)
        result = found["results"][name]
        result |= {"adopted": usual["value"], "difference": difference(printed, adopted)}
        if "si" in usual:
            result |= {"unit": usual["unit"], "adopted_si": usual["si"]}
    forms = [
        departure_json(departure)
        | {"step": step, "evaluated": not why}
        | ({"reason": str(why)} if why else {})
        for departure, step, why in comparison.forms()
    ]
    verdicts = {"verdict": comparison.verdict, "adopted_verdict": comparison.adopted.verdict}
    return found | verdicts | {"as_printed": True, "printed_forms": forms}
