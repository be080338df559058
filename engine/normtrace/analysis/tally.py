"""What a batch came to: counts, the governing row of each check, and what its rows were told."""

from collections import Counter
from typing import Any, NamedTuple

import numpy as np

from normtrace.analysis.elements import Elements
from normtrace.analysis.table_reading import reading_json, reading_warnings, table_doubts
from normtrace.model.diagnostics import Refusal, Span
from normtrace.model.plan import Notice
from normtrace.model.sources import describe_cites
from normtrace.runtime.run import run_case
from normtrace.tables.batch import Batch, Checked
from normtrace.tables.evaluation import Array
from normtrace.tables.messages import VERDICTS

MOST_CAUSES = 10


class Governing(NamedTuple):
    row: int
    holds: bool
    utilisation: float | None
    cells: dict[str, Any]

    @property
    def severity(self) -> tuple[bool, float, int]:
        return not self.holds, -1 if self.utilisation is None else self.utilisation, -self.row


class Tally:
    """Rows count from 1, as they come in the output."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        self.rows = 0
        self.verdicts = dict.fromkeys(VERDICTS, 0)
        self.governing: dict[str, Governing] = {}
        self.elements = Elements(batch)
        self.failures: Counter[str] = Counter()
        self.judged: Counter[str] = (
            Counter()
        )  # of the rows that are refused or have a reason to be incomplete
        self.doubtful = 0  # how many such rows there are
        self.refusals: Counter[int] = Counter()  # by the number of the message
        self.first_rows: dict[int, int] = {}
        self.first_refusal = ""  # with its numbers, as a single run gives it
        self.remarks: Counter[str] = Counter()
        self.incomplete: Counter[str] = Counter()
        self.notices: dict[object, Notice] = {}
        self.used: set[str] = set()
        self.defaults: set[str] = set()

    def add(self, block: Checked) -> None:
        outcome = block.outcome

        def count(rows: Array) -> int:
            return int(np.count_nonzero(rows)) if rows.ndim else outcome.size * bool(rows)

        for place, verdict in enumerate(VERDICTS):
            self.verdicts[verdict] += count(outcome.verdicts == place)
        for text, rows in block.marks:
            self.remarks[text] += count(rows)
        for (text, incomplete), told in outcome.remarks().items():
            (self.incomplete if incomplete else self.remarks)[text] += told
        doubtful = outcome.per_row(lambda summary: bool(summary.refusal or summary.withholding))
        self.doubtful += count(doubtful)
        for check in outcome.checks:
            failing = block.failing(check)
            self.failures[check] += count(failing)
            self.judged[check] += count(failing & doubtful)
            self._govern(check, block, failing)
        self.elements.add(block)
        if outcome.refusals.any():
            self._count_refusals(block)
        bearing = set[Span]().union(*(summary.notices for summary in outcome.summaries))
        self.notices |= {n.source.at: n for n in self.batch.program.notices if n.source.at in bearing}
        self.used.update(*(summary.inputs for summary in outcome.summaries))
        self.defaults.update(*(summary.defaults for summary in outcome.summaries))
        self.rows += outcome.size

    def _govern(self, check: str, block: Checked, failing: Array) -> None:
        """The failing row with the greatest utilisation; where none fails, the row that is nearest to it."""
        holds = not failing.any()
        if not (rows := block.outcome.valued(check) if holds else failing).any():
            return
        ratios = np.broadcast_to(block.outcome.utilisation(check), block.outcome.size)
        place = int(np.argmax(np.where(rows, np.nan_to_num(ratios, nan=-1), -2)))
        ratio = float(ratios[place])
        cells = block.cells.row(place, named=True)
        found = Governing(int(block.numbers[place]), holds, ratio if np.isfinite(ratio) else None, cells)
        if check not in self.governing or found.severity > self.governing[check].severity:
            self.governing[check] = found

    def _count_refusals(self, block: Checked) -> None:
        numbers = np.broadcast_to(block.outcome.refusals, block.outcome.size)
        first = int(np.flatnonzero(numbers)[0])
        if not self.first_rows or block.numbers[first] < min(self.first_rows.values()):
            self.first_refusal = self._in_full(numbers[first], block, first)
        found = np.unique(numbers, return_index=True, return_counts=True)
        for number, place, count in zip(*(part.tolist() for part in found), strict=True):
            if number:
                self.refusals[number] += count
                row = int(block.numbers[place])
                self.first_rows[number] = min(self.first_rows.get(number, row), row)

    def _in_full(self, number: int, block: Checked, place: int) -> str:
        """Empty where the fault lies in the table, of which a single run knows nothing."""
        cause = self.batch.messages[number]
        if cause.kind == "bad_file" or any(b.quantity.id == cause.subject for b in block.run.bindings):
            return ""
        try:
            run_case(
                self.batch.program, block.run.case_of(block.cells.row(place, named=True), block.turned, ())
            )
        except Refusal as refusal:
            return "\n".join(diagnostic.message for diagnostic in refusal.diagnostics)
        return ""

    @property
    def worst(self) -> str:
        found = next((v for v in ("refused", "fail", "incomplete", "pass") if self.verdicts[v]), "none")
        return "incomplete" if found in ("pass", "none") and table_doubts(self.batch) else found

    def _not_judged(self) -> dict[str, int]:
        """For each check, the rows in which it does not fail, and yet is not shown to hold."""
        quantities = self.batch.program.plan.quantities
        wanted = {*self.batch.results.values(), *self.governing}
        checks = (
            name for name, quantity in quantities.items() if name in wanted and quantity.role == "check"
        )
        return {name: self.doubtful - self.judged[name] for name in checks}

    def as_json(self) -> dict[str, Any]:
        batch, plan, reading = self.batch, self.batch.program.plan, reading_json(self.batch)
        naming = list(dict.fromkeys(filter(None, (batch.sheet_heading, *batch.labels, *batch.passed))))
        incomplete = {**dict.fromkeys(table_doubts(batch)), **self.incomplete}
        warnings = {**dict.fromkeys(reading_warnings(batch), self.rows), **self.remarks}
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
                    "cells": {key: "" if (cell := found.cells[key]) is None else str(cell) for key in naming},
                }
                for name in plan.quantities
                if (found := self.governing.get(name))
            },
            "not_judged": self._not_judged(),
            "elements": self.elements.as_json(),
            "all_elements": self.elements.complete,
            "refusals": [
                {
                    "kind": batch.messages[number].kind,
                    "message": batch.messages[number].text,
                    "rows": count,
                    "first_row": self.first_rows[number],
                }
                for number, count in self.refusals.most_common(MOST_CAUSES)
            ],
            **({"incomplete": _counted(incomplete)} if incomplete else {}),
            "warnings": _counted(warnings),
            "to_confirm": [
                {
                    "kind": notice.kind,
                    "cites": list(notice.source.cites),
                    "clause": describe_cites(notice.source.cites, plan.documents, plan.document),
                    "message": str(notice.source.label),
                }
                for notice in self.notices.values()
            ],
            **reading,
            "unused": [name for name in reading["read"] if name not in self.used and self.used],
            "defaults": [name for name in plan.quantities if name in self.defaults],
        }


def _counted(messages: dict[str, Any]) -> list[dict[str, Any]]:
    return [{"message": text, "rows": count} for text, count in messages.items()]
