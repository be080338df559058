from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.analysis.catalogue import statements_by_item
from normtrace.analysis.texts.copies import Copies
from normtrace.cli import common
from normtrace.cli.source_texts import add_digests_argument
from normtrace.model.i18n import tr
from normtrace.report.quotations import survey_json, survey_text


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "sources", type=Path, metavar="DIR", help=tr("folder with your texts, as <document>.txt or .md")
    )
    parser.add_argument("--record", action="store_true", help=tr("record the digests of the paragraphs"))
    add_digests_argument(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    copies = Copies(arguments.sources, library.documents, arguments.digests)
    copies.require_texts()
    if arguments.record:
        copies.record()
    differs = bool(copies.differences())
    citing = statements_by_item(library) if differs else {}
    if arguments.format == "json":
        common.print_json(survey_json(copies, citing))
    else:
        print(survey_text(copies, citing))
    return common.FAILED if differs else common.DONE
