"""The output of `solve` for an input that has an assortment."""

from collections import Counter

from normtrace.analysis.lightest import Candidate, Selection, held_fixed
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.printing import format_value
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.terminal.results import utilisation_of
from normtrace.report.terminal.several import render_runs
from normtrace.report.verdicts import verdict_name
from normtrace.runtime.several import governing_check
from normtrace.runtime.trace_json import Json, value_json

_LIGHTER_SHOWN, _PASSING_SHOWN = 2, 5


def _weight(selection: Selection, found: Candidate) -> str:
    return "" if found.weight is None else format_value(found.weight, selection.weight.type)


def _reason(found: Candidate) -> str:
    if found.refusal:
        return " ".join(found.refusal.diagnostics[0].message.split())
    worst = [trace for trace in found.traces if trace.verdict == found.verdict]
    if found.verdict == "incomplete":
        return str(worst[0].incomplete[0].message)
    check = max(filter(None, map(governing_check, worst)), key=lambda s: s.utilisation or 0, default=None)
    return ", ".join(filter(None, (check.id, utilisation_of(check)))) if check else ""


def _table(selection: Selection, candidates: list[Candidate]) -> list[str]:
    return columns((c.text, _weight(selection, c), verdict_name(c.verdict), _reason(c)) for c in candidates)


def _tried(selection: Selection) -> str:
    counts = Counter(found.verdict for found in selection.candidates)
    listed = ", ".join(f"{verdict_name(verdict)} {n}" for verdict, n in counts.most_common())
    return tr("Tried from the assortment: {n} ({counts})", n=len(selection.candidates), counts=listed)


def _own(selection: Selection) -> list[str]:
    return section(tr("The case has"), _table(selection, [selection.own])) if selection.own else []


def _fixed(selection: Selection, best: Candidate) -> list[str]:
    return [*dict.fromkeys(n for trace in best.traces for n in held_fixed(trace, selection.unknown.id))]


def none_passes(selection: Selection) -> Refusal:
    """With those that came nearest: any that only lack a check, else the heaviest that fit."""
    answered = [found for found in selection.candidates if found.traces]
    unfailed = [found for found in answered if found.verdict != "fail"]
    nearest = unfailed[:3] or answered[-3:] or selection.candidates[:1]
    lines = [
        tr("nothing in the assortment of {name} passes and fits", name=selection.unknown.id),
        *section(_tried(selection), _table(selection, nearest)),
        *_own(selection),
    ]
    return Refusal("no_solution", "\n".join(lines), subjects=(selection.unknown.id,))


def render_selection(selection: Selection, best: Candidate, case: Case) -> str:
    at, name = selection.candidates.index(best), selection.unknown.id
    lighter = [found for found in selection.candidates[:at] if found.traces][-_LIGHTER_SHOWN:]
    passing = [found for found in selection.candidates if found.verdict == "pass"][:_PASSING_SHOWN]
    lines = [
        tr(
            "{name} = {text} ({weight}): the lightest that passes and fits",
            name=name,
            text=best.text,
            weight=_weight(selection, best),
        ),
        tr("Only the checks below chose it; those that are not made may call for more."),
    ]
    notices = (notice for trace in best.traces for notice in trace.notices if notice.kind == "warning")
    # Those that cite no clause speak of the calculation as a whole, such as what it does not check.
    for remark in dict.fromkeys(str(notice.source.label) for notice in notices if not notice.source.cites):
        lines += paragraph(remark)
    if fixed := _fixed(selection, best):
        lines += paragraph(", ".join(fixed), tr("Given, and so not found anew for it: "))
    lines += section(_tried(selection), _table(selection, lighter + passing))
    lines += _own(selection)
    return "\n".join([*lines, "", render_runs(case, best.traces)])


def selection_json(selection: Selection, best: Candidate) -> Json:
    def weight(found: Candidate) -> Json | None:
        return None if found.weight is None else value_json(found.weight, selection.weight.type)

    return {
        "for": selection.unknown.id,
        "until": "pass",
        "kind": "assortment",
        "value": best.text,
        "minimised": selection.weight.id,
        "weight": weight(best),
        "fixed": _fixed(selection, best),
        "candidates": [
            {"value": c.text, "weight": weight(c), "verdict": c.verdict, "reason": _reason(c)}
            for c in selection.candidates
        ],
    }
