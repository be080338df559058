"""`least of … such that`: each option is tried on its own copy of the rules that lead to the condition."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import networkx as nx

from normtrace.compiler.constants import constant
from normtrace.compiler.graph import dependency_graph
from normtrace.compiler.symbols import with_index
from normtrace.compiler.typecheck import Checker
from normtrace.language.problems import Problem, TooLarge
from normtrace.language.syntax import Branch, Definition, Series
from normtrace.model import expressions as e
from normtrace.model.formulas import Formula, Refuse, formula_expressions
from normtrace.model.i18n import Text, in_all_languages, international_notation, tr
from normtrace.model.limits import MOST_STATEMENTS
from normtrace.model.printing import format_value
from normtrace.model.rules import Applicability, Quantity, Rule, map_quantity, reached_from


def with_options_as_branches(
    statement: Definition, series: Series, declared: Quantity, checker: Checker
) -> Definition:
    """As `first of`, each option under the same condition. `write_out_trials` tells them apart."""
    if statement.when or statement.otherwise or statement.clamps or declared.type.kind == "flag":
        message = tr("'least of' gives a number or an ordered choice, and takes no 'when' or clamp")
        raise Problem(message, statement.name.at)
    options, choice = series.options, declared.type.choice
    if choice and len(options) == 1 and isinstance(options[0], e.Name) and options[0].id == choice.name:
        options = tuple(e.Option(text, at=options[0].at) for text in choice.options)
    values = [_value(checker.expect(option, declared.type, declared.id)) for option in options]
    known = [value for value in values if value is not None]
    if len(known) < len(values) or any(a >= b for a, b in pairwise(known)) or (choice and not choice.ordered):
        message = tr("the options are constants, or those of an ordered choice, in rising order")
        raise Problem(message, options[0].at)
    reason = series.reason or in_all_languages(lambda: tr("No option of the series passes"))
    branches = [Branch(statement.at, (), Formula(option), series.condition) for option in options]
    branches.append(Branch(statement.at, (), Formula(Refuse(reason)), None))
    return replace(statement, branches=tuple(branches), has_bars=True, ordered=True)


def _value(option: e.Expr) -> float | None:
    value = option.position if isinstance(option, e.Option) else constant(option, None)
    return None if value is None else float(value)


def write_out_trials(quantities: dict[str, Quantity], lacks_rows: bool) -> dict[str, Quantity]:
    """`lacks_rows` tells of an empty list, which may be all that joined a condition to its options."""
    chosen = [quantity for quantity in quantities.values() if quantity.series]
    if not chosen:
        return quantities
    graph, written = dependency_graph(quantities), dict(quantities)
    for quantity in chosen:
        read = e.names_in(*filter(None, [quantity.rules[0].when]))
        behind = reached_from(read, graph.predecessors)
        varying = (behind & nx.descendants(graph, quantity.id)) - {quantity.id}
        between = [other for other in quantities.values() if other.id in varying]
        if not between and quantity.id not in read and not lacks_rows:
            raise Problem(
                tr("the condition does not depend on {name}", name=quantity.id), quantity.rules[0].source.at
            )
        if quantity.notes or any(other.series for other in between):
            message = tr(
                "{name} cannot take a note, or be chosen together with another series", name=quantity.id
            )
            raise Problem(message, quantity.rules[0].source.at)
        if len(written) + len(between) * len(quantity.rules) > MOST_STATEMENTS:
            message = tr(
                "with all that it uses and copies, a module may have at most {n} statements",
                n=MOST_STATEMENTS,
            )
            raise TooLarge(message, quantity.rules[0].source.at)
        rules = []
        for number, rule in enumerate(quantity.rules[:-1], 1):
            trial = _Trial(quantity, rule, number, between)
            written |= trial.quantities
            rules.append(rule._replace(when=rule.when and trial.passes(rule.when)))
        written[quantity.id] = quantity._replace(
            rules=(*rules, quantity.rules[-1]),
            applies=(*quantity.applies, *(_not_given(q.id, quantity.id) for q in between if q.input)),
        )
    return written


def _not_given(name: str, chosen: str) -> Applicability:
    def words() -> str:
        return tr(
            "{name} depends on {chosen}, which is being chosen; give both or neither",
            name=name,
            chosen=chosen,
        )

    return Applicability(e.Unary("not", e.Given(e.Name(name))), in_all_languages(words), needed=True)


def _placed(label: Text, copies: tuple[Text, ...]) -> Text:
    """A trial has one heading, so the row or the copy that a rule lies in goes into its label."""
    if not label or not any(copies):
        return label
    return in_all_languages(lambda: f"{label} ({'; '.join(map(str, filter(None, copies)))})")


class _Trial:
    """The rules between the chosen quantity and its condition, for one option. Its checks are mere flags."""

    def __init__(self, chosen: Quantity, option: Rule, number: int, between: list[Quantity]) -> None:
        self._between = {quantity.id: quantity for quantity in between}
        self._instance = chosen.instance
        self._ids = {name: f"{chosen.id}.option{number}.{name}" for name in self._between}
        self._ids[chosen.id] = f"{chosen.id}.option{number}"
        value = _value(next(formula_expressions(option.formula)))
        with international_notation(False):
            label = in_all_languages(
                lambda: tr("Trial of {value}", value=format_value(value or 0, chosen.type, 6))
            )
        first = chosen._replace(
            input=None, rules=(Rule(option.source, option.formula),), applies=(), ordered=False
        )
        self.quantities = {self._ids[q.id]: self._copy(q, label, number) for q in (first, *between)}

    def _renamed(self, expr: e.Expr) -> e.Expr:
        if isinstance(expr, e.Name):
            return e.Name(self._ids.get(expr.id, expr.id))
        return e.map_children(expr, self._renamed)

    def _copy(self, original: Quantity, label: Text, number: int) -> Quantity:
        def needed(found: tuple[Applicability, ...]) -> tuple[Applicability, ...]:
            # A trial without a value must not make the chosen quantity, and its checks, look needless.
            return tuple(one._replace(needed=True) for one in found)

        copy = map_quantity(original, self._renamed)
        rules = [
            r._replace(source=r.source._replace(cautions=()), applies=needed(r.applies)) for r in copy.rules
        ]
        if (given := copy.input) and given.default and all(rule.when for rule in rules):
            unsupplied = [e.Unary("not", rule.when) for rule in rules if rule.when]
            when = given.default_when and e.Logic("and", (*unsupplied, given.default_when, e.Truth(True)))
            rules.append(Rule(given.source, Formula(given.default), when, otherwise=bool(rules and not when)))
        word = original.id * copy.type.numeric
        return copy._replace(
            id=self._ids[original.id],
            role="value",
            symbol=with_index(copy.symbol or word, f"({number})"),
            label=_placed(copy.label, copy.instance[len(self._instance) :]),
            instance=(*self._instance, label),
            input=None,
            rules=tuple(rules),
            notes=tuple(n._replace(source=n.source._replace(cautions=())) for n in copy.notes),
            applies=needed(copy.applies),
            cautions=(),
            series=False,
            extremes=(),
            usual=None,
        )

    def passes(self, condition: e.Expr) -> e.Expr:
        """A check that the option makes needless passes; one that it makes impossible does not."""
        if isinstance(condition, e.Logic):
            return condition._replace(operands=tuple(map(self.passes, condition.operands)))
        named = self._between.get(condition.id) if isinstance(condition, e.Name) else None
        result = self._renamed(condition)
        for when, _, needed in reversed(list(dict.fromkeys(self._conditions(condition, set())))):
            if needed or named is None or named.role != "check":
                result = e.Logic("and", (self._renamed(when), result))
            else:
                result = e.Logic("or", (e.Unary("not", self._renamed(when)), result))
        return result

    def _conditions(self, expr: e.Expr, seen: set[str]) -> Iterator[Applicability]:
        """The `applies when` and `possible when` that the expression meets whatever branches it takes."""
        if not isinstance(expr, e.Name):
            for child in e.children(expr)[: 1 if isinstance(expr, e.Logic) else None]:
                yield from self._conditions(child, seen)
        elif expr.id in self._between and expr.id not in seen:
            seen.add(expr.id)
            quantity = self._between[expr.id]
            yield from quantity.applies
            if len(quantity.rules) == 1 and not quantity.rules[0].when and not quantity.notes:
                for part in formula_expressions(quantity.rules[0].formula):
                    yield from self._conditions(part, seen)
