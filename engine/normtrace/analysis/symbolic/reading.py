"""Reads the solutions off a scanned range, and tells a root from a jump or an edge."""

import math
from collections.abc import Callable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from normtrace.analysis.symbolic.scanning import PRECISION, Sample, State
from normtrace.model.rules import Quantity
from normtrace.model.tolerance import TOLERANCE, order

# Solutions this close, relative to their size, are one.
_SAME = 1e-6
# The relative distance from which a solution is approached.
_ASIDE = 1e-4
_ROUND_DIGITS = 6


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


def rounded(value: float, digits: int, towards: int) -> float:
    """Up or down as `towards` says; to the nearest where it is 0."""
    rounding = {1: ROUND_CEILING, -1: ROUND_FLOOR, 0: ROUND_HALF_EVEN}[towards]
    return float(Context(digits, rounding).plus(Decimal(repr(value))))


class Reading:
    def __init__(
        self, probe: Callable[[float], Sample], unknown: Quantity, samples: list[Sample], least: float
    ) -> None:
        self._probe, self._least = probe, least
        self._unit, self._whole = unknown.type.unit, unknown.type.kind == "integer"
        self.zones: list[Zone] = []
        self.plateaus: list[Zone] = []
        self.leaps: list[tuple[float, float]] = []
        self._found: list[Solution] = []
        for (state, _), group in groupby(samples, lambda s: (s.state, None if s.trace else s.path)):
            run = list(group)
            self.zones.append(Zone(state, run[0].x, run[-1].x, run[len(run) // 2].reason))
            # The engine's tolerance widens every root into a narrow zone.
            if state == "at" and self._same(run[0].x, run[-1].x, _ASIDE):
                run.insert(0, probe((run[0].x + run[-1].x) / 2))
                self._found.append(Solution(min(run, key=lambda s: abs(s.gap(0))).x, "root", 0))
            elif state == "at":
                self.plateaus.append(self.zones[-1])
        beyond = Sample(math.nan, "refused", None, {})
        for left, right in pairwise([beyond, *samples, beyond]):
            if {left.state, right.state} == {"below", "above"}:
                self._crossing(left, right)
            elif left.state == "holds" != right.state:
                self._edge(left, right, -1)
            elif right.state == "holds" != left.state:
                self._edge(right, left, 1)

    def solutions(self) -> list[Solution]:
        """The two edges of a check that holds at one point are one solution."""
        distinct: list[Solution] = []
        for solution in sorted(self._found):
            if distinct and self._same(distinct[-1].value, solution.value):
                middle = (distinct[-1].value + solution.value) / 2
                if not solution.holds_towards:
                    continue
                if self._probe(middle).state == "holds":
                    distinct[-1] = Solution(middle, solution.kind, 0)
                    continue
            distinct.append(solution)
        return [self._shortest(solution) for solution in distinct]

    def _size(self, x: float) -> float:
        return max(abs(x), self._least)

    def _same(self, a: float, b: float, within: float = _SAME) -> bool:
        return a == b if self._whole else abs(a - b) <= within * self._size(a)

    def _aside(self, sample: Sample, direction: float) -> Sample:
        return self._probe(
            sample.x + math.copysign(1 if self._whole else _ASIDE * self._size(sample.x), direction)
        )

    def _crossing(self, left: Sample, right: Sample) -> None:
        nearer, other = sorted((left, right), key=lambda sample: abs(sample.gap(0)))
        if not self._whole and self._closes(nearer, other):
            self._found.append(Solution(nearer.x, "root", 0))
        else:
            self.leaps.append((left.x, right.x))

    def _edge(self, inside: Sample, outside: Sample, side: int) -> None:
        """The end of the range, or of where there is a result, counts only if the check is used up there."""
        if outside.state != "fails":
            if _used_up(inside) and not _used_up(self._aside(inside, side)):
                self._found.append(Solution(self._within_capacity(inside, side), "root", side))
        elif self._whole:
            self._found.append(Solution(inside.x, "whole", side))
        elif self._closes(inside, outside):
            self._found.append(Solution(self._within_capacity(inside, side), "root", side))
        else:
            self._found.append(Solution(inside.x, "jump", side))

    def _closes(self, inside: Sample, outside: Sample) -> bool:
        """Whether the sides of a comparison meet here. At a jump or a pole they stay apart."""
        aside = self._aside(inside, inside.x - outside.x)
        for test, (left, right) in inside.sides.items():
            gap, further = left - right, aside.gap(test)
            moves = gap != further or gap != outside.gap(test)
            if moves and (abs(gap) <= 100 * TOLERANCE * abs(right) or abs(gap) <= _ASIDE * abs(further)):
                return True
        return False

    def _within_capacity(self, edge: Sample, side: int) -> float:
        """A check holds a little past its limit, by the engine's tolerance. This steps back to the limit."""
        aside = self._aside(edge, side)
        over, under = edge.utilisation or 0, aside.utilisation
        if self._whole or under is None or not under < 1 < over:
            return edge.x
        x = edge.x + (aside.x - edge.x) * (over - 1) / (over - under)
        return x if self._probe(x).state == "holds" else edge.x

    def _shortest(self, solution: Solution) -> Solution:
        """The value with the fewest digits that is as good, so that typing it in gives the same run."""
        wanted = ("holds",) if self._probe(solution.value).state == "holds" else ("at", "below", "above")
        for digits, x in self._roundings(solution):
            # The tolerance also shifts a jump, or a comparison with no utilisation, off its round number.
            reach = 3 * TOLERANCE if digits <= _ROUND_DIGITS else 100 * PRECISION
            if abs(x - solution.value) <= reach * self._size(solution.value):
                there = self._probe(x)
                if there.state in wanted and (there.utilisation or 0) <= 1 + PRECISION / 100:
                    return solution._replace(value=x)
        return solution

    def _roundings(self, solution: Solution) -> Iterator[tuple[int, float]]:
        yield 0, float(self._unit.offset)
        for digits in range(1, 15):
            for side in (0, solution.holds_towards):
                shown = rounded(self._unit.from_si(solution.value), digits, side)
                yield digits, float(self._unit.to_si(Fraction(repr(shown))))


def _used_up(sample: Sample) -> bool:
    return not order(sample.utilisation or 0, 1)
