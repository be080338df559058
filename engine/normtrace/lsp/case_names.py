"""Finds where a case file names the quantities of its calculation."""

import re
from collections.abc import Iterator
from contextlib import suppress

from normtrace.compiler.module import Module
from normtrace.files.yaml_tree import Node, parse_yaml
from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.lsp.project import Project
from normtrace.model.diagnostics import Span
from normtrace.model.letters import plain

_IN_KEYS = ("given", "expect", "printed", "gaps", "table.columns", "table.reversed.given")
_IN_VALUES = ("find", "confirmed", "warns", "refused_by", "table.reversed.flip")


def names_in_case(project: Project, text: str) -> Iterator[tuple[Module, str, Span]]:
    """A name typed as a symbol, or in Cyrillic letters, is given as the rules spell it."""
    root, lines = parse_yaml(text, ""), text.split("\n")
    listed = _part(root, "calculations").value or _part(root, "calculation").value
    parts = listed if isinstance(listed, list) else [root]
    names = [
        part.value if isinstance(part.value, str) else _part(part, "calculation").value for part in parts
    ]
    holders = list(zip(parts, names, strict=True))
    # A name that unlike calculations share may mean another quantity in each.
    if isinstance(listed, list) and names and all(name == names[0] for name in names):
        holders.append((root, names[0]))
    for holder, name in holders:
        if isinstance(name, str) and project.folder.has_module(plain(name)):
            yield from _names_of(project, plain(name), holder, lines)


def _names_of(
    project: Project, name: str, root: Node, lines: list[str]
) -> Iterator[tuple[Module, str, Span]]:
    # An amendment may add the name.
    amended = project.module(name).needed
    patches = filter(None, map(project.patch, project.folder.modules()))
    modules = [project.module(n) for n in (name, *(p.name for p in patches if p.target in amended))]
    places = [node.key_at for key in _IN_KEYS for node in _entries(_part(root, key)).values()]
    for node in (_part(root, key) for key in _IN_VALUES):
        places += [item.at for item in node.value] if isinstance(node.value, list) else [node.at]
    for typed, at in (word for place in places if place for word in _words(place, lines)):
        if not typed.isascii():
            with suppress(Unreadable):
                typed = quantity_named(project.plan(name), typed).id
        yield from ((module, typed, at) for module in modules)


def _entries(node: Node) -> dict[str, Node]:
    return node.value if isinstance(node.value, dict) else {}


def _part(node: Node, path: str) -> Node:
    for key in path.split("."):
        node = _entries(node).get(key, Node(""))
    return node


def _words(at: Span, lines: list[str]) -> Iterator[tuple[str, Span]]:
    """One key or value may list several names."""
    for number, line in enumerate(lines[at.line - 1 : at.end_line], at.line):
        # The YAML reader counts a tab of the indent as two columns.
        shift = 1 + line[: len(line) - len(line.lstrip())].count("\t")
        start = at.column - shift if number == at.line else 0
        end = at.end_column - shift if number == at.end_line else len(line)
        for word in re.compile(r"""[^\s,"'][^\s,"]*""").finditer(line, start, end):
            text = (
                word[0].removesuffix("'") if line[start : start + 1] == "'" and word.end() == end else word[0]
            )
            yield text, Span("", number, word.start() + 1, number, word.start() + len(text) + 1)
