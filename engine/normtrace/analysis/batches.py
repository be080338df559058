"""Checks a table from file to file."""

from collections import deque
from collections.abc import Callable, Iterator
from pathlib import Path

import polars as pl

from normtrace.analysis.tally import Tally
from normtrace.files.text import refuse_to_replace
from normtrace.model.i18n import tr
from normtrace.tables.batch import Batch
from normtrace.tables.writing import check_output, write_table


def run_batch(
    batch: Batch,
    output: Path | None = None,
    decimal_comma: bool = False,
    progress: Callable[[float], None] = lambda _: None,
) -> Tally:
    """`progress` gets the share that is done after each page. If it raises, nothing is written."""
    tally = Tally(batch)

    def frames() -> Iterator[pl.DataFrame]:
        for frame, done in batch.frames(tally.add):
            yield frame
            progress(done)

    def elements() -> dict[str, pl.DataFrame]:
        table = tally.elements.as_table()
        name = tr("Governing rows") if tally.elements.complete else tr("The worst elements only")
        return {name: table} if len(table) else {}

    if output:
        check_output(output)
        refuse_to_replace(output, (*batch.table.files, batch.case.file))
        numeric = {b.heading.key for run in batch.runs for b in run.bindings if b.type.numeric}
        write_table(output, frames(), decimal_comma, numeric, elements)
    else:
        deque(frames(), maxlen=0)
    return tally
