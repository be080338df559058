from argparse import ArgumentParser, Namespace

from normtrace.analysis.symbolic.solving import Solver
from normtrace.cli import common
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.terminal.solution import refused_at, render_solution, solution_json, unsolved
from normtrace.runtime.progress import stage


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument("--for", dest="unknown", required=True, metavar="NAME", help=tr("the input to find"))
    parser.add_argument(
        "--until",
        required=True,
        metavar="GOAL",
        help=tr("a check that must just hold, or NAME=VALUE for a result to reach"),
    )
    parser.add_argument(
        "--between", nargs=2, default=(), metavar=("LOW", "HIGH"), help=tr("the range to search, with units")
    )
    common.add_find_argument(parser)


def main(arguments: Namespace) -> int:
    case = common.case_of(arguments)
    program = common.library_of(arguments).program(case)
    with stage(tr("Searching")):
        solver = Solver(program, case, arguments.unknown, arguments.until)
        search = solver.search(arguments.between)
    if search.answer is None:
        raise unsolved(search)
    try:
        trace = solver.run_at(search.answer.value)
    except Refusal as cause:
        raise refused_at(search, search.answer, cause) from None
    if arguments.format == "json":
        common.print_json(solution_json(search, search.answer, trace, program))
    else:
        print(render_solution(search, search.answer, trace))
    return common.STATUS[trace.verdict]
