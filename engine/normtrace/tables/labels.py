"""The columns that name a row, and those of them that name its element."""

from collections.abc import Mapping, Sequence

from normtrace.tables.headings import Heading, likely_unit
from normtrace.tables.loads import load_in
from normtrace.tables.vocabulary import ELEMENT, WITHIN_ELEMENT


def guess_labels(passed: Sequence[Heading], samples: Mapping[str, str]) -> list[Heading]:
    """The first columns that are not read, but for loads."""
    return [heading for heading in passed if not load_in(heading.text, samples[heading.key])][:3]


def element_of(labels: Sequence[Heading], stated: bool) -> list[Heading]:
    """Without the section, the node and the load case. Of guessed labels, a remark must not count."""
    found = [h for h in labels if not WITHIN_ELEMENT.search(h.name) and not likely_unit(h.unit)]
    if not stated:
        found = [heading for heading in found if ELEMENT.search(heading.name)] or found[:1]
    return found or list(labels[:1])
