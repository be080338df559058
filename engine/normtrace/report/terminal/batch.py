"""The output of `batch` and `sweep`."""

from collections.abc import Mapping

from normtrace.analysis.sweep import Sweep
from normtrace.analysis.tally import Tally
from normtrace.model.i18n import tr
from normtrace.model.printing import digits_to_tell_apart, format_flag, format_number, with_decimal_mark
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.terminal.results import calculation_line
from normtrace.report.verdicts import verdict_name

MOST_SHOWN = 200


def cell_text(cell: object, digits: int = 4) -> str:
    if isinstance(cell, float):
        return with_decimal_mark(format_number(cell, digits))
    return "-" if cell is None else format_flag(cell) if isinstance(cell, bool) else str(cell)


def _named(cells: Mapping[str, object], digits: int = 4) -> str:
    return ", ".join(f"{heading} = {cell_text(cell, digits)}" for heading, cell in cells.items())


def render_tally(tally: Tally) -> str:
    found, plan = tally.as_json(), tally.batch.program.plan
    lines = [calculation_line(plan)]
    for title, names in (
        (tr("Sheet: "), filter(None, [found["sheet"]])),
        (tr("Columns read: "), found["read"]),
        (tr("Columns passed through, not used: "), found["passed_through"]),
        (tr("Columns that no row needed: "), found["unused"]),
        (tr("Pinned: "), found["pinned"]),
        (tr("Defaults: "), found["defaults"]),
    ):
        lines += paragraph(", ".join(names), title)

    checks = []
    for name, check in found["checks"].items():
        ratio, cells = check["utilisation"], _named(dict([*check["cells"].items()][:3]))
        number = "" if ratio is None else cell_text(ratio, digits_to_tell_apart(ratio, 1, 3))
        checks.append(
            (
                name,
                tr("FAILS in rows: {n}", n=check["failed"]) if check["failed"] else tr("holds"),
                number and tr("utilisation {number}", number=number),
                tr("row {n}", n=check["row"]) + (f" ({cells})" if cells else "")
                if number or check["failed"]
                else "",
            )
        )
    lines += section(tr("Checks, each with its governing row"), columns(checks))

    refusals = [
        tr("rows: {n}, the first is {row}", n=group["rows"], row=group["first_row"]) + f": {group['message']}"
        for group in found["refusals"]
    ]
    if others := found["counts"]["refused"] - sum(group["rows"] for group in found["refusals"]):
        refusals.append(tr("rows with other causes: {n}", n=others))
    warnings = [tr("rows: {n}", n=group["rows"]) + f": {group['message']}" for group in found["warnings"]]
    notices = [
        ": ".join(filter(None, (notice["clause"], notice["message"]))) for notice in found["to_confirm"]
    ]
    lines += section(tr("Refused"), [line for text in refusals for line in paragraph(text)])
    if tally.first_refusal:
        title = tr("Row {n} in full", n=min(tally.first_rows.values()))
        lines += section(
            title, [x for text in tally.first_refusal.split("\n") for x in paragraph(text, "  ")]
        )
    for title, texts in ((tr("Warnings"), warnings), (tr("The engineer must still confirm"), notices)):
        lines += section(title, [line for text in texts for line in paragraph(text)])

    counts = ", ".join(f"{verdict_name(verdict)} {n}" for verdict, n in found["counts"].items() if n)
    last = tr("Rows: {n}", n=found["rows"]) + (f"; {counts}" if counts else "")
    if found["partial"]:
        last += tr(" (partial: only what was asked for was evaluated)")
    return "\n".join([*lines, "", last])


def render_sweep(sweep: Sweep, with_table: bool) -> str:
    table, varied = sweep.table.drop("message"), len(sweep.axes)
    lines = []
    if with_table:
        rows = [
            (
                str(place),
                *(cell_text(cell, 10 if column < varied else 4) for column, cell in enumerate(cells)),
                verdict_name(verdict),
            )
            for place, (*cells, verdict) in enumerate(table.head(MOST_SHOWN).iter_rows(), 1)
        ]
        lines += columns([(tr("row"), *table.columns), *rows], "")
        if len(table) > MOST_SHOWN:
            lines.append(tr("… and {n} more; -o writes them all", n=len(table) - MOST_SHOWN))
        lines.append("")
    lines.append(render_tally(sweep.tally))
    if sweep.objective and sweep.best:
        row = table.row(sweep.best - 1, named=True)
        best = tr(
            "Least {objective}: row {n} ({verdict}), {values}",
            objective=_named({sweep.objective: row[sweep.objective]}),
            n=sweep.best,
            verdict=verdict_name(row["verdict"]),
            values=_named({axis.name: row[axis.name] for axis in sweep.axes}, 10),
        )
        lines.append(best)
    elif sweep.objective:
        lines.append(tr("No variant passes and has a value of {name}", name=sweep.objective))
    return "\n".join(lines)
