"""Picks the command, and turns every refusal into a message and exit status 2."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from normtrace.cli import console
from normtrace.cli.arguments import Parser
from normtrace.cli.common import REFUSED, error_json, print_json, protect_inputs
from normtrace.cli.progress import progress_on_terminal
from normtrace.files.text import cause_of
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import LANGUAGES, international_notation, tr, use_language
from normtrace.version import __version__


def _commands() -> dict[str, str]:
    return {
        "serve": tr("open the workbench in the browser"),
        "run": tr("evaluate a case"),
        "explain": tr("show where one number came from"),
        "list": tr("list the calculations"),
        "template": tr("print a case to fill in"),
        "show": tr("print the rules of one clause, formula or table"),
        "check": tr("check the rules"),
        "test": tr("run cases against what they expect"),
        "coverage": tr("show how each item of the documents is covered"),
        "errata": tr("list every departure from print"),
        "report": tr("write a calculation report"),
        "verify": tr("recompute a report and compare"),
        "derive": tr("give a result as a closed form"),
        "solve": tr("find the input at which a check just holds"),
        "batch": tr("evaluate a table of cases"),
        "sweep": tr("evaluate design variants"),
        "graph": tr("draw the dependency graph"),
        "impact": tr("list what depends on an item"),
        "diff": tr("compare two versions of the rules"),
        "book": tr("write the rules as a static site"),
        "sources": tr("record digests of your texts of the documents, and tell what changed"),
        "fmt": tr("lay out rule files"),
        "new": tr("start a rules folder for another norm"),
        "lsp": tr("run the language server"),
    }


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    """Only the command that is asked for is imported, to keep a run quick."""
    parser = Parser("normtrace", description=tr("Executable, auditable design norms."))
    parser.add_argument(
        "--version", action="version", version=f"normtrace {__version__}", help=tr("show the version")
    )
    _add_common_options(parser)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, summary in _commands().items():
        command = commands.add_parser(name, help=summary, description=summary, conflict_handler="resolve")
        if name in words:
            module = import_module(f"normtrace.cli.commands.{name}")
            _add_common_options(command)
            module.configure(command)
            command.set_defaults(main=module.main)
    return parser


def _add_common_options(parser: argparse.ArgumentParser) -> None:
    unset = argparse.SUPPRESS
    parser.add_argument(
        "--rules",
        type=Path,
        metavar="DIR",
        default=unset,
        help=tr("rules folder; the built-in one by default"),
    )
    parser.add_argument("--format", choices=("text", "json"), default=unset, help=tr("form of the output"))
    parser.add_argument("--lang", choices=LANGUAGES, default=unset, help=tr("language of the output"))


def main(words: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if words is None else words
    console.prepare_streams()
    arguments = argparse.Namespace(rules=None, format="text", lang=console.language_of(words))
    try:
        with use_language(arguments.lang):
            _parser(words).parse_args(words, arguments)
        with (
            use_language(arguments.lang),
            international_notation(arguments.format == "json"),
            progress_on_terminal(),
        ):
            protect_inputs(arguments)
            status: int = arguments.main(arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if console.is_closed_pipe(error):
            console.discard_output()
            return REFUSED
        if os.environ.get("NORMTRACE_DEBUG") and not isinstance(error, Refusal):
            raise
        try:
            with use_language(arguments.lang):
                _report(_as_refusal(error), arguments)
            sys.stdout.flush()
        except OSError:
            console.discard_output()
    return REFUSED


def _as_refusal(error: Exception) -> Refusal:
    match error:
        case Refusal():
            return error
        case RecursionError():
            return Refusal("too_large", tr("the input is nested too deeply"))
        case MemoryError():
            return Refusal("too_large", tr("there is not enough memory"))
        case OSError():
            return Refusal("bad_file", ": ".join(filter(None, (str(error.filename or ""), cause_of(error)))))
    message = tr(
        "normtrace itself has failed ({cause}); set NORMTRACE_DEBUG=1 to see where",
        cause=f"{type(error).__name__}: {error}"[:300],
    )
    return Refusal("internal_error", message)


def _report(refusal: Refusal, arguments: argparse.Namespace) -> None:
    if arguments.format != "json":
        print(refusal.message, file=sys.stderr)
        return
    print_json({"error": error_json(refusal)})
