"""Builds expressions from lark's tree."""

from typing import Any, Literal

from lark import Token, Transformer, v_args
from lark.tree import Meta

from normtrace.language.problems import Problem
from normtrace.language.syntax import Statement, Word
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.units import Unit


def unquote(token: str) -> str:
    return token[1:-1].replace('\\"', '"').replace("\\\\", "\\")


def option_text(token: str) -> str:
    return unquote(token) if token.startswith('"') else str(token)


@v_args(meta=True)
class ExpressionBuilder(Transformer[Token, Statement]):
    """Each method is named for its rule of the grammar."""

    def __init__(self, file: str, first_line: int) -> None:
        super().__init__(visit_tokens=False)
        self._file = file
        self._offset = first_line - 1

    def span(self, part: Meta | Token) -> Span:
        line, end_line = (part.line or 0) + self._offset, (part.end_line or 0) + self._offset
        return Span(self._file, line, part.column or 0, end_line, part.end_column or 0)

    def word(self, token: Token) -> Word:
        return Word(str(token), self.span(token))

    def words(self, token: Token | None) -> tuple[Word, ...]:
        """The citations between a pair of brackets."""
        if token is None:
            return ()
        at, found = self.span(token), []
        column = at.column + 1
        for part in token[1:-1].split(","):
            start = column + len(part) - len(part.lstrip())
            end = start + len(part.strip())
            found.append(Word(part.strip(), at._replace(column=start, end_column=end)))
            column += len(part) + 1
        return tuple(found)

    def name_of(self, token: Token) -> e.Name:
        return e.Name(str(token), at=self.span(token))

    def _with_unit(self, operand: e.Expr, unit: Token | None, meta: Meta) -> e.Expr:
        if unit is None:
            return operand
        return e.Convert("as", operand, Unit(str(unit)), self.span(meta))

    def number(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return self._with_unit(e.Number(parts[0].lower(), self.span(parts[0])), parts[1], meta)

    def bracket(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return self._with_unit(parts[0], parts[1], meta)

    def stripped(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return e.Convert("in", parts[0], Unit(str(parts[1])), self.span(meta))

    def name(self, meta: Meta, parts: list[Any]) -> e.Expr:
        if parts[0] in ("true", "false"):
            return e.Truth(parts[0] == "true", self.span(meta))
        return self.name_of(parts[0])

    def cited_name(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return e.Name(str(parts[0]), parts[1][1:-1].strip(), self.span(parts[0]))

    def quoted(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return e.Option(unquote(parts[0]), at=self.span(meta))

    def call(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return e.Call(str(parts[0]), tuple(parts[1:]), self.span(meta))

    def stripped_call(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return self.call(meta, [parts[0], self.stripped(meta, parts[1:])])

    def total(self, meta: Meta, parts: list[Any]) -> e.Expr:
        if parts[0] not in ("sum", "max", "min"):
            raise Problem(tr("only sum, max and min take 'over'"), self.span(parts[0]))
        return e.Sum(parts[1], self.name_of(parts[2]), self.span(meta), parts[0].value)

    def date(self, meta: Meta, parts: list[Any]) -> e.Expr:
        message = tr(
            "a rule cannot hold a date: write what changes on it as an amendment, with in_force in its"
            " document.yaml; if this is arithmetic, put spaces around the signs"
        )
        raise Problem(message, self.span(meta))

    def binary(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return e.Binary(str(parts[1]), parts[0], parts[2], self.span(meta))

    def minus(self, meta: Meta, parts: list[Any]) -> e.Expr:
        operand, at = parts[0], self.span(meta)
        if isinstance(operand, e.Convert) and operand.unit.text == "degC":
            # -70 degC is a point of the scale, not the negative of 343 K.
            return operand._replace(operand=e.Unary("-", operand.operand, at), at=at)
        return e.Unary("-", operand, at)

    def negated(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return e.Unary("not", parts[0], self.span(meta))

    def comparison(self, meta: Meta, parts: list[Any]) -> e.Expr:
        links = [
            e.Compare(str(parts[i]), parts[i - 1], parts[i + 1], at=self.span(meta))
            for i in range(1, len(parts), 2)
        ]
        return links[0] if len(links) == 1 else self._logic("and", meta, links)

    def member(self, meta: Meta, parts: list[Any]) -> e.Expr:
        name, negation, *words = parts
        options = tuple(e.Option(option_text(word), at=self.span(word)) for word in words)
        at = self.span(meta)
        test = e.Given(name, at) if words == ["given"] else e.Member(name, options, at)
        return e.Unary("not", test, at) if negation else test

    def conjunction(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return self._logic("and", meta, parts)

    def disjunction(self, meta: Meta, parts: list[Any]) -> e.Expr:
        return self._logic("or", meta, parts)

    def _logic(self, op: Literal["and", "or"], meta: Meta, operands: list[Any]) -> e.Expr:
        return e.Logic(op, tuple(operands), self.span(meta))
