"""Tests an erratum's evidence: the adopted form holds, and the printed form and every mutant fail."""

from contextlib import suppress
from itertools import islice, zip_longest

from normtrace.analysis.deadline import OutOfTime
from normtrace.analysis.proofs.claims import parts_of, question_of
from normtrace.analysis.proofs.context import Circular, ProofContext
from normtrace.analysis.proofs.mutants import mutants_of
from normtrace.analysis.proofs.prover import Prover
from normtrace.analysis.proofs.questions import Question, valid_points
from normtrace.analysis.proofs.sampling import given_values
from normtrace.model.expressions import names_in
from normtrace.model.failures import Failure
from normtrace.model.findings import Evidence, Verdict, Witness
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import Claim
from normtrace.model.rules import Quantity
from normtrace.model.sources import Departure
from normtrace.model.trace import Value
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.printed import as_printed, departures_of, has_printed_form, whole_formula
from normtrace.runtime.wording import describe_failure

_MOST_MISSED = 3  # each missed mutant costs a whole proof
_POINTS = 4


def _refuted_by_compiler(departure: Departure) -> Verdict:
    return Verdict("refuted", departure.fault_message)


def by_dimension(departure: Departure) -> Evidence:
    """The compiler has done the work: the adopted form compiled, and a faulty printed one did not."""
    sound = Verdict("proved", in_all_languages(lambda: tr("its dimensions agree")))
    if departure.fault == "dimension":
        return Evidence(departure, sound, _refuted_by_compiler(departure))
    if departure.fault:
        unknown = in_all_languages(
            lambda: tr("its dimension cannot be found: {cause}", cause=departure.fault_message)
        )
        return Evidence(departure, sound, Verdict("undecided", unknown))
    if departure.printed or departure.printed_when:
        return Evidence(departure, sound, sound)
    # Any formula that compiles has the right dimension, so that alone says nothing for a restored one.
    return Evidence.without_formula(departure, sound)


def by_claim(
    departure: Departure, claim: Claim, adopted: Verdict, context: ProofContext, prover: Prover
) -> Evidence:
    owners = [q for q in context.quantities.values() if any(d.at == departure.at for d in departures_of(q))]
    evidence = _both_halves(departure, owners, claim, adopted, context, prover)
    if evidence.status not in ("confirmed", "sampled"):
        return evidence
    # Copies of a rule are mutated together, as an edit of the rule would change them.
    mutants = [[*filter(None, alike)] for alike in zip_longest(*(mutants_of(q, departure) for q in owners))]
    if not mutants and not evidence.printed:
        return Evidence.without_formula(departure, adopted)
    points = _points(claim, context, prover)
    missed = (
        alike[0].text
        for alike in mutants
        if not prover.notices(claim, context.changed(mutant.quantity for mutant in alike), points)
    )
    return evidence._replace(missed=tuple(islice(missed, _MOST_MISSED)))


def _points(claim: Claim, context: ProofContext, prover: Prover) -> list[dict[str, Value]]:
    """A few valid points for each part of the claim, at which it holds as adopted."""
    points = []
    with suppress(OutOfTime):
        deadline = prover.deadline()
        for part in parts_of(claim, context, deadline):
            if isinstance(part, Question):
                found = islice(valid_points(part, prover.seeds, deadline), _POINTS)
                points += [dict(point.given) for point in found]
    return points


def _both_halves(
    departure: Departure,
    owners: list[Quantity],
    claim: Claim,
    adopted: Verdict,
    context: ProofContext,
    prover: Prover,
) -> Evidence:
    """Only this departure is undone, so that each must make the claim fail by itself."""
    undone = departure
    if owners and departure.printed_text and not has_printed_form(departure, owners[0]):
        undone = whole_formula(departure, owners[0]) or departure
    if undone.fault:
        return Evidence(departure, adopted, _refuted_by_compiler(undone))
    changed = [
        new for old in owners if (new := as_printed(old, lambda other: other.at == undone.at)) is not old
    ]
    if not changed:
        lost = departure.standing != "corrected"
        return Evidence(departure, adopted) if lost else Evidence.without_formula(departure, adopted)
    try:
        printed_context = context.changed(changed)
    except Circular:
        circular = in_all_languages(lambda: tr("it makes a quantity depend on itself"))
        return Evidence(departure, adopted, Verdict("refuted", circular))
    verdict = prover.judge(claim, printed_context)
    if verdict.status != "refuted" and claim.kind in ("holds", "solves"):
        with suppress(OutOfTime, Circular):
            verdict = _without_value(claim, context, printed_context, prover) or verdict
    return Evidence(departure, adopted, verdict)


def _without_value(
    claim: Claim, adopted: ProofContext, printed: ProofContext, prover: Prover
) -> Verdict | None:
    """A point where the claim holds as adopted, and as printed cannot even be computed."""
    question, _ = question_of(claim, printed)
    for point in valid_points(question_of(claim, adopted)[0], prover.seeds, prover.deadline()):

        def outcome(point: Evaluator = point) -> object:
            return Evaluator(question.context.program, point.given).attempt(question.statement)

        def message() -> str:
            failure = outcome()
            if not isinstance(failure, Failure):
                return ""
            return f"{failure.subject}: {describe_failure(failure, question.context.program.plan)}"

        if message():
            values = given_values(point, question.context, names_in(question.statement))
            return Verdict("refuted", witnesses=(Witness(values, in_all_languages(message)),))
    return None
