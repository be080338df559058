"""What a batch came to: counts, the governing row of each check, and what its rows were told."""

from collections import Counter
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from normtrace.model.diagnostics import Refusal
from normtrace.model.plan import Notice
from normtrace.model.sources import describe_cites
from normtrace.runtime.columns.masks import Mask, both, pick, take
from normtrace.runtime.columns.run import VERDICTS, Block
from normtrace.runtime.run import run_case
from normtrace.tables.batch import Batch

MOST_CAUSES = 10


class Governing(NamedTuple):
    row: int
    holds: bool
    utilisation: float | None
    cells: dict[str, Any]

    @property
    def severity(self) -> tuple[bool, float]:
        return not self.holds, -1 if self.utilisation is None else self.utilisation


class Tally:
    """Rows count from 1, as they come in the output."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        self.rows = 0
        self.verdicts = dict.fromkeys(VERDICTS, 0)
        self.governing: dict[str, Governing] = {}
        self.failures: Counter[str] = Counter()
        self.refusals: Counter[int] = Counter()  # by the number of the cause
        self.first_rows: dict[int, int] = {}
        self.first_refusal = ""  # with its numbers, as a single run gives it
        self.remarks: Counter[str] = Counter()
        self.notices: dict[object, Notice] = {}
        self.used: set[str] = set()
        self.defaults: set[str] = set()

    def add(self, block: Block, cells: pl.DataFrame) -> None:
        def count(rows: Mask) -> int:
            return int(np.count_nonzero(np.broadcast_to(rows, block.size)))

        verdicts = block.verdicts()
        for place, verdict in enumerate(VERDICTS):
            self.verdicts[verdict] += count(verdicts == place)
        for check in block.checks:
            self.failures[check] += count(block.failing(check))
            self._govern(check, block, cells)
        if block.refusals.sound is not True:
            self._count_refusals(block, cells)
        for text, rows in block.remarks:
            self.remarks[text] += count(rows)
        for notice in self.batch.program.plan.notices:
            if notice.source.at not in self.notices and block.bears_on(notice):
                self.notices[notice.source.at] = notice
        self.used.update(block.used)
        self.defaults.update(
            n for n in block.used if both(block.valued(n), block.column(n).defaulted) is not False
        )
        self.rows += block.size

    def _govern(self, check: str, block: Block, cells: pl.DataFrame) -> None:
        """The failing row with the greatest utilisation; where none fails, the row that is nearest to it."""
        failing = block.failing(check)
        if (rows := block.valued(check) if failing is False else failing) is False:
            return
        ratios = block.column(check).utilisation
        place = int(np.argmax(pick(rows, np.nan_to_num(ratios, nan=-1), -2)))
        ratio = float(take(ratios, place))
        found = Governing(
            self.rows + place + 1,
            failing is False,
            ratio if np.isfinite(ratio) else None,
            cells.row(place, named=True),
        )
        if check not in self.governing or found.severity > self.governing[check].severity:
            self.governing[check] = found

    def _count_refusals(self, block: Block, cells: pl.DataFrame) -> None:
        numbers = np.broadcast_to(block.refusals.numbers, block.size)
        if not self.refusals:
            place = int(np.flatnonzero(numbers)[0])
            self.first_refusal = self._in_full(numbers[place], cells.row(place, named=True))
        found = np.unique(numbers, return_index=True, return_counts=True)
        for number, place, count in zip(*(part.tolist() for part in found), strict=True):
            if number:
                self.refusals[number] += count
                self.first_rows.setdefault(number, self.rows + place + 1)

    def _in_full(self, number: int, row: dict[str, Any]) -> str:
        """Empty where the fault lies in the table, of which a single run knows nothing."""
        cause = self.batch.causes[number]
        if cause.kind == "bad_file" or any(
            h.quantity and h.quantity.id == cause.subject for h in self.batch.headings
        ):
            return ""
        try:
            run_case(self.batch.program, self.batch.case_of(row, ()))
        except Refusal as refusal:
            return "\n".join(diagnostic.message for diagnostic in refusal.diagnostics)
        return ""

    @property
    def worst(self) -> str:
        return next((v for v in ("refused", "fail", "incomplete", "pass") if self.verdicts[v]), "none")

    def as_json(self) -> dict[str, Any]:
        batch, plan = self.batch, self.batch.program.plan
        passed = [heading.text for heading in batch.headings if not heading.quantity]
        read = [heading.quantity for heading in batch.headings if heading.quantity]
        return {
            "format": 1,
            "calculation": plan.name,
            "rules_digest": plan.digest,
            "verdict": self.worst,
            "partial": bool(batch.case.find),
            "rows": self.rows,
            "counts": {name: n for name, n in self.verdicts.items() if n or name != "incomplete"},
            "checks": {
                name: {
                    "failed": self.failures[name],
                    "row": found.row,
                    "utilisation": found.utilisation,
                    "cells": {
                        heading: "" if (cell := found.cells[heading]) is None else str(cell)
                        for heading in passed
                    },
                }
                for name in plan.quantities
                if (found := self.governing.get(name))
            },
            "refusals": [
                {
                    "kind": batch.causes[number].kind,
                    "message": batch.causes[number].message,
                    "rows": count,
                    "first_row": self.first_rows[number],
                }
                for number, count in self.refusals.most_common(MOST_CAUSES)
            ],
            "warnings": [{"message": text, "rows": count} for text, count in self.remarks.items()],
            "to_confirm": [
                {
                    "kind": notice.kind,
                    "cites": list(notice.source.cites),
                    "clause": describe_cites(notice.source.cites, plan.documents, plan.document),
                    "message": str(notice.source.label),
                }
                for notice in self.notices.values()
            ],
            "sheet": batch.sheet.tab or None,
            "read": [quantity.id for quantity in read],
            "passed_through": passed,
            "pinned": [q.id for q in (*read, *map(plan.quantities.__getitem__, batch.given)) if not q.input],
            "unused": [quantity.id for quantity in read if quantity.id not in self.used and self.used],
            "defaults": [name for name in plan.quantities if name in self.defaults],
        }
