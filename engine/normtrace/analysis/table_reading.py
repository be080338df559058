"""How a batch read its table: what came from columns, what from the case, and what was left unread."""

from collections.abc import Iterator
from typing import Any

from normtrace.inputs.loads import is_load
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity
from normtrace.runtime.bounds import describe_bounds
from normtrace.tables.batch import Batch
from normtrace.tables.headings import named
from normtrace.tables.layout import is_number
from normtrace.tables.loads import is_long_term
from normtrace.tables.pages import Omissions
from normtrace.tables.vocabulary import ELEMENT, KIND, LOAD_CASE


def _from_case(batch: Batch) -> list[tuple[Quantity, str, bool]]:
    """Each value that some rows take from the case, as typed, and whether only those turned over do."""
    plan = batch.program.plan
    found: dict[tuple[str, str], tuple[Quantity, str, bool]] = {}
    for run in batch.runs:
        for side in filter(None, (run.upright, run.turned)):
            for name, entry in side.fixed.items():
                if quantity := named(plan, name):
                    found.setdefault((quantity.id, entry.text), (quantity, entry.text, side is run.turned))
    return list(found.values())


def _columns(batch: Batch) -> list[dict[str, Any]]:
    bindings = {(b.quantity.id, b.heading.key): b for run in batch.runs for b in run.bindings}
    return [
        {
            "name": binding.quantity.id,
            "column": binding.heading.key,
            "mapping": binding.formula or None,
            "unit": binding.unit.text if binding.unit else None,
            "label": str(binding.quantity.label),
            "range": describe_bounds(binding.quantity),
        }
        for binding in bindings.values()
    ]


def reading_json(batch: Batch) -> dict[str, Any]:
    def described(quantity: Quantity, value: str, turned: bool) -> dict[str, Any]:
        return {"name": quantity.id, "value": value, "label": str(quantity.label), "reversed": turned}

    omissions, given = batch.table.omissions, _from_case(batch)
    read = {b.quantity.id: b.quantity for run in batch.runs for b in run.bindings}
    tabs = [run.sheet.tab for run in batch.runs if run.sheet.tab]
    return {
        "sheet": ", ".join(tabs) or None,
        "sheets": tabs,
        "sheets_not_read": [{"name": sheet.name, "loads": list(sheet.loads)} for sheet in omissions.sheets],
        "read": list(read),
        "columns": _columns(batch),
        "passed_through": batch.passed,
        "label": batch.labels,
        "loads_from_case": [described(*found) for found in given if is_load(found[0])],
        "pinned": list({q.id: None for q in (*read.values(), *(found[0] for found in given)) if not q.input}),
        "pins_from_case": [described(*found) for found in given if not found[0].input],
        "rows_left_out": omissions.filtered,
        "rows_skipped": omissions.skipped,
        "skipped": [row._asdict() for row in omissions.rows],
    }


def reading_warnings(batch: Batch) -> list[str]:
    found = [warning for run in batch.runs for warning in run.warnings]
    varying = [b.quantity for run in batch.runs for b in run.bindings if is_load(b.quantity)]
    for fixed, value, _ in _from_case(batch):
        dimension = fixed.type.unit.dimension
        whole = [q for q in varying if q.type.unit.dimension == dimension and not is_long_term(q)]
        if whole and is_load(fixed) and is_long_term(fixed):
            message = tr(
                "The long-term load {name} stays at the case's {value} while {whole} varies. "
                "Give it a column, or a share under table: columns, as in {name}: 0.7 * {whole}",
                name=fixed.id,
                value=value,
                whole=min((q.id for q in whole), key=lambda name: not fixed.id.startswith(name)),
            )
            found.append(message)
        elif is_load(fixed) and (akin := [q.id for q in whole if fixed.id.startswith(f"{q.id}_")]):
            message = tr(
                "The load {name} stays at the case's {value} while {other} varies. "
                "Give it a column, or a factor under table: columns",
                name=fixed.id,
                value=value,
                other=akin[0],
            )
            found.append(message)
    unread = (load.column for run in batch.runs for load in run.unread_loads.found if not load.replaced_by)
    if columns := "; ".join(dict.fromkeys(unread)):
        found.append(tr("These columns hold loads that are not checked: {columns}", columns=columns))
    if batch.case.table.flip and not batch.case.table.reversed_given:
        found.append(tr("`reversed` has no `given`, so a section turned over keeps the same steel"))
    found += (text for text, doubtful in _left_out(batch.table.omissions) if not doubtful)
    return list(dict.fromkeys(found))


def _left_out(omissions: Omissions) -> Iterator[tuple[str, bool]]:
    """What `where` may have dropped by mistake, and whether that is likely enough to withhold a pass."""
    for entry, column in omissions.unmatched.items():
        message = tr("No row has {value} in the column {column}", value=entry.text, column=column)
        yield message, bool(omissions.filtered)
    for column, count in omissions.blank.items():
        message = tr(
            "Rows left out for a blank in {column}: {n}. "
            "If a blank repeats the cell above, list the column under label",
            column=column,
            n=count,
        )
        yield message, bool(LOAD_CASE.search(column) or ELEMENT.search(column)) and not KIND.search(column)


def table_doubts(batch: Batch) -> list[str]:
    """Why the table as a whole gets no pass, whatever its rows get."""
    found = [
        tr(
            "The sheet {name} was not read, yet it could hold loads: {columns}. "
            "Choose the sheets with --sheet",
            name=sheet.name,
            columns="; ".join(sheet.loads),
        )
        for sheet in batch.table.omissions.sheets
        if sheet.loads and not batch.table.chosen
    ]
    for run in batch.runs:
        found += (
            tr(
                "Column {column} is not read, and the case gives {name} in its place. "
                "Add it to table: columns, or pass it through with --keep",
                column=column,
                name=load.id,
            )
            for column, load in run.unread_loads.found
            if load
        )
        # Numbers in the heading show that its table runs across the sheet, not down.
        if not run.rows and any(is_number(heading.text) for heading in run.sheet.headings):
            found.append(tr("{table} has no rows under its heading", table=run.sheet.place))
    if not batch.rows:
        found.append(tr("The table has no rows, so nothing was checked"))
    found += (text for text, doubtful in _left_out(batch.table.omissions) if doubtful)
    return list(dict.fromkeys(found))
