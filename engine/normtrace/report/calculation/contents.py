"""The sections of a report, in their order."""

from typing import NamedTuple

from normtrace.model.i18n import tr
from normtrace.model.plan import Notice
from normtrace.model.sources import Citation, describe_cites
from normtrace.model.trace import Trace
from normtrace.report import document as d
from normtrace.report.calculation.conclusion import closing_words, conclusion, verdict_text
from normtrace.report.calculation.departures import Departures, comparison
from normtrace.report.calculation.entries import Entries
from normtrace.report.calculation.input_data import input_data, member
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.references import documents_applied, references
from normtrace.report.calculation.step_parts import clause_of
from normtrace.report.calculation.working import Options
from normtrace.report.document import Block, Inlines
from normtrace.report.prose import printable
from normtrace.runtime.program import Program


class Stamps(NamedTuple):
    """What made the report."""

    engine: str
    rules_digest: str
    case_digest: str


class Medium(NamedTuple):
    unfolds: bool = False  # it can hold what a brief report leaves out
    framed: bool = False  # its title block has the signatures


def compose(
    trace: Trace, program: Program, options: Options, stamps: Stamps, medium: Medium | None = None
) -> d.Report:
    outline, medium = Outline(trace, program, options), medium or Medium()
    departures = Departures(outline)
    title = printable(trace.case.text("title") or trace.plan.label or trace.plan.name)
    sections = [
        (tr("Conclusion"), conclusion(outline, departures)),
        (tr("Input data"), input_data(outline, departures, medium.unfolds) or [d.Paragraph([tr("None.")])]),
        (tr("Calculation"), Entries(outline, departures).section(3, medium.unfolds) + closing_words(outline)),
        (tr("Departures from the printed text"), departures.blocks() + _comparison(outline, medium)),
        (tr("What the engineer must still confirm"), _to_confirm(outline)),
        (tr("References"), references(trace)),
    ]
    if not medium.framed:
        sections.append((tr("Signatures"), [signatures(trace)]))
    blocks: list[Block] = [d.Heading(1, [title]), _front(outline, title, medium)]
    for number, (heading, body) in enumerate((section for section in sections if section[1]), 1):
        blocks += [d.Heading(2, [f"{number}\u2002{heading}"]), *body]
    blocks += _identification(trace, stamps)
    return d.Report(title, printable(trace.case.text("author")), verdict_text(trace), blocks)


def _front(outline: Outline, title: str, medium: Medium) -> d.Table:
    plan, case = outline.trace.plan, outline.trace.case
    source, calculation = case.text("source"), printable(plan.label or plan.name)
    if Citation(source).document in plan.documents:
        source = describe_cites([source], plan.documents)
    names = {found.id: str(found.short) or found.title for found in documents_applied(outline.trace)}
    amendments = [names.pop(name) for name in plan.amendments if name != plan.document]
    norms = "; ".join(names.values())
    if amendments:
        norms += tr(", as amended by: {documents}", documents="; ".join(amendments))
    rows: list[tuple[str, Inlines]] = [
        (tr("Object"), [printable(case.text("object"))]),
        (tr("Calculation"), outline.working.text(calculation) if calculation != title else []),
        (tr("Norms"), [printable(norms)]),
        (tr("In force on"), [printable(case.text("date"))]),
        (tr("Edition"), [printable(case.text("edition"))]),
        *member(outline),
        (tr("Data from"), [printable(source)]),
    ]
    if not medium.framed:
        rows.append((tr("Prepared by"), [printable(case.text("author"))]))
        rows.append((tr("Checked by"), [printable(case.text("checker"))]))
    return d.Table(
        (20, 80), [], [d.TableRow([[d.Styled(key, "muted")], text]) for key, text in rows if any(text)]
    )


def _comparison(outline: Outline, medium: Medium) -> list[Block]:
    if outline.brief and not medium.unfolds:
        return []
    table, title = comparison(outline.full), tr("The printed example against this calculation")
    if table and outline.brief:
        return [d.Folded([title], table)]
    return table and [d.Heading(3, [title]), *table]


def _to_confirm(outline: Outline) -> list[Block]:
    trace, working = outline.trace, outline.working
    items: list[Inlines] = []
    for notice in trace.notices:
        clause = clause_of(notice.source.cites, trace)
        item = [*working.text(notice.source.label), d.Styled(f" ({clause})" if clause else "", "muted"), "."]
        if notice.kind != "warning" and item not in items and not (outline.brief and _is_idle(notice, trace)):
            items.append(item)
    for origin, lead in (
        ("pinned", tr("Values pinned in place of their rules:")),
        ("default", tr("Values taken by default:")),
    ):
        names = [working.named(step.id) for step in outline.inputs if step.origin == origin]
        if names and (origin == "pinned" or not outline.brief):
            items.append([f"{lead} ", *d.separated(", ", names), "."])
    return [d.Paragraph(item, "item") for item in items]


def _is_idle(notice: Notice, trace: Trace) -> bool:
    """Whether it belongs to a part of the calculation that was only found to be needless."""
    steps = [trace.steps[name] for name in notice.triggers if name in trace.steps]
    works = any(
        step.value is not None and (step.quantity.type.numeric or step.quantity.role == "check")
        for step in steps
    )
    return (
        notice.kind == "manual"
        and not works
        and any(step.value is None and not step.needed for step in steps)
    )


def signatures(trace: Trace) -> d.Table:
    signers = [("author", tr("Prepared by")), ("checker", tr("Checked by"))]
    if trace.case.text("inspector"):
        signers.append(("inspector", tr("Standards check")))
    rows = [d.TableRow([[role], [printable(trace.case.text(key))], [], []]) for key, role in signers]
    head: list[Inlines] = [[""], [tr("Name")], [tr("Signature")], [tr("Date")]]
    return d.Table((20, 40, 24, 16), head, rows, tr("Signatures"))


def _identification(trace: Trace, stamps: Stamps) -> list[Block]:
    made = (
        (tr("Program"), f"normtrace {stamps.engine}, {trace.plan.name}"),
        (tr("Rules digest"), stamps.rules_digest),
        (tr("Case digest"), stamps.case_digest),
    )
    rows = [d.TableRow([[d.Styled(key, "muted")], [d.Styled(printable(text), "code")]]) for key, text in made]
    remark = tr("The case is embedded in this file; the command “normtrace verify” recomputes it.")
    return [d.Paragraph([remark], "small"), d.Table((20, 80), [], rows)]
