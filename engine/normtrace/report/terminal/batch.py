"""The output of `batch` and `sweep`."""

from collections.abc import Iterable, Mapping
from typing import Any

from normtrace.analysis.sweep import Sweep
from normtrace.analysis.table_reading import table_doubts
from normtrace.analysis.tally import Tally
from normtrace.model.i18n import tr
from normtrace.model.printing import digits_to_tell_apart, format_flag, format_number, with_decimal_mark
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.terminal.results import calculation_line
from normtrace.report.verdicts import verdict_name

MOST_SHOWN = 200
MOST_ELEMENTS_SHOWN = 50


def cell_text(cell: object, digits: int = 4) -> str:
    if isinstance(cell, float):
        return with_decimal_mark(format_number(cell, digits))
    return "-" if cell is None else format_flag(cell) if isinstance(cell, bool) else str(cell)


def _named(cells: Mapping[str, object], digits: int = 4) -> str:
    return ", ".join(f"{heading} = {cell_text(cell, digits)}" for heading, cell in cells.items())


def _reading(found: Mapping[str, Any]) -> list[str]:
    """How the table was read."""

    def listed(title: str, names: Iterable[str], details: Iterable[str] = ()) -> list[str]:
        return [*paragraph(", ".join(names), title), *(line for text in details for line in paragraph(text))]

    def column(read: Mapping[str, Any]) -> str:
        source = read["mapping"] or read["column"]
        unit = f" [{read['unit']}]" if read["mapping"] and read["unit"] and "[" not in source else ""
        about = "; ".join(filter(None, (read["label"], read["range"])))
        return f"{read['name']} = {source}{unit}" + (f": {about}" if about else "")

    def value(given: Mapping[str, Any]) -> str:
        turned = f" ({tr('section turned over')})" * given["reversed"]
        return ": ".join(filter(None, (f"{given['name']} = {given['value']}{turned}", given["label"])))

    loads = found["loads_from_case"]
    return [
        *listed(tr("Sheet: "), found["sheets"]),
        *listed(tr("Sheets not read: "), (sheet["name"] for sheet in found["sheets_not_read"])),
        *listed(tr("Columns read: "), found["read"], map(column, found["columns"])),
        *listed(tr("Loads taken from the case: "), {load["name"]: 0 for load in loads}, map(value, loads)),
        *listed(tr("Columns passed through, not used: "), found["passed_through"]),
        *listed(tr("Columns that no row needed: "), found["unused"]),
        *listed(tr("Pinned: "), found["pinned"], map(value, found["pins_from_case"])),
        *listed(tr("Defaults: "), found["defaults"]),
        *listed(tr("Rows that `where` left out: "), [str(n) for n in [found["rows_left_out"]] if n]),
    ]


def _skipped(found: Mapping[str, Any]) -> list[str]:
    kinds = {
        "numbers": tr("numbers of the columns"),
        "total": tr("a total"),
        "signature": tr("a signature or a note"),
        "caption": tr("a caption"),
        "heading": tr("a heading"),
    }
    rows = [
        (
            ", ".join(filter(None, (row["sheet"], tr("line {n}", n=row["line"])))),
            kinds[row["kind"]],
            row["text"],
        )
        for row in found["skipped"]
    ]
    more = found["rows_skipped"] - len(rows)
    return section(tr("Rows skipped"), [*columns(rows), *["  " + tr("… and {n} more", n=more)] * bool(more)])


def _utilisation(ratio: float | None) -> str:
    if ratio is None:
        return ""
    return tr("utilisation {number}", number=cell_text(ratio, digits_to_tell_apart(ratio, 1, 3)))


def _row(number: int, cells: Mapping[str, object], keys: Iterable[str]) -> str:
    names = _named({key: cells[key] for key in keys if key})
    return tr("row {n}", n=number) + (f" ({names})" if names else "")


def _elements(found: Mapping[str, Any]) -> list[str]:
    elements = found["elements"]
    rows = [
        (
            _named(element["element"]),
            verdict_name(element["verdict"]),
            element["check"] or "",
            _utilisation(element["utilisation"]),
            _row(
                element["row"],
                element["cells"],
                (key for key in element["cells"] if key not in element["element"]),
            ),
        )
        for element in elements[:MOST_ELEMENTS_SHOWN]
    ]
    lines = columns(rows)
    if not found["all_elements"]:
        lines.append("  " + tr("… and more: the table has too many elements to list them all"))
    elif more := len(elements) - len(rows):
        lines.append("  " + tr("… and {n} more; a workbook written with -o has them all", n=more))
    return section(tr("Elements, each with its governing row"), lines)


def _checks(found: Mapping[str, Any], naming: list[str]) -> list[str]:
    rows = []
    for name, unjudged in found["not_judged"].items():
        doubt = tr("rows not judged: {n}", n=unjudged)
        if check := found["checks"].get(name):
            state = tr("FAILS in rows: {n}", n=check["failed"]) if check["failed"] else tr("holds")
            ratio = _utilisation(check["utilisation"])
            governing = _row(check["row"], check["cells"], naming) if ratio or check["failed"] else ""
            if unjudged == found["rows"]:
                state = doubt
            elif unjudged or not check["failed"]:
                state += f"; {doubt}"
            rows.append((name, state, ratio, governing))
        elif unjudged:
            rows.append((name, doubt, "", ""))
    return section(tr("Checks, each with its governing row"), columns(rows))


def _counted(groups: Iterable[Mapping[str, Any]]) -> list[str]:
    return [(tr("rows: {n}", n=g["rows"]) + ": " if g["rows"] else "") + g["message"] for g in groups]


def render_tally(tally: Tally) -> str:
    found, batch = tally.as_json(), tally.batch
    lines = [calculation_line(batch.program.plan), *_reading(found), *_skipped(found), *_elements(found)]
    lines += _checks(found, [batch.sheet_heading, *batch.labels])

    refusals = [
        tr("rows: {n}, the first is {row}", n=group["rows"], row=group["first_row"]) + f": {group['message']}"
        for group in found["refusals"]
    ]
    if others := found["counts"]["refused"] - sum(group["rows"] for group in found["refusals"]):
        refusals.append(tr("rows with other causes: {n}", n=others))
    notices = [
        ": ".join(filter(None, (notice["clause"], notice["message"]))) for notice in found["to_confirm"]
    ]
    lines += section(tr("Refused"), [line for text in refusals for line in paragraph(text)])
    if tally.first_refusal:
        title = tr("Row {n} in full", n=min(tally.first_rows.values()))
        lines += section(
            title, [x for text in tally.first_refusal.split("\n") for x in paragraph(text, "  ")]
        )
    for title, texts in (
        (tr("Why it is incomplete"), _counted(found.get("incomplete", ()))),
        (tr("Warnings"), _counted(found["warnings"])),
        (tr("The engineer must still confirm"), notices),
    ):
        lines += section(title, [line for text in texts for line in paragraph(text)])

    counts = ", ".join(f"{verdict_name(verdict)} {n}" for verdict, n in found["counts"].items() if n)
    last = tr("Rows: {n}", n=found["rows"]) + (f"; {counts}" if counts else "")
    if table_doubts(batch):
        last += "; " + tr("INCOMPLETE as a whole, for the reasons above")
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
