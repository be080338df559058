from argparse import ArgumentParser, Namespace

from normtrace.analysis.errata import errata_register
from normtrace.analysis.proofs.checking import check_folder
from normtrace.cli import common
from normtrace.report.errata import errata_json, errata_markdown, errata_text


def configure(parser: ArgumentParser) -> None:
    common.add_markdown_format(parser)


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    register = errata_register(library.modules, library.documents, check_folder(library).evidence)
    if arguments.format == "json":
        common.print_json(errata_json(register))
    else:
        print(
            (errata_markdown if arguments.format == "markdown" else errata_text)(register, library.documents)
        )
    return common.DONE
