"""Opens a table: delimited text, a workbook or Parquet."""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

import polars as pl

from normtrace.files.extras import require_extra
from normtrace.files.text import bad_file, cause_of, read_bytes
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import tr
from normtrace.runtime.program import Program
from normtrace.tables.delimited import read_delimited
from normtrace.tables.headings import split_heading
from normtrace.tables.layout import FIRST_ROWS, find_layout
from normtrace.tables.pages import PAGE_ROWS, Page, Sheet, pages_of, text_page


def open_table(path: Path, program: Program, tab: str | None = None) -> Sheet:
    """The kind of file is told by its first bytes, since exports are often misnamed."""
    try:
        magic = b""
        # A pipe can be read only once, and is taken for text.
        if path.is_file():
            with path.open("rb") as file:
                magic = file.read(4)
    except OSError as error:
        raise bad_file(path, tr("cannot read the file: {cause}", cause=cause_of(error))) from None
    if magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        sheet = _read_workbook(path, program, tab)
    else:
        sheet = _read_parquet(path) if magic == b"PAR1" else read_delimited(path, program)
    if not sheet.headings:
        raise bad_file(path, tr("the table is empty"))
    return sheet


def _read_parquet(path: Path) -> Sheet:
    def collected(query: pl.LazyFrame) -> pl.DataFrame:
        try:
            return query.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
            raise bad_file(path, tr("cannot read the file: {cause}", cause=error)) from None

    table = pl.scan_parquet(path.absolute(), glob=False, hive_partitioning=False)
    height = max(collected(table.select(pl.len())).item(), 1)

    def pages() -> Iterator[Page]:
        for start in range(0, height, PAGE_ROWS):
            yield Page(collected(table.slice(start, PAGE_ROWS)), min((start + PAGE_ROWS) / height, 1))

    return Sheet(collected(table.head(0)).columns, pages(), str(path))


def _read_workbook(path: Path, program: Program, tab: str | None) -> Sheet:
    require_extra("batch", "fastexcel")
    import fastexcel

    def load(name: str, kind: Literal["string", "float"]) -> pl.DataFrame:
        return pl.DataFrame(book.load_sheet(name, header_row=None, dtypes=kind).to_polars())

    try:
        book = fastexcel.read_excel(read_bytes(path))
        if tab is not None and tab not in book.sheet_names:
            raise bad_file(
                path, tr("there is no sheet {name}", name=tab) + did_you_mean(tab, book.sheet_names)
            )
        texts = {name: load(name, "string") for name in ([tab] if tab else book.sheet_names)}
        layouts = {
            name: find_layout(program, cells.head(FIRST_ROWS).fill_null("").rows())
            for name, cells in texts.items()
        }
        fitting = [name for name, layout in layouts.items() if layout.score > (0, 0)]
        if len(fitting) > 1:
            raise bad_file(path, tr("choose a sheet with --sheet: {names}", names=", ".join(fitting)))
        name = (fitting or list(layouts))[0]
        cells = _with_all_digits(texts[name], load(name, "float"))[layouts[name].start :]
    except (fastexcel.FastExcelError, OSError) as error:
        cause = str(error).partition("\n")[0]
        raise bad_file(path, tr("cannot read the file: {cause}", cause=cause)) from None
    headings = layouts[name].headings
    if not headings:
        raise bad_file(path, tr("the table is empty"))
    _refuse_hidden_percent(path, headings, cells)
    pages = (text_page(page.frame, headings, page.done) for page in pages_of(cells))
    return Sheet(headings, pages, str(path), "typed", name if len(book.sheet_names) > 1 else "")


def _with_all_digits(texts: pl.DataFrame, numbers: pl.DataFrame) -> pl.DataFrame:
    """Read as text, a number is cut to nine decimals."""
    return pl.DataFrame(
        number.cast(pl.String).zip_with(
            (text.cast(pl.Float64, strict=False) != number).fill_null(False), text
        )
        for text, number in zip(texts, numbers, strict=True)
    )


def _refuse_hidden_percent(path: Path, headings: list[str], cells: pl.DataFrame) -> None:
    """A cell that shows 60% holds 0.6, and the reader of workbooks does not tell which cells do."""
    for heading, column in zip(headings, cells, strict=False):
        if split_heading(heading)[1] != "%" or not zipfile.is_zipfile(path):
            continue
        if column.cast(pl.Float64, strict=False).abs().is_between(0, 1, "right").any():
            with zipfile.ZipFile(path) as book:
                styles = book.read("xl/styles.xml") if "xl/styles.xml" in book.namelist() else b""
            used = b"".join(re.findall(rb"<numFmts.*?</numFmts>|<cellXfs.*?</cellXfs>", styles, re.S))
            if re.search(rb'numFmtId="(9|10)"|formatCode="[^"]*%', used):
                message = tr(
                    "column {name}: a cell formatted as 60% holds 0.6; use plain numbers instead",
                    name=heading,
                )
                raise bad_file(path, message)
