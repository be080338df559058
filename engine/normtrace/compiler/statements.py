"""Compiles single statements. One that concerns a quantity gives a fragment of that quantity."""

from collections.abc import Callable

from normtrace.compiler.constants import constant
from normtrace.compiler.scope import Scope, unit_named
from normtrace.compiler.tables import compile_table
from normtrace.compiler.typecheck import NUMBER, Checker
from normtrace.language.syntax import Branch, Problem, Statement, TooLarge, Word
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.expressions import Expr, Logic, Name, Unary
from normtrace.model.i18n import LANGUAGES, Text, tr, use_language
from normtrace.model.plan import Notice, Shape
from normtrace.model.rules import (
    GUARD_ROLES,
    Applicability,
    Body,
    Bound,
    Clamp,
    Formula,
    Input,
    Note,
    Quantity,
    Refuse,
    Root,
    Rows,
    Rule,
    Type,
    UsualRange,
)
from normtrace.model.sources import Caution, Departure, Document, Source
from normtrace.model.tables import Table

MECHANICS = "mechanics"

# The sizes that each shape needs, then those that it may have.
_SHAPES = {
    "rectangle": (("width", "bottom", "top"), ("centre", "material", "count", "spacing")),
    "steel": (("area", "level", "width"), ("centre", "count", "spacing")),
    "compression": (("bottom", "top"), ()),
}
_MATERIALS = (1, 2, 3)


