from argparse import SUPPRESS, ArgumentParser, Namespace

from normtrace.analysis.symbolic.closed_form import closed_form
from normtrace.cli import common
from normtrace.model.case import Entry
from normtrace.model.i18n import tr
from normtrace.report.terminal.closed_form import closed_form_json, closed_form_latex, render_closed_form
from normtrace.runtime.progress import stage


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument("name", metavar="NAME", help=tr("any quantity or check"))
    parser.add_argument(
        "--in-terms-of",
        action="append",
        required=True,
        metavar="A,B",
        help=tr("the names to keep; the rest become numbers"),
    )
    parser.add_argument(
        "--format", choices=("text", "json", "latex"), default=SUPPRESS, help=tr("form of the output")
    )


def main(arguments: Namespace) -> int:
    case = common.case_of(arguments)
    program = common.library_of(arguments).program(case._replace(find=(Entry(arguments.name),)))
    names = " ".join(arguments.in_terms_of).replace(",", " ").split()
    with stage(tr("Deriving the formula")):
        form = closed_form(program, case, arguments.name, names)
    if arguments.format == "json":
        common.print_json(closed_form_json(form, program))
    else:
        print(closed_form_latex(form) if arguments.format == "latex" else render_closed_form(form))
    return common.STATUS[form.trace.verdict]
