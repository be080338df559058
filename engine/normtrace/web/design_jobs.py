"""Questions of design: the limits of an input, the lightest text of an assortment, and a plot."""

from collections.abc import Iterable

from markupsafe import Markup

from normtrace.analysis.lightest import Candidate, held_fixed, lightest
from normtrace.analysis.margins import curves_of, limits_of
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.printing import format_number, format_unit, format_value, with_decimal_mark
from normtrace.model.rules import Quantity
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.step_parts import statement_of, utilisation_text
from normtrace.report.calculation.working import Options
from normtrace.report.maths.tree import plain, symbol
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.terminal.answers import warning_texts
from normtrace.report.terminal.selection import none_passes
from normtrace.report.terminal.solution import as_typed, unsolved
from normtrace.report.utilisation_plot import CURVE_COLOURS, VERDICT_COLOURS, utilisation_svg
from normtrace.runtime.several import governing_check, worst_verdict
from normtrace.web.job import Job, Reply
from normtrace.web.rendering import prose, render, symbol_of
from normtrace.web.results import reservations_html

_LIGHTER_SHOWN, _PASSING_SHOWN = 2, 6


def _label(job: Job, quantity: Quantity) -> Markup:
    return prose(quantity.label or quantity.id, Typesetter.of(job.editing.program.plan))


def _between(job: Job) -> list[str]:
    ends = [str(end) for end in job.request.get("between", ())][:2]
    return ends if any(ends) else []


def _reservations(job: Job) -> Markup:
    editing = job.editing
    try:
        return reservations_html(Outline(job.library.run(editing.case), editing.program, Options()))
    except Refusal:
        return Markup()


def _worst_at(job: Job, cases: Iterable[Case], typed: str, text: str) -> str:
    changed = (case._replace(given={**case.given, typed: Entry(text)}) for case in cases)
    try:
        return worst_verdict([job.library.run(case).verdict for case in changed])
    except Refusal:
        return "refused"


def limits(job: Job) -> Reply:
    """A value that the calculations of a file share has the limits of them all, and their worst verdict."""
    editing, name = job.editing, job.request["name"]
    typed = editing.shared_name(name)
    cases = editing.sharing(typed) if typed else {editing.part + 1: editing.case}
    found, fruitless = [], []
    for part, case in cases.items():
        program = job.library.program(case)
        lead = f"{part}. " if len(cases) > 1 else ""
        own, failed = limits_of(program, case, typed or name, _between(job))
        found += [(lead, limit) for limit in own]
        fruitless += [(lead, search) for search in failed]
    rows = []
    for lead, (search, solution, verdict) in sorted(found, key=lambda pair: pair[1].solution.value):
        text = as_typed(search, solution)
        number, _, unit = text.partition(" ")
        rows.append(
            {
                "check": lead + _label(job, search.goal),
                "symbol": symbol_of(search.unknown) or name,
                "sign": {1: "≥", -1: "≤", 0: "="}[solution.holds_towards],
                "text": f"{with_decimal_mark(number)} {format_unit(unit)}".strip(),
                "shown": f"{with_decimal_mark(format_number(float(number), 15))} {format_unit(unit)}",
                "jump": solution.kind == "jump",
                "verdict": _worst_at(job, cases.values(), typed, text) if typed else verdict,
            }
        )
    html = render(
        "limits",
        name=name,
        rows=rows,
        fruitless=[
            (lead + _label(job, search.goal), unsolved(search).diagnostics[0].message)
            for lead, search in fruitless
        ],
        warnings=warning_texts([*dict.fromkeys(w for _, limit in found for w in limit.search.warnings)]),
        reservations=_reservations(job),
    )
    return {"html": html}


def selection(job: Job) -> Reply:
    """A text that the calculations of a file share must suit them all."""
    editing, name = job.editing, job.request["name"]
    found = lightest(job.library, editing.whole if editing.shared_name(name) else editing.case, name)
    if (best := found.best) is None:
        raise none_passes(found)
    typesetter = Typesetter.of(editing.program.plan)

    def row(candidate: Candidate) -> dict[str, object]:
        checks = filter(None, map(governing_check, candidate.traces))
        check = max(checks, key=lambda step: (not step.value, step.utilisation or 0), default=None)
        return {
            "text": candidate.text,
            "weight": "" if candidate.weight is None else format_value(candidate.weight, found.weight.type),
            "verdict": candidate.verdict,
            "check": prose(statement_of(check), typesetter) if check else "",
            "used": utilisation_text(check.utilisation) if check and check.utilisation is not None else "",
            "best": candidate is best,
        }

    lighter = [other for other in found.candidates[: found.candidates.index(best)] if other.traces]
    passing = [other for other in found.candidates if other.verdict == "pass"]
    html = render(
        "selection",
        name=name,
        best=best.text,
        weight=_label(job, found.weight),
        rows=[*map(row, lighter[-_LIGHTER_SHOWN:] + passing[:_PASSING_SHOWN])],
        reservations=_reservations(job),
        tried=len(found.candidates),
        fixed=[*dict.fromkeys(n for trace in best.traces for n in held_fixed(trace, found.unknown.id))],
    )
    return {"html": html}


def plot(job: Job) -> Reply:
    curves = curves_of(job.editing.program, job.editing.case, job.request["name"], _between(job))
    varied = curves.varied
    name = plain(symbol(varied.symbol)) if varied.symbol else str(varied.label)
    title = tr("Utilisation against {name}", name=name)
    axis = ", ".join(filter(None, (name, format_unit(varied.type.unit.text))))
    html = render(
        "plot",
        title=title,
        several=bool(job.editing.own),
        picture=Markup(utilisation_svg(curves, title, axis)),
        checks=[
            (_label(job, check), CURVE_COLOURS[number % len(CURVE_COLOURS)])
            for number, check in enumerate(curves.checks.values())
        ],
        verdicts={point.verdict: f"#{VERDICT_COLOURS[point.verdict]}" for point in curves.points},
    )
    return {"html": html}
