"""Breaks a long formula into lines. No format does that well by itself, and none repeats the sign."""

import re
from collections.abc import Iterator

from normtrace.model.i18n import current_language
from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node

# In ems: what fits the text of an A4 page in the widest maths font in use.
LINE_WIDTH = 42.0

_SCRIPT_SIZE = 0.75
_LINE_COST, _DEPTH_COST, _UGLY_COST, _OVERFLOW_COST = 10, 4, 22, 1000
_BREAK_COSTS = {"=": 0, "≈": 0, "+": 9, m.MINUS: 9, "/": 9, m.TIMES: 28, " ": 4}
# A comparison breaks best between its sides.
_RELATION_COST = -8

# A part of a line, and the number of brackets open around it.
Piece = tuple[Node, int]


def width(node: Node | None) -> float:
    """An estimate in ems, on the generous side."""
    match node:
        case None:
            return 0
        case m.Operator():
            return 0.75 if node.text == m.TIMES else 1.3
        case m.Row():
            return sum(map(width, node.items))
        case m.Fenced() | m.Radical():
            return width(node.body) + 1.1
        case m.Fraction():
            return max(width(node.above), width(node.below)) + 0.3
        case m.Scripts():
            return width(node.base) + _SCRIPT_SIZE * max(width(node.sub), width(node.sup)) + 0.05
        case m.Link():
            return width(node.body)
    return sum(
        0.3 if c in " \u2009.,;′·" else 0.8 if c.isupper() or c in "−%mwжмшщю" else 0.55 for c in node.text
    )


def lines_of(node: Node, room: float = LINE_WIDTH) -> list[Node]:
    """A line starts with the sign that it was broken at. In Russian the line before ends with it too."""
    if width(node) <= room:
        return [node]
    pieces = [piece for item in m.items_of(node) for piece in _opened(item, 0, room - 6)]
    starts = _best_starts(pieces, room - 2.5)
    lines: list[Node] = []
    for start, end in zip(starts, [*starts[1:], len(pieces)], strict=True):
        items = [item for item, _ in pieces[start:end]]
        if isinstance(items[0], m.Operator):
            items[0] = _at_break(items[0])
        following = pieces[end][0] if end < len(pieces) else None
        if isinstance(following, m.Operator) and current_language() == "ru":
            items.append(_at_break(following))
        lines.append(m.Row(tuple(items)))
    return lines


def _at_break(sign: m.Operator) -> m.Operator:
    return m.Operator("×") if sign.text == m.TIMES else sign


def _opened(node: Node, depth: int, room: float) -> Iterator[Piece]:
    """The node itself, or its parts in a row if it is too wide for a line."""

    def bracketed(body: Node, pair: str = "[]", power: Node | None = None) -> Iterator[Piece]:
        yield m.Bracket(pair[0]), depth
        for item in m.items_of(body):
            yield from _opened(item, depth + 1, room)
        closing = m.Bracket(pair[1])
        yield (m.Scripts(closing, sup=power) if power else closing), depth

    if width(node) <= room:
        yield node, depth
        return
    match node:
        case m.Row():
            for item in node.items:
                yield from _opened(item, depth, room)
        case m.Fenced():
            yield from bracketed(node.body, node.pair)
        case m.Scripts(base=m.Fenced() as base):
            yield from bracketed(base.body, base.pair, node.sup)
        case m.Radical():
            yield from bracketed(
                node.body, power=m.row(m.Digits("1"), m.Mark("/"), m.Digits(str(node.degree)))
            )
        case m.Fraction():
            yield from bracketed(node.above)
            yield m.Operator("/"), depth
            if isinstance(node.below, m.Row) and [type(item) for item in node.below.items] == [m.Digits]:
                yield node.below, depth
            else:
                yield from bracketed(node.below)
        case m.Words():
            yield from ((m.Words(word), depth) for word in re.findall(r"\S+|\s+", node.text))
        case m.Link(body=m.Words()):
            yield from ((m.Link(node.name, word), depth) for word, _ in _opened(node.body, depth, room))
        case _:
            yield node, depth


def _is_relation(node: Node) -> bool:
    return isinstance(node, m.Operator) and node.text in m.RELATIONS.values()


def _break_cost(piece: Piece) -> float | None:
    node, depth = piece
    if isinstance(node, m.Link):
        node = node.body
    if isinstance(node, m.Operator):
        return _BREAK_COSTS.get(node.text, _RELATION_COST) + _DEPTH_COST * depth
    if isinstance(node, m.Words) and node.text.startswith(" "):
        return _BREAK_COSTS[" "] + _DEPTH_COST * depth
    return None


def _best_starts(pieces: list[Piece], room: float) -> list[int]:
    """Where the lines start: few lines, broken at the loosest signs, the earlier ones the fuller."""
    edges = [0.0]
    for node, _ in pieces:
        edges.append(edges[-1] + width(node))
    relations = {i for i, (node, depth) in enumerate(pieces) if not depth and _is_relation(node)}
    # Those that part the formula from its numbers; not the one after the symbol, or before the result.
    major = [index for index in relations if 6 < edges[index] < edges[-1] - 16]
    whole = relations | {0, len(pieces)}

    def looks(start: int, end: int) -> float:
        used = edges[end] - edges[start]
        if used > room:
            return _OVERFLOW_COST
        straddles = not {start, end} <= whole and any(start < index < end for index in major)
        if end == len(pieces):
            return _UGLY_COST * straddles
        return _UGLY_COST * (straddles or used < 6) + 3 * (1 - used / room) ** 2

    best: dict[int, tuple[float, list[int]]] = {0: (0, [])}
    for end in range(1, len(pieces) + 1):
        cost = _break_cost(pieces[end]) if end < len(pieces) else 0
        if cost is None:
            continue
        options: list[tuple[float, int]] = []
        for start in reversed(best):
            if edges[end] - edges[start] > room and options:
                break
            options.append((best[start][0] + _LINE_COST + cost + looks(start, end), start))
        total, start = min(options)
        best[end] = total, [*best[start][1], start]
    return best[len(pieces)][1]
