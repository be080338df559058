"""Warnings that need no proof: a missing label or translation, an unused rule, a list without rows."""

import re
from collections.abc import Collection, Iterator
from functools import partial

from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Expr, names_in
from normtrace.model.findings import Flaw
from normtrace.model.formulas import Refuse, Root
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.plan import Plan
from normtrace.model.rules import GUARD_ROLES, dependencies, reached_from


def _texts(plan: Plan) -> Iterator[tuple[Span, Text]]:
    for departure in plan.errata:
        yield departure.at, departure.because
    for notice in plan.notices:
        yield notice.source.at, notice.source.label
    for quantity in plan.quantities.values():
        at = quantity.source.at
        remarks = (*(a.reason for a in quantity.applies), *(c.text for c in quantity.cautions))
        yield from ((at, text) for text in (quantity.topic, quantity.if_not, *quantity.instance, *remarks))
        for source in quantity.sources:
            yield from ((source.at, text) for text in (source.label, *(c.text for c in source.cautions)))
        for rule in quantity.rules:
            yield from ((rule.source.at, applicability.reason) for applicability in rule.applies)
            if isinstance(rule.formula.body, Refuse | Root):
                yield rule.source.at, rule.formula.body.reason


def _lacking(text: Text) -> str:
    if not text:
        return tr("a label is missing")
    return tr("a translation is missing: {language}", language="ru" if text.en else "en")


def translation_flaws(plan: Plan) -> list[Flaw]:
    """In the module's own statements."""
    labels = [(plan.source.at, plan.label), *((q.source.at, q.label) for q in plan.quantities.values())]
    languages = plan.documents[plan.document].languages
    found = (
        Flaw("translation", "warning", in_all_languages(partial(_lacking, text)), at)
        for at, text in (*labels, *(entry for entry in _texts(plan) if entry[1]))
        if at.file == plan.source.at.file and not all(getattr(text, language) for language in languages)
    )
    return list(dict.fromkeys(found))


def _outside_quantities(plan: Plan) -> Iterator[Expr | None]:
    yield from (notice.when for notice in plan.notices)
    for shape in plan.shapes:
        yield from (shape.when, *dict(shape.sizes).values())
    for claim in plan.claims:
        yield from claim.expressions
    for quantity in plan.quantities.values():
        if quantity.input and quantity.input.notation:
            yield quantity.input.notation.weight


def used_rules(plan: Plan) -> frozenset[Span]:
    """The statements that the results, limits, cautions, drawings and claims of a module can reach."""
    return frozenset(plan.quantities[name].source.at for name in _used_names(plan))


def _used_names(plan: Plan) -> set[str]:
    def reads(name: str) -> tuple[str, ...]:
        quantity = plan.quantities[name]
        cautions = (*quantity.cautions, *(c for source in quantity.sources for c in source.cautions))
        return (*dependencies(quantity), *names_in(*(c.when for c in cautions if c.when)))

    wanted = plan.result_ids
    wanted += (name for name, quantity in plan.quantities.items() if quantity.role in GUARD_ROLES)
    wanted += names_in(*filter(None, _outside_quantities(plan)))
    return reached_from(wanted, reads)


def unfilled_lists(plan: Plan) -> list[Flaw]:
    """Lists that a calculation sums, although neither a binding nor a case can give them rows."""

    def message(name: str) -> str:
        return tr(
            "nothing can fill the list {name}, so its sums are zero; bind it, or write: with {name} = empty",
            name=name.rpartition(".")[2],
        )

    if not (plan.results and plan.unfilled):
        return []
    # A rule for each row of another list has become one quantity for each row.
    used = {re.sub(r"(\.\d+)+$", "", name) for name in _used_names(plan)}
    return [
        Flaw("empty_list", "warning", in_all_languages(partial(message, found.name)), found.at)
        for found in plan.unfilled
        if used.intersection(found.readers)
    ]


def unused_rules(plan: Plan, used: Collection[Span]) -> list[Flaw]:
    """The module's own rules that are not among the `used` of any module."""
    if not plan.documents[plan.document].items:
        return []  # A library of plain mechanics need not be used in full.

    def message(name: str) -> str:
        return tr("no result, limit or claim uses {name}", name=name)

    unused = {
        quantity.source.at: quantity
        for quantity in plan.quantities.values()
        if quantity.source.module == plan.name and not quantity.input and quantity.source.at not in used
    }
    return [
        Flaw(
            "unreachable",
            "warning",
            in_all_languages(partial(message, quantity.id)),
            at,
            quantity.source.cites,
        )
        for at, quantity in unused.items()
    ]
