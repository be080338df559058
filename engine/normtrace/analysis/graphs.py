"""The dependency graph of a calculation, or of one result of a case."""

from typing import NamedTuple

import networkx as nx

from normtrace.analysis.inputs import reachable
from normtrace.analysis.items import is_clause
from normtrace.compiler.graph import dependency_graph
from normtrace.inputs.quantities import Unreadable
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import Text
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity, dependencies
from normtrace.model.sources import NO_DEPARTURE, STANDINGS, Source
from normtrace.model.trace import Step, Trace
from normtrace.runtime.run import quantity_named


class Group(NamedTuple):
    """The quantities of one clause, within one copy of a module."""

    is_input: bool
    clause: str = ""  # empty for plain mechanics
    instance: tuple[Text, ...] = ()


class Vertex(NamedTuple):
    quantity: Quantity
    group: Group
    uses: tuple[str, ...]
    cites: tuple[str, ...]
    standing: str  # the least sure, where it is not as printed
    is_result: bool
    step: Step | None = None


class Graph(NamedTuple):
    plan: Plan
    title: str
    vertices: dict[str, Vertex]

    @property
    def edges(self) -> list[tuple[str, str]]:
        """From a quantity to one that uses it."""
        return [(used, name) for name, vertex in self.vertices.items() for used in vertex.uses]

    @property
    def groups(self) -> dict[Group, list[Vertex]]:
        found: dict[Group, list[Vertex]] = {}
        for vertex in self.vertices.values():
            found.setdefault(vertex.group, []).append(vertex)
        return found


def _group(quantity: Quantity, computed_by: list[Source]) -> Group:
    if not computed_by:
        return Group(True)
    cites = computed_by[0].cites
    return Group(False, next(filter(is_clause, cites), cites[0] if cites else ""), quantity.instance)


def _least_sure(standings: set[str]) -> str:
    return min(standings.difference(NO_DEPARTURE), key=STANDINGS.index, default="")


def calculation_graph(plan: Plan, result: str | None = None) -> Graph:
    """Every branch of all that the results and limits can come to; or of all behind one quantity."""
    live, results = reachable(plan), set(plan.result_ids)
    if result:
        try:
            results = {(wanted := quantity_named(plan, result).id)}
        except Unreadable as error:
            raise Refusal(error.kind, error.message) from None
        live = results | nx.ancestors(dependency_graph(plan.quantities), wanted)
    vertices = {
        name: Vertex(
            quantity,
            _group(quantity, [definition.source for definition in quantity.definitions]),
            dependencies(quantity),
            tuple(dict.fromkeys(cite for source in quantity.sources for cite in source.cites)),
            _least_sure({d.standing for source in quantity.sources for d in source.departures}),
            name in results,
        )
        for name, quantity in plan.quantities.items()
        if name in live
    }
    return Graph(plan, str(plan.label or plan.name), vertices)


def result_graph(trace: Trace) -> Graph:
    """Only the branches that the case took to its results, with their values."""
    results = {trace.results[entry.text] for entry in trace.case.find} or set(trace.results.values())
    behind = {step.id for result in results for step in trace.behind(result)}
    vertices = {
        name: Vertex(
            step.quantity,
            _group(step.quantity, list(step.sources) if step.origin == "rule" else []),
            tuple(used for used in dict.fromkeys((*step.uses, *step.solved_with)) if used in behind - {name}),
            step.cites,
            _least_sure(step.standings),
            name in results,
            step,
        )
        for name, step in trace.steps.items()
        if name in behind
    }
    return Graph(trace.plan, trace.case.text("title") or str(trace.plan.label or trace.plan.name), vertices)
