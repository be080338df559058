"""Finds the heading of a table among its title rows: one row or several, and a row of units under them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from normtrace.model.plan import Plan
from normtrace.tables.headings import bare_unit, heading_of, likely_unit, loosely, named, split_heading
from normtrace.tables.loads import load_in
from normtrace.tables.vocabulary import NO_UNIT

FIRST_ROWS = 50
NUMBER_START = r"^\s*[-+−–]?\s*[.,]?[0-9]"
_MOST_TIERS = 3

Row = Sequence[str]


class Score(NamedTuple):
    """How many cells of a row are headings of each sort, the most telling first."""

    mapped: int = 0  # the case refers to it
    sound: int = 0  # it names a quantity, in a unit that fits
    likely: int = 0  # it names a quantity or a load


class Expected:
    """What the headings may be: quantities of the plan, loads, and the names that a case refers to."""

    def __init__(self, plan: Plan, names: Iterable[str] = (), values: Iterable[str] = ()) -> None:
        """`values` are those of the rows that the case asks for."""
        self._plan = plan
        self.values = frozenset(map(loosely, values))
        self._names = {loosely(form) for name in names for form in (name, split_heading(name)[0])} - {""}
        self._scores: dict[str, Score] = {}

    def cell(self, text: str) -> Score:
        if text not in self._scores:
            self._scores[text] = self._judge(text)
        return self._scores[text]

    def _judge(self, text: str) -> Score:
        name, unit = split_heading(text)
        mapped = loosely(text) in self._names or loosely(name) in self._names
        if not text[:1].isalpha() or ";" in text:
            return Score(mapped)
        quantity, found = named(self._plan, name), likely_unit(unit)
        sound = quantity and (not unit or (found and found.dimension == quantity.type.unit.dimension))
        return Score(mapped, bool(sound), bool(quantity or load_in(text)))

    def row(self, row: Row) -> Score:
        return Score(*map(sum, zip(*map(self.cell, set(row)), strict=True)))


class Layout(NamedTuple):
    headings: list[str]  # each with the unit from the row of units, if there is one
    groups: list[str]  # what stands over each
    rows: list[Row]  # of the heading, as they stand
    start: int  # the first row after them
    numeric: list[int]  # the columns that have numbers
    score: Score
    titles: Sequence[Row] = ()  # the rows above the heading
    asked: frozenset[str] = frozenset()  # `Expected.values`


def is_number(cell: str) -> bool:
    return bool(re.match(NUMBER_START, cell)) and not (cell.startswith("1/") and likely_unit(cell))


def is_unit(cell: str) -> bool:
    """In a heading, `min` is far more often the opposite of `max`."""
    return cell != "min" and likely_unit(bare_unit(cell)) is not None


def tidy(row: Iterable[str | None]) -> list[str]:
    return [" ".join((cell or "").split()) for cell in row]


def find_layout(expected: Expected, first_rows: Sequence[Row]) -> Layout:
    width = max(map(len, first_rows), default=0)
    filled = {line: tidy(row) for line, row in enumerate(first_rows[:FIRST_ROWS]) if "".join(row).strip()}
    if not filled:
        return Layout([], [], [], len(first_rows), [], Score(-1))
    rows: list[Row] = [[*row, *[""] * (width - len(row))] for row in filled.values()]
    finder, lines = _Finder(expected, rows), list(filled)
    place = finder.main_row()
    first, last = finder.top(place), finder.bottom(place)
    units = last > place and finder.has_units(last, place)
    length = max(len(filled[lines[row]]) for row in range(first, last + 1))
    block = [row[:length] for row in rows[first : last + 1]]
    headings, groups = _merge(expected, block[:-1] if units else block)
    if units:
        headings = [_with_unit(text, bare_unit(cell)) for text, cell in zip(headings, block[-1], strict=True)]
    numeric = [column for column in finder.numeric(last) if column < length]
    score = expected.row(headings)
    return Layout(headings, groups, block, lines[last] + 1, numeric, score, rows[:first], expected.values)


class _Finder:
    """Works on the rows that are not empty, all of one width."""

    def __init__(self, expected: Expected, rows: list[Row]) -> None:
        self._expected = expected
        self._rows = rows
        self._numbers = [{column for column, cell in enumerate(row) if is_number(cell)} for row in rows]

    def numeric(self, under: int) -> list[int]:
        return sorted(set().union(*self._numbers[under + 1 :]))

    def _telling(self, cell: str) -> bool:
        return any(self._expected.cell(cell))

    def main_row(self) -> int:
        """The row of the first table with the best score; failing any, the fullest."""
        rows, expected = self._rows, self._expected
        scores = {
            place: expected.row(row)
            for place, row in enumerate(rows)
            if not (place and self._is_units(place, place - 1))
        }
        most = max(score.mapped for score in scores.values())
        ranks: dict[int, tuple[Score, bool, int]] = {}
        named_columns: set[int] = set()
        for place, score in scores.items():
            if self._numbers[place] & named_columns:
                break
            ranks[place] = score, not self._numbers[place], len(set(rows[place]) - {""})
            if score.mapped == most and ranks[place][2] > 1 and not self._numbers[place]:
                named_columns |= {column for column, cell in enumerate(rows[place]) if self._telling(cell)}
        widest = max(rank[2] for rank in ranks.values())
        # A title such as "Forces" speaks of loads too, but stands alone in its row.
        for place, (score, wordy, size) in ranks.items():
            if size == 1 < widest and not (score.mapped or score.sound):
                ranks[place] = Score(), False, size
            elif not any(score):
                ranks[place] = score, wordy and 2 * size > widest, size
        return max(ranks, key=ranks.__getitem__)

    def _own_cells(self, place: int) -> dict[int, str]:
        """Without blanks, and cells that are merged with the one above."""
        return {
            column: cell
            for column, (cell, over) in enumerate(zip(self._rows[place], self._rows[place - 1], strict=True))
            if not NO_UNIT.match(cell) and (cell != over or is_unit(cell))
        }

    def _is_units(self, place: int, above: int) -> bool:
        """Some units, such as m and N, are names of quantities too. Then the row above decides."""
        row, over = self._rows[place], self._rows[above]
        cells = self._own_cells(place)
        units = [column for column, cell in cells.items() if is_unit(cell)]
        others = [cell for column, cell in cells.items() if column not in units]
        if self._numbers[above] or any(is_number(c) or self._expected.cell(c).sound for c in others):
            return False
        if any(self._telling(over[column]) and not self._is_group(above, column) for column in units):
            return True
        named_units = all(self._expected.cell(row[column]).sound for column in units)
        return not named_units and len(units) > len(others) and any(over[column] for column in units)

    def _is_group(self, place: int, column: int) -> bool:
        """Whether the cell spans its neighbour, or lies under one that does."""
        row = self._rows[place]
        return not row[column] or row[column] in (*row[max(column - 1, 0) : column], *row[column + 1 :][:1])

    def has_units(self, place: int, main: int) -> bool:
        """Known ones, or single words that stand where units would."""
        row = self._rows[place]
        if self._is_units(place, place - 1) or self._is_units(place, main):
            return True
        cells = self._own_cells(place)
        over, numeric = self._rows[place - 1], self.numeric(place)
        return (
            len(row) > 1
            and all(re.fullmatch(r"[\[(]?[^\W\d]\S*", cell) for cell in cells.values())
            and all(column in numeric and not self._is_group(place - 1, column) for column in cells)
            and not any(self._expected.cell(cell).sound for cell in cells.values())
            and any(self._telling(over[column]) and not split_heading(over[column])[1] for column in cells)
        )

    def _is_tier(self, place: int) -> bool:
        """A further row of names, as opposed to a caption or a row of data with no number."""
        row = self._rows[place]
        if self._numbers[place] or not set(row[1:]) - {"", row[0]}:
            return False
        return any(
            self._telling(cell) or is_unit(split_heading(cell)[1]) or self._is_group(place - 1, column)
            for column in self.numeric(place)
            if (cell := row[column])[:1].isalpha()
        )

    def bottom(self, main: int) -> int:
        for place in range(main + 1, min(main + _MOST_TIERS + 1, len(self._rows))):
            if self.has_units(place, main):
                return place
            if not self._is_tier(place):
                return place - 1
        return min(main + _MOST_TIERS, len(self._rows) - 1)

    def top(self, main: int) -> int:
        """A row above belongs to the heading if it names a column that has no name below, or a group."""
        place = main
        while place > max(main - _MOST_TIERS + 1, 0) and not self._numbers[place - 1]:
            row, below = self._rows[place - 1], self._rows[place]
            if not set(row[1:]) - {"", row[0]} and (below[0] or len(row) == 1):
                break
            spans = any(
                cell and (not below[column] or below[column] == cell or self._is_group(place - 1, column))
                for column, cell in enumerate(row)
            )
            if not spans and not any(self._telling(cell) for cell in row[1:]) and row[0]:
                break
            place -= 1
        return place


def _merge(expected: Expected, rows: list[Row]) -> tuple[list[str], list[str]]:
    """Each column's heading, and what stands over it. The lowest cell serves alone if it says enough."""
    spread = [list(row) for row in rows]
    # Where cells were merged only to the eye, a group is named over its first column.
    for upper, lower in zip(spread, rows[1:], strict=False):
        for column in range(1, len(upper)):
            if not upper[column] and lower[column] and lower[column - 1] not in ("", upper[column - 1]):
                upper[column] = upper[column - 1]
    tiers = [list(dict.fromkeys(filter(None, cells))) or [""] for cells in zip(*spread, strict=True)]
    counts = Counter(cells[-1] for cells in tiers)
    headings, groups = [], []
    for *above, own in tiers:
        name, unit = split_heading(own)
        parts = [split_heading(cell) for cell in above]
        inherited = next((found for _, found in reversed(parts) if likely_unit(found)), "")
        qualifies = any(any(expected.cell(cell)) for cell in above) and not any(expected.cell(own))
        if above and (counts[own] > 1 or qualifies):
            over = (
                part if likely_unit(found) else cell for cell, (part, found) in zip(above, parts, strict=True)
            )
            own, above = " ".join((*over, own)), []
        headings.append(heading_of(own, inherited) if name and not likely_unit(unit) else own)
        groups.append(" ".join(above))
    return headings, groups


def _with_unit(text: str, unit: str) -> str:
    """Two different units both stay in the heading, which is then refused."""
    name, own = split_heading(text)
    if not text or not unit or own == unit or (text == unit and not is_unit(unit)):
        return text
    return heading_of(name, f"{own}; {unit}") if likely_unit(own) else heading_of(text, unit)
