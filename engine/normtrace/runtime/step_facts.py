"""What follows from the way a step took, whatever its numbers. It is worked out once for each way."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from normtrace.model.sources import STANDINGS, UNSURE, Departure
from normtrace.model.trace import Step, Trace


class Facts(NamedTuple):
    standings: int  # a bit for each of STANDINGS
    unsure: tuple[Departure, ...]
    texts: dict[Hashable, Any]  # its fixed JSON, by language
    step: Step  # it keeps alive what the key names by identity


# The names of each set of standings, the surest first.
_NAMES: list[list[str]] = [
    [name for bit, name in reversed(list(enumerate(STANDINGS))) if bits >> bit & 1]
    for bits in range(1 << len(STANDINGS))
]


class StepFacts:
    def __init__(self) -> None:
        self._known: dict[Hashable, Facts] = {}

    def of(self, step: Step) -> Facts:
        quantity, origin, value, _, stages, rejected = step[:6]
        key: Hashable
        if rejected or (stages and (len(stages) > 1 or stages[0].cells)):
            cells = (id(read.cell) for stage in stages for read in stage.cells)
            applied = (id(stage.definition) for stage in stages)
            key = quantity.id, origin, tuple(applied), tuple(cells), tuple(map(id, rejected))
        else:
            key = (quantity.id, id(stages[0].definition)) if stages else (quantity.id, origin, value is None)
        if (facts := self._known.get(key)) is None:
            bits = sum(1 << STANDINGS.index(standing) for standing in step.standings)
            unsure = tuple(departure for departure in step.departures if departure.standing in UNSURE)
            facts = self._known[key] = Facts(bits, unsure, {}, step)
        return facts

    def standings_of_results(self, trace: Trace) -> dict[str, list[str]]:
        """Those of each result and of all that it rests on, the surest first."""
        found: dict[str, int] = {}
        of, before = self.of, None
        # One pass does it, but for a root, which rests on later steps too.
        while found != before:
            before, looped = found.copy(), False
            for name, step in trace.steps.items():
                bits = of(step).standings
                for used in step.uses:
                    bits |= found.get(used, 0)
                for used in step.solved_with:
                    bits, looped = bits | found.get(used, 0), True
                found[name] = bits
            if not looped:
                break
        return {name: _NAMES[found[step]].copy() for name, step in trace.results.items()}
