"""A table of forces: matching its columns, checking it, and its rows."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from normtrace.analysis.batches import run_batch
from normtrace.analysis.ranking import rank_batch, ranked_rows
from normtrace.inputs.loads import is_load
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.calculation.step_parts import utilisation_text
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.terminal.batch import cell_text, render_tally
from normtrace.runtime.case_writing import case_data
from normtrace.runtime.progress import measured, stage
from normtrace.runtime.several import quantity_or_none
from normtrace.tables.batch import Batch
from normtrace.tables.drafting import draft_table_key, preview
from normtrace.tables.explain import explain_row
from normtrace.tables.headings import Heading, matching
from normtrace.tables.loads import kind_of
from normtrace.tables.mapping import parse_formula
from normtrace.tables.reading import open_table
from normtrace.web.form import inputs_of, plain_label
from normtrace.web.job import Job, Reply
from normtrace.web.rendering import prose, render

PREVIEW_ROWS, PAGE_ROWS = 5, 50


def mapping(job: Job) -> Reply:
    """The case's own `table` key, or else a guess at one. A section is never turned over by a guess."""
    editing, plan = job.editing, job.editing.program.plan
    with stage(tr("Reading the table")):
        draft = draft_table_key(job.upload(), plan)
        others = [key for key in job.request["files"] if key != job.request["upload"]]
        joined = [sheet for key in others for sheet in preview(job.scratch.path(key), plan)]
    place = editing.place_of("table")
    own = editing.at(place)
    guess = {key: value for key, value in draft.as_json()["table"].items() if key != "reversed"}
    key: dict[str, Any] = own or guess
    headings = list({h.key: h for sheet in (*draft.previews, *joined) for h in sheet.headings}.values())

    def column(text: str) -> str:
        found = matching(headings, text)
        return found[0].key if found else text

    def listed(value: Any) -> list[Any]:
        return value if isinstance(value, list) else [value] if value else []

    def named(name: str) -> str:
        quantity = quantity_or_none(plan, name)
        return quantity.id if quantity else name

    turned = key.get("reversed") or {}
    columns = key.get("columns") or {}
    sheets = [sheet.sheet for sheet in draft.previews if sheet.sheet]
    wanted = listed(key.get("sheet"))
    names = [*inputs_of(editing.program), *map(named, [*columns, *(turned.get("given") or ())])]
    html = render(
        "mapping",
        guessed=not own,
        inputs={name: plain_label(plan, name, names) for name in names},
        headings=[heading.key for heading in headings],
        columns=[(named(name), *_formula(text, headings, column)) for name, text in columns.items()],
        sheets={name: name in wanted or wanted == ["all"] for name in sheets},
        labels=[*map(column, listed(key.get("label")))],
        where=[
            (column(name), "; ".join(listed(values))) for name, values in (key.get("where") or {}).items()
        ],
        joins=listed(key.get("join")),
        flip=[*map(named, listed(turned.get("flip")))],
        moments=draft.flip,
        turned=[(named(name), text) for name, text in (turned.get("given") or {}).items()],
        previews=[
            (
                sheet.sheet,
                sheet.rows.columns,
                [[*map(_cell, row)] for row in sheet.rows.head(PREVIEW_ROWS).rows()],
            )
            for sheet in (*draft.previews, *joined)
        ],
    )
    return {"html": html, "place": place, "key": key}


def _cell(cell: object) -> str:
    return "" if cell is None else cell_text(cell, 10)


def _formula(text: str, headings: list[Heading], column: Callable[[str], str]) -> tuple[str, str, str, str]:
    """Its factor, column, divisor and unit."""
    found = parse_formula(text, headings)
    factor = "-" * found.negative + (" * ".join(found.factors) or "1" * found.negative)
    return factor, column(found.heading), found.divisor, found.unit


@contextmanager
def _checking(job: Job) -> Iterator[tuple[Batch, Callable[[float], None]]]:
    case, program = job.editing.case, job.editing.program
    with measured(tr("Checking the table")) as progress:
        table = open_table(job.upload(), program.plan, case, locate=job.uploaded)
        yield Batch(program, case, table, utilisation=True), progress


def _refuses_a_moment(job: Job, refusals: list[dict[str, Any]]) -> bool:
    named = (
        job.editing.program.plan.quantities.get(group["message"].partition(":")[0]) for group in refusals
    )
    return any(quantity and is_load(quantity) and kind_of(quantity) == "moment" for quantity in named)


def batch(job: Job) -> Reply:
    store = job.scratch.new(".parquet")
    with _checking(job) as (checked, progress):
        tally = rank_batch(checked, store, progress)
    if not tally.rows:
        raise Refusal("bad_file", tr("the table is empty"))
    found, key = tally.as_json(), job.editing.at(job.editing.place_of("table")) or {}
    html = render(
        "batch",
        found=found,
        same_faces=bool(key.get("reversed")) and not key["reversed"].get("given"),
        can_turn=not key.get("reversed") and _refuses_a_moment(job, found["refusals"]),
        summary=job.with_own_names(render_tally(tally)),
        first=tally.first_refusal,
    )
    return {"html": html, "store": store.name, "total": tally.rows}


def rows(job: Job) -> Reply:
    request, plan = job.request, job.editing.program.plan
    start, typesetter = max(int(request["start"]), 0), Typesetter.of(plan)

    def check(name: str, verdict: str) -> str:
        quantity = plan.quantities[name]
        return prose((verdict == "fail" and quantity.if_not) or quantity.label or name, typesetter)

    found = ranked_rows(job.scratch.path(request["store"]), request["order"], start, PAGE_ROWS)
    html = render(
        "rows",
        rows=found,
        order=request["order"],
        start=start,
        size=PAGE_ROWS,
        total=int(request["total"]),
        cell=_cell,
        figure=utilisation_text,
        check=check,
    )
    return {"html": html}


def row(job: Job) -> Reply:
    with _checking(job) as (checked, _):
        return {"case": case_data(explain_row(checked, int(job.request["row"]))[0], "")}


def workbook(job: Job) -> Reply:
    output = job.scratch.new(".xlsx")
    with _checking(job) as (checked, progress):
        run_batch(checked, output, progress=progress)
    return {"file": output.name}
