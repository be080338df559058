"""Opens a table as its case says: delimited text, sheets of a workbook, Parquet, or columns in memory."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import polars as pl

from normtrace.files.text import bad_file, cause_of
from normtrace.model.case import Case, Entry, Join
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.tables.decimals import DecimalMark
from normtrace.tables.delimited import read_delimited
from normtrace.tables.headings import headings_of
from normtrace.tables.layout import Expected
from normtrace.tables.mapping import names_in
from normtrace.tables.pages import PAGE_ROWS, Omissions, Page, Sheet, Table, keyed, sheet_of
from normtrace.tables.selection import LookUp, selected
from normtrace.tables.sheets import choose_sheets, sheet_named
from normtrace.tables.workbooks import Workbook

# The file for the name that a join gives. It may raise a `Refusal`.
Locate: TypeAlias = Callable[[str], Path]


def beside(*files: str | Path) -> Locate:
    """Looks for a file in the folder of each of these in turn."""

    def locate(name: str) -> Path:
        paths = [Path(file).parent / name for file in files if file] or [Path(name)]
        return next((path for path in paths if path.exists()), paths[0])

    return locate


def open_table(
    path: Path, plan: Plan, case: Case, sheets: Sequence[str] = (), locate: Locate | None = None
) -> Table:
    """`sheets` take the place of those in the case. A join's file lies beside the case or the table."""
    omissions, key = Omissions(), case.table
    book = open_workbook(path)
    joins = _Joins(plan, case, locate or beside(case.file, path), book, omissions)
    asked = (entry.text for values in key.where.values() for entry in values)
    expected, wanted = Expected(plan, names_in(key), asked), [*map(Entry, sheets)] or key.sheets
    if book:
        found = choose_sheets(book, plan, case, wanted, expected, joins.sheets, omissions)
    else:
        found = [read_plain(path, expected, key.decimal, omissions)]
    if empty := next((sheet for sheet in found if not sheet.headings), None):
        raise bad_file(empty.place, tr("the table is empty"))
    found = [selected(sheet, case, joins.look_ups, omissions) for sheet in found]
    return Table(found, omissions, bool(wanted), (path, *joins.files))


def table_of(
    columns: Mapping[str, Any] | pl.DataFrame, plan: Plan, case: Case, locate: Locate | None = None
) -> Table:
    """Columns in memory have no sheets, so a join needs a file."""
    omissions = Omissions()
    joins = _Joins(plan, case, locate or beside(case.file), None, omissions)
    sheet = selected(sheet_of(columns, case.table.decimal), case, joins.look_ups, omissions)
    return Table([sheet], omissions, files=tuple(joins.files))


class _Joins:
    def __init__(
        self, plan: Plan, case: Case, locate: Locate, book: Workbook | None, omissions: Omissions
    ) -> None:
        self._plan, self._case, self._locate, self._book, self._omissions = (
            plan,
            case,
            locate,
            book,
            omissions,
        )
        self.files: list[Path] = []
        self.sheets: list[str] = []  # of the table's own workbook
        self.look_ups = [LookUp(case, join, self._open(join)) for join in case.table.joins]

    def _open(self, join: Join) -> Sheet:
        case, book, decimal = self._case, self._book, self._case.table.decimal
        names = [entry.text for entry in join.match.values()]
        expected = Expected(self._plan, [*names, *names_in(case.table)])
        if join.file:
            self.files.append(path := self._locate(join.file.text))
            if not path.exists():
                message = f"{join.file.text}: " + tr("no such file or folder")
                raise Refusal("bad_file", case.diagnostic(message, join.file.at))
            if not (book := open_workbook(path)):
                return read_plain(path, expected, decimal, self._omissions)
        place = join.sheet or join.file
        assert place
        if book is None:
            message = tr("the table is no workbook, so this join needs `file`")
            raise Refusal("bad_file", case.diagnostic(message, place.at))
        if not join.sheet and len(book.names) > 1:
            message = tr("this join needs `sheet`: one of {names}", names=", ".join(book.names))
            raise Refusal("bad_file", case.diagnostic(message, place.at))
        name = sheet_named(book, case, join.sheet) if join.sheet else book.names[0]
        if self._book and book.path.samefile(self._book.path):
            self.sheets.append(name)
        return book.sheet(name, expected, decimal, self._omissions)


def _magic(path: Path) -> bytes:
    """The kind of file is told by its first bytes, since exports are often misnamed."""
    try:
        # A pipe can be read only once, and is taken for text.
        if not path.is_file():
            return b""
        with path.open("rb") as file:
            return file.read(4)
    except OSError as error:
        raise bad_file(path, tr("cannot read the file: {cause}", cause=cause_of(error))) from None


def open_workbook(path: Path) -> Workbook | None:
    return Workbook(path) if _magic(path) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0") else None


def read_plain(path: Path, expected: Expected, decimal: str | None, omissions: Omissions) -> Sheet:
    """A file that has no sheets."""
    if _magic(path) == b"PAR1":
        return _read_parquet(path, decimal)
    return read_delimited(path, expected, decimal, omissions)


def _read_parquet(path: Path, decimal: str | None) -> Sheet:
    def collected(query: pl.LazyFrame) -> pl.DataFrame:
        try:
            return query.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
            raise bad_file(path, tr("cannot read the file: {cause}", cause=error)) from None

    table = pl.scan_parquet(path.absolute(), glob=False, hive_partitioning=False)
    height = max(collected(table.select(pl.len())).item(), 1)
    headings = headings_of(collected(table.head(0)).columns, DecimalMark("text", decimal))

    def pages() -> Iterator[Page]:
        for start in range(0, height, PAGE_ROWS):
            frame = keyed(collected(table.slice(start, PAGE_ROWS)), headings)
            yield Page(frame, min((start + PAGE_ROWS) / height, 1))

    return Sheet(headings, pages(), str(path))
