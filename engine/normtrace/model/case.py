"""A case: the data of one calculation, still as the user typed them."""

from collections.abc import Mapping
from typing import NamedTuple

from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.i18n import Text


class Entry(NamedTuple):
    text: str
    at: Span | None = None
    key_at: Span | None = None
    decimal: str | None = None  # the decimal mark that the values around it prove


class Join(NamedTuple):
    """A look-up in another sheet or file."""

    match: Mapping[str, Entry]  # each column of the table, with that of the other
    sheet: Entry | None = None
    file: Entry | None = None


class TableKey(NamedTuple):
    """How to read a table of forces as it was exported."""

    columns: Mapping[str, Entry] = {}
    sheets: tuple[Entry, ...] = ()
    where: Mapping[str, tuple[Entry, ...]] = {}
    label: tuple[Entry, ...] = ()
    joins: tuple[Join, ...] = ()
    flip: tuple[Entry, ...] = ()
    reversed_given: Mapping[str, Entry] = {}
    decimal: str | None = None  # the mark itself


class GivenList(NamedTuple):
    """Its cells are among the given values, as `list.row.column`."""

    rows: tuple[str, ...]  # the name of each row, or its number
    at: Span | None = None


class Case(NamedTuple):
    calculation: Entry
    given: dict[str, Entry]
    find: tuple[Entry, ...] = ()
    file: str = ""
    lines: tuple[str, ...] = ()  # of the file, to quote in messages
    # Single values by their keys, where present: author, date, edition, tolerance and so on.
    about: Mapping[str, Entry] = {}
    expect: Mapping[str, Entry] = {}
    printed: Mapping[str, Entry] = {}
    gaps: Mapping[str, Text] = {}
    warns: tuple[Entry, ...] = ()
    confirmed: tuple[Entry, ...] = ()  # names whose values are meant, though unusual
    title: Text = Text()
    table: TableKey = TableKey()
    annexes: tuple[Entry, ...] = ()
    lists: Mapping[str, GivenList] = {}
    # Of a file that lists several calculations: each with what it adds. The rest is then what they share.
    parts: "tuple[Case, ...]" = ()

    def text(self, key: str) -> str:
        if key == "title":
            return str(self.title)
        return self.about[key].text if key in self.about else ""

    def diagnostic(self, message: str, at: Span | None = None) -> Diagnostic:
        if at is None:
            return Diagnostic(message, Span(self.file) if self.file else None)
        return Diagnostic(message, at).quoting(self.lines if at.file == self.file else ())
