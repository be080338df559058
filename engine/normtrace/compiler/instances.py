"""`use … as`: a copy of a module, with some of its names bound."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from normtrace.compiler.graph import dependency_graph
from normtrace.compiler.statements import StatementCompiler
from normtrace.compiler.symbols import symbol_of, with_index
from normtrace.compiler.typecheck import Checker, list_named, rows_of, same_type
from normtrace.language.problems import Problem
from normtrace.language.syntax import Use, Word
from normtrace.model import expressions as e
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.formulas import Formula, Rows
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import Notice
from normtrace.model.rules import GUARD_ROLES, Quantity, Rule, dependencies, map_quantity, reached_from
from normtrace.model.sources import Source


class CopyRows(NamedTuple):
    """Of a copy that is made for each row of a list."""

    list: str = ""
    names: frozenset[str] = frozenset()  # the columns, and the user's own rules for each row
    unshared: frozenset[str] = frozenset()  # of the copy: they vary with the row through a note


class Instance:
    """Made in two steps: its names are declared before any statement is compiled, its bindings after."""

    def __init__(
        self,
        statement: Use,
        quantities: dict[str, Quantity],
        aliases: dict[str, str],
        notices: list[tuple[Notice, bool]],
        private: set[str],
        rows: CopyRows,
        emptied: Callable[[e.Expr], bool],
    ) -> None:
        """`private` quantities, and notices marked True, are copied whatever is bound."""
        self.statement = statement
        self.over = rows.list
        self.originals = quantities
        self.notices = notices
        self._inner_aliases = aliases
        self.bound = {self._inner(name): value for name, value in statement.bindings}
        self.exports = {self._inner(export.name): export for export in statement.exports}
        if len(self.bound) < len(statement.bindings) or len(self.exports) < len(statement.exports):
            raise Problem(tr("a name is listed twice"), statement.name.at)
        self.emptied = {
            n for n, value in self.bound.items() if quantities[n].role == "list" and emptied(value)
        }
        self.bound = {name: value for name, value in self.bound.items() if name not in self.emptied}
        self._values: dict[str, e.Expr] = {}

        # A name bound to its namesake, or to a list, is that quantity itself and not a new step.
        self.same = {
            name: value.id
            for name, value in self.bound.items()
            if isinstance(value, e.Name)
            and name not in self.exports
            and ((value.id == name and name not in rows.names) or quantities[name].role == "list")
        }
        graph = dependency_graph(quantities, presence=True)

        def dependents(names: Iterable[str]) -> set[str]:
            return reached_from(names, graph.successors) - self.same.keys()

        changed = dependents({*private, *self.bound, *self.exports, *self.emptied} & quantities.keys())
        self.copied = {name: quantity for name, quantity in quantities.items() if name in changed}
        varying = (n for n, value in self.bound.items() if n not in self.same and e.names_in(value))
        self.per_row = dependents({*varying, *rows.unshared} & quantities.keys()) if self.over else set()
        prefix = statement.name.text
        self.ids = {name: f"{prefix}.{name}" if name in self.copied else name for name in quantities}
        self.ids |= {name: export.alias.text for name, export in self.exports.items()}
        self.ids |= self.same
        self.aliases = {
            f"{prefix}.{name}": self.ids[inner]
            for name, inner in {**{name: name for name in quantities}, **aliases}.items()
            if inner in self.ids and self.ids[inner] != f"{prefix}.{name}"
        }

    def _inner(self, word: Word) -> str:
        name = self._inner_aliases.get(word.text, word.text)
        if name not in self.originals:
            message = tr("the module has no name {name}", name=word.text)
            raise Problem(message + did_you_mean(word.text, self.originals), word.at)
        return name

    def _placed(self, quantity: Quantity) -> Quantity:
        """With its name and its lists as the user of the copy knows them."""
        within = tuple(self.ids[name] for name in quantity.within)
        if quantity.id in self.per_row:
            within = (self.over, *within)
        return quantity._replace(
            id=self.ids[quantity.id], over=self.ids.get(quantity.over, ""), within=within
        )

    def declarations(self) -> Iterator[Quantity]:
        return map(self._placed, self.copied.values())

    def renamed(self, expr: e.Expr) -> e.Expr:
        """An expression of the copied module, in the names of the copy."""
        match expr:
            case e.Name():
                return e.Name(self.ids[expr.id])
            case e.Given() if expr.name.id in self._values:
                value = self._values[expr.name.id]
                return e.Given(value) if isinstance(value, e.Name) else e.Truth(True)
            case e.Given():
                return e.Given(e.Name(self.ids[expr.name.id]))
            case e.Sum():
                return expr._replace(term=self.renamed(expr.term), rows=e.Name(self.ids[expr.rows.id]))
        return e.map_children(expr, self.renamed)

    def compile(self, compiler: StatementCompiler, label: Text) -> tuple[list[Quantity], list[Notice]]:
        statement, scope = self.statement, compiler.scope
        source = compiler.source(statement, cited=False)._replace(
            label=Text(), departures=compiler.departures(statement)
        )
        values = self._values = {n: self._binding(n, value, compiler) for n, value in self.bound.items()}
        ids = self.ids = {name: scope.canonical(new) for name, new in self.ids.items()}
        renamed = self.renamed
        for inner in (self.originals[name] for name in self.per_row):
            if self.over in (ids[name] for name in (*dependencies(inner), *inner.row_lists)):
                message = tr("a copy for each row of {name} cannot itself run over that list", name=self.over)
                raise Problem(message, statement.name.at)

        # A limit `for` a rule is dropped when a binding replaces that rule.
        replaced = {name for name in values if not self.originals[name].input}
        evaluated = tuple(ids[n] for n, q in self.copied.items() if q.role not in GUARD_ROLES)

        def triggers(own: tuple[str, ...]) -> tuple[str, ...]:
            return tuple(ids[name] for name in own) or evaluated

        copies = []
        for name, original in self.copied.items():
            guarded = tuple(trigger for trigger in original.triggers if trigger not in replaced)
            if original.triggers and not guarded:
                continue
            copy = self._placed(map_quantity(original, renamed))._replace(
                symbol=self._symbol(original, compiler),
                instance=(statement.label or label, *original.instance),
                triggers=triggers(guarded) if original.role in GUARD_ROLES else (),
            )
            if name in values:
                rule = Rule(source, Formula(values[name]))
                copy = copy._replace(rules=(rule,), ordered=False, notes=(), applies=())
                # The long-term moment, bound to `M`, is not the moment of all the loads.
                value = values[name]
                value = value.operand if isinstance(value, e.Unary) else value
                if isinstance(value, e.Name) and original.type.numeric:
                    copy = copy._replace(label=scope.quantity(value.id, None).label or copy.label)
            elif original.role == "list" and not rows_of(original, None).rows:
                copy = self._without_rows(copy, name, source)
            elif name in self.exports and values.keys() <= self.same.keys():
                copy = copy._replace(rules=tuple(citing(rule, source) for rule in copy.rules))
            copies.append(copy)
        notices = [
            notice._replace(when=notice.when and renamed(notice.when), triggers=triggers(notice.triggers))
            for notice, private in self.notices
            if private
            or {*notice.triggers, *e.names_in(*filter(None, [notice.when]))} & {*self.copied, *self.bound}
        ]
        return copies, notices

    def _without_rows(self, copy: Quantity, name: str, source: Source) -> Quantity:
        """Its place is that of the first copy to leave it unbound, where `check` will point."""
        if name in self.emptied:
            return copy._replace(rules=(copy.rules[0]._replace(formula=Formula(Rows((), emptied=True))),))
        return copy if self.originals[name].instance else copy._replace(source=source)

    def _binding(self, name: str, value: e.Expr, compiler: StatementCompiler) -> e.Expr:
        original = self.originals[name]
        if original.role != "list":
            return Checker(compiler.scope, self.over).expect(value, original.type, name)
        if not isinstance(value, e.Name):
            raise Problem(tr("expected the name of a list"), value.at)
        wanted, found = original.columns, list_named(value.id, value.at, compiler.scope).columns
        if len(wanted) != len(found) or not all(
            a.name == b.name and same_type(a.type, b.type) for a, b in zip(wanted, found, strict=True)
        ):
            raise Problem(
                tr("the list must have the columns {names}", names=", ".join(c.name for c in wanted)),
                value.at,
            )
        return e.Name(value.id)

    def _symbol(self, original: Quantity, compiler: StatementCompiler) -> str:
        export, index = self.exports.get(original.id), self.statement.symbol
        if export and export.symbol:
            return export.symbol
        if export and export.alias.text != original.id and not index:
            document = compiler.documents(compiler.module.partition(".")[0])
            return symbol_of(export.alias.text, document.subscripts if document else {})
        return with_index(original.symbol, index)


def citing(rule: Rule, other: Source) -> Rule:
    """The rule, resting also on another statement that shaped it."""
    source = rule.source
    return rule._replace(
        source=source._replace(
            cites=tuple(dict.fromkeys(source.cites + other.cites)),
            departures=source.departures + other.departures,
        )
    )
