"""The columns that a batch adds to a page."""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
import polars as pl

from normtrace.model.limits import MOST_OWN_MESSAGES
from normtrace.model.rules import Type
from normtrace.tables.evaluation import Array, Outcome
from normtrace.tables.messages import VERDICTS, Message, Messages


class ResultColumn:
    def __init__(self, type_: Type, size: int) -> None:
        self._type = type_
        self._size = size
        self._values: Array = np.empty(size, float if type_.numeric else np.uint32 if type_.choice else bool)
        self._absent: Array | None = None

    def put(self, rows: slice | Array, values: Array, valued: Array) -> None:
        if not valued.all():
            self._absent = np.zeros(self._size, bool) if self._absent is None else self._absent
            self._absent[rows] = ~valued
            values = np.where(valued, values, np.zeros((), values.dtype))
        if values.shape == self._values.shape and values.dtype == self._values.dtype:
            self._values = values
        else:
            self._values[rows] = values

    def series(self, heading: str) -> pl.Series:
        choice = self._type.choice
        found = (
            options_at(heading, self._values, choice.options) if choice else pl.Series(heading, self._values)
        )
        if self._absent is None:
            return found
        return pl.select(pl.when(~pl.Series(self._absent)).then(found).alias(heading)).to_series()


def verdict_column(heading: str, positions: Array) -> pl.Series:
    """As `options_at`, but quicker for the few verdicts that a page has."""
    kind, (low, high) = pl.Enum(VERDICTS), (positions.min(initial=len(VERDICTS)), positions.max(initial=0))
    if low >= high:
        return options_at(heading, positions, VERDICTS)
    found = pl.lit(VERDICTS[low], kind)
    for position in range(low + 1, high + 1):
        found = (
            pl.when(pl.Series(positions == position)).then(pl.lit(VERDICTS[position], kind)).otherwise(found)
        )
    return pl.select(found.alias(heading)).to_series()


def options_at(heading: str, positions: Array | pl.Series, options: Sequence[str]) -> pl.Series:
    kind = pl.Enum(options)
    return pl.Series(heading, positions).cast(pl.Series(dtype=kind).to_physical().dtype).cat.to(kind)


class Mark(NamedTuple):
    """What the table itself has to say of some rows."""

    text: str
    rows: Array


class RowMessages:
    """The first rows that have numbers to show get a text of their own; the others share theirs."""

    def __init__(self, messages: Messages) -> None:
        self._messages = messages
        self._own_texts_left = MOST_OWN_MESSAGES

    def numbers(self, outcome: Outcome, marks: Sequence[Mark]) -> Array:
        """The number of each row's message: its refusal or its remarks, then its marks."""

        def number(texts: Iterable[str]) -> int:
            return self._messages.number(Message(" | ".join(texts)))

        numbers = np.full(outcome.size, outcome.per_row(lambda summary: number(summary.texts), np.uint32))
        for row, texts in islice(outcome.with_numbers(), self._own_texts_left):
            numbers[row] = number(texts)
            self._own_texts_left -= 1
        for text, rows in marks:
            earlier, places = np.unique(numbers, return_inverse=True)
            marked = np.array([number(filter(None, (self._messages[n].text, text))) for n in earlier])
            numbers = np.where(rows, marked[places], numbers)
        return numbers


def message_column(heading: str, numbers: Array, messages: Messages) -> pl.Series:
    """A choice among the page's own messages, so that a writer need look at each only once."""
    present = np.flatnonzero(np.bincount(numbers))
    texts = [messages[number].text or None for number in present]
    places = np.zeros(len(messages), np.uint32)
    places[present] = np.arange(len(present))
    kind = pl.Enum([*dict.fromkeys(filter(None, texts))])
    return pl.Series(heading, texts, kind).gather(places[numbers])
