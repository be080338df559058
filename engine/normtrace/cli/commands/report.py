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
from normtrace.report.terminal.several import summary_lines
from normtrace.runtime.several import worst_verdict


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
    case = common.case_of(arguments)
    traces, content = publish(common.library_of(arguments), case, form, options, arguments.frame)
    verdict = worst_verdict(trace.verdict for trace in traces)
    write_atomically(arguments.output, content)
    if arguments.format == "json":
        each = [
            {"title": t.case.text("title"), "calculation": t.plan.name, "verdict": t.verdict} for t in traces
        ]
        data = {"file": str(arguments.output), "verdict": verdict}
        common.print_json(data | ({"calculations": each} if case.parts else {}))
    else:
        lines = summary_lines(traces) if case.parts else [verdict_line(traces[0])]
        print(tr("Wrote {file}", file=arguments.output), *lines, sep="\n")
    return common.STATUS[verdict]
