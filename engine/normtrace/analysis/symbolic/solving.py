"""The value of an input at which a check just holds, or a result reaches a target."""

import math
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from normtrace.analysis.symbolic.asking import named, refusal, variable, warnings_with
from normtrace.analysis.symbolic.path import deciding_comparisons
from normtrace.analysis.symbolic.scanning import Sample, Scan, State, TooManySamples
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import Text, tr
from normtrace.model.rules import Quantity
from normtrace.model.trace import Trace
from normtrace.runtime.arithmetic import TOLERANCE, order
from normtrace.runtime.bounds import broken_bound, describe_bounds
from normtrace.runtime.program import Program
from normtrace.runtime.quantities import Unreadable
from normtrace.runtime.reasons import Known
from normtrace.runtime.run import evaluate, read_given, wanted_results

# The default range reaches so many times the case's value, and then, if it holds no solution, the second.
REACHES = (10, 1000)
# In the input's own unit, where the case has no value to go by.
BLIND_RANGE = (1e-6, 1e7)
# A solution is sought more finely than the engine compares, so that it does not lean on the tolerance.
_EQUAL = 1e-13
# Solutions this close, relative to their size, are one.
_SAME = 1e-5


class Zone(NamedTuple):
    state: State
    low: float
    high: float
    reason: str


class Solution(NamedTuple):
    """A `root` meets the goal exactly. At a `jump` or a `whole` number a check changes with room to spare."""

    value: float
    kind: Literal["root", "jump", "whole"]
    holds_towards: int  # 1 if the check holds above the value, -1 if below, else 0


class Search(NamedTuple):
    unknown: Quantity
    goal: Quantity
    target: float | None  # None for a check
    zones: list[Zone]  # they cover the range that was searched
    solutions: list[Solution]
    plateaus: list[Zone]  # where the result stays at its target
    leaps: list[tuple[float, float]]  # neighbours between which it passes its target without meeting it
    used: bool  # whether any run read the unknown
    warnings: list[tuple[str, str, Text]]

    @property
    def answer(self) -> Solution | None:
        return self.solutions[0] if len(self.solutions) == 1 and not self.plateaus else None


def rounded(value: float, digits: int, towards: int) -> float:
    """Up or down as `towards` says; to the nearest where it is 0."""
    rounding = {1: ROUND_CEILING, -1: ROUND_FLOOR, 0: ROUND_HALF_EVEN}[towards]
    return float(Context(digits, rounding).plus(Decimal(repr(value))))


