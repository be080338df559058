"""The graph as a picture at its real size. Pointing at a row lights what it uses and what uses it."""

import textwrap
from html import escape
from itertools import pairwise
from typing import NamedTuple

from normtrace.analysis.graphs import Graph, Vertex
from normtrace.analysis.items import is_clause
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites, standing_name
from normtrace.report.document import ACCENT, COLOURS, INK, MUTED, RULE
from normtrace.report.graphs.layout import Card, Layout, lay_out
from normtrace.report.graphs.notations import group_title
from normtrace.report.maths.tree import local_digits
from normtrace.report.maths.typeset import option_label
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import printable
from normtrace.report.terminal.results import value_of

# In pixels. A line holds _LETTERS letters of the widest usual font.
_WIDTH, _GAP, _LANE, _DROP, _MARGIN, _PADDING, _LINE, _LETTERS = 276, 18, 12, 52, 20, 9, 16, 38
_LEAST_COLUMNS = 3

_STYLE = f"""
text {{ font: 12px "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif; fill: #{INK} }}
.title {{ font-size: 20px; font-weight: 600 }}
.head {{ font-weight: 600; fill: #{ACCENT} }}
.name {{ font-size: 14px; font-weight: 600 }}
.muted {{ fill: #{MUTED} }}
.warn {{ fill: #{COLOURS["warn"][0]} }}
.bad {{ fill: #{COLOURS["bad"][0]} }}
.card {{ fill: #e3ecf8; stroke: #{ACCENT} }}
.row rect {{ fill: #fff; stroke: #{RULE} }}
.result rect {{ fill: #{COLOURS["good"][1]} }}
.row:hover rect {{ fill: #c9dcf5 }}
.arrow {{ fill: none; stroke: #{MUTED}; stroke-width: 1.3; marker-end: url(#tip) }}
"""


class _Box(NamedTuple):
    width: float
    height: float
    content: str


def _text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:g}" y="{y:g}" class="{style}">{content}</text>'


def _wrapped(text: str, letters: int = _LETTERS) -> list[str]:
    return [escape(line) for line in textwrap.wrap(printable(text), letters)]


class _Painter:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.numbers = {name: number for number, name in enumerate(graph.vertices)}
        symbols = [vertex.quantity.symbol for vertex in graph.vertices.values()]
        self.symbols = {
            name: symbol
            for name, symbol in zip(graph.vertices, symbols, strict=True)
            if symbol and symbols.count(symbol) == 1
        }

    def _name(self, name: str) -> str:
        """The printed symbol; the name, where there is none or another quantity has the same."""
        if name not in self.symbols:
            return escape(name)
        body, _, above = printable(self.symbols[name]).partition("^")
        base, _, below = body.partition("_")
        # The zero-width space brings the pen back to the baseline.
        script = '<tspan dy="{}" font-size="80%">{}</tspan><tspan dy="{}">\u200b</tspan>'
        parts = (script.format(dy, escape(part), -dy) for part, dy in ((below, 3), (above, -4)) if part)
        return escape(base) + "".join(parts)

    def _value(self, vertex: Vertex) -> str:
        step, type_ = vertex.step, vertex.quantity.type
        if step is None:
            return f", {unit_text(type_.unit.text)}" if type_.unit.text else ""
        if step.value is None or vertex.quantity.role == "check":
            return f": {value_of(step)}"
        if not type_.numeric:
            return f": {printable(option_label(type_.choice, int(step.value)))}"
        number, _, unit = value_of(step).partition(" ")
        return f" = {local_digits(number)} {unit_text(unit)}".rstrip()

    def _uses(self, vertex: Vertex) -> list[str]:
        lines: list[list[str]] = []
        room = 0
        for used in vertex.uses:
            size = len(self.symbols.get(used, used)) + 2
            if size > room:
                lines.append([])
                room = _LETTERS + 4
            lines[-1].append(self._name(used))
            room -= size
        return [("\u2003" if index else "←") + " " + "; ".join(line) for index, line in enumerate(lines)]

    def _lines(self, vertex: Vertex) -> list[tuple[str, str]]:
        quantity, step, plan = vertex.quantity, vertex.step, self.graph.plan
        value = self._value(vertex)
        style = "name bad" if step and quantity.role == "check" and step.value is False else "name"
        if len(self.symbols.get(quantity.id, quantity.id) + value) <= _LETTERS - 5:
            lines = [(self._name(quantity.id) + escape(value), style)]
        else:
            lines = [(self._name(quantity.id), style)]
            lines += [(line, style) for line in _wrapped(value.lstrip(":, "), _LETTERS - 5)]
        parts = [cite for cite in vertex.cites if not is_clause(cite) and cite != vertex.group.clause]
        about = [
            str(quantity.label),
            describe_cites(parts[:3], plan.documents, plan.document) + "…" * bool(parts[3:]),
        ]
        if step and step.origin in ("default", "pinned"):
            about.append(tr("default") if step.origin == "default" else tr("pinned"))
        lines += [(line, "") for line in _wrapped(" · ".join(filter(None, about)))]
        lines += [(line, "muted") for line in self._uses(vertex)]
        if vertex.standing:
            lines.append(
                ("▲ " + standing_name(vertex.standing), "bad" if vertex.standing == "recalled" else "warn")
            )
        return lines

    def _row(self, vertex: Vertex, lines: list[tuple[str, str]], x: float, y: float, height: float) -> str:
        name = vertex.quantity.id
        users = (user for user, other in self.graph.vertices.items() if name in other.uses)
        styles = ["row", *["result"] * vertex.is_result]
        styles += [*(f"to{self.numbers[u]}" for u in users), *(f"of{self.numbers[u]}" for u in vertex.uses)]
        texts = (_text(x + _PADDING, y + _LINE * n + 1, *line) for n, line in enumerate(lines, 1))
        return (
            f'<g id="n{self.numbers[name]}" class="{" ".join(styles)}"><title>{escape(name)}</title>'
            f'<rect x="{x + 1:g}" y="{y:g}" width="{_WIDTH - 2}" height="{height:g}"/>{"".join(texts)}</g>'
        )

    def card(self, card: Card, columns: int = 1) -> _Box:
        head = _wrapped(group_title(card.group, self.graph), (_LETTERS - 2) * columns)
        parts = [_text(_PADDING, _LINE * n + 2, line, "head") for n, line in enumerate(head, 1)]
        y = _LINE * len(head) + _PADDING
        for start in range(0, len(card.vertices), columns):
            rows = [(vertex, self._lines(vertex)) for vertex in card.vertices[start : start + columns]]
            height = _LINE * max(len(lines) for _, lines in rows) + _PADDING
            parts += [self._row(*row, column * _WIDTH, y, height) for column, row in enumerate(rows)]
            y += height
        frame = f'<rect class="card" width="{_WIDTH * columns}" height="{y + 2}" rx="3"/>'
        return _Box(_WIDTH * columns, y + 2, frame + "\n".join(parts))

    def highlights(self) -> str:
        def rule(relation: str, colour: str) -> str:
            lit = (f"svg:has(#n{n}:hover) .{relation}{n} rect" for n in self.numbers.values())
            return f"{', '.join(lit)} {{ fill: {colour} }}\n"

        return rule("to", "#ffe9a8") + rule("of", "#e6d9f7")


