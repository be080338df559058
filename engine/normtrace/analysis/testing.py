"""Runs a case against what it expects, and sets what the document prints beside our values."""

from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from normtrace.inputs.quantities import Reading, Unreadable
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import Text, tr
from normtrace.model.printing import format_quantity, format_value
from normtrace.model.rules import Type
from normtrace.model.trace import Step, Trace
from normtrace.runtime.case_parts import part_name
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.program import Program
from normtrace.runtime.run import evaluate, read_given, run_case
from normtrace.runtime.several import run_each, single_cases, worst_verdict

DEFAULT_TOLERANCE = "0.1%"
# An example carries rounded figures from line to line, so this much is still rounding.
ROUNDING = Fraction(5, 1000)


class Printed(NamedTuple):
    name: str
    printed: str
    ours: str
    difference: float | None  # of the printed value from ours, relative
    beyond_rounding: bool
    changes_verdict: bool
    explanation: Text


class Outcome(NamedTuple):
    file: str
    case: Case | None
    problems: tuple[str, ...]
    trace: Trace | None = None
    refusal: Refusal | None = None
    printed: tuple[Printed, ...] = ()
    parts: "tuple[Outcome, ...]" = ()  # of those of several calculations that expect something

    @property
    def passed(self) -> bool:
        return not self.problems


def case_files(library: Library, paths: list[Path]) -> list[Path]:
    """The cases at these paths, folders included; by default, all those of the rules."""
    if not paths:
        return library.folder.cases()
    files = []
    for path in paths:
        inside = sorted(p for p in path.rglob("*.y*ml") if p.name != "document.yaml")
        files += inside if path.is_dir() else [path]
    return files


def run_test(library: Library, path: Path, exact: bool = False) -> Outcome:
    case = None
    try:
        case = read_case(path)
        if case.parts:
            return _check_several(library, case, exact)
        return check_expectations(library.program(case, exact), case)
    except Refusal as refusal:
        return Outcome(str(path), case, (refusal.message,), refusal=refusal)


def _check_several(library: Library, case: Case, exact: bool) -> Outcome:
    """A `verdict` at the top is the worst, and a `refuse` there is that of any calculation."""
    parts, of_whole = single_cases(library, case), case.about.keys() & {"verdict", "refuse"}
    problems: list[str] = []
    outcomes = []
    for number, part in enumerate(parts, 1):
        if part.expect or part.printed or part.warns or part.about.keys() & {"verdict", "refuse"}:
            outcomes.append(check_expectations(library.program(part, exact), part))
            problems += (f"{part_name(number, part)}: {problem}" for problem in outcomes[-1].problems)
        elif not of_whole:
            library.run(part, exact)  # it must at least not be refused
    if not outcomes and not of_whole:
        problems.append(tr("the case expects nothing"))
    try:
        worst = worst_verdict(trace.verdict for trace in run_each(library, case, exact)) if of_whole else ""
    except Refusal as refusal:
        return Outcome(case.file, case, (*problems, *_judge_refusal(case, refusal)), refusal=refusal)
    if "refuse" in of_whole:
        problems.append(tr("it should be refused: {reason}", reason=case.text("refuse")))
    elif of_whole and worst != case.text("verdict"):
        expected = case.text("verdict")
        problems.append(
            tr("{name}: expected {expected}, got {found}", name="verdict", expected=expected, found=worst)
        )
    printed = tuple(row for outcome in outcomes for row in outcome.printed)
    return Outcome(case.file, case, tuple(problems), printed=printed, parts=tuple(outcomes))


