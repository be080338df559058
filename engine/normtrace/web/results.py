"""What the page shows of a run, or of a refusal in its place."""

from typing import NamedTuple

from markupsafe import Markup

from normtrace.analysis.questions import Questions
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites
from normtrace.model.trace import Step
from normtrace.report import document as d
from normtrace.report.calculation.conclusion import check_text, conclusion
from normtrace.report.calculation.contents import Medium, Stamps, compose
from normtrace.report.calculation.drawing import figures
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.step_parts import governing_text, label_of, outcome_tag, utilisation_text
from normtrace.report.calculation.working import Options, Working
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.writers.svg import svg
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.web.editing import message_of, typed_name
from normtrace.web.form import Form
from normtrace.web.rendering import blocks, inlines, prose, render, symbol_of


class Check(NamedTuple):
    name: str
    text: Markup
    outcome: d.Tag
    share: float | None
    figure: str


class Value(NamedTuple):
    name: str
    label: Markup
    symbol: Markup
    text: str


def value_of(step: Step, working: Working, among: list[Step]) -> Value:
    label = label_of(step, working, among) + [f". {text}" for text in governing_text(step, working.trace)]
    return Value(step.id, inlines(label, False), symbol_of(step.quantity), working.value_text(step))


def _drawings(working: Working) -> list[tuple[Markup, d.Figure]]:
    return [(Markup(svg(figure)), figure) for figure in figures(working)]


def _conclusion(outline: Outline) -> tuple[list[d.Block], list[d.Block]]:
    """That of the report, without its checks and results, which the page lays out itself.

    First comes what must be seen with the verdict, the list of what was not checked among it; then the rest.
    """

    def is_figures(block: d.Block) -> bool:
        is_results = isinstance(block, d.Paragraph) and block.text[:1] == [tr("Results") + ": "]
        return is_results or isinstance(block, d.Table)

    whole = conclusion(outline)
    first = next((at for at, block in enumerate(whole) if is_figures(block)), 1)
    rest = [block for block in whole[first:] if not is_figures(block)]
    items = [at for at, block in enumerate(rest) if isinstance(block, d.Paragraph) and block.style == "item"]
    lead = items[0] - 1 if items else len(rest)
    return whole[:first] + rest[lead:], rest[:lead]


def reservations_html(outline: Outline) -> Markup:
    """What qualifies the verdict: pinned and unusual values, and what was not checked."""
    return blocks(_conclusion(outline)[0][1:])


def result_html(outline: Outline) -> str:
    trace, working = outline.trace, outline.full
    steps = [trace.steps[name] for name in dict.fromkeys(trace.results.values())]
    results = [step for step in steps if step.quantity.role != "check"]
    checks = [
        Check(
            step.id,
            inlines(check_text(step, outline)),
            outcome_tag(step, working),
            step.utilisation,
            "" if step.utilisation is None else utilisation_text(step.utilisation),
        )
        for step in steps
        if step.quantity.role == "check" and (step.value is not None or step.needed)
    ]
    (verdict, *reasons), remarks = _conclusion(outline)
    return render(
        "result",
        verdict=blocks([verdict]),
        reasons=blocks(reasons),
        checks=checks,
        values=[value_of(step, working, results) for step in results if step.value is not None or not checks],
        drawings=_drawings(working),
        remarks=blocks(remarks),
    )


def working_html(outline: Outline, program: Program) -> str:
    """The report from its steps on. A clause leads to the inspector, and from there to the book."""

    def linked(block: d.Block) -> d.Block:
        match block:
            case d.Folded():
                return block._replace(blocks=[*map(linked, block.blocks)])
            case d.Entry(subject=d.Subject(name=name), remarks=[str(clause), *rest]):
                return block._replace(remarks=[d.Reference(clause, d.anchor_of(name)), *rest])
        return block

    whole = compose(outline.trace, program, Options(), Stamps("", "", ""), Medium(True, True)).blocks
    sections = [at for at, block in enumerate(whole) if isinstance(block, d.Heading) and block.level == 2]
    return str(blocks(map(linked, whole[sections[1] : sections[-1]])))


def unanswered_html(refusal: Refusal, questions: Questions, program: Program, form: Form) -> str:
    plan, draft = program.plan, questions.draft
    typesetter = Typesetter.of(plan)

    def named(name: str) -> Value:
        symbol = symbol_of(plan.quantities[name]) if name in plan.quantities else Markup()
        return Value(name, form.label(name), symbol, "")

    missing = [name for name in (*form.names, *plan.lists) if name in questions.missing]
    problems = []
    for diagnostic in refusal.diagnostics if refusal.kind != "missing_input" else ():
        field = form.field_of(typed_name(diagnostic))
        problems.append((field and named(field), prose(message_of(diagnostic), typesetter)))
    return render(
        "unanswered",
        kind=refusal.kind,
        problems=problems,
        missing=[*map(named, missing)] if refusal.kind == "missing_input" else [],
        cites=[(cite, describe_cites([cite], plan.documents)) for cite in dict.fromkeys(refusal.cites)],
        drawings=[] if problems else _drawings(Working(draft, Known.of(program, draft), Options())),
    )
