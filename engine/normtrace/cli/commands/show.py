from argparse import ArgumentParser, Namespace

from normtrace.analysis.catalogue import documents_of
from normtrace.analysis.items import item_cited
from normtrace.cli import common
from normtrace.cli.source_texts import add_sources_argument, copies_of
from normtrace.model.i18n import tr
from normtrace.report.terminal.item import item_json, item_text


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("citation", metavar="CITATION", help=tr("<document>:<item>"))
    add_sources_argument(parser)


def main(arguments: Namespace) -> int:
    library, citation = common.library_of(arguments), arguments.citation
    documents = documents_of(library)
    item = item_cited(citation, documents)
    copies = copies_of(arguments, documents)
    if arguments.format == "json":
        common.print_json(item_json(citation, item, library, copies))
    else:
        print(item_text(citation, item, library, copies))
    return common.DONE
