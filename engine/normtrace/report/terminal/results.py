"""The output of `run`."""

from normtrace.model.governing import governing_rows
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.printing import digits_to_tell_apart, format_number, format_value, with_decimal_mark
from normtrace.model.sources import NO_DEPARTURE, STANDINGS, Departure, describe_cites, standing_name
from normtrace.model.trace import Step, Trace, surest_first
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.verdicts import lack_of_value, verdict_name


def calculation_line(plan: Plan) -> str:
    line = f"{plan.label or plan.name} ({plan.name}), {plan.documents[plan.document].short}"
    if amendments := [str(plan.documents[name].short) for name in plan.amendments if name != plan.document]:
        line += tr(", as amended by: {documents}", documents="; ".join(amendments))
    return line


def heading(trace: Trace) -> list[str]:
    return [*filter(None, [trace.case.text("title")]), calculation_line(trace.plan)]


def clause_of(cites: tuple[str, ...], trace: Trace) -> str:
    return describe_cites(cites, trace.plan.documents, trace.plan.document)


def origin_of(step: Step, trace: Trace) -> str:
    declared = step.quantity.input
    if step.origin == "given" and declared and declared.handed_over_by:
        return tr("given; where to find it: {norm}", norm=declared.handed_over_by)
    if step.origin == "default" and any(cite.document in trace.plan.amendments for cite in step.cites):
        return f"{tr('default')}, {clause_of(step.cites, trace)}"
    origins = {"given": tr("given"), "default": tr("default"), "pinned": tr("pinned")}
    return origins.get(step.origin) or clause_of(step.cites, trace) or tr("mechanics")


def value_of(step: Step) -> str:
    if step.value is None:
        return lack_of_value(step)
    if step.quantity.role == "check":
        return tr("holds") if step.value else tr("FAILS")
    return format_value(step.value, step.quantity.type)


def utilisation_of(step: Step) -> str:
    if step.utilisation is None:
        return ""
    number = format_number(step.utilisation, digits_to_tell_apart(step.utilisation, 1, 3))
    return tr("utilisation {number}", number=with_decimal_mark(number))


def verdict_line(trace: Trace) -> str:
    verdict = tr("none: no main check was made") if trace.verdict == "none" else verdict_name(trace.verdict)
    line = tr("Verdict: {verdict}", verdict=verdict)
    if unmade := [step.id for step in trace.steps.values() if step.quantity.role == "check" and step.needed]:
        line += tr("; not checked: {names}", names=", ".join(unmade))
    if trace.partial:
        line += tr(" (partial: only what was asked for was evaluated)")
    if any("recalled" in step.standings for step in trace.steps.values()):
        line += tr(". WARNING: it rests on recalled formulas that were not verified against any text")
    return line


def departure_lines(steps: list[Step], trace: Trace) -> list[str]:
    """The departures behind these steps, the least sure first."""
    used: dict[object, tuple[Departure, list[str]]] = {}
    for step in steps:
        for departure in step.departures:
            used.setdefault(departure.at, (departure, []))[1].append(step.id)
    lines = []
    for departure, names in sorted(used.values(), key=lambda item: STANDINGS.index(item[0].standing)):
        place = "; ".join(filter(None, (", ".join(names), clause_of(departure.cites, trace))))
        lines += paragraph(f"{standing_name(departure.standing)} ({place}): {departure.because}")
    return section(tr("Not as printed"), lines)


def _copy_of(step: Step, results: dict[str, Step]) -> str:
    """Its outermost copy; with the inner ones and the row, where that does not tell it from the others."""
    own = step.quantity
    alike = [
        s
        for s in results.values()
        if (s.quantity.label, s.quantity.instance[:1]) == (own.label, own.instance[:1])
    ]
    return ", ".join(filter(None, map(str, own.instance if len(alike) > 1 else own.instance[:1])))


def _result_lines(results: dict[str, Step], trace: Trace) -> list[str]:
    rows, standings = [], trace.standings_behind()
    for name, step in results.items():
        unsure = [s for s in surest_first(standings[step.id]) if s not in NO_DEPARTURE]
        marks = f"[{', '.join(map(standing_name, unsure))}]" if unsure else ""
        label, copies = step.quantity.label, step.quantity.instance
        shared = copies and sum(other.quantity.label == label for other in results.values()) > 1
        about = (
            f"{label}{f' ({_copy_of(step, results)})' if shared else ''} · {origin_of(step, trace)}".strip(
                " ·"
            )
        )
        rows.append((name, value_of(step), utilisation_of(step), f"{about} {marks}"))
    lines = []
    for line, step in zip(columns(rows), results.values(), strict=True):
        lines.append(line)
        for remark in (step.reason, *(text for name, text in trace.cautions if name == step.id)):
            lines += paragraph(str(remark), "    ! ")
    return lines


def _taken(step: Step, trace: Trace) -> str:
    amended = any(cite.document in trace.plan.amendments for cite in step.cites)
    return f"{step.id} = {value_of(step)}" + (f" ({clause_of(step.cites, trace)})" if amended else "")


def render_run(trace: Trace) -> str:
    lines, steps = heading(trace), list(trace.steps.values())

    results = {name: trace.steps[step] for name, step in trace.results.items()}
    checks = {name: step for name, step in results.items() if step.quantity.role == "check"}
    values = {name: step for name, step in results.items() if name not in checks}
    lines += section(tr("Results"), _result_lines(values, trace))
    lines += section(tr("Checks"), _result_lines(checks, trace))
    governed = ((step, governing_rows(step, trace.steps)) for step in steps if step.quantity.extremes)
    rows = [(step.id, "; ".join(found), str(step.quantity.label)) for step, found in governed if found]
    lines += section(tr("Governing rows"), list(columns(rows)))

    for origin, title in (("pinned", tr("Pinned: ")), ("default", tr("Defaults: "))):
        if taken := [_taken(step, trace) for step in steps if step.origin == origin]:
            lines += ["", *paragraph(", ".join(taken), title)]
    if trace.confirmed:
        vouched = (f"{name} = {value_of(trace.steps[name])}" for name in trace.confirmed)
        lines += ["", *paragraph(", ".join(vouched), tr("Unusual, and confirmed by the case: "))]
    if trace.unused:
        lines += ["", *paragraph(", ".join(trace.unused), tr("Given but not used: "))]
    shown = set(trace.results.values())
    cautions = [f"{name}: {text}" for name, text in trace.cautions if name not in shown]
    lines += section(tr("Cautions"), [line for caution in cautions for line in paragraph(caution)])
    behind = {s.id for step in results.values() if step.value is not None for s in trace.behind(step.id)}
    lines += departure_lines([step for step in steps if step.id in behind], trace)
    notices = (
        ": ".join(filter(None, (clause_of(n.source.cites, trace), str(n.source.label))))
        for n in trace.notices
    )
    lines += section(
        tr("The engineer must still confirm"), [line for text in notices for line in paragraph(text)]
    )
    reasons = dict.fromkeys(str(found.message) for found in trace.incomplete)
    lines += section(tr("What prevents a pass"), [line for text in reasons for line in paragraph(text)])
    return "\n".join([*lines, "", verdict_line(trace)])
