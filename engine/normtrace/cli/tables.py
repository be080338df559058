"""What `batch` and `sweep` share."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic

from normtrace.cli import common
from normtrace.model.i18n import tr

QUIET_SECONDS = 0.5
_BAR = 40


def add_table_arguments(parser: ArgumentParser) -> None:
    common.add_case_arguments(parser)
    common.add_find_argument(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help=tr("table to write: .csv, .tsv, .xlsx or .parquet")
    )
    parser.add_argument(
        "--utilisation", action="store_true", help=tr("add each check's utilisation as a column")
    )
    parser.add_argument(
        "--decimal-comma",
        action="store_true",
        help=tr("write CSV for a Russian Excel: with ; and decimal commas"),
    )


@contextmanager
def progress_bar() -> Iterator[Callable[[float], None]]:
    """Takes the share that is done. It shows on a terminal, if the work is long."""
    start, shown = monotonic(), False

    def show(done: float) -> None:
        nonlocal shown
        if sys.stderr.isatty() and monotonic() - start >= QUIET_SECONDS:
            shown = True
            print(f"\r[{'#' * int(done * _BAR):{_BAR}}] {done:4.0%}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if shown:
            print(f"\r{'':{_BAR + 7}}\r", end="", file=sys.stderr, flush=True)
