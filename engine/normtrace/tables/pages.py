"""A table as it is read: headings, then a page of rows at a time, so that memory stays level."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal, NamedTuple

import numpy as np
import polars as pl

from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.columns.masks import Mask, mask_of
from normtrace.tables.headings import distinct

PAGE_ROWS = 1 << 16


class Page(NamedTuple):
    frame: pl.DataFrame
    done: float = 1.0  # the share of the table read so far
    overlong: Mask = False  # rows with cells beyond the last heading


class Sheet(NamedTuple):
    headings: list[str]
    pages: Iterable[Page]  # at least one, even if empty
    file: str = ""
    # What the kind of file says of its numbers: with `;` a comma is decimal; `typed` has real ones.
    style: Literal["semicolon", "text", "typed"] = "typed"
    tab: str = ""  # of a workbook that has several


def pages_of(frame: pl.DataFrame) -> Iterator[Page]:
    height = max(len(frame), 1)
    for start in range(0, height, PAGE_ROWS):
        yield Page(frame[start : start + PAGE_ROWS], min((start + PAGE_ROWS) / height, 1))


def text_page(cells: pl.DataFrame, headings: list[str], done: float) -> Page:
    """Of a frame of text that may be wider than the headings. Empty rows are dropped."""
    filled = pl.all().str.strip_chars().str.len_bytes().fill_null(0) > 0
    # One filled column settles it for most tables.
    if not cells[:, :1].select(filled.all()).item():
        cells = cells.filter(pl.any_horizontal(filled))
    frame, beyond = cells[:, : len(headings)], cells[:, len(headings) :]
    frame.columns = distinct(headings)
    if not beyond.width:
        return Page(frame, done)
    return Page(frame, done, mask_of(beyond.select(pl.any_horizontal(filled)).to_series().to_numpy()))


def sheet_of(columns: Mapping[str, Any] | pl.DataFrame) -> Sheet:
    """A table that is in memory already."""
    if not isinstance(columns, pl.DataFrame):
        series = [_series(str(name), cells) for name, cells in columns.items()]
        if len({len(column) for column in series}) > 1:
            lengths = ", ".join(f"{column.name}: {len(column)}" for column in series)
            raise Refusal("invalid_input", tr("the columns differ in length: {lengths}", lengths=lengths))
        columns = pl.DataFrame(series)
    return Sheet(columns.columns, [Page(columns)])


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
