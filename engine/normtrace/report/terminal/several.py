"""The output of `run` for a case that lists several calculations."""

from collections.abc import Sequence

from normtrace.model.case import Case
from normtrace.model.i18n import tr
from normtrace.model.trace import Trace
from normtrace.report.terminal.layout import WIDTH, columns, paragraph, section
from normtrace.report.terminal.results import render_run, utilisation_of
from normtrace.report.verdicts import verdict_name
from normtrace.runtime.case_parts import part_name
from normtrace.runtime.several import governing_check, not_taken, worst_verdict


def render_runs(case: Case, traces: Sequence[Trace]) -> str:
    """That of a single case is its run alone."""
    if not case.parts:
        return render_run(traces[0])
    lines = [*filter(None, [case.text("title")])]
    for number, trace in enumerate(traces, 1):
        title = tr("Calculation {n} of {total}", n=number, total=len(traces))
        lines += ["", f"== {title} ".ljust(WIDTH // 2, "=")]
        if names := not_taken(case, trace.plan):
            lines += paragraph(", ".join(names), tr("Shared, but not among its inputs: "))
        lines.append(render_run(trace))
    return "\n".join([*lines, *summary_lines(traces)]).lstrip("\n")


def summary_lines(traces: Sequence[Trace]) -> list[str]:
    rows = []
    for number, trace in enumerate(traces, 1):
        check = governing_check(trace)
        governing = ", ".join(filter(None, (check.id, utilisation_of(check)))) if check else ""
        rows.append((part_name(number, trace.case), verdict_name(trace.verdict), governing))
    worst = verdict_name(worst_verdict(trace.verdict for trace in traces))
    line = tr("Verdict: {verdict} (the worst of the calculations)", verdict=worst)
    return [*section(tr("Summary of the calculations"), columns(rows)), "", line]
