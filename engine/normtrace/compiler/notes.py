"""Carries each note into every copy of the rule that it changes, and puts the notes of a rule in order."""

from collections.abc import Collection, Iterable
from itertools import chain
from typing import TypeAlias

import networkx as nx

from normtrace.compiler.instances import Instance
from normtrace.compiler.symbols import with_index
from normtrace.language.problems import Problem
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.rules import Note, Quantity, map_quantity, names_read, reached_from

# A copy with the copies that hold it, the innermost first.
Nesting: TypeAlias = tuple[Instance, ...]
# A `use … as`, and a name that it must copy although none of its bindings reaches it.
Unshared: TypeAlias = frozenset[tuple[Span, str]]


def spread_notes(
    quantities: dict[str, Quantity], copies: Iterable[Nesting]
) -> tuple[dict[str, Quantity], Unshared]:
    """The quantities, with the notes in the copies too.

    Where a note reads what a copy binds, the copy cannot share the noted rule. Those rules are
    returned, and the module must be compiled again with them copied.
    """
    spread, unshared = dict(quantities), set[tuple[Span, str]]()
    copies = list(copies)
    for original in (quantity for quantity in quantities.values() if quantity.notes):
        holders = [nesting for nesting in copies if _holds(nesting[0], original)]
        for note in original.notes:
            carried = [_CarriedNote(note, original, nesting, quantities) for nesting in holders]
            carried = [one for one in carried if one.is_due()]
            readings: dict[str, list[dict[str, e.Expr]]] = {original.id: [{}]}
            for one in carried:
                readings.setdefault(one.target, []).append(one.moved)
            for one in carried:
                if any(other != one.moved for other in readings[one.target]) or one.lacks_rows():
                    unshared.update(one.path if one.moved else ())
                elif all(note.name != own.name for own in spread[one.target].notes):
                    one.add_to(spread)
    return spread, frozenset(unshared)


def _holds(instance: Instance, quantity: Quantity) -> bool:
    """Whether the copied module has this very quantity, and not a namesake."""

    def places(found: Quantity) -> set[Span]:
        return {found.input.source.at} if found.input else {rule.source.at for rule in found.rules}

    inner = instance.originals.get(quantity.id)
    return (
        inner is not None and inner.instance == quantity.instance and bool(places(inner) & places(quantity))
    )


def _reads(quantity: Quantity) -> tuple[str, ...]:
    return (*names_read(quantity), *quantity.row_lists)


