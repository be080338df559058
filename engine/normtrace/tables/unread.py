"""Columns that pass through, though they hold loads or other data of the calculation."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

import polars as pl

from normtrace.inputs.loads import is_load
from normtrace.inputs.notations import NotationReader, notation_of
from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import read_option
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.tables.headings import Heading, likely_unit
from normtrace.tables.loads import LoadColumn, is_long_term, kind_of, likeliest
from normtrace.tables.pages import as_text
from normtrace.tables.vocabulary import ELEMENT

_NOISE = 1e-6


class UnreadLoad(NamedTuple):
    column: str
    replaced_by: Quantity | None  # the load that the case gives in its place


def replacement(
    heading: Heading, column: LoadColumn, given: Iterable[Quantity], read: Collection[Quantity]
) -> Quantity | None:
    """The given load that the column's words point to, unless another column gives one of that sort."""
    meant = likeliest(heading.text, column, given)
    sorts = {(kind_of(load), is_long_term(load)) for load in read if is_load(load)}
    return meant if meant and (kind_of(meant), is_long_term(meant)) not in sorts else None


class UnreadLoads:
    """An export has all six forces, and a column of zeros hides nothing. So the pages are watched."""

    def __init__(self, columns: Iterable[UnreadLoad]) -> None:
        self._columns = list(columns)
        self._loaded: set[str] = set()

    def watch(self, frame: pl.DataFrame) -> None:
        for key, _ in self._columns:
            if key not in self._loaded and _has_load(frame[key]):
                self._loaded.add(key)

    @property
    def found(self) -> list[UnreadLoad]:
        return [load for load in self._columns if load.column in self._loaded]


def _has_load(cells: pl.Series) -> bool:
    if cells.dtype.is_numeric():
        return bool((cells.cast(pl.Float64).abs() > _NOISE).any())
    texts = as_text(cells)
    numbers = texts.cast(pl.Float64, strict=False)
    # The rest have a decimal comma, spaces or a unit.
    rest = texts.filter(numbers.is_null()).unique()
    loaded = rest.str.contains("[1-9]") & ~rest.str.contains(r"[eE]-(0?[7-9]|[1-9][0-9])")
    return _has_load(numbers) or bool(loaded.any())


def input_like(plan: Plan, heading: Heading, sample: str, inputs: Sequence[Quantity]) -> Quantity | None:
    """The input that a column resembles: by a word of its label and its unit, or by what a cell spells."""
    unit, word = likely_unit(heading.unit), heading.name.lower()
    if unit is None:
        if ELEMENT.search(word):
            return None
        spelled = (q for q in inputs if "." not in q.id and _spells(plan, q, sample))
        return min(spelled, key=lambda quantity: len(quantity.id), default=None)
    fitting = [
        (len(label), quantity.id, quantity)
        for quantity in inputs
        if len(word) > 3 and unit.dimension == quantity.type.unit.dimension and not quantity.instance
        for label in quantity.label
        if word in label.lower().replace(",", "").split()
    ]
    return min(fitting, key=lambda found: found[:2])[2] if fitting else None


def _spells(plan: Plan, quantity: Quantity, sample: str) -> bool:
    """A bare number or a letter spells too many things."""
    if len(sample) < 3 or not any(map(str.isalpha, sample)) or not quantity.type.choice:
        return False
    try:
        if notation_of(quantity):
            NotationReader(plan, quantity).read(sample)
        else:
            read_option(sample, quantity.type.choice)
    except Unreadable:
        return False
    return True
