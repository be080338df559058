"""A report as its reader sees it. Each format has a writer for these few parts, and decides nothing."""

from typing import Literal, NamedTuple, TypeAlias

from normtrace.report.maths.tree import Node, plain

Tone = Literal["", "good", "bad", "warn"]


class Maths(NamedTuple):
    node: Node


class Styled(NamedTuple):
    text: str
    style: Literal["strong", "muted", "code"]


class Tag(NamedTuple):
    text: str
    tone: Tone = ""
    anchor: str = ""


class Reference(NamedTuple):
    text: str
    anchor: str


class Bar(NamedTuple):
    """A utilisation: the bar is full at 1."""

    share: float
    tone: Tone


Inline: TypeAlias = str | Maths | Styled | Tag | Reference | Bar
Inlines: TypeAlias = list[Inline]


class Subject(NamedTuple):
    """The quantity that a step or a row gives."""

    name: str
    symbol: str
    label: str
    uses: tuple[str, ...]


class Heading(NamedTuple):
    level: int  # 1 is the title
    text: Inlines


class Paragraph(NamedTuple):
    text: Inlines
    style: Literal["", "small", "item"] = ""


class Callout(NamedTuple):
    text: Inlines
    tone: Tone


class Equation(NamedTuple):
    node: Node


class Legend(NamedTuple):
    """«где …»: a word, then a line for each symbol."""

    lead: str
    lines: list[Inlines]


class TableRow(NamedTuple):
    cells: list[Inlines]
    subject: Subject | None = None


class Table(NamedTuple):
    widths: tuple[int, ...]  # per cent of the text's width
    head: list[Inlines]  # may be empty
    rows: list[TableRow]


class Box(NamedTuple):
    """Drawings are measured in points, from the top left corner."""

    x: float
    y: float
    width: float
    height: float
    fill: str
    outlined: bool = True


class Line(NamedTuple):
    x: float
    y: float
    end_x: float
    end_y: float
    dashed: bool = False


class Label(NamedTuple):
    x: float
    y: float  # of the middle of the letters
    text: str
    align: Literal["start", "middle", "end"]


class Figure(NamedTuple):
    width: float
    height: float
    parts: list[Box | Line | Label]
    caption: str


class Entry(NamedTuple):
    """A step of the calculation, or a departure from print."""

    anchor: str
    number: str
    title: Inlines
    remarks: Inlines
    blocks: list["Block"]
    subject: Subject | None = None


Block: TypeAlias = Heading | Paragraph | Callout | Equation | Legend | Table | Figure | Entry


class Report(NamedTuple):
    title: str
    author: str
    verdict: str  # as the conclusion words it; `verify` looks for its first sentence
    blocks: list[Block]


# The ink and the background of each tone.
COLOURS = {
    "": ("1c2430", "f4f6f9"),
    "good": ("1d6b3c", "e7f4ec"),
    "bad": ("b3261e", "fcebe9"),
    "warn": ("855400", "fdf3dc"),
}
INK, MUTED, ACCENT, RULE = "1c2430", "5b6675", "1f4e8c", "d5dae1"
LABEL_SIZE = 9


def anchor_of(name: str) -> str:
    return "q-" + name.replace("'", "-prime")


def separated(separator: str, parts: list[Inlines]) -> Inlines:
    return [inline for part in parts for inline in (separator, *part)][1:]


def plain_text(inlines: Inlines) -> str:
    return "".join(
        part if isinstance(part, str) else plain(part.node) if isinstance(part, Maths) else part.text
        for part in inlines
        if not isinstance(part, Bar)
    )


def bar_text(bar: Bar) -> tuple[str, str]:
    """The full and the empty part, for formats that draw it with letters."""
    full = round(min(bar.share, 1) * 10)
    return "█" * full, "░" * (10 - full)


def subjects_of(blocks: list[Block]) -> list[Subject]:
    holders = (row for block in blocks for row in (block.rows if isinstance(block, Table) else [block]))
    return [holder.subject for holder in holders if isinstance(holder, Entry | TableRow) and holder.subject]