def _middles(layer: list[int], layout: Layout, width: float) -> dict[int, float]:
    """As near to their wishes as the width of the picture allows."""
    sizes = [_WIDTH + _GAP if node < len(layout.cards) else _LANE for node in layer]
    low, high = min(layout.wishes.values()), max(layout.wishes.values())
    middles, edge = {}, 0.0
    for index, (node, size) in enumerate(zip(layer, sizes, strict=True)):
        share = (layout.wishes[node] - low) / (high - low) if high > low else 0.5
        wish = _WIDTH / 2 + share * (width - _WIDTH) - size / 2
        left = min(max(wish, edge), width - sum(sizes[index:]))
        middles[node], edge = round(_MARGIN + left + size / 2, 1), left + size
    return middles


def svg(graph: Graph) -> str:
    layout, painter = lay_out(graph), _Painter(graph)
    count = len(layout.cards)
    widest = max(sum(_WIDTH + _GAP if node < count else _LANE for node in layer) for layer in layout.layers)
    width = max(widest, _LEAST_COLUMNS * (_WIDTH + _GAP))
    boxes = [painter.card(card, 1 if n else width // _WIDTH) for n, card in enumerate(layout.cards)]
    key = tr(
        "Arrows lead from clause to clause; after ← stands all that a quantity uses. Results are green. "
        "Point at a row to light what it uses in yellow, and what uses it in violet."
    )
    parts, y = [], float(_MARGIN)
    for text, style, size in ((graph.title, "title", 26), (f"{graph.plan.name}. {key}", "muted", _LINE)):
        for line in _wrapped(text, width * 2 // size):
            y += size
            parts.append(_text(_MARGIN, y, line, style))
    y += _MARGIN
    x: dict[int, float] = {}
    top: dict[int, float] = {}
    bottom: dict[int, float] = {}
    for layer in layout.layers:
        x |= _middles(layer, layout, width)
        depth = max((boxes[node].height for node in layer if node < count), default=0)
        top |= dict.fromkeys(layer, y)
        bottom |= dict.fromkeys(layer, y + depth)
        y += depth + _DROP
    x[0] = _MARGIN + width / 2

    for start, *through, end in layout.arrows:
        # An arrow leaves the wide card of the inputs straight down.
        reach = boxes[0].width / 2 - _PADDING
        from_x = x[start] if start else min(max(x[[*through, end][0]], x[0] - reach), x[0] + reach)
        rivals = sorted((x[arrow[-2]], arrow) for arrow in layout.arrows if arrow[-1] == end)
        rank = [arrow for _, arrow in rivals].index([start, *through, end])
        to_x = x[end] + (rank - (len(rivals) - 1) / 2) * min(24, _WIDTH / len(rivals))
        stops = [(from_x, start), *((x[node], node) for node in through), (to_x, end)]
        path = f"M{from_x:g} {top[start] + boxes[start].height:g}"
        for (a, upper), (b, lower) in pairwise(stops):
            middle, last = bottom[upper] + _DROP / 2, top[lower] - 9
            path += f"V{bottom[upper]:g}C{a:g} {middle:g} {b:g} {middle - 9:g} {b:g} {last:g}v8"
        parts.append(f'<path class="arrow" d="{path}"/>')
    for n, box in enumerate(boxes):
        parts.append(f'<g transform="translate({x[n] - box.width / 2:g} {top[n]:g})">{box.content}</g>')
    total_width, height = width + 2 * _MARGIN, y - _DROP + _MARGIN
    tip = (
        '<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">'
    )
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{total_width:g}" height="{height:g}"'
            f' viewBox="0 0 {total_width:g} {height:g}">',
            f"<style>{_STYLE}{painter.highlights()}</style>",
            f'{tip}<path d="M0 0L8 4L0 8z" fill="#{MUTED}"/></marker>',
            '<rect width="100%" height="100%" fill="#fff"/>',
            *parts,
            "</svg>\n",
        ]
    )
