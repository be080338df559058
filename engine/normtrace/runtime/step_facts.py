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
        # The origin and standings of each quantity that has one way to go.
        self._single: dict[str, tuple[str, int]] = {}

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
        steps, single = trace.steps, self._single
        found: dict[str, int] = {}
        looped = False
        for name, step in steps.items():
            origin, bits = single.get(name, ("", 0))
            if step.origin != origin or step.value is None:
                bits = self._standings(step)
            for used in step.uses:
                if used in found:
                    bits |= found[used]
            found[name] = bits
            if step.solved_with:
                looped = True
        # A root rests on later steps too.
        while looped:
            before = found.copy()
            for name, step in steps.items():
                for used in (*step.uses, *step.solved_with):
                    found[name] |= found.get(used, 0)
            looped = found != before
        return {name: _NAMES[found[step]].copy() for name, step in trace.results.items()}

    def _standings(self, step: Step) -> int:
        bits, definitions = self.of(step).standings, step.quantity.definitions
        if step.value is not None and len(definitions) < 2 and not any(stage.cells for stage in step.stages):
            self._single[step.id] = step.origin, bits
        return bits
