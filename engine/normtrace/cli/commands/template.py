from argparse import ArgumentParser, Namespace

from normtrace.analysis.inputs import case_inputs, input_json
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.terminal.template import render_template


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("calculation", metavar="CALCULATION", help=tr("a name that `list` shows"))


def main(arguments: Namespace) -> int:
    plan = common.library_of(arguments).calculation(arguments.calculation)
    if arguments.format == "json":
        inputs = {quantity.id: input_json(quantity, always) for quantity, always in case_inputs(plan)}
        common.print_json({"calculation": plan.name, "inputs": inputs, "results": plan.results})
    else:
        print(render_template(plan))
    return common.DONE
