"""Writes out sums and the rules that run over a list, so that a plan holds plain formulas."""

from functools import partial, reduce

from normtrace.compiler.instances import citing
from normtrace.compiler.symbols import with_index
from normtrace.compiler.typecheck import rows_of
from normtrace.model import expressions as e
from normtrace.model.rules import Quantity, expressions_of, map_quantity

_ZERO, _ONE = e.Number("0"), e.Number("1")


def write_out(expr: e.Expr, quantities: dict[str, Quantity], over: str = "", row: int = 0) -> e.Expr:
    if isinstance(expr, e.Sum):
        count = len(rows_of(quantities[expr.rows.id], None).rows)
        terms = [write_out(expr.term, quantities, expr.rows.id, index) for index in range(count)]
        return reduce(partial(e.Binary, "+"), terms) if terms else _ZERO
    if isinstance(expr, e.Field):
        return write_out(rows_of(quantities[over], None).rows[row][expr.column], quantities)
    if isinstance(expr, e.Name) and over and quantities[expr.id].over:
        return e.Name(f"{expr.id}.{row + 1}")
    written = e.map_children(expr, lambda child: write_out(child, quantities, over, row))
    return _tidied(written) if written != expr else expr


def _tidied(expr: e.Expr) -> e.Expr:
    """Without the ones and zeros that rows bring: nobody would write `1 * b * (h - 0)`."""
    match expr:
        case e.Binary(op="*") if expr.left == _ONE:
            return expr.right
        case e.Binary(op="+") if expr.left == _ZERO:
            return expr.right
        case e.Binary(op="+" | "-") if expr.right == _ZERO:
            return expr.left
        case e.Binary(op="^", right=e.Number("2" | "3")) if expr.left == _ZERO:
            return _ZERO
    return expr


def without_lists(quantities: dict[str, Quantity]) -> dict[str, Quantity]:
    if not any(quantity.role == "list" for quantity in quantities.values()):
        return quantities
    plain = {}
    for quantity in quantities.values():
        if quantity.role == "list":
            continue
        summed = (n.rows.id for x in expressions_of(quantity) for n in e.walk(x) if isinstance(n, e.Sum))
        rules = quantity.rules
        for name in dict.fromkeys(filter(None, (quantity.over, *summed))):
            rules = tuple(citing(rule, quantities[name].rules[0].source) for rule in rules)
        cited = quantity._replace(rules=rules, over="")
        if not quantity.over:
            plain[quantity.id] = map_quantity(cited, partial(write_out, quantities=quantities))
            continue
        for row in range(len(rows_of(quantities[quantity.over], None).rows)):
            change = partial(write_out, quantities=quantities, over=quantity.over, row=row)
            name, symbol = f"{quantity.id}.{row + 1}", with_index(quantity.symbol, str(row + 1))
            plain[name] = map_quantity(cited, change)._replace(id=name, symbol=symbol)
    return plain