def check_expectations(program: Program, case: Case) -> Outcome:
    names = {**case.printed, **case.expect}
    find = (*case.find, *(Entry(name, entry.key_at) for name, entry in names.items()), *case.warns)
    try:
        trace = evaluate(program, case._replace(find=find), read_given(program, case))
        whole = run_case(program, case) if "verdict" in case.about else None
    except Refusal as refusal:
        return Outcome(case.file, case, _judge_refusal(case, refusal), refusal=refusal)
    if "refuse" in case.about:
        return Outcome(
            case.file, case, (tr("it should be refused: {reason}", reason=case.text("refuse")),), trace
        )

    def read(entry: Entry, type_: Type) -> Reading:
        try:
            return program.reader.read(entry.text, type_, entry.decimal)
        except Unreadable as error:
            raise Refusal(error.kind, case.diagnostic(error.message, entry.at)) from None

    tolerance = read(case.about.get("tolerance", Entry(DEFAULT_TOLERANCE)), Type()).exact
    problems = [] if case.expect or case.warns or whole else [tr("the case expects nothing")]
    if whole and whole.verdict != case.text("verdict"):
        message = tr(
            "{name}: expected {expected}, got {found}",
            name="verdict",
            expected=case.text("verdict"),
            found=whole.verdict,
        )
        problems += message, *(str(found.message) for found in whole.incomplete)
    for name, entry in case.expect.items():
        step = trace.steps[trace.results[name]]
        expected = None if entry.text in ("null", "~", "") else read(entry, step.quantity.type)
        if not _agrees(step, expected, tolerance):
            problems.append(
                tr(
                    "{name}: expected {expected}, got {found}",
                    name=name,
                    expected=entry.text,
                    found=_shown(step, expected, 7),
                )
            )
    if not any(step.origin == "pinned" for step in trace.steps.values()):
        problems += [
            f"{n}: {text}" for n, text in trace.cautions if trace.steps[n].quantity.role == "equation"
        ]
    cautioned = {name for name, _ in trace.cautions}
    problems += [
        tr("{name}: expected a caution", name=w.text)
        for w in case.warns
        if trace.results[w.text] not in cautioned
    ]
    printed = []
    for name, entry in case.printed.items():
        step = trace.steps[trace.results[name]]
        printed.append(_printed(name, entry, step, read(entry, step.quantity.type), case))
    if whole:
        trace = trace._replace(steps=whole.steps | trace.steps)  # coverage counts both runs
    return Outcome(case.file, case, tuple(problems), trace, printed=tuple(printed))


def _judge_refusal(case: Case, refusal: Refusal) -> tuple[str, ...]:
    subject = case.text("refused_by")
    # A slip in the case is not the refusal that it was written to show.
    accidental = refusal.kind in ("missing_input", "unknown_name", "bad_rules", "bad_file")
    if "refuse" not in case.about or (accidental and not subject):
        return (refusal.message,)
    if subject and subject not in refusal.subjects:
        found = ", ".join(refusal.subjects)
        return (
            tr("expected a refusal by {expected}, not by {found}", expected=subject, found=found),
            refusal.message,
        )
    return ()


def _agrees(step: Step, expected: Reading | None, tolerance: Fraction) -> bool:
    if step.value is None or expected is None:
        return step.value is None and expected is None
    if not step.quantity.type.numeric:
        return int(step.value) == expected.numerator
    size = abs(expected.exact - step.quantity.type.unit.offset)
    return abs(Fraction(step.value) - expected.exact) <= tolerance * size


def _shown(step: Step, like: Reading | None, digits: int) -> str:
    if step.value is None:
        return tr("no value ({reason})", reason=step.reason)
    if like and like.unit:
        return format_quantity(step.value, like.unit, digits)
    return format_value(step.value, step.quantity.type, digits)


def _printed(name: str, entry: Entry, step: Step, printed: Reading, case: Case) -> Printed:
    difference, beyond = None, not _agrees(step, printed, ROUNDING)
    if step.value is not None and printed.unit:
        gap = printed.exact - Fraction(step.value)
        beyond &= abs(gap) > Fraction(10) ** printed.last_digit * printed.unit.factor / 2
        difference = float(gap / abs(Fraction(step.value))) if step.value else None
    changes_verdict = beyond and step.quantity.role == "check"
    return Printed(
        name,
        entry.text,
        _shown(step, printed, 4),
        difference,
        beyond,
        changes_verdict,
        case.gaps.get(name, Text()),
    )
