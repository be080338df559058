"""All that a case file evaluates: what `run` finds, and what `test` does."""

from pathlib import Path

from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.trace import Trace
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.several import single_cases


def cases_at(library: Library, path: Path) -> list[Case]:
    """One for each calculation of the file. A fault in what they share is for `test` to report."""
    case = read_case(path)
    try:
        return single_cases(library, case)
    except Refusal as refusal:
        if refusal.kind == "bad_rules":
            raise
        return list(case.parts)


def runs_of(library: Library, case: Case) -> list[Trace | Refusal]:
    """That of `run` comes first. A case written as a test may lack the inputs for it."""
    expected = tuple(Entry(name) for name in {**case.printed, **case.expect})
    runs: list[Trace | Refusal] = []
    for variant in (case, case._replace(find=expected)) if expected else (case,):
        try:
            runs.append(library.run(variant))
        except Refusal as refusal:
            if refusal.kind == "bad_rules":
                raise
            runs.append(refusal)
    return runs
