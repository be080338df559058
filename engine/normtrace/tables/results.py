"""The columns that a batch adds to a page, filled a block at a time."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from normtrace.model.rules import Type
from normtrace.tables.evaluation import Array, Outcome, Remark
from normtrace.tables.messages import Message, Messages


class ResultColumn:
    def __init__(self, type_: Type, size: int) -> None:
        self._type = type_
        self._values = np.empty(size, float if type_.numeric else np.uint32 if type_.choice else bool)
        self._absent = np.zeros(size, bool)

    def put(self, rows: slice | Array, values: Array, valued: Array) -> None:
        unit = self._type.unit
        if not valued.all():
            self._absent[rows] = ~valued
            values = np.where(valued, values, 0)
        if unit.offset:
            values = values - float(unit.offset)
        if unit.factor == 1:
            self._values[rows] = values
            return
        whole = unit.factor.numerator == 1
        scale, by = (np.multiply, unit.factor.denominator) if whole else (np.divide, unit.factor)
        if isinstance(rows, slice):
            scale(values, float(by), out=self._values[rows])
        else:
            self._values[rows] = scale(values, float(by))

    def series(self, heading: str) -> pl.Series:
        choice = self._type.choice
        found = (
            options_at(heading, self._values, choice.options) if choice else pl.Series(heading, self._values)
        )
        if not self._absent.any():
            return found
        return pl.select(pl.when(~pl.Series(self._absent)).then(found).alias(heading)).to_series()


def options_at(heading: str, positions: Array | pl.Series, options: Sequence[str]) -> pl.Series:
    return pl.Series(heading, options, pl.Enum(options)).gather(positions)


def message_numbers(marks: Sequence[Remark], outcome: Outcome, messages: Messages) -> Array:
    """The number of each row's message: its refusal or its remarks, then its marks."""
    groups: Array = np.asarray(0)
    texts: list[tuple[str, ...]] = [()]
    if outcome.refusals.any():
        present = np.bincount(np.atleast_1d(outcome.refusals)) > 0
        groups = (np.cumsum(present) - 1)[outcome.refusals]
        texts = [(messages[number].text,) if number else () for number in np.flatnonzero(present)]
    # Rows are split by each remark in turn.
    for text, rows, _ in (*outcome.remarks, *marks):
        if not rows.ndim:
            texts = [(*earlier, text) for earlier in texts] if rows else texts
            continue
        split = groups * 2 + rows
        present = np.bincount(split) > 0
        groups = (np.cumsum(present) - 1)[split]
        texts = [texts[group // 2] + (text,) * int(group % 2) for group in np.flatnonzero(present)]
    return np.asarray(np.array([messages.number(Message(" | ".join(parts))) for parts in texts])[groups])


def message_column(heading: str, numbers: Array, messages: Messages) -> pl.Series:
    """A choice among the page's own messages, so that a writer need look at each only once."""
    present = np.flatnonzero(np.bincount(numbers))
    texts = [messages[number].text or None for number in present]
    places = np.zeros(len(messages), np.uint32)
    places[present] = np.arange(len(present))
    kind = pl.Enum([*dict.fromkeys(filter(None, texts))])
    return pl.Series(heading, texts, kind).gather(places[numbers])
