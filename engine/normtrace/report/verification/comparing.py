"""Two questions: does the file still show what was written, and do the rules still give that?"""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from normtrace.files.text import bad_file, read_bytes
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.printing import digits_to_tell_apart, format_quantity
from normtrace.model.tolerance import TOLERANCE
from normtrace.model.trace import Trace
from normtrace.model.units import Unit
from normtrace.report.calculation.units import Units
from normtrace.report.prose import printable
from normtrace.report.publishing import HTML, PDF, WORD, Format, render
from normtrace.report.record import (
    FIRST_LAYOUT,
    LAYOUT,
    Record,
    Recorded,
    case_digest,
    case_from,
    rules_digest,
    utilisations_of,
    values_of,
)
from normtrace.report.verification.edits import edits
from normtrace.report.verification.figures import Mismatch
from normtrace.report.verification.joined import wrong_in_joined
from normtrace.report.verification.reading import Reading, read_report
from normtrace.report.verification.summary import Rewritten, wrong_in_first_layout, wrong_in_this_layout
from normtrace.runtime.library import Library
from normtrace.runtime.several import run_each, worst_verdict
from normtrace.version import __version__


class Finding(NamedTuple):
    kind: str  # edited, changed
    message: str
    name: str = ""  # of the quantity, where it is known


class Verification(NamedTuple):
    record: Record
    findings: list[Finding]
    unconfirmed: list[str]


def verify(library: Library, path: Path) -> Verification:
    reading = read_report(read_bytes(path))
    record = reading.record
    if record is None:
        message = tr("this is not a normtrace report, or the record in it was removed or damaged")
        raise bad_file(path, message)
    result = Verification(record, [], [])
    if case_digest(record.case) != record.case_digest:
        result.findings.append(Finding("edited", tr("the embedded case does not match its digest")))
    try:
        case = case_from(record.case)
        traces = run_each(library, case)
    except Refusal as refusal:
        # Broken or absent rules say nothing about the report.
        if refusal.kind == "bad_rules" or not all(map(library.folder.has_module, _calculations(record))):
            raise
        result.findings.append(Finding("changed", tr("the rules now refuse the case: {why}", why=refusal)))
        return result
    if len(case.parts) != len(record.calculations):
        result.findings.append(Finding("edited", tr("the record does not hold each calculation of its case")))
        return result
    if case.parts:
        result.findings.extend(_changed_verdict(record, worst_verdict(trace.verdict for trace in traces)))
    for number, (own, trace) in enumerate(zip(record.of_each(), traces, strict=True), 1):
        place = tr("calculation {n}", n=number) + ": " if case.parts else ""
        findings, unconfirmed = _compare_values(own, trace)
        result.findings.extend(finding._replace(message=place + finding.message) for finding in findings)
        result.unconfirmed.extend(place + text for text in unconfirmed)
    _compare_text(reading, library, case, traces, result)
    return result


def _calculations(record: Record) -> list[str]:
    parts = record.case.get("calculations")
    cases = parts if isinstance(parts, list) else [record.case]
    return [str(case.get("calculation")) for case in cases if isinstance(case, dict)]


def _compare_values(record: Record, trace: Trace) -> tuple[list[Finding], list[str]]:
    """What has changed, and what cannot be confirmed."""
    changed, unconfirmed = list(_changed_values(record, trace)), []
    if changed and record.engine != __version__ and all(_is_working(f.name, record, trace) for f in changed):
        # Another release may give the name of a step to another quantity.
        names = ", ".join(finding.name for finding in changed)
        unconfirmed.append(tr("steps that have other values in this release: {names}", names=names))
        changed = []
    if lost := [name for name in record.values if name not in trace.steps and name not in record.results]:
        unconfirmed.append(tr("values that the rules no longer compute: {names}", names=", ".join(lost)))
    return changed, unconfirmed


def _is_working(name: str, record: Record, trace: Trace) -> bool:
    """Whether it is neither a result, nor a check, nor a value of the case."""
    step = trace.steps.get(name)
    return bool(
        step and step.origin == "rule" and step.quantity.role == "value" and name not in record.results
    )


def _agree(old: Recorded, new: Recorded) -> bool:
    if isinstance(old, float | int) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE)
    return old == new


def _pair(old: Recorded, new: Recorded, unit: Unit) -> dict[str, str]:
    digits = 4
    if isinstance(old, float) and isinstance(new, float) and math.isfinite(old):
        digits = digits_to_tell_apart(unit.from_si(old), unit.from_si(new))

    def shown(value: Recorded) -> str:
        if isinstance(value, float) and math.isfinite(value):
            return format_quantity(value, unit, digits)
        return (
            tr("no value") if value is None else str(value).lower() if isinstance(value, bool) else str(value)
        )

    return {"old": shown(old), "new": shown(new)}


