"""The options of the commands that quote the user's own texts of the documents."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path

from normtrace.analysis.texts.copies import Copies
from normtrace.model.i18n import tr
from normtrace.model.sources import Document


def add_sources_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources", type=Path, metavar="DIR", help=tr("folder with your texts, as <document>.txt or .md")
    )
    add_digests_argument(parser)


def add_digests_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--digests",
        type=Path,
        metavar="FILE",
        help=tr("recorded digests; digests.json in that folder by default"),
    )


def copies_of(arguments: Namespace, documents: Mapping[str, Document]) -> Copies | None:
    return Copies(arguments.sources, documents, arguments.digests) if arguments.sources else None
