"""Reads CSV and its kin a block at a time, whatever the separator and the encoding."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice, pairwise
from pathlib import Path

import numpy as np
import polars as pl

from normtrace.files.text import bad_file, read_blocks
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_COLUMNS
from normtrace.tables.decimals import DecimalMark
from normtrace.tables.headings import headings_of
from normtrace.tables.layout import FIRST_ROWS, Expected, Layout, find_layout
from normtrace.tables.pages import Omissions, Page, Sheet
from normtrace.tables.rows import RowSieve

BLOCK_BYTES = 1 << 22
_HEADING_WITHIN = 1 << 20  # characters
# Columns read beyond the last heading, to notice a row that a stray separator has shifted.
_SPARE = 3


def read_delimited(path: Path, expected: Expected, decimal: str | None, omissions: Omissions) -> Sheet:
    blocks = read_blocks(path, BLOCK_BYTES)
    first, done = next(blocks, ("", 1.0))
    separators = [separator for separator in ";\t,|" if separator in first or separator == ";"]
    separator, layout, skipped = max(
        (_try_separator(first[:_HEADING_WITHIN], separator, expected) for separator in separators),
        key=lambda found: (found[1].score, len(found[1].headings) * (not found[1].score.sound)),
    )
    if len(layout.headings) > MOST_COLUMNS:
        raise bad_file(path, tr("a table may have at most {n} columns", n=MOST_COLUMNS), "too_large")
    semicolons = separator == ";" and ";" in first[:skipped]
    mark = DecimalMark("semicolon" if semicolons else "text", decimal)
    headings = headings_of(layout.headings, mark, layout.groups[: len(layout.headings)])
    sieve = RowSieve(layout, headings, omissions)
    cells = _cells(chain([(first[skipped:], done)], blocks), separator, len(headings), path)
    return Sheet(headings, (Page(sieve.sift(block), done) for block, done in cells), str(path))


def _try_separator(text: str, separator: str, expected: Expected) -> tuple[str, Layout, int]:
    """The layout that it gives, and the length of the text before the data."""
    stream = io.StringIO(text)
    rows, ends = [], [0]
    try:
        for row in islice(csv.reader(stream, delimiter=separator, skipinitialspace=True), FIRST_ROWS):
            rows.append(row[: MOST_COLUMNS + 1])
            ends.append(stream.tell())
    except csv.Error:
        pass  # The separator is the wrong one, or reading the rows will say what is wrong.
    layout = find_layout(expected, rows)
    headings = layout.headings
    # Between commas, a cell under no heading is more likely half of a number than a remark.
    data = rows[layout.start :] if separator != "," else []
    while (
        headings and not headings[-1] and not any("".join(r[len(headings) - 1 :][:1]).strip() for r in data)
    ):
        headings.pop()
    return separator, layout, ends[layout.start]


def _cells(
    blocks: Iterator[tuple[str, float]], separator: str, width: int, path: Path
) -> Iterator[tuple[pl.DataFrame, float]]:
    names = [str(place) for place in range(width + _SPARE)]
    rest = ""
    # Having freed a piece this large, glibc keeps the memory of one block for the next,
    # instead of giving it back and faulting it in again.
    np.empty(30 << 20, np.uint8)
    for (block, done), (following, _) in pairwise(chain(blocks, [("", 1.0)])):
        text = rest + block
        end = text.rfind("\n") + 1 if following else len(text)
        cells, length = _split(text[:end], separator, names, path)
        rest = text[length:]
        if len(rest) > BLOCK_BYTES or (rest and not following):
            raise bad_file(path, tr("a quotation mark or a line is never closed: {text}", text=rest[:60]))
        yield cells, done


def _read(text: str, separator: str, names: list[str], ragged: bool) -> pl.DataFrame:
    # The header makes polars expect every column, however short the first row is.
    source, schema = f"{separator.join(names)}\n{text}".encode(), dict.fromkeys(names, pl.String)
    return pl.read_csv(source, separator=separator, schema=schema, truncate_ragged_lines=ragged)


def _split(text: str, separator: str, names: list[str], path: Path) -> tuple[pl.DataFrame, int]:
    """The cells of the whole rows in the text, and the length of those rows."""
    if '"' not in text:
        # Most blocks have no row that is too long, and are read faster without the spare columns.
        with suppress(pl.exceptions.PolarsError):
            return _read(text, separator, names[:-_SPARE], ragged=False), len(text)
    field = f'(?:"(?:[^"]|"")*"|[^"\n{separator}]*)'
    if '"' not in text or pl.Series([text]).str.contains(f"^(?:{field}[\n{separator}])*{field}$").item():
        return _read(text, separator, names, ragged=True), len(text)
    # A mark inside a cell, as in 12" pipe, could make polars join rows; or the text ends inside quotes.
    stream = io.StringIO(f"{text}\nend")
    rows, ends = [], [0]
    try:
        for row in csv.reader(stream, delimiter=separator, skipinitialspace=True):
            rows.append([cell or None for cell in (*row, *[""] * len(names))[: len(names)]])
            ends.append(stream.tell())
    except csv.Error:
        start = text[ends[-1] :][:60]
        raise bad_file(path, tr("a quotation mark or a line is never closed: {text}", text=start)) from None
    return pl.DataFrame(rows[:-1], dict.fromkeys(names, pl.String), orient="row"), min(ends[-2], len(text))
