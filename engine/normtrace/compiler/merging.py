"""Joins the fragments of each quantity, from whatever modules they come, into one."""

from collections.abc import Callable, Iterable

from normtrace.compiler.typecheck import describe_type, same_type
from normtrace.language.problems import Problem
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity, UsualRange


def merge_fragments(fragments: Iterable[Quantity], report: Callable[[Problem], None]) -> dict[str, Quantity]:
    merged: dict[str, Quantity] = {}
    for fragment in fragments:
        try:
            earlier = merged.get(fragment.id)
            merged[fragment.id] = _merge(earlier, fragment) if earlier else fragment
        except Problem as problem:
            report(problem)
    for quantity in merged.values():
        try:
            _check_branches(quantity)
        except Problem as problem:
            report(problem)
    return merged


def _merge(first: Quantity, second: Quantity) -> Quantity:
    # A supply carries the input that it fills, which tells it from a rule of the same name.
    plain = [q for q in (first, second) if q.rules and not q.input]
    inputs = [q.input for q in (first, second) if q.input]
    if (
        first.role != second.role
        or (plain and inputs)
        or (len(inputs) == 2 and inputs[0].source.at != inputs[1].source.at)
        or (first.rules and second.rules and (first.ordered or second.ordered))
    ):
        raise _twice(first, second)
    if not same_type(first.type, second.type):
        message = tr(
            "{name} is {found} at {place}",
            name=first.id,
            found=describe_type(first.type),
            place=first.source.at,
        )
        raise Problem(message, second.source.at)
    # The source and label come from the input if there is one, else from a rule, else from a note.
    lead, other = sorted((first, second), key=lambda q: (not q.input, bool(q.input) == bool(q.rules)))
    return lead._replace(
        label=lead.label or other.label,
        symbol=lead.symbol or other.symbol,
        topic=(first if first.rules else second if second.rules else lead).topic,
        rules=first.rules + second.rules,
        ordered=first.ordered or second.ordered,
        notes=first.notes + second.notes,
        applies=first.applies + second.applies,
        cautions=first.cautions + second.cautions,
        series=first.series or second.series,
        side=first.side or second.side,
        if_not=lead.if_not or other.if_not,
        usual=_common_range(first.usual, second.usual),
    )


def _common_range(first: UsualRange | None, second: UsualRange | None) -> UsualRange | None:
    if first is None or second is None:
        return first or second
    return UsualRange(max(first.low, second.low), min(first.high, second.high))


def _twice(first: Quantity, second: Quantity) -> Problem:
    message = tr("{name} is already declared at {place}", name=first.id, place=first.source.at)
    if bool(first.input) != bool(second.input):
        message += tr("; to compute an input, write 'supply'")
    return Problem(message, second.source.at)


def _check_branches(quantity: Quantity) -> None:
    rules = quantity.rules
    if quantity.notes and quantity.input and all(rule.when for rule in rules):
        # A value that the case gives would silently bypass the note.
        message = tr("a note changes a rule, and {name} is none", name=quantity.id)
        raise Problem(message, quantity.notes[0].source.at)
    unconditional = [rule for rule in rules if rule.when is None]
    if len(unconditional) > 1 or (len(rules) > 1 and any(not r.otherwise for r in unconditional)):
        message = tr(
            "{name} is already defined at {place}; each branch needs its own 'when'",
            name=quantity.id,
            place=rules[0].source.at,
        )
        if rules[-1].source.at.file.partition("/")[0] != rules[0].source.at.file.partition("/")[0]:
            message += tr(". An amendment changes a rule with 'replace'")
        raise Problem(message, rules[-1].source.at)
