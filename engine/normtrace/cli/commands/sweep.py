from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.cli import common
from normtrace.cli.tables import add_table_arguments, progress_bar
from normtrace.files.extras import require_extra
from normtrace.files.text import write_atomically
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr


def configure(parser: ArgumentParser) -> None:
    add_table_arguments(parser)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="NAME=A;B",
        help=tr(
            "values of an input, as in h=120;140 mm or h=100..200 mm step 20; bars alone is their assortment"
        ),
    )
    parser.add_argument(
        "--minimise", "--minimize", metavar="NAME", help=tr("find the passing variant with the least of this")
    )
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help=tr("SVG plot to write, for one or two inputs")
    )


def main(arguments: Namespace) -> int:
    require_extra("batch", "numpy", "polars")
    from normtrace.analysis.sweep import Variants
    from normtrace.report.sweep_plot import sweep_svg
    from normtrace.report.terminal.batch import render_sweep
    from normtrace.tables.writing import check_output, write_table

    output, plot = arguments.output, arguments.plot
    if output and not plot and output.suffix.lower() == ".svg":
        output, plot = None, output
    if output:
        check_output(output)
    if plot and plot.suffix.lower() != ".svg":
        raise Refusal("bad_file", tr("the name of the output must end in {suffixes}", suffixes=".svg"))
    case = common.case_of(arguments)
    program = common.library_of(arguments).program(case)
    variants = Variants(program, case, arguments.vary, arguments.minimise, arguments.utilisation)
    with progress_bar() as progress:
        sweep = variants.run(progress)
    if plot:
        write_atomically(plot, sweep_svg(sweep))
    if output:
        with progress_bar() as progress:
            write_table(output, sweep.pages(progress), arguments.decimal_comma)
    if arguments.format == "json":
        common.print_json(sweep.as_json(with_table=not output))
    else:
        print(render_sweep(sweep, with_table=not output))
    return common.STATUS[sweep.verdict]
