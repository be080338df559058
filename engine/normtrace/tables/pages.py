"""A table as it is read: headings, then a page of rows at a time, so that memory stays level."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
import polars as pl

from normtrace.model.case import Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.tables.decimals import DecimalMark
from normtrace.tables.headings import Heading, headings_of

PAGE_ROWS = 1 << 16
MOST_SKIPPED_NAMED = 50

# A page may have these columns too. They follow their rows through filters and joins, and are not written.
PROBLEM = "\x1fproblem"  # why the row cannot be read; null where it can
HIDDEN = "\x1fhidden"
STORED_NUMBER = "\x1fnumber "  # before a column's key: the workbook holds a number there, not text

SkippedKind = Literal["numbers", "total", "signature", "caption", "heading"]


class Page(NamedTuple):
    frame: pl.DataFrame
    done: float = 1.0  # the share of the sheet read so far


class Sheet(NamedTuple):
    headings: list[Heading]
    pages: Iterable[Page]  # at least one, even if empty
    file: str = ""
    tab: str = ""  # of a workbook that has several

    @property
    def place(self) -> str:
        return f"{self.file} [{self.tab}]" if self.tab else self.file


class SkippedRow(NamedTuple):
    sheet: str
    line: int
    kind: SkippedKind
    text: str


class UnreadSheet(NamedTuple):
    name: str
    loads: tuple[str, ...]  # its columns that could hold loads


@dataclass
class Omissions:
    """What a table has that is not checked. It fills as the pages are read."""

    sheets: list[UnreadSheet] = field(default_factory=list)
    rows: list[SkippedRow] = field(default_factory=list)  # the first few
    skipped: int = 0
    filtered: int = 0  # rows that `where` left out
    blank: dict[str, int] = field(default_factory=dict)  # of those, for a blank cell, by column
    unmatched: dict[Entry, str] = field(default_factory=dict)  # values of `where` in no row, with the column

    def skip(self, row: SkippedRow) -> None:
        self.skipped += 1
        if len(self.rows) < MOST_SKIPPED_NAMED:
            self.rows.append(row)


class Table(NamedTuple):
    sheets: Sequence[Sheet]
    omissions: Omissions
    chosen: bool = True  # whether the user said which sheets to read
    files: tuple[Path, ...] = ()  # all that it is read from


def pages_of(frame: pl.DataFrame) -> Iterator[Page]:
    height = max(len(frame), 1)
    for start in range(0, height, PAGE_ROWS):
        yield Page(frame[start : start + PAGE_ROWS], min((start + PAGE_ROWS) / height, 1))


def with_problem(frame: pl.DataFrame, problem: pl.Expr) -> pl.DataFrame:
    """A row keeps the first problem that it met."""
    return frame.with_columns((pl.coalesce(PROBLEM, problem) if PROBLEM in frame else problem).alias(PROBLEM))


def as_text(cells: pl.Series) -> pl.Series:
    try:
        return cells.cast(pl.String)
    except pl.exceptions.PolarsError:
        message = tr("column {name}: expected numbers or text", name=cells.name)
        raise Refusal("invalid_input", message) from None


def sample_of(cells: pl.Series) -> str:
    """One of the first cells of a column; a number, if any is."""
    texts = [str(cell).strip() for cell in cells.slice(0, 20).to_list() if cell is not None]
    return next((text for text in texts if text and not text[0].isalpha()), texts[0] if texts else "")


def sheet_of(columns: Mapping[str, Any] | pl.DataFrame, decimal: str | None = None) -> Sheet:
    """A table that is in memory already, as one page."""
    if not isinstance(columns, pl.DataFrame):
        series = [_series(str(name), cells) for name, cells in columns.items()]
        if len({len(column) for column in series}) > 1:
            lengths = ", ".join(f"{column.name}: {len(column)}" for column in series)
            raise Refusal("invalid_input", tr("the columns differ in length: {lengths}", lengths=lengths))
        columns = pl.DataFrame(series)
    headings = headings_of(columns.columns, DecimalMark("typed", decimal))
    return Sheet(headings, [Page(keyed(columns, headings))])


def keyed(frame: pl.DataFrame, headings: Sequence[Heading]) -> pl.DataFrame:
    """With its first columns named by the keys of the headings."""
    return frame.rename(dict(zip(frame.columns, (heading.key for heading in headings), strict=False)))


def _series(name: str, cells: Any) -> pl.Series:
    if isinstance(cells, str | bytes) or not isinstance(cells, Iterable) or getattr(cells, "ndim", 1) != 1:
        raise Refusal("invalid_input", tr("column {name}: expected a sequence of values", name=name))
    if isinstance(cells, np.ma.MaskedArray):
        cells = cells.tolist()
    if isinstance(cells, pl.Series) or (isinstance(cells, np.ndarray) and cells.dtype != object):
        return pl.Series(name, cells)
    cells = list(cells)
    kinds = set(map(type, cells)) - {type(None)}
    if len(kinds) == 1 and kinds < {str, bool, int, float}:
        return pl.Series(name, cells, strict=False)
    if kinds == {int, float}:
        return pl.Series(name, cells, pl.Float64, strict=False)
    # Left to itself, polars would turn True into 1.
    return pl.Series(name, [None if cell is None else str(cell) for cell in cells], pl.String)
