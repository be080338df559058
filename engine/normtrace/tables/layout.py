"""Finds the header of a table among its title rows, and the row of units under it."""

from collections.abc import Sequence
from typing import NamedTuple

from normtrace.runtime.program import Program
from normtrace.tables.headings import bare_unit, heading_of, named, split_heading, suits

FIRST_ROWS = 50


class Layout(NamedTuple):
    headings: list[str]  # each with the unit from the row of units, if there is one
    start: int  # the first row after them
    score: tuple[int, int]  # how many headings are sound, and how many at least name a quantity


def find_layout(program: Program, rows: Sequence[Sequence[str]]) -> Layout:
    """The header is the row that names the most quantities; failing that, the fullest."""
    rows = [[" ".join(cell.split()) for cell in row] for row in rows[:FIRST_ROWS]]
    if not any(map(any, rows)):
        return Layout([], len(rows), (-1, -1))
    scores = [_score(program, row) for row in rows]
    place = scores.index(max(scores))
    if scores[place] == (0, 0):
        place = max(range(len(rows)), key=lambda i: sum(map(bool, rows[i])))
    header = list(rows[place])
    under = next((i for i in range(place + 1, len(rows)) if any(rows[i])), None)
    if under is not None:
        units = [bare_unit(cell) for cell in (*rows[under], *[""] * len(header))[: len(header)]]
        if _are_units(program, header, units, rows[under]):
            merged = [_merged(text, unit) for text, unit in zip(header, units, strict=True)]
            return Layout(merged, under + 1, scores[place])
    return Layout(header, place + 1, scores[place])


def _score(program: Program, row: Sequence[str]) -> tuple[int, int]:
    parts = {split_heading(cell) for cell in row if cell[:1].isalpha() and ";" not in cell}
    found = [(quantity, unit) for name, unit in parts if (quantity := named(program, name))]
    return sum(not unit or suits(program, unit, quantity) for quantity, unit in found), len(found)


def _are_units(program: Program, header: Sequence[str], units: Sequence[str], cells: Sequence[str]) -> bool:
    """One suitable unit, and no value, is enough: a wrong unit beside it is then refused as such."""
    suitable = False
    for text, unit, cell in zip(header, units, cells, strict=False):
        if quantity := named(program, split_heading(text)[0]):
            if suits(program, unit, quantity):
                suitable = True
            elif cell.lstrip("+-−")[:1].isdigit() and (unit or quantity.type.unit.text):
                return False
    return suitable


def _merged(text: str, unit: str) -> str:
    """Two different units both stay in the heading, which is then refused."""
    name, own = split_heading(text)
    if not text or not unit or unit == own:
        return text
    return heading_of(name, f"{own}; {unit}" if own else unit)
