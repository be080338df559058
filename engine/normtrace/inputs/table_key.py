"""Reads the `table` key of a case. Its headings are matched later, against the table."""

from collections.abc import Sequence

from normtrace.files.yaml_tree import Node
from normtrace.inputs.numbers import decimal_mark
from normtrace.model.case import Entry, Join, TableKey
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.letters import plain

_KEYS = ("columns", "sheet", "where", "label", "join", "reversed", "decimal")
_MARKS = {"comma": ",", "point": "."}


def read_table_key(node: Node | None, lines: Sequence[str]) -> TableKey:
    return TableKey() if node is None else _KeyReader(lines).table(node)


class _KeyReader:
    def __init__(self, lines: Sequence[str]) -> None:
        self._lines = lines

    def _refusal(self, message: str, at: Span | None, kind: RefusalKind = "bad_file") -> Refusal:
        return Refusal(kind, Diagnostic(message, at).quoting(self._lines))

    def table(self, node: Node) -> TableKey:
        fields = self._mapping(node, _KEYS)
        turned = self._mapping(fields.get("reversed"), ("flip", "given"))
        flip = self._list(turned.get("flip"))
        if turned and not flip:
            message = tr("`reversed` needs `flip`: the inputs that change sign, the deciding one first")
            raise self._refusal(message, fields["reversed"].key_at)
        given = self._entries(turned.get("given"))
        mark = decimal_mark(entry.text for entry in given.values())
        where = {name: self._values(item) for name, item in self._mapping(fields.get("where")).items()}
        return TableKey(
            self._entries(fields.get("columns")),
            self._list(fields.get("sheet")),
            where,
            self._list(fields.get("label")),
            tuple(map(self._join, _items(fields.get("join")))),
            flip,
            {name: entry._replace(decimal=mark) for name, entry in given.items()},
            self._decimal(fields["decimal"]) if "decimal" in fields else None,
        )

    def _join(self, node: Node) -> Join:
        fields = self._mapping(node, ("sheet", "file", "match"))
        match = self._entries(fields.get("match"))
        sheet, file = (self._entry(fields[key]) if key in fields else None for key in ("sheet", "file"))
        if not match or not (sheet or file):
            raise self._refusal(tr("a join needs `match`, and `sheet` or `file`"), node.at)
        return Join(match, sheet, file)

    def _decimal(self, node: Node) -> str:
        if (text := self._entry(node).text) not in _MARKS:
            message = tr("{text} is not one of {options}", text=text, options=", ".join(_MARKS))
            raise self._refusal(message, node.at, "invalid_input")
        return _MARKS[text]

    def _mapping(self, node: Node | None, keys: Sequence[str] = ()) -> dict[str, Node]:
        if node is None or node.value == "":
            return {}
        if not isinstance(node.value, dict):
            raise self._refusal(tr("expected lines of the form name: value"), node.at)
        for key, item in node.value.items():
            if keys and key not in keys:
                message = tr("unknown key {name}", name=key) + did_you_mean(key, keys)
                raise self._refusal(message, item.key_at, "unknown_name")
        return node.value

    def _entry(self, node: Node) -> Entry:
        if not isinstance(node.value, str):
            raise self._refusal(tr("expected a single value"), node.at, "invalid_input")
        return Entry(plain(node.value), node.at, node.key_at)

    def _entries(self, node: Node | None) -> dict[str, Entry]:
        return {name: self._entry(item) for name, item in self._mapping(node).items()}

    def _list(self, node: Node | None) -> tuple[Entry, ...]:
        return tuple(map(self._entry, _items(node)))

    def _values(self, node: Node) -> tuple[Entry, ...]:
        """Of one column of `where`. No value stands for a blank cell."""
        entries = self._list(node) or (Entry("", node.at),)
        return tuple(entry._replace(key_at=node.key_at) for entry in entries)


def _items(node: Node | None) -> list[Node]:
    if node is None or node.value == "":
        return []
    return node.value if isinstance(node.value, list) else [node]
