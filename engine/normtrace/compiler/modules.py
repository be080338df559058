"""Compiles the statements of one module against the modules that it uses."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from normtrace.compiler.amendments import AmendedFile, misplaced
from normtrace.compiler.changes import is_change
from normtrace.compiler.claims import compile_claim
from normtrace.compiler.copies import declare_copy, settle_notes
from normtrace.compiler.drawings import compile_drawing
from normtrace.compiler.former_names import declare_former_names
from normtrace.compiler.instances import Instance
from normtrace.compiler.merging import merge_fragments
from normtrace.compiler.module import Module
from normtrace.compiler.notations import option_spellings
from normtrace.compiler.notes import Unshared
from normtrace.compiler.scope import AlreadyReported
from normtrace.compiler.statements import StatementCompiler, columns_of
from normtrace.compiler.symbols import symbol_of
from normtrace.compiler.typecheck import FLAG, list_named
from normtrace.language import syntax as s
from normtrace.language.problems import Problem
from normtrace.language.syntax import Statement
from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.formulas import Formula, Rows
from normtrace.model.i18n import Text, tr
from normtrace.model.rules import Choice, Input, Quantity, Role, Rule
from normtrace.model.sources import MECHANICS, Citation, Document, Source, describe_cites

_S = TypeVar("_S", bound=Statement)

_ROLES: dict[s.StatementKind, Role] = {
    "input": "value",
    "rule": "value",
    "table": "value",
    "check": "check",
    "limit": "limit",
    "require": "require",
    "equation": "equation",
    "proviso": "proviso",
    "list": "list",
}


class ModuleCompiler:
    def __init__(
        self,
        name: str,
        file: str,
        amended: AmendedFile,
        used: Callable[[str, s.Use], Module],
        documents: Callable[[str], Document | None],
        unshared: Unshared,
    ) -> None:
        parsed = amended.parsed
        self.module = Module(name, Source(Span(file, 1), name), errors=list(parsed.errors))
        self.module.statements, self.module.patches = parsed.statements, amended.patches
        self.module.added_results += (word.text for word in amended.results)
        self.module.errors += (misplaced(x).diagnostic() for x in parsed.statements if is_change(x))
        self.added_results = amended.results
        self.unshared = unshared
        self.scope = self.module.scope
        self.scope.broken |= parsed.broken_names
        self.scope.incomplete = bool(parsed.errors) and not parsed.statements
        self.scope.repealed |= dict(amended.repealed)
        self.statements = [statement for statement in parsed.statements if not is_change(statement)]
        self.used = used
        self._documents = documents
        self.compiler = StatementCompiler(name, self.scope, self._document)
        self.home = self._document(name.partition(".")[0])
        self.instances: dict[str, tuple[Instance, Text]] = {}

    def _document(self, name: str) -> Document | None:
        document = self._documents(name)
        if document:
            self.module.documents.add(name)
        return document

    def compile(self) -> Module:
        module = self.module
        self._each(s.Header, self._header)
        if not module.errors and not (self.statements and self.statements[0].kind == "module"):
            message = tr("the file must start with: module {name}", name=module.name)
            module.errors.append(Diagnostic(message, module.source.at))
        self._each(s.Use, self._include)
        module.included[module.name] = module.needed[module.name] = module
        self._each(s.ChoiceStatement, self._choice)
        self._each(s.Use, lambda use: None if use.over else self._instantiate(use))
        self._each(s.ListStatement, self._declare)
        self._each(s.Use, lambda use: self._instantiate(use) if use.over else None)
        # A branch may leave the unit to another, so statements that state one declare first.
        declaring = [statement for statement in self.statements if statement.kind in _ROLES]
        for statement in sorted(declaring, key=lambda d: (d.kind != "input", not _type_of(d))):
            with self._reporting(statement):
                self._declare(statement)
        for problem in declare_former_names(module, self.statements):
            self._report(problem)

        topic = module.source.label
        for statement in self.statements:
            with self._reporting(statement):
                if statement.kind == "topic":
                    topic = statement.label
                elif not self._is_moot(statement):
                    self._compile(statement, topic)
        fragments = (f for included in module.included.values() for f in included.fragments)
        merged = merge_fragments(fragments, self._report)
        module.quantities = {name: self._with_symbol(quantity) for name, quantity in merged.items()}
        settle_notes(module, self._report)
        self._each(s.ClaimStatement, self._claim)
        self._each(s.Header, self._results)
        return module

    def _is_moot(self, statement: Statement) -> bool:
        """Whether all that it speaks of is repealed."""
        subjects: tuple[s.Word, ...] = ()
        if isinstance(statement, s.About | s.NoteStatement):
            subjects = (statement.target,)
        elif isinstance(statement, s.Supply):
            subjects = (statement.name,)
        elif isinstance(statement, s.GuardStatement | s.Declaration):
            subjects = statement.triggers
        return bool(subjects) and all(self.scope.repeal_of(word.text) for word in subjects)

    def _each(self, kind: type[_S], action: Callable[[_S], None]) -> None:
        for statement in self.statements:
            if isinstance(statement, kind):
                with self._reporting(statement):
                    action(statement)

    def _report(self, problem: Problem, context: str = "") -> None:
        self.module.errors.append(problem.diagnostic(context))

    @contextmanager
    def _reporting(self, statement: Statement) -> Iterator[None]:
        try:
            yield
        except AlreadyReported:
            self.scope.broken.add(statement.name.text)
        except Problem as problem:
            self.scope.broken.add(statement.name.text)
            home = self.home
            cites = (
                [Citation.of(home.id, w.text) for w in statement.cites if w.text in home.items]
                if home
                else []
            )
            self._report(problem, describe_cites(cites, {home.id: home}) if home else "")

    def _header(self, statement: s.Header) -> None:
        name = self.module.name
        if statement is not self.statements[0] or statement.name.text != name:
            message = tr("the file must start with: module {name}", name=name)
            home, _, short = statement.name.text.partition(".")
            if statement is self.statements[0] and name.startswith(f"{home}.") and short:
                message += tr("; or else the file's name must be {file}", file=f"{short}.norm")
            raise Problem(message, statement.name.at)
        if statement.amends:
            raise Problem(
                tr("name the amended document in document.yaml, as amends: NAME"), statement.amends.at
            )
        self.module.source = self.compiler.source(statement, cited=False)
        self.module.member = statement.member

    def _results(self, statement: s.Header) -> None:
        scope, module = self.scope, self.module
        for word in (w for w in (*statement.results, *self.added_results) if not scope.repeal_of(w.text)):
            with self._reporting(statement):
                quantity = self.scope.quantity(word.text, word.at)
                if quantity.role not in ("value", "check"):
                    raise Problem(tr("a result is a quantity or a check"), word.at)
        results = [word.text for word in statement.results if not scope.repeal_of(word.text)]
        for name in module.added_results if statement.results else ():
            if scope.knows(name) and scope.canonical(name) not in map(scope.canonical, results):
                results.append(name)
        module.results = tuple(results)

    def _load(self, statement: s.Use) -> Module:
        try:
            other = self.used(self.module.name, statement)
        except Problem:
            self.scope.incomplete = True
            raise
        self.module.needed |= other.needed
        return other

    def _include(self, statement: s.Use) -> None:
        if statement.name.text:
            return
        other = self._load(statement)
        if (
            statement.bindings
            or statement.exports
            or statement.departures
            or statement.cites
            or statement.over
        ):
            raise Problem(tr("only a copy, use … as NAME, takes bindings or a source"), statement.at)
        self.module.included |= other.included
        scope = self.scope
        for quantity in other.scope.declared.values():
            scope.declare(other.quantities.get(quantity.id, quantity))
        self.module.added_results += other.added_results
        scope.repealed |= other.scope.repealed
        scope.aliases |= other.scope.aliases
        scope.former_lists |= other.scope.former_lists
        scope.broken |= other.scope.broken
        scope.incomplete |= other.scope.incomplete
        for included in other.included.values():
            for choice in included.choices:
                self._add_choice(choice, statement.at)
        scope.choices = other.scope.choices | scope.choices

    def _add_choice(self, choice: Choice, at: Span) -> None:
        earlier = self.scope.choices.get(choice.name)
        if earlier and earlier != choice and earlier.source.module in self.module.included:
            raise Problem(
                tr("{name} is already declared at {place}", name=choice.name, place=earlier.source.at), at
            )
        self.scope.choices[choice.name] = choice

    def _choice(self, statement: s.ChoiceStatement) -> None:
        options = tuple(word.text for word, _ in statement.options)
        if len(set(options)) < len(options):
            raise Problem(tr("a name is listed twice"), statement.name.at)
        labels = tuple(label for _, label in statement.options)
        source = self.compiler.source(statement, cited=False)
        spellings = option_spellings(statement)
        choice = Choice(
            statement.name.text, options, labels, statement.ordered, source, spellings, statement.if_not
        )
        self._add_choice(choice, statement.name.at)
        self.module.choices.append(choice)

    def _instantiate(self, statement: s.Use) -> None:
        name = statement.name
        if not name.text:
            return
        other = self._load(statement)
        if name.text in self.instances:
            place = self.instances[name.text][0].statement.at
            raise Problem(tr("{name} is already declared at {place}", name=name.text, place=place), name.at)
        self.instances[name.text] = (
            declare_copy(statement, other, self.module, self.unshared),
            other.source.label,
        )

    def _declare(self, statement: Statement) -> None:
        name, role = statement.name, _ROLES[statement.kind]
        if "." in name.text or name.text in ("true", "false", MECHANICS):
            raise Problem(tr("{name} cannot be the name of a quantity", name=name.text), name.at)
        if name.text in self.scope.declared or name.text in self.scope.broken:
            return
        type_ = self.scope.type_named(_type_of(statement)) if role in ("value", "list") else FLAG
        source = Source(statement.at, self.module.name)
        quantity = Quantity(name.text, role, type_, source, statement.label)
        if statement.kind == "input":
            quantity = quantity._replace(input=Input(source))
        elif isinstance(statement, s.ListStatement):
            columns = columns_of(statement, self.scope)
            self.scope.former_lists |= {word.text: name.text for word in statement.formerly}
            quantity = quantity._replace(rules=(Rule(source, Formula(Rows(()))),), columns=columns)
        elif isinstance(statement, s.PerRow) and statement.over:
            quantity = quantity._replace(
                over=list_named(statement.over.text, statement.over.at, self.scope).id
            )
        self.scope.declare(quantity)

    def _compile(self, statement: Statement, topic: Text) -> None:
        module, kind = self.module, statement.kind
        if kind in (*_ROLES, "supply", "note", "about"):
            fragment = self.compiler.fragment(statement, topic)
            if kind in _ROLES:
                fragment = self._as_declared(fragment, statement)
            module.fragments.append(fragment)
            # A supply carries the input that it fills, whose departures are not its own.
            sources = (fragment._replace(input=None) if kind == "supply" else fragment).sources
            module.errata += sources[0].departures if sources else ()
        elif isinstance(statement, s.Use) and statement.name.text in self.instances:
            instance, label = self.instances[statement.name.text]
            copies, notices = instance.compile(self.compiler, label)
            module.fragments += copies
            module.notices += notices
            module.errata += self.compiler.departures(statement)
        elif isinstance(statement, s.Declaration):
            module.notices.append(self.compiler.notice(statement))
        elif isinstance(statement, s.Asks):
            module.input_groups.append(self.compiler.input_group(statement))
        elif isinstance(statement, s.Drawing):
            module.shapes += compile_drawing(statement, self.compiler.checker)
        elif isinstance(statement, s.Erratum):
            self.compiler.source(statement)
            if not statement.departures:
                raise Problem(tr("an erratum needs a standing"), statement.name.at)
            module.errata += self.compiler.departures(statement)

    def _as_declared(self, fragment: Quantity, statement: Statement) -> Quantity:
        """With the role and type that this statement gives, so that merging detects a mismatch."""
        fragment = fragment._replace(role=_ROLES[statement.kind])
        if type_ := _type_of(statement):
            fragment = fragment._replace(type=self.scope.type_named(type_))
        return fragment

    def _with_symbol(self, quantity: Quantity) -> Quantity:
        if quantity.symbol or quantity.instance or not quantity.type.numeric:
            return quantity
        document = self._document(quantity.source.module.partition(".")[0])
        return quantity._replace(symbol=symbol_of(quantity.id, document.subscripts if document else {}))

    def _claim(self, statement: s.ClaimStatement) -> None:
        claims = {claim.name: claim for claim in self.module.claims}
        if statement.name.text in claims:
            place = claims[statement.name.text].source.at
            message = tr("{name} is already declared at {place}", name=statement.name.text, place=place)
            raise Problem(message, statement.name.at)
        self.module.claims.append(compile_claim(statement, self.compiler, self.module.quantities))


def _type_of(statement: Statement) -> s.Word | None:
    return statement.type if isinstance(statement, s.Typed) else None
