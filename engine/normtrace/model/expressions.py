"""The expression tree: parsed, displayed, computed and proved from the same nodes.

The parser sets `at`; the compiler drops it, so that compiled expressions compare by meaning.
"""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from normtrace.model.diagnostics import Span
from normtrace.model.units import Unit


class Number(NamedTuple):
    text: str
    at: Span | None = None


class Truth(NamedTuple):
    value: bool
    at: Span | None = None


class Name(NamedTuple):
    id: str
    branch: str = ""  # in a claim, `x[f6]`: the citation of one branch
    at: Span | None = None


class Option(NamedTuple):
    """An option of a choice. It computes as its position in the choice."""

    text: str
    position: int = -1
    at: Span | None = None


class Field(NamedTuple):
    """A column of a list, inside a sum. A plan has none: its sums are written out."""

    column: int
    name: str
    at: Span | None = None


class Given(NamedTuple):
    name: Name
    at: Span | None = None


class Unary(NamedTuple):
    op: Literal["-", "not"]
    operand: "Expr"
    at: Span | None = None


class Binary(NamedTuple):
    op: str  # + - * / ^
    left: "Expr"
    right: "Expr"
    at: Span | None = None


class Call(NamedTuple):
    function: str
    arguments: tuple["Expr", ...]
    at: Span | None = None


class Convert(NamedTuple):
    """`as`: a number takes a unit, `0.2 MPa`. `in`: a quantity drops it, `(R in MPa)`."""

    direction: Literal["as", "in"]
    operand: "Expr"
    unit: Unit
    at: Span | None = None


class Compare(NamedTuple):
    op: str  # < <= > >= = !=
    left: "Expr"
    right: "Expr"
    unit: Unit | None = None  # to show both sides in; None between options
    at: Span | None = None


class Logic(NamedTuple):
    op: Literal["and", "or"]
    operands: tuple["Expr", ...]
    at: Span | None = None


class Member(NamedTuple):
    operand: "Expr"
    options: tuple[Option, ...]
    at: Span | None = None


class Sum(NamedTuple):
    """The sum, the greatest or the least of a term over the rows of a list. A plan has none."""

    term: "Expr"
    rows: Name
    at: Span | None = None
    function: Literal["sum", "max", "min"] = "sum"
    unit: Unit = Unit()  # of the term, once it is compiled


Expr: TypeAlias = (
    Number
    | Truth
    | Name
    | Option
    | Field
    | Given
    | Unary
    | Binary
    | Call
    | Convert
    | Compare
    | Logic
    | Member
    | Sum
)


def children(expr: Expr) -> tuple[Expr, ...]:
    """The operands. The name in `is given` is not one: its value is not needed."""
    match expr:
        case Unary() | Convert() | Member():
            return (expr.operand,)
        case Binary() | Compare():
            return (expr.left, expr.right)
        case Call():
            return expr.arguments
        case Logic():
            return expr.operands
        case Sum():
            return (expr.term, expr.rows)
    return ()


def map_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    match expr:
        case Unary() | Convert() | Member():
            return expr._replace(operand=change(expr.operand))
        case Binary() | Compare():
            return expr._replace(left=change(expr.left), right=change(expr.right))
        case Call():
            return expr._replace(arguments=tuple(map(change, expr.arguments)))
        case Logic():
            return expr._replace(operands=tuple(map(change, expr.operands)))
        case Sum():
            return expr._replace(term=change(expr.term))
    return expr


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, in reading order."""
    stack = [expr]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def names_in(*expressions: Expr) -> tuple[str, ...]:
    found = (node.id for expr in expressions for node in walk(expr) if isinstance(node, Name))
    return tuple(dict.fromkeys(found))


def is_condition(expr: Expr) -> bool:
    if isinstance(expr, Unary):
        return expr.op == "not"
    return isinstance(expr, Truth | Given | Compare | Logic | Member)
