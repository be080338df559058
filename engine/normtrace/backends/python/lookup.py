"""Reads a table. Nothing is extrapolated, and a blank cell is never a number."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from normtrace.backends.python.arithmetic import Arithmetic
from normtrace.model.expressions import names_in
from normtrace.model.failures import Failure, Fault
from normtrace.model.tables import Axis, Cell, Key, Table
from normtrace.model.tolerance import order
from normtrace.model.trace import CellRead, Value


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
        return None if value is None else self._arithmetic.constant(value)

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
                raise Failure(Fault("blank_cell", (leaf.cell,)))
            total += leaf.value * weight
            cells.append(CellRead(leaf.cell, weight))
        return total, tuple(cells)

    def _descend(self, index: Index, axis: Axis, key: Value) -> list[tuple[Index, Value]]:
        if isinstance(index, dict):
            if int(key) in index:
                return [(index[int(key)], 1)]
            position = self.table.axes.index(axis)
            keys = (cell.keys[position] for cell in self.table.cells)
            raise self._outside(axis, (key for key in keys if key.options[0] in index))
        assert isinstance(index, list)
        inside = [band for band in index if _contains(band, key)]
        if len(inside) > 1:
            raise Failure(Fault("bands_overlap", (inside[0].key, inside[1].key)))
        if inside:
            return [(inside[0].below, 1)]
        for lower, upper in pairwise(index if axis.linear else ()):
            if lower.high is None or upper.low is None or lower.high >= upper.low:
                continue
            if order(lower.high, key) <= 0 <= order(upper.low, key):
                share = (key - lower.high) / (upper.low - lower.high)
                return [(lower.below, 1 - share), (upper.below, share)]
        raise self._outside(axis, (band.key for band in index))

    def _outside(self, axis: Axis, keys: Iterable[Key]) -> Failure:
        operands = names_in(axis.operand, *(other.operand for other in self.table.axes))
        return Failure(Fault("outside_table", (axis, tuple(keys))), operands)


def _contains(band: Band, key: Value) -> bool:
    above = band.low is None or order(key, band.low) >= (0 if band.key.low_closed else 1)
    return above and (band.high is None or order(key, band.high) <= (0 if band.key.high_closed else -1))
