"""A rules folder as an editor has it: unsaved text and all, compiled anew only where it has changed."""

from collections.abc import Mapping
from pathlib import Path

from normtrace.analysis.lint import translation_flaws
from normtrace.compiler.build import Compiler
from normtrace.compiler.module import Module
from normtrace.files.folder import RulesFolder, document_file, module_file, module_in
from normtrace.language.parser import parse_file
from normtrace.language.syntax import Statement, Use
from normtrace.model.diagnostics import Diagnostic, Span

# Modules that compiled, each with the text of every file that it was compiled from.
Compiled = dict[str, tuple[Module, dict[str, str | None]]]


def place_of(path: Path) -> tuple[Path, str]:
    """The rules folder of a file, and the file's path inside it."""
    return path.parent.parent, f"{path.parent.name}/{path.name}"


class Project(Compiler):
    """The folder at one moment. `compiled` outlives it, and is checked against the files on each use."""

    def __init__(self, root: Path, edits: Mapping[str, str], compiled: Compiled) -> None:
        super().__init__(RulesFolder(root, edits))
        self._compiled = compiled

    def module(self, name: str) -> Module:
        module, texts = self._compiled.get(name, (None, {}))
        if module and all(self.folder.text(file) == text for file, text in texts.items()):
            return module
        module = super().module(name)
        parts = module.needed.values()
        # An error may be about a file that is absent, and so not among those that are watched.
        if not any(part.errors or part.patches for part in parts):
            documents = {document for part in parts for document in part.documents}
            files = [*map(module_file, module.needed), *map(document_file, documents)]
            self._compiled[name] = module, {file: self.folder.text(file) for file in files}
        return module

    def statements(self, file: str) -> tuple[Statement, ...]:
        return parse_file(self.folder.text(file) or "", file).statements

    def diagnostics(self, file: str) -> list[Diagnostic]:
        """Each has a place in the file: trouble in another one is shown on the `use` that brings it."""
        name = module_in(file)
        self.valid_document(file.partition("/")[0])
        errors = self.errors(name)
        if not errors:
            flaws = translation_flaws(self.plan(name))
            return [Diagnostic(str(flaw.message), flaw.at, flaw.severity) for flaw in flaws]
        own = [error for error in errors if error.at and error.at.file == file]
        foreign = {self._entrance(file, error): error for error in reversed(errors) if error not in own}
        return own + [Diagnostic(f"{error.at}: {error.message}", at) for at, error in foreign.items()]

    def _entrance(self, file: str, error: Diagnostic) -> Span:
        for statement in self.statements(file):
            if isinstance(statement, Use) and self.folder.has_module(statement.module):
                files = map(module_file, self.module(statement.module).needed)
                if error.at and error.at.file in files:
                    return statement.target.at
        return Span(file, 1)
