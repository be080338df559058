"""Checks one module, or a whole folder with the findings of each module kept in the cache."""

from collections.abc import Iterable, Iterator
from functools import partial

from normtrace.analysis.garbage import collecting_seldom
from normtrace.analysis.lint import unfilled_lists, unused_rules, used_rules
from normtrace.analysis.proofs.case_files import CaseFiles
from normtrace.files import cache
from normtrace.files.folder import module_file
from normtrace.model.diagnostics import Refusal, Span, did_you_mean
from normtrace.model.findings import Evidence, Findings, Flaw, Verdict
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import Plan
from normtrace.model.sources import Departure
from normtrace.runtime.library import Library
from normtrace.runtime.progress import stage, tracked

TIME_LIMIT = 10.0  # seconds for each proof

_PROVER_LAYERS = ("lowering", "backends", "runtime", "analysis")
_EVIDENCE_ORDER = ("confirmed", "sampled", "undecided", "failed")


def check_module(library: Library, name: str, time_limit: float = TIME_LIMIT) -> Findings:
    """Its claims, the evidence that they give, and its flaws, with gaps and overlaps if it has results.

    Nothing is cached, so the library may hold edits. A module that does not compile raises `Refusal`.
    """
    if not library.folder.has_module(name):
        message = tr("unknown module {name}", name=name) + did_you_mean(name, library.folder.modules())
        raise Refusal("unknown_name", message)
    plan = library.compiler.plan(name)
    return _check_plan(plan, library, CaseFiles(library.folder), time_limit, bool(plan.results), {})[0]


def _check_plan(
    plan: Plan,
    library: Library,
    cases: CaseFiles,
    time_limit: float,
    complete: bool,
    memory: dict[str, Verdict],
) -> tuple[Findings, dict[str, Verdict]]:
    # Imported late: with every module in the cache, nothing needs sympy.
    from normtrace.analysis.proofs.module import check_plan
    from normtrace.analysis.proofs.prover import Prover
    from normtrace.analysis.proofs.seeds import Seeds

    prover = Prover(Seeds(plan, cases), time_limit, memory)
    return check_plan(plan, library.compiler.plan, prover, complete), prover.memory


@collecting_seldom(1_000_000)
def check_folder(library: Library, time_limit: float = TIME_LIMIT) -> Findings:
    with stage(tr("Reading the rules")):
        plans, cases = library.modules, CaseFiles(library.folder)
    found: list[Findings] = []
    used: set[Span] = set()
    unfilled: list[Flaw] = []
    for plan in tracked([*plans.values(), *library.amended_calculations()], tr("Checking the modules")):
        findings, reached = _cached(plan, library, cases, time_limit)
        found.append(findings)
        used |= reached
        unfilled += unfilled_lists(plan)

    flaws = [flaw for findings in found for flaw in findings.flaws] + list(dict.fromkeys(unfilled))
    evidence = []
    candidates = sorted((e for f in found for e in f.evidence), key=lambda e: _EVIDENCE_ORDER.index(e.status))
    best = {candidate.departure.at: candidate for candidate in reversed(candidates)}
    claims = tuple(claim for findings in found for claim in findings.claims)
    for plan in plans.values():
        flaws += unused_rules(plan, used)
        for departure in filter(lambda departure: departure.evidence, plan.errata):
            users = {user.name for user in plans.values() if departure.at.file in user.files}
            named = {claim.name: claim.verdict for claim in claims if claim.source.module in users}
            if departure.at in best:
                evidence.append(best[departure.at])
            elif departure.evidence in named:
                evidence.append(Evidence.without_formula(departure, named[departure.evidence]))
            else:
                message = in_all_languages(partial(_no_claim, departure, list(named)))
                flaws.append(Flaw("evidence", "error", message, departure.at, departure.cites))
    return Findings(claims, tuple(evidence), tuple(sorted(_without_repeats(flaws), key=lambda flaw: flaw.at)))


def is_confirmed(library: Library, departure: Departure) -> bool:
    """Whether `check` confirms its evidence. Only the modules that hold the claim are checked."""
    if departure.evidence in ("", "dimension"):
        return departure.evidence == departure.fault == "dimension"
    cases = CaseFiles(library.folder)
    return any(
        evidence.departure.at == departure.at and evidence.status == "confirmed"
        for plan in library.modules.values()
        if departure.at.file in plan.files and any(claim.name == departure.evidence for claim in plan.claims)
        for evidence in _cached(plan, library, cases, TIME_LIMIT)[0].evidence
    )


def _no_claim(departure: Departure, known: list[str]) -> str:
    message = tr("no claim here, or in a module that uses this one, is named {name}", name=departure.evidence)
    return message + did_you_mean(departure.evidence, [*known, "dimension"])


def _without_repeats(flaws: Iterable[Flaw]) -> Iterator[Flaw]:
    """A flaw is reported for one calculation only: the first that has a witness, else the first."""
    reporters: dict[tuple[str, Span], tuple[str, str]] = {}
    for flaw in sorted(flaws, key=lambda flaw: flaw.witness is None):
        reporter = flaw.calculation, flaw.quantity
        if reporters.setdefault((flaw.kind, flaw.at), reporter) == reporter:
            yield flaw


def _cached(
    plan: Plan, library: Library, cases: CaseFiles, time_limit: float
) -> tuple[Findings, frozenset[Span]]:
    file = module_file(plan.name)
    is_used = any(file in other.files for other in library.modules.values() if other is not plan)
    complete = bool(plan.results) or not (is_used or plan.amendments)
    key = f"findings {library.folder.root.absolute()} {plan.name} {plan.variant}"
    prover, rules = (
        (cache.code_digest(_PROVER_LAYERS), time_limit),
        (plan.digest, complete),
    )
    memory: dict[str, Verdict] = {}
    match cache.load(key):
        case (by, of, seeds, Findings() as findings, frozenset() as used, dict() as earlier) if by == prover:
            # Cases only steer the sampling, so they cannot change what is proved or refuted.
            if of == rules and (_is_settled(findings) or seeds == cases.stamp(plan.document)):
                return findings, used
            memory = earlier
    findings, memory = _check_plan(plan, library, cases, time_limit, complete, memory)
    seeds, used = None if _is_settled(findings) else cases.stamp(plan.document), used_rules(plan)
    cache.store(key, (prover, rules, seeds, findings, used, memory))
    return findings, used


def _is_settled(findings: Findings) -> bool:
    halves = (half for evidence in findings.evidence for half in (evidence.adopted, evidence.printed) if half)
    verdicts = (*(claim.verdict for claim in findings.claims), *halves)
    return all(verdict.status in ("proved", "refuted") for verdict in verdicts) and all(
        flaw.witness or not flaw.calculation for flaw in findings.flaws
    )
