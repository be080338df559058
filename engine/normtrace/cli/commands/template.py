from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from normtrace.analysis.case_schema import case_schema
from normtrace.analysis.inputs import case_inputs, input_json
from normtrace.cli import common
from normtrace.files.extras import require_extra
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.report.terminal.template import render_template


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("calculation", metavar="CALCULATION", help=tr("a name that `list` shows"))
    parser.add_argument("--schema", action="store_true", help=tr("print the JSON Schema of its case"))
    parser.add_argument("--table", type=Path, metavar="FILE", help=tr("draft the key that reads this table"))
    parser.add_argument("--sheet", metavar="NAME", help=tr("sheet of the workbook"))


def main(arguments: Namespace) -> int:
    plan = common.library_of(arguments).calculation(arguments.calculation)
    drafted, table_key = _draft(plan, arguments) if arguments.table else ({}, "")
    if arguments.schema:
        common.print_json(case_schema(plan))
    elif arguments.format == "json":
        inputs = {quantity.id: input_json(quantity, always) for quantity, always in case_inputs(plan)}
        common.print_json({"calculation": plan.name, "inputs": inputs, "results": plan.results} | drafted)
    else:
        print(render_template(plan) + table_key)
    return common.DONE


def _draft(plan: Plan, arguments: Namespace) -> tuple[dict[str, Any], str]:
    require_extra("batch", "numpy", "polars")
    from normtrace.report.terminal.table_key import render_table_key
    from normtrace.tables.drafting import draft_table_key

    draft = draft_table_key(arguments.table, plan, arguments.sheet)
    return draft.as_json(), "\n\n" + render_table_key(draft)
