"""The dependency graph. A cycle is an error unless it runs through the equation of a root."""

from collections.abc import Callable

import networkx as nx

from normtrace.model.diagnostics import Diagnostic
from normtrace.model.expressions import names_in
from normtrace.model.formulas import Formula, Root
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_IN_LOOP
from normtrace.model.rules import Quantity, asked_about, dependencies, expressions_of


def dependency_graph(quantities: dict[str, Quantity], presence: bool = False) -> "nx.DiGraph[str]":
    """Edges run from a quantity to those that use it; with `presence`, or test if it is given."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(quantities)
    for name, quantity in quantities.items():
        used = [*dependencies(quantity), *filter(None, [quantity.over])]
        if presence:
            used += asked_about(quantity)
        graph.add_edges_from((other, name) for other in used if other in quantities)
    return graph


def _outside_equations(quantity: Quantity) -> Quantity:
    """The quantity less the sides of its equations, which alone may lead back to it."""
    rules = []
    for rule in quantity.rules:
        body = rule.formula.body
        if isinstance(body, Root):
            ends = Root(body.low, body.high, body.low, body.high)
            rule = rule._replace(formula=Formula(ends, rule.formula.clamps))
        rules.append(rule)
    return quantity._replace(rules=tuple(rules))


def find_loops(quantities: dict[str, Quantity], report: Callable[[Diagnostic], None]) -> dict[str, Quantity]:
    """The quantities, each root knowing what to recompute at a trial."""
    looped = dict(quantities)
    position = {name: index for index, name in enumerate(quantities)}
    for name, quantity in quantities.items():
        if name in names_in(*expressions_of(_outside_equations(quantity)._replace(notes=()))):
            message = tr("{name} depends on itself", name=name)
            if quantity.role == "value":
                message += tr("; to change its earlier value, write a note, and to solve for it, 'root of'")
            report(Diagnostic(message, quantity.source.at))

    pending = [dependency_graph(quantities)]
    while pending:
        graph = pending.pop()
        for component in nx.strongly_connected_components(graph):
            if len(component) == 1:
                continue
            cycle = graph.subgraph(component).copy()
            members = sorted(component, key=position.__getitem__)
            unknown = next(
                (n for n in members if component.isdisjoint(dependencies(_outside_equations(quantities[n])))),
                None,
            )
            if unknown is None:
                _report_cycle(nx.find_cycle(cycle.reverse(), members[0]), quantities, report)
            elif len(component) > MOST_IN_LOOP:
                message = tr("an equation may go through at most {n} rules", n=MOST_IN_LOOP)
                report(Diagnostic(message, quantities[unknown].source.at, too_large=True))
            else:
                looped[unknown] = quantities[unknown]._replace(loop=frozenset(component - {unknown}))
                cycle.remove_node(unknown)
                pending.append(cycle)
    return looped


def _report_cycle(
    edges: list[tuple[str, str]], quantities: dict[str, Quantity], report: Callable[[Diagnostic], None]
) -> None:
    path = " → ".join([user for user, _ in edges] + [edges[0][0]])
    message = tr("these rules depend on each other in a circle: {path}", path=path)
    report(Diagnostic(message, quantities[edges[0][0]].source.at))
    for user, used in edges[:20]:
        quantity = quantities[user]
        at = next(
            (
                r.source.at
                for r in quantity.rules
                if used in dependencies(quantity._replace(rules=(r,), notes=()))
            ),
            quantity.sources[-1].at,
        )
        report(Diagnostic(tr("{user} uses {used}", user=user, used=used), at, "note"))
