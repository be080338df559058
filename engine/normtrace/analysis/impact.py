"""What depends on an item of a document: quantities, calculations and cases."""

from typing import NamedTuple

import networkx as nx

from normtrace.analysis.inputs import reachable
from normtrace.analysis.items import cited_by, is_part, item_cited, statements_of
from normtrace.analysis.runs import runs_of
from normtrace.compiler.graph import dependency_graph
from normtrace.language.syntax import About, Use
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal, Span
from normtrace.model.plan import TO_CONFIRM, Plan
from normtrace.model.rules import GUARD_ROLES, Quantity
from normtrace.model.sources import Citation, Source
from normtrace.model.trace import Trace
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library


class Dependent(NamedTuple):
    module: str
    quantity: Quantity
    direct: bool  # its own rule cites the item


class Affected(NamedTuple):
    plan: Plan
    results: list[str]
    limits: list[str]
    reminds: bool  # the item is among the things that the engineer must confirm


class Impact(NamedTuple):
    citation: str
    quantities: list[Dependent]
    calculations: list[Affected]
    cases: list[Case]


def impact_of(citation: str, library: Library) -> Impact:
    item_cited(citation, library.documents)
    search = _Search(citation, library)
    quantities: dict[tuple[Span, str], Dependent] = {}
    calculations = []
    # The smallest modules first, so that a quantity is named as where it is written, and not as a copy.
    for plan in sorted(library.modules.values(), key=lambda plan: (len(plan.files), plan.name)):
        direct, names = search.within(plan)
        for name, quantity in plan.quantities.items():
            if name in names and not ("." in name and quantity.instance and name not in direct):
                found = Dependent(search.home(quantity, plan), quantity, name in direct)
                key = quantity.source.at, name.rpartition(".")[2]
                if key not in quantities or found.direct > quantities[key].direct:
                    quantities[key] = found
        if plan.results:
            live = names & reachable(plan)
            results = [name for name in plan.results if plan.canonical(name) in names]
            limits = [n for n, q in plan.quantities.items() if n in live and q.role in GUARD_ROLES]
            reminds = any(n.kind in TO_CONFIRM and search.cites(n.source) for n in plan.notices)
            if live or reminds:
                calculations.append(Affected(plan, results, limits, reminds))
    return Impact(
        citation,
        sorted(quantities.values(), key=lambda d: (not d.direct, d.module, d.quantity.source.at)),
        sorted(calculations, key=lambda affected: affected.plan.name),
        [case for case in map(read_case, library.folder.cases()) if search.concerns(case)],
    )


class _Search:
    def __init__(self, citation: str, library: Library) -> None:
        self.citation = citation
        self.library = library
        self._within: dict[str, tuple[set[str], set[str]]] = {}

    def cites(self, source: Source) -> bool:
        return any(is_part(cite, self.citation) for cite in source.cites)

    def _is_direct(self, quantity: Quantity) -> bool:
        choice = quantity.type.choice
        return any(map(self.cites, (*quantity.sources, *([choice.source] if choice else ()))))

    def home(self, quantity: Quantity, plan: Plan) -> str:
        return plan.name if quantity.instance else quantity.source.module

    def _from_statements(self, plan: Plan) -> set[str]:
        """A plan does not keep the citation of an `about`, or of a copy that binds nothing."""
        found = set()
        for module in self.library.modules:
            if self.library.modules[module].source.at.file not in plan.files:
                continue
            for statement in statements_of(module, self.library.folder):
                if any(is_part(cite, self.citation) for cite in cited_by(statement, module)):
                    if isinstance(statement, About):
                        found.add(plan.canonical(statement.target.text))
                    elif isinstance(statement, Use):
                        found.update(export.alias.text for export in statement.exports)
        return found & plan.quantities.keys()

    def within(self, plan: Plan) -> tuple[set[str], set[str]]:
        """The quantities that cite the item; and those with all that is computed from them."""
        if plan.name not in self._within:
            direct = {name for name, quantity in plan.quantities.items() if self._is_direct(quantity)}
            if Citation(self.citation).document in plan.documents:
                direct |= self._from_statements(plan)
            layers = nx.bfs_layers(dependency_graph(plan.quantities), list(direct)) if direct else ()
            self._within[plan.name] = direct, {name for layer in layers for name in layer}
        return self._within[plan.name]

    def concerns(self, case: Case) -> bool:
        if is_part(case.text("source"), self.citation):
            return True
        plan = self.library.modules.get(case.calculation.text)
        if plan is None or not (self.within(plan)[0] or any(self.cites(n.source) for n in plan.notices)):
            return False
        return any(self._goes_through(run, plan) for run in runs_of(self.library, case))

    def _goes_through(self, run: Trace | Refusal, plan: Plan) -> bool:
        direct, names = self.within(plan)
        if isinstance(run, Refusal):
            return run.kind != "missing_input" and not names.isdisjoint(run.subjects)
        for step in run.steps.values():
            if step.id not in direct or step.origin == "pinned":
                continue
            # Where only some branch or note cites the item, the case must have taken that one.
            rules = [definition.source for definition in step.quantity.definitions]
            if not any(map(self.cites, rules)) or any(map(self.cites, step.sources)):
                return True
        return any(self.cites(notice.source) for notice in run.notices)
