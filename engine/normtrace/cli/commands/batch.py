import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from normtrace.cli import common
from normtrace.cli.tables import add_table_arguments, progress_bar
from normtrace.files.extras import require_extra
from normtrace.files.text import write_atomically
from normtrace.model.i18n import tr

if TYPE_CHECKING:
    from normtrace.tables.batch import Batch


def configure(parser: ArgumentParser) -> None:
    add_table_arguments(parser)
    parser.add_argument(
        "--table",
        type=Path,
        required=True,
        metavar="FILE",
        help=tr("CSV, XLSX or Parquet, a case in each row"),
    )
    parser.add_argument(
        "--sheet", action="append", default=[], metavar="NAME", help=tr("sheet of the workbook, or all")
    )
    parser.add_argument(
        "--keep",
        action="append",
        default=[],
        metavar="COLUMN",
        help=tr("pass this column through, whatever its name"),
    )
    parser.add_argument(
        "--explain",
        type=int,
        metavar="ROW",
        help=tr("write this row as a case: to -o FILE.yaml, or the screen"),
    )


def main(arguments: Namespace) -> int:
    require_extra("batch", "numpy", "polars")
    from normtrace.analysis.batches import run_batch
    from normtrace.report.terminal.batch import render_tally
    from normtrace.tables.explain import explain_row
    from normtrace.tables.writing import check_output

    output, explaining = arguments.output, arguments.explain is not None
    to_case = explaining and output is not None and output.suffix.lower() in (".yaml", ".yml")
    if output:
        check_output(output, table=not to_case)
    if explaining:
        text, verdict = explain_row(_batch(arguments), arguments.explain)
        if to_case:
            write_atomically(output, text)
        elif arguments.format == "text":
            print(text, end="")
        elif not output:
            common.print_json({"row": arguments.explain, "verdict": verdict, "case": text})
        if to_case or not output:
            return common.STATUS[verdict]

    with progress_bar() as progress:
        tally = run_batch(_batch(arguments), output, arguments.decimal_comma, progress)
    if arguments.format == "json":
        common.print_json(tally.as_json() | ({"case": text} if explaining else {}))
    else:
        print(render_tally(tally), file=sys.stderr if explaining else sys.stdout)
    return common.STATUS[tally.worst]


def _batch(arguments: Namespace) -> "Batch":
    from normtrace.tables.batch import Batch
    from normtrace.tables.reading import open_table

    case = common.case_of(arguments)
    program = common.library_of(arguments).program(case)
    table = open_table(arguments.table, program.plan, case, arguments.sheet)
    return Batch(program, case, table, arguments.keep, utilisation=arguments.utilisation)
