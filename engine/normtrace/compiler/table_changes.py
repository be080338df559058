"""Puts the cells of an amendment into a table, by their keys."""

from collections.abc import Hashable, Iterable
from fractions import Fraction
from itertools import product
from typing import TypeAlias

from normtrace.compiler.constants import literal
from normtrace.language.problems import Problem
from normtrace.language.syntax import AxisSyntax, TableEntry, TableSyntax
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr

_Line: TypeAlias = list[TableEntry]
_Address: TypeAlias = tuple[Hashable, ...]


def with_new_cells(old: TableSyntax, new: TableSyntax, at: Span) -> tuple[TableSyntax, frozenset[Hashable]]:
    """The table, and the addresses of the cells that were replaced."""

    def axes(found: tuple[AxisSyntax, ...]) -> list[tuple[str, str]]:
        return [(axis.name.text, axis.unit.text if axis.unit else "") for axis in found]

    if (new.row_axes or new.column_axes) and (axes(new.row_axes), axes(new.column_axes)) != (
        axes(old.row_axes),
        axes(old.column_axes),
    ):
        raise Problem(tr("the rows, the columns and their units must be those of the amended table"), at)
    left, top = len(old.row_axes), len(old.column_axes)
    grid, cells = _grid(old, left, top), _grid(new, left, top)
    wanted_rows = [_addresses(line[:left]) for line in cells[top:]]
    wanted_columns = [_addresses(line[:top]) for line in _transposed(cells)[left:]]
    grid[top:] = _split(grid[top:], left, wanted_rows)
    columns = _transposed(grid)
    columns[left:] = _split(columns[left:], top, wanted_columns)
    grid = _transposed(columns)

    rows = {a: i for i, line in enumerate(grid) if i >= top for a in _addresses(line[:left])}
    places = {a: j for j, line in enumerate(columns) if j >= left for a in _addresses(line[:top])}
    replaced: set[Hashable] = set()
    for line, row_addresses in zip(cells[top:], wanted_rows, strict=True):
        for cell, column_addresses in zip(line[left:], wanted_columns, strict=True):
            # An empty cell leaves the old one as it is.
            for row, column in product(row_addresses, column_addresses) if cell.words or cell.edges else ():
                if row not in rows or column not in places:
                    raise Problem(
                        tr("the table has no cell with these keys; to add keys, replace it whole"), cell.at
                    )
                if (row, column) in replaced:
                    raise Problem(tr("another cell has the same keys"), cell.at)
                grid[rows[row]][places[column]] = cell
                replaced.add((row, column))
    return old._replace(rows=tuple(map(tuple, grid))), frozenset(replaced)


def _grid(table: TableSyntax, left: int, top: int) -> list[_Line]:
    """With each empty key filled in from the one before it."""
    length = max(len(table.rows[0]), left + 1) if top else left + 1
    for row in table.rows:
        if len(row) != length:
            raise Problem(tr("this line has {found} cells, not {n}", found=len(row), n=length), row[0].at)
    if len(table.rows) <= top:
        raise Problem(tr("the table has no values"), table.rows[0][0].at)
    grid = [list(row) for row in table.rows]
    for i, j in product(range(len(grid)), range(length)):
        if not (grid[i][j].words or grid[i][j].edges):
            if i > top and j < left:
                grid[i][j] = grid[i - 1][j]
            elif i < top and j > left:
                grid[i][j] = grid[i][j - 1]
    return grid


def _transposed(grid: list[_Line]) -> list[_Line]:
    return [list(line) for line in zip(*grid, strict=True)]


def _meaning(word: str, at: Span) -> Fraction | str:
    """So that the keys 90 and 90.0 are one."""
    try:
        return literal(word, at)
    except Problem:
        return word


def _addresses(keys: _Line) -> set[_Address]:
    def meanings(key: TableEntry) -> Iterable[Hashable]:
        band = frozenset((op, _meaning(number, key.at)) for op, number in key.edges)
        return [_meaning(word, key.at) for word in key.words] or [band]

    return set(product(*map(meanings, keys)))


def _split(lines: list[_Line], keys: int, wanted: list[set[_Address]]) -> list[_Line]:
    """A line for several options becomes one for each, where only some of them are replaced."""
    split = []
    for line in lines:
        own = _addresses(line[:keys])
        if all(own <= addresses or own.isdisjoint(addresses) for addresses in wanted):
            split.append(line)
            continue
        options = ([key._replace(words=(word,)) for word in key.words] or [key] for key in line[:keys])
        split += ([*single, *line[keys:]] for single in product(*options))
    return split
