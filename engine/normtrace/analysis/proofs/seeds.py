"""Realistic values to start sampling from: those that the cases of the document give."""

from contextlib import suppress
from functools import cached_property

from normtrace.analysis.proofs.case_files import CaseFiles
from normtrace.inputs.quantities import QuantityReader, Unreadable
from normtrace.model.case import Case
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.model.trace import Value

_MOST_CASES = 24


class Seeds:
    def __init__(self, plan: Plan, files: CaseFiles) -> None:
        self._plan = plan
        self._files = files
        self._reader = QuantityReader(plan.units)
        self._values: dict[str, list[Value | None]] = {}

    @cached_property
    def cases(self) -> list[Case]:
        """The module's own first, then those that give most of its names."""

        def distance(case: Case) -> tuple[bool, int]:
            shared = sum(name in self._plan.quantities for name in case.given)
            return case.calculation.text != self._plan.name, -shared

        return sorted(self._files.of(self._plan.document), key=distance)[:_MOST_CASES]

    def values(self, quantity: Quantity) -> list[Value | None]:
        """One for each case; None where the case does not give it."""
        if quantity.id not in self._values:
            self._values[quantity.id] = [self._value(case, quantity) for case in self.cases]
        return self._values[quantity.id]

    def _value(self, case: Case, quantity: Quantity) -> Value | None:
        name = quantity.id
        if entry := case.given.get(name) or case.given.get(name.rpartition(".")[2]):
            with suppress(Unreadable):
                numerator, denominator, *_ = self._reader.read(entry.text, quantity.type)
                return numerator / denominator if quantity.type.numeric else numerator
        return None

    def like(self, quantity: Quantity) -> list[Value]:
        """Its own values; failing those, the values of inputs with the same unit."""
        if own := [value for value in self.values(quantity) if value is not None]:
            return own
        others = (q for q in self._plan.quantities.values() if q.input and q.type == quantity.type)
        return [value for other in others for value in self.values(other) if value]
