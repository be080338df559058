"""The calculations of a rules folder, compiled on first use and then kept in the cache."""

from functools import cached_property
from threading import RLock
from typing import TYPE_CHECKING

from normtrace.files import cache
from normtrace.files.folder import RulesFolder
from normtrace.model.case import Case
from normtrace.model.diagnostics import Diagnostic, Refusal
from normtrace.model.i18n import tr
from normtrace.model.plan import BASE, Plan, Variant
from normtrace.model.sources import Document
from normtrace.model.trace import Trace
from normtrace.runtime.case_lists import rows_given
from normtrace.runtime.case_parts import one_is_needed
from normtrace.runtime.program import Program
from normtrace.runtime.progress import stage, tracked
from normtrace.runtime.run import run_case

if TYPE_CHECKING:
    from normtrace.compiler.build import Compiler
    from normtrace.compiler.editions import Editions


# A compiler tracks the modules that it has open, and sympy cannot be imported by two threads at once.
_COMPILING = RLock()


class Library:
    def __init__(self, folder: RulesFolder) -> None:
        self.folder = folder
        self._plans: dict[tuple[str, Variant], Plan] = {}
        self._programs: dict[tuple[str, Variant, bool], Program] = {}

    @cached_property
    def compiler(self) -> "Compiler":
        # Imported late: a warm run must not pay for lark, networkx, pint or sympy.
        from normtrace.compiler.build import Compiler

        return Compiler(self.folder)

    @cached_property
    def editions(self) -> "Editions":
        from normtrace.compiler.editions import Editions

        return Editions(self.folder)

    def _key(self, module: str, phase: str, variant: Variant) -> str:
        """Any amending file may come to bear on a plan, so all of them are in the key."""
        files = self.editions.files() if self.folder.amending_documents else ()
        amending = [(file, self.folder.digest(file)) for file in files]
        return f"{phase} {self.folder.root.absolute()} {module} {variant} {amending}"

    def _cached(self, module: str, phase: str, variant: Variant = BASE) -> Plan | None:
        plan = cache.load(self._key(module, phase, variant))
        if isinstance(plan, Plan) and all(self.folder.digest(f) == d for f, d in plan.files.items()):
            return plan
        return None

    def _store(self, plan: Plan, phase: str, variant: Variant = BASE) -> Plan:
        cache.store(self._key(plan.name, phase, variant), plan)
        return plan

    def plan(self, module: str, variant: Variant = BASE) -> Plan:
        """The plan of any module, with kernels."""
        if (module, variant) not in self._plans:
            plan = self._cached(module, "lowered", variant)
            if plan is None:
                with _COMPILING, stage(tr("Compiling {name}", name=module)):
                    linked = self.compiler.plan(module, variant)
                    from normtrace.lowering.kernels import lower

                    plan = self._store(lower(linked), "lowered", variant)
            self._plans.setdefault((module, variant), plan)
        return self._plans[module, variant]

    @cached_property
    def modules(self) -> dict[str, Plan]:
        """The plans of all modules, without kernels; a refusal lists the errors of them all."""
        found = {name: self._cached(name, "linked") for name in self.folder.modules()}
        stale = [name for name, plan in found.items() if plan is None]
        with _COMPILING:
            names = tracked(stale, tr("Compiling the rules")) if stale else ()
            errors = dict.fromkeys(error for name in names for error in self.compiler.errors(name))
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

    def amended_calculations(self) -> list[Plan]:
        """Each calculation that a module of this folder amends, in the edition of that module. No kernels."""
        found: dict[tuple[str, Variant], Plan] = {}
        for plan in (plan for plan in self.modules.values() if plan.amendments):
            with _COMPILING:
                patch = self.compiler.patch(plan.name)
                for name in self.compiler.users_of(patch.target) if patch else ():
                    found[name, plan.variant] = self._linked(name, plan.variant)
        return [plan for plan in found.values() if plan.results]

    def _linked(self, name: str, variant: Variant) -> Plan:
        cached = self._cached(name, "linked", variant)
        return cached or self._store(self.compiler.plan(name, variant), "linked", variant)

    def _plan_for(self, name: str, case: Case) -> Plan:
        """In the edition of the case, and with the rows of its lists."""
        variant = BASE
        if self.folder.amending_documents or case.annexes or "date" in case.about or "edition" in case.about:
            variant = self.editions.variant(case)
        plan = self.plan(name, variant)
        if plan.lists or case.lists:
            return self.plan(name, variant._replace(rows=rows_given(case, plan)))
        return plan

    def calculation(self, name: str, case: Case | None = None) -> Plan:
        if case and case.parts:
            raise one_is_needed(case)
        if (name, BASE) in self._plans or self.folder.has_module(name):
            plan = self._plan_for(name, case) if case else self.plan(name)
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
        if (plan.name, plan.variant, exact) not in self._programs:
            self._programs[plan.name, plan.variant, exact] = Program(plan, exact)
        return self._programs[plan.name, plan.variant, exact]

    def run(self, case: Case, exact: bool = False) -> Trace:
        return run_case(self.program(case, exact), case)
