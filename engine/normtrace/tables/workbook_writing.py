"""Writes XLSX: each sheet with a frozen heading, a filter, and the rows that need attention in colour."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache
from math import floor, log10
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import polars as pl

from normtrace.files.text import bad_file
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_WORKBOOK_ROWS
from normtrace.tables.messages import verdicts_in

_COLOURS = {"fail": "#FFC7CE", "incomplete": "#FFEB9C", "refused": "#D9D9D9"}
# Without it, LibreOffice shows a flag as 1 or 0.
_FLAG = '"TRUE";"TRUE";"FALSE"'
_SAMPLED_ROWS, _WIDEST = 200, 60
# Not 007 or 1.10, which are labels, nor more digits than a float keeps.
_SURE_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?(e-[0-9]+)?")
# In a column of numbers: any but 1,500, whose meaning depends on its file.
_NUMBER = re.compile(r"(?!-?[1-9][0-9]{0,2},[0-9]{3}$)-?[0-9]{1,15}([.,][0-9]+)?([eE][-+]?[0-9]{1,2})?")


def write_workbook(
    path: Path,
    frames: Iterable[pl.DataFrame],
    numeric: Collection[str],
    more_sheets: Callable[[], Mapping[str, pl.DataFrame]],
    shown: Path,
) -> None:
    import xlsxwriter

    with TemporaryDirectory() as folder, path.open("wb") as file:
        options = {"constant_memory": True, "tmpdir": folder, "nan_inf_to_errors": True, "use_zip64": True}
        book = xlsxwriter.Workbook(file, options)
        _write_sheet(book, None, frames, numeric, shown)
        for name, frame in more_sheets().items():
            _write_sheet(book, name, [frame], numeric, shown)
        book.close()


def _shown_digits(number: float) -> str:
    """A format with about four significant digits. The cell keeps them all."""
    size = abs(number)
    if not 1e-4 <= size < 1e9 or float(f"{number:.5g}") == number:
        return "General" if not size or size >= 1e-4 else "0.000E+00"
    return ("0." + "0" * (3 - floor(log10(size)))).rstrip(".")


def _write_sheet(
    book: Any, name: str | None, frames: Iterable[pl.DataFrame], numeric: Collection[str], shown: Path
) -> None:
    sheet, row, width = book.add_worksheet(name), 0, 0

    @cache
    def style(verdict: str, digits: str = "General") -> Any:
        colour = {"bg_color": _COLOURS[verdict]} if verdict in _COLOURS else {}
        return book.add_format({"num_format": digits, "align": "left", **colour})

    sheet.freeze_panes(1, 0)
    for frame in frames:
        if row + len(frame) > MOST_WORKBOOK_ROWS:
            message = tr("a workbook holds at most {n} rows; write CSV or Parquet", n=MOST_WORKBOOK_ROWS)
            raise bad_file(shown, message, "too_large")
        for place, heading in enumerate(frame.columns if not width else ()):
            # The filter's button takes the room of three letters.
            sample = frame[heading].head(_SAMPLED_ROWS).to_list()
            longest = max((len(cell) + 2 for cell in sample if isinstance(cell, str)), default=0)
            sheet.set_column(place, place, max(len(heading) + 4, 12, min(longest, _WIDEST)))
            sheet.write_string(0, place, heading, book.add_format({"bold": True, "bottom": 1}))
        width, verdicts = frame.width, verdicts_in(frame)
        forms = [_NUMBER if heading in numeric else _SURE_NUMBER for heading in frame.columns]
        for cells, verdict in zip(
            frame.iter_rows(), [""] * len(frame) if verdicts is None else verdicts, strict=True
        ):
            row, colour = row + 1, style(verdict)
            for place, cell in enumerate(cells):
                if isinstance(cell, float):
                    sheet.write_number(row, place, cell, style(verdict, _shown_digits(cell)))
                elif isinstance(cell, bool):
                    sheet.write_boolean(row, place, cell, style(verdict, _FLAG))
                elif cell is None or isinstance(cell, int):
                    sheet.write(row, place, cell, colour)
                elif (_SURE_NUMBER if verdict == "refused" else forms[place]).fullmatch(text := str(cell)):
                    sheet.write_number(row, place, float(text.replace(",", ".")), colour)
                else:
                    sheet.write_string(row, place, text, colour)
    sheet.autofilter(0, 0, row, width - 1)
