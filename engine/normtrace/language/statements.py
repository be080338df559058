"""Builds a statement from lark's tree, and rejects an attribute that its kind does not take."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from lark import Token, Tree, UnexpectedInput, v_args
from lark.tree import Meta

from normtrace.language import syntax as s
from normtrace.language.expressions import ExpressionBuilder, unquote
from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Option
from normtrace.model.formulas import Clamp, Formula, Refuse, Root
from normtrace.model.i18n import Text, tr
from normtrace.model.rules import Applicability
from normtrace.model.sources import Caution, Departure

_REPEATABLE = ("clamps", "applies", "cautions", "departures", "samples")


class _Attribute(NamedTuple):
    field: str
    value: Any
    meta: Meta


@v_args(meta=True)
class StatementBuilder(ExpressionBuilder):
    """Each method is named for its rule of the grammar."""

    def __init__(
        self, block: str, file: str, first_line: int, parse: Callable[[str, str], Tree[Token]]
    ) -> None:
        super().__init__(file, first_line)
        self._block = block
        self._parse = parse

    def _text_of(self, meta: Meta) -> str:
        lines = self._block[meta.start_pos : meta.end_pos].split("\n")
        return " ".join(" ".join(line.partition(" #")[0] for line in lines).split())

    def statement(self, meta: Meta, parts: list[Any]) -> s.Statement:
        statement: s.Statement = parts[1]
        attributes: dict[str, Any] = {}
        for field, value, place in parts[2:]:
            keyword = self._text_of(place).split()[0]
            if not hasattr(statement, field) or (field, statement.kind) == ("label", "about"):
                message = tr("'{word}' has no meaning in '{kind}'", word=keyword, kind=statement.kind)
                raise s.Problem(message, self.span(place))
            if field in _REPEATABLE:
                value = (*attributes.get(field, ()), value)
            elif field in attributes:
                raise s.Problem(tr("'{word}' is given twice", word=keyword), self.span(place))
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
        ordered, branches = body
        return head | {"ordered": ordered, "branches": branches, "has_bars": True}

    def module(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Header(**self._head("module", meta, parts[0]))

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

    def drawing(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return s.Drawing(**self._head("drawing", meta), shapes=tuple(parts))

    # Parts of heads

    def _all(self, meta: Meta, parts: list[Any]) -> tuple[Any, ...]:
        return tuple(parts)

    bounds = list_rows = list_row = row_axes = column_axes = _all

    def option(self, meta: Meta, parts: list[Any]) -> tuple[s.Word, Text]:
        return self.word(parts[0]), parts[1].value if parts[1] else Text()

    def bound(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return str(parts[0]), parts[1]

    def field(self, meta: Meta, parts: list[Any]) -> s.ColumnSyntax:
        return s.ColumnSyntax(self.word(parts[0]), self._maybe(parts[1]))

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
            raise s.Problem(tr("not a number, an option or a band such as > 300 <= 500"), at) from None
        words = tuple(str(part) for part in parts[:-1] if isinstance(part, Token))
        edges = tuple(tuple(map(str, p.children)) for p in parts[:-1] if isinstance(p, Tree))
        mark, printed = parts[-1].children if parts[-1] else ("", "")
        pairs = tuple((edge[0], edge[1]) for edge in edges)
        return s.TableEntry(at, words, pairs, str(mark), str(printed or ""))

    # Attributes

    def text(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("label", Text(unquote(parts[0]), unquote(parts[1] or '""')), meta)

    def russian_text(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("label", Text("", unquote(parts[0])), meta)

    def symbol(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("symbol", unquote(parts[0]), meta)

    def handed_over(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("handed_over", unquote(parts[0]), meta)

    def when(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("when", parts[0], meta)

    def default(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("default", parts[0], meta)

    def within(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("within", parts[0], meta)

    def otherwise(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("otherwise", True, meta)

    def optional(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("optional", True, meta)

    def clamp(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("clamps", Clamp(parts[0].value, parts[1]), meta)

    def applies(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("applies", Applicability(parts[-2], parts[-1].value, len(parts) > 2), meta)

    def usual(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("usual", tuple(parts), meta)

    def if_not(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("if_not", parts[0].value, meta)

    def caution(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("cautions", Caution(parts[0], parts[1].value), meta)

    def results(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("results", tuple(map(self.word, parts)), meta)

    def triggers(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("triggers", tuple(map(self.word, parts)), meta)

    def after(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("after", tuple(map(self.word, parts)), meta)

    def over(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("over", self.word(parts[0]), meta)

    def sample(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("samples", (self.word(parts[0]), parts[1], parts[2]), meta)

    def bindings(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("bindings", tuple(parts), meta)

    def binding(self, meta: Meta, parts: list[Any]) -> s.Binding:
        return s.Binding(self.word(parts[0]), parts[1] or self.name_of(parts[0]))

    def exports(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("exports", tuple(parts), meta)

    def export(self, meta: Meta, parts: list[Any]) -> s.Export:
        name, alias, symbol = parts
        return s.Export(self.word(name), self.word(alias or name), unquote(symbol or '""'))

    # Departures

    def _keyword(self, meta: Meta, parts: list[Any]) -> str:
        return str(parts[0])

    standing = certainty = _keyword

    def adopted(self, meta: Meta, parts: list[Any]) -> str:
        return unquote(parts[0])

    def printed(self, meta: Meta, parts: list[Any]) -> tuple[str, Formula | None]:
        if isinstance(parts[0].body, Option):
            return parts[0].body.text, None
        return self._text_of(meta).removeprefix("printed").strip(), parts[0]

    def printed_when(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return self._text_of(meta).removeprefix("printed").strip(), parts[0]

    def departure(self, meta: Meta, parts: list[Any]) -> _Attribute:
        mark, standing, certainty, trivial, evidence, printed, printed_when, adopted, because = parts
        formula_text, formula = printed or ("", None)
        when_text, when = printed_when or ("", None)
        departure = Departure(
            standing,
            because.value,
            self.span(meta),
            certainty=certainty or "",
            trivial=bool(trivial),
            evidence=str(evidence or ""),
            mark=str(mark or ""),
            printed_text=f"{formula_text} {when_text}".strip(),
            adopted_text=adopted or "",
            printed=formula,
            printed_when=when,
        )
        return _Attribute("departures", departure, meta)
