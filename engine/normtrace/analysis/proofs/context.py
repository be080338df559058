"""The rules as one proof sees them: a module's quantities, with some replaced, copied or made inputs."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from normtrace.analysis.proofs.conditions import renamed
from normtrace.analysis.proofs.execution import Execution
from normtrace.compiler.graph import find_loops
from normtrace.lowering.kernels import closed_form, kernel_of
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Diagnostic
from normtrace.model.formulas import Formula, Root
from normtrace.model.kernels import Kernel
from normtrace.model.plan import Plan
from normtrace.model.rules import Input, Quantity, Rule, dependencies, map_quantity, reached_from
from normtrace.runtime.program import Program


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
    def __init__(self, plan: Plan, supplied: Mapping[str, str] | None = None) -> None:
        self.plan = plan
        self.quantities = plan.quantities
        # For each input that stands for the case's value of a supplied input, the name of that input.
        self.supplied = supplied or {}
        self._reads: dict[str, tuple[str, ...]] = {}
        self._executions: dict[str, Execution] = {}
        self._dependencies: dict[str, dict[str, None]] = {}

    @classmethod
    def of(cls, plan: Plan) -> "ProofContext":
        """Each supplied input gets a last branch that reads a plain input, so that none is both."""
        quantities, supplied = dict(plan.quantities), {}
        for name, quantity in plan.quantities.items():
            if quantity.input and quantity.rules and all(rule.when for rule in quantity.rules):
                asked = quantity._replace(id=f"{name}(case)", rules=(), notes=(), applies=())
                last = Rule(quantity.input.source, Formula(e.Name(asked.id)), otherwise=True)
                quantities[asked.id], supplied[asked.id] = asked, name
                # A default need not keep the bounds.
                declared = Input(last.source, () if quantity.input.default else quantity.input.bounds)
                quantities[name] = quantity._replace(rules=(*quantity.rules, last), input=declared)
        optional = {
            name: e.Given(e.Name(own)) for own, name in supplied.items() if is_optional(quantities[own])
        }
        return cls(plan._replace(quantities=quantities), supplied).with_presence(optional)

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

    def execution(self, name: str) -> Execution:
        if name not in self._executions:
            self._executions[name] = Execution(self.quantities[name])
        return self._executions[name]

    def in_cases(self, name: str) -> Quantity:
        """The quantity under the name by which a case gives it."""
        return self.quantities[self.supplied.get(name, name)]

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
        context = ProofContext(self.plan._replace(quantities=merged), self.supplied)
        context._reads = {name: reads for name, reads in self._reads.items() if name not in new}

        def circular(diagnostic: Diagnostic) -> None:
            raise Circular

        # Any new loop runs through a changed quantity.
        looping = {name for name in new if name in context.with_dependencies(context.reads(name))}
        around = context.with_dependencies(looping) if looping else new
        merged |= find_loops({n: q for n, q in merged.items() if n in around}, circular)
        kept = (name for name in self._executions if merged.get(name) is self.quantities[name])
        context._executions = {name: self._executions[name] for name in kept}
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
