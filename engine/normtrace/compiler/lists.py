"""Writes out all that runs over a list, so that a plan holds plain formulas. Row 2 of `z` is `z.2`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial, reduce
from itertools import product
from math import prod
from typing import Literal, TypeAlias

from normtrace.compiler.given_lists import row_label, sums_in
from normtrace.compiler.instances import citing
from normtrace.compiler.symbols import with_index
from normtrace.compiler.typecheck import rows_of
from normtrace.model import expressions as e
from normtrace.model.formulas import Formula, Refuse
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.plan import Notice
from normtrace.model.rules import Applicability, Extreme, Note, Quantity, Rule, Type, map_quantity, names_read

_ZERO, _ONE = e.Number("0"), e.Number("1")

# The current row of each list. A column belongs to the last of them.
_Position: TypeAlias = dict[str, int]


class ListWriter:
    def __init__(self, quantities: dict[str, Quantity], row_names: Mapping[str, tuple[str, ...]]) -> None:
        """`row_names` has the lists that the case gives; the rows of the others go by number."""
        self._quantities = quantities
        self._row_names = row_names
        self._rows = {name: rows_of(q, None).rows for name, q in quantities.items() if q.role == "list"}
        self._with_rows = {*self._rows, *(name for name, q in quantities.items() if q.row_lists)}
        self._plain: dict[str, Quantity] = {}

    @property
    def lacks_rows(self) -> bool:
        return not all(self._rows.values())

    def count(self, quantity: Quantity) -> int:
        return prod(len(self._rows[name]) for name in quantity.row_lists)

    def _positions(self, lists: tuple[str, ...], fixed: _Position) -> Iterator[_Position]:
        indices = ([fixed[name]] if name in fixed else range(len(self._rows[name])) for name in lists)
        return (dict(zip(lists, rows, strict=True)) for rows in product(*indices))

    def _row_name(self, name: str, index: int) -> str:
        return self._row_names[name][index] if name in self._row_names else str(index + 1)

    def ids(self, name: str, fixed: _Position | None = None) -> list[str]:
        """Of the quantity in each row."""
        quantity = self._quantities.get(name)
        if quantity is None or quantity.role == "list":
            return []
        return [name + _suffix(position) for position in self._positions(quantity.row_lists, fixed or {})]

    def _triggers(self, names: Iterable[str], position: _Position) -> tuple[str, ...]:
        return tuple(found for name in names for found in self.ids(name, position))

    def expression(self, expr: e.Expr, position: _Position | None = None, owner: str = "") -> e.Expr:
        """`owner` is the quantity that the expression stands in, whose `max` and `min` name their rows."""
        position = position or {}
        match expr:
            case e.Sum():
                return self._aggregate(expr, position, owner)
            case e.Field():
                name, row = list(position.items())[-1]
                return self.expression(self._rows[name][row][expr.column], position)
            case e.Name() if lists := self._quantities[expr.id].row_lists:
                if position.keys() >= set(lists):
                    return e.Name(expr.id + _suffix({name: position[name] for name in lists}))
            case e.Given(name=e.Name(id=name)) if name in self._rows:
                return e.Truth(bool(self._rows[name]) or name in self._row_names)
            case e.Given(name=e.Name(id=name)) if self._quantities[name].row_lists:
                return _joined("or", [e.Given(e.Name(found)) for found in self.ids(name, position)])
        written = e.map_children(expr, lambda child: self.expression(child, position, owner))
        return _tidied(written) if written != expr else expr

    def _aggregate(self, total: e.Sum, position: _Position, owner: str) -> e.Expr:
        name = total.rows.id
        outer = {other: row for other, row in position.items() if other != name}
        terms = [self.expression(total.term, outer | {name: row}) for row in range(len(self._rows[name]))]
        if total.function == "sum":
            return reduce(partial(e.Binary, "+"), terms) if terms else _ZERO
        if not terms:
            return self._no_rows(total)
        # The unknown of a root, or the value before a note, exists only inside its own rule.
        if owner and owner not in e.names_in(*terms):
            terms = self._as_steps(total, terms, owner)
        return e.Call(total.function, tuple(terms)) if len(terms) > 1 else terms[0]

    def _no_rows(self, total: e.Sum) -> e.Expr:
        name, source = total.rows.id, self._quantities[total.rows.id].rules[0].source
        reason = _has_no_rows(name)
        rules = (Rule(source, Formula(Refuse(reason))),)
        refusal = Quantity(
            f"{name}.{total.function}", "value", Type(unit=total.unit), source, reason, rules=rules
        )
        return e.Name(self._plain.setdefault(refusal.id, refusal).id)

    def _as_steps(self, total: e.Sum, terms: list[e.Expr], owner: str) -> list[e.Expr]:
        """Each term gets a step, so that the trace shows which row governs."""
        assert total.function != "sum"
        quantity = self._plain[owner]
        definitions = [d for d in quantity.definitions if total in sums_in(_with_only(quantity, d))]
        whole = bool(definitions) and definitions[0].formula.body == total
        source = (definitions[0] if definitions else quantity).source._replace(departures=(), cautions=())
        rows = []
        for index, term in enumerate(terms):
            row = self._row_name(total.rows.id, index)
            if not isinstance(term, e.Name):
                step = Quantity(
                    f"{owner}.{total.function}{len(quantity.extremes) + 1}.{index + 1}",
                    "value",
                    quantity.type if whole else Type(unit=total.unit),
                    source,
                    in_all_languages(lambda: tr("Value in one row")),
                    with_index((whole and quantity.symbol) or "v", str(index + 1)),
                    quantity.topic,
                    (*quantity.instance, row_label(row)),
                    rules=(Rule(source, Formula(term)),),
                )
                term = e.Name(self._plain.setdefault(step.id, step).id)
            rows.append((row, term.id))
        extreme = Extreme(total.function, tuple(rows))
        self._plain[owner] = quantity._replace(extremes=(*quantity.extremes, extreme))
        return [e.Name(name) for _, name in rows]

    def quantities(self) -> dict[str, Quantity]:
        if not self._rows:
            return self._quantities
        for quantity in self._quantities.values():
            if quantity.role == "list":
                continue
            if self._is_plain(quantity):
                self._plain[quantity.id] = quantity
                continue
            rules = quantity.rules
            for name in dict.fromkeys((*quantity.row_lists, *(s.rows.id for s in sums_in(quantity)))):
                rules = tuple(citing(rule, self._quantities[name].rules[0].source) for rule in rules)
            cited = quantity._replace(rules=rules, over="", within=())
            for position in self._positions(quantity.row_lists, {}):
                self._write_row(cited, quantity, position)
            if quantity.role == "check" and quantity.row_lists:
                self._plain[quantity.id] = self._all_rows(cited, quantity.row_lists)
        return self._plain

    def _is_plain(self, quantity: Quantity) -> bool:
        """Most quantities have nothing to do with a list, and rewriting them is slow."""
        remarks = quantity.cautions or any(
            source.cautions or source.departures for source in quantity.sources
        )
        return not remarks and self._with_rows.isdisjoint(
            (quantity.id, *quantity.triggers, *names_read(quantity))
        )

    def _write_row(self, cited: Quantity, declared: Quantity, position: _Position) -> None:
        triggers = self._triggers(cited.triggers, position)
        if cited.triggers and not triggers:
            return
        name = cited.id + _suffix(position)
        # The rows of a written list of parts are told apart well enough by their symbols.
        named = [n for n in position if n in self._row_names or n in declared.within or cited.role != "value"]
        row = self._plain[name] = cited._replace(
            id=name,
            symbol=with_index(cited.symbol, ",".join(str(index + 1) for index in position.values())),
            instance=(*cited.instance, *(row_label(self._row_name(n, position[n])) for n in named)),
            triggers=triggers,
        )
        written = map_quantity(row, partial(self.expression, position=position, owner=name))
        self._plain[name] = written._replace(extremes=self._plain[name].extremes)

    def _all_rows(self, check: Quantity, lists: tuple[str, ...]) -> Quantity:
        """The check that holds where it holds in each row that needs it."""
        positions = list(self._positions(lists, {}))
        rows = [self._plain[check.id + _suffix(position)] for position in positions]
        needs = [[found.when for found in row.applies if not found.needed] for row in rows]
        holds = [
            _joined("or", [*(e.Unary("not", when) for when in need), e.Name(row.id)])
            for row, need in zip(rows, needs, strict=True)
        ]
        applies: tuple[Applicability, ...] = ()
        if not rows:
            empty = next(name for name in lists if not self._rows[name])
            needed = not rows_of(self._quantities[empty], None).emptied
            applies = (Applicability(e.Truth(False), _has_no_rows(empty), needed),)
        elif all(needs):
            reason = next(found.reason for found in check.applies if not found.needed)
            applies = (Applicability(_joined("or", [_joined("and", need) for need in needs]), reason),)
        names = (", ".join(self._row_name(*item) for item in position.items()) for position in positions)
        source = check.rules[0].source._replace(departures=(), cautions=())
        return check._replace(
            rules=(Rule(source, Formula(_joined("and", holds))),),
            ordered=False,
            notes=(),
            cautions=(),
            applies=applies,
            extremes=(Extreme("check", tuple(zip(names, (row.id for row in rows), strict=True))),),
        )

    def notices(self, notices: Iterable[Notice]) -> Iterator[Notice]:
        for notice in notices:
            read = e.names_in(notice.when) if notice.when else ()
            lists = tuple(dict.fromkeys(n for name in read for n in self._quantities[name].within))
            for position in self._positions(lists, {}):
                triggers = self._triggers(notice.triggers, position)
                if triggers or not notice.triggers:
                    when = notice.when and self.expression(notice.when, position)
                    yield notice._replace(when=when, triggers=triggers)

    def results(self, names: Iterable[str], aliases: Mapping[str, str]) -> Iterator[str]:
        """The check of each row is a result too, so that no row is left unchecked."""
        for name in names:
            quantity = self._quantities[aliases.get(name, name)]
            if quantity.role == "check" or not quantity.row_lists:
                yield name
            if quantity.row_lists:
                yield from (name + found.removeprefix(quantity.id) for found in self.ids(quantity.id))

    def aliases(self, aliases: Mapping[str, str]) -> dict[str, str]:
        rows = {
            a + found.removeprefix(name): found for a, name in aliases.items() for found in self.ids(name)
        }
        return {**aliases, **rows}


def _suffix(position: _Position) -> str:
    return "".join(f".{index + 1}" for index in position.values())


def _has_no_rows(name: str) -> Text:
    return in_all_languages(lambda: tr("The list {name} has no rows; give at least one", name=name))


def _with_only(quantity: Quantity, definition: Rule | Note) -> Quantity:
    return quantity._replace(
        input=None,
        applies=(),
        notes=(),
        rules=(Rule(definition.source, definition.formula, definition.when),),
    )


def _joined(op: Literal["and", "or"], operands: Sequence[e.Expr]) -> e.Expr:
    if len(operands) > 1:
        return e.Logic(op, tuple(operands))
    return operands[0] if operands else e.Truth(op == "and")


def _tidied(expr: e.Expr) -> e.Expr:
    """Without the ones and zeros that rows bring: nobody would write `1 * b * (h - 0)`."""
    match expr:
        case e.Binary(op="*") if expr.left == _ONE:
            return expr.right
        case e.Binary(op="+") if expr.left == _ZERO:
            return expr.right
        case e.Binary(op="+" | "-") if expr.right == _ZERO:
            return expr.left
        case e.Binary(op="^", right=e.Number("2" | "3")) if expr.left == _ZERO:
            return _ZERO
    return expr
