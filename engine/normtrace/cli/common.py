"""What the commands share."""

from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from normtrace.cli.console import speaks_unicode
from normtrace.files.folder import RulesFolder
from normtrace.files.text import bad_file, refuse_to_replace
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.cases import CaseSource, amended, read_case
from normtrace.runtime.library import Library
from normtrace.runtime.several import chosen_case

DONE, FAILED, REFUSED = 0, 1, 2
STATUS = {"pass": DONE, "none": DONE, "fail": FAILED, "incomplete": FAILED, "refused": REFUSED}


def print_json(data: object) -> None:
    import json

    # Escapes keep it valid JSON on a console of any encoding.
    print(json.dumps(data, ensure_ascii=not speaks_unicode(), indent=2, allow_nan=False))


def error_json(refusal: Refusal) -> dict[str, object]:
    details = {"names": list(refusal.subjects), "cites": list(refusal.cites)}
    return {"kind": refusal.kind, "message": refusal.message, **details}


def library_of(arguments: Namespace) -> Library:
    return Library(RulesFolder(arguments.rules))


def protect_inputs(arguments: Namespace) -> None:
    """No command writes over a file that it was given to read."""
    given = vars(arguments)
    inputs = [given[key] for key in ("case", "subject", "table") if given.get(key)]
    for output in filter(None, map(given.get, ("output", "plot"))):
        refuse_to_replace(output, inputs)


def check_case_name(output: Path) -> None:
    if output.suffix.lower() not in (".yaml", ".yml"):
        raise bad_file(output, tr("the name of the output must end in {suffixes}", suffixes=".yaml, .yml"))


def add_case_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help=tr("case file"))
    add_case_options(parser)


def add_case_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--part", metavar="N", help=tr("one of several calculations: its number, name or title")
    )
    parser.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help=tr("give or pin a value")
    )


def add_find_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--find",
        action="append",
        default=[],
        metavar="NAME",
        help=tr("find this instead of the declared results"),
    )


def add_exact_argument(parser: ArgumentParser) -> None:
    parser.add_argument("--exact", action="store_true", help=tr("compute with sympy, in exact fractions"))


def case_of(arguments: Namespace, source: CaseSource | None = None) -> Case:
    case = read_case(source or arguments.case)
    if arguments.part:
        case = chosen_case(library_of(arguments), case, arguments.part)
    return amended(case, arguments.set, getattr(arguments, "find", ()))


def seconds(text: str) -> float:
    with suppress(ValueError):
        if 0 < float(text) < float("inf"):
            return float(text)
    raise ArgumentTypeError(tr("expected a positive number of seconds"))


def add_markdown_format(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=("text", "json", "markdown"), default=SUPPRESS, help=tr("form of the output")
    )
