"""`use … as`: a copy of a module, with some of its names bound."""

from collections.abc import Iterator

import networkx as nx

from normtrace.compiler.graph import dependency_graph
from normtrace.compiler.statements import StatementCompiler
from normtrace.compiler.symbols import symbol_of, with_index
from normtrace.compiler.typecheck import rows_of, same_type
from normtrace.language.syntax import Problem, Use, Word
from normtrace.model import expressions as e
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import Notice
from normtrace.model.rules import GUARD_ROLES, Formula, Quantity, Rule, map_quantity
from normtrace.model.sources import Source


class Instance:
    """Made in two steps: its names are known before any statement, its bindings only after."""

    def __init__(
        self,
        statement: Use,
        quantities: dict[str, Quantity],
        aliases: dict[str, str],
        notices: list[tuple[Notice, bool]],
        private: set[str],
    ) -> None:
        """`private` quantities, and notices marked True, come from modules that the user lacks."""
        self.statement = statement
        self.originals = quantities
        self.notices = notices
        self._inner_aliases = aliases
        self.bound = {self._inner(name): value for name, value in statement.bindings}
        self.exports = {self._inner(export.name): export for export in statement.exports}
        if len(self.bound) < len(statement.bindings) or len(self.exports) < len(statement.exports):
            raise Problem(tr("a name is listed twice"), statement.name.at)

        # A name bound to its namesake, or to a list, is that quantity itself and not a new step.
        self.same = {
            name: value.id
            for name, value in self.bound.items()
            if isinstance(value, e.Name)
            and name not in self.exports
            and (value.id == name or quantities[name].role == "list")
        }
        self.copied = self._copied(private)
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

    def _copied(self, private: set[str]) -> dict[str, Quantity]:
        own = {*private, *self.bound, *self.exports}
        graph = dependency_graph(self.originals, presence=True)
        changed = {name for layer in nx.bfs_layers(graph, list(own)) for name in layer}
        return {n: q for n, q in self.originals.items() if n in changed and n not in self.same}

    def declarations(self) -> Iterator[Quantity]:
        for name, quantity in self.copied.items():
            yield quantity._replace(id=self.ids[name], over=self.ids.get(quantity.over, ""))

    def compile(self, compiler: StatementCompiler, label: Text) -> tuple[list[Quantity], list[Notice]]:
        statement, scope = self.statement, compiler.scope
        source = compiler.source(statement, cited=False)._replace(
            label=Text(), departures=compiler.departures(statement)
        )
        values = {name: self._binding(name, value, compiler) for name, value in self.bound.items()}
        ids = {name: scope.canonical(new) for name, new in self.ids.items()}

        def renamed(expr: e.Expr) -> e.Expr:
            match expr:
                case e.Name():
                    return e.Name(ids[expr.id])
                case e.Given() if expr.name.id in values:
                    value = values[expr.name.id]
                    return e.Given(value) if isinstance(value, e.Name) else e.Truth(True)
                case e.Given():
                    return e.Given(e.Name(ids[expr.name.id]))
                case e.Sum():
                    return e.Sum(renamed(expr.term), e.Name(ids[expr.rows.id]))
            return e.map_children(expr, renamed)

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
            copy = map_quantity(original, renamed)._replace(
                id=ids[name],
                symbol=self._symbol(original, compiler),
                instance=(statement.label or label, *original.instance),
                over=ids.get(original.over, ""),
                triggers=triggers(guarded) if original.role in GUARD_ROLES else (),
            )
            if name in values:
                rule = Rule(source, Formula(values[name]))
                copy = copy._replace(rules=(rule,), ordered=False, notes=(), applies=())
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

    def _binding(self, name: str, value: e.Expr, compiler: StatementCompiler) -> e.Expr:
        original = self.originals[name]
        if original.role != "list":
            return compiler.checker.expect(value, original.type, name)
        if not isinstance(value, e.Name):
            raise Problem(tr("expected the name of a list"), value.at)
        other = compiler.scope.quantity(value.id, value.at)
        rows_of(other, value.at)
        wanted, found = original.columns, other.columns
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
