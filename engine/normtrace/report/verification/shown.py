"""What a reader sees in a report, whatever its format."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

# Only the body is sure to be in plain view.
Place = Literal["body", "margin", "figure", "folded"]


class Line(NamedTuple):
    heading: str  # the last one, this line included
    text: str
    cells: tuple[str, ...]  # of a row of a table
    place: Place


class Outline(NamedTuple):
    """A shape of a drawing, with its position and size in points."""

    form: str
    fill: str
    numbers: tuple[float, ...]


@dataclass
class Shown:
    lines: list[Line] = field(default_factory=list)
    outlines: list[Outline] = field(default_factory=list)
    # What no writer of reports makes. It may hide text or pass for text.
    foreign: list[str] = field(default_factory=list)

    def add(self, text: str | list[str], place: Place = "body", is_heading: bool = False) -> None:
        """A paragraph, or the cells of a row."""
        cells = () if isinstance(text, str) else tuple(map(tidied, text))
        whole = tidied(text) if isinstance(text, str) else " | ".join(cells)
        if whole.strip("| "):
            heading = whole if is_heading else self.lines[-1].heading if self.lines else ""
            self.lines.append(Line(heading, whole, cells, place))

    def note_foreign(self, what: str) -> None:
        if what not in self.foreign:
            self.foreign.append(what)


def tidied(text: str) -> str:
    return " ".join(text.replace("\u200b", "").split())


def brief(text: str) -> str:
    return text if len(text) <= 120 else text[:120] + "…"
