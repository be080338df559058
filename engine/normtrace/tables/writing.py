"""Writes a table a page at a time, as CSV, XLSX or Parquet. The file appears only once it is whole."""

import re
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from normtrace.files.extras import require_extra
from normtrace.files.text import bad_file, replacing
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_WORKBOOK_ROWS

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")

_FORMULA = r"^\s*[=+\-@]"
_SIGNED_NUMBER = r"^\s*[-+][0-9 \u00a0\u202f]*[.,]?[0-9]+([eE][-+]?[0-9]+)?\s*$"
# Not 007 or 1.10, which are labels, nor more digits than a float keeps.
_NUMBER = r"^-?(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?(e-[0-9]+)?$"


def check_output(path: Path, inputs: Iterable[str | Path], table: bool = True) -> None:
    if table and path.suffix.lower() not in SUFFIXES:
        raise bad_file(
            path, tr("the name of the output must end in {suffixes}", suffixes=", ".join(SUFFIXES))
        )
    if path.exists() and any(Path(other).exists() and path.samefile(other) for other in inputs):
        raise bad_file(path, tr("the output would replace the input"))
    if path.suffix.lower() == ".xlsx":
        require_extra("batch", "xlsxwriter")


def write_table(path: Path, frames: Iterable[pl.DataFrame], decimal_comma: bool = False) -> None:
    suffix = path.suffix.lower()
    with replacing(path) as scratch:
        scratch.touch()
        try:
            if suffix == ".parquet":
                _write_parquet(scratch, frames)
            elif suffix == ".xlsx":
                _write_workbook(scratch, frames, path)
            else:
                separator = "\t" if suffix == ".tsv" else ";" if decimal_comma else ","
                _write_delimited(scratch, frames, separator, decimal_comma)
        except pl.exceptions.PolarsError as error:
            raise bad_file(path, tr("cannot write the file: {cause}", cause=error)) from None


def _inert(cells: pl.Series) -> pl.Series:
    """A spreadsheet would run text that starts like a formula, so it gets a leading apostrophe."""
    if cells.dtype == pl.Categorical or (
        isinstance(cells.dtype, pl.Enum) and cells.dtype.categories.str.contains(_FORMULA).any()
    ):
        cells = cells.cast(pl.String)
    if cells.dtype != pl.String or not (risky := cells.str.contains(_FORMULA)).any():
        return cells
    risky &= ~cells.str.contains(_SIGNED_NUMBER)
    return ("'" + cells).zip_with(risky.fill_null(False), cells).alias(cells.name)


def _write_delimited(path: Path, frames: Iterable[pl.DataFrame], separator: str, decimal_comma: bool) -> None:
    with path.open("wb") as file:
        for place, frame in enumerate(frames):
            safe = pl.DataFrame([_inert(column) for column in frame])
            safe.columns = [f"'{name}" if re.match(_FORMULA, name) else name for name in frame.columns]
            safe.write_csv(
                file,
                include_header=not place,
                include_bom=decimal_comma and not place,
                separator=separator,
                decimal_comma=decimal_comma,
            )


def _write_parquet(path: Path, frames: Iterable[pl.DataFrame]) -> None:
    """polars cannot append to a file, so the pages are written apart and then streamed into one."""
    with TemporaryDirectory(prefix=path.name, dir=path.parent) as folder:
        parts = []
        for place, frame in enumerate(frames):
            parts.append(Path(folder, f"{place}.parquet").absolute())
            frame.write_parquet(parts[-1], compression="lz4", statistics=False)
        pages = pl.scan_parquet(parts, glob=False, hive_partitioning=False, low_memory=True)
        with path.open("wb") as file:
            pages.with_columns(pl.col(pl.Enum).cast(pl.String)).sink_parquet(file, compression="snappy")


def _write_workbook(path: Path, frames: Iterable[pl.DataFrame], shown: Path) -> None:
    import xlsxwriter

    with TemporaryDirectory() as folder, path.open("wb") as file:
        options = {"constant_memory": True, "tmpdir": folder, "nan_inf_to_errors": True, "use_zip64": True}
        book = xlsxwriter.Workbook(file, options)
        sheet, row, is_number = book.add_worksheet(), 0, re.compile(_NUMBER).match
        sheet.freeze_panes(1, 0)
        for frame in frames:
            if row + len(frame) > MOST_WORKBOOK_ROWS:
                message = tr("a workbook holds at most {n} rows; write CSV or Parquet", n=MOST_WORKBOOK_ROWS)
                raise bad_file(shown, message, "too_large")
            for place, name in enumerate(frame.columns if not row else ()):
                sheet.set_column(place, place, max(len(name) + 2, 12))
                sheet.write_string(0, place, name, book.add_format({"bold": True}))
            for cells in frame.iter_rows():
                row += 1
                for place, cell in enumerate(cells):
                    if isinstance(cell, int | float):
                        sheet.write(row, place, cell)
                    elif cell is not None and is_number(text := str(cell)):
                        sheet.write_number(row, place, float(text))
                    elif cell is not None:
                        sheet.write_string(row, place, text)
        book.close()
