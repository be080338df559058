"""Claims about a table, decided cell by cell in exact arithmetic."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise, product
from operator import itemgetter
from typing import cast

from normtrace.analysis.deadline import Deadline, TooHard
from normtrace.analysis.proofs.conditions import TRUE, all_of, at_key, number, with_tolerance
from normtrace.analysis.proofs.context import as_input
from normtrace.analysis.proofs.enumeration import every_case
from normtrace.analysis.proofs.questions import Question
from normtrace.analysis.proofs.sampling import given_values
from normtrace.model import expressions as e
from normtrace.model.failures import Unavailable
from normtrace.model.findings import NamedValue, Verdict, Witness
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.printing import format_quantity, format_unit, format_value, with_decimal_mark
from normtrace.model.rules import Type
from normtrace.model.tables import Cell, Key, Table
from normtrace.model.trace import Value
from normtrace.runtime.evaluator import Evaluator


class Cells:
    """The cells of one table that have a value, and where the assumption does not rule them out."""

    def __init__(self, table: Table, type_: Type, question: Question, deadline: Deadline) -> None:
        self._table, self._type, self._assumed, self._deadline = table, type_, question.assumed, deadline
        self._axes = [name for axis in table.axes for name in e.names_in(axis.operand)]
        # An axis that a substitution has fixed stays so, and selects the cells.
        free = (question.context.quantities[name] for name in self._axes if name not in question.substituted)
        self._context = question.context.changed(map(as_input, free))

    def _place(self, cell: Cell) -> e.Expr:
        return all_of(*map(at_key, self._table.axes, cell.keys), self._assumed)

    def _fixed(self, cell: Cell) -> dict[str, Value]:
        """The axes whose key here is a single number or option."""
        points = {
            name: key.options[0] if key.options else cast(Value, key.low)
            for name, key in zip(self._axes, cell.keys, strict=True)
            if len(key.options) == 1 or (key.low is not None and key.low == key.high)
        }
        return {name: value for name, value in points.items() if not self._context.quantities[name].rules}

    def _key_values(self, cell: Cell) -> tuple[NamedValue, ...]:
        quantities = self._context.quantities
        return tuple(
            NamedValue(n, float(value), quantities[n].type) for n, value in self._fixed(cell).items()
        )

    def _keys(self, cell: Cell) -> str:
        units = (f" {format_unit(axis.unit.text)}" if axis.unit else "" for axis in self._table.axes)
        return "; ".join(
            f"{name} {'' if key.text[0] in '<>' else '= '}{with_decimal_mark(key.text)}{unit}".rstrip()
            for name, key, unit in zip(self._axes, cell.keys, units, strict=True)
        )

    def _value(self, cell: Cell) -> str:
        return format_value(float(cell.value or 0), self._type, 6)

    def follow(self, target: e.Expr, within: e.Expr | None) -> Iterator[Question | Verdict | None]:
        bad: list[Witness] = []
        others: list[Question] = []
        count = 0
        for cell in self._table.cells:
            if cell.value is None or not all(key.reachable for key in cell.keys):
                continue
            fixed = self._fixed(cell)
            equal = e.Compare("=", number(cell.value), target, self._type.unit)
            try:
                cases = list(self._cases(cell, fixed, target))
            except TooHard:
                others.append(
                    Question(self._context, self._place(cell), with_tolerance(equal, within), equal)
                )
                continue
            count += bool(cases)
            for evaluator, value in cases:
                if isinstance(value, Unavailable):
                    yield self._undefined(cell)
                elif not evaluator.attempt(
                    with_tolerance(equal._replace(right=number(Fraction(value))), within)
                ):
                    others_read = given_values(evaluator, self._context, e.names_in(target))
                    values = tuple(dict.fromkeys((*self._key_values(cell), *others_read)))
                    bad.append(self._mismatch(cell, values, value))
                    break
        yield _verdict(bad, count)
        yield from others

    def _cases(
        self, cell: Cell, fixed: dict[str, Value], expr: e.Expr
    ) -> Iterator[tuple[Evaluator, Value | Unavailable]]:
        # A band matters only if the expression or the assumption reads its axis, and then it is too hard.
        keys = (
            at_key(axis, key)
            for name, axis, key in zip(self._axes, self._table.axes, cell.keys, strict=True)
            if name not in fixed and (key.options or self._context.quantities[name].rules)
        )
        return every_case(self._context, all_of(*keys, self._assumed), expr, fixed, self._deadline)

    def _undefined(self, cell: Cell) -> Verdict:
        return Verdict(
            "undecided",
            in_all_languages(lambda: tr("the formula has no value at {keys}", keys=self._keys(cell))),
        )

    def _mismatch(self, cell: Cell, values: tuple[NamedValue, ...], value: Value) -> Witness:
        return Witness(
            values,
            in_all_languages(
                lambda: tr(
                    "the cell at {keys} is {cell}, but the formula gives {formula}",
                    keys=self._keys(cell),
                    cell=self._value(cell),
                    formula=format_quantity(value, self._type.unit),
                )
            ),
        )

    def monotonic(self, axis: str, sign: int) -> Iterator[Verdict | None]:
        along = self._axes.index(axis)
        lines: dict[tuple[object, ...], list[tuple[object, Cell]]] = {}
        uncertain = set()
        for cell in self._table.cells:
            try:
                if cell.value is None or not any(self._cases(cell, self._fixed(cell), TRUE)):
                    continue
            except TooHard:
                uncertain.add(cell)
            for address in product(*map(_positions, cell.keys)):
                lines.setdefault((*address[:along], *address[along + 1 :]), []).append((address[along], cell))
        bad = {
            (first, second): None
            for line in lines.values()
            for (_, first), (_, second) in pairwise(sorted(line, key=itemgetter(0)))
            if ((second.value or 0) - (first.value or 0)) * sign < 0
        }
        certain = [self._out_of_order(*pair) for pair in bad if uncertain.isdisjoint(pair)]
        yield _verdict(certain, len({cell for line in lines.values() for _, cell in line}))
        if bad:
            yield Verdict(
                "undecided",
                in_all_languages(lambda: tr("cells are out of order, but its assumptions may rule them out")),
            )

    def _out_of_order(self, first: Cell, second: Cell) -> Witness:
        return Witness(
            self._key_values(second),
            in_all_languages(
                lambda: tr(
                    "the cell at {keys} is {cell}, but the next, at {next_keys}, is {next}",
                    keys=self._keys(first),
                    cell=self._value(first),
                    next_keys=self._keys(second),
                    next=self._value(second),
                )
            ),
        )


def _positions(key: Key) -> list[tuple[int, Fraction, bool]]:
    """Sortable places of a key on its axis; `inf` comes last."""
    if key.options:
        return [(0, Fraction(option), False) for option in key.options]
    return [
        (1 if not key.reachable else -1 if key.low is None else 0, key.low or Fraction(0), not key.low_closed)
    ]


def _verdict(bad: list[Witness], count: int) -> Verdict | None:
    if bad:
        return Verdict("refuted", witnesses=tuple(bad))
    reason = in_all_languages(lambda: tr("cell by cell, in exact arithmetic; cells: {n}", n=count))
    return Verdict("proved", reason) if count else None
