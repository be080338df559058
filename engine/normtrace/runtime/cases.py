"""Reads a case from a file or a mapping."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import count
from pathlib import Path

from normtrace.files.text import read_text
from normtrace.files.yaml_tree import Node, parse_yaml, too_deep, too_many
from normtrace.inputs.numbers import decimal_mark
from normtrace.inputs.table_key import read_table_key
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span, did_you_mean
from normtrace.model.i18n import Text, tr
from normtrace.model.letters import latin_by_look, plain
from normtrace.model.limits import (
    MOST_CALCULATIONS,
    MOST_CASE_BYTES,
    MOST_COLUMNS,
    MOST_CONSTANT_BITS,
    MOST_YAML_DEPTH,
    MOST_YAML_VALUES,
)
from normtrace.runtime.case_lists import split_lists
from normtrace.version import FORMATS

CaseSource = str | os.PathLike[str] | Mapping[str, object] | Case

# Text for a report, besides the title.
REPORT_KEYS = ("object", "author", "checker", "inspector", "code", "organisation", "stage")
ABOUT = (*REPORT_KEYS, "source", "tolerance", "verdict", "refuse", "refused_by")
EDITION = ("date", "edition")
_KEYS = (
    "format",
    "title",
    "calculation",
    "calculations",
    "given",
    "confirmed",
    "find",
    "expect",
    "printed",
    "gaps",
    "warns",
    "table",
    "annexes",
    *EDITION,
    *ABOUT,
)


def read_case(source: CaseSource) -> Case:
    if isinstance(source, Case):
        return source
    if isinstance(source, Mapping):
        return _plain_case(source) or _CaseReader("", ()).case(_as_node(source, 0, count()))
    return parse_case(read_text(Path(source), MOST_CASE_BYTES), os.fspath(source))


def _plain_case(source: Mapping[str, object]) -> Case | None:
    """A short cut for programs that run many cases: a name, and values as texts with no comma."""
    name, given = source.get("calculation"), source.get("given")
    if len(source) != 2 or type(name) is not str or type(given) is not dict or len(given) > MOST_COLUMNS:
        return None
    try:
        if "," in "".join([*given, *given.values()]):
            return None
    except TypeError:
        return None
    new = tuple.__new__
    return Case(
        Entry(plain(name)), {key: new(Entry, (text, None, None, None)) for key, text in given.items()}
    )


def parse_case(text: str, file: str) -> Case:
    return _CaseReader(file, tuple(text.split("\n"))).case(parse_yaml(text, file))


def amended(case: Case, settings: Iterable[str] = (), find: Iterable[str] = ()) -> Case:
    """The case with `NAME=VALUE` settings laid over it, and other results to find."""
    given: dict[str, Entry] = {}
    for setting in settings:
        name, equals, value = map(plain, setting.partition("="))
        at = Span(f"--set {setting}")
        if not equals:
            raise Refusal("invalid_input", Diagnostic(tr("expected NAME=VALUE"), at))
        if name in given:
            raise Refusal("invalid_input", Diagnostic(tr("{name} is given twice", name=name), at))
        given[name] = Entry(value, at, at)
    wanted = tuple(Entry(plain(name), Span(f"--find {name}")) for name in find)
    replaced = set(map(latin_by_look, given))
    kept = {n: entry for n, entry in case.given.items() if n in given or latin_by_look(n) not in replaced}
    # A setting is shared, so it takes the place of what each calculation gives for itself.
    parts = tuple(
        part._replace(
            given={n: entry for n, entry in part.given.items() if latin_by_look(n) not in replaced},
            find=() if wanted else part.find,
        )
        for part in case.parts
    )
    return case._replace(given=kept | given, find=wanted or case.find, parts=parts)


def _as_node(value: object, depth: int, counter: Iterator[int]) -> Node:
    """A mapping may hold itself, or one list many times over, so it has the limits of a file."""
    if depth > MOST_YAML_DEPTH or next(counter) > MOST_YAML_VALUES:
        raise Refusal("too_large", too_deep() if depth > MOST_YAML_DEPTH else too_many())
    if isinstance(value, str):
        return Node(value)
    if isinstance(value, Mapping):
        return Node({str(key): _as_node(item, depth + 1, counter) for key, item in value.items()})
    if isinstance(value, list | tuple):
        return Node([_as_node(item, depth + 1, counter) for item in value])
    if isinstance(value, int) and value.bit_length() > MOST_CONSTANT_BITS:
        raise Refusal("too_large", tr("the number is too long or too large"))
    return Node("" if value is None else str(value).lower() if isinstance(value, bool) else str(value))


class _CaseReader:
    def __init__(self, file: str, lines: tuple[str, ...]) -> None:
        self.file = file
        self.lines = lines

    def _refusal(self, message: str, at: Span | None, kind: RefusalKind = "bad_file") -> Refusal:
        return Refusal(kind, Diagnostic(message, at).quoting(self.lines))

    def case(self, root: Node, is_part: bool = False) -> Case:
        fields = self._mapping(root)
        for key, node in fields.items():
            if key not in _KEYS:
                message = tr("unknown key {name}", name=key) + did_you_mean(key, _KEYS)
                raise self._refusal(message, node.key_at, "unknown_name")
        if "format" in fields and self._entry(fields["format"]).text not in FORMATS:
            raise self._refusal(tr("this format needs a later normtrace"), fields["format"].at)
        if "calculation" in fields and "calculations" in fields:
            raise self._refusal(
                tr("give calculation or calculations, not both"), fields["calculations"].key_at
            )
        named = fields.get("calculation") or fields.get("calculations")
        if named is None:
            message = tr("the case names no calculation; `normtrace list` shows them")
            raise self._refusal(message, root.at if is_part else Span(self.file) if self.file else None)
        several = not is_part and ("calculations" in fields or isinstance(named.value, list))
        calculation = Entry("", named.key_at) if several else self._entry(named)
        given, lists = split_lists(self._mapping(fields.get("given")), self.lines)
        return Case(
            calculation._replace(text=plain(calculation.text)),
            self._values(Node(given)),
            self._list(fields.get("find")),
            self.file,
            self.lines,
            {
                key: self._entry(node.as_prose() if key in REPORT_KEYS else node)
                for key, node in fields.items()
                if key in ABOUT + EDITION
            },
            self._values(fields.get("expect")),
            self._values(fields.get("printed")),
            {
                name.strip(): self._text(node)
                for names, node in self._mapping(fields.get("gaps")).items()
                for name in names.split(",")
            },
            self._list(fields.get("warns")),
            self._list(fields.get("confirmed")),
            self._text(fields["title"]) if "title" in fields else Text(),
            read_table_key(fields.get("table"), self.lines),
            annexes=self._list(fields.get("annexes")),
            lists=lists,
            parts=self._parts(named) if several else (),
        )

    def _parts(self, node: Node) -> tuple[Case, ...]:
        if not isinstance(node.value, list) or not node.value:
            message = tr("list the calculations, each after a dash, as in - calculation: NAME")
            raise self._refusal(message, node.key_at)
        if len(node.value) > MOST_CALCULATIONS:
            message = tr("a case may list at most {n} calculations", n=MOST_CALCULATIONS)
            raise self._refusal(message, node.key_at, "too_large")
        items = (Node({"calculation": item}) if isinstance(item.value, str) else item for item in node.value)
        return tuple(self.case(item, True) for item in items)

    def _mapping(self, node: Node | None) -> dict[str, Node]:
        if node is None or node.value == "":
            return {}
        if not isinstance(node.value, dict):
            raise self._refusal(tr("expected lines of the form name: value"), node.at)
        return node.value

    def _entry(self, node: Node) -> Entry:
        if not isinstance(node.value, str):
            raise self._refusal(tr("expected a single value"), node.at, "invalid_input")
        return Entry(node.value, node.at, node.key_at)

    def _entries(self, node: Node | None) -> dict[str, Entry]:
        return {name: self._entry(item) for name, item in self._mapping(node).items()}

    def _values(self, node: Node | None) -> dict[str, Entry]:
        if node is None:
            return {}
        entries = self._entries(node)
        texts = [entry.text for entry in entries.values()]
        mark = decimal_mark(texts) if "," in "".join(texts) else None
        return {name: entry._replace(decimal=mark) for name, entry in entries.items()} if mark else entries

    def _list(self, node: Node | None) -> tuple[Entry, ...]:
        if node is None or node.value == "":
            return ()
        entries = map(self._entry, node.value if isinstance(node.value, list) else [node])
        return tuple(Entry(plain(name), entry.at) for entry in entries for name in entry.text.split(","))

    def _text(self, node: Node) -> Text:
        if isinstance(node.value, str):
            return Text(str(node.as_prose().value))
        entries = {key: self._entry(item.as_prose()) for key, item in self._mapping(node).items()}
        return Text(*(entries[key].text if key in entries else "" for key in ("en", "ru")))
