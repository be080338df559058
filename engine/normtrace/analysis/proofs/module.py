"""All the proofs of one module."""

from collections.abc import Callable

from normtrace.analysis.lint import translation_flaws
from normtrace.analysis.proofs.context import ProofContext
from normtrace.analysis.proofs.evidence import by_claim, by_dimension
from normtrace.analysis.proofs.prover import Prover
from normtrace.analysis.proofs.references import without_references
from normtrace.analysis.proofs.structure import branch_flaws, dead_branches
from normtrace.files.folder import module_in
from normtrace.model.findings import CheckedClaim, Findings
from normtrace.model.plan import Plan
from normtrace.runtime.printed import departures_of


def check_plan(plan: Plan, plan_of: Callable[[str], Plan], prover: Prover, complete: bool) -> Findings:
    """Gaps and overlaps are looked for only in a `complete` module: its users may close them."""
    context = ProofContext.of(plan)
    claims = {claim.name: claim for claim in plan.claims}
    numbers = ProofContext.of(without_references(plan)) if claims else context
    verdicts = {name: prover.judge(claim, numbers) for name, claim in claims.items()}

    evidence = [by_dimension(departure) for departure in plan.errata if departure.evidence == "dimension"]
    in_rules = (departure for quantity in plan.quantities.values() for departure in departures_of(quantity))
    for departure in {d.at: d for d in (*plan.errata, *in_rules) if d.evidence in claims}.values():
        name, home = departure.evidence, module_in(departure.at.file)
        # A claim in the departure's own module takes precedence over one of the same name here.
        if home == plan.name or all(claim.name != name for claim in plan_of(home).claims):
            evidence.append(by_claim(departure, claims[name], verdicts[name], numbers, prover))

    flaws = [*translation_flaws(plan), *dead_branches(context, prover)]
    if complete:
        flaws += branch_flaws(context, prover)
    checked = (CheckedClaim(name, claims[name].source, verdict) for name, verdict in verdicts.items())
    return Findings(tuple(checked), tuple(evidence), tuple(flaws))
