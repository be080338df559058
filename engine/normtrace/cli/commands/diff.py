from argparse import ArgumentParser, Namespace

from normtrace.analysis.diff.difference import difference
from normtrace.analysis.diff.editions import difference_of_editions
from normtrace.analysis.diff.rules import TIME_LIMIT
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.differences import difference_json, difference_markdown, difference_text


def configure(parser: ArgumentParser) -> None:
    for name in ("old", "new"):
        parser.add_argument(name, metavar=f"{name.upper()}_RULES", help=tr("rules folder or git revision"))
    parser.add_argument(
        "--editions",
        action="store_true",
        help=tr("compare two editions of the rules, each a name or a date, with +ANNEX for an annex"),
    )
    parser.add_argument(
        "--time-limit",
        type=common.seconds,
        default=TIME_LIMIT,
        metavar="SECONDS",
        help=tr("for showing that two formulas are equal"),
    )
    common.add_markdown_format(parser)


def main(arguments: Namespace) -> int:
    compare = difference_of_editions if arguments.editions else difference
    found = compare(arguments.old, arguments.new, arguments.rules, arguments.time_limit)
    if arguments.format == "json":
        common.print_json(difference_json(found))
    else:
        print((difference_markdown if arguments.format == "markdown" else difference_text)(found))
    return common.FAILED if found.changes_meaning else common.DONE
