"""Judges claims, each under a time limit, and remembers the verdicts by what they depend on."""

from collections.abc import Iterable, Sequence
from hashlib import sha256

from normtrace.analysis.deadline import Deadline, OutOfTime
from normtrace.analysis.proofs.claims import parts_of
from normtrace.analysis.proofs.context import Circular, ProofContext
from normtrace.analysis.proofs.execution import quantity_of
from normtrace.analysis.proofs.questions import Question, combined, decide, impossible
from normtrace.analysis.proofs.seeds import Seeds
from normtrace.model.expressions import Expr, names_in
from normtrace.model.findings import Verdict
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import Claim
from normtrace.model.rules import Quantity
from normtrace.model.trace import Value
from normtrace.runtime.evaluator import Evaluator

_FEW_STEPS = 12


class Prover:
    """`earlier` is the `memory` of the last check: proofs that an edit did not touch are not repeated."""

    def __init__(self, seeds: Seeds, time_limit: float, earlier: dict[str, Verdict]) -> None:
        self.seeds = seeds
        self.memory: dict[str, Verdict] = {}
        self._time_limit = time_limit
        self._earlier = earlier
        # By identity, since hashing a quantity is slow. Each entry keeps its quantity alive.
        self._encoded: dict[int, tuple[bytes, Quantity]] = {}

    def deadline(self) -> Deadline:
        return Deadline(self._time_limit)

    def judge(self, claim: Claim, context: ProofContext) -> Verdict:
        key = self._fingerprint(_statement(claim), _names(claim), context)
        verdict = self._earlier.get(key) or self._judge(claim, context)
        if verdict.status in ("proved", "refuted"):
            self.memory[key] = verdict
        return verdict

    def notices(self, claim: Claim, mutated: ProofContext, points: Sequence[dict[str, Value]]) -> bool:
        """Whether the claim stops holding under mutated rules. Most mutants fail at once at the points."""
        key = self._fingerprint(("mutant", _statement(claim)), _names(claim), mutated)
        verdict = self._earlier.get(key)
        if verdict is None:
            deadline = self.deadline()
            try:
                verdict = combined(
                    _failing_at(points, part) or decide(part, self.seeds, deadline)
                    if isinstance(part, Question)
                    else part
                    for part in parts_of(claim, mutated, deadline)
                )
            except OutOfTime:
                return False
        self.memory[key] = verdict
        return not verdict.holds

    def quickly_impossible(self, condition: Expr, context: ProofContext) -> bool:
        """Whether a few steps of algebra prove that no valid point satisfies the condition."""
        key = self._fingerprint(condition, map(quantity_of, names_in(condition)), context)
        if not (verdict := self._earlier.get(key)):
            proved, _ = impossible(context, condition, condition, self.deadline(), _FEW_STEPS)
            verdict = Verdict("proved" if proved else "undecided")
        self.memory[key] = verdict
        return verdict.holds

    def _judge(self, claim: Claim, context: ProofContext) -> Verdict:
        deadline = self.deadline()
        try:
            return combined(
                decide(part, self.seeds, deadline) if isinstance(part, Question) else part
                for part in parts_of(claim, context, deadline)
            )
        except OutOfTime:
            return Verdict("undecided", in_all_languages(lambda: tr("the time limit was reached")))
        except Circular:
            return Verdict("undecided", in_all_languages(lambda: tr("it makes a quantity depend on itself")))

    def _fingerprint(self, subject: object, names: Iterable[str], context: ProofContext) -> str:
        """A digest of the question, the rules that its names depend on, and the limits."""
        digest = sha256(ascii(subject).encode())
        for name in context.with_dependencies([*names, *(guard.id for guard in context.guards)]):
            quantity = context.quantities[name]
            if id(quantity) not in self._encoded:
                self._encoded[id(quantity)] = ascii(_semantics(quantity)).encode(), quantity
            digest.update(self._encoded[id(quantity)][0])
        return digest.hexdigest()


def _failing_at(points: Sequence[dict[str, Value]], question: Question) -> Verdict | None:
    for point in points:
        evaluator = Evaluator(question.context.program, point)
        if evaluator.attempt(question.assumed) is True and evaluator.attempt(question.statement) is False:
            return Verdict("refuted")
    return None


def _names(claim: Claim) -> list[str]:
    return [*names_in(*claim.expressions), *dict(claim.substitutions), *(s.name for s in claim.samples)]


def _statement(claim: Claim) -> tuple[object, ...]:
    """All of the claim but its name and its place in a file."""
    return (
        claim.kind,
        claim.subject,
        claim.target,
        claim.when,
        claim.substitutions,
        claim.samples,
        claim.within,
    )


def _semantics(quantity: Quantity) -> tuple[object, ...]:
    """All of the quantity but its labels and its place in a file."""
    kind, unit, choice = quantity.type
    return (
        (quantity.id, quantity.role, kind, unit.text, choice and choice.options),
        (quantity.input and quantity.input[1:], quantity.ordered, quantity.applies, quantity.triggers),
        [(definition.source.cites, definition[1:]) for definition in quantity.definitions],
    )
