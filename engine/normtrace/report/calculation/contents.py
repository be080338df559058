"""The sections of a report, in their order."""

from typing import NamedTuple

from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites
from normtrace.model.trace import Step, Trace, surest_first
from normtrace.report import document as d
from normtrace.report.calculation.departures import Departures, comparison, reference_to, tone_of
from normtrace.report.calculation.drawing import figures
from normtrace.report.calculation.order import by_topic
from normtrace.report.calculation.references import documents_applied, references
from normtrace.report.calculation.steps import (
    StepWriter,
    clause_of,
    outcome_tag,
    subject_of,
    utilisation_text,
)
from normtrace.report.calculation.working import Options, Working, is_computed, typed_text
from normtrace.report.document import Block, Inlines
from normtrace.report.maths.typeset import has_symbol
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import printable
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.runtime.run import quantity_named
from normtrace.runtime.trace_json import warnings_of

_TONES: dict[str, d.Tone] = {"pass": "good", "fail": "bad", "incomplete": "warn", "none": ""}


class Stamps(NamedTuple):
    """What made the report."""

    engine: str
    rules_digest: str
    case_digest: str


def compose(trace: Trace, program: Program, options: Options, stamps: Stamps) -> d.Report:
    contents = _Contents(Working(trace, Known.of(program, trace), options))
    sections = (
        (tr("Conclusion"), contents.conclusion()),
        (tr("Input data"), contents.input_data()),
        (tr("Calculation"), contents.calculation(3)),
        (tr("Departures from the printed text"), contents.departures()),
        (tr("What the engineer must still confirm"), contents.to_confirm()),
        (tr("References"), references(trace)),
        (tr("Signatures and identification"), contents.identification(stamps)),
    )
    title = printable(trace.case.text("title") or trace.plan.label or trace.plan.name)
    blocks: list[Block] = [d.Heading(1, [title]), *contents.front()]
    for number, (heading, body) in enumerate(sections, 1):
        blocks += [d.Heading(2, [f"{number}\u2002{heading}"]), *body]
    return d.Report(title, printable(trace.case.text("author")), contents.verdict(), blocks)


def _table(
    widths: tuple[int, ...], head: tuple[str, ...], rows: list[d.TableRow], caption: str = ""
) -> list[Block]:
    return [d.Table(widths, [[text] for text in head], rows, caption)] if rows else []


def _particulars(rows: list[tuple[str, Inlines]]) -> list[Block]:
    return _table(
        (20, 80), (), [d.TableRow([[d.Styled(key, "muted")], text]) for key, text in rows if any(text)]
    )


