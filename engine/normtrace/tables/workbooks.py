"""Reads the sheets of an XLSX, XLS or ODS workbook as text, as its author sees them."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Literal, NamedTuple
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

import numpy as np
import polars as pl

from normtrace.files.extras import require_extra
from normtrace.files.text import bad_file, read_bytes
from normtrace.model.i18n import tr
from normtrace.tables.decimals import DecimalMark
from normtrace.tables.formatting import Cell, Formatting, formatting_reader
from normtrace.tables.headings import Heading, headings_of
from normtrace.tables.layout import FIRST_ROWS, Expected, Layout, find_layout
from normtrace.tables.pages import HIDDEN, STORED_NUMBER, Omissions, Page, Sheet, pages_of
from normtrace.tables.rows import RowSieve


class _Grid(NamedTuple):
    texts: pl.DataFrame  # from the first row of the sheet, and its first column that is used
    left: int
    formatting: Formatting | None


class Workbook:
    def __init__(self, path: Path) -> None:
        require_extra("batch", "fastexcel")
        import fastexcel

        self.path = path
        self._errors = (fastexcel.FastExcelError, OSError, BadZipFile, ParseError, KeyError, UnicodeError)
        self._grids: dict[str, _Grid] = {}
        with self._reading():
            content = read_bytes(path)
            self._book = fastexcel.read_excel(content)
            self._formatting = formatting_reader(content)
        self.names = self._book.sheet_names

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except self._errors as error:
            cause = str(error).partition("\n")[0]
            raise bad_file(self.path, tr("cannot read the file: {cause}", cause=cause)) from None

    def _load(self, name: str, kind: Literal["string", "float", "boolean"]) -> tuple[pl.DataFrame, int]:
        with self._reading():
            sheet = self._book.load_sheet(name, header_row=None, skip_rows=0, dtypes=kind)
            columns = sheet.selected_columns
            return pl.DataFrame(sheet.to_polars()), columns[0].absolute_index if columns else 0

    def _grid(self, name: str) -> _Grid:
        if name not in self._grids:
            with self._reading():
                self._grids[name] = _Grid(*self._load(name, "string"), self._formatting(name))
        return self._grids[name]

    def sheet(self, name: str, expected: Expected, decimal: str | None, omissions: Omissions) -> Sheet:
        grid = self._grid(name)
        layout = find_layout(expected, _unmerged(grid.texts.head(FIRST_ROWS), grid).fill_null("").rows())
        headings = headings_of(layout.headings, DecimalMark("text", decimal), layout.groups)
        tab = name if len(self.names) > 1 else ""
        sieve = RowSieve(layout, headings, omissions, tab)
        return Sheet(headings, self._pages(name, layout, headings, sieve), str(self.path), tab)

    def _pages(self, name: str, layout: Layout, headings: list[Heading], sieve: RowSieve) -> Iterator[Page]:
        grid = self._grid(name)
        cells = _with_all_digits(grid.texts, self._load(name, "float")[0])
        if grid.formatting is None:
            self._refuse_hidden_percent(headings, cells[layout.start :])
        cells = _unmerged(_as_shown(cells, grid), grid)
        extras = []
        if grid.formatting and grid.formatting.hidden:
            hidden = np.zeros(len(cells), bool)
            for rows in grid.formatting.hidden:
                hidden[rows.start : rows.stop] = True
            extras.append(pl.Series(HIDDEN, hidden))
        # Only among decimal commas does it matter which points were typed. Text has no truth value.
        if headings[0].decimal.mark or any(
            c[layout.start :].str.contains("[0-9],[0-9]").any() for c in cells
        ):
            truths = _unmerged(self._load(name, "boolean")[0], grid)
            extras += (
                column.is_not_null().alias(STORED_NUMBER + heading.key)
                for heading, column in zip(headings, truths, strict=True)
            )
        for frame, done in pages_of(cells.hstack(extras)[layout.start :]):
            yield Page(sieve.sift(frame[:, : cells.width], frame.get_columns()[cells.width :]), done)

    def _refuse_hidden_percent(self, headings: list[Heading], cells: pl.DataFrame) -> None:
        """Without the formats, 0.6 under % may be a cell that shows 60%."""
        for heading, column in zip(headings, cells, strict=True):
            small = column.cast(pl.Float64, strict=False).abs().is_between(0, 1, "right")
            if heading.unit == "%" and small.any():
                message = tr(
                    "column {name}: a cell formatted as 60% holds 0.6; use plain numbers instead",
                    name=heading.text,
                )
                raise bad_file(self.path, message)


def _with_all_digits(texts: pl.DataFrame, numbers: pl.DataFrame) -> pl.DataFrame:
    """Read as text, a number is cut to nine decimals."""
    return pl.DataFrame(
        number.cast(pl.String).zip_with(
            (text.cast(pl.Float64, strict=False) != number).fill_null(False), text
        )
        for text, number in zip(texts, numbers, strict=True)
    )


def _at(cells: pl.DataFrame, cell: Cell, grid: _Grid) -> str | None:
    row, column = cell[0], cell[1] - grid.left
    return cells.item(row, column) if row < cells.height and 0 <= column < cells.width else None


def _replaced(cells: pl.DataFrame, changes: dict[Cell, str], grid: _Grid) -> pl.DataFrame:
    by_column: defaultdict[int, dict[int, str]] = defaultdict(dict)
    for (row, column), text in changes.items():
        if row < cells.height and 0 <= column - grid.left < cells.width:
            by_column[column - grid.left][row] = text
    return cells.with_columns(
        cells.to_series(column).clone().scatter(sorted(texts), [texts[row] for row in sorted(texts)])
        for column, texts in by_column.items()
    )


def _as_shown(cells: pl.DataFrame, grid: _Grid) -> pl.DataFrame:
    """With errors by name, and 60% for the 0.6 that such a cell holds."""
    if grid.formatting is None:
        return cells
    changes = dict(grid.formatting.errors)
    for cell in grid.formatting.percent:
        text = _at(cells, cell, grid) or ""
        if text.lstrip("-").replace(".", "", 1).replace("e-", "", 1).isdecimal():
            changes[cell] = f"{Decimal(text).scaleb(2):f}%"
    return _replaced(cells, changes, grid)


def _unmerged(cells: pl.DataFrame, grid: _Grid) -> pl.DataFrame:
    """With the value of merged cells in each of them."""
    changes: dict[Cell, str] = {}
    for first, last in grid.formatting.merged if grid.formatting else ():
        if (text := _at(cells, first, grid)) is not None:
            rows = range(first[0], min(last[0] + 1, cells.height))
            columns = range(first[1], min(last[1] + 1, grid.left + cells.width))
            changes |= {(row, column): text for row in rows for column in columns}
    return _replaced(cells, changes, grid)
