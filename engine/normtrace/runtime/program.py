"""A plan made callable: each routine and expression is printed when it is first needed."""

from normtrace.backends.python.arithmetic import Arithmetic
from normtrace.backends.python.lookup import Lookup
from normtrace.backends.python.printer import Compiled, Printer
from normtrace.inputs.notations import NotationReader
from normtrace.inputs.plain_numbers import PlainNumber
from normtrace.inputs.quantities import QuantityReader
from normtrace.lowering.routines import routine_of
from normtrace.model.expressions import Expr
from normtrace.model.formulas import Root
from normtrace.model.plan import TO_CONFIRM, Plan
from normtrace.model.routines import Routine
from normtrace.model.rules import GUARD_ROLES
from normtrace.model.tables import Table
from normtrace.runtime.step_facts import StepFacts


class Program:
    def __init__(self, plan: Plan, exact: bool = False) -> None:
        self.plan = plan
        self.arithmetic = Arithmetic()
        if exact:
            from normtrace.backends.python.exact import ExactArithmetic

            self.arithmetic = ExactArithmetic()
        self.reader = QuantityReader(plan.units)
        self.notations = {
            name: NotationReader(plan, q) for name, q in plan.quantities.items() if q.type.written
        }
        self.guards = [q for q in plan.quantities.values() if q.role in GUARD_ROLES]
        self.notices = [notice for notice in plan.notices if notice.kind in TO_CONFIRM]
        self.cautioned = {
            q.id
            for q in plan.quantities.values()
            if q.cautions or q.role == "equation" or any(source.cautions for source in q.sources)
        }
        self.results = {name: plan.canonical(name) for name in plan.results}
        self.usual = {name for name, quantity in plan.quantities.items() if quantity.usual}
        # A template offers these, though a member may do without some: it has loads or moments.
        self.may_be_blank = {
            name
            for group in plan.input_groups
            for name in group.needed
            if (declared := plan.quantities[name].input) and declared.default is None
        }
        self.plain_numbers: dict[str, PlainNumber | None] = {}  # of the names that have been read
        self.step_facts = StepFacts()
        self.functions: dict[str, Compiled] = {}
        self._routines: dict[str, Routine] = {}
        # By identity, since hashing a tree is slow. Each entry keeps its key's object alive.
        self._compiled: dict[int, tuple[Compiled, object]] = {}
        self._lookups: dict[int, Lookup] = {}

    def routine(self, name: str) -> Routine:
        if name not in self._routines:
            self._routines[name] = routine_of(self.plan.quantities[name])
        return self._routines[name]

    def function(self, name: str) -> Compiled:
        """The routine, printed. `functions` has those printed so far."""
        self.functions[name] = self._printer().routine(self.plan.quantities[name], self.routine(name))
        return self.functions[name]

    def compiled(self, expr: Expr | Root) -> Compiled:
        """A `Root` gives the coefficients of its closed form."""
        entry = self._compiled.get(id(expr))
        if entry is None:
            entry = self._compiled[id(expr)] = self._printer().expression(expr), expr
        return entry[0]

    def has_closed_form(self, root: Root) -> bool:
        return id(root) in self._compiled or root in self.plan.kernels

    def lookup(self, table: Table) -> Lookup:
        if id(table) not in self._lookups:
            self._lookups[id(table)] = Lookup(table, self.arithmetic)
        return self._lookups[id(table)]

    def _printer(self) -> Printer:
        return Printer(self.plan, self.arithmetic, self.lookup)
