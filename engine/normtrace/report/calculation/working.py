"""The lines that a checker redoes: formula = numbers = result, and comparisons with their numbers."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from normtrace.inputs.quantities import Reading
from normtrace.model import expressions as e
from normtrace.model.formulas import formula_expressions
from normtrace.model.i18n import tr
from normtrace.model.printing import OPPOSITE
from normtrace.model.rules import Type
from normtrace.model.tolerance import order
from normtrace.model.trace import Step, Trace, Value
from normtrace.model.units import Unit
from normtrace.report.calculation.substitution import (
    MOST_DIGITS,
    Operand,
    figure,
    in_unit,
    is_leaf,
    typed_figure,
    work_out,
)
from normtrace.report.calculation.units import Units
from normtrace.report.document import Inlines, Maths, Reference, anchor_of
from normtrace.report.maths import tree as m
from normtrace.report.maths.breaking import width
from normtrace.report.maths.tree import Node
from normtrace.report.maths.typeset import Typesetter, option_label
from normtrace.report.maths.units import after_number, raised, unit_text, with_unit
from normtrace.report.prose import lowered, printable, rich
from normtrace.report.verdicts import lack_of_value
from normtrace.runtime.reasons import Known

DIGITS = 4
DETAILS = ("brief", "full")
_LONG_SIDE = 10  # ems


class Options(NamedTuple):
    units: str = ""  # si, kgf, or as the rules declare them
    digits: int = DIGITS
    detail: str = "brief"


def number_text(text: str) -> str:
    """A figure within running text."""
    mantissa, _, exponent = m.local_digits(text).partition("e")
    return mantissa.replace("-", m.MINUS) + (f"·10{raised(exponent)}" if exponent else "")


def digits_apart(left: float, right: float, digits: int) -> int:
    """Enough digits to see which is the larger, unless the run took the two as equal."""
    counts = range(digits, MOST_DIGITS) if order(left, right) else ()
    return next(
        (count for count in counts if float(figure(left, count)) != float(figure(right, count))), digits
    )


class Working:
    """`written` gives a formula of the rules as the report writes it."""

    def __init__(
        self, trace: Trace, known: Known, options: Options, written: Callable[[e.Expr], e.Expr] = lambda x: x
    ) -> None:
        self.written = written
        self.trace = trace
        self.known = known
        self.digits = options.digits
        self._brief = options.detail == "brief"
        self.units = Units(trace.plan, options.units)
        self.typesetter = Typesetter.of(trace.plan)
        # A check that is decided narrowly needs its two sides with more digits wherever they stand.
        self._digits_of: dict[str, int] = {}
        for step in trace.steps.values():
            if step.quantity.role == "check" and step.stages:
                self._note_narrow_sides(step)

    def _note_narrow_sides(self, step: Step) -> None:
        rules = (rule for rule in step.quantity.rules if rule is step.stages[0].definition)
        for test in (node for rule in rules for x in formula_expressions(rule.formula) for node in e.walk(x)):
            if isinstance(test, e.Compare) and test.unit and self.known.value(test) is not None:
                digits = self._compared(test, self.known)[3]
                for side in map(self.written, (test.left, test.right)):
                    if isinstance(side, e.Name):
                        self.widen(side.id, digits)

    def widen(self, name: str, digits: int) -> None:
        self._digits_of[name] = max(digits, self.digits_of(name))

    def digits_of(self, name: str) -> int:
        return self._digits_of.get(name, self.digits)

    def text(self, text: object) -> Inlines:
        return rich(text, self.typesetter)

    def _is_typed(self, name: str) -> bool:
        step = self.trace.steps.get(name)
        return step is not None and step.origin != "rule" and not is_computed(step)

    def value_text(self, step: Step, value: Value | None = None) -> str:
        """The value of a step with its unit, or another value of the same quantity."""
        type_, value = step.quantity.type, step.value if value is None else value
        if value is None:
            return lack_of_value(step)
        if step.quantity.role != "value":
            return tr("holds") if value else tr("FAILS")
        if not type_.numeric:
            return self._word(value, type_)
        rounded = typed_figure if self._is_typed(step.id) else figure
        unit = self.units.shown(type_.unit)
        return quantity_text(rounded(in_unit(value, unit), self.digits_of(step.id)), unit)

    def _word(self, value: Value, type_: Type) -> str:
        return printable(option_label(type_.choice, int(value)))

    def operands(self, expr: e.Expr, known: Known) -> dict[str, Operand]:
        quantities = self.trace.plan.quantities
        return {
            name: Operand(
                known.values[name], self.units.shown(quantities[name].type.unit), self._is_typed(name)
            )
            for name in e.names_in(expr)
        }

    def numbers(
        self, expr: e.Expr, operands: dict[str, Operand], value: Value, unit: Unit | None, digits: int
    ) -> Node:
        """Numbers = result, and the result again in the unit that the report uses, if that is another."""
        shown = unit and self.units.shown(unit)
        worked = None if is_leaf(expr) else work_out(expr, operands, self.units, value, shown, digits)
        typed = is_leaf(expr) and all(operand.typed for operand in operands.values())
        shown = shown or (worked.unit if worked else next((o.unit for o in operands.values()), Unit()))
        final = (typed_figure if typed else figure)(in_unit(value, shown), digits)
        result = with_unit(m.number(final), shown.text)
        if worked is None:
            return result
        numbers = self.typesetter.expression(worked.numbers)
        outcome = with_unit(m.number(worked.result), worked.unit.text)
        if not value and worked.result != "0":
            return m.joined("≈", m.joined("=", numbers, outcome), m.Digits("0"))
        return chain(numbers, *([outcome] if value else []), result)

    def worked(self, expr: e.Expr, known: Known, value: Value, unit: Unit | None, digits: int) -> Node:
        """Formula = numbers = result."""
        expr = self.written(expr)
        numbers = self.numbers(expr, self.operands(expr, known), value, unit, digits)
        bare_zero = isinstance(expr, e.Number) and not value
        return numbers if bare_zero else chain(self.typesetter.expression(expr), numbers)

    def equals(self, step: Step, value: Value | None = None) -> Node:
        """The step's symbol = its value, or another value of the same quantity."""
        value = step.value or 0 if value is None else value
        unit = self.units.shown(step.quantity.type.unit)
        rounded = typed_figure if self._is_typed(step.id) else figure
        number = m.number(rounded(in_unit(value, unit), self.digits_of(step.id)))
        return m.joined("=", self.typesetter.name(step.id), with_unit(number, unit.text))

    def valued(self, expr: e.Expr, known: Known, value: Value, step: Step) -> Node:
        """The step's symbol = formula = numbers = result."""
        type_, name = step.quantity.type, self.typesetter.name(step.id)
        if type_.numeric:
            return chain(name, self.worked(expr, known, value, type_.unit, self.digits_of(step.id)))

        def with_options(part: e.Expr) -> e.Expr:
            if isinstance(part, e.Name):
                return e.Option(self._word(known.values[part.id], type_))
            return e.map_children(part, with_options)

        forms = (self.typesetter.expression(form, type_.choice) for form in (expr, with_options(expr)))
        return chain(name, *forms, m.Words(self._word(value, type_)))

    def _compared(self, test: e.Compare, known: Known) -> tuple[Value, Value, Unit, int]:
        unit = self.units.shown(test.unit or Unit())
        left, right = known.value(test.left) or 0, known.value(test.right) or 0
        return left, right, unit, digits_apart(in_unit(left, unit), in_unit(right, unit), self.digits)

    def outcome(self, test: e.Compare, holds: bool, known: Known) -> Node:
        """A comparison without its working: each side as a value, after its formula if that is short."""
        left, right, unit, digits = self._compared(test, known)
        sides = []
        for side, value in ((self.written(test.left), left), (self.written(test.right), right)):
            typed = is_leaf(side) and all(map(self._is_typed, e.names_in(side)))
            number = m.number((typed_figure if typed else figure)(in_unit(value, unit), digits))
            formula = self.typesetter.expression(side)
            short = e.names_in(side) and width(formula) <= _LONG_SIDE
            sides.append(m.joined("=", *[formula] * bool(short), with_unit(number, unit.text)))
        return m.joined(m.RELATIONS[test.op if holds else OPPOSITE[test.op]], *sides)

    def facts(self, test: e.Expr, holds: bool, known: Known, written: bool = False) -> list[Inlines]:
        """How a simple test came out. A long side that is `written` just above is not repeated."""
        if isinstance(test, e.Compare) and test.unit:
            left, right, unit, digits = self._compared(test, known)
            sides = [
                self.numbers(side, self.operands(side, known), value, unit, digits)
                if written and width(self.typesetter.expression(side)) > _LONG_SIDE
                else self.worked(side, known, value, unit, digits)
                for side, value in ((test.left, left), (test.right, right))
            ]
            sign = test.op if holds else OPPOSITE[test.op]
            if sign == "=":
                # One chain of equals signs would hide where a side ends.
                worked = (s for s, x in zip(sides, (test.left, test.right), strict=True) if e.names_in(x))
                return [[Maths(side)] for side in worked]
            return [[Maths(m.joined(m.RELATIONS[sign], *sides))]]
        if isinstance(test, e.Given):
            return [[*self.named(test.name.id), " " + (tr("is given") if holds else tr("is not given"))]]
        return [self.stated(name, known) for name in e.names_in(test)]

    def named(self, name: str) -> Inlines:
        quantity = self.trace.plan.quantities[name]
        if quantity.symbol:
            return [Maths(self.typesetter.name(name))]
        words = str(quantity.label or name)
        label = self.text(lowered(words) if quantity.type.choice else tr("“{text}”", text=words))
        if self._brief:
            return label
        return [Reference(part, anchor_of(name)) if isinstance(part, str) else part for part in label]

    def stated(self, name: str, known: Known) -> Inlines:
        step = self.trace.steps[name]
        words = step.quantity.label if known.values[name] else step.quantity.if_not
        if words and step.quantity.type.kind == "flag" and not step.quantity.symbol:
            return self.text(lowered(str(words)))
        return [
            *self.named(name),
            " = " if step.quantity.symbol else " — ",
            self.value_text(step, known.values[name]),
        ]


