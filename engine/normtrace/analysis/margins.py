"""How the checks of a case follow one input: where each just holds, and its utilisation on the way."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from normtrace.analysis.symbolic.asking import refusal, variable
from normtrace.analysis.symbolic.reading import Solution
from normtrace.analysis.symbolic.solving import Search, Solver
from normtrace.inputs.unreadable import Unreadable
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity
from normtrace.model.trace import Step, Trace
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.program import Program
from normtrace.runtime.progress import tracked
from normtrace.runtime.run import judged, read_given, run_case

POINTS = 61
# Without a range, a plot and a coarse scan go by these multiples of the case's value.
_REACH = (0.5, 2)
_SPREAD = [1.1**power for power in range(-25, 26)] + [1e-3, 0.01, 0.03, 30, 100, 1000]


class Limit(NamedTuple):
    """A value at which one check just holds."""

    search: Search
    solution: Solution
    verdict: str  # of the whole run at that value; `refused` if it has none


class Point(NamedTuple):
    value: float
    verdict: str
    utilisations: dict[str, float]


class Curves(NamedTuple):
    varied: Quantity
    own: float | None  # the case's value
    checks: dict[str, Quantity]  # those with a utilisation somewhere
    points: list[Point]


def limits_of(
    program: Program, case: Case, name: str, between: Sequence[str] = ()
) -> tuple[list[Limit], list[Search]]:
    """The limits of the checks, the least first, and the searches that found none.

    A search is slow, so it is made only for a check that fails somewhere on a coarse scan.
    """
    varied, own = _varied(program, case, name)
    spread = [(own or float(varied.type.unit.factor)) * factor for factor in (0, *_SPREAD)]
    values = _evenly(*_range(program, varied, between)) if between else spread
    traces = (trace for _, trace in _runs(program, case, varied, values) if trace)
    failing = {step.id: None for trace in traces for step in _checks(trace) if step.value == 0}
    limits, fruitless = [], []
    for check in tracked(failing, tr("Searching")):
        solver = Solver(program, case, name, check)
        search = solver.search(between)
        solutions = [*search.solutions, *_onsets(search)]
        fruitless += [search] * (not solutions)
        for solution in solutions:
            try:
                limits.append(Limit(search, solution, solver.run_at(solution.value).verdict))
            except Refusal:
                limits.append(Limit(search, solution, "refused"))
    return sorted(limits, key=lambda limit: limit.solution.value), fruitless


def _onsets(search: Search) -> Iterator[Solution]:
    """Where a check fails as soon as it comes to apply, as the width of a crack may when the crack forms."""
    for below, above in pairwise(search.zones):
        if (below.state, above.state) == ("not_applicable", "fails"):
            yield Solution(below.high, "jump", -1)
        elif (below.state, above.state) == ("fails", "not_applicable"):
            yield Solution(above.low, "jump", 1)


def curves_of(program: Program, case: Case, name: str, between: Sequence[str] = ()) -> Curves:
    varied, own = _varied(program, case, name)
    low, high = _range(program, varied, between) if between else sorted(n * (own or 0) for n in _REACH)
    if low == high:
        raise refusal(tr("give a range for {name}", name=name), name)
    points = []
    for value, trace in _runs(program, case, varied, _evenly(low, high)):
        checks = _checks(trace) if trace else []
        ratios = {check.id: check.utilisation for check in checks if check.utilisation is not None}
        points.append(Point(value, trace.verdict if trace else "refused", ratios))
    names = dict.fromkeys(check for point in points for check in point.utilisations)
    if not names:
        raise refusal(tr("no check has a utilisation in this range"), name)
    return Curves(varied, own, {check: program.plan.quantities[check] for check in names}, points)


def _varied(program: Program, case: Case, name: str) -> tuple[Quantity, float | None]:
    """With its value in the case's own run."""
    varied = variable(program.plan, name, name)
    step = run_case(program, case).steps.get(varied.id)
    return varied, step.value if step else None


def _range(program: Program, varied: Quantity, between: Sequence[str]) -> list[float]:
    try:
        return sorted(float(program.reader.read(end, varied.type).exact) for end in between)
    except Unreadable as error:
        raise refusal(tr("the range: {cause}", cause=error.message), varied.id) from None


def _evenly(low: float, high: float) -> list[float]:
    return [low + (high - low) * place / (POINTS - 1) for place in range(POINTS)]


def _runs(
    program: Program, case: Case, varied: Quantity, values: list[float]
) -> Iterator[tuple[float, Trace | None]]:
    """None where the run is refused."""
    given = read_given(program, case)
    if varied.type.kind == "integer":
        values = sorted({float(round(value)) for value in values})
    for value in values:
        trace = None
        if not broken_bound(varied, value):
            with suppress(Refusal):
                trace = judged(program, case, given | {varied.id: value})
        yield value, trace


def _checks(trace: Trace) -> list[Step]:
    results = (trace.steps[name] for name in trace.results.values())
    return [step for step in results if step.quantity.role == "check"]
