"""A first look at a table, and guesses at the `table` key that would read it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from normtrace.files.text import bad_file
from normtrace.inputs.loads import is_load
from normtrace.inputs.units import read_unit
from normtrace.inputs.unreadable import Unreadable
from normtrace.model.case import Case, Entry
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.tables.headings import Heading, likely_unit, loosely, matching, named
from normtrace.tables.layout import Expected
from normtrace.tables.loads import is_long_term, is_per_length, kind_of, likeliest, load_in, load_inputs
from normtrace.tables.near_misses import near_miss
from normtrace.tables.pages import Omissions, Sheet, sample_of
from normtrace.tables.reading import open_workbook, read_plain
from normtrace.tables.selection import comparable
from normtrace.tables.sheets import sheet_named
from normtrace.tables.unread import input_like
from normtrace.tables.vocabulary import ELEMENT, KIND, WITHIN_ELEMENT, kind_of_heading


class Preview(NamedTuple):
    sheet: str  # empty unless a workbook has several
    headings: list[Heading]
    rows: pl.DataFrame  # of its first page


class Guess(NamedTuple):
    """An entry of `columns`."""

    quantity: Quantity
    formula: str
    others: tuple[str, ...] = ()  # columns that could be meant instead
    needs_unit: bool = False


class Draft(NamedTuple):
    previews: list[Preview]
    sheets: list[str]
    label: list[str]
    joins: list[tuple[str, str, str]]  # a sheet, our column and its own
    columns: list[Guess]
    flip: list[str]

    def as_json(self) -> dict[str, Any]:
        key = {
            "sheet": self.sheets,
            "label": self.label,
            "join": [{"sheet": sheet, "match": {ours: theirs}} for sheet, ours, theirs in self.joins],
            "columns": {guess.quantity.id: guess.formula for guess in self.columns},
            "reversed": self.flip and {"flip": self.flip},
        }
        return {
            "headings": [{"sheet": p.sheet or None, "headings": p.rows.columns} for p in self.previews],
            "table": {name: value for name, value in key.items() if value},
        }


def preview(path: Path, plan: Plan) -> list[Preview]:
    """Each sheet that is not empty."""

    def first_page(sheet: Sheet) -> Preview:
        frame = next(iter(sheet.pages)).frame
        return Preview(sheet.tab, sheet.headings, frame[[heading.key for heading in sheet.headings]])

    expected, omissions = Expected(plan), Omissions()
    if book := open_workbook(path):
        sheets = [book.sheet(name, expected, None, omissions) for name in book.names]
    else:
        sheets = [read_plain(path, expected, None, omissions)]
    if not (found := [first_page(sheet) for sheet in sheets if sheet.headings]):
        raise bad_file(path, tr("the table is empty"))
    return found


def draft_table_key(path: Path, plan: Plan, sheet: str | None = None) -> Draft:
    """For the sheet that is named, or else the one with the most loads, and any that are laid out like it."""
    previews = preview(path, plan)
    main = max(previews, key=_loads)
    if sheet and main.sheet and (book := open_workbook(path)):
        name = sheet_named(book, Case(Entry(""), {}), Entry(sheet))
        main = next((found for found in previews if found.sheet == name), main)
    alike = [main] if sheet else [p for p in previews if p.rows.columns == main.rows.columns]
    sheets = ["all"] if len(alike) == len(previews) > 1 else [p.sheet for p in alike if p.sheet]
    joins, joined = _joins(main, [other for other in previews if not _loads(other) and other is not main])
    columns = _columns(plan, joined)
    used = {guess.formula for guess in columns}
    label = [
        heading.name or heading.key
        for heading in main.headings
        if (ELEMENT.search(heading.name) or WITHIN_ELEMENT.search(heading.name))
        and not load_in(heading.text, sample_of(main.rows[heading.key]))
        and heading.name not in used
        and not KIND.search(heading.name)
        and (comparable(main.rows[heading.key]) != "").any()
    ]
    return Draft(previews, sheets, label, joins, columns, _flip(columns))


def _loads(table: Preview) -> int:
    return sum(bool(load_in(h.text, sample_of(table.rows[h.key]), h.group)) for h in table.headings)


def _joins(table: Preview, others: Sequence[Preview]) -> tuple[list[tuple[str, str, str]], Preview]:
    """Sheets with a column that has each value of one of ours just once; and the table with their columns."""
    values = {h.key: set() if h.unit else set(comparable(table.rows[h.key])) - {""} for h in table.headings}
    for other in others:
        pairs = [
            (ours, theirs)
            for theirs in other.headings
            if (keys := comparable(other.rows[theirs.key])).is_unique().all()
            for ours in table.headings
            if values[ours.key] and values[ours.key] <= set(keys)
        ]
        if pairs:
            ours, theirs = max(pairs, key=lambda pair: loosely(pair[0].name) == loosely(pair[1].name))
            added = [heading for heading in other.headings if heading.key not in table.rows]
            places = {key: place for place, key in enumerate(comparable(other.rows[theirs.key]))}
            rows = pl.Series([places.get(key) for key in comparable(table.rows[ours.key])], dtype=pl.UInt32)
            frame = table.rows.hstack([other.rows[heading.key].gather(rows) for heading in added])
            wider = Preview(table.sheet, [*table.headings, *added], frame)
            later, joined = _joins(wider, [rest for rest in others if rest is not other])
            return [(other.sheet, ours.key, theirs.key), *later], joined
    return [], table


def _columns(plan: Plan, table: Preview) -> list[Guess]:
    """Of several columns that could give one load, the one with the largest values."""
    loads = load_inputs(plan)
    inputs = [quantity for quantity in plan.quantities.values() if quantity.input]
    candidates: dict[str, list[Heading]] = {}
    for heading in table.headings:
        sample, own = sample_of(table.rows[heading.key]), named(plan, heading.name)
        column = load_in(heading.text, sample, heading.group)
        if (
            own
            and own.input
            and not (kind_of_heading(heading.name) == "axial" != kind_of(own) and is_load(own))
        ):
            found: Quantity | None = own
        elif column:
            found = likeliest(heading.text, column, loads)
        else:
            found = near_miss(heading, sample, inputs) or input_like(plan, heading, sample, inputs)
        if found:
            candidates.setdefault(found.id, []).append(heading)

    def size(heading: Heading) -> float:
        texts = comparable(table.rows[heading.key]).str.extract(r"([0-9.]+(?:[eE][-+]?[0-9]+)?)")
        numbers = texts.cast(pl.Float64, strict=False)
        return max(numbers.abs().drop_nulls(), default=0)

    guesses = []
    for name, headings in candidates.items():
        best, *others = sorted(headings, key=lambda h: (h.name != name, -size(h)))
        quantity = plan.quantities[name]
        if is_load(quantity) and not size(best):
            continue
        bare = bool(quantity.type.unit.text) and not likely_unit(best.unit)
        needs_unit = bare and sample_of(table.rows[best.key])[-1:].isdigit()
        formula = _formula(plan, quantity, best, table)
        guesses.append(Guess(quantity, formula, tuple(heading.name for heading in others), needs_unit))
        # The whole load is the safe guess at its long-term part.
        parts = (q for q in loads if is_long_term(q) and q.id not in candidates and not q.instance)
        guesses += (
            Guess(part, f"1 * {formula}", (), needs_unit)
            for part in parts
            if part.id.startswith(f"{name}_") and part.type.unit.dimension == quantity.type.unit.dimension
        )
    return guesses


def _formula(plan: Plan, quantity: Quantity, heading: Heading, table: Preview) -> str:
    """With the unit where the file's own would be refused, as a tonne for a tonne-force is."""
    text = heading.name if len(matching(table.headings, heading.name)) == 1 else heading.key
    if not (unit := likely_unit(heading.unit)):
        return text
    if is_per_length(heading.unit) and unit.dimension != quantity.type.unit.dimension:
        text = f"1 m * {text}"
    try:
        read_unit(heading.unit, unit, plan.units)
    except Unreadable:
        return f"{text} [{unit.text}]"
    return text


def _flip(columns: Sequence[Guess]) -> list[str]:
    moments = [
        guess.quantity for guess in columns if is_load(guess.quantity) and kind_of(guess.quantity) == "moment"
    ]
    return [quantity.id for quantity in sorted(moments, key=is_long_term)]
