"""Compiles a rules folder, a module at a time and each once, into plans."""

from dataclasses import replace
from functools import cached_property

from normtrace.compiler.amendments import AmendedFile, Patch, Patches
from normtrace.compiler.documents import read_document
from normtrace.compiler.editions import LATEST, Editions
from normtrace.compiler.linking import link
from normtrace.compiler.module import Module
from normtrace.compiler.modules import ModuleCompiler
from normtrace.compiler.notes import Unshared
from normtrace.compiler.size import Sizes
from normtrace.files.folder import RulesFolder, document_file, file_name_error, module_file
from normtrace.language.problems import Problem, TooLarge
from normtrace.language.syntax import ParsedFile, Use
from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import BASE, Notice, Plan, Variant
from normtrace.model.rules import reached_from
from normtrace.model.sources import Document, Source


class Compiler:
    """Of the base text. It hands other editions to compilers of their own."""

    def __init__(
        self, folder: RulesFolder, amendments: tuple[str, ...] = (), unshared: Unshared = frozenset()
    ) -> None:
        self.folder = folder
        self._amendments = amendments
        self._unshared = unshared
        self._others: dict[tuple[tuple[str, ...], Unshared], Compiler] = {(amendments, unshared): self}
        self._files: dict[str, AmendedFile] = {}
        self._modules: dict[str, Module] = {}
        self._plans: dict[tuple[str, Variant], Plan] = {}
        self._documents: dict[str, Document | Diagnostic] = {}
        self._open: list[str] = []
        self._sizes = Sizes(folder, lambda name: self._file(name).parsed.statements)

    @cached_property
    def editions(self) -> Editions:
        return Editions(self.folder)

    @cached_property
    def patches(self) -> Patches:
        return Patches(self.folder, self.editions)

    def _under(self, amendments: tuple[str, ...], unshared: Unshared = frozenset()) -> "Compiler":
        if (amendments, unshared) not in self._others:
            other = self._others[amendments, unshared] = Compiler(self.folder, amendments, unshared)
            other.editions, other.patches, other._documents = self.editions, self.patches, self._documents
        return self._others[amendments, unshared]

    def _with_own_document(self, name: str, variant: Variant) -> Variant:
        """A module of an amending document is compiled only in an edition that has that document."""
        home = name.partition(".")[0]
        if home in self.editions.amendments and home not in variant.amendments:
            return variant._replace(amendments=self.editions.edition_of(home), dated=True)
        return variant

    def _document(self, name: str) -> Document | Diagnostic:
        if name not in self._documents:
            try:
                self._documents[name] = read_document(self.folder, name)
            except Problem as problem:
                self._documents[name] = problem.diagnostic()
        return self._documents[name]

    def document(self, name: str) -> Document | None:
        found = self._document(name)
        return found if isinstance(found, Document) else None

    def valid_document(self, name: str) -> Document:
        found = self._document(name)
        if isinstance(found, Diagnostic):
            raise self.folder.refusal([found])
        return found

    def _file(self, name: str) -> AmendedFile:
        if name not in self._files:
            self._files[name] = self.patches.amended(name, self._amendments)
        return self._files[name]

    def patch(self, name: str) -> Patch | None:
        """The module as one that amends another, if it is such."""
        home = name.partition(".")[0]
        patches = self.patches.of(home) if home in self.editions.amendments else ()
        return next((patch for patch in patches if patch.name == name), None)

    def module(self, name: str) -> Module:
        """The module as far as it compiles; `errors` tells what does not."""
        amendments = self._with_own_document(name, Variant(self._amendments)).amendments
        return self._module(name) if amendments == self._amendments else self._under(amendments).module(name)

    def _module(self, name: str) -> Module:
        if name not in self._modules:
            patch = self.patch(name) if self._amendments else None
            self._open.append(name)
            try:
                self._modules[name] = self._view_of(patch) if patch else self._compile(name)
            finally:
                self._open.pop()
        return self._modules[name]

    def _compile(self, name: str) -> Module:
        problem = file_name_error(name) or self._too_large(name) or self._document(name.partition(".")[0])
        broken = isinstance(problem, Diagnostic) and AmendedFile(ParsedFile((), (problem,), frozenset()))
        amended = broken or self._file(name)
        return ModuleCompiler(
            name, module_file(name), amended, self._used, self.document, self._unshared
        ).compile()

    def _view_of(self, patch: Patch) -> Module:
        """A patch as a module: its own statements, among the quantities of the module that it amends."""
        target, file = self._module(patch.target), module_file(patch.name)
        view = replace(
            target,
            name=patch.name,
            source=Source(patch.header.at, patch.name, label=patch.header.label or target.source.label),
            results=(),
            fragments=[found for found in target.fragments if found.source.at.file == file],
            choices=[found for found in target.choices if found.source.at.file == file],
            notices=[found for found in target.notices if found.source.at.file == file],
            shapes=[],
            claims=[found for found in target.claims if found.source.at.file == file],
            errata=[found for found in target.errata if found.at.file == file],
            documents={*target.documents, patch.document},
            errors=[],
        )
        view.included, view.needed = {patch.name: view}, {**target.needed, patch.name: view}
        return view

    def users_of(self, name: str) -> list[str]:
        """The module, and all that use or copy it, in its own document and in this folder."""
        users: dict[str, list[str]] = {}
        for user in sorted({*self.folder.modules(), *self.folder.modules_of(name.partition(".")[0])}):
            for statement in self.patches.parsed(user).statements if not self.patch(user) else ():
                if isinstance(statement, Use):
                    users.setdefault(statement.module, []).append(user)
        return sorted(reached_from([name], lambda used: users.get(used, ())))

    def _too_large(self, name: str) -> Diagnostic | None:
        try:
            self._sizes.measure(name)
        except TooLarge as problem:
            return problem.diagnostic()
        return None

    def _used(self, user: str, statement: Use) -> Module:
        written, at = statement.target
        home = user.partition(".")[0] + "."
        name = statement.module
        if not self.folder.has_module(name):
            known = (module.removeprefix(home) for module in self.folder.modules())
            hint = self.folder.hint_for(name, written, known)
            raise Problem(tr("unknown module {name}", name=written) + hint, at)
        if name in self._open:
            path = " → ".join([*self._open[self._open.index(name) :], name])
            raise Problem(tr("these modules use each other in a circle: {path}", path=path), at)
        if self.patch(name):
            raise Problem(tr("{name} amends another module; use that one", name=written), at)
        return self._module(name) if self._amendments else self.module(name)

    def errors(self, name: str, variant: Variant = BASE) -> list[Diagnostic]:
        """Those of the module and of all that it uses. Paths are inside the rules folder.

        A patch also has those that it causes in the modules that use its target.
        """
        if (name, variant) in self._plans:
            return []
        own = self._with_own_document(name, variant)
        found = [error for document in own.amendments for error in self.patches.errors(document)]
        found = found or self._link(name, own, variant)
        if not found and (patch := self.patch(name)):
            users = self.users_of(patch.target)
            found = [error for user in users for error in self.errors(user, own)]
            plan = self._plans.pop((name, variant))
            if not found:
                files = {path: d for user in users for path, d in self._plans[user, own].files.items()}
                self._plans[name, variant] = plan._replace(files=files | plan.files)
        return list(dict.fromkeys(found))

    def plan(self, name: str, variant: Variant = BASE) -> Plan:
        """The plan, or a refusal that lists every error."""
        if errors := self.errors(name, variant):
            raise self.folder.refusal(errors)
        return self._plans[name, variant]

    def _link(self, name: str, variant: Variant, asked: Variant) -> list[Diagnostic]:
        unshared: Unshared = frozenset()
        while True:
            module = self._under(variant.amendments, unshared).module(name)
            found = [error for needed in module.needed.values() for error in needed.errors]
            more = unshared.union(*(needed.unshared for needed in module.needed.values()))
            if found or more == unshared:
                break
            unshared = more
        if found:
            return sorted(found, key=lambda error: error.at or Span(""))

        patches = {patch for needed in module.needed.values() for patch in needed.patches}
        later = [] if variant.dated else self._left_out(module, variant)
        cited = {document for needed in module.needed.values() for document in needed.documents}
        names = sorted({*cited, *(patch.partition(".")[0] for patch in patches), *(d.id for d in later)})
        paths = sorted({*map(module_file, (*module.needed, *patches)), *map(document_file, names)})
        documents = {name: document for name in names if (document := self.document(name))}
        try:
            plan = link(module, variant, documents, {p: self.folder.digest(p) for p in paths}, found.append)
        except Problem as problem:
            return [problem.diagnostic()]
        if not found:
            self._plans[name, asked] = plan._replace(notices=(*map(_not_applied, later), *plan.notices))
        return found

    def _left_out(self, module: Module, variant: Variant) -> list[Document]:
        """The dated amendments that would change the module."""
        return [
            self.editions.amendments[name]
            for name in self.editions.in_force(LATEST, variant.amendments)
            if name not in variant.amendments
            and (self.patches.errors(name) or any(p.target in module.needed for p in self.patches.of(name)))
        ]


def _not_applied(amendment: Document) -> Notice:
    def words() -> str:
        return tr(
            "{amendment}, in force from {date}, is not applied, since the case names no date or edition."
            " Add one, as in date: {date}",
            amendment=amendment.short,
            date=amendment.in_force,
        )

    at = Span(document_file(amendment.id))
    return Notice("amendment", Source(at, amendment.id, label=in_all_languages(words)))
