"""The governing row of each element of a batch."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from normtrace.model.limits import MOST_ELEMENTS, WORST_ELEMENTS
from normtrace.model.plan import Plan
from normtrace.tables.batch import Batch, Checked
from normtrace.tables.evaluation import Array
from normtrace.tables.messages import VERDICTS
from normtrace.tables.results import options_at

# These lead the columns of the table's own, which may have any name.
FIELDS = SEVERITY, ROW, VERDICT, CHECK, UTILISATION = tuple(
    f"\x1f{name}" for name in ("severity", "row", "verdict", "check", "utilisation")
)
# A failure governs an element before a row that could not be judged, and that before a pass.
_RANKS = np.array([("none", "pass", "incomplete", "refused", "fail").index(verdict) for verdict in VERDICTS])
_MOST_UTILISATION = 1e6
_PLACE = "\x1fplace"


def row_fields(block: Checked, plan: Plan, least: float = -1) -> list[pl.Series]:
    """The FIELDS of each row that is more severe than `least`."""
    verdicts = np.broadcast_to(block.outcome.verdicts, block.outcome.size)
    ratios, checks = _governing_check(block, plan)
    severity = _RANKS[verdicts] * 2 * _MOST_UTILISATION + np.clip(ratios, 0, _MOST_UTILISATION)
    rows = np.flatnonzero(severity > least)
    shown = np.where(np.isfinite(ratios) & (ratios >= 0), ratios, np.nan)
    return [
        pl.Series(SEVERITY, severity[rows]),
        pl.Series(ROW, block.numbers[rows]),
        options_at(VERDICT, verdicts[rows], VERDICTS),
        pl.Series(CHECK, [None, *block.outcome.checks], pl.String).gather(checks[rows]),
        pl.Series(UTILISATION, shown[rows], nan_to_null=True),
    ]


def _governing_check(block: Checked, plan: Plan) -> tuple[Array, Array]:
    """The utilisation of each row, or -1, and its check, counting from 1.

    A failing check comes first, and a side check counts only where it fails.
    """
    outcome = block.outcome
    scores, ratios = np.full(outcome.size, -2.0), np.full(outcome.size, -1.0)
    checks = np.zeros(outcome.size, np.uint16)
    for place, check in enumerate(outcome.checks, 1):
        valued, failing = outcome.valued(check), block.failing(check)
        counted = failing if plan.quantities[check].side else valued
        if counted.any():
            ratio = np.fmax(outcome.utilisation(check), -1)
            score = ratio + failing * _MOST_UTILISATION
            worse = counted & (score > scores)
            scores, ratios = np.where(worse, score, scores), np.where(worse, ratio, ratios)
            checks = np.where(worse, np.uint16(place), checks)
    return ratios, checks


class Elements:
    """Past MOST_ELEMENTS only the worst are kept, so that memory stays level."""

    def __init__(self, batch: Batch) -> None:
        self._plan, self._key = batch.program.plan, batch.element
        self._shown = list(dict.fromkeys(filter(None, (*batch.labels, batch.sheet_heading, *batch.read))))
        self._parts: list[pl.DataFrame] = []
        self._least = -1.0  # a row no more severe than this cannot be among the worst
        self.complete = True

    def add(self, block: Checked) -> None:
        if not self._key:
            return
        fields = row_fields(block, self._plan, self._least)
        if not len(fields[0]):
            return
        rows = np.searchsorted(block.numbers, fields[1].to_numpy())
        self._parts.append(pl.DataFrame([*fields, *block.cells[self._shown][rows]]))
        if sum(map(len, self._parts)) > (MOST_ELEMENTS if self.complete else 2 * WORST_ELEMENTS):
            # Joining copies the text, which would otherwise keep its whole page in memory.
            self._parts = [self.governing().with_columns(pl.col(pl.String) + "")]

    def governing(self) -> pl.DataFrame:
        """A row for each element, the worst first."""
        if not self._parts:
            return pl.DataFrame(schema=[*FIELDS, *self._shown])
        rows = pl.concat(self._parts)
        order = rows.select(SEVERITY, ROW, *self._key).with_row_index(_PLACE)
        order = order.sort(SEVERITY, ROW, descending=[True, False])
        places = order.unique(self._key, keep="first", maintain_order=True)[_PLACE]
        self.complete &= len(places) <= MOST_ELEMENTS
        found = rows[places if self.complete else places.head(WORST_ELEMENTS)]
        if not self.complete:
            self._least = found[SEVERITY][-1]
        self._parts = [found]
        return found

    def as_json(self) -> list[dict[str, object]]:
        def texts(row: dict[str, object], keys: Sequence[str]) -> dict[str, str]:
            return {key: "" if row[key] is None else str(row[key]) for key in keys}

        return [
            {
                "element": texts(row, self._key),
                **{field[1:]: row[field] for field in FIELDS[1:]},
                "cells": texts(row, self._shown),
            }
            for row in self.governing().iter_rows(named=True)
        ]

    def as_table(self) -> pl.DataFrame:
        found = self.governing()
        names = {}
        for field in FIELDS[1:]:
            names[field] = field[1:] + " (result)" * (field[1:] in self._shown)
        return found.select(*self._shown, ROW, CHECK, UTILISATION, VERDICT).rename(names)
