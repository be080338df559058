"""Finds the modules that amend others, and lays their statements over those of the amended module."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import NamedTuple

from normtrace.compiler.changes import Amended, apply_change, is_change, qualified
from normtrace.compiler.editions import Editions
from normtrace.compiler.former_names import former_names
from normtrace.files.folder import RulesFolder, document_file, module_file
from normtrace.language import syntax as s
from normtrace.language.parser import parse_file
from normtrace.language.problems import Problem
from normtrace.model.diagnostics import Diagnostic, Span, did_you_mean
from normtrace.model.i18n import tr


class Patch(NamedTuple):
    """A module that amends another. An amendment of a patch has the same target as that patch."""

    name: str
    target: str
    header: s.Header
    statements: tuple[s.Statement, ...]

    @property
    def document(self) -> str:
        return self.name.partition(".")[0]


class AmendedFile(NamedTuple):
    parsed: s.ParsedFile
    patches: tuple[str, ...] = ()
    repealed: tuple[s.Word, ...] = ()
    results: tuple[s.Word, ...] = ()  # added to every calculation that uses the module


class _Edit(NamedTuple):
    document: str
    name: str
    parts: frozenset[Hashable] | None  # None for the whole statement
    at: Span


class Patches:
    """The patches of a folder's amending documents."""

    def __init__(self, folder: RulesFolder, editions: Editions) -> None:
        self._folder = folder
        self._editions = editions
        self._read: dict[str, tuple[list[Patch], list[Diagnostic]]] = {}

    def parsed(self, module: str) -> s.ParsedFile:
        file = module_file(module)
        return parse_file(self._folder.text(file) or "", file)

    def header(self, module: str) -> s.Header | None:
        return next(
            (first for first in self.parsed(module).statements[:1] if isinstance(first, s.Header)), None
        )

    def of(self, document: str) -> list[Patch]:
        return self._document(document)[0]

    def errors(self, document: str) -> list[Diagnostic]:
        """Slips that could hide a change, and so refuse every calculation under the document."""
        return self._document(document)[1]

    def _document(self, document: str) -> tuple[list[Patch], list[Diagnostic]]:
        if document not in self._read:
            patches: list[Patch] = []
            errors: list[Diagnostic] = []
            for name in self._folder.modules_of(document):
                parsed, header = self.parsed(name), self.header(name)
                errors += parsed.errors
                try:
                    if header and header.amends:
                        patches.append(Patch(name, self._target(name, header), header, parsed.statements[1:]))
                    elif not parsed.errors:
                        for statement in filter(is_change, parsed.statements):
                            raise misplaced(statement)
                except Problem as problem:
                    errors.append(problem.diagnostic())
            if not patches and not errors:
                message = tr("no module of this document starts with: module NAME amends MODULE")
                errors.append(Diagnostic(message, Span(document_file(document))))
            self._read[document] = patches, errors
        return self._read[document]

    def _target(self, name: str, header: s.Header) -> str:
        assert header.amends
        if header.name.text != name:
            raise Problem(tr("the file must start with: module {name}", name=name), header.name.at)
        (target, at), document = header.amends, name.partition(".")[0]
        amended = self._editions.amended_by(document) - {document}
        known = [module for other in sorted(amended) for module in self._folder.modules_of(other)]
        if target not in known:
            message = tr(
                "{name} is no module of {documents}", name=target, documents=", ".join(sorted(amended))
            )
            raise Problem(message + did_you_mean(target, known), at)
        inner = self.header(target)
        return self._target(target, inner) if inner and inner.amends else target

    def amended(self, module: str, documents: tuple[str, ...]) -> AmendedFile:
        """The statements of a module under these amending documents."""
        parsed = self.parsed(module)
        if documents and module.partition(".")[0] not in documents:
            # A claim is about the base text, and may name a branch that is gone.
            parsed = parsed._replace(statements=tuple(x for x in parsed.statements if x.kind != "claim"))
        patches = [patch for name in documents for patch in self.of(name) if patch.target == module]
        if not patches or parsed.errors or not parsed.statements:
            return AmendedFile(parsed)
        text = Amended(module, list(parsed.statements), documents)
        errors: list[Diagnostic] = []
        edits: list[_Edit] = []
        repealed: list[s.Word] = []
        for patch in patches:
            statements = [qualified(statement, patch.document) for statement in patch.statements]
            for change in filter(is_change, statements):
                try:
                    self._apply(change, patch, text, edits, repealed)
                except Problem as problem:
                    errors.append(problem.diagnostic())
            header, label = patch.header, patch.header.label or parsed.statements[0].label
            text.statements.append(s.Topic(kind="topic", at=header.at, name=header.name, label=label))
            text.statements += (statement for statement in statements if not is_change(statement))
        results = tuple(word for patch in patches for word in _results(patch))
        parsed = parsed._replace(statements=tuple(text.statements), errors=tuple(errors))
        return AmendedFile(parsed, tuple(patch.name for patch in patches), tuple(repealed), results)

    def _apply(
        self, change: s.Statement, patch: Patch, text: Amended, edits: list[_Edit], repealed: list[s.Word]
    ) -> None:
        present = {former.text: now.text for former, now in former_names(text.statements)}
        name = change.name._replace(text=present.get(change.name.text, change.name.text))
        change = replace(change, name=name)
        rivals = [
            edit
            for edit in edits
            if edit.name == name.text and not self._editions.follows(patch.document, edit.document)
        ]
        if not any(word.text.startswith(f"{patch.document}:") for word in change.all_cites):
            message = tr("cite the item of {name} that makes this change, in brackets", name=patch.document)
            raise Problem(message, name.at)
        before = list(text.statements)
        try:
            parts = apply_change(change, text)
        except Problem as problem:
            # What a rival has changed may be the very thing that is not found.
            if foreign := [rival for rival in rivals if rival.document != patch.document]:
                raise _conflict(foreign[0], patch, name) from None
            if all(statement.name.text != name.text for statement in before):
                raise self._elsewhere(name, patch) or problem from None
            raise
        for rival in rivals:
            if parts is None or rival.parts is None or parts & rival.parts:
                raise _conflict(rival, patch, name)
        edits.append(_Edit(patch.document, name.text, parts, change.at))
        if isinstance(change, s.Repeal) and parts is None:
            copies = (old for old in before if isinstance(old, s.Use) and old.name.text == name.text)
            repealed += [name, *(name._replace(text=e.alias.text) for copy in copies for e in copy.exports)]

    def _elsewhere(self, name: s.Word, patch: Patch) -> Problem | None:
        homes = [
            module
            for module in self._folder.modules_of(patch.target.partition(".")[0])
            if any(statement.name.text == name.text for statement in self.parsed(module).statements)
        ]
        if not homes or patch.target in homes:
            return None
        message = tr(
            "{name} is not written in {module}; amend the module that has it: {modules}",
            name=name.text,
            module=patch.target,
            modules=", ".join(homes),
        )
        return Problem(message, name.at)


def _results(patch: Patch) -> Iterator[s.Word]:
    """A check that no calculation listed would never be made."""
    yield from patch.header.results
    yield from (x.name for x in patch.statements if isinstance(x, s.Check) and not x.replaces)


def _conflict(rival: _Edit, patch: Patch, name: s.Word) -> Problem:
    if rival.document == patch.document:
        return Problem(tr("{name} is already changed at {place}", name=name.text, place=rival.at), name.at)
    message = tr(
        "{second} and {first} are in conflict: both change {name}, here and at {place}. If one overrides"
        " the other, name the other under 'after' in its document.yaml",
        second=patch.document,
        first=rival.document,
        name=name.text,
        place=rival.at,
    )
    return Problem(message, name.at)


def misplaced(statement: s.Statement) -> Problem:
    message = tr("'replace' and 'repeal' belong in a module that starts with: module NAME amends MODULE")
    return Problem(message, statement.name.at)