class Solver:
    """`until` is the name of a check, or `NAME=VALUE`."""

    def __init__(self, program: Program, case: Case, unknown: str, until: str) -> None:
        self._program, self._case, self._name = program, case, unknown
        self._unknown = variable(program.plan, unknown, f"--for {unknown}")
        self._whole = self._unknown.type.kind == "integer"
        option = f"--until {until}"
        self._goal_name, equals, target = (part.strip() for part in until.partition("="))
        self._goal = named(program.plan, self._goal_name.rstrip("<>! "), option)
        fits = self._goal.type.numeric if equals else self._goal.type.kind == "flag"
        if not fits or self._goal_name[-1] in "<>!" or self._goal.role not in ("value", "check"):
            raise refusal(tr("expected a check, or NAME=VALUE for a result that is a number"), option)
        if self._goal.id == self._unknown.id:
            raise refusal(tr("{name} cannot be both the unknown and the goal", name=unknown), option)
        self._target = self._read(target, self._goal, option) if equals else None
        # The unknown may be left blank, as it is in a template.
        entries = {name: entry for name, entry in case.given.items() if name != unknown or entry.text.strip()}
        self._given = read_given(program, case._replace(given=entries))
        self._wanted = wanted_results(program.plan, case)
        self._goal_only = case._replace(given=entries, find=(Entry(self._goal_name),))
        self._refusals: dict[object, Refusal] = {}

    def _read(self, text: str, quantity: Quantity, option: str) -> float:
        if text.strip() == "0" and not quantity.type.unit.offset:
            return 0.0
        try:
            return float(self._program.reader.read(text, quantity.type).exact)
        except Unreadable as error:
            raise refusal(f"{quantity.id}: {error.message}", option) from None

    def search(self, between: Sequence[str] = ()) -> Search:
        start = self._start()
        option = " ".join(("--between", *between))
        ranges = [sorted(self._read(end, self._unknown, option) for end in between)] if between else []
        for low, high in ranges or self._default_ranges(start):
            least = BLIND_RANGE[0] * min(abs(start or 0) or float(self._unknown.type.unit.factor), high - low)
            low, high = self._within_bounds(low, high, least)
            if low > high or not least:
                bounds = describe_bounds(self._unknown)
                hint = tr("; {name} must be {bounds}", name=self._name, bounds=bounds) if bounds else ""
                raise refusal(tr("the range is empty") + hint, option)
            try:
                samples = Scan(self._probe, self._whole, least).of(low, high, [start or 0.0])
            except TooManySamples:
                message = tr("the outcome changes too often; give a narrower range")
                raise refusal(message, option, "too_large") from None
            found = self._read_off(samples, least)
            if found.solutions or found.plateaus:
                return found
        refused = {sample.path if sample.state == "refused" else None for sample in samples}
        if None not in refused:
            # What is wrong is not the unknown: an input is missing, or one cause refuses every run.
            causes = [cause for path, cause in self._refusals.items() if path in refused]
            for cause in causes:
                if cause.kind == "missing_input" or len(causes) == 1:
                    raise cause
        return found

    def run_at(self, value: float) -> Trace:
        """The whole run, with the goal among its results."""
        find = tuple(map(Entry, dict.fromkeys([*self._wanted, self._goal_name, self._name])))
        trace = evaluate(
            self._program, self._case._replace(find=find), self._given | {self._unknown.id: value}
        )
        return trace._replace(case=self._case, partial=bool(self._case.find))

    def _start(self) -> float | None:
        """The case's own value: given, default or computed."""
        if self._unknown.id in self._given:
            return self._given[self._unknown.id]
        try:
            trace = evaluate(self._program, self._case._replace(find=(Entry(self._name),)), self._given)
        except Refusal:
            return None
        return trace.steps[self._unknown.id].value

    def _default_ranges(self, start: float | None) -> Iterator[tuple[float, float]]:
        unit = self._unknown.type.unit
        bounds = self._unknown.input.bounds if self._unknown.input else ()
        ends = {op[0]: float(value) for op, value in bounds}
        shown = unit.from_si(start) if start is not None else 0
        if ">" in ends and "<" in ends:
            yield ends[">"], ends["<"]
            return
        far = abs(shown) * REACHES[1] or BLIND_RANGE[1]
        near = shown * REACHES[0] or far
        spans = [(-far, far)]
        if not unit.offset and broken_bound(self._unknown, 0) and shown:
            spans = [sorted((shown / reach, shown * reach)) for reach in REACHES]  # type: ignore[misc]
        elif not unit.offset and ends.get("<", 1) > 0:
            spans.insert(0, (min(near, 0), max(near, 0)))
        ranges = [[float(unit.to_si(Fraction(repr(float(end))))) for end in span] for span in spans]
        yield from dict.fromkeys((max(a, ends.get(">", a)), min(b, ends.get("<", b))) for a, b in ranges)

    def _within_bounds(self, low: float, high: float, least: float) -> tuple[float, float]:
        for op, bound in self._unknown.input.bounds if self._unknown.input else ():
            inset = 0 if "=" in op else 10 * TOLERANCE * abs(float(bound)) or least
            if ">" in op:
                low = max(low, float(bound) + inset)
            elif "<" in op:
                high = min(high, float(bound) - inset)
        return (math.ceil(low), math.floor(high)) if self._whole else (low, high)

    def _probe(self, x: float) -> Sample:
        try:
            if broken := broken_bound(self._unknown, x):
                raise Refusal("invalid_input", broken)
            trace = evaluate(self._program, self._goal_only, self._given | {self._unknown.id: x})
        except Refusal as refused:
            cause = refused.kind, refused.subjects
            self._refusals.setdefault(cause, refused)
            return Sample(x, "refused", cause, {}, reason=refused.diagnostics[0].message)
        step = trace.steps[self._goal.id]
        if step.value is None:
            return Sample(x, "not_applicable", step.reason, {}, reason=str(step.reason))
        path = tuple(
            (id(stage.definition), *(id(read.cell) for read in stage.cells))
            for other in trace.steps.values()
            for stage in other.stages
        )
        if self._target is not None:
            gap = step.value - self._target
            meets = abs(gap) <= (TOLERANCE if self._whole else _EQUAL) * abs(self._target)
            state: State = "at" if meets else "above" if gap > 0 else "below"
            return Sample(x, state, path, {0: (step.value, self._target)}, trace)
        known, sides = Known.of(self._program, trace), {}
        for test in deciding_comparisons(trace, step.id):
            left, right = known.value(test.left), known.value(test.right)
            if left is not None and right is not None:
                sides[id(test)] = left, right
        holds = step.value and (self._whole or (step.utilisation or 0) <= 1 + _EQUAL)
        return Sample(x, "holds" if holds else "fails", path, sides, trace)

    def _read_off(self, samples: list[Sample], least: float) -> Search:
        def same(a: float, b: float) -> bool:
            return a == b if self._whole else abs(a - b) <= _SAME * max(abs(a), least)

        zones, plateaus, solutions, leaps = [], [], [], []
        for (state, _), group in groupby(samples, lambda s: (s.state, None if s.trace else s.path)):
            run = list(group)
            zones.append(Zone(state, run[0].x, run[-1].x, run[len(run) // 2].reason))
            if state == "at" and same(run[0].x, run[-1].x):
                solutions.append(Solution(min(run, key=lambda s: abs(s.gap(0))).x, "root", 0))
            elif state == "at":
                plateaus.append(zones[-1])
        # The ends of the range count as edges.
        nowhere = Sample(math.nan, "refused", None, {})
        for left, right in pairwise([nowhere, *samples, nowhere]):
            if {left.state, right.state} == {"below", "above"}:
                nearer, other = sorted((left, right), key=lambda sample: abs(sample.gap(0)))
                if not self._whole and self._closes(nearer, other, least):
                    solutions.append(Solution(nearer.x, "root", 0))
                else:
                    leaps.append((left.x, right.x))
            elif (left.state == "holds") != (right.state == "holds"):
                inside, outside, side = (left, right, -1) if left.state == "holds" else (right, left, 1)
                if outside.state == "fails" and self._whole:
                    solutions.append(Solution(inside.x, "whole", side))
                elif outside.state == "fails":
                    solutions.append(
                        Solution(inside.x, "root" if self._closes(inside, outside, least) else "jump", side)
                    )
                elif self._used_up(inside) and not self._used_up(self._away(inside, side, least)):
                    solutions.append(Solution(inside.x, "root", side))
        distinct: list[Solution] = []
        for solution in sorted(solutions):
            if distinct and same(distinct[-1].value, solution.value):
                middle = (distinct[-1].value + solution.value) / 2
                holds = self._probe(middle).state == "holds"
                distinct[-1] = Solution(middle, solution.kind, 0) if holds else distinct[-1]
            else:
                distinct.append(solution)
        traces = [*{sample.path: sample.trace for sample in samples if sample.trace}.values()]
        return Search(
            self._unknown,
            self._goal,
            self._target,
            zones,
            [self._shortest(solution, least) for solution in distinct],
            plateaus,
            leaps,
            not traces or any(self._unknown.id not in trace.unused for trace in traces),
            warnings_with(None, traces),
        )

    def _away(self, sample: Sample, direction: float, least: float) -> Sample:
        distance = 1 if self._whole else 1e-4 * max(abs(sample.x), least)
        return self._probe(sample.x + math.copysign(distance, direction))

    def _used_up(self, sample: Sample) -> bool:
        return bool(sample.trace and not order(sample.trace.steps[self._goal.id].utilisation or 0, 1))

    def _closes(self, inside: Sample, outside: Sample, least: float) -> bool:
        """Whether the sides of a comparison meet here. At a jump or a pole they stay apart."""
        away = self._away(inside, inside.x - outside.x, least)
        for test, (left, right) in inside.sides.items():
            gap, far = left - right, away.gap(test)
            moves = gap != far or gap != outside.gap(test)
            if moves and (abs(gap) <= 100 * TOLERANCE * abs(right) or abs(gap) <= 1e-4 * abs(far)):
                return True
        return False

    def _shortest(self, solution: Solution, least: float) -> Solution:
        """The value with the fewest digits that is as good, so that typing it in gives the same run."""
        unit, value = self._unknown.type.unit, solution.value
        shown = unit.from_si(value)
        texts = (rounded(shown, n, side) for n in range(1, 15) for side in (0, solution.holds_towards))
        # The engine's tolerance shifts a jump, or a comparison with no utilisation, off its round number.
        for candidate in (float(unit.to_si(Fraction(repr(text)))) for text in (0.0, *texts)):
            short = len(Decimal(repr(unit.from_si(candidate))).normalize().as_tuple().digits) <= 6
            near = abs(candidate - value) <= (3 * TOLERANCE if short else 10 * _EQUAL) * max(
                abs(value), least
            )
            if near and self._probe(candidate).state in ("holds", "at", "below", "above"):
                return solution._replace(value=candidate)
        return solution
