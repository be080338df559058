"""An argument parser that speaks the reader's language. Python ships no Russian for argparse."""

import re
from argparse import SUPPRESS, ArgumentParser
from typing import Any, NoReturn

from normtrace.model.i18n import tr


class Parser(ArgumentParser):
    def __init__(self, prog: str, **options: Any) -> None:
        super().__init__(prog, add_help=False, **options)
        self.add_argument(
            "-h", "--help", action="help", default=SUPPRESS, help=tr("show this help message and exit")
        )

    def format_usage(self) -> str:
        return _with_translated_headings(super().format_usage())

    def format_help(self) -> str:
        return _with_translated_headings(super().format_help())

    def error(self, message: str) -> NoReturn:
        line = tr("{program}: error: {message}", program=self.prog, message=_translated(message))
        self.exit(2, f"{self.format_usage()}{line}\n")


def _with_translated_headings(text: str) -> str:
    headings = {
        "usage": tr("usage"),
        "positional arguments": tr("positional arguments"),
        "options": tr("options"),
    }
    return re.sub(f"(?m)^({'|'.join(headings)})(?=:)", lambda found: headings[found[0]], text)


def _translated(message: str) -> str:
    if found := re.fullmatch("argument (.+?): (.*)", message):
        return tr("argument {name}: {message}", name=found[1], message=_translated(found[2]))
    if found := re.fullmatch("the following arguments are required: (.*)", message):
        return tr("the following arguments are required: {names}", names=found[1])
    if found := re.fullmatch("unrecognized arguments: (.*)", message):
        return tr("unrecognized arguments: {words}", words=found[1])
    if found := re.fullmatch(r"invalid choice: (.*) \(choose from (.*)\)", message):
        return tr("invalid choice: {value} (choose from {choices})", value=found[1], choices=found[2])
    if found := re.fullmatch(r"invalid (\w+) value: (.*)", message):
        return tr("invalid {type} value: {value}", type=found[1], value=found[2])
    return tr("expected one argument") if message == "expected one argument" else message
