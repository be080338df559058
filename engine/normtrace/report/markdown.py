"""Markdown for the registers and for `diff`."""

import re
from collections.abc import Iterable, Sequence


def escaped(text: str) -> str:
    return re.sub(r"([\\*_<`\[$])", r"\\\1", text)


def markdown_table(rows: Iterable[Sequence[str]]) -> list[str]:
    head, *body = ([escaped(cell).replace("|", r"\|") for cell in row] for row in rows)
    return ["| " + " | ".join(row) + " |" for row in (head, ["---"] * len(head), *body)]
