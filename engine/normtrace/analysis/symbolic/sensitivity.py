"""How strongly each input acts on a result: exact derivatives along the path of the case."""

import math
from typing import Literal, NamedTuple, TypeAlias

from normtrace.analysis.symbolic.asking import run_for, warnings_with
from normtrace.analysis.symbolic.path import Follower, Path, comparisons, deciding_comparisons, number
from normtrace.analysis.symbolic.slopes import Sloped, Slopes, combined, sloped, value_at
from normtrace.model import expressions as e
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.formulas import Root
from normtrace.model.i18n import Text, tr
from normtrace.model.tolerance import TOLERANCE, order
from normtrace.model.trace import Step, Trace
from normtrace.model.units import Unit
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.program import Program
from normtrace.runtime.run import read_given

# The relative step that shows which path lies on either side of a boundary.
NUDGE = 1e-6

# A derivative in the result's unit per the input's, or why there is none.
Side: TypeAlias = float | Literal["jump", "no_value"]


class Effect(NamedTuple):
    step: Step
    below: Side
    above: Side
    scale: float | None  # turns a derivative into an elasticity; None where the result is zero

    @property
    def smooth(self) -> bool:
        return self.below == self.above and not isinstance(self.above, str)

    @property
    def derivative(self) -> float | None:
        """The steeper of the two sides."""
        return max((s for s in (self.above, self.below) if not isinstance(s, str)), key=abs, default=None)

    @property
    def elasticity(self) -> float | None:
        return None if self.derivative is None or self.scale is None else self.derivative * self.scale + 0.0


class Sensitivity(NamedTuple):
    trace: Trace
    step: Step
    effects: list[Effect]  # by the size of the elasticity
    warnings: list[tuple[str, str, Text]]


def sensitivity(program: Program, case: Case, name: str) -> Sensitivity:
    given = read_given(program, case)
    trace, step = run_for(program, case, given, name)
    here = _Point(program, trace, step)
    unit, values = step.quantity.type.unit, here.path.values
    result, crossings = here.result(values), here.crossings()
    visited: list[Trace] = []

    def beside(source: Step, direction: int) -> Side:
        start, own = values[source.id], source.quantity.type.unit
        change = direction * max(NUDGE * (abs(start) or float(own.factor)), crossings.get(source.id, 0))
        if broken_bound(source.quantity, start + change):
            return "no_value"
        try:
            there = _Point(program, *run_for(program, case, given | {source.id: start + change}, name))
        except Refusal:
            return "no_value"
        visited.append(there.trace)
        value, slope = there.limit(source.id, start)
        noise = 100 * TOLERANCE * (abs(result.value) or float(unit.factor))
        continuous = math.isfinite(slope) and abs(value - result.value) <= noise + 0.01 * abs(slope * change)
        return _in_units(slope, unit, own) if continuous else "jump"

    effects, shown = [], unit.from_si(result.value)
    for source in here.inputs.values():
        own, slope = source.quantity.type.unit, result.slopes.get(source.id, 0.0)
        below: Side = _in_units(slope, unit, own)
        above = below
        if source.id in crossings or not math.isfinite(slope):
            below, above = beside(source, -1), beside(source, 1)
            if (
                isinstance(below, float)
                and isinstance(above, float)
                and math.isclose(below, above, rel_tol=NUDGE)
            ):
                below = above
        scale = own.from_si(values[source.id]) / shown if shown else None
        effects.append(Effect(source, below, above, scale))
    return Sensitivity(trace, step, sorted(effects, key=_rank), warnings_with(trace, visited))


def _in_units(slope: float, result: Unit, source: Unit) -> float:
    return slope * float(source.factor / result.factor) + 0.0


def _rank(effect: Effect) -> tuple[float, bool, str]:
    value = effect.step.quantity.type.unit.from_si(effect.step.value or 0)
    # Rounded, so that equal effects come in the order of their names.
    size = float(f"{abs((effect.derivative or 0) * value):.9g}")
    return -size, not effect.derivative, effect.step.id


