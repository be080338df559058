"""What the commands share."""

import sys
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress

from normtrace.files.folder import RulesFolder
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.cases import amended, read_case
from normtrace.runtime.library import Library

DONE, FAILED, REFUSED = 0, 1, 2
STATUS = {"pass": DONE, "none": DONE, "fail": FAILED, "incomplete": FAILED, "refused": REFUSED}


def print_json(data: object) -> None:
    import json

    # Escapes keep it valid JSON on a console of any encoding.
    escaped = not (sys.stdout.encoding or "utf-8").lower().startswith("utf")
    print(json.dumps(data, ensure_ascii=escaped, indent=2, allow_nan=False))


def error_json(refusal: Refusal) -> dict[str, object]:
    details = {"names": list(refusal.subjects), "cites": list(refusal.cites)}
    return {"kind": refusal.kind, "message": refusal.message, **details}


def library_of(arguments: Namespace) -> Library:
    return Library(RulesFolder(arguments.rules))


def add_case_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help=tr("case file"))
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


def case_of(arguments: Namespace) -> Case:
    return amended(read_case(arguments.case), arguments.set, getattr(arguments, "find", ()))


def seconds(text: str) -> float:
    with suppress(ValueError):
        if 0 < float(text) < float("inf"):
            return float(text)
    raise ArgumentTypeError(tr("expected a positive number of seconds"))


def add_markdown_format(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=("text", "json", "markdown"), default=SUPPRESS, help=tr("form of the output")
    )
