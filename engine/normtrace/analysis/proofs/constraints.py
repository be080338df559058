"""What the rules say of each name, as a condition that is true wherever the name has a value."""

from functools import cached_property, lru_cache, partial

from normtrace.analysis.proofs.conditions import (
    FALSE,
    TRUE,
    all_of,
    any_of,
    applies,
    at_key,
    negated,
    number,
    renamed,
    selected,
)
from normtrace.analysis.proofs.context import ProofContext
from normtrace.compiler.constants import constant
from normtrace.model import expressions as e
from normtrace.model.rules import Bound, Formula, Quantity, Refuse, Root, Rows, map_formula
from normtrace.model.tables import Table
from normtrace.runtime.arithmetic import HOLDS, order

_MOST_CELLS = 120


def before_note(quantity: Quantity, index: int) -> str:
    return f"{quantity.id}#{index}"


class ConstraintEncoder:
    """The value before a note or a clamp gets a name of its own: the quantity's, `#` and a number."""

    def __init__(self, context: ProofContext) -> None:
        self.context = context
        self._definitions: dict[str, e.Expr] = {}
        self._ranks: dict[str, int] = {}

    @staticmethod
    @lru_cache(maxsize=4)
    def of(context: ProofContext) -> "ConstraintEncoder":
        return ConstraintEncoder(context)

    def quantity(self, name: str) -> Quantity | None:
        return self.context.quantities.get(name.partition("#")[0])

    def options(self, name: str) -> frozenset[int] | None:
        """The values of a flag or a choice. `x is given` is a flag with no quantity."""
        quantity = self.quantity(name)
        if quantity and quantity.type.numeric:
            return None
        return frozenset(range(len(quantity.type.choice.options) if quantity and quantity.type.choice else 2))

    def definition(self, name: str) -> e.Expr:
        quantity = self.quantity(name)
        if quantity and quantity.id not in self._definitions:
            self._define(quantity)
        return self._definitions.get(name, TRUE)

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
        return _within(name, bounds)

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
            body = guard.rules[0].formula.body
            if len(guard.rules) == 1 and not isinstance(body, Root | Table | Refuse | Rows):
                holds = any_of([negated(applies(guard)), body])
                found.append((guard, set(e.names_in(holds)), holds))
        return found

    def may_not_apply(self, name: str) -> bool:
        quantities = (self.context.quantities[other] for other in self.context.with_dependencies([name]))
        return any(q.applies or any(rule.applies for rule in q.rules) for q in quantities)

    def _define(self, quantity: Quantity) -> None:
        name = quantity.id
        for index, note in reversed(list(enumerate(quantity.notes))):
            before = {quantity.id: before_note(quantity, index)}
            when = renamed(note.when or TRUE, before)
            formula = map_formula(note.formula, partial(renamed, names=before))
            unchanged = self._equals_formula(name, Formula(e.Name(before[quantity.id])), quantity)
            self._definitions[name] = any_of(
                [
                    all_of(when, self._equals_formula(name, formula, quantity)),
                    all_of(negated(when), unchanged),
                ]
            )
            name = before[quantity.id]
        branches = [
            all_of(
                selected(quantity, index), applies(rule), self._equals_formula(name, rule.formula, quantity)
            )
            for index, rule in enumerate(quantity.rules)
        ]
        if not branches and (declared := quantity.input):
            branches = [_within(name, declared.bounds)]
            if declared.default and all_of(*branches) != TRUE and not self._default_is_valid(quantity):
                default = self._equals_formula(name, Formula(declared.default), quantity)
                branches.append(all_of(declared.default_when, default))
        self._definitions[name] = any_of(branches)
        self._definitions[quantity.id] = all_of(applies(quantity), self._definitions[quantity.id])

    def _default_is_valid(self, quantity: Quantity) -> bool:
        assert quantity.input and quantity.input.default
        value = constant(quantity.input.default, None)
        bounds = quantity.input.bounds
        return value is not None and all(order(float(value), float(end)) in HOLDS[op] for op, end in bounds)

    def _equals_formula(self, name: str, formula: Formula, quantity: Quantity) -> e.Expr:
        """That the name has the value of the formula."""
        body, own = formula.body, e.Name(name)
        if formula.clamps:
            value: e.Expr = e.Name(f"{name}#unclamped")
            unclamped = self._equals_formula(f"{name}#unclamped", Formula(body), quantity)
            for side, bound in formula.clamps:
                value = e.Call("max" if side == "least" else "min", (value, bound))
            return all_of(unclamped, e.Compare("=", own, value))
        if isinstance(body, Refuse | Rows):
            return FALSE
        if isinstance(body, Root):
            left, right = (renamed(side, {quantity.id: name}) for side in (body.left, body.right))
            # The rules of a loop read the final value, which is the root only if nothing changes it.
            equation = TRUE if quantity.loop and name != quantity.id else e.Compare("=", left, right)
            return all_of(e.Compare(">=", own, body.low), e.Compare("<=", own, body.high), equation)
        if isinstance(body, Table):
            return _looked_up(own, body)
        return e.Compare("=", own, body)


def _within(name: str, bounds: tuple[Bound, ...]) -> e.Expr:
    return all_of(*(e.Compare(op, e.Name(name), number(value)) for op, value in bounds))


def _looked_up(own: e.Name, table: Table) -> e.Expr:
    cells = [(cell.keys, cell.value) for cell in table.cells if cell.value is not None]
    values = [value for _, value in cells]
    if cells and (len(cells) > _MOST_CELLS or any(axis.linear for axis in table.axes)):
        return _within(own.id, (Bound(">=", min(values)), Bound("<=", max(values))))
    return any_of(
        all_of(*map(at_key, table.axes, keys), e.Compare("=", own, number(value))) for keys, value in cells
    )
