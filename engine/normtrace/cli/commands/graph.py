from argparse import SUPPRESS, ArgumentParser, Namespace
from pathlib import Path

from normtrace.analysis.graphs import Graph, calculation_graph, result_graph
from normtrace.cli import common, console
from normtrace.files.text import write_atomically
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.graphs.notations import as_json, dot, mermaid
from normtrace.report.graphs.svg import svg
from normtrace.runtime.cases import amended

_WRITERS = {"svg": svg, "dot": dot, "mermaid": mermaid, "json": as_json}
_SUFFIXES = {
    ".svg": "svg",
    ".dot": "dot",
    ".gv": "dot",
    ".mmd": "mermaid",
    ".mermaid": "mermaid",
    ".json": "json",
}


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("subject", metavar="CALCULATION|CASE", help=tr("a calculation, or a case file"))
    parser.add_argument("name", nargs="?", metavar="NAME", help=tr("one result; all by default"))
    common.add_case_options(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=tr("file to write"))
    parser.add_argument(
        "--format", choices=tuple(_WRITERS), default=SUPPRESS, help=tr("by default, that of the file, or SVG")
    )


def _graph(arguments: Namespace) -> Graph:
    library, path = common.library_of(arguments), Path(arguments.subject)
    names = [arguments.name] if arguments.name else []
    if path.is_file() or path.suffix in (".yaml", ".yml"):
        return result_graph(library.run(amended(common.case_of(arguments, arguments.subject), find=names)))
    if arguments.set:
        raise Refusal("invalid_input", tr("--set needs a case file"))
    return calculation_graph(library.calculation(arguments.subject), arguments.name)


def main(arguments: Namespace) -> int:
    output, form = arguments.output, arguments.format
    if form not in _WRITERS:
        form = _SUFFIXES.get(output.suffix.lower()) if output else "svg"
    if form is None:
        message = tr("name the file with one of {suffixes}, or give --format", suffixes=" ".join(_SUFFIXES))
        raise Refusal("bad_file", message)
    text = _WRITERS[form](_graph(arguments))
    if output:
        write_atomically(output, text)
    else:
        console.print_file(text, form == "svg")
    return common.DONE
