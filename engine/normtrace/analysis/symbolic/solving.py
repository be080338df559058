"""The value of an input at which a check just holds, or a result reaches a target."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from normtrace.analysis.symbolic.asking import named, refusal, variable, warnings_with
from normtrace.analysis.symbolic.path import deciding_comparisons
from normtrace.analysis.symbolic.reading import Reading, Solution, Zone
from normtrace.analysis.symbolic.scanning import Sample, Scan, State, TooManySamples
from normtrace.inputs.quantities import Unreadable
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import Text, tr
from normtrace.model.rules import Quantity
from normtrace.model.tolerance import TOLERANCE, order
from normtrace.model.trace import Trace
from normtrace.runtime.bounds import broken_bound, describe_bounds
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.runtime.run import evaluate, judged, read_given, wanted_results

# The default range reaches so many times the case's value, and then, if it holds no solution, the second.
REACHES = (10, 1000)
# In the input's own unit, where the case has no value to go by.
BLIND_RANGE = (1e-6, 1e7)

_TO_TARGET: dict[int, State] = {-1: "below", 0: "at", 1: "above"}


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


class Solver:
    """`until` is the name of a check, or `NAME=VALUE`."""

    def __init__(self, program: Program, case: Case, unknown: str, until: str | None) -> None:
        self._program, self._case, self._name = program, case, unknown
        self._unknown = variable(program.plan, unknown, f"--for {unknown}")
        self._whole = self._unknown.type.kind == "integer"
        if until is None:
            checks = (
                name
                for name in program.plan.results
                if program.plan.quantities[program.results[name]].role == "check"
            )
            message = tr("give --until with a check that must just hold, or with NAME=VALUE")
            raise refusal(": ".join(filter(None, (message, ", ".join(checks)))), f"--for {unknown}")
        option = f"--until {until}"
        self._goal_name, equals, target = (part.strip() for part in until.partition("="))
        misshapen = refusal(tr("expected a check, or NAME=VALUE for a result that is a number"), option)
        if not self._goal_name or set(until) & set("<>!"):
            raise misshapen
        self._goal = named(program.plan, self._goal_name, option)
        fits = self._goal.type.numeric if equals else self._goal.type.kind == "flag"
        if not fits or self._goal.role not in ("value", "check"):
            raise misshapen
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
        option = " ".join(("--between", *between)) if between else f"--for {self._name}"
        ranges = [sorted(self._read(end, self._unknown, option) for end in between)] if between else []
        for low, high in ranges or self._default_ranges(start):
            least = BLIND_RANGE[0] * min(abs(start or 0) or float(self._unknown.type.unit.factor), high - low)
            low, high = self._within_bounds(low, high, least)
            if low > high or not least:
                bounds = describe_bounds(self._unknown)
                hint = (
                    tr("; {name} must be {bounds}", name=self._name, bounds=bounds)
                    if bounds and least
                    else ""
                )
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
        trace = judged(self._program, self._case._replace(find=find), self._given | {self._unknown.id: value})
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
            spans = [(min(shown / n, shown * n), max(shown / n, shown * n)) for n in REACHES]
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
            cause = refused.kind, refused.subjects[:1]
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
            return Sample(
                x, _TO_TARGET[order(step.value, self._target)], path, {0: (step.value, self._target)}, trace
            )
        known, sides = Known.of(self._program, trace), {}
        for test in deciding_comparisons(trace, step.id):
            left, right = known.value(test.left), known.value(test.right)
            if left is not None and right is not None:
                sides[id(test)] = left, right
        return Sample(x, "holds" if step.value else "fails", path, sides, trace, step.utilisation)

    def _read_off(self, samples: list[Sample], least: float) -> Search:
        reading = Reading(self._probe, self._unknown, samples, least)
        traces = [*{sample.path: sample.trace for sample in samples if sample.trace}.values()]
        used = not traces or any(self._unknown.id not in trace.unused for trace in traces)
        return Search(
            self._unknown,
            self._goal,
            self._target,
            reading.zones,
            reading.solutions(),
            reading.plateaus,
            reading.leaps,
            used,
            warnings_with(None, traces),
        )
