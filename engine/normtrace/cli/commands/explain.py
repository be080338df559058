from argparse import ArgumentParser, Namespace

from normtrace.analysis.symbolic.sensitivity import sensitivity
from normtrace.cli import common
from normtrace.cli.source_texts import add_sources_argument, copies_of
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.quotations import quotation_json, quotation_lines, quotations_behind
from normtrace.report.terminal.derivation import render_derivation
from normtrace.report.terminal.sensitivity import render_sensitivity, sensitivity_json
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.runtime.trace_json import trace_json


def configure(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument("name", metavar="NAME", help=tr("any quantity or check"))
    parser.add_argument(
        "--sensitivity", action="store_true", help=tr("rank the inputs by their effect on it")
    )
    common.add_exact_argument(parser)
    add_sources_argument(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    case = common.case_of(arguments)._replace(find=(Entry(arguments.name),))
    if arguments.sensitivity:
        return _sensitivity(arguments, library.program(case), case)
    program = library.program(case, arguments.exact)
    trace = library.run(case, arguments.exact)
    name = trace.results[arguments.name]
    copies = copies_of(arguments, trace.plan.documents)
    quoted = quotations_behind(reversed(trace.behind(name)), copies) if copies else []
    if arguments.format == "json":
        data, behind = trace_json(trace, program), {step.id for step in trace.behind(name)}
        if copies:
            data["sources"] = {quotation.citation: quotation_json(quotation) for quotation in quoted}
        common.print_json(data | {"steps": [step for step in data["steps"] if step["id"] in behind]})
    else:
        print(render_derivation(trace, name, Known.of(program, trace)))
        if copies:
            print(*quotation_lines(quoted, copies), sep="\n")
    return common.STATUS[trace.verdict]


def _sensitivity(arguments: Namespace, program: Program, case: Case) -> int:
    if arguments.exact or arguments.sources:
        raise Refusal("invalid_input", tr("--sensitivity goes with neither --exact nor --sources"))
    found = sensitivity(program, case, arguments.name)
    if arguments.format == "json":
        common.print_json(sensitivity_json(found, program))
    else:
        print(render_sensitivity(found))
    return common.STATUS[found.trace.verdict]