def _changed_verdict(record: Record, verdict: str) -> Iterator[Finding]:
    if record.verdict != verdict:
        yield Finding(
            "changed", tr("the verdict was {old}, and is now {new}", old=record.verdict, new=verdict)
        )


def _changed_values(record: Record, trace: Trace) -> Iterator[Finding]:
    """The verdict first, then the results, then the steps behind them."""
    yield from _changed_verdict(record, trace.verdict)
    values, utilisations, units = values_of(trace), utilisations_of(trace), Units(trace.plan, record.units)
    for name in dict.fromkeys((*record.results, *record.values)):
        old, used = record.values.get(name), record.utilisations.get(name)
        if name not in values:
            if name in record.results:
                yield Finding("changed", tr("{name}: the rules no longer give this result", name=name), name)
        elif not _agree(old, values[name]):
            pair = _pair(old, values[name], units.shown(trace.steps[name].quantity.type.unit))
            yield Finding(
                "changed",
                tr("{name}: the report has {old}, the rules now give {new}", name=name, **pair),
                name,
            )
        elif not _agree(used, utilisations.get(name)):
            pair = _pair(used, utilisations.get(name), Unit())
            yield Finding(
                "changed", tr("{name}: the utilisation was {old}, and is now {new}", name=name, **pair), name
            )


def _other_origin(record: Record, form: Format, traces: list[Trace]) -> list[str]:
    """Why an honest report may differ from the one that is written now."""
    causes = []
    if record.engine != __version__:
        causes.append(
            tr("the report is from normtrace {old}, and this is {new}", old=record.engine, new=__version__)
        )
    if record.rules_digest != rules_digest(traces):
        causes.append(tr("the text of the rules is not the one that the report was made with"))
    if not form.installed:
        causes.append(tr("{package} is not installed", package=form.package))
    elif record.library != form.library():
        causes.append(
            tr("the file was written by {old}, and this is {new}", old=record.library, new=form.library())
        )
    return causes


def _compare_text(
    reading: Reading, library: Library, case: Case, traces: list[Trace], result: Verification
) -> None:
    record, form, unconfirmed = result.record, reading.form, result.unconfirmed
    causes = _other_origin(record, form, traces)
    cause = "; ".join(causes)
    report, content, documents = render(library, case, traces, form if form.installed else HTML, record)
    expected = read_report(content)
    if content == reading.content:
        unconfirmed += [
            tr("who made it: {cause}; it reads the same when written again", cause=c) for c in causes
        ]
        return
    if reading.sealed and result.findings:
        cause = cause or tr("its values differ")
        unconfirmed.append(
            tr("the wording and the displayed working, since {cause}; its seal is whole", cause=cause)
        )
        return
    if form == PDF and not (reading.sealed and causes):
        added = tr("something was added to the file: a signature, a remark or an edit")
        changed = tr("the file was changed after it was written")
        result.findings.append(Finding("edited", added if reading.content.startswith(content) else changed))
        return
    shown = reading.shown()
    found = [
        Mismatch(tr("it holds something that no report does: {what}", what=printable(what)))
        for what in shown.foreign
    ]
    if reading.sealed and causes:
        if record.layout == FIRST_LAYOUT and not case.parts:
            found += wrong_in_first_layout(shown, record, traces[0], form == WORD)
        else:
            right = Rewritten(report, expected.shown(), form.installed)
            if case.parts:
                found += wrong_in_joined(shown, record, traces, right, documents, form == WORD)
            else:
                found += wrong_in_this_layout(shown, record, traces[0], right, form == WORD)
        unconfirmed.append(
            tr("the wording and the displayed working, since {cause}; its seal is whole", cause=cause)
        )
    elif form.installed and record.layout == LAYOUT:
        found += edits(shown, expected.shown(), report)
        if form == WORD and not found:
            unconfirmed.append(
                tr("the formatting: the file was saved again, with the same text and drawings")
            )
        elif not found:
            found.append(Mismatch(tr("the file was changed after it was written")))
        elif causes:
            unconfirmed.append(tr("which of the differences are edits, since {cause}", cause=cause))
    else:
        found.append(Mismatch(tr("the file was changed after it was written")))
        if causes:
            unconfirmed.append(tr("which of the differences are edits, since {cause}", cause=cause))
    result.findings.extend(Finding("edited", *mismatch) for mismatch in dict.fromkeys(found))
