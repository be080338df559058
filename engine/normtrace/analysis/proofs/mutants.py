"""Wrong versions of an adopted formula: one constant, sign, term, exponent or overall factor at a time."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeVar

from normtrace.compiler.symbolic import to_sympy
from normtrace.model import expressions as e
from normtrace.model.formulas import Formula, Refuse, Root, Rows
from normtrace.model.printing import show, show_formula
from normtrace.model.rules import Note, Quantity, Rule
from normtrace.model.sources import Departure, Source
from normtrace.model.tables import Table

# One on each side of 1, since an inequality notices an error in one direction only.
_FACTORS = ("1.1", "0.9")

_Definition = TypeVar("_Definition", Rule, Note)
_Item = TypeVar("_Item")


class Mutant(NamedTuple):
    quantity: Quantity
    text: str


def mutants_of(quantity: Quantity, departure: Departure) -> Iterator[Mutant]:
    """The quantity with one error in what the departure adopts: formula, condition, cells or default."""
    numeric = quantity.type.numeric
    for index, rule in enumerate(quantity.rules):
        for wrong_rule, text in _definition_mutants(rule, departure, numeric):
            yield Mutant(quantity._replace(rules=_with(quantity.rules, index, wrong_rule)), text)
    for index, note in enumerate(quantity.notes):
        for wrong_note, text in _definition_mutants(note, departure, numeric):
            yield Mutant(quantity._replace(notes=_with(quantity.notes, index, wrong_note)), text)
    declared = quantity.input
    if declared and declared.default and numeric and _carries(declared.source, departure):
        for default in _number_mutants(declared.default):
            yield Mutant(quantity._replace(input=declared._replace(default=default)), show(default))


def _with(items: tuple[_Item, ...], index: int, item: _Item) -> tuple[_Item, ...]:
    return (*items[:index], item, *items[index + 1 :])


def _carries(source: Source, departure: Departure) -> bool:
    return any(other.at == departure.at for other in source.departures)


def _definition_mutants(
    definition: _Definition, departure: Departure, numeric: bool
) -> Iterator[tuple[_Definition, str]]:
    if not _carries(definition.source, departure):
        return
    corrects_condition = departure.printed_when or departure.faulty_when
    if departure.printed or departure.faulty or not corrects_condition:
        for formula, text in _formula_mutants(definition.formula, departure, numeric):
            yield definition._replace(formula=formula), text or show_formula(formula)
    if corrects_condition and definition.when:
        for when in _condition_mutants(definition.when):
            yield definition._replace(when=when), f"when {show(when)}"


def _formula_mutants(formula: Formula, departure: Departure, numeric: bool) -> Iterator[tuple[Formula, str]]:
    """Only a table's mutants come with a text; the others are shown whole."""
    body = formula.body
    if isinstance(body, Table):
        for table, text in _table_mutants(body, departure.mark) if numeric else ():
            yield formula._replace(body=table), text
    elif isinstance(body, Root):
        for left, right in _side_mutants(body.left, body.right):
            yield formula._replace(body=body._replace(left=left, right=right)), ""
    elif not isinstance(body, Refuse | Rows):
        for wrong in _number_mutants(body) if numeric else _condition_mutants(body):
            yield formula._replace(body=wrong), ""
    for index, clamp in enumerate(formula.clamps):
        # A clamp that print has too is no part of the correction.
        if numeric and not (departure.mark or (departure.printed and clamp in departure.printed.clamps)):
            for bound in _number_mutants(clamp.bound):
                yield formula._replace(clamps=_with(formula.clamps, index, clamp._replace(bound=bound))), ""


def _table_mutants(table: Table, mark: str) -> Iterator[tuple[Table, str]]:
    for index, cell in enumerate(table.cells):
        if cell.value and (not mark or mark in cell.marks):
            for factor in _FACTORS:
                wrong = cell._replace(value=cell.value * Fraction(factor))
                text = f"{factor} * {cell.text} ({', '.join(key.text for key in cell.keys)})"
                yield table._replace(cells=_with(table.cells, index, wrong)), text


def _condition_mutants(condition: e.Expr) -> Iterator[e.Expr]:
    match condition:
        case e.Compare() if condition.unit:
            for left, right in _side_mutants(condition.left, condition.right):
                yield condition._replace(left=left, right=right)
        case e.Unary(op="not"):
            yield from (condition._replace(operand=wrong) for wrong in _condition_mutants(condition.operand))
        case e.Logic(operands=operands):
            for index, operand in enumerate(operands):
                for wrong in _condition_mutants(operand):
                    yield condition._replace(operands=_with(operands, index, wrong))


def _side_mutants(left: e.Expr, right: e.Expr) -> Iterator[tuple[e.Expr, e.Expr]]:
    # A factor on one side is a factor on the other, and changes nothing against zero.
    scaled = not any(_are_equal(side, e.Number("0")) for side in (left, right))
    yield from ((left, wrong) for wrong in _number_mutants(right, scaled))
    yield from ((wrong, right) for wrong in _number_mutants(left, scaled=False))


def _number_mutants(expr: e.Expr, scaled: bool = True) -> Iterator[e.Expr]:
    """Those that merely rewrite the formula, as `(-x)^2` does `x^2`, are left out."""
    factors = (e.Binary("*", e.Number(factor), expr) for factor in _FACTORS if scaled)
    return (wrong for wrong in dict.fromkeys((*factors, *_edits(expr))) if not _are_equal(wrong, expr))


def _are_equal(first: e.Expr, second: e.Expr) -> bool:
    try:
        return bool(to_sympy(first) == to_sympy(second))
    except (ValueError, TypeError):
        return False


def _edits(expr: e.Expr) -> Iterator[e.Expr]:
    match expr:
        case e.Number():
            yield e.Number(f"{(2 * Decimal(expr.text)).normalize():f}")
        case e.Unary(op="-"):
            yield expr.operand
        case e.Binary(op="+" | "-"):
            yield expr._replace(op="+" if expr.op == "-" else "-")
            yield expr.left
            if not (isinstance(expr.left, e.Binary) and expr.left.op in "+-"):
                yield expr.right if expr.op == "+" else e.Unary("-", expr.right)
        case e.Call(function="sqrt" | "cbrt"):
            yield expr.arguments[0]
    match expr:
        case e.Binary(op="^", right=e.Number(text=power)):
            yield expr._replace(right=e.Number(str(Decimal(power) + 1)))
            yield from (expr._replace(left=wrong) for wrong in _edits(expr.left))
        case e.Binary():
            yield from (expr._replace(left=wrong) for wrong in _edits(expr.left))
            yield from (expr._replace(right=wrong) for wrong in _edits(expr.right))
        case e.Unary() | e.Convert():
            yield from (expr._replace(operand=wrong) for wrong in _edits(expr.operand))
        case e.Call(arguments=arguments):
            for index, argument in enumerate(arguments):
                yield from (expr._replace(arguments=_with(arguments, index, w)) for w in _edits(argument))
