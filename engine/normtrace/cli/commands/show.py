from argparse import ArgumentParser, Namespace

from normtrace.analysis.items import item_cited, statements_citing
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("citation", metavar="CITATION", help=tr("<document>:<item>"))


def main(arguments: Namespace) -> int:
    library, citation = common.library_of(arguments), arguments.citation
    item = item_cited(citation, library.documents)
    rules = {str(at): library.folder.quote(at) for at in statements_citing(citation, library.folder)}
    if arguments.format == "json":
        listed = [{"rule": place, "text": text} for place, text in rules.items()]
        common.print_json({"citation": citation, **item._asdict(), "rules": listed})
        return common.DONE
    print(f"{describe_cites([citation], library.documents)} ({item.nature}): {item.summary}")
    for place, text in rules.items():
        print(f"\n# {place}\n{text}")
    if not rules:
        print(tr("No rule cites it."))
    return common.DONE
