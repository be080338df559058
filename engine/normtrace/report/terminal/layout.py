"""Columns and wrapped paragraphs."""

import textwrap
from collections.abc import Iterable, Sequence

WIDTH = 110


def columns(rows: Iterable[Sequence[str]], indent: str = "  ") -> list[str]:
    table = list(rows)
    widths = [max(len(row[i]) for row in table) for i in range(len(table[0]))] if table else []
    return [
        (
            indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width)
        ).rstrip()
        for row in table
    ]


def paragraph(text: str, lead: str = "  - ") -> list[str]:
    return textwrap.wrap(
        text, WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False
    )


def section(title: str, lines: list[str]) -> list[str]:
    return ["", title, *lines] if lines else []
