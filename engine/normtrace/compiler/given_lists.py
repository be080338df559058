"""Fills the lists that a case may give with rows of inputs, named `list.row.column`."""

from collections.abc import Iterator, Mapping
from functools import partial

from normtrace.compiler.symbols import symbol_of, with_index
from normtrace.compiler.typecheck import FLAG, rows_of
from normtrace.model import expressions as e
from normtrace.model.formulas import Formula, Rows
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.plan import UnfilledList, omission_of
from normtrace.model.rules import Input, Quantity, Rule, asked_about, expressions_of


def sums_in(quantity: Quantity) -> Iterator[e.Sum]:
    return (node for expr in expressions_of(quantity) for node in e.walk(expr) if isinstance(node, e.Sum))


def row_label(name: str) -> Text:
    return in_all_languages(lambda: tr("row {name}", name=name)) if name.isdigit() else Text(name, name)


def _readers(name: str, quantities: Mapping[str, Quantity]) -> tuple[str, ...]:
    return tuple(q.id for q in quantities.values() if any(found.rows.id == name for found in sums_in(q)))


def _without_rows(quantities: Mapping[str, Quantity]) -> Iterator[Quantity]:
    return (q for q in quantities.values() if q.role == "list" and rows_of(q, None) == Rows(()))


def open_lists(quantities: Mapping[str, Quantity]) -> dict[str, Quantity]:
    """Those without rows that have a name of the calculation's own."""
    return {q.id: q for q in _without_rows(quantities) if "." not in q.id and not q.within}


def unfilled_lists(quantities: Mapping[str, Quantity]) -> Iterator[UnfilledList]:
    for found in _without_rows(quantities):
        if "." in found.id or found.within:
            yield UnfilledList(found.id, found.source.at, _readers(found.id, quantities))


def fill_lists(
    quantities: dict[str, Quantity], given: Mapping[str, tuple[str, ...]] | None
) -> tuple[dict[str, Quantity], dict[str, tuple[str, ...]]]:
    """The quantities, and the names of the rows of each list that is given.

    A list that is left out gets one row, so that its cells are asked for. Where it is only summed,
    the sums are zero and a proviso says so.
    """
    lists = open_lists(quantities)
    filled: dict[str, Quantity] = {}
    names: dict[str, tuple[str, ...]] = {}
    for name, quantity in quantities.items():
        filled[name] = quantity
        if name not in lists:
            continue
        if given is not None and name not in given:
            if any(name in asked_about(other) for other in quantities.values()):
                continue
            if _is_only_summed(name, quantities):
                filled |= {proviso.id: proviso for proviso in _omission(quantity, quantities)}
                continue
        names[name] = (given or {}).get(name, ("1",))
        cells = [list(_cells(quantity, number, row)) for number, row in enumerate(names[name], 1)]
        rows = Rows(tuple(tuple(e.Name(cell.id) for cell in row) for row in cells))
        filled[name] = quantity._replace(rules=(quantity.rules[0]._replace(formula=Formula(rows)),))
        filled |= {cell.id: cell for row in cells for cell in row}
    return filled, names


def _is_only_summed(name: str, quantities: Mapping[str, Quantity]) -> bool:
    return not any(
        name in quantity.within
        or (quantity.over == name and quantity.role != "value")
        or any(found.rows.id == name and found.function != "sum" for found in sums_in(quantity))
        for quantity in quantities.values()
    )


def _omission(omitted: Quantity, quantities: Mapping[str, Quantity]) -> Iterator[Quantity]:
    def words(name: str) -> str:
        return tr(
            "The list {name} is not given, so its sums are zero. Give its rows, or write {name}: []",
            name=name,
        )

    if readers := _readers(omitted.id, quantities):
        label = in_all_languages(partial(words, omitted.id))
        source = omitted.rules[0].source._replace(departures=(), label=label)
        rules = (Rule(source, Formula(e.Truth(False))),)
        yield Quantity(omission_of(omitted.id), "proviso", FLAG, source, label, rules=rules, triggers=readers)


def _cells(rows: Quantity, number: int, row: str) -> Iterator[Quantity]:
    source = rows.rules[0].source._replace(departures=())
    for name, type_, bounds, label in rows.columns:
        yield Quantity(
            f"{rows.id}.{number}.{name}",
            "value",
            type_,
            source,
            label or Text(*(f"{words or rows.id}: {name}" for words in rows.label)),
            with_index(symbol_of(name, {}) or name, str(number)) if type_.numeric else "",
            rows.topic,
            (row_label(row),),
            Input(source, bounds),
        )
