"""A report as its reader sees it. Each format has a writer for these few parts, and decides nothing."""

from collections.abc import Iterator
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
    anchor: str = ""  # the layout gives it
    starts_page: bool = False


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
    head: list[Inlines]  # without one it is a plain list of particulars, with no rules and no number
    rows: list[TableRow]
    caption: str = ""  # the layout puts the number before it
    continued: str = ""  # its caption on a later page, which the layout gives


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
    weight: float = 0.45


class Circle(NamedTuple):
    x: float
    y: float
    radius: float
    fill: str


class Label(NamedTuple):
    x: float
    y: float  # of the middle of the letters
    text: str
    align: Literal["start", "middle", "end"]
    symbol: str = ""  # of the quantity that the text is the value of


Part: TypeAlias = Box | Line | Circle | Label


class Figure(NamedTuple):
    width: float
    height: float
    parts: list[Part]
    caption: str  # the layout puts the number before it
    notes: str = ""


class Entry(NamedTuple):
    """A step of the calculation, or a departure from print."""

    anchor: str
    number: str
    title: Inlines
    remarks: Inlines
    blocks: list["Block"]
    subject: Subject | None = None


class Folded(NamedTuple):
    """Opens in place in HTML, and is left out of the other formats."""

    summary: Inlines
    blocks: list["Block"]


class Contents(NamedTuple):
    title: str
    headings: list[Heading]


Block: TypeAlias = (
    Heading | Paragraph | Callout | Equation | Legend | Table | Figure | Entry | Folded | Contents
)


class Particulars(NamedTuple):
    """What the title block of a frame says."""

    name: str
    code: str
    organisation: str
    stage: str
    author: str
    checker: str
    inspector: str


class Report(NamedTuple):
    title: str
    author: str
    verdict: str  # as the conclusion words it; `verify` looks for its first sentence
    blocks: list[Block]
    particulars: Particulars | None = None  # only a report with a frame has them


# The ink and the background of each tone.
COLOURS = {
    "": ("1c2430", "f4f6f9"),
    "good": ("1d6b3c", "e7f4ec"),
    "bad": ("b3261e", "fcebe9"),
    "warn": ("855400", "fdf3dc"),
}
INK, MUTED, ACCENT, RULE = "1c2430", "5b6675", "1f4e8c", "d5dae1"
LABEL_SIZE = 10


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


def label_runs(label: Label) -> list[tuple[str, bool, bool]]:
    """Each piece of text, whether it is italic, and whether it is a subscript."""
    body, _, mark = label.symbol.partition("^")
    base, _, index = body.partition("_")
    runs = [
        (base + mark, True, False),
        (index, "l" in index, True),
        ("\u00a0=\u00a0" * bool(base) + label.text, False, False),
    ]
    return [run for run in runs if run[0]]


def all_blocks(blocks: list[Block]) -> Iterator[Block]:
    """With those inside them."""
    for block in blocks:
        yield block
        if isinstance(block, Entry | Folded):
            yield from all_blocks(block.blocks)


def subjects_of(blocks: list[Block]) -> list[Subject]:
    holders = (
        row for block in all_blocks(blocks) for row in (block.rows if isinstance(block, Table) else [block])
    )
    return [holder.subject for holder in holders if isinstance(holder, Entry | TableRow) and holder.subject]
