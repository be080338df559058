import sys
from argparse import ArgumentParser, Namespace

from normtrace.analysis.catalogue import calculations_of, documents_of
from normtrace.cli import common
from normtrace.report.terminal.layout import columns, section


def configure(parser: ArgumentParser) -> None:
    """It takes the common options alone."""


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    for warning in library.folder.misnamed_files():
        print(library.folder.locate(warning), file=sys.stderr)
    plans = calculations_of(library)
    if arguments.format == "json":
        listed = {plan.name: {"label": str(plan.label), "results": plan.results} for plan in plans}
        common.print_json({"calculations": listed})
        return common.DONE
    lines = []
    for name, document in documents_of(library).items():
        lines += section(document.title, columns((p.name, str(p.label)) for p in plans if p.document == name))
    print("\n".join(lines[1:]))
    return common.DONE
