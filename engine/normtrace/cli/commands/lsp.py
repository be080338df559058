from argparse import ArgumentParser, Namespace

from normtrace.files.extras import require_extra
from normtrace.model.i18n import tr


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--stdio", action="store_true", help=tr("talk over standard input and output, as always")
    )


def main(arguments: Namespace) -> int:
    require_extra("lsp", "pygls")
    from normtrace.lsp.server import server

    return server.serve()