class StatementCompiler:
    def __init__(self, module: str, scope: Scope, documents: Callable[[str], Document | None]) -> None:
        self.module = module
        self.scope = scope
        self.documents = documents
        self.checker = Checker(scope)

    def cite(self, word: Word) -> str:
        name, _, item = word.text.rpartition(":")
        name = name or self.module.partition(".")[0]
        document = self.documents(name)
        if document is None:
            raise Problem(tr("unknown document {name}", name=name), word.at)
        if item not in document.items:
            message = tr("{file} lists no item {name}", file=f"{name}/document.yaml", name=item)
            raise Problem(message + did_you_mean(item, (*document.items, MECHANICS)), word.at)
        return f"{name}:{item}"

    def source(self, statement: Statement, branch: Branch | None = None, cited: bool = True) -> Source:
        """Citations and label. `cited` refuses a statement that has no source."""
        words = (*statement.cites, *(branch.cites if branch else ()))
        at = branch.at if branch and statement.has_bars else statement.at
        if cited and not words:
            message = tr("cite the source in brackets, as [4.2, f19], or declare [mechanics]")
            raise Problem(message, at if statement.has_bars else statement.name.at)
        cites = tuple(dict.fromkeys(self.cite(word) for word in words if word.text != MECHANICS))
        return Source(at, self.module, cites, len(cites) < len(words) or not words, statement.label)

    def departures(
        self, statement: Statement, checker: Checker | None = None, quantity: Quantity | None = None
    ) -> tuple[Departure, ...]:
        words = [*statement.cites, *(word for branch in statement.branches for word in branch.cites)]
        cites = tuple(dict.fromkeys(self.cite(word) for word in words if word.text != MECHANICS))
        return tuple(
            self._departure(departure._replace(cites=cites), statement, checker, quantity)
            for departure in statement.departures
        )

    def _departure(
        self, departure: Departure, statement: Statement, checker: Checker | None, quantity: Quantity | None
    ) -> Departure:
        if departure.mark and not statement.table:
            raise Problem(tr("only a table has cells"), departure.at)
        if departure.standing == "corrected" and not (
            departure.certainty and (departure.printed_text or departure.mark)
        ):
            raise Problem(tr("a correction needs 'proved' or 'likely', and what is 'printed'"), departure.at)
        printed, when = departure.printed, departure.printed_when
        if not (printed or when):
            return departure
        if checker is None or quantity is None or statement.has_bars:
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
        word = statement.target or statement.name
        declared = self.scope.quantity(word.text, word.at)
        checker = Checker(self.scope, declared.over)
        fragment = Quantity(
            declared.id,
            declared.role,
            declared.type,
            self.source(statement, cited=False),
            applies=tuple(a._replace(when=checker.condition(a.when)) for a in statement.applies),
            over=declared.over,
            side=statement.side,
            if_not=statement.if_not,
            usual=statement.usual and self._usual_range(statement.usual, declared),
        )
        cautions = tuple(Caution(checker.optional_condition(c.when), c.text) for c in statement.cautions)
        if statement.kind == "about":
            return fragment._replace(cautions=cautions)
        if statement.kind == "note":
            return fragment._replace(notes=(self._note(statement, declared, checker, cautions),))
        fragment = fragment._replace(label=statement.label, symbol=statement.symbol, topic=topic)
        if statement.kind == "input":
            return fragment._replace(input=self._input(statement, declared), cautions=cautions)
        if statement.kind == "supply":
            if declared.input is None:
                raise Problem(tr("only an input can be supplied; a note changes a rule"), word.at)
            fragment = fragment._replace(input=declared.input)
        rules = self._rules(statement, declared, checker, cautions)
        rules = tuple(rule._replace(source=rule.source._replace(topic=topic)) for rule in rules)
        if statement.kind == "proviso" and not statement.label:
            raise Problem(tr('say what it is about, as en "…" ru "…"'), statement.name.at)
        if statement.kind in GUARD_ROLES:
            when = rules[0].when
            return fragment._replace(
                rules=(rules[0]._replace(when=None),),
                applies=(Applicability(when, Text()),) if when else (),
                triggers=self.names(statement.triggers),
            )
        if statement.when or statement.otherwise:
            return fragment._replace(
                rules=tuple(r._replace(applies=fragment.applies) for r in rules), applies=()
            )
        return fragment._replace(rules=rules, ordered=statement.ordered)

    def names(self, words: tuple[Word, ...]) -> tuple[str, ...]:
        return tuple(self.scope.quantity(word.text, word.at).id for word in words)

    def _usual_range(self, ends: tuple[Expr, Expr], declared: Quantity) -> UsualRange:
        if not declared.type.numeric:
            raise Problem(tr("only a number has a usual range"), ends[0].at)
        low, high = (constant(self.checker.expect(end, declared.type), end.at) for end in ends)
        if low is None or high is None or not 0 <= low < high:
            raise Problem(tr("a usual range is two constant magnitudes, the smaller first"), ends[0].at)
        return UsualRange(low, high)

    def _input(self, statement: Statement, declared: Quantity) -> Input:
        bounds = []
        for op, expr in statement.bounds:
            (_, compiled), _ = self.checker.alike((Name(declared.id, at=statement.name.at), expr))
            value = constant(compiled, expr.at)
            if value is None:
                raise Problem(tr("a bound is a constant; relate two quantities with 'require'"), expr.at)
            bounds.append(Bound(op, value))
        if statement.when and not statement.default:
            raise Problem(tr("on an input, 'when' is the condition of its default"), statement.when.at)
        source = self.source(statement, cited=False)
        return Input(
            source._replace(departures=self.departures(statement)),
            tuple(bounds),
            statement.default and self.checker.expect(statement.default, declared.type, declared.id),
            self.checker.optional_condition(statement.when),
            statement.optional,
            statement.handed_over,
        )

    def _rules(
        self, statement: Statement, declared: Quantity, checker: Checker, cautions: tuple[Caution, ...]
    ) -> tuple[Rule, ...]:
        if statement.has_bars and statement.otherwise:
            raise Problem(tr("a rule with branches takes 'when', but not 'otherwise'"), statement.name.at)
        if statement.when and statement.otherwise:
            raise Problem(tr("a rule has 'when' or 'otherwise', not both"), statement.name.at)
        branches = statement.branches or (
            Branch(statement.at, (), Formula(self._grid(statement, declared, checker)), None),
        )
        if statement.has_bars and statement.when:
            branches = _narrowed(branches, statement.when, statement.ordered)
        departures = self.departures(statement, checker, declared)
        rules = []
        for branch in branches:
            source = self.source(statement, branch, cited=statement.kind != "list")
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

    def _grid(self, statement: Statement, declared: Quantity, checker: Checker) -> Table | Rows:
        if statement.table:
            table = compile_table(statement.table, declared.type, checker, statement.name.at)
            marks = {mark for cell in table.cells for mark in cell.marks}
            for mark in sorted(marks ^ {d.mark for d in statement.departures if d.mark}):
                message = tr("the mark ({mark}) needs both a cell and a standing", mark=mark)
                raise Problem(message, statement.name.at)
            return table
        fields = fields_of(statement, self.scope)
        for row in statement.rows:
            if len(row) != len(fields):
                raise Problem(
                    tr("this line has {found} cells, not {n}", found=len(row), n=len(fields)), row[0].at
                )
        types = [type_ for _, type_ in fields]
        return Rows(fields, tuple(tuple(map(checker.expect, row, types)) for row in statement.rows))

    def _note(
        self, statement: Statement, declared: Quantity, checker: Checker, cautions: tuple[Caution, ...]
    ) -> Note:
        if declared.role not in ("value", "check"):
            message = tr("a note changes a rule, and {name} is none", name=declared.id)
            raise Problem(message, statement.name.at)
        (rule,) = self._rules(statement, declared, checker, cautions)
        after = tuple(word.text for word in statement.after)
        return Note(rule.source, rule.formula, rule.when, statement.name.text, after)

    def notice(self, statement: Statement) -> Notice:
        if not statement.label:
            raise Problem(tr('say what it is about, as en "…" ru "…"'), statement.name.at)
        return Notice(
            statement.kind,
            self.source(statement, cited=statement.kind != "warning"),
            self.checker.optional_condition(statement.when),
            self.names(statement.triggers),
        )

    def shapes(self, statement: Statement) -> list[Shape]:
        length, area = unit_named("mm", None), unit_named("mm^2", None)
        types = {"material": NUMBER, "count": NUMBER, "area": Type(unit=area)}
        shapes = []
        for kind, sizes, when in statement.shapes:
            if kind.text not in _SHAPES:
                raise Problem(
                    tr("unknown shape {name}", name=kind.text) + did_you_mean(kind.text, _SHAPES), kind.at
                )
            needed, optional = _SHAPES[kind.text]
            if not set(needed) <= {size.name.text for size in sizes} <= {*needed, *optional}:
                raise Problem(
                    tr("{name} takes {sizes}", name=kind.text, sizes=", ".join(needed + optional)), kind.at
                )
            compiled = tuple(
                (name.text, self.checker.expect(value, types.get(name.text, Type(unit=length))))
                for name, value in sizes
            )
            given, places = dict(compiled), {name.text: name.at for name, _ in sizes}
            if ("count" in given) != ("spacing" in given):
                raise Problem(tr("'count' and 'spacing' go together"), kind.at)
            if "material" in given and constant(given["material"], places["material"]) not in _MATERIALS:
                raise Problem(tr("'material' is 1, 2 or 3"), places["material"])
            shapes.append(Shape(kind.text, compiled, self.checker.optional_condition(when), statement.label))
        return shapes


def _narrowed(branches: tuple[Branch, ...], when: Expr, ordered: bool) -> tuple[Branch, ...]:
    """Branches under a common condition, each with a whole condition of its own."""
    narrowed = []
    for index, branch in enumerate(branches):
        rivals = branches if branch.when is None else branches[:index] if ordered else ()
        parts = (when, *(Unary("not", rival.when) for rival in rivals if rival.when), branch.when)
        narrowed.append(branch._replace(when=Logic("and", tuple(filter(None, parts)), branch.at)))
    return tuple(narrowed)


def fields_of(statement: Statement, scope: Scope) -> tuple[tuple[str, Type], ...]:
    return tuple((name.text, scope.type_named(type_)) for name, type_ in statement.fields)
