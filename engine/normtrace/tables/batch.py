"""A case and a table make a batch: the table again, with results, a verdict and a message for each row."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from itertools import chain
from typing import Any

import numpy as np
import polars as pl

from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.rules import Type
from normtrace.runtime.columns.faults import Cause, Causes, Faults
from normtrace.runtime.columns.masks import Mask, Values, mask_of, pick
from normtrace.runtime.columns.run import VERDICTS, Block, ColumnRun
from normtrace.runtime.program import Program
from normtrace.runtime.run import confirmed_names, read_given, wanted_results
from normtrace.tables.cells import CellReader, Convention
from normtrace.tables.headings import heading_of, named, read_headings
from normtrace.tables.pages import Page, Sheet

# Few enough rows to stay in the processor's cache, and enough to outweigh the interpreter.
BLOCK_ROWS = 1 << 17
# More would only queue for the interpreter.
MOST_THREADS = 4

Watcher = Callable[[Block, pl.DataFrame], None]


class Batch:
    def __init__(
        self,
        program: Program,
        case: Case,
        sheet: Sheet,
        keep: Collection[str] = (),
        also: Iterable[str] = (),
        utilisation: bool = False,
    ) -> None:
        """`keep` are columns to pass through; `also` are names to find besides the results."""
        self.program, self.case, self.sheet = program, case, sheet
        pages = iter(sheet.pages)
        first = next(pages)
        self.pages = chain([first], pages)
        samples = [str(cell) for cell in first.frame.row(0)] if len(first.frame) else [""] * first.frame.width
        self.headings = read_headings(program, sheet.headings, samples, keep, sheet.file)
        self.results = wanted_results(program.plan, case)
        self.results |= (
            wanted_results(program.plan, case._replace(find=tuple(map(Entry, also)))) if also else {}
        )

        varied = [heading.quantity.id for heading in self.headings if heading.quantity]
        self._fixed = {
            name: entry
            for name, entry in case.given.items()
            if not ((quantity := named(program, name)) and quantity.id in varied)
        }
        self.given = read_given(program, case._replace(given=self._fixed))
        self._run = ColumnRun(program, self.given, varied, self.results, confirmed_names(program.plan, case))
        self.causes = self._run.causes
        self._convention = Convention(sheet.style)
        self._readers = [
            CellReader(heading, program.reader, self.causes, self._convention)
            for heading in self.headings
            if heading.quantity
        ]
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
        self._message_heading = self._free("message")

    def _free(self, heading: str) -> str:
        while any(heading == other.text for other in self.headings):
            heading += " (result)"
        return heading

    def frames(self, watch: Watcher | None = None) -> Iterator[tuple[pl.DataFrame, float]]:
        """Each page of the output, with the share of the work that is done."""
        for page in self.pages:
            yield self.evaluate(page, watch), page.done

    def evaluate(self, page: Page, watch: Watcher | None = None) -> pl.DataFrame:
        frame, size = page.frame, len(page.frame)
        quantities = self.program.plan.quantities
        self._learn(frame)
        parsed = [(reader, reader.parse(frame[reader.heading.text])) for reader in self._readers]
        outputs = {name: _Output(quantities[found].type, size) for name, found in self.results.items()}
        ratios = {name: _Output(Type(), size) for name in self._ratio_headings}
        verdicts, messages = np.empty(size, np.uint8), np.zeros(size, np.uint32)

        def fill(start: int) -> bool:
            """Computes one block, and tells whether any of its rows has a message."""
            rows, unread = slice(start, min(start + BLOCK_ROWS, size)), Faults()
            if page.overlong is not False:
                message = tr("the row has more cells than the header; is a separator inside a value?")
                overlong = page.overlong is True or mask_of(page.overlong[rows])
                unread.add(overlong, self.causes.number(Cause("bad_file", message)))
            with np.errstate(all="ignore"):
                columns = {reader.quantity.id: reader.column(cells, rows, unread) for reader, cells in parsed}
                block = self._run.block(rows.stop - start, columns, unread)
                for name, found in self.results.items():
                    column, valued = block.column(found), block.valued(found)
                    outputs[name].put(rows, column.values, valued)
                    if name in ratios:
                        ratios[name].put(rows, column.utilisation, valued)
            verdicts[rows] = block.verdicts()
            if told := bool(block.remarks) or block.refusals.sound is not True:
                messages[rows] = _messages(block, self.causes)
            if watch:
                watch(block, frame[rows])
            return told

        starts = range(0, size, BLOCK_ROWS)
        told = any([*map(fill, starts)] if watch or len(starts) < 2 else _in_threads(fill, starts))
        added = []
        for name, output in outputs.items():
            added.append(output.series(self.result_headings[name]))
            if name in ratios:
                added.append(ratios[name].series(self._ratio_headings[name]).fill_nan(None))
        added.append(options_at("verdict", verdicts, VERDICTS))
        texts = pl.Series(self._message_heading, [cause.message or None for cause in self.causes], pl.String)
        return frame.with_columns(
            *added, texts.gather(messages) if told else pl.lit(None, pl.String).alias(texts.name)
        )

    def _learn(self, frame: pl.DataFrame) -> None:
        numeric = (frame[reader.heading.text] for reader in self._readers if reader.quantity.type.numeric)
        self._convention.learn([cells for cells in numeric if cells.dtype == pl.String])

    def page_with(self, number: int) -> tuple[Page, int]:
        """The unread page that has this row, counting from 1, and its place there."""
        passed = 0
        for page in self.pages:
            if 0 <= (place := number - 1 - passed) < len(page.frame):
                return page, place
            self._learn(page.frame)
            passed += len(page.frame)
        raise Refusal("invalid_input", tr("there is no row {n}: the table has {rows}", n=number, rows=passed))

    def case_of(self, row: Mapping[str, Any], used: Collection[str]) -> Case:
        """A row as a case of its own. An empty cell stays empty there if it is among `used`."""
        given = dict(self._fixed)
        for reader in self._readers:
            cell = reader.as_text(pl.Series([row[reader.heading.text]])).fill_null("").item().strip()
            if cell or reader.quantity.id in used:
                given[reader.quantity.id] = Entry(reader.spelled(cell))
        return self.case._replace(given=given)


def _in_threads(work: Callable[[int], bool], starts: range) -> list[bool]:
    """NumPy lets go of the interpreter while it computes, so blocks can share the cores."""
    # Having freed a piece this large, glibc keeps the memory of one block for the next,
    # instead of giving it back and faulting it in again.
    np.empty(30 << 20, np.uint8)
    with ThreadPoolExecutor(min(pl.thread_pool_size(), MOST_THREADS)) as pool:
        # Each gets the caller's context, which holds the language of the messages.
        return [done.result() for done in [pool.submit(copy_context().run, work, start) for start in starts]]


class _Output:
    """A column of results, filled a block at a time."""

    def __init__(self, type_: Type, size: int) -> None:
        self._type = type_
        self._values = np.empty(size, float if type_.numeric else np.uint32 if type_.choice else bool)
        self._absent = np.zeros(size, bool)

    def put(self, rows: slice, values: Values, valued: Mask) -> None:
        unit = self._type.unit
        if valued is not True:
            self._absent[rows] = np.logical_not(valued)
            values = pick(valued, values, 0)
        if unit.offset:
            values = values - float(unit.offset)
        if unit.factor == 1:
            self._values[rows] = values
        elif unit.factor.numerator == 1:
            np.multiply(values, float(unit.factor.denominator), out=self._values[rows])
        else:
            np.divide(values, float(unit.factor), out=self._values[rows])

    def series(self, heading: str) -> pl.Series:
        choice = self._type.choice
        found = (
            options_at(heading, self._values, choice.options) if choice else pl.Series(heading, self._values)
        )
        if not self._absent.any():
            return found
        return pl.select(pl.when(~pl.Series(self._absent)).then(found).alias(heading)).to_series()


def options_at(heading: str, positions: Values, options: tuple[str, ...]) -> pl.Series:
    return pl.Series(heading, options, pl.Enum(options)).gather(positions)


def _messages(block: Block, causes: Causes) -> Values:
    """The number of each row's message. Rows are split by each remark in turn."""
    groups: Values = 0
    texts: list[tuple[str, ...]] = [()]
    for text, rows in block.remarks:
        if rows is True:
            texts = [(*earlier, text) for earlier in texts]
            continue
        split = groups * 2 + rows
        present = np.bincount(split) > 0
        groups = (np.cumsum(present) - 1)[split]
        texts = [texts[group // 2] + (text,) * int(group % 2) for group in np.flatnonzero(present)]
    numbers = np.array([causes.number(Cause("", " | ".join(parts))) for parts in texts])
    return pick(block.refusals.sound, numbers[groups], block.refusals.numbers)
