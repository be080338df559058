"""The departures from print that a calculation used, and its comparison with a printed example."""

from normtrace.analysis.errata import forms
from normtrace.analysis.testing import check_expectations
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.rules import Note, Rule
from normtrace.model.sources import Departure, describe_standing, standing_name
from normtrace.model.tables import Table
from normtrace.model.trace import Step
from normtrace.report import document as d
from normtrace.report.calculation.steps import clause_of
from normtrace.report.calculation.substitution import figure, in_unit
from normtrace.report.calculation.working import Working, number_text, quantity_text, typed_text
from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node


def tone_of(standing: str) -> d.Tone:
    return "bad" if standing == "recalled" else "" if standing == "interpreted" else "warn"


def reference_to(name: str, numbers: dict[str, int]) -> d.Reference:
    """`numbers` are those of the steps; a quantity without one is among the input data."""
    text = tr("step {n}", n=numbers[name]) if name in numbers else tr("input data")
    return d.Reference(text, d.anchor_of(name))


class Departures:
    """Numbered in the order in which the report meets them."""

    def __init__(self, working: Working, steps: list[Step]) -> None:
        self._working = working
        self._used: dict[Span, tuple[Departure, list[Step]]] = {}
        for step in steps:
            for departure in step.departures:
                self._used.setdefault(departure.at, (departure, []))[1].append(step)
        self._numbers = {at: number for number, at in enumerate(self._used, 1)}

    def marks(self, step: Step) -> d.Inlines:
        marks: d.Inlines = []
        for departure in step.departures:
            number = self._numbers[departure.at]
            text = f"{standing_name(departure.standing)}, {tr('D{n}', n=number)}"
            marks += [" ", d.Tag(text, tone_of(departure.standing), f"departure-{number}")]
        return marks

    def blocks(self, numbers: dict[str, int]) -> list[d.Block]:
        """`numbers` are those of the steps."""
        if not self._used:
            return [d.Paragraph([tr("None: every rule was applied as printed.")])]
        return [self._entry(departure, steps, numbers) for departure, steps in self._used.values()]

    def _entry(self, departure: Departure, steps: list[Step], numbers: dict[str, int]) -> d.Entry:
        working, number = self._working, self._numbers[departure.at]
        standing = describe_standing(departure)
        clause = clause_of(departure.cites, working.trace)
        places: list[d.Inlines] = [[reference_to(step.id, numbers)] for step in steps]
        remarks = [*([f"{clause}; "] if clause else []), *d.separated(", ", places), " "]
        evidence = [
            d.Styled(tr("Evidence:") + " ", "strong"),
            *working.text(str(departure.because).rstrip(".")),
            ".",
        ]
        if departure.fault == "dimension":
            evidence.append(" " + tr("The printed form has the wrong dimension."))
        return d.Entry(
            f"departure-{number}",
            tr("D{n}", n=number),
            working.text(steps[0].quantity.label or steps[0].id),
            [*remarks, d.Tag(standing, tone_of(departure.standing))],
            [*self._forms(departure, steps[0]), d.Paragraph(evidence)],
        )

    def _forms(self, departure: Departure, step: Step) -> list[d.Block]:
        typesetter, at = self._working.typesetter, departure.at
        own: Rule | Note | None = None
        for definition in step.quantity.definitions:
            if definition.source.at.has_line_of(at):
                own = definition
        printed_text, adopted_text = forms(departure, own)
        formula, when = typesetter.printed(departure, step.id)
        printed = [node for node in (formula, when and _condition(when)) if node]
        adopted: list[Node] = []
        if own and adopted_text and not departure.adopted_text and not isinstance(own.formula.body, Table):
            if formula or not when:
                adopted.append(typesetter.definition(step.id, own.formula))
            if when and own.when:
                adopted.append(_condition(typesetter.expression(own.when)))
        blocks: list[d.Block] = []
        for lead, nodes, text in (
            (tr("Printed:"), printed, printed_text),
            (tr("Adopted:"), adopted, adopted_text),
        ):
            if nodes or text:
                words = [] if nodes else self._working.text(text)
                blocks += [d.Paragraph([d.Styled(f"{lead} ", "strong"), *words]), *map(d.Equation, nodes)]
        return blocks


def _condition(node: Node) -> Node:
    return m.row(m.Words(tr("when") + " "), node)


def comparison(working: Working) -> list[d.Block]:
    """What the document's example prints, beside the recomputed values."""
    case, program = working.trace.case, working.known.program
    if not case.printed:
        return []
    outcome = check_expectations(program, case._replace(expect={}, warns=(), about={}))
    if outcome.trace is None:
        assert outcome.refusal
        raise outcome.refusal
    rows = []
    for found in outcome.printed:
        step = outcome.trace.steps[outcome.trace.results[found.name]]
        reading = program.reader.read(found.printed, step.quantity.type, case.printed[found.name].decimal)
        printed, ours = working.value_text(step, reading.numerator), working.value_text(step)
        if reading.unit is not None:
            printed = typed_text(reading)
            if step.value is not None:
                ours = quantity_text(figure(in_unit(step.value, reading.unit), working.digits), reading.unit)
        gap = tr("differs") if found.beyond_rounding else ""
        if found.difference is not None:
            per_cent = round(100 * found.difference, 1)
            gap = number_text(f"{per_cent:+.1f}" if per_cent else "0") + "\u00a0%"
        tone: d.Tone = "bad" if found.changes_verdict else "warn"
        symbol: d.Inlines = [d.Maths(working.typesetter.name(step.id)), " — "] if step.quantity.symbol else []
        cells: list[d.Inlines] = [
            [*symbol, *working.text(step.quantity.label or step.id)],
            [printed],
            [ours],
            [d.Tag(gap, tone) if found.beyond_rounding else gap],
            working.text(found.explanation),
        ]
        rows.append(d.TableRow(cells))
    head = (tr("Quantity"), tr("In print"), tr("Recomputed"), tr("Difference"), tr("Explanation"))
    return [
        d.Heading(3, [tr("The printed example against this calculation")]),
        d.Table((29, 15, 15, 13, 28), [[text] for text in head], rows),
    ]
