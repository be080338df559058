"""The rows of a checked table in the order of their utilisation, a page at a time."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from normtrace.analysis.elements import ROW, SEVERITY, UTILISATION, row_fields
from normtrace.analysis.tally import Tally
from normtrace.tables.batch import Batch, Checked
from normtrace.tables.writing import write_table

_MESSAGE = "\x1fmessage"


class RankedRow(NamedTuple):
    row: int
    verdict: str
    check: str | None  # the governing one
    utilisation: float | None
    message: str | None
    cells: dict[str, Any]  # those that name the row, and those that were read


def rank_batch(batch: Batch, store: Path, progress: Callable[[float], None]) -> Tally:
    """Checks the table, and keeps its rows in `store`, a Parquet file, for `ranked_rows`."""
    tally, blocks = Tally(batch), list[pl.DataFrame]()
    shown = list(dict.fromkeys(filter(None, (batch.sheet_heading, *batch.labels, *batch.read))))

    def watch(block: Checked) -> None:
        tally.add(block)
        blocks.append(pl.DataFrame([*row_fields(block, batch.program.plan), *block.cells[shown]]))

    def page(frame: pl.DataFrame, done: float) -> pl.DataFrame:
        rows = pl.concat(blocks).sort(ROW).with_columns(frame[:, -1].cast(pl.String).alias(_MESSAGE))
        blocks.clear()
        progress(done)
        return rows

    write_table(store, (page(frame, done) for frame, done in batch.frames(watch) if blocks))
    return tally


def ranked_rows(store: Path, order: str, start: int, count: int) -> list[RankedRow]:
    """A failure is worse than a row that could not be judged, and that is worse than a pass."""
    key, descending = {
        "most used": (UTILISATION, True),
        "least used": (UTILISATION, False),
        "row": (ROW, False),
    }.get(order, (SEVERITY, True))
    rows = pl.scan_parquet(store, glob=False, hive_partitioning=False)
    page = rows.sort(key, descending=descending, nulls_last=True, maintain_order=True).slice(start, count)
    found = []
    for cells in page.collect().iter_rows(named=True):
        fields = {name[1:]: cells.pop(name) for name in list(cells) if name.startswith("\x1f")}
        del fields["severity"]
        found.append(RankedRow(**fields, cells=cells))
    return found
