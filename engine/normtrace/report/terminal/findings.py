"""The output of `check`, as text and JSON."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from normtrace.model.diagnostics import Diagnostic
from normtrace.model.findings import CheckedClaim, Evidence, Findings, Verdict, Witness
from normtrace.model.i18n import tr
from normtrace.model.printing import format_value
from normtrace.model.sources import Document, describe_cites
from normtrace.report.terminal.layout import paragraph, section
from normtrace.runtime.trace_json import Json, departure_json, value_json


class Problem(NamedTuple):
    """An error or a warning, with what the JSON adds to its diagnostic."""

    diagnostic: Diagnostic
    kind: str = "compile"
    cites: tuple[str, ...] = ()
    witnesses: tuple[Witness, ...] = ()
    calculation: str = ""


def problems_of(
    findings: Findings, documents: Mapping[str, Document], locate: Callable[[Diagnostic], Diagnostic]
) -> list[Problem]:
    found = sorted(_problems(findings), key=lambda p: (p.diagnostic.severity == "error", p.diagnostic.at))
    return [
        p._replace(diagnostic=locate(p.diagnostic._replace(context=describe_cites(p.cites, documents))))
        for p in found
    ]


def _problems(findings: Findings) -> Iterator[Problem]:
    for flaw in findings.flaws:
        diagnostic = Diagnostic(str(flaw.message), flaw.at, flaw.severity)
        witnesses = (flaw.witness,) if flaw.witness else ()
        yield Problem(diagnostic, flaw.kind, flaw.cites, witnesses, flaw.calculation)
    for name, source, verdict in findings.claims:
        if verdict.status == "refuted":
            diagnostic = Diagnostic(tr("the claim {name} is refuted", name=name), source.at)
            yield Problem(diagnostic, "claim", source.cites, verdict.witnesses)
        elif verdict.status == "undecided":
            message = tr("the claim {name} is undecided: {reason}", name=name, reason=verdict.reason)
            yield Problem(Diagnostic(message, source.at, "warning"), "claim", source.cites)
    for evidence in findings.evidence:
        departure, halves = evidence.departure, "; ".join(text for text, _ in _halves(evidence))
        if evidence.status == "failed":
            message = tr(
                "the evidence {name} does not hold: {halves}", name=departure.evidence, halves=halves
            )
            yield Problem(Diagnostic(message, departure.at), "evidence", departure.cites)
        elif evidence.missed:
            message = tr(
                "the claim {name} is too weak to be evidence: it also holds for the wrong form {mutant}",
                name=departure.evidence,
                mutant=evidence.missed[0],
            )
            yield Problem(Diagnostic(message, departure.at, "warning"), "evidence", departure.cites)
        elif evidence.status == "undecided":
            message = tr("the evidence {name} is undecided: {halves}", name=departure.evidence, halves=halves)
            yield Problem(Diagnostic(message, departure.at, "warning"), "evidence", departure.cites)


def status_name(status: str) -> str:
    return {
        "proved": tr("proved"),
        "confirmed": tr("confirmed"),
        "sampled": tr("sampled"),
        "undecided": tr("undecided"),
        "refuted": tr("refuted"),
        "failed": tr("does not hold"),
    }[status]


def _verdict(verdict: Verdict) -> str:
    return status_name(verdict.status) + (f" ({verdict.reason})" if verdict.reason else "")


def _halves(evidence: Evidence) -> Iterator[tuple[str, tuple[Witness, ...]]]:
    yield tr("adopted form: {verdict}", verdict=_verdict(evidence.adopted)), ()
    if printed := evidence.printed:
        yield tr("printed form: {verdict}", verdict=_verdict(printed)), printed.witnesses


def _witness_lines(witnesses: tuple[Witness, ...], indent: str) -> list[str]:
    lines = []
    for values, outcome in witnesses:
        # A value stays on one line with its name and its unit.
        given = "; ".join(f"{n} = {format_value(v, t, 10)}".replace(" ", "\0") for n, v, t in values)
        lines += [line.replace("\0", " ") for line in paragraph(given, indent + tr("with "))]
        lines += paragraph(str(outcome), indent + "→ ")
    return lines


def _claim_lines(claim: CheckedClaim, documents: Mapping[str, Document]) -> list[str]:
    name, source, verdict = claim
    clause = describe_cites(source.cites, documents, source.module.partition(".")[0])
    return [" · ".join(filter(None, (f"    {name}", clause, _verdict(verdict))))]


def _evidence_lines(evidence: Evidence, documents: Mapping[str, Document]) -> list[str]:
    departure = evidence.departure
    lines = [
        f"  {describe_cites(departure.cites, documents) or departure.at} · {departure.evidence}"
        f" · {status_name(evidence.status)}"
    ]
    for text, witnesses in _halves(evidence):
        lines += [*paragraph(text, "    "), *_witness_lines(witnesses, "      ")]
    for mutant in evidence.missed:
        lines += paragraph(tr("not noticed: {mutant}", mutant=mutant), "    ")
    return lines


def _counted(statuses: list[str]) -> str:
    return ", ".join(f"{status_name(status)} {count}" for status, count in Counter(statuses).most_common())


def _severities(problems: list[Problem]) -> dict[str, int]:
    found = Counter(problem.diagnostic.severity for problem in problems)
    return {"errors": found["error"], "warnings": found["warning"]}


def findings_text(findings: Findings, problems: list[Problem], documents: Mapping[str, Document]) -> str:
    """What needs attention comes last, where it stays on the screen."""
    claims, module = [], ""
    for claim in findings.claims:
        if claim.source.module != module:
            claims.append(f"  {(module := claim.source.module)}")
        claims += _claim_lines(claim, documents)
    lines = section(tr("Claims"), claims)
    evidence = [line for entry in findings.evidence for line in _evidence_lines(entry, documents)]
    lines += [*section(tr("Evidence of errata"), evidence), ""]
    for problem in problems:
        lines.append(str(problem.diagnostic))
        if problem.calculation:
            lines.append("  " + tr("in the calculation {name}", name=problem.calculation))
        lines += _witness_lines(problem.witnesses, "  ")
    lines += [""] * bool(problems and findings.claims)
    if findings.claims:
        lines.append(tr("claims: {counts}", counts=_counted([c.verdict.status for c in findings.claims])))
    if findings.evidence:
        lines.append(
            tr("evidence of errata: {counts}", counts=_counted([e.status for e in findings.evidence]))
        )
    counts = _severities(problems)
    lines.append(
        tr("errors: {errors}, warnings: {warnings}", errors=counts["errors"], warnings=counts["warnings"])
    )
    return "\n".join(lines).lstrip("\n")


def _witnesses_json(witnesses: tuple[Witness, ...]) -> Json:
    found = [
        {"values": {name: value_json(value, type_) for name, value, type_ in values}, "outcome": str(outcome)}
        for values, outcome in witnesses
    ]
    return {"counterexamples": found} if found else {}


def _verdict_json(verdict: Verdict) -> Json:
    reason = {"reason": str(verdict.reason)} if verdict.reason else {}
    return {"status": verdict.status, **reason, **_witnesses_json(verdict.witnesses)}


def _problem_json(problem: Problem) -> Json:
    message, at, severity, *_ = problem.diagnostic
    return {
        "severity": severity,
        "kind": problem.kind,
        "message": message,
        **({"file": at.file, "line": at.line, "column": at.column} if at else {}),
        "cites": list(problem.cites),
        **({"calculation": problem.calculation} if problem.calculation else {}),
        **_witnesses_json(problem.witnesses),
    }


def findings_json(findings: Findings, problems: list[Problem]) -> Json:
    return {
        **_severities(problems),
        "diagnostics": [*map(_problem_json, problems)],
        "claims": [
            {"name": name, "module": source.module, "cites": list(source.cites), "rule": str(source.at)}
            | _verdict_json(verdict)
            for name, source, verdict in findings.claims
        ],
        "evidence": [
            departure_json(entry.departure)
            | {
                "by": entry.departure.evidence,
                "status": entry.status,
                "adopted_form": _verdict_json(entry.adopted),
                "printed_form": entry.printed and _verdict_json(entry.printed),
                "missed_mutants": list(entry.missed),
            }
            for entry in findings.evidence
        ],
    }
