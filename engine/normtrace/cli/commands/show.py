from argparse import ArgumentParser, Namespace

from normtrace.analysis.items import item_cited, statements_by_item
from normtrace.cli import common
from normtrace.cli.source_texts import add_sources_argument, copies_of
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites
from normtrace.report.quotations import quotation_json, quotation_lines


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("citation", metavar="CITATION", help=tr("<document>:<item>"))
    add_sources_argument(parser)


def main(arguments: Namespace) -> int:
    library, citation = common.library_of(arguments), arguments.citation
    item = item_cited(citation, library.documents)
    copies = copies_of(arguments, library.documents)
    rules = {str(at): library.folder.quote(at) for at in statements_by_item(library.folder).get(citation, ())}
    if arguments.format == "json":
        listed = [{"rule": place, "text": text} for place, text in rules.items()]
        source = {"source": quotation_json(copies.quote(citation))} if copies else {}
        common.print_json({"citation": citation, **item._asdict(), "rules": listed, **source})
        return common.DONE
    quoted = quotation_lines([copies.quote(citation)], copies) if copies else []
    print(
        f"{describe_cites([citation], library.documents)} ({item.nature}): {item.summary}", *quoted, sep="\n"
    )
    for place, text in rules.items():
        print(f"\n# {place}\n{text}")
    if not rules:
        print(tr("No rule cites it."))
    return common.DONE
