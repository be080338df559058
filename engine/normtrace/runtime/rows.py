"""Runs a case over many rows, some of its values coming from columns.

Rows that take one path through the rules share one traced run, which tells all but their numbers.
Native code finds the paths and the numbers; without it, each row is a traced run of its own.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from math import isclose, isfinite, nan
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from normtrace.model.case import Case, Entry
from normtrace.model.trace import Trace, Value
from normtrace.runtime.conversion import Conversion, from_si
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


class Column(NamedTuple):
    """Contiguous floats: a flag is 0 or 1, an option its position, and an empty cell nan."""

    values: NDArray[np.float64]
    to_si: Conversion = Conversion()


class Block(NamedTuple):
    """A value means something only where the row's summary has it among `valued` or `checks`."""

    paths: Array  # for each row, a position in `summaries`
    summaries: list[Summary]
    values: dict[str, Array]  # of the results that are no checks, in their own units
    utilisations: dict[str, Array]  # nan where there is none
    all_valid: bool = False  # every cell is known to be finite and within its bounds
    spread: Callable[[Array, Array], Array] = np.take  # gives each row the byte of its path


class RowRun:
    def __init__(
        self, program: Program, case: Case, fixed: Mapping[str, Value], results: Mapping[str, str]
    ) -> None:
        self._program, self._case = program, case._replace(find=tuple(map(Entry, results)))
        self._fixed, self._results = fixed, results
        self._summaries: dict[object, dict[int, Summary]] = {}  # by machine, then by path
        self._rows = 0

    def block(self, size: int, columns: Mapping[str, Column], utilisation: bool) -> Block:
        self._rows += size
        native = self._native(columns, utilisation) if self._rows >= LEAST_NATIVE_ROWS else None
        block = native and size >= native.compiled.least_rows and self._by_paths(native, size, columns)
        return block or self._by_rows(size, columns)

    def summary(self, columns: Mapping[str, Column], row: int) -> Summary:
        return summary_of(self._run(columns, row), self._results, columns)

    def _native(self, columns: Mapping[str, Column], utilisation: bool) -> "NativeRows | None":
        try:
            from normtrace.runtime.native_rows import compile_rows
        except (ImportError, OSError):
            return None
        fixed = tuple(pair for pair in self._fixed.items() if pair[0] not in columns)
        conversions = tuple((name, column.to_si) for name, column in columns.items())
        results = tuple(dict.fromkeys(self._results.values()))
        return compile_rows(self._program, fixed, conversions, results, utilisation)

    def _run(self, columns: Mapping[str, Column], row: int) -> Trace | Stop:
        given, empty = dict(self._fixed), []
        for name, (values, to_si) in columns.items():
            value, type_ = float(to_si(float(values[row]))), self._program.plan.quantities[name].type
            if not isfinite(value):
                empty.append(name)
            elif not type_.numeric:
                value = int(value) if type_.choice else bool(value)
            given[name] = value
        return outcome_of(self._program, self._case, given, empty)

    def _by_paths(self, native: "NativeRows", size: int, columns: Mapping[str, Column]) -> Block | None:
        """None if the native code and a traced run ever differ: the traced run is the one to trust."""
        found = native.run(size, [column.values for column in columns.values()])
        known, summaries = self._summaries.setdefault(native.compiled, {}), []
        for row, path in found.firsts:
            if (summary := known.get(path)) is None:
                run = self._run(columns, row)
                if isinstance(run, Trace) and not _agrees(run, found, row):
                    return None
                summary = summary_of(run, self._results, columns)
                if len(known) < _MOST_KEPT_PATHS:
                    known[path] = summary
            summaries.append(summary)
        spread = native.compiled.spread
        return Block(found.numbers, summaries, found.values, found.utilisations, found.all_valid, spread)

    def _by_rows(self, size: int, columns: Mapping[str, Column]) -> Block:
        quantities = self._program.plan.quantities
        values = {n: np.full(size, nan) for n in self._results.values() if quantities[n].role != "check"}
        summaries, shares = [], defaultdict[str, Array](lambda: np.full(size, nan))
        for row in range(size):
            run = self._run(columns, row)
            summaries.append(summary_of(run, self._results, columns))
            for name, step in run.steps.items() if isinstance(run, Trace) else ():
                if name in values:
                    values[name][row] = step.value
                elif step.utilisation is not None:
                    shares[name][row] = step.utilisation
        shown = {name: from_si(quantities[name].type.unit)(found) for name, found in values.items()}
        return Block(np.arange(size), summaries, shown, shares)


def _agrees(trace: Trace, found: "Paths", row: int) -> bool:
    steps = trace.steps
    pairs = [
        (from_si(steps[name].quantity.type.unit)(steps[name].value), values[row])
        for name, values in found.values.items()
        if steps[name].value is not None
    ]
    pairs += [(steps[n].utilisation, shares[row]) for n, shares in found.utilisations.items() if n in steps]
    return all(traced is None or isclose(traced, native) for traced, native in pairs)
