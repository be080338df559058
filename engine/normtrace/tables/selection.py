"""Applies `label`, `where` and `join` to a sheet, a page at a time."""

from collections.abc import Iterable, Iterator, Sequence

import polars as pl

from normtrace.model.case import Case, Entry, Join
from normtrace.model.i18n import tr
from normtrace.tables.headings import Heading, loosely, matching, split_heading
from normtrace.tables.mapping import column_for
from normtrace.tables.pages import (
    HIDDEN,
    PROBLEM,
    STORED_NUMBER,
    Omissions,
    Page,
    Sheet,
    as_text,
    with_problem,
)

_KEY, _MATCHES = "\x1fkey", "\x1fmatches"


def comparable(cells: pl.Series) -> pl.Series:
    """Text without stray spaces, in which 11, 11.0 and 11,0 are alike. A blank cell is empty."""
    text = as_text(cells).fill_null("").str.replace_all(r"\s+", " ").str.strip_chars()
    return text.str.replace(r"^(-?[0-9]+)[.,]0*$", "${1}").str.replace(r"^(-?[0-9]+),([0-9]+)$", "${1}.${2}")


class FillDown:
    """Repeats in the blank cells of a column the one above, from page to page."""

    def __init__(self) -> None:
        self._last: object = None

    def __call__(self, cells: pl.Series) -> pl.Series:
        if cells.dtype == pl.String and (blank := cells.str.strip_chars() == "").any():
            cells = cells.set(blank.fill_null(False), None)
        if cells.has_nulls():
            cells = cells.forward_fill()
            cells = cells if self._last is None else cells.fill_null(self._last)
        self._last = cells[-1] if len(cells) else self._last
        return cells


class LookUp:
    """The other table of a join, sorted by its key once, so that a page costs no more than its own rows."""

    def __init__(self, case: Case, join: Join, sheet: Sheet) -> None:
        self.join, self.headings, self._place = join, sheet.headings, sheet.tab or sheet.file
        theirs = [column_for(case, entry, sheet).key for entry in join.match.values()]
        frame = pl.concat([page.frame for page in sheet.pages], how="diagonal").drop(HIDDEN, strict=False)
        frame = frame.with_columns(_key(frame, theirs)).drop_nulls(_KEY)
        frame = frame.with_columns(pl.len().over(_KEY).alias(_MATCHES)).unique(_KEY).sort(_KEY)
        self._frame = frame.rechunk()

    def added_to(self, frame: pl.DataFrame, ours: Sequence[str], added: Sequence[Heading]) -> pl.DataFrame:
        key, known = _key(frame, ours), self._frame[_KEY]
        places = known.search_sorted(key.fill_null("")).clip(0, max(len(known) - 1, 0))
        found = (known.gather(places) == key).fill_null(False) if len(known) else key.is_null() & False
        rows = self._frame.select(pl.all().gather(places.set(~found, None)))
        # A row with several matches gets the cells of none.
        single = pl.col(_MATCHES) == 1
        wanted = [name for h in added for name in (h.key, STORED_NUMBER + h.key) if name in rows]
        frame = frame.hstack(rows.select(pl.when(single).then(name).alias(name) for name in wanted))
        columns = ", ".join(entry.text for entry in self.join.match.values())
        none = tr("no row of {table} matches by {columns}", table=self._place, columns=columns)
        several = tr("several rows of {table} match by {columns}", table=self._place, columns=columns)
        own = pl.col(PROBLEM) if PROBLEM in rows else pl.lit(None, pl.String)
        problem = pl.when(single).then(own).when(pl.col(_MATCHES) > 1).then(pl.lit(several))
        problems = rows.select(problem.otherwise(pl.lit(none))).to_series()
        return with_problem(frame, pl.lit(problems)) if problems.count() else frame


def _key(frame: pl.DataFrame, columns: Sequence[str]) -> pl.Series:
    """Null where all its cells are blank."""
    parts = pl.DataFrame([comparable(frame[name]).alias(str(place)) for place, name in enumerate(columns)])
    key = pl.when(pl.any_horizontal(pl.all() != "")).then(pl.concat_str(pl.all(), separator="\x1f"))
    return parts.select(key.alias(_KEY)).to_series()


def selected(sheet: Sheet, case: Case, look_ups: Sequence[LookUp], omissions: Omissions) -> Sheet:
    """Each condition applies as soon as its column is there, so a row that is left out needs no match."""
    key, waiting = case.table, dict(case.table.where)
    labels = {h.key for entry in key.label for h in _own(sheet, entry.text)}
    if labels:
        sheet = sheet._replace(pages=_filled(sheet.pages, labels))
    for look_up in (*look_ups, None):
        for name, values in list(waiting.items()):
            if look_up is None or _own(sheet, name):
                column = column_for(case, Entry(name, values[0].key_at), sheet).key
                omissions.unmatched |= dict.fromkeys(values, column)
                sheet = sheet._replace(pages=_filtered(sheet.pages, column, waiting.pop(name), omissions))
        if look_up:
            sheet = _joined(sheet, case, look_up)
    return sheet


def _own(sheet: Sheet, name: str) -> list[Heading]:
    return matching(sheet.headings, name) or matching(sheet.headings, split_heading(name)[0])


def _filled(pages: Iterable[Page], columns: Iterable[str]) -> Iterator[Page]:
    fillers = {column: FillDown() for column in columns}
    for frame, done in pages:
        yield Page(frame.with_columns(fill(frame[column]) for column, fill in fillers.items()), done)


def _filtered(
    pages: Iterable[Page], column: str, values: Sequence[Entry], omissions: Omissions
) -> Iterator[Page]:
    wanted = comparable(pl.Series([entry.text for entry in values])).str.to_lowercase().to_list()
    for frame, done in pages:
        cells = comparable(frame[column]).str.to_lowercase()
        kept = cells.is_in(wanted)
        seen = set(cells.filter(kept).unique())
        for entry, text in zip(values, wanted, strict=True):
            if text in seen:
                omissions.unmatched.pop(entry, None)
        # The cells of a row that cannot be read may stand in the wrong columns.
        if PROBLEM in frame:
            kept |= frame[PROBLEM].is_not_null()
        omissions.filtered += len(frame) - int(kept.sum())
        if blank := int(((cells == "") & ~kept).sum()):
            omissions.blank[column] = omissions.blank.get(column, 0) + blank
        yield Page(frame.filter(kept), done)


def _joined(sheet: Sheet, case: Case, look_up: LookUp) -> Sheet:
    ours = [
        column_for(case, Entry(name, entry.key_at), sheet).key for name, entry in look_up.join.match.items()
    ]

    def clash(heading: Heading) -> str:
        """Case matters in a symbol, and not in a word."""
        return loosely(heading.name) if len(heading.name) > 3 else heading.name or heading.key

    taken = {form for heading in sheet.headings for form in (clash(heading), heading.key)}
    added = [heading for heading in look_up.headings if not taken & {clash(heading), heading.key}]
    pages = (Page(look_up.added_to(frame, ours, added), done) for frame, done in sheet.pages)
    return sheet._replace(headings=[*sheet.headings, *added], pages=pages)
