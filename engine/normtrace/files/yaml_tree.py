"""YAML as text with positions. Nothing is guessed: `no` and `010` stay the words that they are."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.i18n import tr
from normtrace.model.letters import SPACES, plain
from normtrace.model.limits import MOST_YAML_DEPTH, MOST_YAML_VALUES

_NOT_TEXT = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# YAML takes these for line ends, and an editor does not.
_BLANKS = SPACES | {0x85: " ", 0x2028: " ", 0x2029: " "}
# To YAML it is a comment; to the person who types `Wall #3` it is part of the name.
_NUMBER_SIGN = re.compile(r"[ \t]+#(?:[^\s#]| \d).*?(?=\s+#(?! ?\d)(?:\s|$)|\s*$)")


class Node(NamedTuple):
    value: "str | list[Node] | dict[str, Node]"
    at: Span | None = None
    key_at: Span | None = None
    tail: str = ""  # the rest of its line, where that reads like `#3`

    def as_prose(self) -> "Node":
        """For a title or a name, in which a number sign starts no comment."""
        return self._replace(value=f"{self.value}{self.tail}".strip(), tail="") if self.tail else self


def parse_yaml(text: str, file: str) -> Node:
    return _Reader(text if text.isascii() else text.translate(_BLANKS), file).document()


def too_deep() -> str:
    return tr("values are nested more than {n} deep", n=MOST_YAML_DEPTH)


def too_many() -> str:
    return tr("there are more than {n} values, counting those behind aliases", n=MOST_YAML_VALUES)


class _Reader:
    """Builds the tree from events, so that it can stop at a limit before the rest is parsed."""

    def __init__(self, text: str, file: str) -> None:
        self.text = re.sub(r"(?m)^[ \t]+", lambda s: s[0].replace("\t", "  "), text) if "\t" in text else text
        self.lines = self.text.split("\n")
        self.file = file
        self.count = 0
        self.anchors: dict[str, tuple[Node, int]] = {}

    def refusal(self, message: str, at: Span, kind: RefusalKind = "bad_file") -> Refusal:
        return Refusal(kind, Diagnostic(message, at).quoting(self.lines))

    def span(self, start: Any, end: Any) -> Span:
        return Span(self.file, start.line + 1, start.column + 1, end.line + 1, end.column + 1)

    def document(self) -> Node:
        if odd := _NOT_TEXT.search(self.text):
            at = Span(self.file, self.text.count("\n", 0, odd.start()) + 1)
            raise self.refusal(tr("unexpected character {character}", character=ascii(odd[0])), at)
        root = None
        try:
            events = yaml.parse(self.text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
            for event in events:
                if isinstance(event, yaml.NodeEvent):
                    node = self.node(event, events, 0)
                    if root and root.value and node.value:
                        message = tr("a second document starts here; keep one in each file")
                        raise self.refusal(message, self.span(event.start_mark, event.end_mark))
                    root = root if root and root.value else node
        except yaml.YAMLError as error:
            raise self.syntax_refusal(error) from None
        return root or Node("", Span(self.file))

    def node(self, event: Any, events: Iterator[Any], depth: int) -> Node:
        at, before = self.span(event.start_mark, event.end_mark), self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal(tr("unknown name {name}", name=f"*{event.anchor}"), at)
            node, size = self.anchors[event.anchor]
            self.tally(size, at)
            return node
        self.tally(1, at)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, at, None, "" if event.style else self.tail(event.end_mark))
        elif depth >= MOST_YAML_DEPTH:
            raise self.refusal(too_deep(), at, "too_large")
        else:
            items = []
            while not isinstance(inner := next(events), yaml.CollectionEndEvent):
                items.append(self.node(inner, events, depth + 1))
            at = self.span(event.start_mark, inner.end_mark)
            node = Node(self.mapping(items, at) if isinstance(event, yaml.MappingStartEvent) else items, at)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def tail(self, end: Any) -> str:
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        found = _NUMBER_SIGN.match(line[:2000], end.column) if "#" in line else None
        return found[0] if found else ""

    def tally(self, values: int, at: Span) -> None:
        self.count += values
        if self.count > MOST_YAML_VALUES:
            raise self.refusal(too_many(), at, "too_large")

    def mapping(self, items: list[Node], at: Span) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key.value, str):
                raise self.refusal(tr("a key must be a plain name"), key.at or at)
            name = plain(key.value)
            if name in entries:
                raise self.refusal(tr("{name} is given twice", name=name), key.at or at)
            entries[name] = Node(value.value, value.at, key.at, value.tail)
        return entries

    def syntax_refusal(self, error: yaml.YAMLError) -> Refusal:
        """YAML often notices a slip only on the next line, so the one before is looked at too."""
        mark, lines = getattr(error, "problem_mark", None), self.lines
        message = tr("not valid YAML: {cause}", cause=getattr(error, "problem", error))
        if mark is None:
            return self.refusal(message, Span(self.file))
        if "nesting depth" in message:  # libyaml looks ahead, and may meet its own limit first
            return self.refusal(too_deep(), Span(self.file, mark.line + 1), "too_large")
        written = [(n, line.partition("#")[0]) for n, line in enumerate(lines[: mark.line + 1], 1)]
        for number, line in [(n, line) for n, line in written if line.strip()][-2:]:
            for slip, advice in (
                (r"\s*[\w.'′’]+ ?:(?=\S)", tr("put a space after the colon")),
                (r"\s*[\w.'′’]+\s*=", tr("expected lines of the form name: value")),
                (r"\s*[\w.'′’]+: +[^\s\"'{\[][^:]*:(?=\s|$)", tr("put a value that has a colon in quotes")),
            ):
                if found := re.match(slip, line):
                    return self.refusal(advice, Span(self.file, number, found.end(), number, found.end() + 1))
        at = Span(self.file, mark.line + 1, mark.column + 1)
        return self.refusal(message + tr("; check the indents, quotes and brackets up to here"), at)
