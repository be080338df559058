"""Builds a statement from lark's tree, and rejects an attribute that its kind does not take."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from lark import Token, Tree, UnexpectedInput, v_args
from lark.tree import Meta

from normtrace.language import syntax as s
from normtrace.language.attributes import AttributeBuilder
from normtrace.language.expressions import option_text
from normtrace.language.problems import Problem
from normtrace.model.diagnostics import Span
from normtrace.model.formulas import Formula, Refuse, Root
from normtrace.model.i18n import Text, tr

_REPEATABLE = ("clamps", "applies", "cautions", "departures", "samples", "written", "spelled", "only")


@v_args(meta=True)
class StatementBuilder(AttributeBuilder):
    """Each method is named for its rule of the grammar."""

    def __init__(
        self, block: str, file: str, first_line: int, parse: Callable[[str, str], Tree[Token]]
    ) -> None:
        super().__init__(block, file, first_line)
        self._parse = parse

    def statement(self, meta: Meta, parts: list[Any]) -> s.Statement:
        statement: s.Statement = parts[2]
        attributes: dict[str, Any] = {"replaces": bool(parts[1])}
        for field, value, place in parts[3:]:
            keyword = self._text_of(place).split()[0]
            if not hasattr(statement, field) or (field, statement.kind) == ("label", "about"):
                message = tr("'{word}' has no meaning in '{kind}'", word=keyword, kind=statement.kind)
                raise Problem(message, self.span(place))
            if field in _REPEATABLE:
                value = (*attributes.get(field, ()), value)
            elif field in attributes:
                raise Problem(tr("'{word}' is given twice", word=keyword), self.span(place))
            attributes[field] = value
        return replace(statement, at=self.span(meta), cites=self.words(parts[0]), **attributes)

    # Heads

    def _head(self, kind: str, meta: Meta, name: Token | None = None) -> dict[str, Any]:
        at = self.span(meta)
        return {"kind": str(kind), "at": at, "name": self.word(name) if name else s.Word("", at)}

    def _maybe(self, token: Token | None) -> s.Word | None:
        return self.word(token) if token else None

    def _defined(self, kind: str, meta: Meta, name: Token, body: Any) -> dict[str, Any]:
        head = self._head(kind, meta, name)
        if isinstance(body, Formula):
            return head | {"branches": (s.Branch(self.span(meta), (), body, None),)}
        if isinstance(body, s.Series):
            return head | {"series": body}
        ordered, branches = body
        return head | {"ordered": ordered, "branches": branches, "has_bars": True}

    def module(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Header(**self._head("module", meta, parts[0]), amends=self._maybe(parts[-1]))

    def use(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Use(**self._head("use", meta, parts[1]), target=self.word(parts[0]))

    def topic(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Topic(**self._head("topic", meta))

    def choice(self, meta: Meta, parts: list[Any]) -> s.Statement:
        head = self._head("choice", meta, parts[1])
        return s.ChoiceStatement(**head, ordered=bool(parts[0]), options=tuple(parts[2:]))

    def input(self, meta: Meta, parts: list[Any]) -> s.Statement:
        head = self._head("input", meta, parts[0])
        return s.InputStatement(**head, type=self._maybe(parts[1]), bounds=parts[2] or ())

    def rule(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.RuleStatement(**self._defined("rule", meta, parts[0], parts[2]), type=self._maybe(parts[1]))

    def supply(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Supply(**self._defined("supply", meta, parts[0], parts[1]))

    def check(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Check(**self._defined("check", meta, parts[-2], parts[-1]), side=len(parts) > 2)

    def limit(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.GuardStatement(**self._head(parts[0], meta, parts[1]), condition=parts[2])

    def note(self, meta: Meta, parts: list[Any]) -> s.Statement:
        head = self._head("note", meta, parts[0])
        return s.NoteStatement(**head, target=self.word(parts[1]), value=parts[2])

    def about(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.About(**self._head("about", meta), target=self.word(parts[0]))

    def table(self, meta: Meta, parts: list[Any]) -> s.Statement:
        name, unit, scale, row_axes, column_axes, *rows = parts
        entries = tuple(map(self._table_row, rows))
        table = s.TableSyntax(self._maybe(scale), row_axes or (), column_axes or (), entries)
        return s.TableStatement(**self._head("table", meta, name), type=self._maybe(unit), table=table)

    def listing(self, meta: Meta, parts: list[Any]) -> s.Statement:
        head = self._head("list", meta, parts[0])
        return s.ListStatement(**head, columns=tuple(parts[1:-1]), rows=parts[-1] or ())

    def claim(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.ClaimStatement(**self._head("claim", meta, parts[0]), subject=parts[1], relation=parts[2])

    def declaration(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Declaration(**self._head(parts[0], meta))

    def erratum(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Erratum(**self._head("erratum", meta))

    def asks(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Asks(**self._head("asks", meta), names=tuple(map(self.word, filter(None, parts))))

    def drawing(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Drawing(**self._head("drawing", meta), shapes=tuple(parts))

    def new_branch(self, meta: Meta, parts: list[Any]) -> s.Statement:
        head = self._head("replace", meta, parts[0])
        return s.NewBranch(**head, branch=next(iter(self.words(parts[1])), None), formula=parts[2])

    def new_cells(self, meta: Meta, parts: list[Any]) -> s.Statement:
        name, row_axes, column_axes, *rows = parts
        table = s.TableSyntax(None, row_axes or (), column_axes or (), tuple(map(self._table_row, rows)))
        return s.NewCells(**self._head("replace", meta, name), table=table)

    def new_default(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.NewDefault(**self._head("replace", meta, parts[0]), value=parts[1])

    def repeal(self, meta: Meta, parts: list[Any]) -> s.Statement:
        head, part = self._head("repeal", meta, parts[1]), parts[0].removeprefix("repeal").strip()
        return s.Repeal(**head, part=part, branch=next(iter(self.words(parts[2])), None))

    # Parts of heads

    def _all(self, meta: Meta, parts: list[Any]) -> tuple[Any, ...]:
        return tuple(parts)

    bounds = list_rows = list_row = row_axes = column_axes = _all

    def option(self, meta: Meta, parts: list[Any]) -> tuple[s.Word, Text]:
        word = s.Word(option_text(parts[0]), self.span(parts[0]))
        if not word.text or word.text != word.text.strip() or re.search(r"[|#]|, ", word.text):
            raise Problem(
                tr("an option cannot be empty, end in a space, or hold |, # or a comma and a space"), word.at
            )
        return word, parts[1].value if parts[1] else Text()

    def bound(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return str(parts[0]), parts[1]

    def field(self, meta: Meta, parts: list[Any]) -> s.ColumnSyntax:
        name, type_, *bounds, label = parts
        return s.ColumnSyntax(
            self.word(name), self._maybe(type_), tuple(bounds), label.value if label else Text()
        )

    def shape(self, meta: Meta, parts: list[Any]) -> s.ShapeSyntax:
        return s.ShapeSyntax(self.word(parts[0]), tuple(parts[1:-1]), parts[-1])

    def solves(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return "solves", self.name_of(parts[0])

    def follows(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return "follows", parts[0]

    def trend(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return str(parts[0]), self.name_of(parts[1])

    def value(self, meta: Meta, parts: list[Any]) -> Formula:
        return Formula(parts[0], tuple(clamp.value for clamp in parts[1:]))

    def root(self, meta: Meta, parts: list[Any]) -> Root:
        return Root(parts[0], parts[1], parts[2], parts[3], parts[4].value if parts[4] else Text())

    def refusal(self, meta: Meta, parts: list[Any]) -> Refuse:
        return Refuse(parts[0].value)

    def series(self, meta: Meta, parts: list[Any]) -> s.Series:
        *options, condition, reason = parts
        return s.Series(tuple(options), condition, reason.value if reason else Text())

    def branches(self, meta: Meta, parts: list[Any]) -> tuple[bool, tuple[s.Branch, ...]]:
        return bool(parts[0]), tuple(parts[1:])

    def branch(self, meta: Meta, parts: list[Any]) -> s.Branch:
        when = parts[2].value if parts[2].field == "when" else None
        return s.Branch(self.span(meta), self.words(parts[0]), parts[1], when)

    def axis(self, meta: Meta, parts: list[Any]) -> s.AxisSyntax:
        return s.AxisSyntax(self.word(parts[0]), self._maybe(parts[1]), bool(parts[2]))

    def _table_row(self, row: Token) -> tuple[s.TableEntry, ...]:
        start, entries = self.span(row), []
        column = start.column + 1
        for piece in row.rstrip()[1:].removesuffix("|").split("|"):
            first = column + len(piece) - len(piece.lstrip()) if piece.strip() else column
            at = start._replace(column=first, end_column=first + len(piece.strip()))
            entries.append(self._table_entry(piece.strip(), at))
            column += len(piece) + 1
        return tuple(entries)

    def _table_entry(self, text: str, at: Span) -> s.TableEntry:
        if not text:
            return s.TableEntry(at, ())
        try:
            parts: list[Any] = self._parse(text, "entry").children
        except UnexpectedInput:
            raise Problem(tr("not a number, an option or a band such as > 300 <= 500"), at) from None
        words = tuple(option_text(part) for part in parts[:-1] if isinstance(part, Token))
        edges = tuple(tuple(map(str, p.children)) for p in parts[:-1] if isinstance(p, Tree))
        mark, printed = parts[-1].children if parts[-1] else ("", "")
        pairs = tuple((edge[0], edge[1]) for edge in edges)
        return s.TableEntry(at, words, pairs, str(mark), option_text(printed or ""))
