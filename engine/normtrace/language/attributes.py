"""Builds the attributes that follow the head of a statement."""

from typing import Any, NamedTuple

from lark import Token, v_args
from lark.tree import Meta

from normtrace.language import syntax as s
from normtrace.language.expressions import ExpressionBuilder, unquote
from normtrace.model.expressions import Option
from normtrace.model.formulas import Clamp, Formula
from normtrace.model.i18n import Text
from normtrace.model.rules import Applicability
from normtrace.model.sources import Caution, Departure


class _Attribute(NamedTuple):
    field: str
    value: Any
    meta: Meta


@v_args(meta=True)
class AttributeBuilder(ExpressionBuilder):
    """Each method is named for its rule of the grammar."""

    def __init__(self, block: str, file: str, first_line: int) -> None:
        super().__init__(file, first_line)
        self._block = block

    def _text_of(self, meta: Meta) -> str:
        lines = self._block[meta.start_pos : meta.end_pos].split("\n")
        return " ".join(" ".join(line.partition(" #")[0] for line in lines).split())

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

    def formerly(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("formerly", tuple(map(self.word, parts)), meta)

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

    def whole_member(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("member", True, meta)

    def optionally(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("optionally", tuple(map(self.word, parts)), meta)

    # Notations

    def _quoted(self, token: Token) -> s.Word:
        return s.Word(unquote(token), self.span(token))

    def written(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("written", self._quoted(parts[0]), meta)

    def spelled(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("spelled", s.Spelled(self._quoted(parts[0]), tuple(map(unquote, parts[1:]))), meta)

    def only(self, meta: Meta, parts: list[Any]) -> _Attribute:
        names = tuple(self.word(token) for token in parts[:-1] if token.type == "NAME")
        values = tuple(str(token) for token in parts[:-1] if token.type == "NUMBER")
        return _Attribute("only", s.Only(names, values, parts[-1].value), meta)

    def assortment(self, meta: Meta, parts: list[Any]) -> _Attribute:
        return _Attribute("assortment", (tuple(map(self._quoted, parts[:-1])), self.word(parts[-1])), meta)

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
