"""Judges claims, each under a time limit, and remembers the verdicts by what they depend on."""

from collections.abc import Iterable
from hashlib import sha256

from normtrace.analysis.deadline import Deadline, OutOfTime
from normtrace.analysis.proofs.claims import verdicts
from normtrace.analysis.proofs.questions import combined, impossible
from normtrace.analysis.proofs.seeds import Seeds
from normtrace.analysis.proofs.setting import Circular, Setting
from normtrace.model.expressions import Expr, names_in
from normtrace.model.findings import Verdict
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import Claim
from normtrace.model.rules import Quantity

_FEW_STEPS = 12


class Prover:
    """`earlier` is the `memory` of the last check, which spares the proofs that an edit did not touch."""

    def __init__(self, seeds: Seeds, time_limit: float, earlier: dict[str, Verdict]) -> None:
        self.seeds = seeds
        self.memory: dict[str, Verdict] = {}
        self._time_limit = time_limit
        self._earlier = earlier
        # By identity, since hashing a quantity is slow. Each entry keeps its quantity alive.
        self._meanings: dict[int, tuple[bytes, Quantity]] = {}

    def deadline(self) -> Deadline:
        return Deadline(self._time_limit)

    def judge(self, claim: Claim, setting: Setting) -> Verdict:
        names = [*names_in(*claim.expressions), *dict(claim.substitutions), *(s.name for s in claim.samples)]
        key = self._fingerprint(claim[2:], names, setting)
        verdict = self._earlier.get(key) or self._judge(claim, setting)
        if verdict.status in ("proved", "refuted"):
            self.memory[key] = verdict
        return verdict

    def plainly_impossible(self, condition: Expr, setting: Setting) -> bool:
        """Whether a few steps of algebra prove that no valid point satisfies the condition."""
        key = self._fingerprint(condition, (name.partition("#")[0] for name in names_in(condition)), setting)
        if not (verdict := self._earlier.get(key)):
            proved, _ = impossible(setting, condition, condition, self.deadline(), _FEW_STEPS)
            verdict = Verdict("proved" if proved else "undecided")
        self.memory[key] = verdict
        return verdict.holds

    def _judge(self, claim: Claim, setting: Setting) -> Verdict:
        try:
            return combined(verdicts(claim, setting, self.seeds, self.deadline()))
        except OutOfTime:
            return Verdict("undecided", in_all_languages(lambda: tr("the time limit was reached")))
        except Circular:
            return Verdict("undecided", in_all_languages(lambda: tr("it makes a quantity depend on itself")))

    def _fingerprint(self, subject: object, names: Iterable[str], setting: Setting) -> str:
        """Of a question, the rules behind its names, and the limits."""
        digest = sha256(ascii(subject).encode())
        for name in setting.cone([*names, *(guard.id for guard in setting.guards)]):
            quantity = setting.quantities[name]
            if id(quantity) not in self._meanings:
                self._meanings[id(quantity)] = ascii(_meaning(quantity)).encode(), quantity
            digest.update(self._meanings[id(quantity)][0])
        return digest.hexdigest()


def _meaning(quantity: Quantity) -> tuple[object, ...]:
    """All of the quantity but its labels and its place in a file."""
    kind, unit, choice = quantity.type
    return (
        (quantity.id, quantity.role, kind, unit.text, choice and choice.options),
        (quantity.input and quantity.input[1:], quantity.ordered, quantity.applies, quantity.triggers),
        [(definition.source.cites, definition[1:]) for definition in quantity.definitions],
    )
