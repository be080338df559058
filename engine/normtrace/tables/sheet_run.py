"""A case applied to one sheet: its columns read, and its rows evaluated, upright or turned over."""

from collections.abc import Collection, Iterator, Mapping
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.model.case import Case, Entry
from normtrace.model.i18n import tr
from normtrace.model.trace import Value
from normtrace.runtime.program import Program
from normtrace.runtime.run import confirmed_names, read_given
from normtrace.tables.bindings import Binder
from normtrace.tables.cells import CellReader, Cells
from normtrace.tables.evaluation import Array, Evaluation, Outcome
from normtrace.tables.headings import named
from normtrace.tables.mapping import blaming
from normtrace.tables.messages import Message, Messages
from normtrace.tables.notation_cells import cell_readers
from normtrace.tables.pages import PROBLEM, Page, Sheet, as_text, sample_of
from normtrace.tables.unread import UnreadLoads

Rows = slice | Array


class Side(NamedTuple):
    """The section one way up."""

    fixed: dict[str, Entry]
    given: dict[str, Value]
    readers: list[CellReader]
    flipped: Collection[str]
    evaluation: Evaluation


class Parsed(NamedTuple):
    """The inputs of a page."""

    cells: dict[str, Cells]
    refused: Array | None  # numbers of messages
    turned: Array | None


class SheetRun:
    def __init__(
        self,
        program: Program,
        case: Case,
        sheet: Sheet,
        keep: Collection[str],
        results: Mapping[str, str],
        messages: Messages,
    ) -> None:
        self.sheet, self._program, self._case = sheet, program, case
        self._results, self._messages = results, messages
        pages = iter(sheet.pages)
        first = next(pages)
        self.pages: Iterator[Page] = chain([first], pages)
        self.schema = {heading.key: first.frame[heading.key].dtype for heading in sheet.headings}
        self.samples = {key: sample_of(first.frame[key]) for key in self.schema}
        binder = Binder(program, case, sheet, self.samples, keep)
        self.bindings, self.warnings = binder.bindings, binder.warnings
        self.unread_loads = UnreadLoads(binder.unread_loads)
        self.rows = 0  # parsed so far
        self._readers = cell_readers(self.bindings, program, self.samples, messages)
        self.upright = self._side({}, [])
        self._flip = self._names_to_flip()
        self.turned = self._side(case.table.reversed_given, self._flip) if self._flip else None

    def _id(self, name: str) -> str:
        quantity = named(self._program.plan, name)
        return quantity.id if quantity else name

    def _names_to_flip(self) -> list[str]:
        names: list[str] = []
        for entry in self._case.table.flip:
            with blaming(self._case, entry.at):
                quantity = quantity_named(self._program.plan, entry.text)
                if quantity.type.kind != "number" or quantity.type.unit.offset:
                    raise Unreadable(tr("{name} takes no sign or factor", name=quantity.id))
                if quantity.id not in self._readers and not (names and quantity.id in self.upright.given):
                    read = ", ".join(self._readers)
                    raise Unreadable(
                        tr("no column gives {name}; those read are {read}", name=quantity.id, read=read)
                    )
            names.append(quantity.id)
        return names

    def _side(self, overrides: Mapping[str, Entry], flipped: Collection[str]) -> Side:
        program, case, overridden = self._program, self._case, set(map(self._id, overrides))
        readers = [reader for reader in self._readers.values() if reader.source not in overridden]
        fixed = {
            name: _negated(entry) if self._id(name) in flipped else entry
            for name, entry in case.given.items()
            if self._id(name) not in self._readers and self._id(name) not in overridden
        }
        fixed |= overrides
        given = read_given(program, case._replace(given=fixed))
        confirmed_names(program.plan, case)  # a wrong name is refused before any row
        evaluation = Evaluation(program, case, given, self._results, self._messages)
        return Side(fixed, given, readers, flipped, evaluation)

    def learn(self, frame: pl.DataFrame) -> None:
        """The decimal mark of each file, from its columns of numbers."""
        typed = [(r.heading.decimal, r.typed_numbers(frame)) for r in self._readers.values()]
        for mark in {mark for mark, _ in typed}:
            mark.learn([cells for own, cells in typed if own is mark and cells is not None])

    def parse(self, frame: pl.DataFrame) -> Parsed:
        self.learn(frame)
        self.unread_loads.watch(frame)
        self.rows += len(frame)
        cells = {name: reader.parse(frame) for name, reader in self._readers.items()}
        refused = turned = None
        if PROBLEM in frame and len(problems := frame[PROBLEM].drop_nulls().unique()):
            numbers = [self._messages.number(Message(text, "bad_file")) for text in problems]
            refused = frame[PROBLEM].replace_strict(problems, numbers, default=0).to_numpy()
        if self._flip:
            deciding = self._flip[0]
            values, to_si = self._readers[deciding].column(cells[deciding], slice(None))
            turned = to_si(values) < 0
        return Parsed(cells, refused, turned)

    def blocks(self, parsed: Parsed, size: int, utilisation: bool) -> Iterator[tuple[Rows, Outcome, bool]]:
        """The outcome of the upright rows of a page, then that of those turned over."""
        if parsed.turned is None or self.turned is None:
            if size:
                yield (
                    slice(0, size),
                    self._evaluate(self.upright, parsed, slice(0, size), size, utilisation),
                    False,
                )
            return
        for side, turned in ((self.upright, False), (self.turned, True)):
            if len(places := np.flatnonzero(parsed.turned == turned)):
                yield places, self._evaluate(side, parsed, places, len(places), utilisation), turned

    def _evaluate(self, side: Side, parsed: Parsed, rows: Rows, size: int, utilisation: bool) -> Outcome:
        readers = {reader.quantity.id: reader for reader in side.readers}
        columns = {
            n: reader.column(parsed.cells[n], rows, n in side.flipped) for n, reader in readers.items()
        }

        def unread(in_bounds: bool) -> Array | None:
            refused = None if parsed.refused is None else parsed.refused[rows]
            for name, reader in readers.items():
                if (bad := reader.unread(parsed.cells[name], rows, columns[name], in_bounds)) is not None:
                    refused = bad if refused is None else np.where(refused, refused, bad)
            return refused

        return side.evaluation.run(size, columns, unread, utilisation)

    def case_of(self, row: Mapping[str, Any], turned: bool, used: Collection[str]) -> Case:
        """A row as a case of its own. An empty cell stays empty there if it is among `used`."""
        side = self.turned if turned and self.turned else self.upright
        given = dict(side.fixed)
        for reader in (reader for reader in side.readers if reader.source == reader.quantity.id):
            name, cell = (
                reader.quantity.id,
                as_text(pl.Series([row[reader.heading.key]])).fill_null("").item(),
            )
            if cell.strip() or name in used:
                given[name] = Entry(reader.spelled(cell.strip(), name in side.flipped))
        return self._case._replace(given=given)


def _negated(entry: Entry) -> Entry:
    text = entry.text.strip()
    return entry._replace(text=text[1:] if text[:1] in "-−–" else "-" + text.lstrip("+"))
