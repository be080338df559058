"""Writes a table a page at a time, as CSV, XLSX or Parquet. The file appears only once it is whole."""

from collections.abc import Callable, Collection, Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from normtrace.files.extras import require_extra
from normtrace.files.text import bad_file, replacing
from normtrace.model.i18n import tr
from normtrace.tables.decimals import POINT_OR_THOUSANDS
from normtrace.tables.messages import verdicts_in
from normtrace.tables.workbook_writing import write_workbook

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")

_FORMULA = r"^\s*[=+\-@]"
_SIGNED_NUMBER = r"^\s*[-+][0-9 \u00a0\u202f]*[.,]?[0-9]+([eE][-+]?[0-9]+)?\s*$"
_WITH_POINT = r"^(\s*[-+−]?[0-9 ]*)\.([0-9]+(?:[eE][-+]?[0-9]+)?\s*(?:%|\s[\p{L}°][^.]*)?)$"


def check_output(path: Path, table: bool = True) -> None:
    if table and path.suffix.lower() not in SUFFIXES:
        raise bad_file(
            path, tr("the name of the output must end in {suffixes}", suffixes=", ".join(SUFFIXES))
        )
    if path.suffix.lower() == ".xlsx":
        require_extra("batch", "xlsxwriter")


def write_table(
    path: Path,
    frames: Iterable[pl.DataFrame],
    decimal_comma: bool = False,
    numeric: Collection[str] = (),
    more_sheets: Callable[[], Mapping[str, pl.DataFrame]] = dict,
) -> None:
    """In a workbook the text of `numeric` columns becomes numbers, and `more_sheets` follow the table."""
    suffix = path.suffix.lower()
    with replacing(path) as scratch:
        scratch.touch()
        try:
            if suffix == ".parquet":
                _write_parquet(scratch, frames)
            elif suffix == ".xlsx":
                write_workbook(scratch, frames, numeric, more_sheets, path)
            else:
                separator = "\t" if suffix == ".tsv" else ";" if decimal_comma else ","
                _write_delimited(scratch, frames, separator, decimal_comma)
        except pl.exceptions.PolarsError as error:
            raise bad_file(path, tr("cannot write the file: {cause}", cause=error)) from None


def _field(cells: pl.Series, separator: str) -> pl.Series:
    """Quoted where need be. What starts like a formula gets an apostrophe, lest a spreadsheet run it."""
    # One long text is searched far faster than many short ones.
    whole = cells.str.join().item()
    if any(sign in whole for sign in "=+-@") and (risky := cells.str.contains(_FORMULA)).any():
        risky &= ~cells.str.contains(_SIGNED_NUMBER)
        cells = ("'" + cells).zip_with(risky.fill_null(False), cells)
    if any(sign in whole for sign in f'"\r\n{separator}'):
        quoted = cells.str.contains(f'["\r\n{separator}]')
        cells = ('"' + cells.str.replace_all('"', '""', literal=True) + '"').zip_with(
            quoted.fill_null(False), cells
        )
    return cells


def _with_commas(cells: pl.Series, refused: pl.Series | None) -> pl.Series:
    """In a refused row, `1.500` may be the very cell that could not be read, and stays."""
    changed = cells.str.replace(_WITH_POINT, "${1},${2}")
    if refused is None or not refused.any():
        return changed
    return cells.zip_with((refused & cells.str.contains(POINT_OR_THOUSANDS)).fill_null(False), changed)


def _write_delimited(path: Path, frames: Iterable[pl.DataFrame], separator: str, decimal_comma: bool) -> None:
    """Text is quoted here, each option of a choice once: polars would search a long message in every row."""

    def fields(cells: pl.Series, refused: pl.Series | None) -> pl.Series:
        if isinstance(cells.dtype, pl.Enum):
            return _field(cells.dtype.categories, separator).gather(cells.to_physical()).alias(cells.name)
        if cells.dtype not in (pl.String, pl.Categorical, pl.Decimal):
            return cells
        text = cells.cast(pl.String)
        return _field(_with_commas(text, refused) if decimal_comma else text, separator).alias(cells.name)

    with path.open("wb") as file:
        for place, frame in enumerate(frames):
            if not place:
                heading = separator.join(_field(pl.Series(frame.columns), separator))
                file.write(f"{heading}\n".encode("utf-8-sig" if decimal_comma else "utf-8"))
                file.flush()
            refused = None if (verdicts := verdicts_in(frame)) is None else verdicts == "refused"
            pl.DataFrame([fields(column, refused) for column in frame]).write_csv(
                file,
                include_header=False,
                separator=separator,
                decimal_comma=decimal_comma,
                quote_style="never",
            )


def _write_parquet(path: Path, frames: Iterable[pl.DataFrame]) -> None:
    """polars cannot append to a file, so the pages are written apart and then streamed into one."""
    with TemporaryDirectory(prefix=path.name, dir=path.parent) as folder:
        parts = []
        for place, frame in enumerate(frames):
            parts.append(Path(folder, f"{place}.parquet").absolute())
            plain = frame.with_columns(pl.col(pl.Enum).cast(pl.String))
            plain.write_parquet(parts[-1], compression="lz4", statistics=False)
        pages = pl.scan_parquet(parts, glob=False, hive_partitioning=False, low_memory=True)
        with path.open("wb") as file:
            pages.sink_parquet(file, compression="snappy")
