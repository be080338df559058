"""Compiles a rules folder, a module at a time and each once, into plans."""

from functools import partial
from hashlib import sha256

from normtrace.compiler.documents import read_document
from normtrace.compiler.graph import find_loops
from normtrace.compiler.modules import Module, ModuleCompiler
from normtrace.compiler.size import Sizes, too_many_rows
from normtrace.compiler.sums import without_lists, write_out
from normtrace.compiler.units import rule_units
from normtrace.files.folder import RulesFolder, document_file, module_file
from normtrace.language.parser import parse_file
from normtrace.language.syntax import ParsedFile, Problem, TooLarge, Use
from normtrace.model.diagnostics import Diagnostic, Span, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.sources import Document


class Compiler:
    def __init__(self, folder: RulesFolder) -> None:
        self.folder = folder
        self._modules: dict[str, Module] = {}
        self._plans: dict[str, Plan] = {}
        self._documents: dict[str, Document | Diagnostic] = {}
        self._open: list[str] = []
        self._sizes = Sizes(folder)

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

    def module(self, name: str) -> Module:
        """The module as far as it compiles; `errors` tells what does not."""
        if name not in self._modules:
            file, home = module_file(name), name.partition(".")[0]
            problem = self._too_large(name) or self._document(home)
            if isinstance(problem, Diagnostic):
                parsed = ParsedFile((), (problem,), frozenset())
            else:
                parsed = parse_file(self.folder.text(file) or "", file)
            self._open.append(name)
            try:
                self._modules[name] = ModuleCompiler(name, file, parsed, self._used, self.document).compile()
            finally:
                self._open.pop()
        return self._modules[name]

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
            raise Problem(tr("unknown module {name}", name=written) + did_you_mean(written, known), at)
        if name in self._open:
            path = " → ".join([*self._open[self._open.index(name) :], name])
            raise Problem(tr("these modules use each other in a circle: {path}", path=path), at)
        return self.module(name)

    def errors(self, name: str) -> list[Diagnostic]:
        """Those of the module and of all that it uses. Paths are inside the rules folder."""
        module = self.module(name)
        found = [error for needed in module.needed.values() for error in needed.errors]
        found.sort(key=lambda error: error.at or Span(""))
        found = found or too_many_rows(module.quantities)
        if not found and name not in self._plans:
            plan = self._link(module, found)
            if not found:
                self._plans[name] = plan
        return list(dict.fromkeys(found))

    def plan(self, name: str) -> Plan:
        """The plan, without kernels; or a refusal that lists every error."""
        if errors := self.errors(name):
            raise self.folder.refusal(errors)
        return self._plans[name]

    def _link(self, module: Module, errors: list[Diagnostic]) -> Plan:
        names = sorted({name for needed in module.needed.values() for name in needed.documents})
        paths = sorted([*map(module_file, module.needed), *map(document_file, names)])
        files = {path: self.folder.digest(path) for path in paths}
        plain = partial(write_out, quantities=module.quantities)
        shapes = (shape for included in module.included.values() for shape in included.shapes)
        return Plan(
            module.name,
            module.source,
            module.results,
            find_loops(without_lists(module.quantities), errors.append),
            module.aliases,
            tuple(n._replace(when=n.when and plain(n.when)) for n in module.all_notices),
            tuple(
                s._replace(sizes=tuple((n, plain(v)) for n, v in s.sizes), when=s.when and plain(s.when))
                for s in shapes
            ),
            tuple(module.choices),
            tuple(
                c._replace(
                    subject=plain(c.subject),
                    target=c.target and plain(c.target),
                    when=c.when and plain(c.when),
                    substitutions=tuple((name, plain(value)) for name, value in c.substitutions),
                    samples=tuple(s._replace(low=plain(s.low), high=plain(s.high)) for s in c.samples),
                )
                for c in module.claims
            ),
            tuple(module.errata),
            {name: document for name in names if (document := self.document(name))},
            files,
            "sha256:" + sha256("".join(f"{p} {d}\n" for p, d in files.items()).encode()).hexdigest(),
            rule_units(),
            {},
        )
