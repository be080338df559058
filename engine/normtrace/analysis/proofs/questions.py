"""Decides whether a statement holds at every valid point: by algebra, else by sampling."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from normtrace.analysis.deadline import Deadline, OutOfTime, TooHard
from normtrace.analysis.proofs.algebra import Algebra
from normtrace.analysis.proofs.conditions import all_of, negated
from normtrace.analysis.proofs.constraints import ConstraintEncoder
from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.enumeration import every_case, exact_evaluator
from normtrace.analysis.proofs.sampling import Goal, Sampler, given_values
from normtrace.analysis.proofs.seeds import Seeds
from normtrace.model import expressions as e
from normtrace.model.failures import Unavailable
from normtrace.model.findings import Verdict, Witness
from normtrace.model.i18n import in_all_languages, tr
from normtrace.runtime.evaluator import Evaluator

_MOST_STEPS = 3000
_FIRST_POINTS, _MORE_POINTS, _FEWEST_POINTS = 3, 100, 20


class Question(NamedTuple):
    context: ProofContext
    assumed: e.Expr
    statement: e.Expr
    shown: e.Expr | None = None  # in a counterexample, in place of a statement with a tolerance
    substituted: frozenset[str] = frozenset()


def impossible(
    context: ProofContext, condition: e.Expr, focus: e.Expr, deadline: Deadline, most_steps: int = _MOST_STEPS
) -> tuple[bool, list[e.Expr]]:
    """Whether no valid point satisfies the condition; if that is not proved, where one may be."""
    algebra = Algebra(ConstraintEncoder.of(context), focus, deadline, most_steps)
    with suppress(TooHard, RecursionError):
        # Most proofs need no limit, and each limit may double the cases.
        if algebra.impossible(condition) or (context.guards and algebra.impossible(condition, True)):
            return True, []
    return False, algebra.open_case


def decide(question: Question, seeds: Seeds, deadline: Deadline) -> Verdict | None:
    """None where it is proved that no valid point meets the assumptions."""
    sampler = Sampler(question.context, seeds, deadline)
    goal = Goal([question.assumed], question.statement)
    first = list(islice(sampler.points(goal, 14), _FIRST_POINTS))
    if not first and question.substituted:
        return decide(_without_bounds(question), seeds, deadline)
    if refuted := _refuted(question, first, deadline):
        return refuted
    if not first and impossible(question.context, question.assumed, question.assumed, deadline)[0]:
        return None

    hint: list[e.Expr] = []
    with suppress(OutOfTime):
        failing = all_of(negated(question.statement), question.assumed)
        proved, hint = impossible(question.context, failing, question.statement, deadline.share(0.5))
        if proved and not first:
            # Where it can neither fail nor hold, it has no value, as with an equation that has no root.
            holding = all_of(question.statement, question.assumed)
            if impossible(question.context, holding, question.statement, deadline.share(0.5))[0]:
                return None
        if proved:
            return Verdict("proved", in_all_languages(lambda: tr("by algebra")))
    with suppress(TooHard):
        cases = every_case(question.context, question.assumed, question.statement, {}, deadline)
        outcomes = [outcome for _, outcome in cases if not isinstance(outcome, Unavailable)]
        if outcomes and all(outcomes):
            return Verdict("proved", in_all_languages(lambda: tr("case by case, in exact arithmetic")))

    count = len(first)
    searches = [([question.assumed], _MORE_POINTS), ([failing], 4)]
    # The case that the algebra could not close is the likeliest place for a counterexample.
    stated = set(e.walk(question.statement))
    if hint := [test for test in hint if (test.operand if isinstance(test, e.Unary) else test) not in stated]:
        searches += ([question.assumed, *hint], 4), ([question.assumed, *hint, failing], 2)
    for conditions, attempts in searches:
        for point in sampler.points(goal._replace(conditions=conditions), attempts):
            if refuted := _refuted(question, [point], deadline):
                return refuted
            count += 1
    if count < _FEWEST_POINTS:
        return Verdict(
            "undecided", in_all_languages(lambda: tr("too few valid points were found: {n}", n=count))
        )
    return Verdict("sampled", in_all_languages(lambda: tr("not proved; true at {n} sampled points", n=count)))


def _without_bounds(question: Question) -> Question:
    """A claim may reduce a formula at a value that no case can have, such as a depth of zero."""
    context = question.context
    affected = context.with_dependents(question.substituted)
    unbounded = (context.quantities[name]._replace(input=None) for name in question.substituted)
    loose = context.changed(unbounded, (guard.id for guard in context.guards if guard.id in affected))
    return question._replace(context=loose, substituted=frozenset())


def _refuted(question: Question, points: Sequence[Evaluator], deadline: Deadline) -> Verdict | None:
    for point in points:
        if not point.attempt(question.statement):
            # A failure in floats may be rounding, so it is confirmed in exact arithmetic.
            exact = exact_evaluator(question.context, point.given, deadline)
            valid = exact.attempt(question.assumed)
            if valid and not isinstance(valid, Unavailable) and not exact.attempt(question.statement):
                return Verdict("refuted", witnesses=(_witness(question, point),))
    return None


def _witness(question: Question, point: Evaluator) -> Witness:
    shown = question.shown or question.statement
    values = given_values(
        point, question.context, e.names_in(question.statement, question.assumed), question.substituted
    )
    known = point.known()
    return Witness(values, in_all_languages(lambda: known.because(shown)))


def valid_points(question: Question, seeds: Seeds, deadline: Deadline) -> Iterator[Evaluator]:
    return Sampler(question.context, seeds, deadline).points(Goal([question.assumed, question.statement]), 30)


def combined(verdicts: Iterable[Verdict | None]) -> Verdict:
    """The weakest of the verdicts. Those after a refutation are not computed."""
    found = []
    for verdict in filter(None, verdicts):
        if verdict.status == "refuted":
            return verdict
        found.append(verdict)
    vacuous = Verdict("undecided", in_all_languages(lambda: tr("no valid point meets its assumptions")))
    return max(found, key=lambda v: ("proved", "sampled", "undecided").index(v.status), default=vacuous)
