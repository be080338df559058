"""The one way from tables to the runtime: arrays of inputs in, arrays of results out.

An array has an element for each row, or no dimension at all where the rows agree.
"""

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from normtrace.model.i18n import tr
from normtrace.model.plan import Notice
from normtrace.model.trace import Value
from normtrace.runtime.columns.expressions import Column
from normtrace.runtime.columns.faults import Cause, Faults
from normtrace.runtime.columns.masks import both, mask_of
from normtrace.runtime.columns.run import Block, ColumnRun
from normtrace.runtime.program import Program
from normtrace.tables.messages import Message, Messages

Array: TypeAlias = NDArray[Any]


class Given(NamedTuple):
    values: Array  # in SI; a flag is 0 or 1, an option its position
    empty: Array | None = None  # rows with no value, which are refused only if they need it


class Remark(NamedTuple):
    text: str
    rows: Array
    incomplete: bool = False  # it withholds a pass


class Outcome:
    """Of a block of rows. Refused rows have no values and no remarks."""

    def __init__(self, block: Block, refusals: Array) -> None:
        self._block = block
        self.size = block.size
        self.refusals = refusals  # numbers of messages; 0 where the row is not refused
        self.verdicts = np.asarray(block.verdicts())  # positions in VERDICTS
        self.checks: list[str] = block.checks
        self.used: Collection[str] = block.used.keys()  # the quantities that any row needed
        self.remarks = [
            Remark(text, np.asarray(rows), text in block.withheld) for text, rows in block.remarks
        ]

    def valued(self, name: str) -> Array:
        """The rows in whose trace the quantity has a value."""
        return np.asarray(self._block.valued(name))

    def values(self, name: str) -> Array:
        return np.asarray(self._block.column(name).values)

    def utilisation(self, check: str) -> Array:
        """nan where the check has none."""
        return np.asarray(self._block.column(check).utilisation)

    def defaulted(self, name: str) -> bool:
        """Whether any row took its default."""
        return both(self._block.valued(name), self._block.column(name).defaulted) is not False

    def bears_on(self, notice: Notice) -> bool:
        """Whether any row that is not refused has this to confirm."""
        return self._block.bears_on(notice)


class Evaluation:
    """A case whose `varied` quantities come from columns. Blocks may run in several threads."""

    def __init__(
        self,
        program: Program,
        given: Mapping[str, Value],
        varied: Iterable[str],
        results: Mapping[str, str],
        confirmed: Collection[str],
        messages: Messages,
    ) -> None:
        self._run = ColumnRun(program, given, varied, results, confirmed)
        self._messages = messages

    def run(self, size: int, columns: Mapping[str, Given], refused: Array | None) -> Outcome:
        """`refused` has the number of a message for each row that could not be read, and 0 for the rest."""
        causes, unread = self._run.causes, Faults()
        if refused is not None:
            unread.add(mask_of(refused), causes.number(Cause("bad_file", "")))
        block = self._run.block(size, {name: self._column(name, c) for name, c in columns.items()}, unread)
        refusals = np.asarray(block.refusals.numbers)
        if block.refusals.sound is not True:
            numbers = [self._messages.number(Message(c.message, c.kind, c.subject)) for c in causes[:]]
            refusals = np.asarray(np.array(numbers)[refusals])
        return Outcome(block, refusals if refused is None else np.where(refused, refused, refusals))

    def _column(self, name: str, given: Given) -> Column:
        faults = Faults()
        if given.empty is not None:
            cause = Cause("invalid_input", f"{name}: " + tr("the cell is empty"), name)
            faults.add(mask_of(given.empty), self._run.causes.number(cause))
        is_flag = self._run.program.plan.quantities[name].type.kind == "flag"
        return Column(mask_of(given.values) if is_flag else given.values, faults)
