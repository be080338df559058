"""Finds what each name and citation of a file stands for, and where that is defined."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import fields
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from normtrace.compiler.module import Module
from normtrace.files.folder import document_file, module_file, module_in
from normtrace.files.yaml_tree import parse_yaml
from normtrace.language import syntax
from normtrace.language.syntax import Statement, TableEntry, Word
from normtrace.lsp.project import Project
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Refusal, Span
from normtrace.model.i18n import Text
from normtrace.model.rules import GUARD_ROLES, Quantity
from normtrace.model.sources import Citation, Departure

_DEFINING = ("input", "rule", "table", "supply", "check", *GUARD_ROLES, "list")


class Named(NamedTuple):
    """A module, copy, choice, option, column of a list, note or claim."""

    heading: str
    label: Text = Text()


Subject: TypeAlias = Quantity | Citation | Named


class Mention(NamedTuple):
    """Two mentions are of the same thing if they have a definition in common."""

    at: Span
    subject: Subject
    definitions: tuple[Span, ...]
    name: str = ""  # of a quantity, as written
    module: str = ""  # in which that name is looked up


def covers(at: Span, line: int, column: int) -> bool:
    return (at.line, at.column) <= (line, column) <= (at.end_line, at.end_column)


def mentions_at(project: Project, file: str, line: int, column: int) -> list[Mention]:
    """`with b` mentions two quantities at once."""
    statements = (s for s in project.statements(file) if covers(s.at, line, column))
    found = (mention for s in statements for mention in mentions_in(project, s))
    return [mention for mention in found if covers(mention.at, line, column)]


def mentions_in(project: Project, statement: Statement) -> Iterator[Mention]:
    return _Reader(project, statement).mentions()


def definitions_of(project: Project, module: Module, name: str) -> tuple[Span, ...]:
    """The name in each statement that defines the quantity, as this module sees it."""
    quantities = _quantities_called(project, module, name)
    sources = (source for quantity in quantities for source in (quantity.source, *quantity.sources))
    statements = (s for source in sources for s in _statements_at(project, source.at))
    return tuple(dict.fromkeys(s.name.at for s in statements if s.kind in _DEFINING))


def with_amended(project: Project, module: Module) -> list[Module]:
    """The module, and the one that it amends."""
    patch = project.patch(module.name)
    return [module, project.module(patch.target)] if patch else [module]


def _quantities_called(project: Project, module: Module, name: str) -> list[Quantity]:
    ids = ((part, part.scope.canonical(name)) for part in with_amended(project, module))
    return [*filter(None, (part.quantities.get(own) or part.scope.declared.get(own) for part, own in ids))]


def _statements_at(project: Project, at: Span) -> list[Statement]:
    return [s for s in project.statements(at.file) if s.at.line <= at.line <= s.at.end_line]


def references(project: Project, definitions: set[Span]) -> set[Span]:
    found: set[Span] = set()
    for module in project.folder.modules():
        with suppress(Refusal):  # a file that cannot be read must not hide the others
            for statement in project.statements(module_file(module)):
                mentions = mentions_in(project, statement)
                found.update(m.at for m in mentions if definitions.intersection(m.definitions))
    return found


def _parts(value: object) -> Iterator[object]:
    """All that a statement holds, at any depth."""
    yield value
    if isinstance(value, Statement):
        value = [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, tuple | list) and not isinstance(value, Span | Text | Word):
        for part in value:
            yield from _parts(part)


def _columns(statement: Statement) -> tuple[syntax.ColumnSyntax, ...]:
    return statement.columns if isinstance(statement, syntax.ListStatement) else ()


def _quantities_named(statement: Statement) -> Iterator[Word | None]:
    """Outside its expressions and bindings."""
    match statement:
        case syntax.Header():
            yield from statement.results
        case syntax.GuardStatement() | syntax.Declaration():
            yield from statement.triggers
        case syntax.ClaimStatement():
            yield from (sample[0] for sample in statement.samples)
        case syntax.Asks():
            yield from (*statement.names, *statement.optionally)
        case syntax.InputStatement():
            yield from (part for only in statement.only for part in only.parts)
            yield statement.assortment[1] if statement.assortment else None
        case syntax.TableStatement(table=table) | syntax.NewCells(table=table):
            yield from (axis.name for axis in (*table.row_axes, *table.column_axes))
        case syntax.Use():
            yield from (export.alias for export in statement.exports)
        case syntax.About() | syntax.NoteStatement():
            yield statement.target
    yield getattr(statement, "over", None)
    yield from getattr(statement, "formerly", ())
    yield statement.name if statement.kind in (*_DEFINING, "replace", "repeal") else None


@lru_cache(maxsize=16)
def _item_places(text: str, file: str) -> dict[str, Span]:
    """Of a document.yaml that is known to be valid."""
    root = parse_yaml(text, file).value
    items = root["items"].value if isinstance(root, dict) and "items" in root else ""
    return {key: node.key_at for key, node in items.items() if node.key_at} if isinstance(items, dict) else {}


class _Reader:
    """Reads one statement, in a module that need not compile."""

    def __init__(self, project: Project, statement: Statement) -> None:
        self.project = project
        self.statement = statement
        self.module = project.module(module_in(statement.at.file))
        self.parts = list(_parts(statement))

    def mentions(self) -> Iterator[Mention]:
        statement = self.statement
        names = [Word(p.id, p.at) for p in self.parts if isinstance(p, e.Name) and p.at]
        # What a column or an option means depends on the lists and choices around it.
        quantities = [*self._outside_expressions(), *(m for w in names for m in self._quantity(w))]
        for word in names:
            yield from (
                self._column(word, quantities)
                or self._option(word, quantities)
                or self._quantity(word)
                or self._option(word, quantities, anywhere=True)
            )
        for word in self._options():
            yield from self._option(word, quantities, anywhere=True)
        yield from self._outside_expressions()
        for word in self._citations():
            yield from self._citation(word)
        types = [statement.type] if isinstance(statement, syntax.Typed) else []
        for word in filter(None, (*types, *(column.type for column in _columns(statement)))):
            yield from self._choice(word)
        yield from self._declared()

    def _outside_expressions(self) -> Iterator[Mention]:
        s = self.statement
        for word in filter(None, (*_quantities_named(s), *self._parts_of_patterns())):
            yield from self._quantity(word)
        if isinstance(s, syntax.ClaimStatement):
            yield from (mention for binding in s.bindings for mention in self._quantity(binding.name))
        if isinstance(s, syntax.Use) and self.project.folder.has_module(s.module):
            for word in (*(binding.name for binding in s.bindings), *(export.name for export in s.exports)):
                yield from self._quantity(word, self.project.module(s.module))

    def _parts_of_patterns(self) -> Iterator[Word]:
        """The names in the braces of a notation."""
        s = self.statement
        if isinstance(s, syntax.InputStatement):
            for at in (word.at for word in (*s.written, *(s.assortment[0] if s.assortment else ()))):
                line = self.project.folder.quote(at)
                for part in re.compile(r"\{ *([\w.']+)").finditer(line, at.column - 1, at.end_column - 1):
                    yield Word(part[1], at._replace(column=part.start(1) + 1, end_column=part.end(1) + 1))

    def _declared(self) -> Iterator[Mention]:
        """Modules, and the names that are no quantities."""
        s = self.statement
        if s.kind in ("module", "use"):
            name, word = (s.module, s.target) if isinstance(s, syntax.Use) else (self.module.name, s.name)
            if self.project.folder.has_module(name):
                source = self.project.module(name).source
                places = tuple(head.name.at for head in self._statement_at(source.at)) or (source.at,)
                yield Mention(word.at, Named(f"module {name}", source.label), places)
        if s.kind in ("use", "note", "claim") and s.name.text:
            yield self._mention_of(s, s.name)
        if isinstance(s, syntax.ChoiceStatement):
            yield from self._choice(s.name)
            for word, label in s.options:
                yield Mention(word.at, Named(f"{word.text}: {s.name.text}", label), (word.at,))
        for column in _columns(s):
            yield from self._columns_of(s, column.name)
        for word in s.after if isinstance(s, syntax.NoteStatement) else ():
            yield from self._named("note", word, list(self.module.included))
        for departure in s.departures if isinstance(s, syntax.WithStanding) else ():
            yield from self._evidence(departure)

    def _statement_at(self, at: Span) -> list[Statement]:
        return _statements_at(self.project, at)

    def _quantity(self, word: Word, module: Module | None = None) -> list[Mention]:
        module, found = module or self.module, []
        prefix, dot, _ = word.text.partition(".")
        if dot:
            end = word.at.column + len(prefix)
            found = self._named("use", Word(prefix, word.at._replace(end_column=end)), list(module.included))
        quantity = next(iter(_quantities_called(self.project, module, word.text)), None)
        if quantity is None:
            return found
        at = word.at._replace(column=found[0].at.end_column + 1) if found else word.at
        return [
            *found,
            Mention(at, quantity, definitions_of(self.project, module, word.text), word.text, module.name),
        ]

    def _named(self, kind: str, word: Word, modules: list[str]) -> list[Mention]:
        statements = (s for module in modules for s in self.project.statements(module_file(module)))
        return [self._mention_of(s, word) for s in statements if (s.kind, s.name.text) == (kind, word.text)]

    def _mention_of(self, named: Statement, word: Word) -> Mention:
        kind = f"use {named.module} as" if isinstance(named, syntax.Use) else named.kind
        return Mention(word.at, Named(f"{kind} {word.text}", named.label), (named.name.at,))

    def _evidence(self, departure: Departure) -> list[Mention]:
        if departure.evidence in ("", "dimension"):
            return []
        home = self.module.name.partition(".")[0] + "."
        modules = [module for module in self.project.folder.modules() if module.startswith(home)]
        words = self._find(departure.evidence, departure.at)
        return [mention for word in words for mention in self._named("claim", word, modules)]

    def _column(self, word: Word, around: list[Mention]) -> list[Mention]:
        sums = (p for p in self.parts if isinstance(p, e.Sum) and p.at)
        lists = [p.rows.at for p in sums if p.at and covers(p.at, word.at.line, word.at.column)]
        lists += [over.at] if (over := getattr(self.statement, "over", None)) else []
        places = (at for mention in around if mention.at in lists for at in mention.definitions)
        return [m for at in places for s in self._statement_at(at) for m in self._columns_of(s, word)]

    def _columns_of(self, listing: Statement, word: Word) -> Iterator[Mention]:
        for name, type_ in (column[:2] for column in _columns(listing)):
            if name.text == word.text:
                column = f"{name.text}: {type_.text}" if type_ else name.text
                yield Mention(word.at, Named(f"list {listing.name.text} ({column})"), (name.at,))

    def _choice(self, word: Word) -> list[Mention]:
        choice = self.module.scope.choices.get(word.text)
        if choice is None:
            return []
        named = Named(f"choice {choice.name}: {', '.join(choice.options)}", choice.source.label)
        return [Mention(word.at, named, (s.name.at,)) for s in self._statement_at(choice.source.at)]

    def _options(self) -> Iterator[Word]:
        for part in self.parts:
            if isinstance(part, e.Option) and part.at:
                yield Word(part.text, part.at)
            elif isinstance(part, TableEntry):
                for text in (*part.words, *(edge for _, edge in part.edges)):
                    yield from self._find(text, part.at) if text[0].isalpha() else [Word(text, part.at)]

    def _option(self, word: Word, around: list[Mention], anywhere: bool = False) -> list[Mention]:
        """Choices may share an option: the nearest quantity before it decides, then the nearest after."""
        nearest = sorted(around, key=lambda m: m.at, reverse=True)
        nearest.sort(key=lambda mention: mention.at > word.at)
        choices = [m.subject.type.choice for m in nearest if isinstance(m.subject, Quantity)]
        choices += self.module.scope.choices.values() if anywhere and self.statement.kind != "table" else ()
        for choice in filter(None, choices):
            for declaration in self._statement_at(choice.source.at) if word.text in choice.options else ():
                assert isinstance(declaration, syntax.ChoiceStatement)
                option, label = declaration.options[choice.options.index(word.text)]
                return [Mention(word.at, Named(f"{word.text}: {choice.name}", label), (option.at,))]
        return []

    def _citations(self) -> Iterator[Word]:
        yield from self.statement.all_cites
        for part in self.parts:
            if isinstance(part, e.Name) and part.branch and part.at:
                yield from self._find(part.branch, part.at._replace(column=part.at.end_column))

    def _citation(self, word: Word) -> Iterator[Mention]:
        cite = Citation.written(word.text, self.module.name.partition(".")[0])
        document = self.project.document(cite.document)
        if document and cite.item in document.items:
            file = document_file(document.id)
            places = _item_places(self.project.folder.text(file) or "", file)
            yield Mention(word.at, cite, (places[cite.item],))

    def _find(self, text: str, start: Span) -> list[Word]:
        """A word that the parser keeps without its place: its first use on a line, from a column on."""
        line = self.project.folder.quote(start._replace(end_line=start.line))
        found = re.compile(rf"(?<![\w.-]){re.escape(text)}(?![\w.-])").search(line, start.column - 1)
        if found is None:
            return []
        return [Word(text, Span(start.file, start.line, found.start() + 1, start.line, found.end() + 1))]
