import sys
from argparse import ArgumentParser, Namespace

from normtrace.analysis.catalogue import calculations_of, documents_of
from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.terminal.layout import columns, section


def configure(parser: ArgumentParser) -> None:
    """It takes the common options alone."""


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    for warning in library.folder.misnamed_files():
        print(library.folder.locate(warning), file=sys.stderr)
    plans = calculations_of(library)
    if arguments.format == "json":
        listed = {p.name: {"label": str(p.label), "results": p.results, "member": p.member} for p in plans}
        common.print_json({"calculations": listed})
        return common.DONE
    documents = documents_of(library)
    members = ((p.name, f"{p.label} · {documents[p.document].short}".strip(" ·")) for p in plans if p.member)
    lines = section(tr("Members, from their drawings"), columns(members))
    for name, document in documents.items():
        rows = ((p.name, str(p.label)) for p in plans if p.document == name and not p.member)
        lines += section(document.title, columns(rows))
    print("\n".join(lines[1:]))
    return common.DONE
