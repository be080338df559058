"""Judges claims, each under a time limit, and remembers the verdicts by what they depend on."""

from hashlib import sha256

from normtrace.analysis.proofs.claims import verdicts
from normtrace.analysis.proofs.deadline import Deadline, OutOfTime
from normtrace.analysis.proofs.questions import combined
from normtrace.analysis.proofs.seeds import Seeds
from normtrace.analysis.proofs.setting import Circular, Setting
from normtrace.model.expressions import names_in
from normtrace.model.findings import Verdict
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import Claim
from normtrace.model.rules import Quantity


class Prover:
    """`earlier` is the `memory` of the last check, which spares the proofs that an edit did not touch."""

    def __init__(self, seeds: Seeds, time_limit: float, earlier: dict[str, Verdict]) -> None:
        self.seeds = seeds
        self.memory: dict[str, Verdict] = {}
        self._time_limit = time_limit
        self._earlier = earlier

    def deadline(self) -> Deadline:
        return Deadline(self._time_limit)

    def judge(self, claim: Claim, setting: Setting) -> Verdict:
        key = _fingerprint(claim, setting)
        verdict = self._earlier.get(key) or self._judge(claim, setting)
        if verdict.status in ("proved", "refuted"):
            self.memory[key] = verdict
        return verdict

    def _judge(self, claim: Claim, setting: Setting) -> Verdict:
        try:
            return combined(verdicts(claim, setting, self.seeds, self.deadline()))
        except OutOfTime:
            return Verdict("undecided", in_all_languages(lambda: tr("the time limit was reached")))
        except Circular:
            return Verdict("undecided", in_all_languages(lambda: tr("it makes a quantity depend on itself")))


def _fingerprint(claim: Claim, setting: Setting) -> str:
    names = [*names_in(*claim.expressions), *dict(claim.substitutions), *(s.name for s in claim.samples)]
    cone = setting.cone([*names, *(guard.id for guard in setting.guards)])
    meanings = [_meaning(setting.quantities[name]) for name in cone]
    return sha256(ascii((claim[2:], meanings)).encode()).hexdigest()


def _meaning(quantity: Quantity) -> tuple[object, ...]:
    """All of the quantity but its labels and its place in a file."""
    kind, unit, choice = quantity.type
    return (
        (quantity.id, quantity.role, kind, unit.text, choice and choice.options),
        (quantity.input and quantity.input[1:], quantity.ordered, quantity.applies, quantity.triggers),
        [(definition.source.cites, definition[1:]) for definition in quantity.definitions],
    )
