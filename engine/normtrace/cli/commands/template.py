from argparse import ArgumentParser, Namespace

from normtrace.analysis.case_schema import case_schema
from normtrace.analysis.inputs import case_inputs, input_json
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.terminal.template import render_template


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("calculation", metavar="CALCULATION", help=tr("a name that `list` shows"))
    parser.add_argument("--schema", action="store_true", help=tr("print the JSON Schema of its case"))


def main(arguments: Namespace) -> int:
    plan = common.library_of(arguments).calculation(arguments.calculation)
    if arguments.schema:
        common.print_json(case_schema(plan))
    elif arguments.format == "json":
        inputs = {quantity.id: input_json(quantity, always) for quantity, always in case_inputs(plan)}
        common.print_json({"calculation": plan.name, "inputs": inputs, "results": plan.results})
    else:
        print(render_template(plan))
    return common.DONE
