"""The numbered steps of the calculation, under their headings."""

from normtrace.model.i18n import Text, ntr, tr
from normtrace.model.rules import GUARD_ROLES
from normtrace.model.trace import Step
from normtrace.report import document as d
from normtrace.report.calculation.brief_steps import BriefWriter
from normtrace.report.calculation.departures import Departures
from normtrace.report.calculation.omissions import has_main_check, needless
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.states import States, states_table
from normtrace.report.calculation.step_parts import (
    clause_of,
    governing_text,
    label_of,
    statement_of,
    subject_of,
)
from normtrace.report.calculation.steps import StepWriter
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import lowered


class Entries:
    """A symbol is explained and a reason is given once, at the first step that is asked for."""

    def __init__(self, outline: Outline, departures: Departures | None = None) -> None:
        self._outline, self._departures = outline, departures or Departures(outline)
        self._brief, self._full = BriefWriter(outline), StepWriter(outline.full)
        self._state: Text | None = None  # that of the last step, which need not be named again

    def entry(self, name: str) -> d.Entry:
        """Of any computed step. One that the outline leaves out is set in full, and has no number."""
        outline = self._outline
        step = outline.step_for(name)
        if step is None:
            step = outline.trace.steps[name]
            title = label_of(step, outline.full, outline.trace.steps.values(), statement_of(step))
            return d.Entry(
                d.anchor_of(name), "", title, self._clause(step), self._full.blocks(step), subject_of(step)
            )
        blocks = self._brief.blocks(step) if outline.brief else self._full.blocks(step)
        blocks += [d.Paragraph([text]) for text in governing_text(step, outline.trace)]
        remarks = d.separated("; ", [*filter(None, (self._clause(step), self._departures.marks(step.id)))])
        title = outline.working.text(statement_of(step))
        later = (
            s.state_of(step)
            for s in outline.tables
            if len(s.columns) > 2 and s.state_of(step) in s.columns[1:]
        )
        if (state := next(later, None)) and state != self._state:
            title += [" — ", *outline.working.text(lowered(str(state)))]
        self._state = state
        subject = subject_of(outline.trace.steps[name]._replace(quantity=step.quantity._replace(id=name)))
        return d.Entry(d.anchor_of(name), str(outline.numbers[step.id]), title, remarks, blocks, subject)

    def _clause(self, step: Step) -> d.Inlines:
        clause = clause_of(step.cites, self._outline.trace)
        if step.origin == "default":
            return [clause or tr("default")]
        return [clause] if clause else [] if self._outline.brief else [tr("mechanics")]

    def _states(self, states: States) -> d.Entry:
        outline, number = self._outline, self._outline.numbers[states.tabled[0]]
        title: d.Inlines = [tr("By the same formulas")]
        table = states_table(states, outline.working, outline.abridgement, outline.numbers)
        return d.Entry(f"step-{number}", str(number), title, self._departures.marks(*states.tabled), [table])

    def section(self, number: int, unfolds: bool) -> list[d.Block]:
        outline = self._outline
        small, large = (f"{unit_text(b.force)}, {unit_text(b.length)}" for b in outline.working.units.bases)
        remark = tr(
            "Numbers are substituted in the units they are shown in where those agree, and otherwise in "
            "{small} (in {large} where no size of a section enters). "
            "They carry the digits that the result needs.",
            small=small,
            large=large,
        )
        if outline.brief:
            remark += " " + tr("Terms that are zero are left out.")
        blocks: list[d.Block] = [d.Paragraph([remark], "small")]
        left_out = outline.left_out() if unfolds else [[] for _ in range(len(outline.topics) + 1)]
        for index, (topic, steps) in enumerate(zip(outline.topics, left_out, strict=False), 1):
            blocks.append(d.Heading(3, [f"{number}.{index}\u2002", *outline.working.text(topic.heading)]))
            blocks += [
                self._states(x) if isinstance(x, States) else self.entry(outline.goes_by(x.id))
                for x in topic.items
            ]
            blocks += self._folded(steps)
        guards = [step for step in outline.trace.steps.values() if step.quantity.role in GUARD_ROLES]
        if any(step.value and step.id not in outline.steps for step in guards):
            text = tr("The data were tested for consistency and for the limits of scope, which hold.")
            if any(step.id in outline.steps for step in guards):
                text = tr("The other limits of scope hold.")
            blocks.append(d.Paragraph([text]))
        blocks += needless(outline) if has_main_check(outline.trace) else []
        return blocks + self._folded(left_out[-1])

    def _folded(self, steps: list[Step]) -> list[d.Block]:
        summary = ntr("{n} step left out", "{n} steps left out", len(steps))
        return [d.Folded([summary], [self.entry(step.id) for step in steps])] if steps else []
