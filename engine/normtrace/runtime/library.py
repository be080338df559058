"""The calculations of a rules folder, compiled on first use and then kept in the cache."""

from functools import cached_property
from threading import RLock
from typing import TYPE_CHECKING

from normtrace.files import cache
from normtrace.files.folder import RulesFolder
from normtrace.model.case import Case
from normtrace.model.diagnostics import Diagnostic, Refusal
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.sources import Document
from normtrace.model.trace import Trace
from normtrace.runtime.program import Program
from normtrace.runtime.run import run_case

if TYPE_CHECKING:
    from normtrace.compiler.build import Compiler


# A compiler tracks the modules that it has open, and sympy cannot be imported by two threads at once.
_COMPILING = RLock()


class Library:
    def __init__(self, folder: RulesFolder) -> None:
        self.folder = folder
        self._plans: dict[str, Plan] = {}
        self._programs: dict[tuple[str, bool], Program] = {}

    @cached_property
    def compiler(self) -> "Compiler":
        # Imported late: a warm run must not pay for lark, networkx, pint or sympy.
        from normtrace.compiler.build import Compiler

        return Compiler(self.folder)

    def _cached(self, module: str, stage: str) -> Plan | None:
        plan = cache.load(f"{stage} {self.folder.root.absolute()} {module}")
        if isinstance(plan, Plan) and all(self.folder.digest(f) == d for f, d in plan.files.items()):
            return plan
        return None

    def _store(self, plan: Plan, stage: str) -> Plan:
        cache.store(f"{stage} {self.folder.root.absolute()} {plan.name}", plan)
        return plan

    def plan(self, module: str) -> Plan:
        """The plan of any module, with kernels."""
        if module not in self._plans:
            plan = self._cached(module, "lowered")
            if plan is None:
                with _COMPILING:
                    linked = self.compiler.plan(module)
                    from normtrace.lowering.kernels import lower

                    plan = self._store(lower(linked), "lowered")
            self._plans.setdefault(module, plan)
        return self._plans[module]

    @cached_property
    def modules(self) -> dict[str, Plan]:
        """The plans of all modules, without kernels; a refusal lists the errors of them all."""
        found = {name: self._cached(name, "linked") for name in self.folder.modules()}
        stale = [name for name, plan in found.items() if plan is None]
        with _COMPILING:
            errors = dict.fromkeys(error for name in stale for error in self.compiler.errors(name))
        if errors:
            raise self.folder.refusal(errors)
        return {name: plan or self._store(self.compiler.plan(name), "linked") for name, plan in found.items()}

    @cached_property
    def documents(self) -> dict[str, Document]:
        """The folder's own, including any that has no module yet."""
        known = {name: found for plan in self.modules.values() for name, found in plan.documents.items()}
        return {
            name: known.get(name) or self.compiler.valid_document(name) for name in self.folder.documents()
        }

    def calculations(self) -> dict[str, Plan]:
        return {name: plan for name, plan in self.modules.items() if plan.results}

    def calculation(self, name: str, case: Case | None = None) -> Plan:
        if name in self._plans or self.folder.has_module(name):
            plan = self.plan(name)
            if plan.results or (case and case.find):
                return plan
            message = tr("{name} is a part of other calculations, and has no results of its own", name=name)
        else:
            hint = self.folder.hint_for(name, name, self.folder.modules())
            message = tr("unknown calculation {name}", name=name) + hint
        raise Refusal(
            "unknown_name", case.diagnostic(message, case.calculation.at) if case else Diagnostic(message)
        )

    def program(self, case: Case, exact: bool = False) -> Program:
        plan = self.calculation(case.calculation.text, case)
        if (plan.name, exact) not in self._programs:
            self._programs[plan.name, exact] = Program(plan, exact)
        return self._programs[plan.name, exact]

    def run(self, case: Case, exact: bool = False) -> Trace:
        return run_case(self.program(case, exact), case)
