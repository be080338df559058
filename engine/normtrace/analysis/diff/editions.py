"""Two editions of one rules folder, compared as two versions of it are."""

import re
from functools import cached_property
from pathlib import Path

from normtrace.analysis.diff.difference import Difference, compared
from normtrace.analysis.diff.rules import TIME_LIMIT
from normtrace.compiler.build import Compiler
from normtrace.files.folder import RulesFolder
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Span
from normtrace.model.plan import BASE, Plan, Variant
from normtrace.model.trace import Trace
from normtrace.runtime.cases import EDITION
from normtrace.runtime.library import Library

_DATE = re.compile(r"\d+[-.]\d+[-.]\d+")


class _Folder(RulesFolder):
    """With the modules of the built-in documents that it amends."""

    amended: frozenset[str] = frozenset()

    def modules(self) -> list[str]:
        return sorted({*super().modules(), *self.amended})


class _EditionCompiler(Compiler):
    edition = BASE

    def plan(self, name: str, variant: Variant = BASE) -> Plan:
        # Only the base text has claims, and that is no difference between editions.
        return super().plan(name, self.edition if variant == BASE else variant)._replace(claims=())


class _Edition(Library):
    """The rules in one edition, whatever date a case names. It is written `EDITION+ANNEX+ANNEX`."""

    def __init__(self, folder: RulesFolder, written: str) -> None:
        super().__init__(folder)
        edition, *annexes = (Entry(part.strip(), Span(written)) for part in written.split("+"))
        is_date = edition.text not in self.editions.dates_of_editions() and _DATE.fullmatch(edition.text)
        self._about = {"date" if is_date else "edition": edition} if edition.text else {}
        self._annexes = tuple(annexes)
        self.variant = self.editions.variant(self._in_edition(Case(Entry(""), {})))._replace(dated=True)
        self._runs = Library(folder)

    def _in_edition(self, case: Case) -> Case:
        about = {key: entry for key, entry in case.about.items() if key not in EDITION}
        return case._replace(about=about | self._about, annexes=(*case.annexes, *self._annexes))

    @cached_property
    def compiler(self) -> Compiler:
        compiler = _EditionCompiler(self.folder)
        compiler.edition = self.variant
        return compiler

    def run(self, case: Case, exact: bool = False) -> Trace:
        case = self._in_edition(case)
        plan = self._runs.calculation(case.calculation.text, case)
        # What the case expects may be added or repealed in just one of the editions.
        find = tuple(entry for entry in case.find if plan.canonical(entry.text) in plan.quantities)
        return self._runs.run(case._replace(find=find) if case.expect else case, exact)


def difference_of_editions(old: str, new: str, rules: Path | None, seconds: float = TIME_LIMIT) -> Difference:
    folder = _Folder(rules)
    before, after = _Edition(folder, old), _Edition(folder, new)
    compiler, differing = after.compiler, {*before.variant.amendments} ^ {*after.variant.amendments}
    targets = {patch.target for name in differing for patch in compiler.patches.of(name)}
    if errors := [error for name in sorted(differing) for error in compiler.patches.errors(name)]:
        raise folder.refusal(errors)
    touched = {user for target in targets for user in compiler.users_of(target)}
    # A calculation of an annex exists only with that annex.
    touched = {name for name in touched if name.partition(".")[0] not in differing}
    folder.amended = frozenset(touched)
    found = compared(before, after, touched, seconds)
    cited = {name: d for module in touched for name, d in compiler.plan(module).documents.items()}
    return found._replace(documents=cited | found.documents)
