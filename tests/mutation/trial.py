"""Tells whether `test` or `check` would catch a mutant, doing as little of their work as it can."""

from normtrace.analysis.proofs.checking import check_module
from normtrace.analysis.testing import check_expectations, run_test
from normtrace.compiler.build import Compiler
from normtrace.files.folder import RulesFolder, module_file
from normtrace.lowering.kernels import lower
from normtrace.model.diagnostics import Refusal
from normtrace.model.plan import BASE
from normtrace.runtime.library import Library

NOT_COMPILED, BY_TEST, BY_CHECK, MISSED = FATES = ("not compiled", "by test", "by check", "missed")


class UnsoundRules(Exception):
    """They fail with no mutation, so every mutant would seem to be caught."""


class _Recompiler(Compiler):
    """Takes from the original all that a mutant leaves alone."""

    def __init__(self, folder, original, touched):
        super().__init__(folder)
        self._original, self._touched = original, touched

    def _document(self, name):
        return self._original._document(name)

    def _module(self, name):
        return super()._module(name) if name in self._touched else self._original.module(name)


class _MutantLibrary(Library):
    """Neither reads nor fills the plan cache."""

    def __init__(self, original, mutant, touched):
        edits = {file: original.folder.text(file) for file in map(module_file, original.folder.modules())}
        edits[mutant.file] = mutant.applied_to(edits[mutant.file])
        super().__init__(RulesFolder(original.folder.root, edits))
        self.compiler = _Recompiler(self.folder, original.compiler, touched)
        self._original = original

    def plan(self, module, variant=BASE):
        if (module, variant) not in self._plans:
            kernels = self._original.plan(module, variant).kernels
            self._plans[module, variant] = lower(
                self.compiler.plan(module, variant)._replace(kernels=kernels)
            )
        return self._plans[module, variant]


class Trial:
    def __init__(self, folder):
        self._library = Library(folder)
        plans = [self._library.compiler.plan(name) for name in folder.modules()]
        self._plans = sorted(plans, key=lambda plan: len(plan.files))
        self._cases = []
        self._sound_modules = set()
        for path in folder.cases():
            outcome = run_test(self._library, path)
            if not outcome.passed:
                raise UnsoundRules(f"{path} fails with no mutation: {outcome.problems[0]}")
            steps = outcome.trace.steps.values() if outcome.trace else ()
            self._cases.append((outcome.case, {source.at for step in steps for source in step.sources}))

    def fate(self, mutant):
        # The mutated module comes first, then its users from the smallest up.
        touched = [plan.name for plan in self._plans if mutant.file in plan.files]
        library = _MutantLibrary(self._library, mutant, touched)
        if library.compiler.errors(touched[0]):
            return NOT_COMPILED
        for case in self._likeliest_first(mutant, touched):
            if library.compiler.errors(case.calculation.text):
                return NOT_COMPILED
            if _fails(library, case):
                return BY_TEST
        if any(map(library.compiler.errors, touched)):
            return NOT_COMPILED
        return BY_CHECK if any(self._refutes(library, name) for name in touched) else MISSED

    def _likeliest_first(self, mutant, touched):
        ranked = []
        for case, places in self._cases:
            if case.calculation.text in touched:
                through = any(at.file == mutant.file and at.line in mutant.statement for at in places)
                ranked.append(((not through, touched.index(case.calculation.text)), case))
        return [case for _, case in sorted(ranked, key=lambda entry: entry[0])]

    def _refutes(self, library, name):
        if not check_module(library, name).failed:
            return False
        if name not in self._sound_modules and check_module(self._library, name).failed:
            raise UnsoundRules(f"{name} fails `check` with no mutation")
        self._sound_modules.add(name)
        return True


def _fails(library, case):
    try:
        return not check_expectations(library.program(case), case).passed
    except Refusal:
        return True
