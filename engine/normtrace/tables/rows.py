"""Tells the rows of a table from what else stands among them: totals, signatures, another table."""

import re
from collections.abc import Sequence

import polars as pl

from normtrace.inputs.loads import FORCE, MOMENT
from normtrace.model.i18n import tr
from normtrace.tables.headings import Heading, likely_unit, loosely, split_heading
from normtrace.tables.layout import NUMBER_START, Layout, Row, is_number, is_unit, tidy
from normtrace.tables.loads import load_in
from normtrace.tables.pages import Omissions, SkippedKind, SkippedRow, keyed, with_problem
from normtrace.tables.vocabulary import CAPTION, ELEMENT, LOAD_CASE, NO_NUMBER, SIGNATURE, TOTAL, UNITS_CHANGE

_LINE = "\x1fline"


class RowSieve:
    """Takes the text under a heading, a block at a time. A row that it cannot place stays, to be refused."""

    def __init__(
        self, layout: Layout, headings: Sequence[Heading], omissions: Omissions, tab: str = ""
    ) -> None:
        self._headings, self._omissions, self._tab = headings, omissions, tab
        width = len(headings)
        self._heading_rows = [list(row[:width]) for row in layout.rows]
        self._numeric = [column for column in layout.numeric if column < width]
        self._names = {loosely(heading.name) for heading in headings} - {""}
        self._titles = set(map(_text, layout.titles))
        self._asked = layout.asked
        self._units = {unit for heading in headings if (unit := likely_unit(heading.unit))}
        self._has_load_units = any(load_in(h.text) and likely_unit(h.unit) for h in headings)
        self._units_changed = False  # by a caption, where the heading cannot show it
        self._line = layout.start
        self._first_heading = True  # whether no other has come yet
        self._after_heading = True
        self._repeated = 0  # how many rows of the heading have just come again
        self._other_table = 0  # the line where one starts, while it lasts

    def sift(self, cells: pl.DataFrame, extras: Sequence[pl.Series] = ()) -> pl.DataFrame:
        """`cells` may be wider than the headings. `extras` are columns to keep in step with the rows."""
        width, names = len(self._headings), cells.columns
        frame = cells.hstack(list(extras)).with_row_index(_LINE, self._line + 1)
        self._line += len(cells)
        # A first column of whole numbers settles it for most long tables.
        if not (plain := not cells[names[0]].cast(pl.Int64, strict=False).has_nulls()):
            filled = pl.col(names).str.contains(r"\S").fill_null(False)
            frame = (
                frame
                if cells[names[0]].str.contains(r"\S").fill_null(False).all()
                else frame.filter(pl.any_horizontal(filled))
            )
        if not plain or self._after_heading or self._repeated or self._other_table:
            odd = self._odd_rows(frame.head(1) if plain else frame, names[:width])
            frame = self._without_odd(frame, odd, names[:width])
        beyond = [name for name in names[width:] if cells[name].null_count() < len(cells)]
        if beyond:
            overlong = pl.any_horizontal(pl.col(beyond).str.strip_chars() != "")
            message = tr("the row has more cells than the header; is a separator inside a value?")
            frame = with_problem(frame, pl.when(overlong).then(pl.lit(message)))
        return keyed(frame.drop(_LINE, *names[width:]), self._headings)

    def _odd_rows(self, frame: pl.DataFrame, names: list[str]) -> pl.DataFrame:
        """Those that need a closer look, with their places: few, in any ordinary table."""
        wordy = frame.with_row_index()
        for column in reversed(self._numeric):
            wordy = wordy.filter(~pl.col(names[column]).str.contains(NUMBER_START).fill_null(False))
        if not self._numeric:
            wordy = wordy.filter(pl.col(names[0]) == self._heading_rows[0][0])
        first = frame.select(
            pl.coalesce(pl.when(pl.col(name) != "").then(name) for name in names[:4])
        ).to_series()
        places = pl.concat([wordy["index"], first.str.contains(f"{TOTAL}|{SIGNATURE}").arg_true()])
        # The row after a heading may number the columns.
        places = pl.concat([places, places + 1]).extend_constant(0, 1).unique().sort()
        return frame.with_row_index()[places.filter(places < len(frame))]

    def _without_odd(self, frame: pl.DataFrame, odd: pl.DataFrame, names: list[str]) -> pl.DataFrame:
        skipped, tables = [], {0: self._other_table}
        for place, line, *cells in odd.select("index", _LINE, *names).iter_rows():
            row = tidy(cells)
            following = frame[names[0]][place + 1] if place + 1 < len(frame) else None
            kind = self._kind(row, line, following)
            tables[line] = self._other_table
            if kind:
                skipped.append(line)
                self._omissions.skip(SkippedRow(self._tab, line, kind, _text(row)[:60]))
        frame = frame.filter(~pl.col(_LINE).is_in(skipped)) if skipped else frame
        if not any(tables.values()):
            return frame
        problems = pl.Series([_other_table(start) if start else None for start in tables.values()])
        latest = pl.Series(list(tables), dtype=frame[_LINE].dtype).search_sorted(frame[_LINE], "right") - 1
        return with_problem(frame, pl.lit(problems.gather(latest)))

    def _kind(self, row: Row, line: int, following: str | None) -> SkippedKind | None:
        """None for a row of data. It also follows which table the rows belong to."""
        after_heading, self._after_heading = self._after_heading, False
        repeated, self._repeated = self._repeated, 0
        if list(row) == self._heading_rows[repeated]:
            self._repeated = (repeated + 1) % len(self._heading_rows)
            # The rows below are the first table's only once the whole heading has come again.
            if not self._units_changed:
                self._other_table = line - repeated if self._repeated else 0
            self._after_heading, self._first_heading = True, False
            return "heading"
        if after_heading and _numbers_columns(row, following):
            return "numbers"
        first = next(filter(None, row), "")
        if re.match(TOTAL, first) and self._is_total(row, first):
            return "total"
        if any(is_number(row[column]) for column in self._numeric):
            has_loads = any(re.fullmatch(r"[-+−]?\d+([.,]\d+)?", row[column]) for column in self._numeric)
            return "signature" if re.match(SIGNATURE, first) and not has_loads else None
        # A long export repeats its titles on each page.
        if _text(row) in self._titles:
            return "caption"
        at_top = after_heading and self._first_heading
        if self._states_units(row, first) and not at_top:
            self._other_table = self._other_table or line
            self._units_changed = not self._has_load_units
            return "caption"
        if re.match(SIGNATURE, first):
            return "signature"
        if self._is_caption(row, first):
            self._after_heading = after_heading
            self._titles.update([first] * at_top)
            return "caption"
        if not self._is_heading(row):
            return None
        # A heading of several rows may come again without the upper ones.
        if len(self._heading_rows) > 1 and list(row) == self._heading_rows[-1] and not self._other_table:
            return "heading"
        self._other_table, self._after_heading = self._other_table or line, True
        return "heading"

    def _states_units(self, row: Row, first: str) -> bool:
        """In so many words, or by a caption with a unit that the heading lacks and no number before it."""
        if UNITS_CHANGE.search(" ".join(row)):
            return True
        if _text(row) != first or len(row) == 1:
            return False
        words = re.findall(r"(?<=[^\W\d][ ,:(\[])[ (\[]*([^\s,;:()\[\]]{2,}|[тТ]\b)", first)
        units = set(filter(None, map(likely_unit, words))) - self._units
        return any(unit.dimension in (FORCE, MOMENT) for unit in units)

    def _is_total(self, row: Row, word: str) -> bool:
        """A load case may be called Total too: in the column of load cases, or beside an element's name."""
        if loosely(word) in self._asked or LOAD_CASE.search(self._headings[row.index(word)].name):
            return False
        return not any(
            cell not in ("", "-", word)
            and (not is_number(cell) or (ELEMENT.search(heading.name) and not heading.unit))
            for cell, heading in zip(row, self._headings, strict=True)
        )

    def _is_caption(self, row: Row, first: str) -> bool:
        """Words alone in a row. Under names of elements they may be an element with no forces."""
        if set(row) - {"", first} or is_unit(first) or len(row) == 1:
            return False
        under_numbers = 0 in self._numeric and row[0] and ELEMENT.search(self._headings[0].name)
        merged = row.count(first) > 2
        if first == "-":
            return all(row)
        return bool(CAPTION.search(first) or (first[0].isalpha() and (under_numbers or merged)))

    def _is_heading(self, row: Row) -> bool:
        words = [cell for column in self._numeric if re.match(r"[\[(]?[^\W\d]", cell := row[column])]
        words = [cell for cell in words if not NO_NUMBER.match(cell)]
        if any(
            is_unit(cell) or is_unit(split_heading(cell)[1]) or load_in(cell) or loosely(cell) in self._names
            for cell in words
        ):
            return True
        return len(set(words)) > 1 or (bool(words) and row[0] == self._heading_rows[0][0] != "")


def _text(row: Row) -> str:
    return "; ".join(dict.fromkeys(filter(None, row)))


def _other_table(line: int) -> str:
    return tr(
        "another table starts at line {n}, with other headings or units; "
        "move it to a sheet or file of its own",
        n=line,
    )


def _numbers_columns(row: Row, following: str | None) -> bool:
    """1, 2, 3, … under the heading. Two such cells are more likely data, unless names follow."""
    cells = [cell.strip("().") for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    counted = cells == [str(number) for number in range(1, len(cells) + 1)]
    return counted and (len(cells) > 2 or (len(cells) == 2 and not is_number(following or "1")))
