"""The shipped cases that run, as material for tests of what is built on a run."""

from contextlib import suppress

from normtrace.files.folder import RulesFolder
from normtrace.model.case import Entry
from normtrace.model.diagnostics import Refusal
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.run import evaluate, read_given

LIBRARY = Library(RulesFolder())


def shipped_runs(every=1):
    """Each as program, case, given values and trace."""
    runs = []
    for path in LIBRARY.folder.cases()[::every]:
        case = read_case(path)
        with suppress(Refusal):
            case = case._replace(find=tuple(map(Entry, case.expect)))
            program = LIBRARY.program(case)
            given = read_given(program, case)
            runs.append((program, case, given, evaluate(program, case, given)))
    return runs


def step_with(program, case, given, name):
    """The step of this name in a run for it alone; None where there is no result."""
    try:
        trace = evaluate(program, case._replace(find=(Entry(name),)), given)
    except Refusal:
        return None
    step = trace.steps[trace.results[name]]
    return None if step.value is None else step