def is_computed(step: Step) -> bool:
    """By a rule, or by a default that is a formula."""
    declared = step.quantity.input
    if step.origin == "default" and declared and declared.default:
        return not is_leaf(declared.default) and step.quantity.type.numeric
    return step.origin == "rule"


def quantity_text(number: str, unit: Unit) -> str:
    return f"{number_text(number)}\u00a0{unit_text(after_number(unit.text))}".rstrip()


def typed_text(reading: Reading) -> str:
    """With the unit and the digits that it was typed with."""
    unit = reading.unit or Unit()
    whole = round((reading.exact - unit.offset) / unit.factor / Fraction(10) ** reading.last_digit)
    value = Decimal(whole).scaleb(reading.last_digit)
    return quantity_text(f"{value:f}" if -5 < value.adjusted() < 7 else f"{value:e}".replace("+", ""), unit)


def chain(*parts: Node) -> Node:
    """Joined by `=`, without a part that only repeats the one before."""
    sides: list[list[Node]] = []
    for part in parts:
        sides.append([])
        for item in m.items_of(part):
            if isinstance(item, m.Operator) and item.text == "=":
                sides.append([])
            else:
                sides[-1].append(item)
    rows = [m.Row(tuple(side)) for side in sides]
    return m.joined("=", *(next(alike) for _, alike in groupby(rows, _look)))


def _look(node: m.Row) -> tuple[str, list[str]]:
    # Two quantities of different copies may have one symbol.
    return m.plain(node), [item.name for item in node.items if isinstance(item, m.Link)]
