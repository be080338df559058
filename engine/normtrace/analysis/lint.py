"""Warnings about rules that compile: a missing label or translation."""

from collections.abc import Iterator

from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Refuse, Root


def _texts(plan: Plan) -> Iterator[tuple[Span, Text]]:
    for departure in plan.errata:
        yield departure.at, departure.because
    for notice in plan.notices:
        yield notice.source.at, notice.source.label
    for quantity in plan.quantities.values():
        at = quantity.source.at
        remarks = (*quantity.applies, *quantity.cautions)
        yield from ((at, text) for text in (quantity.topic, *quantity.instance, *(r[1] for r in remarks)))
        for source in quantity.sources:
            yield from ((source.at, text) for text in (source.label, *(c.text for c in source.cautions)))
        for rule in quantity.rules:
            yield from ((rule.source.at, applicability.reason) for applicability in rule.applies)
            if isinstance(rule.formula.body, Refuse | Root):
                yield rule.source.at, rule.formula.body.reason


def translation_warnings(plan: Plan) -> list[Diagnostic]:
    """For the module's own statements."""
    file = plan.source.at.file
    labels = [(plan.source.at, plan.label), *((q.source.at, q.label) for q in plan.quantities.values())]
    found = [(at, tr("a label is missing")) for at, label in labels if not label]
    for at, text in (*labels, *_texts(plan)):
        if text and not (text.en and text.ru):
            found.append((at, tr("a translation is missing: {language}", language="ru" if text.en else "en")))
    return [Diagnostic(message, at, "warning") for at, message in dict.fromkeys(found) if at.file == file]
