from argparse import ArgumentParser, Namespace

from normtrace.cli import common
from normtrace.model.case import Case
from normtrace.model.i18n import tr
from normtrace.report.terminal.several import render_runs
from normtrace.runtime.program import Program
from normtrace.runtime.several import run_each, runs_json, worst_verdict


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    common.add_find_argument(parser)
    common.add_exact_argument(parser)
    parser.add_argument(
        "--as-printed", action="store_true", help=tr("compare with the results of the forms as printed")
    )


def _as_printed(program: Program, case: Case, form: str) -> int:
    from normtrace.report.terminal.as_printed import render_comparison
    from normtrace.runtime.as_printed import comparison_json, run_as_printed

    comparison = run_as_printed(program, case)
    if form == "json":
        common.print_json(comparison_json(comparison))
    else:
        print(render_comparison(comparison))
    return max(common.STATUS[comparison.verdict], common.STATUS[comparison.adopted.verdict])


def main(arguments: Namespace) -> int:
    library, case = common.library_of(arguments), common.case_of(arguments)
    if arguments.as_printed:
        return _as_printed(library.program(case, arguments.exact), case, arguments.format)
    traces = run_each(library, case, arguments.exact)
    if arguments.format == "json":
        common.print_json(runs_json(library, case, traces))
    else:
        print(render_runs(case, traces))
    return common.STATUS[worst_verdict(trace.verdict for trace in traces)]
