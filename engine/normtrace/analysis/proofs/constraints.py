"""What the algebra may assume of each name: its definition, its bounds, and the limits that read it."""

from functools import cached_property, lru_cache

from normtrace.analysis.proofs.conditions import TRUE, any_of, negated, within
from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.execution import quantity_of
from normtrace.compiler.constants import constant
from normtrace.model import expressions as e
from normtrace.model.formulas import Refuse, Root, Rows
from normtrace.model.rules import Bound, Quantity
from normtrace.model.tables import Table
from normtrace.model.tolerance import HOLDS, order


class ConstraintEncoder:
    def __init__(self, context: ProofContext) -> None:
        self.context = context
        self._ranks: dict[str, int] = {}

    @staticmethod
    @lru_cache(maxsize=4)
    def of(context: ProofContext) -> "ConstraintEncoder":
        return ConstraintEncoder(context)

    def quantity(self, name: str) -> Quantity | None:
        return self.context.quantities.get(quantity_of(name))

    def options(self, name: str) -> frozenset[int] | None:
        """The values of a flag or a choice. `x is given` is a flag with no quantity."""
        quantity = self.quantity(name)
        if quantity and quantity.type.numeric:
            return None
        return frozenset(range(len(quantity.type.choice.options) if quantity and quantity.type.choice else 2))

    def definition(self, name: str) -> e.Expr:
        """A condition that is true wherever the name has a value."""
        if not (quantity := self.quantity(name)):
            return TRUE
        computed = self.context.execution(quantity.id).constraints[name]
        if name != quantity.id or quantity.rules or not quantity.input:
            return computed
        # A given value skips the routine. A default that keeps the bounds is no case of its own.
        given = within(name, quantity.input.bounds)
        return given if given == self.bounds(name) else any_of([given, computed])

    def bounds(self, name: str) -> e.Expr:
        """Those that hold whatever gives the value: a default need not keep them."""
        quantity = self.context.quantities.get(name)
        if not quantity or not quantity.input:
            return TRUE
        bounds, default = quantity.input.bounds, quantity.input.default
        if default and not quantity.rules:
            value = constant(default, None)
            weaker = [*bounds, *(Bound(op + "=", end) for op, end in bounds if op in "<>" and value == end)]
            bounds = tuple(
                b for b in weaker if value is not None and order(float(value), float(b.value)) in HOLDS[b.op]
            )
        return within(name, bounds)

    def rank(self, name: str) -> int:
        """Higher than that of all that it is computed from. A root is below the rules of its loop."""
        if name not in self._ranks:
            self._ranks[name] = 0
            quantity = self.quantity(name)
            loop = quantity.loop if quantity else ()
            below = (other for other in e.names_in(self.definition(name)) if other not in (name, *loop))
            self._ranks[name] = 1 + max(map(self.rank, below), default=0)
        return self._ranks[name]

    @cached_property
    def guards(self) -> list[tuple[Quantity, set[str], e.Expr]]:
        """Each limit, the names that it reads, and what it tells of a valid point."""
        found = []
        for guard in self.context.guards:
            for rule, tested in self.context.execution(guard.id).taken if not guard.notes else ():
                if not isinstance(body := rule.formula.body, Root | Table | Refuse | Rows):
                    holds = any_of([negated(tested), body])
                    found.append((guard, set(e.names_in(holds)), holds))
        return found

    def may_not_apply(self, name: str) -> bool:
        faults = (
            f
            for other in self.context.with_dependencies([name])
            for f in self.context.execution(other).faults
        )
        return any(fault.code in ("needless", "not_possible") for fault in faults)