class _CarriedNote:
    """A note as one copy sees it. Rules outside the copy that the note reads are copied with it."""

    def __init__(
        self, note: Note, original: Quantity, nesting: Nesting, quantities: dict[str, Quantity]
    ) -> None:
        self.note, self.original, self.nesting, self.quantities = note, original, nesting, quantities
        self.target, self.replaced = original.id, False
        self.path: list[tuple[Span, str]] = []
        for instance in nesting:
            self.replaced |= self.target in instance.bound or self.target not in instance.ids
            self.path.append((instance.statement.at, self.target))
            self.target = instance.ids.get(self.target, "")
        self.names = _reads(Quantity(original.id, original.role, original.type, note.source, notes=(note,)))
        self.read = reached_from(self.names, self._outside_reads)
        outside = {name for name in self.read if not self._holders(name)}
        guards = [
            name for name, q in quantities.items() if outside.intersection(q.triggers) and not q.instance
        ]
        self.read = reached_from((*self.names, *guards), self._outside_reads)
        inside = {name: self._inside(e.Name(name), name) for name in self.read if self._holders(name)}
        self.moved = {name: new for name, new in inside.items() if new != e.Name(name)}

    def _holders(self, name: str) -> Nesting:
        """The copies through which the name passes; none for a name from outside."""
        quantity = self.quantities.get(name)
        levels = (i for i, instance in enumerate(self.nesting) if quantity and _holds(instance, quantity))
        return self.nesting[next(levels, len(self.nesting)) :]

    def _outside_reads(self, name: str) -> tuple[str, ...]:
        return () if self._holders(name) or name not in self.quantities else _reads(self.quantities[name])

    def _inside(self, expr: e.Expr, name: str) -> e.Expr:
        for instance in self._holders(name):
            expr = instance.renamed(expr)
        return expr

    def is_due(self) -> bool:
        target = self.quantities.get(self.target)
        if self.replaced or target is None or (target.input and all(rule.when for rule in target.rules)):
            return False
        if any(own.name == self.note.name for own in self.nesting[0].originals[self.original.id].notes):
            return False
        # A note that is computed from this copy cannot also change it.
        outside = (name for name in self.read if not self._holders(name))
        behind = reached_from(outside, lambda n: _reads(self.quantities[n]) if n in self.quantities else ())
        return self.target == self.original.id or self.target not in behind

    def _rows(self, names: Iterable[str]) -> tuple[str, ...]:
        moved = e.names_in(*(self.moved[name] for name in names if name in self.moved))
        return tuple(
            dict.fromkeys(chain(*(self.quantities[n].within for n in moved if n in self.quantities)))
        )

    def lacks_rows(self) -> bool:
        return not set(self._rows(self.moved)) <= set(self.quantities[self.target].row_lists)

    def add_to(self, spread: dict[str, Quantity]) -> None:
        behind = {n: reached_from([n], self._outside_reads) for n in self.read if not self._holders(n)}
        prefix = ".".join(instance.statement.name.text for instance in reversed(self.nesting))
        ids = {n: f"{prefix}.{n}" for n in self.quantities if self.moved.keys() & behind.get(n, ())}
        for name in ids:
            while ids[name] in self.quantities:
                ids[name] += "'"

        def renamed(expr: e.Expr) -> e.Expr:
            match expr:
                case e.Name(id=name) if name in ids:
                    return e.Name(ids[name])
                case e.Given(name=e.Name(id=name)) if name in ids:
                    return e.Given(e.Name(ids[name]))
                case e.Name(id=name) | e.Given(name=e.Name(id=name)):
                    return self._inside(expr, name)
                case e.Sum():
                    return expr._replace(term=renamed(expr.term), rows=e.Name(new_id(expr.rows.id)))
            return e.map_children(expr, renamed)

        def new_id(name: str) -> str:
            return e.names_in(renamed(e.Name(name)))[0] if name else ""

        target = spread[self.target]
        for name, new in ids.items():
            support = self.quantities[name]
            symbol = support.symbol
            for instance in self.nesting:
                symbol = with_index(symbol, instance.statement.symbol)
            spread[new] = map_quantity(support, renamed)._replace(
                id=new,
                symbol=symbol,
                instance=(*target.instance, *support.instance),
                over=new_id(support.over),
                within=(*self._rows(behind[name]), *support.within),
                triggers=tuple(map(new_id, support.triggers)),
            )
        (note,) = map_quantity(self.original._replace(notes=(self.note,), rules=()), renamed).notes
        spread[self.target] = target._replace(notes=(*target.notes, note))


def in_order(notes: tuple[Note, ...], absent: Collection[str]) -> tuple[Note, ...]:
    """`after` may name notes that are `absent`: repealed, or not carried into this copy."""
    by_name: dict[str, Note] = {}
    for note in notes:
        if by_name.setdefault(note.name, note) is not note:
            place = by_name[note.name].source.at
            raise Problem(
                tr("{name} is already declared at {place}", name=note.name, place=place), note.source.at
            )
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(by_name)
    for note in notes:
        for earlier in note.after:
            if earlier in by_name:
                graph.add_edge(earlier, note.name)
            elif earlier not in absent:
                message = tr("this quantity has no note {name}", name=earlier)
                raise Problem(message + did_you_mean(earlier, by_name), note.source.at)
    if not nx.is_directed_acyclic_graph(graph):
        raise Problem(tr("these notes follow one another in a circle"), notes[-1].source.at)
    return tuple(
        by_name[name]._replace(after=tuple(sorted(nx.ancestors(graph, name))))
        for name in nx.lexicographical_topological_sort(graph)
    )
