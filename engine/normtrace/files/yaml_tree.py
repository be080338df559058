"""YAML as text with positions. Nothing is guessed: `no` and `010` stay the words that they are."""

from typing import NamedTuple

import yaml

from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr


class Node(NamedTuple):
    value: "str | list[Node] | dict[str, Node]"
    at: Span | None = None
    key_at: Span | None = None


def parse_yaml(text: str, file: str) -> Node:
    lines = text.split("\n")

    def refusal(message: str, at: Span) -> Refusal:
        return Refusal("bad_file", Diagnostic(message, at).quoting(lines))

    def span(node: yaml.Node) -> Span:
        start, end = node.start_mark, node.end_mark
        return Span(file, start.line + 1, start.column + 1, end.line + 1, end.column + 1)

    def convert(node: yaml.Node, key_at: Span | None = None) -> Node:
        if isinstance(node, yaml.ScalarNode):
            return Node(node.value, span(node), key_at)
        if isinstance(node, yaml.SequenceNode):
            return Node([convert(item) for item in node.value], span(node), key_at)
        entries: dict[str, Node] = {}
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise refusal(tr("a key must be a plain name"), span(key))
            if key.value in entries:
                raise refusal(tr("{name} is given twice", name=key.value), span(key))
            entries[key.value] = convert(value, span(key))
        return Node(entries, span(node), key_at)

    try:
        root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        at = Span(file, mark.line + 1, mark.column + 1) if mark else Span(file)
        raise refusal(tr("not valid YAML: {cause}", cause=error.problem), at) from None
    except yaml.YAMLError as error:
        raise refusal(tr("not valid YAML: {cause}", cause=error), Span(file)) from None
    return convert(root) if root else Node("", Span(file))
