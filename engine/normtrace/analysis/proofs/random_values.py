"""Draws values of inputs, within their bounds and round enough to type into a case."""

from fractions import Fraction
from random import Random

from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.seeds import Seeds
from normtrace.model import expressions as e
from normtrace.model.rules import Quantity
from normtrace.model.tables import Table
from normtrace.model.trace import Value
from normtrace.runtime.bounds import broken_bound


def rounded(value: Value, quantity: Quantity, digits: int) -> Value:
    if quantity.type.kind == "integer":
        return float(round(value))
    unit = quantity.type.unit
    return float(unit.to_si(Fraction(f"{unit.from_si(value):.{digits}g}")))


class RandomValues:
    def __init__(self, context: ProofContext, seeds: Seeds) -> None:
        self.random = Random(0)
        self._context = context
        self._seeds = seeds

    def near(self, value: Value, quantity: Quantity, spread: float) -> Value:
        """The value, perturbed or drawn again with a probability that grows with the spread."""
        if self.random.random() < spread / 3:
            return self.any(quantity)
        if quantity.type.numeric and self.random.random() < spread * 2:
            value = rounded(value * self.random.lognormvariate(0, spread / 2), quantity, 3)
        return self.any(quantity) if broken_bound(quantity, value) else value

    def any(self, quantity: Quantity) -> Value:
        if quantity.type.choice:
            return self.random.randrange(len(quantity.type.choice.options))
        if quantity.type.kind == "flag":
            return self.random.random() < 0.5
        for _ in range(40):
            if not broken_bound(quantity, value := self._number(quantity)):
                break
        return value

    def _number(self, quantity: Quantity) -> Value:
        random, bounds = self.random, quantity.input.bounds if quantity.input else ()
        lows, highs = ([float(end) for op, end in bounds if side in op] for side in "><")
        draw = random.random()
        if draw < 0.08:
            return random.choice([0.0, *lows, *highs])
        if draw < 0.5 and (keys := self._keys(quantity.id)):
            return random.choice(keys)
        if lows and highs:
            return rounded(random.uniform(max(lows), min(highs)), quantity, 3)
        if draw < 0.9 and (usual := self._seeds.like(self._context.in_cases(quantity.id))):
            value = random.choice(usual) * (1 if draw < 0.4 else random.lognormvariate(0, 0.7))
        else:
            unit = quantity.type.unit
            size = float(unit.factor) * 10 ** (random.uniform(-1, 3) if unit.text else random.uniform(-2, 2))
            start = max(lows) if lows else min(highs) if highs else float(unit.offset)
            value = start - size if highs or (not lows and random.random() < 0.25) else start + size
        return rounded(value, quantity, 3)

    def _keys(self, name: str) -> list[float]:
        """The keys of the tables that are read by this name."""
        users = (self._context.quantities[user] for user in self._context.users[name])
        tables = (d.formula.body for q in users for d in q.definitions if isinstance(d.formula.body, Table))
        keys = {
            key
            for table in tables
            for position, axis in enumerate(table.axes)
            if axis.operand == e.Name(name)
            for key in (cell.keys[position] for cell in table.cells)
        }
        return sorted({float(end) for key in keys for end in (key.low, key.high) if end is not None})
