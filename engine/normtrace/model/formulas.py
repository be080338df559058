"""What a quantity can equal: an expression, the root of an equation, a table, a refusal or a list."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from normtrace.model.expressions import Expr
from normtrace.model.i18n import Text
from normtrace.model.tables import Table


class Root(NamedTuple):
    """The value of the rule's own name, between `low` and `high`, at which the sides are equal."""

    left: Expr
    right: Expr
    low: Expr
    high: Expr
    reason: Text = Text()  # what it means that there is no root

    @property
    def expressions(self) -> tuple[Expr, Expr, Expr, Expr]:
        return self.left, self.right, self.low, self.high


class Refuse(NamedTuple):
    reason: Text


class Rows(NamedTuple):
    """A list. Plans hold none: sums over it are written out."""

    rows: tuple[tuple[Expr, ...], ...]
    emptied: bool = False  # by `with NAME = empty`


Body: TypeAlias = Expr | Root | Table | Refuse | Rows


class Clamp(NamedTuple):
    side: Literal["least", "most"]
    bound: Expr


class Formula(NamedTuple):
    body: Body
    clamps: tuple[Clamp, ...] = ()


def formula_expressions(formula: Formula) -> Iterator[Expr]:
    body = formula.body
    if isinstance(body, Root):
        yield from body.expressions
    elif isinstance(body, Table):
        yield from (axis.operand for axis in body.axes)
    elif isinstance(body, Rows):
        yield from (cell for row in body.rows for cell in row)
    elif not isinstance(body, Refuse):
        yield body
    yield from (clamp.bound for clamp in formula.clamps)


Change: TypeAlias = Callable[[Expr], Expr]


def map_formula(formula: Formula, change: Change) -> Formula:
    body = formula.body
    if isinstance(body, Root):
        body = Root(change(body.left), change(body.right), change(body.low), change(body.high), body.reason)
    elif isinstance(body, Table):
        body = body._replace(axes=tuple(a._replace(operand=change(a.operand)) for a in body.axes))
    elif isinstance(body, Rows):
        body = body._replace(rows=tuple(tuple(map(change, row)) for row in body.rows))
    elif not isinstance(body, Refuse):
        body = change(body)
    return Formula(body, tuple(Clamp(c.side, change(c.bound)) for c in formula.clamps))
