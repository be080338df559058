"""Turns the grid of a table into cells addressed by keys."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product

from normtrace.compiler.constants import literal
from normtrace.compiler.scope import unit_named
from normtrace.compiler.typecheck import Checker, describe_type, option_of
from normtrace.language.problems import Problem
from normtrace.language.syntax import AxisSyntax, TableEntry, TableSyntax
from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Name
from normtrace.model.i18n import tr
from normtrace.model.rules import Type
from normtrace.model.tables import Axis, Cell, Key, Table
from normtrace.model.units import Unit

_TypedAxis = tuple[Axis, Type]
_MarkedKeys = tuple[tuple[Key, str], ...]


def compile_table(syntax: TableSyntax, type_: Type, checker: Checker, at: Span) -> Table:
    row_axes = [_axis(axis, checker) for axis in syntax.row_axes]
    column_axes = [_axis(axis, checker) for axis in syntax.column_axes]
    axes = tuple(axis for axis, _ in (*row_axes, *column_axes))
    if not axes:
        raise Problem(tr("a table needs 'rows' or 'columns'"), at)
    if not type_.numeric and any(axis.linear for axis in axes):
        raise Problem(tr("only a table of numbers can be linear"), at)

    indent = len(row_axes)
    headings, body = syntax.rows[: len(column_axes)], syntax.rows[len(column_axes) :]
    length = len(syntax.rows[0]) if column_axes else indent + 1
    for row in syntax.rows:
        if len(row) != length or length <= indent:
            message = tr("this line has {found} cells, not {n}", found=len(row), n=max(length, indent + 1))
            raise Problem(message, row[0].at)
    if not body:
        raise Problem(tr("the table has no values"), at)

    row_keys = _keys([row[:indent] for row in body], row_axes)
    column_keys = _keys([[row[i] for row in headings] for i in range(indent, length)], column_axes)
    scale = literal(syntax.scale.text, syntax.scale.at) if syntax.scale else Fraction(1)
    cells, seen = [], set()
    for row, left in zip(body, row_keys, strict=True):
        for entry, top in zip(row[indent:], column_keys, strict=True):
            cell = _cell(entry, (*left, *top), type_, scale)
            for address in product(*(key.options or (key[2:],) for key in cell.keys)):
                if address in seen:
                    raise Problem(tr("another cell has the same keys"), entry.at)
                seen.add(address)
            cells.append(cell)
    scale_text = syntax.scale.text if syntax.scale else ""
    return Table(axes, indent, length - indent, tuple(cells), scale_text)


def _axis(syntax: AxisSyntax, checker: Checker) -> _TypedAxis:
    name = Name(syntax.name.text, at=syntax.name.at)
    operand, type_ = checker.infer(name)
    if not type_.numeric:
        if syntax.linear or syntax.unit:
            message = tr("expected a number, but this is {found}", found=describe_type(type_))
            raise Problem(message, name.at)
        return Axis(operand, None, False), type_
    if syntax.unit is None and type_.unit.text:
        message = tr("state the unit of the keys: {name} in {unit}", name=name.id, unit=type_.unit.text)
        raise Problem(message, name.at)
    unit = unit_named(syntax.unit.text, syntax.unit.at) if syntax.unit else Unit()
    checker.expect(name, Type(unit=unit))
    return Axis(operand, unit, syntax.linear), type_


def _keys(lines: Sequence[Sequence[TableEntry]], axes: list[_TypedAxis]) -> list[_MarkedKeys]:
    found: list[_MarkedKeys] = []
    for line in lines:
        keys = []
        for position, (entry, (axis, type_)) in enumerate(zip(line, axes, strict=True)):
            if entry.words or entry.edges:
                keys.append((_key(entry, axis, type_), entry.mark))
            elif found:
                keys.append(found[-1][position])
            else:
                raise Problem(tr("the first key cannot be empty"), entry.at)
        found.append(tuple(keys))
    return found


def _key(entry: TableEntry, axis: Axis, type_: Type) -> Key:
    text = ", ".join(entry.words) or " ".join(" ".join(edge) for edge in entry.edges)
    if axis.unit is None:
        return Key(text, tuple(_position(word, type_, entry.at) for word in entry.words or (text,)))
    if text == "inf":
        return Key(text)
    if entry.words:
        point = axis.unit.to_si(literal(text, entry.at))
        return Key(text, low=point, high=point)
    key = Key(text)
    for op, number in entry.edges:
        value = axis.unit.to_si(literal(number, entry.at))
        if op[0] == ">" and key.low is None:
            key = key._replace(low=value, low_closed=op == ">=")
        elif op[0] == "<" and key.high is None:
            key = key._replace(high=value, high_closed=op == "<=")
        else:
            raise Problem(tr("not a number, an option or a band such as > 300 <= 500"), entry.at)
    if key.low is not None and key.high is not None and key.low >= key.high:
        raise Problem(tr("the band is empty"), entry.at)
    return key


def _position(word: str, type_: Type, at: Span) -> int:
    if type_.choice:
        return option_of(type_.choice, word, at).position
    if word not in ("true", "false"):
        raise Problem(tr("expected true or false"), at)
    return int(word == "true")


def _cell(entry: TableEntry, keys: _MarkedKeys, type_: Type, scale: Fraction) -> Cell:
    def value(text: str) -> Fraction | None:
        if text in ("-", ""):
            return None
        if type_.numeric:
            return type_.unit.to_si(literal(text, entry.at) * scale)
        return Fraction(_position(text, type_, entry.at))

    if len(entry.words) != 1:
        raise Problem(tr("a cell holds one value, or - where it is blank"), entry.at)
    marks = tuple(filter(None, (entry.mark, *(mark for _, mark in keys))))
    text, printed = entry.words[0], entry.printed
    return Cell(tuple(key for key, _ in keys), text, value(text), marks, printed, value(printed))
