"""The rules as one proof sees them: a module's quantities, with some replaced, copied or made inputs."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from normtrace.analysis.proofs.conditions import renamed
from normtrace.compiler.graph import find_loops
from normtrace.compiler.kernels import closed_form, kernel_of
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Diagnostic
from normtrace.model.plan import Kernel, Plan
from normtrace.model.rules import (
    Formula,
    Input,
    Quantity,
    Root,
    Rule,
    dependencies,
    map_quantity,
    reached_from,
)
from normtrace.runtime.program import Program

# Ends the name of the input that a case gives where no branch supplies it.
ASKED = " (given)"


class Circular(Exception):
    """A substitution or a printed form makes a quantity depend on itself."""


class _KernelsOnDemand(dict[e.Expr | Root, Kernel]):
    """A proof evaluates a small part of a plan, so each formula is lowered when first met."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self._quantities = quantities
        self._closed: dict[Root, bool] = {}

    def __missing__(self, expr: e.Expr) -> Kernel:
        return kernel_of(expr)

    def __contains__(self, root: object) -> bool:
        assert isinstance(root, Root)
        if root not in self._closed:
            owner = next(q for q in self._quantities.values() for r in q.rules if r.formula.body == root)
            kernel = closed_form(root, owner)
            self._closed[root] = kernel is not None
            if kernel:
                self[root] = kernel
        return self._closed[root]


class ProofContext:
    def __init__(self, plan: Plan, reads: dict[str, tuple[str, ...]] | None = None) -> None:
        self.plan = plan
        self.quantities = plan.quantities
        self._reads = reads or {}
        self._dependencies: dict[str, dict[str, None]] = {}

    @classmethod
    def of(cls, plan: Plan) -> "ProofContext":
        """Each supplied input gets a last branch that reads a plain input, so that none is both."""
        quantities = dict(plan.quantities)
        for name, quantity in plan.quantities.items():
            if quantity.input and quantity.rules and all(rule.when for rule in quantity.rules):
                asked = quantity._replace(id=name + ASKED, rules=(), notes=(), applies=())
                last = Rule(quantity.input.source, Formula(e.Name(asked.id)), otherwise=True)
                quantities[asked.id] = asked
                # A default need not keep the bounds.
                declared = Input(last.source, () if quantity.input.default else quantity.input.bounds)
                quantities[name] = quantity._replace(rules=(*quantity.rules, last), input=declared)
        split = (name for name in plan.quantities if name + ASKED in quantities)
        optional = {n: e.Given(e.Name(n + ASKED)) for n in split if is_optional(plan.quantities[n])}
        return cls(plan._replace(quantities=quantities)).with_presence(optional)

    def with_presence(self, answers: Mapping[str, e.Expr]) -> "ProofContext":
        """With these answers to `is given`."""

        def answered(expr: e.Expr) -> e.Expr:
            if isinstance(expr, e.Given):
                return answers.get(expr.name.id, expr)
            return e.map_children(expr, answered)

        changed = (map_quantity(quantity, answered) for quantity in self.quantities.values() if answers)
        return self.changed(quantity for quantity in changed if quantity != self.quantities[quantity.id])

    def reads(self, name: str) -> tuple[str, ...]:
        if name not in self._reads:
            self._reads[name] = dependencies(self.quantities[name])
        return self._reads[name]

    def with_dependencies(self, names: Iterable[str]) -> dict[str, None]:
        """The names and all that they can depend on, in a fixed order."""
        found: dict[str, None] = {}
        for name in names:
            if name not in self._dependencies:
                reached, stack = {name: None}, [name]
                while stack:
                    new = [other for other in self.reads(stack.pop()) if other not in reached]
                    reached.update(dict.fromkeys(new))
                    stack += new
                self._dependencies[name] = reached
            found |= self._dependencies[name]
        return found

    @cached_property
    def users(self) -> dict[str, list[str]]:
        users: dict[str, list[str]] = {name: [] for name in self.quantities}
        for name in self.quantities:
            for used in self.reads(name):
                users[used].append(name)
        return users

    def with_dependents(self, names: Iterable[str]) -> set[str]:
        """The names and all that can depend on them."""
        return reached_from(names, self.users.__getitem__)

    @cached_property
    def guards(self) -> list[Quantity]:
        return [q for q in self.quantities.values() if q.role in ("limit", "require")]

    @cached_property
    def program(self) -> Program:
        return Program(self.plan._replace(kernels=_KernelsOnDemand(self.quantities)))

    @cached_property
    def exact_program(self) -> Program:
        return Program(self.program.plan, exact=True)

    def changed(self, quantities: Iterable[Quantity], without: Iterable[str] = ()) -> "ProofContext":
        """With these quantities added or put in place of those of the same name, and some limits left out."""
        new, dropped = {quantity.id: quantity for quantity in quantities}, set(without)
        if not new and not dropped:
            return self
        merged = {name: q for name, q in (self.quantities | new).items() if name not in dropped}
        context = ProofContext(
            self.plan._replace(quantities=merged), {n: r for n, r in self._reads.items() if n not in new}
        )

        def circular(diagnostic: Diagnostic) -> None:
            raise Circular

        # Any new loop runs through a changed quantity.
        looping = {name for name in new if name in context.with_dependencies(context.reads(name))}
        around = context.with_dependencies(looping) if looping else new
        merged |= find_loops({n: q for n, q in merged.items() if n in around}, circular)
        return context

    def copies(
        self, names: Iterable[str], suffix: str, change: Callable[[e.Expr], e.Expr] = lambda expr: expr
    ) -> list[Quantity]:
        """Copies of these quantities that read one another, with `change` made in each expression."""
        ids = {name: name + suffix for name in sorted(names)}
        return [
            map_quantity(original := self.quantities[name], lambda x: renamed(change(x), ids))._replace(
                id=copy, triggers=tuple(ids.get(trigger, trigger) for trigger in original.triggers)
            )
            for name, copy in ids.items()
        ]


def is_optional(quantity: Quantity) -> bool:
    return bool(quantity.input and quantity.input.optional)


def as_input(quantity: Quantity) -> Quantity:
    """As a plain input. A computed quantity has no bounds."""
    declared = Input(quantity.source, quantity.input.bounds if quantity.input else ())
    return quantity._replace(role="value", input=declared, rules=(), notes=(), applies=(), loop=frozenset())


def replaced(quantity: Quantity, value: e.Expr) -> Quantity:
    plain = as_input(quantity)
    return plain._replace(
        input=quantity.input and plain.input, rules=(Rule(quantity.source, Formula(value)),)
    )
