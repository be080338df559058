"""Finds the quantities that only changed their names, so that their users do not count as changed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial

from normtrace.analysis.diff.changes import Change, Comparison, quantity_text
from normtrace.model import expressions as e
from normtrace.model.case import Case, Entry
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity, map_quantity

Renames = Mapping[str, str]  # the new name of each old one


def find_renames(old: Plan, new: Plan) -> dict[str, str]:
    """By `formerly`; else by the same label, or by the same definition where the names are left out."""
    gone = [q for name, q in old.quantities.items() if name not in new.quantities]
    come = {name: q for name, q in new.quantities.items() if name not in old.quantities}
    found = {q.id: come.pop(new.canonical(q.id)).id for q in gone if new.canonical(q.id) in come}
    masks = dict.fromkeys([*(q.id for q in gone), *found.values(), *come], "_")
    rivals: defaultdict[object, list[Quantity]] = defaultdict(list)
    for quantity in come.values():
        for mark in _marks(quantity, masks):
            rivals[mark].append(quantity)
    candidates = sorted(
        (rank, -_shared_steps(a.id, b.id), i, j, a.id, b.id)
        for i, a in enumerate(gone)
        for rank, mark in enumerate(_marks(a, masks))
        for j, b in enumerate(rivals[mark])
    )
    for *_, before, after in candidates:
        if before not in found and after in come:
            found[before] = come.pop(after).id
    return found


def _marks(quantity: Quantity, masks: Renames) -> Iterator[object]:
    """What a quantity is known by, the surest first. The meaning of an input lies in its label alone."""
    cites = frozenset(cite for source in quantity.sources for cite in source.cites)
    kind = quantity.role, quantity.type.kind, quantity.type.unit.dimension, quantity.instance, cites
    text = quantity_text(_renamed_quantity(quantity, masks))
    yield kind, quantity.label, text
    if quantity.label:
        yield kind, quantity.label
    if not quantity.input:
        yield kind, text


def _shared_steps(old: str, new: str) -> int:
    return len(set(old.split(".")) & set(new.split(".")))


def _renamed(expr: e.Expr, renames: Renames) -> e.Expr:
    match expr:
        case e.Name():
            return expr._replace(id=renames.get(expr.id, expr.id))
        case e.Given():
            return e.Given(e.Name(renames.get(expr.name.id, expr.name.id)))
    return e.map_children(expr, partial(_renamed, renames=renames))


def _renamed_quantity(quantity: Quantity, renames: Renames) -> Quantity:
    return map_quantity(quantity, partial(_renamed, renames=renames))._replace(
        id=renames.get(quantity.id, quantity.id),
        triggers=tuple(renames.get(name, name) for name in quantity.triggers),
    )


def renamed_plan(plan: Plan, renames: Renames) -> Plan:
    """For comparison only: it cannot be run."""

    def name(old: str) -> str:
        return renames.get(old, old)

    change = partial(_renamed, renames=renames)
    return plan._replace(
        results=tuple(map(name, plan.results)),
        quantities={name(n): _renamed_quantity(q, renames) for n, q in plan.quantities.items()},
        aliases={alias: name(target) for alias, target in plan.aliases.items()},
        notices=tuple(
            n._replace(when=n.when and change(n.when), triggers=tuple(map(name, n.triggers)))
            for n in plan.notices
        ),
        shapes=tuple(
            s._replace(sizes=tuple((n, change(v)) for n, v in s.sizes), when=s.when and change(s.when))
            for s in plan.shapes
        ),
        claims=tuple(
            c._replace(
                subject=change(c.subject),
                target=c.target and change(c.target),
                when=c.when and change(c.when),
                substitutions=tuple((name(n), change(value)) for n, value in c.substitutions),
                samples=tuple(
                    s._replace(name=name(s.name), low=change(s.low), high=change(s.high)) for s in c.samples
                ),
            )
            for c in plan.claims
        ),
    )


def name_changes(old: Plan, new: Plan, renames: Renames) -> Iterator[tuple[Change, str]]:
    """Each with the quantity that it concerns. A copy repeats the change of its original."""
    for before, after in renames.items():
        was, now = before.rpartition(".")[2], after.rpartition(".")[2]
        source = new.quantities[after].source
        if was == now:
            was, now, source = before.rpartition(".")[0], after.rpartition(".")[0], new.source
        kept = new.canonical(before) == after
        yield Change("name", now or after, was or before, now or after, source, "renamed", kept=kept), after
    for alias, target in old.aliases.items():
        if "." not in alias and new.canonical(alias) != target and target in new.quantities:
            comparison = Comparison(target, new.quantities[target].source, lambda a, b: "changed")
            comparison.texts("former name", alias, alias if alias == target else "")
            yield from ((change, target) for change in comparison.changes)


def names_of(case: Case) -> set[str]:
    listed = (*case.find, *case.confirmed)
    return {*case.given, *case.expect, *case.printed, *(entry.text for entry in listed)}


def renamed_case(case: Case, renames: Renames) -> Case:
    def keys(entries: Mapping[str, Entry]) -> dict[str, Entry]:
        return {renames.get(name, name): entry for name, entry in entries.items()}

    def texts(entries: tuple[Entry, ...]) -> tuple[Entry, ...]:
        return tuple(entry._replace(text=renames.get(entry.text, entry.text)) for entry in entries)

    return case._replace(
        given=keys(case.given),
        expect=keys(case.expect),
        printed=keys(case.printed),
        find=texts(case.find),
        confirmed=texts(case.confirmed),
    )
