"""Compiles single statements. One that concerns a quantity gives a fragment of that quantity."""

from collections.abc import Callable

from normtrace.compiler.constants import constant
from normtrace.compiler.notations import compile_notation
from normtrace.compiler.scope import Scope
from normtrace.compiler.series import with_options_as_branches
from normtrace.compiler.tables import compile_table
from normtrace.compiler.typecheck import Checker
from normtrace.language import syntax as s
from normtrace.language.problems import Problem, TooLarge
from normtrace.language.syntax import Branch, Statement, Word
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.expressions import Expr, Logic, Name, Unary
from normtrace.model.formulas import Body, Clamp, Formula, Refuse, Root, Rows
from normtrace.model.i18n import LANGUAGES, Text, tr, use_language
from normtrace.model.plan import InputGroup, Notice
from normtrace.model.rules import (
    Applicability,
    Bound,
    Column,
    Input,
    Note,
    Quantity,
    Rule,
    UsualRange,
)
from normtrace.model.sources import MECHANICS, Caution, Citation, Departure, Document, Source
from normtrace.model.tables import Table


class StatementCompiler:
    def __init__(self, module: str, scope: Scope, documents: Callable[[str], Document | None]) -> None:
        self.module = module
        self.scope = scope
        self.documents = documents
        self.checker = Checker(scope)

    def cite(self, word: Word) -> Citation:
        cite = Citation.written(word.text, self.module.partition(".")[0])
        name, item = cite.document, cite.item
        document = self.documents(name)
        if document is None:
            raise Problem(tr("unknown document {name}", name=name), word.at)
        if item not in document.items:
            message = tr("{file} lists no item {name}", file=f"{name}/document.yaml", name=item)
            raise Problem(message + did_you_mean(item, (*document.items, MECHANICS)), word.at)
        return cite

    def source(self, statement: Statement, branch: Branch | None = None, cited: bool = True) -> Source:
        """Citations and label. `cited` refuses a statement that has no source."""
        words = (*statement.cites, *(branch.cites if branch else ()))
        at = branch.at if branch else statement.at
        if cited and not words:
            message = tr("cite the source in brackets, as [4.2, f19], or declare [mechanics]")
            raise Problem(message, at if branch else statement.name.at)
        cites = tuple(dict.fromkeys(self.cite(word) for word in words if word.text != MECHANICS))
        return Source(at, self.module, cites, len(cites) < len(words) or not words, statement.label)

    def departures(
        self, statement: s.WithStanding, checker: Checker | None = None, quantity: Quantity | None = None
    ) -> tuple[Departure, ...]:
        cites = tuple(
            dict.fromkeys(self.cite(word) for word in statement.all_cites if word.text != MECHANICS)
        )
        return tuple(
            self._departure(departure._replace(cites=cites), statement, checker, quantity)
            for departure in statement.departures
        )

    def _departure(
        self, departure: Departure, statement: Statement, checker: Checker | None, quantity: Quantity | None
    ) -> Departure:
        if departure.mark and not isinstance(statement, s.TableStatement):
            raise Problem(tr("only a table has cells"), departure.at)
        if departure.standing == "corrected" and not (
            departure.certainty and (departure.printed_text or departure.mark)
        ):
            raise Problem(tr("a correction needs 'proved' or 'likely', and what is 'printed'"), departure.at)
        printed, when = departure.printed, departure.printed_when
        if not (printed or when):
            return departure
        if (
            checker is None
            or quantity is None
            or (isinstance(statement, s.Definition) and statement.has_bars)
        ):
            message = tr(
                "a printed formula belongs to one rule: give this branch a statement of its own,"
                " or put the printed words in quotes"
            )
            raise Problem(message, departure.at)

        def compiled() -> Departure:
            return departure._replace(
                printed=printed and self.formula(printed, quantity, checker),
                printed_when=checker.optional_condition(when),
            )

        # A plan is cached for readers of every language, so it keeps the fault in each.
        messages = []
        for language in LANGUAGES:
            try:
                with use_language(language):
                    return compiled()
            except TooLarge:
                raise
            except Problem as problem:
                messages.append(problem.message)
                fault = problem.fault or "name"
        departure = departure._replace(faulty=printed, faulty_when=when)
        return departure._replace(printed=None, printed_when=None, fault=fault, fault_message=Text(*messages))

    def formula(self, formula: Formula, quantity: Quantity, checker: Checker) -> Formula:
        body: Body = formula.body
        if isinstance(body, Root):
            (left, right), type_ = checker.alike((body.left, body.right))
            if not (type_.numeric and quantity.type.numeric):
                raise Problem(tr("an equation joins numbers"), body.left.at)
            low, high = (checker.expect(end, quantity.type) for end in (body.low, body.high))
            body = Root(left, right, low, high, body.reason)
        elif not isinstance(body, Refuse | Table | Rows):
            body = checker.expect(body, quantity.type, quantity.id)
        clamps = [Clamp(c.side, checker.expect(c.bound, quantity.type)) for c in formula.clamps]
        if clamps and quantity.type.kind == "flag":
            raise Problem(tr("a condition takes no clamp"), formula.clamps[0].bound.at)
        return Formula(body, tuple(clamps))

    def fragment(self, statement: Statement, topic: Text) -> Quantity:
        word = statement.target if isinstance(statement, s.About | s.NoteStatement) else statement.name
        declared = self.scope.quantity(word.text, word.at)
        checker = Checker(self.scope, declared.row_lists[-1] if declared.row_lists else "")
        source = self.source(statement, cited=False)
        fragment = Quantity(
            declared.id, declared.role, declared.type, source, over=declared.over, columns=declared.columns
        )
        if isinstance(statement, s.About | s.InputStatement | s.Definition):
            applies = tuple(a._replace(when=checker.condition(a.when)) for a in statement.applies)
            fragment = fragment._replace(applies=applies)
        if isinstance(statement, s.About | s.Typed | s.Supply) and statement.usual:
            fragment = fragment._replace(usual=self._usual_range(statement.usual, declared))
        if isinstance(statement, s.About):
            return fragment._replace(cautions=_cautions(statement.cautions, checker))
        if isinstance(statement, s.NoteStatement):
            return fragment._replace(notes=(self._note(statement, declared, checker),))

        fragment = fragment._replace(label=statement.label, topic=topic)
        match statement:
            case s.InputStatement():
                return fragment._replace(
                    symbol=statement.symbol,
                    if_not=statement.if_not if declared.type.kind == "flag" else Text(),
                    input=self._input(statement, declared),
                    cautions=_cautions(statement.cautions, checker),
                )
            case s.ListStatement():
                columns = tuple(map(self._column, statement.columns, declared.columns))
                fragment = fragment._replace(
                    rules=(self._list(statement, declared, checker),), columns=columns
                )
            case s.GuardStatement():
                fragment = self._guard(statement, fragment, checker)
            case s.Definition():
                fragment = self._definition(statement, fragment, declared, checker)
        rules = tuple(rule._replace(source=rule.source._replace(topic=topic)) for rule in fragment.rules)
        return fragment._replace(rules=rules)

    def _guard(self, statement: s.GuardStatement, fragment: Quantity, checker: Checker) -> Quantity:
        if statement.kind == "proviso" and not statement.label:
            raise Problem(tr('say what it is about, as en "…" ru "…"'), statement.name.at)
        source = self.source(statement)._replace(departures=self.departures(statement, checker, fragment))
        rule = Rule(source, self.formula(Formula(statement.condition), fragment, checker))
        when = checker.optional_condition(statement.when)
        return fragment._replace(
            rules=(rule,),
            applies=(Applicability(when, Text()),) if when else (),
            triggers=self.names(statement.triggers),
        )

    def _definition(
        self, statement: s.Definition, fragment: Quantity, declared: Quantity, checker: Checker
    ) -> Quantity:
        fragment = fragment._replace(symbol=statement.symbol)
        if isinstance(statement, s.Check):
            fragment = fragment._replace(side=statement.side, if_not=statement.if_not)
        if isinstance(statement, s.RuleStatement) and statement.if_not:
            if declared.type.kind != "flag":
                raise Problem(tr("only a check or a flag takes 'if not'"), statement.name.at)
            fragment = fragment._replace(if_not=statement.if_not)
        if isinstance(statement, s.Supply):
            if declared.input is None:
                raise Problem(tr("only an input can be supplied; a note changes a rule"), statement.name.at)
            fragment = fragment._replace(input=declared.input)
        if statement.series:
            statement = with_options_as_branches(statement, statement.series, declared, checker)
        rules = self._rules(statement, declared, checker)
        if statement.when or statement.otherwise:
            return fragment._replace(
                rules=tuple(rule._replace(applies=fragment.applies) for rule in rules), applies=()
            )
        return fragment._replace(rules=rules, ordered=statement.ordered, series=bool(statement.series))

    def names(self, words: tuple[Word, ...]) -> tuple[str, ...]:
        return tuple(self.scope.quantity(w.text, w.at).id for w in words if not self.scope.repeal_of(w.text))

    def _usual_range(self, ends: tuple[Expr, Expr], declared: Quantity) -> UsualRange:
        if not declared.type.numeric:
            raise Problem(tr("only a number has a usual range"), ends[0].at)
        low, high = (constant(self.checker.expect(end, declared.type), end.at) for end in ends)
        if low is None or high is None or not 0 <= low < high:
            raise Problem(tr("a usual range is two constant magnitudes, the smaller first"), ends[0].at)
        return UsualRange(low, high)

    def _bounds(
        self, name: Word, written: tuple[tuple[str, Expr], ...], checker: Checker
    ) -> tuple[Bound, ...]:
        bounds = []
        for op, expr in written:
            (_, compiled), _ = checker.alike((Name(name.text, at=name.at), expr))
            value = constant(compiled, expr.at)
            if value is None:
                raise Problem(tr("a bound is a constant; relate two quantities with 'require'"), expr.at)
            bounds.append(Bound(op, value))
        return tuple(bounds)

    def _column(self, written: s.ColumnSyntax, column: Column) -> Column:
        checker = Checker(self.scope)
        checker.fields = {column.name: column.type}
        return column._replace(
            bounds=self._bounds(written.name, written.bounds, checker), label=written.label
        )

    def _input(self, statement: s.InputStatement, declared: Quantity) -> Input:
        bounds = self._bounds(statement.name, statement.bounds, self.checker)
        if statement.when and not statement.default:
            raise Problem(tr("on an input, 'when' is the condition of its default"), statement.when.at)
        source = self.source(statement, cited=False)
        return Input(
            source._replace(departures=self.departures(statement)),
            bounds,
            statement.default and self.checker.expect(statement.default, declared.type, declared.id),
            self.checker.optional_condition(statement.when),
            statement.optional,
            statement.handed_over,
            compile_notation(statement, declared.type, self.scope),
        )

    def _rules(self, statement: s.Definition, declared: Quantity, checker: Checker) -> tuple[Rule, ...]:
        if statement.has_bars and statement.otherwise:
            raise Problem(tr("a rule with branches takes 'when', but not 'otherwise'"), statement.name.at)
        if statement.when and statement.otherwise:
            raise Problem(tr("a rule has 'when' or 'otherwise', not both"), statement.name.at)
        branches, cautions = statement.branches, _cautions(statement.cautions, checker)
        if isinstance(statement, s.TableStatement):
            branches = (Branch(statement.at, (), Formula(_table(statement, declared, checker)), None),)
        if statement.has_bars and statement.when:
            branches = _narrowed(branches, statement.when, statement.ordered)
        departures = self.departures(statement, checker, declared)
        rules = []
        for branch in branches:
            source = self.source(statement, branch if statement.has_bars else None)
            formula = branch.formula._replace(clamps=(*branch.formula.clamps, *statement.clamps))
            rules.append(
                Rule(
                    source._replace(departures=departures, cautions=cautions),
                    self.formula(formula, declared, checker),
                    checker.optional_condition(branch.when or statement.when),
                    statement.otherwise or (statement.has_bars and branch.when is None),
                )
            )
        return tuple(rules)

    def _list(self, statement: s.ListStatement, declared: Quantity, checker: Checker) -> Rule:
        types = [column.type for column in columns_of(statement, self.scope)]
        for row in statement.rows:
            if len(row) != len(types):
                message = tr("this line has {found} cells, not {n}", found=len(row), n=len(types))
                raise Problem(message, row[0].at)
        rows = Rows(tuple(tuple(map(checker.expect, row, types)) for row in statement.rows))
        departures = self.departures(statement, checker, declared)
        return Rule(self.source(statement, cited=False)._replace(departures=departures), Formula(rows))

    def _note(self, statement: s.NoteStatement, declared: Quantity, checker: Checker) -> Note:
        if declared.role not in ("value", "check"):
            message = tr("a note changes a rule, and {name} is none", name=declared.id)
            raise Problem(message, statement.name.at)
        source = self.source(statement)._replace(
            departures=self.departures(statement, checker, declared),
            cautions=_cautions(statement.cautions, checker),
        )
        formula = self.formula(Formula(statement.value, statement.clamps), declared, checker)
        after = tuple(word.text for word in statement.after)
        return Note(source, formula, checker.optional_condition(statement.when), statement.name.text, after)

    def input_group(self, statement: s.Asks) -> InputGroup:
        for word in (*statement.names, *statement.optionally):
            if not self.scope.quantity(word.text, word.at).input:
                raise Problem(tr("{name} is not an input", name=word.text), word.at)
        return InputGroup(statement.label, self.names(statement.names), self.names(statement.optionally))

    def notice(self, statement: s.Declaration) -> Notice:
        if not statement.label:
            raise Problem(tr('say what it is about, as en "…" ru "…"'), statement.name.at)
        return Notice(
            statement.kind,
            self.source(statement, cited=statement.kind != "warning"),
            self.checker.optional_condition(statement.when),
            self.names(statement.triggers),
        )


