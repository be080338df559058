from argparse import ArgumentParser, Namespace

from normtrace.cli import common
from normtrace.model.case import Entry
from normtrace.model.i18n import tr
from normtrace.report.terminal.derivation import render_derivation
from normtrace.runtime.reasons import Known
from normtrace.runtime.trace_json import trace_json


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument("name", metavar="NAME", help=tr("any quantity or check"))
    common.add_exact_argument(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    case = common.case_of(arguments)._replace(find=(Entry(arguments.name),))
    program = library.program(case, arguments.exact)
    trace = library.run(case, arguments.exact)
    name = trace.results[arguments.name]
    if arguments.format == "json":
        data, behind = trace_json(trace, program), {step.id for step in trace.behind(name)}
        common.print_json(data | {"steps": [step for step in data["steps"] if step["id"] in behind]})
    else:
        print(render_derivation(trace, name, Known.of(program, trace)))
    return common.FAILED if trace.verdict == "fail" else common.DONE
