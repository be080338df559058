"""Flaws that are looked for without a claim: gaps, overlaps, notes in conflict and branches never taken.

A flaw is an error only with a witness: a valid case that a run refuses because of it.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import combinations, pairwise
from typing import NamedTuple

from normtrace.analysis.deadline import OutOfTime
from normtrace.analysis.proofs.conditions import TRUE, all_of, any_of, at_key, conjuncts, negated
from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.needs import where_needed
from normtrace.analysis.proofs.prover import Prover
from normtrace.analysis.proofs.questions import impossible
from normtrace.analysis.proofs.sampling import Goal, Sampler, given_values
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span
from normtrace.model.failures import Failure
from normtrace.model.findings import Flaw, Severity, Witness
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.printing import show
from normtrace.model.rules import Quantity
from normtrace.model.sources import Source
from normtrace.model.tables import Axis, Key, Table


class _Candidate(NamedTuple):
    kind: str
    condition: e.Expr
    source: Source
    message: Callable[[], str]
    severity: Severity = "error"


def branch_flaws(context: ProofContext, prover: Prover) -> Iterator[Flaw]:
    for quantity in context.quantities.values():
        for candidate in _candidates(context, quantity):
            witness = None
            try:
                ruled_out, witness = _find_witness(context, quantity, candidate, prover)
            except OutOfTime:
                ruled_out = False
            if not ruled_out:
                yield _flaw(candidate, witness)._replace(calculation=context.plan.name, quantity=quantity.id)


def _flaw(candidate: _Candidate, witness: Witness | None) -> Flaw:
    def message() -> str:
        found = candidate.message()
        return found if witness else tr("undecided whether {flaw}", flaw=found)

    severity = candidate.severity if witness else "warning"
    return Flaw(
        candidate.kind,
        severity,
        in_all_languages(message),
        candidate.source.at,
        candidate.source.cites,
        witness,
    )


def _find_witness(
    context: ProofContext, quantity: Quantity, candidate: _Candidate, prover: Prover
) -> tuple[bool, Witness | None]:
    """Whether it is proved that no run meets the condition; if not, a witness, where one is found."""
    condition, refusal = (
        candidate.condition,
        "bad_rules" if candidate.kind in ("overlap", "conflict") else "out_of_scope",
    )
    if prover.quickly_impossible(condition, context):
        return True, None
    deadline = prover.deadline()
    plan = context.plan
    results = plan.result_ids
    flagged = context
    needed: e.Expr = TRUE
    if quantity.id in context.with_dependencies([*results, *(guard.id for guard in context.guards)]):
        flagged, needed = where_needed(context, quantity.id)
    else:
        results = [quantity.id]
    hint: list[e.Expr] = []
    with suppress(OutOfTime):
        proved, hint = impossible(flagged, all_of(condition, needed), condition, deadline.share(0.5))
        if proved:
            return True, None

    known = context.quantities.keys()
    tests = [part for part in conjuncts(condition) if known >= set(e.names_in(part))]
    hint = [part for part in hint if known >= set(e.names_in(part))]
    sampler = Sampler(context, prover.seeds, deadline)
    for conditions, attempts in ((tests, 12), ([*tests, *hint], 12), (tests, 40)):
        for point in sampler.points(Goal(conditions, None, results, quantity.id), attempts):
            failure = point.failures.get(quantity.id)
            if isinstance(failure, Failure) and (failure.subject, failure.kind) == (quantity.id, refusal):
                facts = partial(point.known().because, all_of(*tests))
                values = given_values(point, context, e.names_in(*tests) or [quantity.id])
                return False, Witness(values, in_all_languages(facts))
    return False, None


def _candidates(context: ProofContext, quantity: Quantity) -> Iterator[_Candidate]:
    """Each place where the routine fails through a fault of the rules."""
    name, execution = quantity.id, context.execution(quantity.id)
    for (code, details), reached in execution.faults.items():
        if code == "no_branch":
            yield _Candidate("gap", reached, quantity.source, partial(_no_branch, name))
        elif code == "branches_overlap":
            second = next(rule for rule in quantity.rules if rule.source.at == details[1])
            yield _Candidate("overlap", reached, second.source, partial(_both_branches, name, *details))
        elif code == "notes_clash":
            note = next(note for note in quantity.notes if note.name == details[1])
            yield _Candidate("conflict", reached, note.source, partial(_both_notes, name, *details))
    for definition, reached in execution.taken:
        if isinstance(table := definition.formula.body, Table):
            for candidate in _in_table(table, quantity, definition.source):
                yield candidate._replace(condition=all_of(reached, candidate.condition))


def _no_branch(name: str) -> str:
    return tr("the branches of {name} leave a gap", name=name)


def _both_branches(name: str, first: Span, second: Span) -> str:
    return tr("the branches of {name} at {first} and {second} overlap", name=name, first=first, second=second)


def _in_table(table: Table, quantity: Quantity, source: Source) -> Iterator[_Candidate]:
    """In the order of a look-up, where each key narrows the cells that the next axis is read in."""
    sequence = table.sequence
    for level, position in enumerate(sequence):
        axis, earlier = table.axes[position], sequence[:level]
        lines: dict[tuple[Key, ...], dict[Key, None]] = {}
        for cell in table.cells:
            lines.setdefault(tuple(cell.keys[other] for other in earlier), {})[cell.keys[position]] = None
        for outer, keys in lines.items():
            place = all_of(
                *(at_key(table.axes[other], key) for other, key in zip(earlier, outer, strict=True))
            )
            if axis.unit:
                for kind, condition, first, second in _between_bands(axis, list(keys)):
                    message = partial(_bands, kind, quantity.id, first, second)
                    yield _Candidate(kind, all_of(place, condition), source, message)
            elif not level:
                # Further down, a table may well be ragged.
                listed = any_of(at_key(axis, key) for key in keys)
                message = partial(_no_key, quantity.id, show(axis.operand))
                yield _Candidate("gap", negated(listed), source, message)


def _no_key(name: str, axis: str) -> str:
    return tr("the table of {name} has no key for an option of {axis}", name=name, axis=axis)


def _between_bands(axis: Axis, keys: list[Key]) -> Iterator[tuple[str, e.Expr, Key, Key]]:
    bands = sorted({key[2:]: key for key in keys if key.reachable}.values(), key=lambda key: key.start)
    for first, second in combinations(bands, 2):
        if _band_overlap(first, second) > 0:
            yield "overlap", all_of(at_key(axis, first), at_key(axis, second)), first, second
    for first, second in pairwise(bands):
        # A table of single numbers is meant for those numbers alone.
        points = first.low == first.high or second.low == second.high
        if _band_overlap(first, second) < 0 and (first.high == second.low or not (points or axis.linear)):
            gap = Key("", (), first.high, second.low, not first.high_closed, not second.low_closed)
            yield (
                "gap",
                all_of(at_key(axis, gap), *(negated(at_key(axis, band)) for band in bands)),
                first,
                second,
            )


def _band_overlap(first: Key, second: Key) -> int:
    """1 where the later band overlaps the earlier, -1 where there is a gap, 0 where they just meet."""
    if first.high is None or second.low is None or first.high > second.low:
        return 1
    return -1 if first.high < second.low else first.high_closed + second.low_closed - 1


def _bands(kind: str, name: str, first: Key, second: Key) -> str:
    if kind == "gap":
        return tr(
            "the bands {first} and {second} of {name} leave a gap",
            name=name,
            first=first.text,
            second=second.text,
        )
    return tr(
        "the bands {first} and {second} of {name} overlap", name=name, first=first.text, second=second.text
    )


def _both_notes(name: str, first: str, second: str) -> str:
    return tr(
        "the notes {first} and {second} of {name} both apply, in no stated order",
        name=name,
        first=first,
        second=second,
    )


def dead_branches(context: ProofContext, prover: Prover) -> Iterator[Flaw]:
    """The module's own branches and notes whose conditions are proved never to hold."""
    for quantity in context.quantities.values():
        if not any(definition.when for definition in quantity.definitions):
            continue
        for definition, reached in context.execution(quantity.id).taken:
            source, body = definition.source, definition.formula.body
            asks_the_case = isinstance(body, e.Name) and body.id in context.supplied
            if source.module != context.plan.name or reached == TRUE or asks_the_case:
                continue
            with suppress(OutOfTime):
                if prover.quickly_impossible(reached, context):
                    message = in_all_languages(partial(_never_taken, quantity.id))
                    yield Flaw("unreachable", "warning", message, source.at, source.cites)


def _never_taken(name: str) -> str:
    return tr("this rule of {name} can never apply", name=name)
