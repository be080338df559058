import json
import re
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path
from typing import Any

from normtrace.analysis.case_schema import case_schema
from normtrace.analysis.inputs import case_inputs, input_json
from normtrace.cli import common
from normtrace.files.extras import require_extra
from normtrace.files.text import bad_file, read_text, write_atomically
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.report.terminal.template import render_template
from normtrace.runtime.cases import parse_case


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("calculation", metavar="CALCULATION", help=tr("a name that `list` shows"))
    parser.add_argument(
        "others", nargs="*", metavar="CALCULATION", help=tr("with --schema: others that the case lists")
    )
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=tr("file to write"))
    parser.add_argument("--schema", action="store_true", help=tr("print the JSON Schema of its case"))
    parser.add_argument("--table", type=Path, metavar="FILE", help=tr("draft the key that reads this table"))
    parser.add_argument("--sheet", metavar="NAME", help=tr("sheet of the workbook"))


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    plan, *others = map(library.calculation, (arguments.calculation, *arguments.others))
    if others and not arguments.schema:
        raise Refusal("invalid_input", tr("a template is of one calculation; only --schema takes several"))
    output = arguments.output
    drafted, table_key = _draft(plan, arguments) if arguments.table else ({}, "")
    data = None
    if arguments.schema:
        data = case_schema(plan, *others)
    elif arguments.format == "json" and not (output and output.suffix.lower() in (".yaml", ".yml")):
        inputs = {quantity.id: input_json(quantity, always) for quantity, always in case_inputs(plan)}
        groups = [group._asdict() | {"label": str(group.label)} for group in plan.input_groups]
        data = {
            "calculation": plan.name,
            "inputs": inputs,
            "groups": groups,
            "results": plan.results,
        } | drafted
    text = json.dumps(data, ensure_ascii=False, indent=2) if data else render_template(plan) + table_key
    if output:
        _refuse_to_lose_a_case(output)
        write_atomically(output, text + "\n")
        data, text = (
            {"file": str(output)} if arguments.format == "json" else None,
            tr("Wrote {file}", file=output),
        )
    if data:
        common.print_json(data)
    else:
        print(text)
    return common.DONE


def _refuse_to_lose_a_case(output: Path) -> None:
    """One with a slip in it is still somebody's work; a template that was never filled in is not."""
    text = read_text(output) if output.is_file() else ""
    if not re.search(r"(?m)^calculations?:", text):
        return
    with suppress(Refusal):
        case = parse_case(text, str(output))
        entries = (*case.given.values(), *case.about.values())
        if not (case.parts or any(case.title) or any(entry.text for entry in entries)):
            return
    raise bad_file(output, tr("this case is filled in, and would be lost; choose another name, or delete it"))


def _draft(plan: Plan, arguments: Namespace) -> tuple[dict[str, Any], str]:
    require_extra("batch", "numpy", "polars")
    from normtrace.report.terminal.table_key import render_table_key
    from normtrace.tables.drafting import draft_table_key

    draft = draft_table_key(arguments.table, plan, arguments.sheet)
    return draft.as_json(), "\n\n" + render_table_key(draft)
