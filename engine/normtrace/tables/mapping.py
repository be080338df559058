"""The `table` key of a case, held against the headings of a table."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import NamedTuple

from normtrace.inputs.unreadable import Unreadable
from normtrace.model.case import Case, Entry, TableKey
from normtrace.model.diagnostics import Refusal, Span
from normtrace.tables.headings import Heading, find_heading, matching, split_heading
from normtrace.tables.pages import Sheet

_TIMES = re.compile(r"[*·×]")


class Formula(NamedTuple):
    """An entry of `columns`, such as `-0.7 * My [tf*m]`."""

    heading: str
    unit: str = ""  # in place of the file's
    negative: bool = False
    factors: tuple[str, ...] = ()
    divisor: str = ""


def parse_formula(text: str, headings: Sequence[Heading]) -> Formula:
    """A heading may itself hold a sign or a star, so the longest part that is one wins."""
    unit = ""
    if match := re.fullmatch(r"(.+?) ?\[([^\[\]]*)\]", text):
        if any(heading.text == text for heading in headings):
            return Formula(text)
        text, unit = match[1], match[2].strip()
    if matching(headings, text):
        return Formula(text, unit)
    negative, text = text.startswith("-"), text.lstrip("+- ")
    divisor = ""
    if not matching(headings, text) and (match := re.fullmatch(r"(.+?) ?/ ?([0-9.,]+)", text)):
        text, divisor = match.groups()
    # A star inside brackets belongs to a unit.
    masked = re.sub(r"\(.*\)|\[.*\]", lambda part: " " * len(part[0]), text)
    cuts = [-1, *(star.start() for star in _TIMES.finditer(masked)), len(text)]
    parts = [text[start + 1 : end].strip() for start, end in pairwise(cuts)]
    spans = [(first, last) for first in range(len(parts)) for last in range(len(parts), first, -1)]
    spans.sort(key=lambda span: (span[0] - span[1], -span[0]))

    def part(first: int, last: int) -> str:
        return text[cuts[first] + 1 : cuts[last]].strip()

    def is_heading(found: str) -> bool:
        name, own = split_heading(found)
        return bool(
            matching(headings, found) or (own and not _TIMES.search(name) and matching(headings, name))
        )

    wordy = [place for place, found in enumerate(parts) if not re.match(r"[-0-9.,(]", found)] or [0]
    first, last = next((span for span in spans if is_heading(part(*span))), (wordy[-1], wordy[-1] + 1))
    heading = part(first, last)
    if not unit and not matching(headings, heading) and is_heading(heading):
        heading, unit = split_heading(heading)
    return Formula(heading, unit, negative, (*parts[:first], *parts[last:]), divisor)


def names_in(key: TableKey) -> list[str]:
    """The headings that the key may refer to, as far as that is clear before they are known."""
    formulas = [entry.text for entry in key.columns.values()]
    matched = [name for join in key.joins for name in join.match]
    labels = [entry.text for entry in key.label]
    return [*formulas, *(parse_formula(text, ()).heading for text in formulas), *key.where, *matched, *labels]


@contextmanager
def blaming(case: Case, at: Span | None, sheet: Sheet | None = None) -> Iterator[None]:
    """Turns what cannot be read into a refusal that shows this place of the case."""
    try:
        yield
    except Unreadable as error:
        where = f"{sheet.place}: " if sheet and sheet.file else ""
        raise Refusal(error.kind, case.diagnostic(where + error.message, at)) from None


def column_for(case: Case, entry: Entry, sheet: Sheet) -> Heading:
    with blaming(case, entry.at, sheet):
        return find_heading(sheet.headings, entry.text)
