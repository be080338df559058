from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.cli import common
from normtrace.files.new_folder import STARTER_DOCUMENT, start_folder
from normtrace.model.i18n import tr


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help=tr("a new or empty folder"))
    parser.add_argument(
        "--document",
        default=STARTER_DOCUMENT,
        metavar="NAME",
        help=tr("short name of the norm, as in citations"),
    )


def main(arguments: Namespace) -> int:
    files = start_folder(arguments.folder, arguments.document)
    if arguments.format == "json":
        common.print_json({"files": [*map(str, files)]})
    else:
        folder = str(arguments.folder)
        command = "normtrace test --rules " + (f'"{folder}"' if " " in folder else folder)
        print(*files, tr("Next: {command}", command=command), sep="\n")
    return common.DONE
