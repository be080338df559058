"""The lists of a case. Each cell is held as a given value of its own, `list.row.column`."""

from collections.abc import Sequence
from typing import Any

from normtrace.files.yaml_tree import Node
from normtrace.model.case import Case, GivenList
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_TERMS, MOST_VALUE_LENGTH
from normtrace.model.plan import Plan

ROW_NAME = "name"


def split_lists(given: dict[str, Node], lines: Sequence[str]) -> tuple[dict[str, Node], dict[str, GivenList]]:
    """The single values, cells among them, and the names of the rows of each list."""

    def refusal(message: str, at: Span | None, kind: RefusalKind = "invalid_input") -> Refusal:
        return Refusal(kind, Diagnostic(message, at).quoting(lines))

    values: dict[str, Node] = {}
    lists = {}
    for name, node in given.items():
        if isinstance(node.value, dict):
            message = tr(
                "{name}: expected a single value, or the rows of a list, each after a dash", name=name
            )
            raise refusal(message, node.at)
        if not isinstance(node.value, list) or (
            node.value and all(isinstance(r.value, str) for r in node.value)
        ):
            values[name] = node
            continue
        if len(node.value) > MOST_TERMS:
            raise refusal(tr("a list may have at most {n} rows", n=MOST_TERMS), node.key_at, "too_large")
        rows: list[str] = []
        for number, row in enumerate(node.value, 1):
            if not isinstance(row.value, dict):
                raise refusal(tr("a row of a list names its values, as in M: 10 kN*m"), row.at)
            title = row.value.get(ROW_NAME, Node("")).as_prose()
            if not isinstance(title.value, str) or len(title.value) > MOST_VALUE_LENGTH:
                raise refusal(tr("the name of a row is a short text"), title.at)
            rows.append(" ".join(title.value.split()) or str(number))
            if rows[-1] in rows[:-1]:
                raise refusal(tr("{name} is given twice", name=rows[-1]), title.at or row.at)
            for column, cell in row.value.items():
                if (key := f"{name}.{number}.{column}") in given:
                    raise refusal(tr("{name} is given twice", name=key), given[key].key_at)
                if column != ROW_NAME:
                    values[key] = cell
        lists[name] = GivenList(tuple(rows), node.key_at)
    return values, lists


def nested_given(case: Case) -> dict[str, Any]:
    """The `given` of the case, as a file would write it."""
    given: dict[str, Any] = {
        name: [{ROW_NAME: row} for row in found.rows] for name, found in case.lists.items()
    }
    rows = {f"{name}.{number}": row for name in case.lists for number, row in enumerate(given[name], 1)}
    for name, entry in case.given.items():
        row, _, column = name.rpartition(".")
        if row in rows and column != ROW_NAME:
            rows[row][column] = entry.text
        else:
            given[name] = entry.text
    return given


def rows_given(case: Case, plan: Plan) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """For `Variant.rows`."""
    for name in plan.lists.keys() & case.given.keys():
        message = tr(
            "{name} is a list: write its rows under it, each after a dash, or [] for none", name=name
        )
        raise Refusal("invalid_input", case.diagnostic(message, case.given[name].at), subjects=(name,))
    rows = {}
    for name, found in case.lists.items():
        canonical = plan.canonical(name)
        if canonical in plan.quantities:
            message = f"{name}: " + tr("expected a single value")
            raise Refusal("invalid_input", case.diagnostic(message, found.at), subjects=(name,))
        if name not in plan.lists:
            message = tr(
                "{calculation} has no list {name} that a case can give", calculation=plan.name, name=name
            )
            message += did_you_mean(name, plan.lists)
            raise Refusal("unknown_name", case.diagnostic(message, found.at), subjects=(name,))
        rows[name] = found.rows
    return tuple(sorted(rows.items()))
