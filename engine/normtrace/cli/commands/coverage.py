from argparse import ArgumentParser, Namespace

from normtrace.analysis.coverage import measure_coverage
from normtrace.analysis.proofs.checking import check_folder
from normtrace.analysis.testing import run_test
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.coverage import coverage_json, coverage_markdown, coverage_text
from normtrace.runtime.progress import stage, tracked


def configure(parser: ArgumentParser) -> None:
    common.add_markdown_format(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    with stage(tr("Reading the rules")):
        plans = library.modules
    outcomes = [run_test(library, file) for file in tracked(library.folder.cases(), tr("Running the cases"))]
    coverage = measure_coverage(plans, library.documents, outcomes, check_folder(library).proved_cites)
    if arguments.format == "json":
        common.print_json(coverage_json(coverage))
    else:
        print(coverage_markdown(coverage) if arguments.format == "markdown" else coverage_text(coverage))
    return common.FAILED if coverage.lacking() else common.DONE
