"""Runs a case over many rows, some of its values coming from columns.

Rows that take one path through the rules share one traced run, which tells all but their numbers.
Native code finds the paths and the numbers; without it, each row is a traced run of its own.
"""

from collections.abc import Mapping, Sequence
from math import isclose, isfinite, nan
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from normtrace.model.case import Case, Entry
from normtrace.model.trace import Trace, Value
from normtrace.runtime.program import Program
from normtrace.runtime.refusals import Stop
from normtrace.runtime.row_summary import Summary, summary_of
from normtrace.runtime.run import outcome_of

if TYPE_CHECKING:
    from normtrace.runtime.native_rows import NativeRows, Paths

Array: TypeAlias = NDArray[Any]

# Python is done with fewer by the time that native code would be compiled.
LEAST_NATIVE_ROWS = 200
_MOST_KEPT_PATHS = 20_000


class Block(NamedTuple):
    """A value means something only where the row's summary has it among `valued` or `checks`."""

    paths: NDArray[np.int64]  # for each row, a position in `summaries`
    summaries: list[Summary]
    values: dict[str, Array]  # of the results that are no checks, in SI
    utilisations: dict[str, Array]  # nan where there is none


class RowRun:
    """A column holds SI floats: a flag as 0 or 1, an option as its position, an empty cell as nan."""

    def __init__(
        self,
        program: Program,
        case: Case,
        fixed: Mapping[str, Value],
        columns: Sequence[str],
        results: Mapping[str, str],
    ) -> None:
        self._program, self._case = program, case._replace(find=tuple(map(Entry, results)))
        self._fixed = {name: value for name, value in fixed.items() if name not in columns}
        self._columns, self._results = tuple(columns), results
        self._summaries: dict[bool, dict[int, Summary]] = {
            False: {},
            True: {},
        }  # by path, in each native code
        self._rows = 0

    def block(self, size: int, columns: Mapping[str, NDArray[np.float64]], utilisation: bool) -> Block:
        self._rows += size
        if (
            self._rows >= LEAST_NATIVE_ROWS
            and (native := self._native(utilisation))
            and size >= native.compiled.least_rows
        ):
            paths = native.run(size, [columns[name] for name in self._columns])
            if block := self._by_paths(paths, columns, self._summaries[utilisation]):
                return block
        return self._by_rows(size, columns)

    def summary(self, columns: Mapping[str, Array], row: int) -> Summary:
        return summary_of(self._run(columns, row), self._results, self._columns)

    def _native(self, utilisation: bool) -> "NativeRows | None":
        try:
            from normtrace.runtime.native_rows import compile_rows
        except (ImportError, OSError):
            return None
        fixed, results = tuple(self._fixed.items()), tuple(dict.fromkeys(self._results.values()))
        return compile_rows(self._program, fixed, self._columns, results, utilisation)

    def _run(self, columns: Mapping[str, Array], row: int) -> Trace | Stop:
        given, empty = dict(self._fixed), []
        for name in self._columns:
            value, type_ = float(columns[name][row]), self._program.plan.quantities[name].type
            if not isfinite(value):
                empty.append(name)
            elif not type_.numeric:
                value = int(value) if type_.choice else bool(value)
            given[name] = value
        return outcome_of(self._program, self._case, given, empty)

    def _by_paths(
        self, found: "Paths", columns: Mapping[str, Array], known: dict[int, Summary]
    ) -> Block | None:
        """None if the native code and a traced run ever differ, since the traced run is the one to trust."""
        summaries = []
        for path, row in zip(found.paths, found.first_rows, strict=True):
            if (summary := known.get(path)) is None:
                run = self._run(columns, row)
                if isinstance(run, Trace) and not _agrees(run, found, row):
                    return None
                summary = summary_of(run, self._results, self._columns)
                if len(known) < _MOST_KEPT_PATHS:
                    known[path] = summary
            summaries.append(summary)
        return Block(found.numbers, summaries, found.values, found.utilisations)

    def _by_rows(self, size: int, columns: Mapping[str, Array]) -> Block:
        quantities = self._program.plan.quantities
        values = {n: np.full(size, nan) for n in self._results.values() if quantities[n].role != "check"}
        block = Block(np.arange(size, dtype=np.int64), [], values, {})
        for row in range(size):
            run = self._run(columns, row)
            block.summaries.append(summary_of(run, self._results, self._columns))
            for name, step in run.steps.items() if isinstance(run, Trace) else ():
                if name in values:
                    values[name][row] = step.value
                elif step.utilisation is not None:
                    if name not in block.utilisations:
                        block.utilisations[name] = np.full(size, nan)
                    block.utilisations[name][row] = step.utilisation
        return block


def _agrees(trace: Trace, found: "Paths", row: int) -> bool:
    pairs = [(trace.steps[name].value, values[row]) for name, values in found.values.items()]
    pairs += [
        (trace.steps[n].utilisation, shares[row])
        for n, shares in found.utilisations.items()
        if n in trace.steps
    ]
    return all(traced is None or isclose(traced, native) for traced, native in pairs)
