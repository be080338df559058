from argparse import ArgumentParser, Namespace

from normtrace.analysis.catalogue import documents_of
from normtrace.analysis.impact import impact_of
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.terminal.impact import impact_json, impact_text


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("citation", metavar="CITATION", help=tr("<document>:<item>"))


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    impact = impact_of(arguments.citation, library)
    if arguments.format == "json":
        common.print_json(impact_json(impact))
    else:
        print(impact_text(impact, documents_of(library)))
    return common.DONE
