"""The reply to an edit: all that the page shows of the case, made from one run."""

from typing import Any

from normtrace.analysis.lightest import weight_of
from normtrace.analysis.questions import questions_of
from normtrace.inputs.loads import is_load
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.printing import format_unit
from normtrace.model.trace import Trace
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.step_parts import utilisation_text
from normtrace.report.calculation.working import Options
from normtrace.report.verdicts import verdict_name
from normtrace.runtime.library import Library
from normtrace.runtime.several import governing_check, single_cases, worst_verdict
from normtrace.web.editing import Editing
from normtrace.web.form import Form
from normtrace.web.inspector import inspector_html
from normtrace.web.rendering import TONES, render
from normtrace.web.results import result_html, unanswered_html, working_html


def evaluate(library: Library, stamp: str, request: dict[str, Any]) -> dict[str, Any]:
    editing = Editing(library, request["case"], request.get("part", 0))
    program = editing.program
    questions = questions_of(program, editing.case)
    form, outcome, outline = Form(editing, questions), questions.outcome, None
    reply: dict[str, Any] = {
        "part": editing.part,
        "formKey": form.key(stamp),
        "fields": form.states(),
        "unreadable": questions.unreadable,
        "label": str(program.plan.label),
    }
    if reply["formKey"] != request.get("formKey"):
        reply["form"] = form.html()
    if isinstance(outcome, Refusal):
        reply["result"] = unanswered_html(outcome, questions, program, form)
    else:
        outline = Outline(outcome, program, Options())
        reply |= {
            "result": result_html(outline),
            "verdict": _verdict(outcome),
            "unknowns": _unknowns(outcome, form),
        }
        if request.get("working"):
            reply["working"] = working_html(outline, program)
    if editing.whole.parts:
        reply |= _of_parts(editing)
    if request.get("inspect"):
        reply["inspector"] = inspector_html(editing, outline, request["inspect"])
    return reply


def _verdict(trace: Trace) -> dict[str, str]:
    text, check = verdict_name(trace.verdict), governing_check(trace)
    if check and check.utilisation is not None and trace.verdict in ("pass", "fail"):
        text += f" · {utilisation_text(check.utilisation)}"
    return {"name": trace.verdict, "tone": TONES[trace.verdict], "text": text}


def _unknowns(trace: Trace, form: Form) -> list[dict[str, Any]]:
    """The given values that can be searched for: numbers, the loads first, and texts with an assortment."""
    found = [
        step
        for name in trace.plan.quantities
        if (step := trace.steps.get(name)) and step.origin in ("given", "pinned") and not step.uses
        if step.quantity.type.numeric or weight_of(trace.plan, step.quantity)
    ]
    found.sort(key=lambda step: not is_load(step.quantity))
    return [
        {
            "name": step.id,
            "label": form.plain_label(step.id),
            "unit": format_unit(step.quantity.type.unit.text),
            "written": step.quantity.type.written,
        }
        for step in found
    ]


def _of_parts(editing: Editing) -> dict[str, Any]:
    """Of a file with several calculations: the verdict of each, and of them all."""
    parts = []
    for case in single_cases(editing.library, editing.whole):
        try:
            verdict: str = editing.library.run(case).verdict
        except Refusal:
            verdict = "refused"
        parts.append((case.text("title") or str(editing.library.program(case).plan.label), verdict))
    verdicts = [verdict for _, verdict in parts]
    worst = "refused" if "refused" in verdicts else worst_verdict(verdicts)
    text = f"{verdict_name(worst)} ({tr('the worst of the calculations')})"
    return {
        "parts": render("parts", parts=parts, shown=editing.part),
        "verdict": {"name": worst, "tone": TONES[worst], "text": text},
    }