class _Contents:
    def __init__(self, working: Working) -> None:
        self.working = working
        self.trace = trace = working.trace
        self._standings = self.trace.standings_behind()
        self.topics = by_topic(trace)
        computed = [step for _, steps in self.topics for step in steps]
        self.numbers = {step.id: number for number, step in enumerate(computed, 1)}
        used = (trace.steps[name] for name in trace.plan.quantities if name in trace.steps)
        self._entries = {
            quantity_named(trace.plan, name).id: entry for name, entry in trace.case.given.items()
        }
        self.inputs = [step for step in used if step.origin != "rule"]
        self.used_departures = Departures(
            working, [*(s for s in self.inputs if not is_computed(s)), *computed]
        )

    def _label(self, step: Step) -> Inlines:
        """With the copy that it lies in, since several copies share a label."""
        label, copies = self.working.text(step.quantity.label or step.id), step.quantity.instance
        within = printable("; ".join(filter(None, map(str, copies))))
        return [*label, d.Styled(f" ({within})", "muted")] if within else label

    def _symbol(self, step: Step) -> Inlines:
        return [d.Maths(self.working.typesetter.name(step.id))] if has_symbol(step.quantity) else []

    def _place(self, name: str) -> d.Reference:
        return reference_to(name, self.numbers)

    def front(self) -> list[Block]:
        plan, case = self.trace.plan, self.trace.case
        documents = documents_applied(self.trace)
        source = case.text("source")
        if source.partition(":")[0] in plan.documents:
            source = describe_cites([source], plan.documents)
        rows: list[tuple[str, Inlines]] = [
            (tr("Object"), [printable(case.text("object"))]),
            (tr("Calculation"), self.working.text(plan.label or plan.name)),
            (tr("Data from"), [printable(source)]),
            (tr("Prepared by"), [printable(case.text("author"))]),
            (tr("Checked by"), [printable(case.text("checker"))]),
        ]
        for document in documents:
            rows.append(
                (tr("Document"), [printable(". ".join(filter(None, (document.title, document.edition))))])
            )
        blocks = _particulars(rows)
        if any(document.status == "historical" for document in documents):
            remark = tr(
                "The documents applied are historical. This calculation does not show compliance "
                "with the norms now in force."
            )
            blocks.append(d.Paragraph([remark], "small"))
        return blocks

    def conclusion(self) -> list[Block]:
        trace = self.trace
        results = [trace.steps[name] for name in dict.fromkeys(trace.results.values())]
        checks = [step for step in results if step.quantity.role == "check"]
        blocks = self._verdict_blocks(checks)
        if trace.partial and not set(trace.plan.result_ids) <= trace.steps.keys():
            blocks.append(
                d.Callout([tr("Partial calculation: only what was asked for was evaluated.")], "warn")
            )
        head = (tr("Check"), tr("Utilisation"), tr("Outcome"), tr("See"))
        blocks += _table((48, 24, 18, 10), head, [self._check_row(step) for step in checks], tr("Checks"))
        head = (tr("Result"), tr("Symbol"), tr("Value"), tr("See"))
        rows = [self._result_row(step) for step in results if step.quantity.role != "check"]
        blocks += _table((57, 13, 20, 10), head, rows, tr("Results"))
        warned: dict[tuple[str, str], list[Inlines]] = {}
        for kind, name, text in warnings_of(trace):
            warned.setdefault((kind, str(text)), []).append([self._place(name)])
        for (kind, message), places in warned.items():
            lead = {
                "recalled": tr("Recalled formula, not verified against any text"),
                "doubtful": tr("The printed text is in doubt"),
            }.get(kind, tr("Caution"))
            words = [
                d.Styled(lead, "strong"),
                " (",
                *d.separated(", ", places),
                "). ",
                *self.working.text(message),
            ]
            blocks.append(d.Callout(words, tone_of(kind)))
        return blocks

    def verdict(self) -> str:
        checks = [step for step in self.trace.steps.values() if step.quantity.role == "check"]
        made = [step.value for step in checks if step.value is not None]
        failed = sum(not value for value in made)
        return {
            "pass": tr("Verdict: pass. Every check that was evaluated holds."),
            "fail": tr("Verdict: FAIL. Checks that fail: {n} of {total}.", n=failed, total=len(made)),
            "incomplete": tr("Verdict: INCOMPLETE. The member is not shown to be adequate."),
            "none": tr("No verdict: no main check was made."),
        }[self.trace.verdict]

    def _verdict_blocks(self, checks: list[Step]) -> list[Block]:
        trace = self.trace
        needless = sum(step.value is None and not step.needed for step in checks)
        rest = [" " + tr("Checks that do not apply: {n}.", n=needless)] if needless else []
        blocks: list[Block] = [d.Callout([d.Styled(self.verdict(), "strong"), *rest], _TONES[trace.verdict])]
        if reasons := dict.fromkeys(str(found.message) for found in trace.incomplete):
            blocks.append(d.Paragraph([d.Styled(tr("What prevents a pass") + ":", "strong")]))
            blocks += [d.Paragraph(self.working.text(reason), "item") for reason in reasons]
        if vouched := [self.working.stated(name, self.working.known) for name in trace.confirmed]:
            lead = d.Styled(tr("Unusual, and confirmed by the case: "), "strong")
            blocks.append(d.Callout([lead, *d.separated("; ", vouched), "."], "warn"))
        return blocks

    def _rests_on(self, step: Step) -> Inlines:
        words = {
            "corrected": tr("uses a correction"),
            "restored": tr("uses restored text"),
            "doubtful": tr("uses doubtful text"),
            "recalled": tr("uses a recalled formula"),
        }
        unsure = (standing for standing in surest_first(self._standings[step.id]) if standing in words)
        return [part for standing in unsure for part in (" ", d.Tag(words[standing], tone_of(standing)))]

    def _check_row(self, step: Step) -> d.TableRow:
        outcome, bar = outcome_tag(step, self.working), list[d.Inline]()
        if step.utilisation is not None:
            bar = [d.Bar(step.utilisation, outcome.tone), " " + utilisation_text(step.utilisation)]
        return d.TableRow([self._label(step) + self._rests_on(step), bar, [outcome], [self._place(step.id)]])

    def _result_row(self, step: Step) -> d.TableRow:
        value = d.Styled(self.working.value_text(step), "muted" if step.value is None else "strong")
        return d.TableRow(
            [self._label(step) + self._rests_on(step), self._symbol(step), [value], [self._place(step.id)]]
        )

    def input_data(self) -> list[Block]:
        rows = [
            d.TableRow(
                [self._label(step), self._symbol(step), [self.working.value_text(step)], self._origin(step)],
                None if is_computed(step) else subject_of(step),
            )
            for step in self.inputs
        ]
        head = (tr("Quantity"), tr("Symbol"), tr("Value"), tr("Remark"))
        blocks = _table((47, 12, 19, 22), head, rows, tr("Input data"))
        if self.trace.unused:
            unused = tr("Given but not used: {names}.", names=", ".join(self.trace.unused))
            blocks.append(d.Paragraph([unused], "small"))
        return [*blocks, *figures(self.working)]

    def _origin(self, step: Step) -> Inlines:
        declared = step.quantity.input
        remarks: list[Inlines] = []
        if step.origin == "pinned":
            remarks.append([d.Tag(tr("pinned"), "warn"), " " + tr("in place of its rule")])
        elif step.origin == "default":
            remarks.append([d.Tag(tr("default"))])
            if is_computed(step):
                remarks[-1] += [" ", self._place(step.id)]
            elif declared and isinstance(declared.default, e.Name):
                remarks[-1] += [" = ", *self.working.named(declared.default.id)]
        if step.id in self.trace.confirmed:
            remarks.append([d.Tag(tr("unusual, confirmed"), "warn")])
        if declared and declared.handed_over_by:
            remarks.append([tr("from {norm}", norm=printable(declared.handed_over_by))])
        if step.id in self._entries and step.quantity.type.numeric:
            entry, type_ = self._entries[step.id], step.quantity.type
            reading = self.working.known.program.reader.read(entry.text, type_, entry.decimal)
            if reading.unit and reading.unit.factor != self.working.units.shown(type_.unit).factor:
                remarks.append([tr("given as {value}", value=typed_text(reading))])
        return d.separated("; ", remarks) + self.used_departures.marks(step)

    def calculation(self, section: int) -> list[Block]:
        small, large = (f"{unit_text(b.force)}, {unit_text(b.length)}" for b in self.working.units.bases)
        remark = tr(
            "Numbers are substituted in the units they are shown in where those agree, and otherwise in "
            "{small} (in {large} where no size of a section enters). "
            "They carry the digits that the result needs.",
            small=small,
            large=large,
        )
        blocks: list[Block] = [d.Paragraph([remark], "small")]
        writer = StepWriter(self.working)
        for number, (topic, steps) in enumerate(self.topics, 1):
            blocks.append(d.Heading(3, [f"{section}.{number}\u2002", *self.working.text(topic)]))
            for step in steps:
                clause = clause_of(step.cites, self.trace) or (
                    tr("mechanics") if step.origin == "rule" else tr("default")
                )
                blocks.append(
                    d.Entry(
                        d.anchor_of(step.id),
                        str(self.numbers[step.id]),
                        self.working.text(step.quantity.label or step.id),
                        [clause, *self.used_departures.marks(step)],
                        writer.blocks(step),
                        subject_of(step),
                    )
                )
        return blocks

    def departures(self) -> list[Block]:
        return [*self.used_departures.blocks(self.numbers), *comparison(self.working)]

    def to_confirm(self) -> list[Block]:
        items: list[Inlines] = []
        for notice in self.trace.notices:
            clause = clause_of(notice.source.cites, self.trace)
            items.append(
                [*self.working.text(notice.source.label), d.Styled(f" ({clause})" if clause else "", "muted")]
            )
        left_out: dict[str, list[Inlines]] = {}
        for name in self.trace.results.values():
            if self.trace.steps[name].value is None:
                left_out.setdefault(str(self.trace.steps[name].reason), []).append([self._place(name)])
        for reason, places in left_out.items():
            items.append(
                [tr("Not evaluated") + " (", *d.separated(", ", places), "). ", *self.working.text(reason)]
            )
        for origin, lead in (
            ("pinned", tr("Values pinned in place of their rules:")),
            ("default", tr("Values taken by default:")),
        ):
            if names := [self.working.named(step.id) for step in self.inputs if step.origin == origin]:
                items.append([f"{lead} ", *d.separated(", ", names)])
        blocks: list[Block] = [d.Paragraph(item, "item") for item in items]
        return blocks or [d.Paragraph([tr("The rules list nothing beyond the input data.")])]

    def identification(self, stamps: Stamps) -> list[Block]:
        signers = [("author", tr("Prepared by")), ("checker", tr("Checked by"))]
        if self.trace.case.text("inspector"):
            signers.append(("inspector", tr("Standards check")))
        rows = [d.TableRow([[role], [printable(self.trace.case.text(key))], [], []]) for key, role in signers]
        made = (
            (tr("Program"), f"normtrace {stamps.engine}, {self.trace.plan.name}"),
            (tr("Rules digest"), stamps.rules_digest),
            (tr("Case digest"), stamps.case_digest),
        )
        return [
            *_table((20, 40, 24, 16), ("", tr("Name"), tr("Signature"), tr("Date")), rows, tr("Signatures")),
            *_particulars([(key, [d.Styled(printable(text), "code")]) for key, text in made]),
            d.Paragraph(
                [tr("The case is embedded in this file; the command “normtrace verify” recomputes it.")],
                "small",
            ),
        ]
