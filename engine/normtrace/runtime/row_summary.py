"""What a run tells of its row of a table, apart from the values of its results."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.sources import UNSURE, describe_cites, standing_name
from normtrace.model.trace import Trace
from normtrace.runtime.refusals import Stop
from normtrace.runtime.usual import unusual_message


class Summary(NamedTuple):
    """`texts` suit every row that takes this path; `with_numbers` are the same for this row alone."""

    verdict: str
    texts: tuple[str, ...] = ()  # the refusal, or the remarks
    with_numbers: tuple[str, ...] = ()
    withholding: int = 0  # the first so many remarks prevent a pass
    refusal: tuple[str, str] | None = None  # its kind and subject
    checks: Mapping[str, bool | None] = {}
    valued: frozenset[str] = frozenset()  # of the results
    inputs: frozenset[str] = frozenset()  # the given names that it needed
    defaults: frozenset[str] = frozenset()
    notices: frozenset[Span] = frozenset()


def summary_of(run: Trace | Stop, results: Mapping[str, str], columns: Collection[str]) -> Summary:
    if isinstance(run, Stop):
        evaluator = run.evaluator
        return Summary(
            "refused",
            (run.line(numbers=False),),
            (run.line(numbers=True),),
            refusal=(run.kind, run.subject),
            inputs=frozenset(evaluator.given.keys() & evaluator.steps.keys()),
        )
    steps, plan = run.steps, run.plan
    reasons = {}
    for kind, name, message in run.incomplete:
        quantity, general = plan.quantities[name], str(message)
        if kind == "unusual_value" and name in columns:
            general = unusual_message(quantity, None, quantity.type.unit, plan.units)
        reasons[general] = str(message)
    remarks = dict.fromkeys(_remarks(run, results, columns))
    return Summary(
        run.verdict,
        (*reasons, *remarks),
        (*reasons.values(), *remarks),
        len(reasons),
        None,
        {
            n: None if s.value is None else bool(s.value)
            for n, s in steps.items()
            if s.quantity.role == "check"
        },
        frozenset(name for name in results.values() if steps[name].value is not None),
        frozenset(name for name, step in steps.items() if step.origin in ("given", "pinned")),
        frozenset(name for name, step in steps.items() if step.origin == "default"),
        frozenset(notice.source.at for notice in run.notices),
    )


def _remarks(trace: Trace, results: Mapping[str, str], columns: Collection[str]) -> Iterator[str]:
    steps, plan = trace.steps, trace.plan
    for name in columns:
        # An export's column of coordinates may well be called x.
        if name in steps and not plan.quantities[name].input:
            yield tr("{name} is pinned by its column, not computed", name=name)
    for name in sorted(set(trace.results.values()) - set(results.values())):
        if steps[name].value is False:
            yield tr("{name} fails", name=name)
    # An equation out of balance is among the reasons already.
    warnings = [(n, f"{n}: {text}") for n, text in trace.cautions if steps[n].quantity.role != "equation"]
    for name, step in steps.items():
        for departure in step.departures:
            if departure.standing in UNSURE:
                place = describe_cites(departure.cites, plan.documents, plan.document)
                warnings.append(
                    (name, f"{standing_name(departure.standing)} ({place or name}): {departure.because}")
                )
    yield from (text for _, text in sorted(warnings, key=lambda warning: warning[0]))
    absent: dict[str, list[str]] = {}
    for name, found in results.items():
        if steps[found].value is None:
            absent.setdefault(str(steps[found].reason), []).append(name)
    for reason, names in absent.items():
        yield tr("{names}: does not apply: {reason}", names=", ".join(names), reason=reason)
