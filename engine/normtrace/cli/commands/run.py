from argparse import ArgumentParser, Namespace

from normtrace.cli import common
from normtrace.report.terminal.results import render_run
from normtrace.runtime.trace_json import trace_json


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    common.add_find_argument(parser)
    common.add_exact_argument(parser)


def main(arguments: Namespace) -> int:
    library, case = common.library_of(arguments), common.case_of(arguments)
    trace = library.run(case, arguments.exact)
    if arguments.format == "json":
        common.print_json(trace_json(trace, library.program(case, arguments.exact)))
    else:
        print(render_run(trace))
    return common.FAILED if trace.verdict == "fail" else common.DONE
