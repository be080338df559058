"""Reads a table. Nothing is extrapolated, and a blank cell is never a number."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from normtrace.model.expressions import names_in
from normtrace.model.i18n import tr
from normtrace.model.printing import format_quantity, show
from normtrace.model.tables import Axis, Cell, Key, Table
from normtrace.model.trace import CellRead, Value
from normtrace.model.units import Unit
from normtrace.runtime.arithmetic import Arithmetic, order
from normtrace.runtime.failures import Failure


class Band(NamedTuple):
    key: Key
    low: Value | None
    high: Value | None
    below: "Index"


class Leaf(NamedTuple):
    cell: Cell
    value: Value | None


# A level for each axis: by option, or bands in rising order.
Index: TypeAlias = "dict[int, Index] | list[Band] | Leaf"


class Lookup:
    def __init__(self, table: Table, arithmetic: Arithmetic) -> None:
        self.table = table
        self._arithmetic = arithmetic
        self.sequence = table.sequence
        self.index = self._build(table.cells, 0)

    def _number(self, value: Fraction | None) -> Value | None:
        return None if value is None else self._arithmetic.number(value.numerator, value.denominator)

    def _build(self, cells: Sequence[Cell], level: int) -> Index:
        if level == len(self.sequence):
            return Leaf(cells[0], self._number(cells[0].value))
        position = self.sequence[level]
        by_option: dict[int, list[Cell]] = {}
        by_band: dict[object, list[Cell]] = {}
        for cell in cells:
            key = cell.keys[position]
            for option in key.options:
                by_option.setdefault(option, []).append(cell)
            if key.reachable:
                by_band.setdefault(key[2:], []).append(cell)
        if by_option:
            return {option: self._build(group, level + 1) for option, group in by_option.items()}
        bands = [
            Band(
                key := group[0].keys[position],
                self._number(key.low),
                self._number(key.high),
                self._build(group, level + 1),
            )
            for group in by_band.values()
        ]
        return sorted(bands, key=lambda band: band.key.start)

    def read(self, keys: Sequence[Value]) -> tuple[Value, tuple[CellRead, ...]]:
        reached: list[tuple[Index, Value]] = [(self.index, 1)]
        for position in self.sequence:
            axis, key = self.table.axes[position], keys[position]
            reached = [
                (below, weight * share)
                for index, weight in reached
                for below, share in self._descend(index, axis, key)
            ]
        total: Value = 0
        cells = []
        for leaf, weight in reached:
            assert isinstance(leaf, Leaf)
            if leaf.value is None:
                place = ", ".join(key.text for key in leaf.cell.keys)
                raise Failure("out_of_scope", tr("the table has no value at {keys}", keys=place))
            total += leaf.value * weight
            cells.append(CellRead(leaf.cell, weight))
        return total, tuple(cells)

    def _descend(self, index: Index, axis: Axis, key: Value) -> list[tuple[Index, Value]]:
        if isinstance(index, dict):
            if int(key) in index:
                return [(index[int(key)], 1)]
            position = self.table.axes.index(axis)
            allowed = dict.fromkeys(
                cell.keys[position].text
                for cell in self.table.cells
                if cell.keys[position].options[0] in index
            )
            raise self._outside(axis, ", ".join(allowed))
        assert isinstance(index, list)
        inside = [band for band in index if _contains(band, key)]
        if len(inside) > 1:
            message = tr(
                "the bands {first} and {second} overlap", first=inside[0].key.text, second=inside[1].key.text
            )
            raise Failure("bad_rules", message)
        if inside:
            return [(inside[0].below, 1)]
        if not axis.linear or not index:
            allowed_bands = "; ".join(band.key.text for band in index)
            raise self._outside(axis, f"{allowed_bands} {(axis.unit or Unit()).text}".rstrip())
        for lower, upper in pairwise(index):
            if lower.high is None or upper.low is None or lower.high >= upper.low:
                continue
            if order(lower.high, key) <= 0 <= order(upper.low, key):
                share = (key - lower.high) / (upper.low - lower.high)
                return [(lower.below, 1 - share), (upper.below, share)]
        low, high = (
            None if end is None else format_quantity(end, axis.unit or Unit(), 6)
            for end in (index[0].low, index[-1].high)
        )
        if low and high:
            raise self._outside(axis, tr("from {low} to {high}", low=low, high=high))
        raise self._outside(axis, tr("from {low}", low=low) if low else tr("up to {high}", high=high))

    def _outside(self, axis: Axis, allowed: str) -> Failure:
        message = tr(
            "{name} is outside the table, which covers {allowed}", name=show(axis.operand), allowed=allowed
        )
        operands = names_in(axis.operand, *(other.operand for other in self.table.axes))
        return Failure("out_of_scope", message, operands)


def _contains(band: Band, key: Value) -> bool:
    above = band.low is None or order(key, band.low) >= (0 if band.key.low_closed else 1)
    return above and (band.high is None or order(key, band.high) <= (0 if band.key.high_closed else -1))
