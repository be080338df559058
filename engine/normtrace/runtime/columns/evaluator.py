"""Lazy evaluation of columns.

A quantity is computed once, for all rows, when any row needs it. It notes which rows have no value
and why, and in which rows it read each other quantity. A fault only passes along such a read, so a
row knows nothing of the branches that it does not take.
"""

from collections.abc import Iterable, Mapping
from threading import RLock

from normtrace.model.expressions import Expr
from normtrace.runtime.columns.derivation import Derivation
from normtrace.runtime.columns.expressions import Column, Work
from normtrace.runtime.columns.faults import Causes, Faults
from normtrace.runtime.columns.masks import Mask, Rows, both, either, take, without
from normtrace.runtime.program import Program

_MOST_DEPTH = 20


class _TooDeep(Exception):
    """Unwinds the stack, so that a chain of any length is computed from its far end."""


class ColumnEvaluator:
    """It computes the quantities in `local`, or all, and asks `outer` for the rest.

    The outer one of a block of rows holds what the case alone decides. That of a trial of a root
    holds the block, of which the trial has only some `rows`.
    """

    def __init__(
        self,
        program: Program,
        causes: Causes,
        size: int,
        given: Mapping[str, Column],
        outer: "ColumnEvaluator | None" = None,
        local: frozenset[str] = frozenset(),
        rows: Rows | None = None,
    ) -> None:
        self.program = program
        self.causes = causes
        self.size = size
        self.given: frozenset[str] = frozenset(given) | (outer.given if outer else frozenset())
        self._columns = dict(given)
        self._outer = outer
        self._local = local
        self._rows = rows
        self._depth = 0
        self._lock = RLock()  # the outer evaluator serves blocks in several threads

    def trial(self, rows: Rows, unknown: str, column: Column) -> "ColumnEvaluator":
        loop = self.program.plan.quantities[unknown].loop - self.given
        inner = ColumnEvaluator(self.program, self.causes, len(rows), {}, self, loop, rows)
        inner._columns[unknown] = column
        return inner

    def column(self, name: str) -> Column:
        if name in self._columns:
            return self._columns[name]
        if self._outer and name not in self._local:
            column = self._outer.demand(name) if self._rows is None else self._outer.column(name)
            if self._rows is not None:
                column = Column(take(column.values, self._rows), column.faults.taken(self._rows))
        elif self._depth > _MOST_DEPTH and self._rows is None:
            raise _TooDeep(name)
        else:
            self._depth += 1
            try:
                column = Derivation(self, self.program.plan.quantities[name]).derive()
            finally:
                self._depth -= 1
        self._columns[name] = column
        return column

    def demand(self, name: str) -> Column:
        """As `column`, from outside any rule."""
        if name in self._columns:
            return self._columns[name]
        due = [name]
        with self._lock:
            while due:
                try:
                    self.column(due[-1])
                    due.pop()
                except _TooDeep as deep:
                    due.append(deep.args[0])
        return self._columns[name]

    def aside(self, condition: Expr) -> tuple[Mask, Faults]:
        """A condition that is no rule's own, evaluated in all rows."""
        while True:
            work = Work(self)
            try:
                return work.holds(condition, True), work.faults
            except _TooDeep as deep:
                self.demand(deep.args[0])

    def spread(self, reads: Iterable[tuple[str, Mask]], used: dict[str, Mask]) -> None:
        """Add to `used` the rows in which these reads come to each quantity, directly or not."""
        fetch = self.demand if self._rows is None else self.column
        pending = list(reads)
        while pending:
            name, rows = pending.pop()
            earlier = used.get(name, False)
            if (rows := without(rows, earlier)) is not False:
                used[name] = either(earlier, rows)
                pending += ((other, both(rows, where)) for other, where in fetch(name).reads.items())
