from argparse import ArgumentParser, Namespace

from normtrace.analysis.catalogue import documents_of
from normtrace.analysis.errata import checked_register
from normtrace.cli import common
from normtrace.report.errata import errata_json, errata_markdown, errata_text


def configure(parser: ArgumentParser) -> None:
    common.add_markdown_format(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    register, documents = checked_register(library), documents_of(library)
    if arguments.format == "json":
        common.print_json(errata_json(register))
    else:
        print((errata_markdown if arguments.format == "markdown" else errata_text)(register, documents))
    return common.DONE
