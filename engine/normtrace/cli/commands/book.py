from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.analysis.garbage import collecting_seldom
from normtrace.cli import common
from normtrace.cli.source_texts import add_sources_argument, copies_of
from normtrace.model.i18n import tr
from normtrace.report.book.folder import write_book
from normtrace.report.book.site import site_files


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="DIR", help=tr("folder to write"))
    add_sources_argument(parser)
    parser.add_argument("--proofs", action="store_true", help=tr("show what `check` makes of each claim"))


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    with collecting_seldom(200_000, 50, 1000):
        files = site_files(library, copies_of(arguments, library.documents), arguments.proofs)
    write_book(arguments.output, files)
    start = arguments.output / "index.html"
    if arguments.format == "json":
        common.print_json({"index": str(start), "files": sorted(files)})
    else:
        print(tr("The book opens at {path}", path=start))
    return common.DONE
