from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from pathlib import Path

from normtrace.cli import common
from normtrace.files.text import write_atomically
from normtrace.model.i18n import tr
from normtrace.report.calculation.units import SYSTEMS
from normtrace.report.calculation.working import DETAILS, DIGITS, Options
from normtrace.report.publishing import format_of, publish
from normtrace.report.record import DIGIT_COUNTS
from normtrace.report.terminal.results import verdict_line


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    common.add_find_argument(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="FILE",
        help=tr("the report: .html, .pdf, .docx or .md"),
    )
    parser.add_argument("--units", choices=SYSTEMS, help=tr("system of units; the document's own by default"))
    parser.add_argument(
        "--digits", type=int, choices=DIGIT_COUNTS, default=DIGITS, help=tr("significant digits of results")
    )
    parser.add_argument(
        "--detail",
        choices=DETAILS,
        default="brief",
        help=tr("brief, as an engineer writes a calculation, or full, with every step"),
    )
    parser.add_argument(
        "--frame",
        action=BooleanOptionalAction,
        help=tr("the frame and title blocks of ГОСТ Р 21.101, in PDF and Word; by default only in Russian"),
    )


def main(arguments: Namespace) -> int:
    form = format_of(arguments.output)
    options = Options(arguments.units or "", arguments.digits, arguments.detail)
    trace, content = publish(
        common.library_of(arguments), common.case_of(arguments), form, options, arguments.frame
    )
    write_atomically(arguments.output, content)
    if arguments.format == "json":
        common.print_json({"file": str(arguments.output), "verdict": trace.verdict})
    else:
        print(tr("Wrote {file}", file=arguments.output), verdict_line(trace), sep="\n")
    return common.STATUS[trace.verdict]
