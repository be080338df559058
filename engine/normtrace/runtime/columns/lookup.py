"""Reads a table for many rows, by walking the index of `Lookup` with the rows that reach each node."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from normtrace.model.tables import Axis
from normtrace.runtime.columns.masks import NOTHING, Rows, Values, compare, take
from normtrace.runtime.failures import Failure
from normtrace.runtime.lookup import Band, Index, Leaf, Lookup


class TableRead(NamedTuple):
    values: Values
    failures: list[tuple[Rows, Failure]]  # a row's first one counts
    marks: list[tuple[Rows, str]]


def read_table(lookup: Lookup, keys: Sequence[Values], rows: Rows, size: int) -> TableRead:
    """Rows that miss the table in one way get the failure that the scalar look-up gives the first."""

    def failure(row: int) -> Failure:
        try:
            lookup.read([float(take(key, row)) for key in keys])
        except Failure as found:
            return found
        raise AssertionError("the two look-ups disagree")

    if not any(isinstance(key, np.ndarray) for key in keys):
        try:
            value, cells = lookup.read([float(key) for key in keys])
        except Failure as found:
            return TableRead(NOTHING, [(rows, found)], [])
        return TableRead(np.float64(value), [], [(rows, mark) for read in cells for mark in read.cell.marks])

    read = TableRead(np.zeros(size), [], [])
    sound = np.ones(size, bool)

    def lose(lost: Rows) -> None:
        if len(lost := lost[sound[lost]]):
            sound[lost] = False
            read.failures.append((lost, failure(lost[0])))

    reached: list[tuple[Index, Rows, Values]] = [(lookup.index, rows, 1.0)]
    for position in lookup.sequence:
        axis, column = lookup.table.axes[position], np.broadcast_to(keys[position], size)
        following = []
        for index, here, weight in reached:
            for below, hit, share in _descend(index, axis, column[here]):
                if below is None:
                    lose(here[hit])
                elif len(chosen := np.flatnonzero(hit)):
                    following.append((below, here[chosen], take(weight, chosen) * take(share, chosen)))
        reached = following
    for leaf, here, weight in reached:
        assert isinstance(leaf, Leaf)
        if leaf.value is None:
            lose(here)
        else:
            read.values[here] += leaf.value * weight
            read.marks.extend((here, mark) for mark in leaf.cell.marks)
    return read


def _descend(index: Index, axis: Axis, key: Values) -> Iterator[tuple["Index | None", Values, Values]]:
    """Each node below, the rows that reach it, and their shares; None for rows that reach none."""
    if isinstance(index, dict):
        yield None, ~np.isin(key, list(index)), 0
        yield from ((below, key == option, 1.0) for option, below in index.items())
        return
    assert isinstance(index, list)
    hits = [_contains(band, key) for band in index]
    count = sum(hits, np.zeros(len(key), np.int16))
    yield from ((None, hit & (count > 1), 0) for hit in hits if count.max() > 1)
    outside = count == 0
    shares: list[Values] = [1.0] * len(index)
    for place, (lower, upper) in enumerate(pairwise(index) if axis.linear else ()):
        if lower.high is None or upper.low is None or lower.high >= upper.low:
            continue
        between = outside & compare(">=", key, lower.high) & compare("<=", key, upper.low)
        if between.any():
            outside &= ~between
            share = (key - lower.high) / (upper.low - lower.high)
            for side, part in ((place, 1 - share), (place + 1, share)):
                hits[side] = hits[side] | between
                shares[side] = np.where(between, part, shares[side])
    yield None, outside, 0
    yield from zip((band.below for band in index), hits, shares, strict=True)


def _contains(band: Band, key: Values) -> Values:
    inside = np.ones(len(key), bool)
    if band.low is not None:
        inside &= compare(">=" if band.key.low_closed else ">", key, band.low)
    if band.high is not None:
        inside &= compare("<=" if band.key.high_closed else "<", key, band.high)
    return inside
