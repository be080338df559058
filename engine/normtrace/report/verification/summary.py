"""Checks a sealed report that cannot be written again: one of another release, or of other rule text.

Anyone can forge a seal and claim such an origin, so what it shows is compared with the recomputed values.
"""

from collections.abc import Iterator
from typing import NamedTuple

from normtrace.model.i18n import tr, use_language
from normtrace.model.rules import Quantity
from normtrace.model.trace import Trace
from normtrace.report import document as d
from normtrace.report.calculation.substitution import MOST_DIGITS, figure, in_unit
from normtrace.report.calculation.units import SYSTEMS, Units
from normtrace.report.calculation.working import digits_apart, number_text, quantity_text
from normtrace.report.maths.typeset import option_label
from normtrace.report.maths.units import after_number, unit_text
from normtrace.report.record import Record, Recorded
from normtrace.report.verification import first_layout
from normtrace.report.verification.figures import (
    Figure,
    FigureFinder,
    Mismatch,
    among,
    squeezed,
    wrong_figures,
    wrong_verdict,
)
from normtrace.report.verification.shown import Line, Shown, brief
from normtrace.runtime.run import quantity_named


class Rewritten(NamedTuple):
    """The report as this release writes it."""

    report: d.Report
    shown: Shown
    same_format: bool


def wrong_in_first_layout(shown: Shown, record: Record, trace: Trace, is_word: bool) -> Iterator[Mismatch]:
    values = _Values(record, trace)
    verdict = first_layout.VERDICTS[record.language].get(record.verdict, record.verdict)
    yield from wrong_verdict(shown.lines, verdict, (str(text) for text in record.case.values()))
    lines = first_layout.summary(_at(shown, "body"), record.language)
    yield from wrong_figures(values.finder(False).figures(lines), values.needed, values.allowed)
    if is_word:
        yield from _wrong_margins(shown, [first_layout.WORD_FOOTER])


def wrong_in_this_layout(
    shown: Shown, record: Record, trace: Trace, right: Rewritten, is_word: bool
) -> Iterator[Mismatch]:
    values = _Values(record, trace)
    yield from wrong_verdict(shown.lines, right.report.verdict, (line.text for line in right.shown.lines))
    lines, right_lines = _at(shown, "body"), _at(right.shown, "body")
    # The same rules give the same working; others may reach the same results in other steps.
    whole = right.same_format and record.rules_digest == trace.plan.digest
    if not whole:
        lines, right_lines = (_before_steps(some, right.report) for some in (lines, right_lines))
    finder = values.finder(right.same_format)
    figures = finder.figures(right_lines)
    needed = figures if whole else among(values.needed, figures)[0]
    yield from wrong_figures(finder.figures(lines), needed, figures + values.allowed)
    said, right_said = (
        squeezed("".join(line.text for line in some)).lower() for some in (lines, right_lines)
    )
    for name, text in values.false_conclusions:
        if said.count(squeezed(text).lower()) > right_said.count(squeezed(text).lower()):
            yield Mismatch(
                tr("the report shows “{text}”, which the calculation does not give", text=text), name
            )
    if is_word and right.same_format:
        yield from _wrong_margins(shown, [line.text for line in _at(right.shown, "margin")])


def _at(shown: Shown, place: str) -> list[Line]:
    return [line for line in shown.lines if line.place == place]


def _before_steps(lines: list[Line], report: d.Report) -> list[Line]:
    heading = ""
    for block in report.blocks:
        if isinstance(block, d.Entry):
            break
        if isinstance(block, d.Heading) and block.level == 2:
            heading = squeezed(d.plain_text(block.text))
    return lines[: next((at for at, line in enumerate(lines) if squeezed(line.heading) == heading), None)]


def _wrong_margins(shown: Shown, right: list[str]) -> Iterator[Mismatch]:
    for line in _at(shown, "margin"):
        if line.text not in right:
            yield Mismatch(tr("this line was added: {text}", text=brief(line.text)))


class _Values:
    """The recorded values as a report spells them. They have been found to agree with the trace."""

    def __init__(self, record: Record, trace: Trace) -> None:
        self._record, plan = record, trace.plan
        # The system that a calculation's rules are mostly in may change with the rules.
        self._units = [Units(plan, system) for system in dict.fromkeys((record.units, "", *SYSTEMS))]
        quantities = [plan.quantities[name] for name in record.values if name in plan.quantities]
        given = {quantity_named(plan, name).id for name in trace.case.given}
        with use_language(record.language):
            self._outcomes = dict(first_layout.OUTCOMES[record.language])
            self._outcomes[None] += (tr("cannot be found"), tr("not checked"), tr("not needed"))
            self._unit_texts = [
                unit_text(after_number(units.shown(quantity.type.unit).text))
                for quantity in quantities
                for units in self._units
            ]
            figures = {q.id: [*self._figures(q, record.values[q.id])] for q in quantities}
            self.false_conclusions = [*_false_conclusions(trace)]
        self.allowed = [found for some in figures.values() for found in some]
        # The words for an option may change with the rules.
        shown_as_is = (
            q for q in quantities if not q.type.choice and (q.id in record.results or q.id in given)
        )
        self.needed = [found for quantity in shown_as_is for found in figures[quantity.id]]

    def finder(self, in_text: bool) -> FigureFinder:
        return FigureFinder(
            self._unit_texts, (w for words in self._outcomes.values() for w in words), in_text
        )

    def _figures(self, quantity: Quantity, value: Recorded) -> Iterator[Figure]:
        def spelled(texts: list[str]) -> Figure:
            spellings = tuple(dict.fromkeys(map(squeezed, texts)))
            return Figure(squeezed(str(quantity.label)), spellings, quantity.id, texts[0])

        choice = quantity.type.choice
        if value is None or isinstance(value, bool):
            yield spelled(
                [*self._outcomes[value]][:: -1 if quantity.role == "value" and value is not None else 1]
            )
        elif isinstance(value, str):
            known = choice and value in choice.options
            yield spelled(
                [option_label(choice, choice.options.index(value)) if choice and known else value, value]
            )
        else:
            units = dict.fromkeys(system.shown(quantity.type.unit) for system in self._units)
            counts = range(self._record.digits, MOST_DIGITS)
            yield spelled(
                [quantity_text(text, u) for u in units for text in _roundings(in_unit(value, u), counts)]
            )
        if quantity.id in self._record.utilisations and quantity.id in self._record.results:
            used = self._record.utilisations[quantity.id]
            texts = _roundings(used, range(digits_apart(used, 1, 3), MOST_DIGITS + 1))
            yield spelled([*map(number_text, texts)])


def _roundings(value: float, counts: range) -> list[str]:
    """A narrow check gets more digits. The record rounds a value, which may make it look exact."""
    return [
        *dict.fromkeys(figure(value * near, count) for count in counts for near in (1, 1 + 1e-12, 1 - 1e-12))
    ]


def _false_conclusions(trace: Trace) -> Iterator[tuple[str, str]]:
    """What the rules would say of each check if it had come out the other way."""
    for name, step in trace.steps.items():
        if step.value is not None and step.quantity.role == "check" and step.quantity.if_not:
            yield name, str(step.quantity.if_not if step.value else step.quantity.label)
