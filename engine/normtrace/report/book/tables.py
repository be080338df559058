"""The table of a rule, laid out as it is printed."""

import re
from collections.abc import Callable
from itertools import groupby

from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity
from normtrace.model.tables import Axis, Cell, Key, Table
from normtrace.report.book.markup import Content, Html, between, el, html
from normtrace.report.maths.mathml import inline_html
from normtrace.report.maths.tree import local_digits, number
from normtrace.report.maths.typeset import Typesetter, option_label
from normtrace.report.maths.units import unit_text


def _figures(text: str) -> str:
    """A number or a band. A line may break only between the two edges of a band."""
    edges = re.sub(r" (?=[<>])", ";\n", local_digits(text)).replace(" ", "\u00a0").replace("\n", " ")
    return edges.replace("<=", "≤").replace(">=", "≥").replace("-", "−").replace("inf", "∞")


def _runs(lines: list[tuple[Key, ...]], level: int) -> dict[int, int]:
    """Where each key starts, and how many lines it spans."""
    runs = (list(run) for _, run in groupby(range(len(lines)), lambda n: lines[n][: level + 1]))
    return {run[0]: len(run) for run in runs}


def table_html(
    table: Table, quantity: Quantity, typesetter: Typesetter, named: Callable[[str], Content]
) -> Html:
    def axis_name(axis: Axis) -> Html:
        unit = unit_text(axis.unit.text) if axis.unit else ""
        return between(", ", [named(getattr(axis.operand, "id", "")), unit])

    def key(found: Key, axis: Axis, **span: int) -> Html:
        options = (option_label(typesetter.choice_of(axis.operand), position) for position in found.options)
        spans = {name: size for name, size in span.items() if size > 1}
        return el("th", ", ".join(options) or _figures(found.text), **spans)

    def value(cell: Cell) -> Html:
        text = "—" if cell.value is None else _figures(cell.text)
        if cell.value is not None and not quantity.type.numeric:
            text = option_label(quantity.type.choice, int(cell.value))
        printed = cell.printed_text and el("s", _figures(cell.printed_text), title=tr("as printed"))
        return el(
            "td.warn" if cell.marks else "td",
            between(" ", [printed, text]),
            el("sup", ", ".join(cell.marks)) if cell.marks else "",
        )

    split, width = table.row_axes, table.width
    rows = [table.cells[start : start + width] for start in range(0, len(table.cells), width)]
    tops, sides = [cell.keys[split:] for cell in rows[0]], [row[0].keys[:split] for row in rows]
    unit = unit_text(quantity.type.unit.text)
    scale = table.scale and Html(inline_html(number(table.scale)))
    subject = between(", ", [named(quantity.id), between(" ", [scale, unit])])

    head: list[list[Html]] = []
    for level, axis in enumerate(table.axes[split:]):
        head.append([el("th.axis", axis_name(axis), colspan=width)])
        head.append([key(tops[n][level], axis, colspan=size) for n, size in _runs(tops, level).items()])
    caption = el("caption", subject) if head else None
    head = head or [[el("th.axis", subject)]]
    head[0][:0] = [el("th.axis", axis_name(axis), rowspan=len(head)) for axis in table.axes[:split]]
    spans = [_runs(sides, level) for level in range(split)]
    body = (
        [
            *(key(sides[n][i], table.axes[i], rowspan=spans[i][n]) for i in range(split) if n in spans[i]),
            *map(value, row),
        ]
        for n, row in enumerate(rows)
    )
    linear = [named(getattr(axis.operand, "id", "")) for axis in table.axes if axis.linear]
    return html(
        el("div.scroll", el("table.grid", caption, (el("tr", cells) for cells in (*head, *body)))),
        el("p.aside", tr("Linear interpolation in"), " ", between("; ", linear)) if linear else None,
    )
