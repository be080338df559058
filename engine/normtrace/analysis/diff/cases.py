"""Runs the cases under both versions of the rules, and finds the results and verdicts that move."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from normtrace.analysis.diff.renames import Renames, names_of, renamed_case
from normtrace.analysis.runs import cases_at, runs_of
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.tolerance import order
from normtrace.model.trace import Step, Trace
from normtrace.runtime.library import Library


class Movement(NamedTuple):
    name: str
    old: Step
    new: Step

    @property
    def numbers(self) -> tuple[float, float] | None:
        """The values in the new unit; for a check, its utilisations."""
        type_, old, new = self.new.quantity.type, self.old, self.new
        if type_.numeric and old.quantity.type.numeric and old.value is not None and new.value is not None:
            return type_.unit.from_si(old.value), type_.unit.from_si(new.value)
        if old.utilisation is None or new.utilisation is None:
            return None
        return old.utilisation, new.utilisation

    @property
    def relative(self) -> float | None:
        numbers = self.numbers
        return (numbers[1] - numbers[0]) / abs(numbers[0]) if numbers and numbers[0] else None


class MovedCase(NamedTuple):
    file: str  # inside the rules folder
    case: Case
    old_verdict: str  # pass, fail, none, or the kind of a refusal
    new_verdict: str
    refusal: Refusal | None  # under the new rules
    results: list[Movement]


def _files(library: Library) -> dict[str, Path]:
    return {path.relative_to(library.folder.root).as_posix(): path for path in library.folder.cases()}


def compare_cases(
    old: Library, new: Library, touched: set[str], renames: Mapping[str, Renames]
) -> tuple[int, list[MovedCase]]:
    """How many were run, and those that moved. Both versions get one text of a case: the old, if any."""
    count, moved = 0, []
    new_files = _files(new)
    amending = any(name.partition(".")[0] in new.editions.amendments for name in touched)
    files = sorted((new_files | _files(old)).items()) if touched else ()
    for file, case in ((file, case) for file, path in files for case in cases_at(old, path)):
        name = case.calculation.text
        # An edited amendment may bear on a built-in calculation, which is never among the touched.
        amended = amending and (case.annexes or case.text("date") or case.text("edition"))
        if (name in touched or amended) and old.folder.has_module(name):
            count += 1
            names = renames.get(name, {})
            before = renamed_case(case, {now: was for was, now in names.items()})
            # An old name that the new folder's case still uses must work as it stands.
            kept = cases_at(new, new_files[file]) if names and file in new_files else ()
            left = {found for other in kept for found in names_of(other)}
            after = renamed_case(case, {was: now for was, now in names.items() if was not in left})
            found = _compared(file, case, runs_of(old, before), runs_of(new, after), names)
            if found.results or found.old_verdict != found.new_verdict:
                moved.append(found)
    return count, sorted(moved, key=lambda found: found.old_verdict == found.new_verdict)


def _verdict(run: Trace | Refusal) -> str:
    return run.verdict if isinstance(run, Trace) else run.kind


def _compared(
    file: str, case: Case, old: list[Trace | Refusal], new: list[Trace | Refusal], renames: Renames
) -> MovedCase:
    pairs = list(zip(old, new, strict=True))
    traced = [(a, b) for a, b in pairs if isinstance(a, Trace) and isinstance(b, Trace)]
    results = {
        name: Movement(name, a.steps[step], b.steps[b.results[name]])
        for a, b in traced
        for was, step in a.results.items()
        if (name := was if was in b.results else renames.get(was, was)) in b.results
    }
    before, after = next(((a, b) for a, b in pairs if _verdict(a) != _verdict(b)), (traced or pairs)[0])
    refusal = after if isinstance(after, Refusal) else None
    return MovedCase(
        file, case, _verdict(before), _verdict(after), refusal, [*filter(_moves, results.values())]
    )


def _moves(movement: Movement) -> bool:
    def discrete(step: Step) -> object:
        type_ = step.quantity.type
        if step.value is None:
            return None
        return type_.choice.options[int(step.value)] if type_.choice else type_.numeric or str(step.value)

    numbers = movement.numbers
    return discrete(movement.old) != discrete(movement.new) or bool(numbers and order(*numbers))
