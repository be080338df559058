"""How the checks of a case follow one input: where each just holds, and its utilisation on the way."""

from collections.abc import Sequence
from typing import NamedTuple

from normtrace.analysis.symbolic.asking import refusal, variable
from normtrace.analysis.symbolic.reading import Solution
from normtrace.analysis.symbolic.solving import Search, Solver
from normtrace.inputs.unreadable import Unreadable
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity
from normtrace.model.trace import Trace
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.program import Program
from normtrace.runtime.progress import tracked
from normtrace.runtime.run import judged, read_given

POINTS = 61
# Without a range, it runs between these multiples of the case's value.
_REACH = (0.5, 2)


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
    """The limits of all the checks, the least first, and the searches that found none."""
    quantities, limits, fruitless = program.plan.quantities, [], []
    wanted = dict.fromkeys([*program.results.values(), *_run(program, case).results.values()])
    for check in tracked([found for found in wanted if quantities[found].role == "check"], tr("Searching")):
        solver = Solver(program, case, name, check)
        search = solver.search(between)
        fruitless += [search] * (not search.solutions)
        for solution in search.solutions:
            try:
                limits.append(Limit(search, solution, solver.run_at(solution.value).verdict))
            except Refusal:
                limits.append(Limit(search, solution, "refused"))
    return sorted(limits, key=lambda limit: limit.solution.value), fruitless


def curves_of(program: Program, case: Case, name: str, between: Sequence[str] = ()) -> Curves:
    varied, given = variable(program.plan, name, name), read_given(program, case)
    step = _run(program, case).steps.get(varied.id)
    own = step.value if step else None
    if between:
        try:
            low, high = sorted(float(program.reader.read(end, varied.type).exact) for end in between)
        except Unreadable as error:
            raise refusal(f"{name}: {error.message}", name) from None
    else:
        low, high = sorted(factor * (own or 0) for factor in _REACH)
    if low == high:
        raise refusal(tr("give a range for {name}", name=name), name)
    values = [low + (high - low) * place / (POINTS - 1) for place in range(POINTS)]
    if varied.type.kind == "integer":
        values = sorted({float(round(value)) for value in values})
    points = []
    for value in tracked(values, tr("Searching")):
        try:
            if broken := broken_bound(varied, value):
                raise Refusal("invalid_input", broken)
            trace = judged(program, case, given | {varied.id: value})
        except Refusal:
            points.append(Point(value, "refused", {}))
        else:
            checks = (trace.steps[found] for found in trace.results.values())
            ratios = {check.id: check.utilisation for check in checks if check.utilisation is not None}
            points.append(Point(value, trace.verdict, ratios))
    names = dict.fromkeys(check for point in points for check in point.utilisations)
    if not names:
        raise refusal(tr("no check has a utilisation in this range"), name)
    return Curves(varied, own, {check: program.plan.quantities[check] for check in names}, points)


def _run(program: Program, case: Case) -> Trace:
    return judged(program, case, read_given(program, case))
