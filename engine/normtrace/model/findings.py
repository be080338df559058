"""What `check` finds: the fate of each claim and of each erratum's evidence, and flaws in the rules."""

from typing import Literal, NamedTuple

from normtrace.model.diagnostics import Span
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.rules import Type
from normtrace.model.sources import Departure, Source
from normtrace.model.trace import Value

Status = Literal["proved", "sampled", "undecided", "refuted"]
Severity = Literal["error", "warning"]


class NamedValue(NamedTuple):
    name: str
    value: Value
    type: Type


class Witness(NamedTuple):
    """Valid values of the inputs, and what goes wrong at them."""

    values: tuple[NamedValue, ...]
    outcome: Text = Text()


class Verdict(NamedTuple):
    status: Status
    reason: Text = Text()  # how it was proved or sampled, or why it is undecided
    witnesses: tuple[Witness, ...] = ()  # one counterexample, or one for each bad cell

    @property
    def holds(self) -> bool:
        return self.status in ("proved", "sampled")


class CheckedClaim(NamedTuple):
    name: str
    source: Source
    verdict: Verdict


class Evidence(NamedTuple):
    """Both halves of the `by` of a departure. There is no printed half where print is lost."""

    departure: Departure
    adopted: Verdict
    printed: Verdict | None = None
    missed: tuple[str, ...] = ()  # wrong versions of the adopted form under which the claim still holds

    @classmethod
    def without_formula(cls, departure: Departure, adopted: Verdict) -> "Evidence":
        in_words = Verdict("undecided", in_all_languages(lambda: tr("it is not given as a formula")))
        return cls(departure, adopted, in_words)

    @property
    def status(self) -> Literal["confirmed", "sampled", "undecided", "failed"]:
        if self.adopted.status == "refuted" or (self.printed and self.printed.holds):
            return "failed"
        if self.adopted.status == "undecided" or (self.printed and self.printed.status == "undecided"):
            return "undecided"
        if self.missed:
            return "undecided"
        return "confirmed" if self.adopted.status == "proved" else "sampled"


class Flaw(NamedTuple):
    kind: str  # gap, overlap, conflict, unreachable, translation, evidence
    severity: Severity
    message: Text
    at: Span
    cites: tuple[str, ...] = ()
    witness: Witness | None = None
    # Where a gap, an overlap or a conflict was looked for.
    calculation: str = ""
    quantity: str = ""


class Findings(NamedTuple):
    claims: tuple[CheckedClaim, ...] = ()
    evidence: tuple[Evidence, ...] = ()
    flaws: tuple[Flaw, ...] = ()

    @property
    def failed(self) -> bool:
        return (
            any(claim.verdict.status == "refuted" for claim in self.claims)
            or any(evidence.status == "failed" for evidence in self.evidence)
            or any(flaw.severity == "error" for flaw in self.flaws)
        )

    @property
    def proved_cites(self) -> set[str]:
        proved = (claim for claim in self.claims if claim.verdict.status == "proved")
        return {cite for claim in proved for cite in claim.source.cites}
