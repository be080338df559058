from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.analysis.testing import case_files, run_test
from normtrace.cli import common
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.terminal.tests import outcomes_json, render_outcomes
from normtrace.runtime.progress import tracked


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        type=Path,
        metavar="CASE",
        help=tr("case files or folders; by default, all cases of the rules"),
    )
    common.add_exact_argument(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    files = case_files(library, arguments.paths)
    if not files:
        raise Refusal("bad_file", tr("there are no cases to test"))
    outcomes = [run_test(library, file, arguments.exact) for file in tracked(files, tr("Running the cases"))]
    if arguments.format == "json":
        common.print_json(outcomes_json(outcomes))
    else:
        print(render_outcomes(outcomes))
    unreadable = ("bad_file", "bad_rules", "too_large")
    if any(o.refusal and o.refusal.kind in unreadable and not o.passed for o in outcomes):
        return common.REFUSED
    return common.DONE if all(outcome.passed for outcome in outcomes) else common.FAILED
