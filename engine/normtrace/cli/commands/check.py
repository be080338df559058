from argparse import ArgumentParser, Namespace

from normtrace.analysis.proofs.checking import TIME_LIMIT, check_folder
from normtrace.cli import common
from normtrace.model.diagnostics import Refusal
from normtrace.model.findings import Findings
from normtrace.model.i18n import tr
from normtrace.report.terminal.findings import Problem, findings_json, findings_text, problems_of


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        type=common.seconds,
        default=TIME_LIMIT,
        metavar="SECONDS",
        help=tr("for each proof, after which it is undecided"),
    )


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    try:
        findings, documents = check_folder(library, arguments.time_limit), library.documents
        problems = problems_of(findings, documents, library.folder.locate)
    except Refusal as refusal:
        findings, documents, problems = Findings(), {}, [*map(Problem, refusal.diagnostics)]
    problems += [Problem(library.folder.locate(found), "file") for found in library.folder.misnamed_files()]
    if arguments.format == "json":
        common.print_json(findings_json(findings, problems))
    else:
        print(findings_text(findings, problems, documents))
    return common.FAILED if any(p.diagnostic.severity == "error" for p in problems) else common.DONE
