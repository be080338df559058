"""Two questions: does the file still show what was written, and do the rules still give that?"""

import math
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from importlib.util import find_spec
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from normtrace.files.text import bad_file, read_bytes
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.printing import digits_to_tell_apart, format_quantity
from normtrace.model.trace import Trace
from normtrace.model.units import Unit
from normtrace.report import document as d
from normtrace.report.calculation.units import Units
from normtrace.report.publishing import PDF, WORD, render
from normtrace.report.record import Record, Recorded, case_digest, case_from, utilisations_of, values_of
from normtrace.report.verification.reading import Line, Reading, read_report
from normtrace.runtime.arithmetic import TOLERANCE
from normtrace.runtime.library import Library
from normtrace.version import __version__

_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")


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
        trace = library.run(case)
        result.findings.extend(_changed_values(record, trace))
        form = reading.form
        fresh = None
        if not form.package or find_spec(form.package):
            fresh = render(trace, library.program(case), form, record)
    except Refusal as refusal:
        # Broken or absent rules say nothing about the report.
        if refusal.kind == "bad_rules" or not library.folder.has_module(str(record.case.get("calculation"))):
            raise
        result.findings.append(Finding("changed", tr("the rules now refuse the case: {why}", why=refusal)))
        return result
    if lost := [name for name in record.values if name not in trace.steps and name not in record.results]:
        result.unconfirmed.append(
            tr("values that the rules no longer compute: {names}", names=", ".join(lost))
        )
    _compare_text(reading, fresh, trace, result)
    return result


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


def _changed_values(record: Record, trace: Trace) -> Iterator[Finding]:
    """The verdict first, then the results, then the steps behind them."""
    if record.verdict != trace.verdict:
        yield Finding(
            "changed", tr("the verdict was {old}, and is now {new}", old=record.verdict, new=trace.verdict)
        )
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


def _compare_text(
    reading: Reading, fresh: tuple[d.Report, bytes] | None, trace: Trace, result: Verification
) -> None:
    record, form, unconfirmed = result.record, reading.form, result.unconfirmed
    others = []
    if record.engine != __version__:
        others.append(
            tr("the report is from normtrace {old}, and this is {new}", old=record.engine, new=__version__)
        )
    if record.rules_digest != trace.plan.digest:
        others.append(tr("the text of the rules is not the one that the report was made with"))
    if fresh is None:
        others.append(tr("{package} is not installed", package=form.package))
    elif record.library != form.library():
        others.append(
            tr("the file was written by {old}, and this is {new}", old=record.library, new=form.library())
        )
    expected = read_report(fresh[1]) if fresh else None
    if expected and expected.body == reading.body:
        unconfirmed += [
            tr("who made it: {cause}; it reads the same when written again", cause=cause) for cause in others
        ]
        return
    if reading.sealed and (others or result.findings):
        # The seal shows that nobody has edited it, short of forging the seal too.
        cause = "; ".join(others) or tr("its values differ")
        unconfirmed.append(
            tr("the wording and the displayed working, since {cause}; its seal is whole", cause=cause)
        )
        return
    edits = list(_edits(reading.lines, expected.lines, fresh[0])) if fresh and expected else []
    if form == WORD and expected and not edits:
        unconfirmed.append(tr("the formatting and the drawing: the file was saved again, with the same text"))
        return
    if form == PDF and expected and reading.content.startswith(expected.content):
        edits = [Finding("edited", tr("something was added to the file: a signature, a remark or an edit"))]
    result.findings.extend(edits or [Finding("edited", tr("the file was changed after it was written"))])
    if others:
        unconfirmed.append(tr("which of the differences are edits, since {cause}", cause="; ".join(others)))


def _edits(found: list[Line], expected: list[Line], report: d.Report) -> Iterator[Finding]:
    matcher = SequenceMatcher(None, [line.text for line in found], [line.text for line in expected], False)
    for change, start, end, first, last in matcher.get_opcodes():
        for shown, right in zip_longest(found[start:end], expected[first:last]) if change != "equal" else ():
            heading, text = right or shown
            name = _name_at(right or shown, report)
            place = f"{name} ({_brief(heading)})" if name else _brief(heading)
            if not right:
                what = tr("this line was added: {text}", text=_brief(text))
            elif not shown:
                what = tr("this line was removed: {text}", text=_brief(text))
            else:
                what = _difference(shown.text, right.text)
            yield Finding("edited", f"{place}: {what}", name)


def _brief(text: str) -> str:
    return text if len(text) <= 120 else text[:120] + "…"


def _difference(shown: str, right: str) -> str:
    old, new = _NUMBER.findall(shown), _NUMBER.findall(right)
    if old != new and len(old) == len(new):
        pairs = dict.fromkeys((a, b) for a, b in zip(old, new, strict=True) if a != b)
        return "; ".join(
            tr("the report shows {shown}, the calculation gives {right}", shown=a, right=b) for a, b in pairs
        )
    start = max(next((i for i, (a, b) in enumerate(zip_longest(shown, right)) if a != b), 0) - 30, 0)
    shown, right = (tr("“{text}”", text=_brief(text[start:])) for text in (shown, right))
    return tr("the report shows {shown}, the calculation gives {right}", shown=shown, right=right)


def _name_at(line: Line, report: d.Report) -> str:
    """The quantity of the step that the line is in, or the one whose label it starts with."""
    for block in report.blocks:
        if isinstance(block, d.Entry) and line.heading.startswith(f"{block.number}. "):
            return block.subject.name if block.subject else ""
    labelled = [s for s in d.subjects_of(report.blocks) if line.text.lstrip("| ").startswith(s.label)]
    longest = max((len(subject.label) for subject in labelled), default=0)
    names = [subject.name for subject in labelled if len(subject.label) == longest]
    return names[0] if len(names) == 1 else ""
