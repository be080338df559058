from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any, NamedTuple

from normtrace.analysis.found_case import found_case
from normtrace.analysis.lightest import has_notation, lightest
from normtrace.analysis.symbolic.asking import refusal
from normtrace.analysis.symbolic.solving import Solver
from normtrace.cli import common
from normtrace.files.text import write_atomically
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity
from normtrace.report.terminal.selection import none_passes, render_selection, selection_json
from normtrace.report.terminal.solution import as_typed, refused_at, render_solution, solution_json, unsolved
from normtrace.runtime.cases import read_case
from normtrace.runtime.library import Library
from normtrace.runtime.progress import stage
from normtrace.runtime.several import runs_json


class _Found(NamedTuple):
    unknown: Quantity
    answer: str  # as a case would give it
    verdict: str
    output: str | dict[str, Any]


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument("--for", dest="unknown", required=True, metavar="NAME", help=tr("the input to find"))
    parser.add_argument(
        "--until",
        metavar="GOAL",
        help=tr("a check that must just hold, or NAME=VALUE for a result to reach; bars need none"),
    )
    parser.add_argument(
        "--between", nargs=2, default=(), metavar=("LOW", "HIGH"), help=tr("the range to search, with units")
    )
    common.add_find_argument(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=tr("write the case that was found"))


def main(arguments: Namespace) -> int:
    library, source, output = common.library_of(arguments), read_case(arguments.case), arguments.output
    if output:
        common.check_case_name(output)
    case = common.case_of(arguments, source)
    search = _from_assortment if has_notation(library, case, arguments.unknown) else _number
    found = search(library, case, arguments)
    if output:
        options = arguments.set, arguments.find, arguments.part
        write_atomically(output, found_case(library, source, found.unknown, found.answer, *options))
    if isinstance(found.output, str):
        print(found.output, *[tr("Wrote {file}", file=output)] * bool(output), sep="\n")
    else:
        common.print_json(found.output | ({"file": str(output)} if output else {}))
    return common.STATUS[found.verdict]


def _from_assortment(library: Library, case: Case, arguments: Namespace) -> _Found:
    if arguments.between:
        message = tr(
            "{name} is chosen from its assortment; `sweep` compares values of your own",
            name=arguments.unknown,
        )
        raise refusal(message, "--between")
    selection = lightest(library, case, arguments.unknown, arguments.until)
    if (best := selection.best) is None:
        raise none_passes(selection)
    if arguments.format == "json":
        data = runs_json(library, case, best.traces) | {"solved": selection_json(selection, best)}
        return _Found(selection.unknown, best.text, best.verdict, data)
    return _Found(selection.unknown, best.text, best.verdict, render_selection(selection, best, case))


def _number(library: Library, case: Case, arguments: Namespace) -> _Found:
    program = library.program(case)
    with stage(tr("Searching")):
        solver = Solver(program, case, arguments.unknown, arguments.until)
        search = solver.search(arguments.between)
    if (answer := search.answer) is None:
        raise unsolved(search)
    try:
        trace = solver.run_at(answer.value)
    except Refusal as cause:
        raise refused_at(search, answer, cause) from None
    as_json = arguments.format == "json"
    output = (
        solution_json(search, answer, trace, program) if as_json else render_solution(search, answer, trace)
    )
    return _Found(search.unknown, as_typed(search, answer), trace.verdict, output)
