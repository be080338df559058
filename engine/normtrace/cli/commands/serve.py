from argparse import ArgumentParser, ArgumentTypeError, Namespace

from normtrace.cli import common
from normtrace.files.extras import require_extra
from normtrace.files.folder import RulesFolder
from normtrace.model.i18n import tr


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) < 2**16):
        raise ArgumentTypeError(tr("expected a number from 0 to 65535"))
    return int(text)


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, metavar="N", help=tr("port to listen on; 0 picks a free one"))
    parser.add_argument("--no-browser", action="store_true", help=tr("only print the address"))


def main(arguments: Namespace) -> int:
    require_extra("web", "starlette", "uvicorn", "jinja2")
    from normtrace.web.server import serve

    serve(RulesFolder(arguments.rules).root, arguments.port, not arguments.no_browser)
    return common.DONE
