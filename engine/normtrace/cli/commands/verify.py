from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.cli import common
from normtrace.model.i18n import tr
from normtrace.report.verification.comparing import verify
from normtrace.report.verification.output import verification_json, verification_text


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("a report of any format"))


def main(arguments: Namespace) -> int:
    result = verify(common.library_of(arguments), arguments.file)
    if arguments.format == "json":
        common.print_json(verification_json(result))
    else:
        print(verification_text(result, str(arguments.file)))
    return common.FAILED if result.findings else common.DONE
