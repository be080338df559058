"""Samples a range until each change of outcome or of path lies between two neighbouring numbers."""

import math
from collections.abc import Callable, Hashable
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from normtrace.model.tolerance import order
from normtrace.model.trace import Trace

# A check holds or fails; a result is below, at or above its target.
State: TypeAlias = Literal["holds", "fails", "below", "at", "above", "refused", "not_applicable"]

_EVEN_STEPS = 200
_STEPS_IN_DECADE = 24
_ALL_INTEGERS = 1000
# Finer than the engine compares, so that a solution does not lean on its tolerance.
PRECISION = 1e-13
_MOST_SAMPLES = 20_000


class Sample(NamedTuple):
    x: float
    state: State
    path: Hashable  # the branches and cells taken, or what refused
    sides: dict[int, tuple[float, float]]  # of each comparison that the outcome rests on
    trace: Trace | None = None
    utilisation: float | None = None
    reason: str = ""

    def gap(self, comparison: int) -> float:
        left, right = self.sides.get(comparison, (math.nan, 0))
        return left - right


class TooManySamples(Exception):
    pass


class Scan:
    """`least` is the smallest size of a value that is told from zero on the first pass."""

    def __init__(self, probe: Callable[[float], Sample], whole: bool, least: float) -> None:
        self._probe = probe
        self._whole = whole
        self._least = least
        self._samples: dict[float, Sample] = {}

    def of(self, low: float, high: float, marks: list[float]) -> list[Sample]:
        grid = [self._at(x) for x in sorted({*self._grid(low, high), *marks, 0.0}) if low <= x <= high]
        for three in zip(grid, grid[1:], grid[2:], strict=False):
            for comparison in three[1].sides:
                self._follow_dip(*three, comparison)
        pending = list(pairwise(self._in_order()))
        while pending:
            left, right = pending.pop()
            if _signature(left) != _signature(right) and (middle := self._between(left, right)):
                pending += (left, middle), (middle, right)
        return self._in_order()

    def _in_order(self) -> list[Sample]:
        return [self._samples[x] for x in sorted(self._samples)]

    def _grid(self, low: float, high: float) -> list[float]:
        """Even steps, and steps of an even ratio, since the answer may lie at any order of size."""
        if self._whole and high - low <= _ALL_INTEGERS:
            return [*map(float, range(int(low), int(high) + 1))]
        points = [low, high, *(low + (high - low) * i / _EVEN_STEPS for i in range(1, _EVEN_STEPS))]
        top = max(abs(low), abs(high))
        for step in range(1, int(_STEPS_IN_DECADE * math.log10(top / self._least)) + 1):
            x = top / 10 ** (step / _STEPS_IN_DECADE)
            points += x, -x
        return [float(round(x)) for x in points] if self._whole else points

    def _at(self, x: float) -> Sample:
        if x not in self._samples:
            if len(self._samples) >= _MOST_SAMPLES:
                raise TooManySamples
            self._samples[x] = self._probe(x)
        return self._samples[x]

    def _between(self, left: Sample, right: Sample) -> Sample | None:
        width, middle = abs(right.x - left.x), (left.x + right.x) / 2
        if self._whole:
            return self._at(float(math.floor(middle))) if width > 1 and left.x != middle != right.x else None
        return self._at(middle) if width > PRECISION * max(abs(middle), self._least) else None

    def _follow_dip(self, left: Sample, best: Sample, right: Sample, comparison: int) -> None:
        """Where two sides approach and part again, they may touch or cross twice between the samples."""
        sign = math.copysign(1, best.gap(comparison))

        def height(sample: Sample) -> float:
            return sign * sample.gap(comparison)

        if not 0 < height(best) <= min(height(left), height(right)):
            return
        # It ends when the dip is crossed, or has grown too shallow to reach zero.
        while 0 < height(best) < 100 * (max(height(left), height(right)) - height(best)):
            on_left = best.x - left.x > right.x - best.x
            trial = self._between(left if on_left else right, best)
            if trial is None:
                return
            if height(trial) < height(best):
                left, best, right = (left, trial, best) if on_left else (best, trial, right)
            else:
                left, right = (trial, right) if on_left else (left, trial)


def _signature(sample: Sample) -> Hashable:
    return sample.state, sample.path, tuple(order(*sides) for sides in sample.sides.values())
