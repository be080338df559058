"""The output of `test`."""

import os
from itertools import groupby

from normtrace.analysis.testing import Outcome, Printed
from normtrace.model.i18n import tr
from normtrace.model.printing import with_decimal_mark
from normtrace.report.terminal.layout import columns, paragraph


def _printed_lines(printed: tuple[Printed, ...]) -> list[str]:
    def remark(row: Printed) -> str:
        if row.changes_verdict:
            return tr("<<< THE EXAMPLE'S VERDICT CHANGES")
        return tr("differs") if row.beyond_rounding else ""

    rows = [
        (
            r.name,
            r.printed,
            r.ours,
            "" if r.difference is None else with_decimal_mark(f"{r.difference:+.1%}"),
            remark(r),
        )
        for r in printed
    ]
    lines = columns([("", tr("printed"), tr("ours"), "", ""), *rows], "      ")
    for text, group in groupby((r for r in printed if r.beyond_rounding), lambda row: str(row.explanation)):
        names = ", ".join(row.name for row in group)
        lines += paragraph(f"{names}: {text or tr('UNEXPLAINED; add it to `gaps` in the case')}", "      * ")
    return lines


def render_outcomes(outcomes: list[Outcome]) -> str:
    lines, seen = [], set()
    for outcome in outcomes:
        file = outcome.file.removeprefix(os.getcwd() + os.sep)
        lines.append(f"{tr('ok') if outcome.passed else tr('FAIL'):5} {file}")
        for problem in outcome.problems:
            # An error in the rules would otherwise be repeated for every case.
            if problem not in seen or len(problem) < 200:
                lines += (f"      {line}" for line in problem.split("\n"))
            seen.add(problem)
        if outcome.printed:
            lines += _printed_lines(outcome.printed)
    failed = sum(not outcome.passed for outcome in outcomes)
    return "\n".join(
        [*lines, "", tr("{passed} passed, {failed} failed", passed=len(outcomes) - failed, failed=failed)]
    )


def outcomes_json(outcomes: list[Outcome]) -> dict[str, object]:
    cases = [
        {
            "file": outcome.file,
            "passed": outcome.passed,
            "problems": outcome.problems,
            "printed": [row._asdict() | {"explanation": str(row.explanation)} for row in outcome.printed],
        }
        for outcome in outcomes
    ]
    failed = sum(not outcome.passed for outcome in outcomes)
    return {"passed": len(outcomes) - failed, "failed": failed, "cases": cases}