def _cautions(written: tuple[Caution, ...], checker: Checker) -> tuple[Caution, ...]:
    return tuple(Caution(checker.optional_condition(caution.when), caution.text) for caution in written)


def _table(statement: s.TableStatement, declared: Quantity, checker: Checker) -> Table:
    table = compile_table(statement.table, declared.type, checker, statement.name.at)
    marks = {mark for cell in table.cells for mark in cell.marks}
    for mark in sorted(marks ^ {d.mark for d in statement.departures if d.mark}):
        raise Problem(tr("the mark ({mark}) needs both a cell and a standing", mark=mark), statement.name.at)
    return table


def _narrowed(branches: tuple[Branch, ...], when: Expr, ordered: bool) -> tuple[Branch, ...]:
    """Branches under a common condition, each with a whole condition of its own."""
    narrowed = []
    for index, branch in enumerate(branches):
        rivals = branches if branch.when is None else branches[:index] if ordered else ()
        parts = (when, *(Unary("not", rival.when) for rival in rivals if rival.when), branch.when)
        narrowed.append(branch._replace(when=Logic("and", tuple(filter(None, parts)), branch.at)))
    return tuple(narrowed)


def columns_of(statement: s.ListStatement, scope: Scope) -> tuple[Column, ...]:
    return tuple(Column(column.name.text, scope.type_named(column.type)) for column in statement.columns)
