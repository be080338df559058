"""A case and a table make a batch: the table again, with results, a verdict and a message for each row."""

from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

import numpy as np
import polars as pl

from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.rules import Type
from normtrace.runtime.program import Program
from normtrace.runtime.run import wanted_results
from normtrace.tables.evaluation import Array, Outcome
from normtrace.tables.headings import Heading, heading_of
from normtrace.tables.labels import element_of, guess_labels
from normtrace.tables.mapping import column_for
from normtrace.tables.messages import Messages
from normtrace.tables.pages import HIDDEN, Table
from normtrace.tables.results import Mark, ResultColumn, RowMessages, message_column, verdict_column
from normtrace.tables.selection import FillDown
from normtrace.tables.sheet_run import SheetRun


class Checked(NamedTuple):
    """Some rows of a page, all of them upright or all turned over."""

    outcome: Outcome
    marks: list[Mark]
    numbers: Array  # of the rows in the output, from 1
    cells: pl.DataFrame  # in which each row has its name, even if the table gives it once for a group
    run: SheetRun
    turned: bool

    def failing(self, check: str) -> Array:
        return self.outcome.valued(check) & np.logical_not(self.outcome.values(check))


Watcher = Callable[[Checked], None]


class Batch:
    def __init__(
        self,
        program: Program,
        case: Case,
        table: Table,
        keep: Collection[str] = (),
        also: Iterable[str] = (),
        utilisation: bool = False,
    ) -> None:
        """`keep` are columns to pass through; `also` are names to find besides the results."""
        self.program, self.case, self.table = program, case, table
        self.results = wanted_results(program.plan, case)
        if also:
            self.results |= wanted_results(program.plan, case._replace(find=tuple(map(Entry, also))))
        self.messages = Messages()
        self._row_messages = RowMessages(self.messages)
        self.runs = [
            SheetRun(program, case, sheet, keep, self.results, self.messages) for sheet in table.sheets
        ]
        self.rows = 0  # evaluated so far

        # Sheets may differ in their columns; the output has them all.
        self._schema = {key: kind for run in self.runs for key, kind in run.schema.items()}
        self.sheet_heading = self._free("sheet") if len(self.runs) > 1 else ""
        read = {binding.heading.key for run in self.runs for binding in run.bindings}
        self.read = [key for key in self._schema if key in read]
        self.passed = [key for key in self._schema if key not in read]
        labels = list({h.key: h for run in self.runs for h in self._labels(run)}.values())
        self.labels = [heading.key for heading in labels]
        self.element = [heading.key for heading in element_of(labels, bool(case.table.label))]
        self._fill_name = FillDown()

        quantities = program.plan.quantities
        self.result_headings = {
            name: self._free(heading_of(name, quantities[found].type.unit.text))
            for name, found in self.results.items()
        }
        self._ratio_headings = {
            name: self._free(f"{name} utilisation")
            for name, found in self.results.items()
            if utilisation and quantities[found].role == "check"
        }

    def _labels(self, run: SheetRun) -> list[Heading]:
        stated = [column_for(self.case, entry, run.sheet) for entry in self.case.table.label]
        return stated or guess_labels([h for h in run.sheet.headings if h.key in self.passed], run.samples)

    def _free(self, heading: str) -> str:
        while heading in self._schema:
            heading += " (result)"
        return heading

    def pages(self) -> Iterator[tuple[SheetRun, pl.DataFrame, float]]:
        """Each page of the table, with the share of the whole that has been read."""
        for place, run in enumerate(self.runs):
            self._fill_name = FillDown()
            for frame, done in run.pages:
                yield run, frame, (place + done) / len(self.runs)

    def frames(self, watch: Watcher | None = None) -> Iterator[tuple[pl.DataFrame, float]]:
        """Each page of the output, with the share of the work that is done."""
        for run, frame, done in self.pages():
            yield self.evaluate(run, frame, watch), done
        if self.table.omissions.filtered and not self.rows:
            values = (*self.table.omissions.unmatched, *next(iter(self.case.table.where.values())))
            message = tr("`where` leaves no row of the table")
            raise Refusal("invalid_input", self.case.diagnostic(message, values[0].at))

    def whole(self, watch: Watcher | None = None) -> pl.DataFrame:
        return pl.concat(with_plain_messages(frame) for frame, _ in self.frames(watch))

    def evaluate(self, run: SheetRun, frame: pl.DataFrame, watch: Watcher | None = None) -> pl.DataFrame:
        size, quantities = len(frame), self.program.plan.quantities
        parsed, cells = run.parse(frame), self._cells(run, frame)
        named = self._named(cells) if watch else cells
        hidden = frame[HIDDEN].to_numpy() if HIDDEN in frame else None
        outputs = {name: ResultColumn(quantities[found].type, size) for name, found in self.results.items()}
        ratios = {name: ResultColumn(Type(), size) for name in self._ratio_headings}
        verdicts, messages = np.empty(size, np.uint8), np.zeros(size, np.uint32)

        told, utilisation = False, bool(watch or ratios)
        with np.errstate(all="ignore"):
            for rows, outcome, turned in run.blocks(parsed, size, utilisation):
                for name, found in self.results.items():
                    valued = outcome.valued(found)
                    outputs[name].put(rows, outcome.values(found), valued)
                    if name in ratios:
                        ratios[name].put(rows, outcome.utilisation(found), valued)
                verdicts[rows] = outcome.verdicts
                marks = list(_marks(turned, None if hidden is None else hidden[rows]))
                if marks or any(summary.texts for summary in outcome.summaries):
                    told, messages[rows] = True, self._row_messages.numbers(outcome, marks)
                if watch:
                    numbers = np.r_[rows] + self.rows + 1
                    watch(Checked(outcome, marks, numbers, named[rows], run, turned))
        self.rows += size
        added = []
        for name, output in outputs.items():
            added.append(output.series(self.result_headings[name]))
            if name in ratios:
                added.append(ratios[name].series(self._ratio_headings[name]).fill_nan(None))
        if parsed.turned is not None:
            added.append(pl.Series(self._free("reversed"), parsed.turned))
        added.append(verdict_column(self._free("verdict"), verdicts))
        heading = self._free("message")
        texts = message_column(heading, messages, self.messages) if told else pl.lit(None, pl.String)
        return cells.with_columns(*added, texts.alias(heading))

    def _cells(self, run: SheetRun, frame: pl.DataFrame) -> pl.DataFrame:
        """The table's own columns in the output."""
        if not self.sheet_heading:
            return frame[list(self._schema)]
        lacking = {key: pl.lit(None, kind) for key, kind in self._schema.items() if key not in frame}
        frame = frame.with_columns(pl.lit(run.sheet.tab).alias(self.sheet_heading), **lacking)
        return frame[[self.sheet_heading, *self._schema]]

    def _named(self, cells: pl.DataFrame) -> pl.DataFrame:
        """Without `label`, a blank first cell still stands for the element above."""
        first = next(iter(self._schema))
        if self.case.table.label or first not in self.element:
            return cells
        return cells.with_columns(self._fill_name(cells[first]))


def with_plain_messages(frame: pl.DataFrame) -> pl.DataFrame:
    """With the last column as text, so that pages have one schema."""
    heading = frame.columns[-1]
    return frame if frame.schema[heading] == pl.String else frame.cast({heading: pl.String})


def _marks(turned: bool, hidden: Array | None) -> Iterator[Mark]:
    if turned:
        yield Mark(tr("reversed: checked with the section turned over"), np.asarray(True))
    if hidden is not None and hidden.any():
        yield Mark(tr("the row is hidden in the workbook"), hidden)
