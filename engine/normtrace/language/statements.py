"""Builds a statement from lark's tree, and holds each kind to the attributes that it may have."""

from collections.abc import Callable
from typing import Any, NamedTuple

from lark import Token, Tree, UnexpectedInput, v_args
from lark.tree import Meta

from normtrace.language import syntax as s
from normtrace.language.expressions import ExpressionBuilder, unquote
from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Option
from normtrace.model.i18n import Text, tr
from normtrace.model.rules import GUARD_ROLES, Applicability, Clamp, Formula, Refuse, Root
from normtrace.model.sources import Caution, Departure

DECLARATIONS = ("manual", "external", "informative", "lost", "example", "warning")

_RULE = "label symbol when otherwise clamps applies cautions departures"
_ALLOWED = {
    "module": "label results",
    "use": "label symbol bindings exports departures",
    "topic": "label",
    "choice": "label",
    "input": "label symbol default when optional handed_over applies cautions departures usual",
    "about": "applies cautions usual",
    "rule": f"{_RULE} over usual",
    "table": f"{_RULE} usual",
    "supply": f"{_RULE} usual",
    "check": f"{_RULE} if_not",
    "note": "label when after clamps cautions departures",
    "list": "label departures",
    "claim": "label when bindings within samples",
    "erratum": "label departures",
    "drawing": "label",
    **dict.fromkeys(GUARD_ROLES, "label when triggers departures"),
    **dict.fromkeys(DECLARATIONS, "label when triggers"),
}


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
        statement.at = self.span(meta)
        statement.cites = self.words(parts[0])
        seen = set()
        for field, value, place in parts[2:]:
            keyword = self._text_of(place).split()[0]
            if field not in _ALLOWED[statement.kind].split():
                message = tr("'{word}' has no meaning in '{kind}'", word=keyword, kind=statement.kind)
                raise s.Problem(message, self.span(place))
            if isinstance(getattr(statement, field), list):
                getattr(statement, field).append(value)
            elif field in seen:
                raise s.Problem(tr("'{word}' is given twice", word=keyword), self.span(place))
            else:
                setattr(statement, field, value)
            seen.add(field)
        return statement

    # Heads

    def _head(self, kind: str, meta: Meta, name: Token | None = None, **rest: Any) -> s.Statement:
        word = self.word(name) if name else s.Word("", self.span(meta))
        return s.Statement(kind, self.span(meta), word, **rest)

    def _maybe(self, token: Token | None) -> s.Word | None:
        return self.word(token) if token else None

    def _defined(self, kind: str, meta: Meta, name: Token, body: Any) -> s.Statement:
        if isinstance(body, _Attribute):
            ordered, branches = body.value
            return self._head(kind, meta, name, ordered=ordered, branches=branches, has_bars=True)
        formula = body if isinstance(body, Formula) else Formula(body)
        return self._head(kind, meta, name, branches=(s.Branch(self.span(meta), (), formula, None),))

    def module(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("module", meta, parts[0])

    def use(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("use", meta, parts[1], target=self.word(parts[0]))

    def topic(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("topic", meta)

    def choice(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("choice", meta, parts[1], ordered=bool(parts[0]), options=tuple(parts[2:]))

    def input(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("input", meta, parts[0], type=self._maybe(parts[1]), bounds=parts[2] or ())

    def rule(self, meta: Meta, parts: list[Any]) -> s.Statement:
        statement = self._defined("rule", meta, parts[0], parts[2])
        statement.type = self._maybe(parts[1])
        return statement

    def supply(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._defined("supply", meta, parts[0], parts[1])

    def check(self, meta: Meta, parts: list[Any]) -> s.Statement:
        statement = self._defined("check", meta, parts[-2], parts[-1])
        statement.side = len(parts) > 2
        return statement

    def limit(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._defined(str(parts[0]), meta, parts[1], parts[2])

    def note(self, meta: Meta, parts: list[Any]) -> s.Statement:
        statement = self._defined("note", meta, parts[0], parts[2])
        statement.target = self.word(parts[1])
        return statement

    def about(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("about", meta, target=self.word(parts[0]))

    def table(self, meta: Meta, parts: list[Any]) -> s.Statement:
        name, unit, scale, row_axes, column_axes, *rows = parts
        entries = tuple(map(self._table_row, rows))
        table = s.TableSyntax(self._maybe(scale), row_axes or (), column_axes or (), entries)
        return self._head("table", meta, name, type=self._maybe(unit), table=table)

    def listing(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("list", meta, parts[0], fields=tuple(parts[1:-1]), rows=parts[-1] or ())

    def claim(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("claim", meta, parts[0], subject=parts[1], relation=parts[2])

    def declaration(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head(str(parts[0]), meta)

    def erratum(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("erratum", meta)

    def drawing(self, meta: Meta, parts: list[Any]) -> s.Statement:
        return self._head("drawing", meta, shapes=tuple(parts))

    # Parts of heads

    def _all(self, meta: Meta, parts: list[Any]) -> tuple[Any, ...]:
        return tuple(parts)

    bounds = list_rows = list_row = row_axes = column_axes = _all

    def option(self, meta: Meta, parts: list[Any]) -> tuple[s.Word, Text]:
        return self.word(parts[0]), parts[1].value if parts[1] else Text()

    def bound(self, meta: Meta, parts: list[Any]) -> tuple[str, Any]:
        return str(parts[0]), parts[1]

    def field(self, meta: Meta, parts: list[Any]) -> tuple[s.Word, s.Word | None]:
        return self.word(parts[0]), self._maybe(parts[1])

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

    def branches(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("branches", (bool(parts[0]), tuple(parts[1:])), meta)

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
        return _Attribute("clamps", Clamp(str(parts[0]), parts[1]), meta)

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
