"""The graph for other programs: DOT, Mermaid and JSON."""

import json
import re
import textwrap

from normtrace.analysis.graphs import Graph, Group, Vertex
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites, standing_name
from normtrace.report.prose import printable
from normtrace.report.terminal.results import value_of
from normtrace.runtime.trace_json import value_json


def group_title(group: Group, graph: Graph) -> str:
    if group.is_input:
        return tr("Input data")
    plan = graph.plan
    clause = (
        describe_cites([group.clause], plan.documents, plan.document) if group.clause else tr("mechanics")
    )
    return printable(" · ".join([clause[0].upper() + clause[1:], *map(str, group.instance)]))


def _lines(vertex: Vertex) -> list[str]:
    name = vertex.quantity.id + (f" = {value_of(vertex.step)}" if vertex.step else "")
    standing = [f"[{standing_name(vertex.standing)}]"] if vertex.standing else []
    return [name, *textwrap.wrap(printable(vertex.quantity.label), 32), *standing]


def dot(graph: Graph) -> str:
    def quoted(*lines: str) -> str:
        return '"' + "\\n".join(re.sub(r'["\\]', r"\\\g<0>", line) for line in lines) + '"'

    lines = [
        f"digraph {quoted(graph.plan.name)} {{",
        "  rankdir=LR;",
        '  node [shape=box, fontname="sans-serif"];',
    ]
    for number, (group, vertices) in enumerate(graph.groups.items()):
        lines += [f"  subgraph cluster_{number} {{", f"    label={quoted(group_title(group, graph))};"]
        for vertex in vertices:
            style = ", penwidth=2" * vertex.is_result + ", style=rounded" * group.is_input
            lines.append(f"    {quoted(vertex.quantity.id)} [label={quoted(*_lines(vertex))}{style}];")
        lines.append("  }")
    return "\n".join([*lines, *(f"  {quoted(a)} -> {quoted(b)};" for a, b in graph.edges), "}", ""])


def mermaid(graph: Graph) -> str:
    def quoted(*lines: str) -> str:
        return '"' + "<br>".join(re.sub('["#&<>`]', lambda m: f"#{ord(m[0])};", line) for line in lines) + '"'

    ids = {name: f"n{number}" for number, name in enumerate(graph.vertices)}
    lines = ["flowchart LR"]
    for number, (group, vertices) in enumerate(graph.groups.items()):
        lines.append(f"  subgraph g{number}[{quoted(group_title(group, graph))}]")
        for vertex in vertices:
            left, right = ("([", "])") if group.is_input else ("[[", "]]") if vertex.is_result else ("[", "]")
            lines.append(f"    {ids[vertex.quantity.id]}{left}{quoted(*_lines(vertex))}{right}")
        lines.append("  end")
    return "\n".join([*lines, *(f"  {ids[a]} --> {ids[b]}" for a, b in graph.edges), ""])


def as_json(graph: Graph) -> str:
    numbers = {group: number for number, group in enumerate(graph.groups)}
    content = {
        "calculation": graph.plan.name,
        "groups": [{"title": group_title(group, graph), "clause": group.clause or None} for group in numbers],
        "nodes": [
            {
                "id": name,
                "label": str(vertex.quantity.label),
                "role": "input" if vertex.group.is_input else vertex.quantity.role,
                "group": numbers[vertex.group],
                "cites": vertex.cites,
                "standing": vertex.standing or None,
                "result": vertex.is_result,
                **(value_json(vertex.step.value, vertex.quantity.type) if vertex.step else {}),
            }
            for name, vertex in graph.vertices.items()
        ],
        "edges": [{"from": used, "to": user} for used, user in graph.edges],
    }
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"
