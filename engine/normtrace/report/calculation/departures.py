"""The departures from print that a calculation used, and its comparison with a printed example."""

import re
from collections.abc import Hashable

from normtrace.analysis.testing import check_expectations
from normtrace.model.i18n import tr
from normtrace.model.printing import departure_forms
from normtrace.model.rules import Note, Rule
from normtrace.model.sources import UNSURE, Departure, describe_standing
from normtrace.model.tables import Table
from normtrace.model.trace import Step
from normtrace.report import document as d
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.sentence import Sentence
from normtrace.report.calculation.step_parts import clause_of
from normtrace.report.calculation.substitution import figure, in_unit
from normtrace.report.calculation.working import Working, is_computed, number_text, quantity_text, typed_text
from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node
from normtrace.report.prose import lowered

_EXAMPLE = re.compile(r"\b(?:examples?|пример(?:а|е|ы|у|ом|ов|ах|ам|ами)?)\b", re.IGNORECASE)


def tone_of(standing: str) -> d.Tone:
    return "bad" if standing == "recalled" else "" if standing == "interpreted" else "warn"


def without_examples(text: object) -> str:
    """The sentences that do not speak of the document's worked examples."""
    sentences = re.split(r"(?<=[.!?]) (?=[^\W\d_a-zа-я])", str(text))
    return " ".join(sentence for sentence in sentences if not _EXAMPLE.search(sentence)).rstrip(".")


class Departures:
    """Numbered in the order in which the report meets them. A brief report lists restored text as one."""

    def __init__(self, outline: Outline) -> None:
        self._outline, self._working = outline, outline.working
        self._used: dict[Hashable, tuple[Departure, list[Step]]] = {}
        names = [*(step.id for step in outline.inputs if not is_computed(step)), *outline.numbers]
        for name in names:
            for departure in outline.departures[name]:
                self._used.setdefault(self._key(departure), (departure, []))[1].append(outline.steps[name])
        self._numbers = {key: number for number, key in enumerate(self._used, 1)}

    def _key(self, departure: Departure) -> Hashable:
        if not self._outline.brief or departure.standing == "corrected":
            return departure.at
        return None if departure.standing == "restored" else (departure.standing, departure.because)

    def _mark(self, departure: Departure) -> d.Inline:
        number = self._numbers[self._key(departure)]
        text, anchor = tr("D{n}", n=number), f"departure-{number}"
        if departure.standing in UNSURE:
            return d.Tag(text, tone_of(departure.standing), anchor)
        return d.Reference(text, anchor)

    def marks(self, *names: str) -> d.Inlines:
        used = {self._key(found): found for name in names for found in self._outline.departures[name]}
        return d.separated(
            ", ", [[self._mark(used[key])] for key in sorted(used, key=self._numbers.__getitem__)]
        )

    def summary(self) -> list[d.Block]:
        """One line, which is a warning if a rule is recalled or in doubt."""
        words = {
            "recalled": tr("recalled, and not verified against any text"),
            "doubtful": tr("the printed text is in doubt"),
        }
        used = [found for found, _ in self._used.values()]
        standings = {found.standing for found in used}
        parts: list[d.Inlines] = []
        for standing, text in words.items():
            if marks := [[self._mark(found)] for found in used if found.standing == standing]:
                parts.append([f"{text} (", *d.separated(", ", marks), ")"])
        kinds = {
            "restored": tr("restored text"),
            "corrected": tr("corrections"),
            "interpreted": tr("readings"),
        }
        if rest := [text for standing, text in kinds.items() if standing in standings]:
            parts.append([", ".join(rest)])
        ends: list[d.Inlines] = [[self._mark(found)] for found in (used[:1] + used[1:][-1:])]
        lead: d.Inlines = [tr("Departures from the printed text") + " (", *d.separated("–", ends), "): "]
        line = [*lead, *d.separated("; ", parts), "."]
        return [d.Callout(line, "warn") if standings & {*UNSURE} else d.Paragraph(line)] if used else []

    def blocks(self) -> list[d.Block]:
        if not self._used and not self._outline.brief:
            return [d.Paragraph([tr("None: every rule was applied as printed.")])]
        return [self._entry(departure, steps) for departure, steps in self._used.values()]

    def _entry(self, departure: Departure, steps: list[Step]) -> d.Entry:
        working, outline, key = self._working, self._outline, self._key(departure)
        anchor, number = f"departure-{self._numbers[key]}", tr("D{n}", n=self._numbers[key])
        places = outline.places([step.id for step in steps])
        if key is None:
            remark = tr(
                "in the marked steps the text is lost from the copy; the full report gives the evidence."
            )
            return d.Entry(
                anchor, number, [_capitalised(describe_standing(departure))], [], [d.Paragraph([remark])]
            )
        clause = clause_of(departure.cites, working.trace)
        remarks = [*[f"{clause}; "] * bool(clause), *places]
        # The step that a departure was made in may have been left out.
        own = next(step for step in (steps[0], *outline.trace.steps.values()) if departure in step.departures)
        because = without_examples(departure.because) if outline.brief else str(departure.because).rstrip(".")
        evidence = [f"{because}."] * bool(because)
        evidence += [tr("The printed form has the wrong dimension.")] * (departure.fault == "dimension")
        text, forms = Sentence(), self._forms(departure, own)
        for lead, parts in forms:
            text.say(f"{lead} ", *parts, "; " if lead != forms[-1][0] else ". ")
        words = " ".join(evidence) or ("" if forms else tr("Taken as the document itself applies it."))
        text.say(*working.text(words if forms else lowered(words)))
        return d.Entry(anchor, number, [_capitalised(describe_standing(departure))], remarks, text.end())

    def _forms(self, departure: Departure, step: Step) -> list[tuple[str, d.Inlines]]:
        """The printed and the adopted one."""
        typesetter, at = self._outline.full.typesetter, departure.at
        own: Rule | Note | None = None
        for definition in step.quantity.definitions:
            if definition.source.at.has_line_of(at):
                own = definition
        printed_text, adopted_text = departure_forms(departure, own)
        formula, when = typesetter.printed(departure, step.id)
        printed = [node for node in (formula, when and _condition(when)) if node]
        adopted: list[Node] = []
        if own and adopted_text and not departure.adopted_text and not isinstance(own.formula.body, Table):
            if formula or not when:
                adopted.append(typesetter.definition(step.id, own.formula))
            if when and own.when:
                adopted.append(_condition(typesetter.expression(own.when)))
        return [
            (
                lead,
                d.separated(" ", [[d.Maths(node)] for node in nodes])
                or self._working.text(tr("“{text}”", text=text)),
            )
            for lead, nodes, text in (
                (tr("printed"), printed, printed_text),
                (tr("adopted"), adopted, adopted_text),
            )
            if nodes or text
        ]


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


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
    return [d.Table((29, 15, 15, 13, 28), [[text] for text in head], rows)]
