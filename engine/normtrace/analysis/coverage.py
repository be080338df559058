"""Measures how each item of each document is accounted for. No status is declared by hand."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from normtrace.analysis.testing import Outcome
from normtrace.model.diagnostics import Span
from normtrace.model.formulas import Clamp, Refuse
from normtrace.model.plan import Notice, Plan
from normtrace.model.printing import show
from normtrace.model.sources import COMPUTABLE, Citation, Document, Source
from normtrace.model.trace import Trace

STATUSES = ("tested", "proved", "encoded", "declared", "missing")


class Branch(NamedTuple):
    at: Span
    quantity: str
    when: str
    cites: tuple[str, ...]


class Coverage(NamedTuple):
    documents: dict[str, Document]
    statuses: dict[str, str]  # by citation
    untaken: list[Branch]

    def counted(self) -> list[str]:
        """The items of the documents that are encoded whole; those of references are counted apart."""
        return [cite for cite in self.statuses if not self.documents[Citation(cite).document].is_reference]

    def lacking(self) -> list[str]:
        """Items that are missing, or computable and neither tested nor proved."""
        return [
            cite
            for name, document in self.documents.items()
            for item, (nature, _) in document.items.items()
            if (status := self.statuses[cite := f"{name}:{item}"]) == "missing"
            or (nature in COMPUTABLE and status not in ("tested", "proved"))
        ]


def _cites(sources: Iterable[Source]) -> set[str]:
    return {cite for source in sources for cite in source.cites}


def _repeals(notices: Iterable[Notice]) -> Iterator[Source]:
    return (notice.source for notice in notices if notice.kind == "amendment")


def _rule_sources(plan: Plan) -> Iterator[Source]:
    yield from (choice.source for choice in plan.choices)
    yield from (claim.source for claim in plan.claims)
    yield from _repeals(plan.notices)
    for quantity in plan.quantities.values():
        yield from quantity.sources


def _exercised(trace: Trace) -> Iterator[Source]:
    yield from _repeals(trace.notices)
    for step in trace.steps.values():
        if step.value is not None:
            yield from step.sources
            if step.quantity.type.choice:
                yield step.quantity.type.choice.source


def measure_coverage(
    plans: dict[str, Plan],
    documents: dict[str, Document],
    outcomes: list[Outcome],
    proved: Collection[str] = (),
) -> Coverage:
    """`proved` holds the citations of the claims that are proved; sampling does not count."""
    passing = [found for outcome in outcomes if outcome.passed for found in (outcome, *outcome.parts)]
    traces = [outcome.trace for outcome in passing if outcome.trace]
    tested = _cites(source for trace in traces for source in _exercised(trace))
    tested |= {cite for outcome in passing if outcome.refusal for cite in outcome.refusal.cites}
    examples = {outcome.case.text("source") for outcome in passing if outcome.case}
    encoded = _cites(source for plan in plans.values() for source in _rule_sources(plan))
    declared = _cites(n.source for plan in plans.values() for n in plan.notices if n.kind != "warning")

    def status(cite: str, nature: str) -> str:
        if nature == "example":
            return "tested" if cite in examples else "declared" if cite in declared else "missing"
        if nature not in COMPUTABLE:
            return (
                "declared"
                if cite in declared
                else "tested"
                if cite in tested
                else "encoded"
                if cite in encoded
                else "missing"
            )
        return (
            "tested"
            if cite in tested
            else "proved"
            if cite in proved
            else "encoded"
            if cite in encoded
            else "missing"
        )

    statuses = {
        f"{name}:{item}": status(f"{name}:{item}", nature)
        for name, document in documents.items()
        for item, (nature, _) in document.items.items()
    }
    return Coverage(documents, statuses, _untaken(plans, passing))


def _untaken(plans: dict[str, Plan], passing: list[Outcome]) -> list[Branch]:
    taken, refusing = set(), set()
    for outcome in passing:
        refusing |= set(outcome.refusal.subjects if outcome.refusal else ())
        for step in outcome.trace.steps.values() if outcome.trace else ():
            taken |= {s.definition.source.at for s in step.stages if not isinstance(s.definition, Clamp)}
    branches = {}
    for plan in plans.values():
        for quantity in plan.quantities.values():
            for definition in quantity.definitions:
                source = definition.source
                if isinstance(definition.formula.body, Refuse) and quantity.id in refusing:
                    taken.add(source.at)
                if source.module == plan.name and (definition.when or len(quantity.rules) > 1):
                    when = show(definition.when) if definition.when else "otherwise"
                    branches[source.at] = Branch(source.at, quantity.id, when, source.cites)
    return sorted(branch for at, branch in branches.items() if at not in taken)
