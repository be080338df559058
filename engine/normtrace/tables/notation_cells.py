"""A column of texts in a notation gives a column for each of their parts."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import cache, partial

import polars as pl

from normtrace.inputs.notations import NotationReader
from normtrace.inputs.quantities import Reading, Unreadable
from normtrace.model.i18n import tr
from normtrace.runtime.notations import parts_of
from normtrace.runtime.program import Program
from normtrace.tables.bindings import Binding
from normtrace.tables.cells import EMPTY, CellReader, Cells
from normtrace.tables.evaluation import Array
from normtrace.tables.messages import Messages
from normtrace.tables.pages import as_text

_Parts = Callable[[str], Mapping[str, Fraction]]


def cell_readers(
    bindings: list[Binding], program: Program, samples: Mapping[str, str], messages: Messages
) -> dict[str, CellReader]:
    """For each quantity that the columns give.

    Which quantities are given is settled once for a sheet, so a part without a default is read
    only if the first text of its column has it.
    """
    readers: dict[str, CellReader] = {}
    bound = {binding.quantity.id for binding in bindings}
    for binding in bindings:
        notation = program.notations.get(binding.quantity.id)
        if notation is None:
            readers[binding.quantity.id] = CellReader(binding, program.reader, messages)
            continue
        names = {part.id for part in notation.parts}
        with suppress(Unreadable):
            names = {*notation.omitted(), *notation.read(samples[binding.heading.key])}
        parts = cache(partial(_parts, notation, names - bound, bound))
        readers[binding.quantity.id] = _TextReader(binding, program, messages, parts)
        for part in notation.parts:
            if part.id in names - bound:
                own = Binding(binding.heading, part, part.type)
                readers[part.id] = _PartReader(own, program, messages, parts)
                readers[part.id].source = binding.quantity.id
    return readers


def _parts(
    notation: NotationReader, read: Collection[str], bound: Collection[str], text: str
) -> dict[str, Fraction]:
    values = parts_of(notation, text)
    for part in notation.parts:
        if part.id in values and part.id in bound:
            raise Unreadable(tr("{name} is given twice", name=part.id))
        if (part.id in values) != (part.id in read):
            message = tr(
                "{what}: write it in every cell of the column, or in none", what=part.label or part.id
            )
            raise Unreadable(message)
    return values


class _TextReader(CellReader):
    """It tells what is wrong with a cell, so that its parts need not."""

    def __init__(self, binding: Binding, program: Program, messages: Messages, parts: _Parts) -> None:
        super().__init__(binding, program.reader, messages)
        self._parts = parts

    def _read(self, text: str) -> Reading:
        self._parts(text)
        return Reading(0)

    def spelled(self, cell: str, flipped: bool) -> str:
        return cell


class _PartReader(_TextReader):
    def typed_numbers(self, frame: pl.DataFrame) -> None:
        return None

    def parse(self, frame: pl.DataFrame) -> Cells:
        return self._parse_text(as_text(frame[self.heading.key]), plain_numbers=False)

    def _faults(self, values: Array) -> list[tuple[Array, str]]:
        return []

    def _outcome(self, text: str) -> tuple[float, int]:
        try:
            return float(self._parts(text)[self.quantity.id]), 0
        except Unreadable:
            return 0, EMPTY
