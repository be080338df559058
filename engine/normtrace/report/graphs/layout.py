"""Lays a graph out as cards, one for each clause, in layers from the inputs down."""

from collections import defaultdict
from typing import NamedTuple

import networkx as nx

from normtrace.analysis.graphs import Graph, Group, Vertex
from normtrace.files.extras import require_extra


class Card(NamedTuple):
    group: Group
    vertices: list[Vertex]


class Layout(NamedTuple):
    cards: list[Card]  # the first holds the inputs, and may be empty
    layers: list[list[int]]  # cards, and the points that arrows pass through, from left to right
    wishes: dict[int, float]  # where each would like its middle, in widths of a card
    arrows: list[list[int]]  # from a card, through points, to a card


def _cards(graph: Graph) -> tuple[list[Card], "nx.DiGraph[int]"]:
    """A clause takes a second card where one would have to stand both above and below another."""
    order: nx.DiGraph[str] = nx.DiGraph()
    order.add_nodes_from(graph.vertices)
    # The equation of a root leads back to it; the root goes first.
    order.add_edges_from((a, b) for a, b in graph.edges if a not in graph.vertices[b].quantity.loop)
    position = {name: index for index, name in enumerate(graph.vertices)}
    cards = [Card(Group(True), [])]
    placed: dict[str, int] = {}
    flow: nx.DiGraph[int] = nx.DiGraph()
    flow.add_node(0)
    for name in nx.lexicographical_topological_sort(order, position.__getitem__):
        vertex = graph.vertices[name]
        feeding = set() if vertex.group.is_input else {0, *(placed[used] for used in order.pred[name])}
        above = {earlier for card in feeding for earlier in nx.ancestors(flow, card)}
        fitting = (n for n, card in enumerate(cards) if card.group == vertex.group and n not in above)
        number = placed[name] = next(fitting, len(cards))
        if number == len(cards):
            cards.append(Card(vertex.group, []))
        cards[number].vertices.append(vertex)
        flow.add_edges_from((card, number) for card in sorted(feeding - {number}))
    return cards, flow


def lay_out(graph: Graph) -> Layout:
    """An arrow that a chain of others implies is left out; each row still names all that it uses."""
    require_extra("graph", "fast_sugiyama")
    from fast_sugiyama import from_edges

    cards, flow = _cards(graph)
    edges = sorted(nx.transitive_reduction(flow).edges)
    if not edges:
        return Layout(cards, [[0]], {0: 0}, [])
    ((places, _, _, links),) = from_edges(edges, vertex_spacing=100, dummy_vertices=True, dummy_size=0.05)
    rows, onward = defaultdict(list), defaultdict(list)
    for node, (_, y) in sorted(places, key=lambda place: place[1]):
        rows[-y].append(int(node))
    for start, end in links or ():
        onward[int(start)].append(int(end))
    arrows = [[card, following] for card in range(len(cards)) for following in onward[card]]
    for arrow in arrows:
        while arrow[-1] >= len(cards):
            arrow += onward[arrow[-1]]
    return Layout(cards, [rows[y] for y in sorted(rows)], {int(n): x / 100 for n, (x, _) in places}, arrows)
