"""One quantity: its formula, its clauses, and what it rests on."""

from typing import NamedTuple

from normtrace.analysis.inputs import describe_input
from normtrace.model.plan import Plan
from normtrace.model.rules import dependencies
from normtrace.model.sources import Citation, describe_cites, describe_standing
from normtrace.report import document as d
from normtrace.report.calculation.entries import Entries
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.working import is_computed
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.prose import is_in_language
from normtrace.web.editing import Editing
from normtrace.web.rendering import blocks, inlines, prose, render, symbol_of
from normtrace.web.results import value_of

_MOST_USES = 4


class Clause(NamedTuple):
    cite: Citation
    title: str
    summary: str


def _clause(cite: Citation, plan: Plan) -> Clause:
    item = plan.documents[cite.document].items.get(cite.item) if cite.document in plan.documents else None
    summary = item.summary if item and is_in_language(item.summary) else ""
    return Clause(cite, describe_cites([cite], plan.documents), summary)


def _first_uses(plan: Plan, name: str) -> list[Citation]:
    """An input that cites nothing goes by the nearest clauses that read it."""
    if not plan.quantities[name].input:
        return []
    names, reads = {name}, {other: set(dependencies(q)) for other, q in plan.quantities.items()}
    while users := [plan.quantities[n] for n, read in reads.items() if read & names and n not in names]:
        if cites := [cite for user in users for source in user.sources for cite in source.cites]:
            return [*dict.fromkeys(cites)][:_MOST_USES]
        names.update(user.id for user in users)
    return []


def inspector_html(editing: Editing, outline: Outline | None, anchor: str) -> str:
    """Without a run, or of a quantity that it did not use, this is what the rules declare."""
    plan = editing.program.plan
    quantity = next((found for name, found in plan.quantities.items() if d.anchor_of(name) == anchor), None)
    if quantity is None:
        return ""
    typesetter, step = Typesetter.of(plan), outline and outline.trace.steps.get(quantity.id)
    declared = quantity.input.source if quantity.input else quantity.source
    departures = step.departures if step else declared.departures
    values = {
        "name": quantity.id,
        "label": prose(quantity.label or quantity.id, typesetter),
        "symbol": symbol_of(quantity),
        "about": prose(describe_input(quantity), typesetter) if quantity.input else "",
        "clauses": [
            _clause(cite, plan)
            for cite in (step and step.cites) or declared.cites or _first_uses(plan, quantity.id)
        ],
        "departures": [(describe_standing(found), prose(found.because, typesetter)) for found in departures],
        "place": quantity.role == "value" and (*editing.own, "given", quantity.id),
        "origin": step.origin if step else "",
    }
    if not (outline and step):
        return render("inspector", value="", working="", uses=[], inputs=[], **values)
    trace, working = outline.trace, ""
    uses = (outline.step_for(step.id) or step).uses
    if is_computed(step):
        entry = Entries(outline).entry(step.id)
        values["label"], working = inlines(entry.title, False), blocks(entry.blocks)
    shown = dict.fromkeys(outline.goes_by(name) for name in (*uses, *step.solved_with) if name in trace.steps)
    direct = [trace.steps[name] for name in shown if name in trace.steps and name != step.id]
    typed = [
        found
        for found in trace.behind(step.id)
        if found.origin in ("given", "pinned") and not found.uses and found.id not in (step.id, *shown)
    ]
    return render(
        "inspector",
        value=outline.full.value_text(step),
        working=working,
        uses=[value_of(found, outline.full, direct) for found in direct],
        inputs=[value_of(found, outline.full, typed) for found in typed],
        **values,
    )