class _Point:
    """One run. Its subject is the result, or the utilisation of a check."""

    def __init__(self, program: Program, trace: Trace, step: Step) -> None:
        self.trace = trace
        self.path = Path(program, trace)
        self.subject = e.Name(step.id) if step.quantity.type.numeric else self._utilisation(step)
        # A default that is a formula follows the inputs in it.
        self.inputs = {
            name: source
            for name, (source, body) in self.path.links.items()
            if body is None
            or (source.origin == "default" and not isinstance(body, Root) and not e.names_in(body))
        }
        self._meanings: dict[str, Sloped] = {}
        self._roots: dict[str, Slopes] = {}

    def _utilisation(self, step: Step) -> e.Expr:
        governing: list[e.Expr] = []
        for test in deciding_comparisons(self.trace, step.id) if step.utilisation is not None else ():
            left, right = map(self.path.known.value, (test.left, test.right))
            if left is None or right is None or test.op in ("=", "!="):
                continue
            sides = [(test.left, left), (test.right, right)]
            (demand, asked), (capacity, offered) = sides if "<" in test.op else sides[::-1]
            if offered > 0 and not order(max(asked, 0) / offered, step.utilisation or 0):
                governing.append(e.Binary("/", e.Call("max", (demand, number(0))), capacity))
        if not governing:
            message = tr("{name} is neither a number nor a check with a utilisation", name=step.id)
            raise Refusal("invalid_input", self.trace.case.diagnostic(message), subjects=(step.id,))
        return Follower(self.path, step, self.path.known, {}).smooth(e.Call("max", tuple(governing)))

    def result(self, values: dict[str, float]) -> Sloped:
        """Along this path, at these values of the inputs and roots."""
        self._roots = {}
        for name, (_, body) in self.path.links.items():
            if body is None or isinstance(body, Root) or name in self.inputs:
                self._meanings[name] = Sloped(values[name], {name: 1.0})
            else:
                self._meanings[name] = self._sloped(body)
        # Implicit differentiation: each equation gives the slopes of its root, by elimination.
        for name, (_, body) in reversed(self.path.links.items()):
            if isinstance(body, Root):
                residual = self._sloped(e.Binary("-", body.left, body.right)).slopes
                pivot = residual.pop(name, 0)
                self._roots[name] = combined((-1 / pivot if pivot else math.inf, residual))
        return self._sloped(self.subject)

    def limit(self, source: str, start: float) -> tuple[float, float]:
        """The value and the slope that this path has where the input is back at `start`."""
        values, back = self.path.values, start - self.path.values.get(source, start)
        near = self.result(values)
        roots = {
            name: values[name] + self._sloped(e.Name(name)).slopes.get(source, 0) * back
            for name in self._roots
        }
        value, slopes = self.result(values | roots | {source: start})
        if math.isnan(value + slopes.get(source, 0)):
            # The formula has no value at the point itself, as M / N has none at N = 0.
            value, slopes = near.value + near.slopes.get(source, 0) * back, near.slopes
        return value, slopes.get(source, 0.0)

    def _sloped(self, expr: e.Expr) -> Sloped:
        try:
            value, slopes = sloped(expr, self._meanings.__getitem__)
        except (ArithmeticError, ValueError):
            return Sloped(math.nan, dict.fromkeys(self.inputs, math.nan))
        for name, of_root in self._roots.items():
            if name in slopes:
                slopes = dict(slopes)
                slopes = combined((slopes.pop(name), of_root), (1, slopes))
        return Sloped(value, slopes)

    def crossings(self) -> dict[str, float]:
        """For each input that moves the case off a boundary, a change that outdoes the engine's tolerance."""
        found: dict[str, float] = {}
        for condition in self.path.conditions:
            for test in comparisons(condition.test):
                left, right = (value_at(side, self.path.values) for side in (test.left, test.right))
                if not order(left, right):
                    for name, slope in self._sloped(e.Binary("-", test.left, test.right)).slopes.items():
                        if slope:
                            found[name] = max(found.get(name, 0), abs(10 * TOLERANCE * left / slope))
        return found
