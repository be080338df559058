"""The one way from tables to the runtime: arrays of inputs in, arrays of results out.

An array has an element for each row, or no dimension at all where the rows agree.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from normtrace.model.case import Case
from normtrace.model.trace import Value
from normtrace.runtime.program import Program
from normtrace.runtime.row_summary import Summary
from normtrace.runtime.rows import Array as Array
from normtrace.runtime.rows import Block, Column, RowRun
from normtrace.tables.messages import VERDICTS, Message, Messages


class Outcome:
    """Of a block of rows. Refused rows have no values and no remarks."""

    def __init__(self, block: Block, own_summary: Callable[[int], Summary], messages: Messages) -> None:
        self._block, self._own_summary, self._messages = block, own_summary, messages
        self.size = len(block.paths)
        self.paths, self.summaries = block.paths, block.summaries
        self.verdicts = self.per_row(lambda summary: VERDICTS.index(summary.verdict), np.uint8)

    def per_row(self, fact: Callable[[Summary], Any], kind: type = bool) -> Array:
        facts: Array = np.array([*map(fact, self.summaries)], kind)
        if (facts == facts[0]).all():
            return facts[0, ...]
        return self._block.spread(facts, self.paths) if facts.itemsize == 1 else facts.take(self.paths)

    @cached_property
    def refusals(self) -> Array:
        """Numbers of messages; 0 where the row is not refused."""

        def number(summary: Summary) -> int:
            return (
                self._messages.number(Message(summary.texts[0], *summary.refusal)) if summary.refusal else 0
            )

        return self.per_row(number, np.intp)

    @cached_property
    def checks(self) -> list[str]:
        return list(dict.fromkeys(check for summary in self.summaries for check in summary.checks))

    def remarks(self) -> Counter[tuple[str, bool]]:
        """How many rows are told each text, and whether it withholds a pass."""
        found: Counter[tuple[str, bool]] = Counter()
        for summary, rows in zip(self.summaries, np.bincount(self.paths).tolist(), strict=False):
            for place, text in enumerate(() if summary.refusal else summary.texts):
                found[text, place < summary.withholding] += rows
        return found

    def with_numbers(self) -> Iterator[tuple[int, tuple[str, ...]]]:
        """The rows whose texts can give their own numbers, with those texts. Each costs a traced run."""
        if (rows := self.per_row(lambda summary: summary.with_numbers != summary.texts)).any():
            for row in np.flatnonzero(np.broadcast_to(rows, self.size)):
                yield int(row), self._own_summary(int(row)).with_numbers

    def valued(self, name: str) -> Array:
        """The rows in which a result or a check has a value."""
        return self.per_row(lambda summary: name in summary.valued or summary.checks.get(name) is not None)

    def values(self, name: str) -> Array:
        """In the result's own unit."""
        if name in self._block.values:
            return self._block.values[name]
        return self.per_row(lambda summary: summary.checks.get(name))

    def utilisation(self, check: str) -> Array:
        """nan where the check has none."""
        return self._block.utilisations.get(check, np.asarray(np.nan))


class Evaluation:
    """A case, some of whose quantities come from columns."""

    def __init__(
        self,
        program: Program,
        case: Case,
        given: Mapping[str, Value],
        results: Mapping[str, str],
        messages: Messages,
    ) -> None:
        self._run = RowRun(program, case, given, results)
        self._messages = messages

    def run(
        self,
        size: int,
        columns: Mapping[str, Column],
        unread: Callable[[bool], Array | None],
        utilisation: bool,
    ) -> Outcome:
        """`unread` gives the number of a message for each row that could not be read, and 0 for the rest.

        It is told whether every cell is known to be finite and within its bounds.
        """
        block = self._run.block(size, columns, utilisation)
        if (refused := unread(block.all_valid)) is not None and refused.any():
            block = self._with_unread_rows(block, refused)
        return Outcome(block, lambda row: self._run.summary(columns, row), self._messages)

    def _with_unread_rows(self, block: Block, refused: Array) -> Block:
        known = len(block.summaries)
        places, paths = np.unique(np.where(refused, known + refused, block.paths), return_inverse=True)

        def unread(message: Message) -> Summary:
            return Summary(
                "refused", (message.text,), (message.text,), refusal=(message.kind, message.subject)
            )

        summaries = [block.summaries[n] if n < known else unread(self._messages[n - known]) for n in places]
        return block._replace(paths=paths, summaries=summaries, spread=np.take)
