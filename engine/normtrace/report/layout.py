"""Fits a composed report to its pages: numbers for tables and figures, contents, and lines that fit."""

from collections.abc import Iterator
from itertools import count

from normtrace.model.i18n import tr
from normtrace.report import document as d
from normtrace.report.maths import tree as m
from normtrace.report.maths.breaking import LINE_WIDTH, lines_of, width

_LETTER_WIDTH = 0.5  # ems
WIDEST_IN_TEXT = LINE_WIDTH - 2
_LINES_ON_PAGE, _POINTS_IN_LINE = 53, 14
# A document of more pages gets contents.
_MOST_PAGES_WITHOUT_CONTENTS = 10


def laid_out(report: d.Report, unfolds: bool) -> d.Report:
    """What is folded is left out, unless the format `unfolds` it."""
    blocks = _Fitter(unfolds).blocks(report.blocks)
    sections = [at for at, block in enumerate(blocks) if isinstance(block, d.Heading) and block.level == 2]
    if len(sections) > 1 and sum(map(height, blocks)) > _MOST_PAGES_WITHOUT_CONTENTS * _LINES_ON_PAGE:
        listed = [block for block in blocks if isinstance(block, d.Heading) and block.level in (2, 3)]
        # The first page belongs to the conclusion.
        blocks.insert(sections[1], d.Contents(tr("Contents"), listed))
    return report._replace(blocks=blocks)


def text_width(inlines: d.Inlines) -> float:
    """An estimate in ems."""
    return sum(
        width(part.node) if isinstance(part, d.Maths) else _LETTER_WIDTH * len(d.plain_text([part]))
        for part in inlines
    )


def _has_fraction(node: object) -> bool:
    return isinstance(node, m.Fraction) or (isinstance(node, tuple) and any(map(_has_fraction, node)))


def run_in(entry: d.Entry) -> d.Inlines:
    """The first block of a step as the end of its heading, if it can stand in running text."""
    match entry.blocks[:1]:
        case [d.Equation(node)] if not _has_fraction(node) and width(node) <= WIDEST_IN_TEXT:
            return [d.Maths(node)]
        case [d.Paragraph(text, "")]:
            return text
    return []


def height(block: d.Block) -> float:
    """An estimate in lines of text."""

    def lines(text: d.Inlines, room: float = LINE_WIDTH) -> float:
        return 1 + text_width(text) // room

    match block:
        case d.Heading() | d.Callout():
            return lines(block.text) + 1
        case d.Paragraph():
            return lines(block.text) + 0.1
        case d.Equation():
            return lines([d.Maths(block.node)]) * (2.2 if _has_fraction(block.node) else 1.2)
        case d.Legend():
            return sum(map(lines, block.lines))
        case d.Table():
            rooms = [LINE_WIDTH * share / 100 for share in block.widths]
            return 3 + sum(0.3 + max(map(lines, row.cells, rooms)) for row in block.rows)
        case d.Figure():
            return 3 + block.height / _POINTS_IN_LINE
        case d.Entry():
            rest = block.blocks[bool(run_in(block)) :]
            return lines(block.title + block.remarks + run_in(block)) + 0.3 + sum(map(height, rest))
    return 0


class _Fitter:
    def __init__(self, unfolds: bool) -> None:
        self._unfolds = unfolds
        self._tables, self._figures, self._headings = count(1), count(1), count(1)

    def blocks(self, blocks: list[d.Block], folded: bool = False) -> list[d.Block]:
        kept = (block for block in blocks if self._unfolds or not isinstance(block, d.Folded))
        return [self._block(block, folded) for block in kept]

    def _block(self, block: d.Block, folded: bool) -> d.Block:
        """Nothing folded takes a number, so that the numbers are the same in every format."""
        match block:
            case d.Heading():
                return block._replace(anchor=f"section-{next(self._headings)}")
            case d.Paragraph() | d.Callout():
                return block._replace(text=[*_broken(block.text)])
            case d.Legend():
                return block._replace(lines=[[*_broken(line)] for line in block.lines])
            case d.Table():
                rooms = [LINE_WIDTH * share / 100 for share in block.widths]
                rows = [
                    row._replace(cells=[[*_broken(*cell)] for cell in zip(row.cells, rooms, strict=True)])
                    for row in block.rows
                ]
                if block.head and not folded:
                    n = next(self._tables)
                    caption = _captioned(tr("Table {n}", n=n), block.caption)
                    block = block._replace(caption=caption, continued=tr("Table {n}, continued", n=n))
                return block._replace(rows=rows)
            case d.Figure() if not folded:
                return block._replace(
                    caption=_captioned(tr("Figure {n}", n=next(self._figures)), block.caption)
                )
            case d.Entry() | d.Folded():
                return block._replace(blocks=self.blocks(block.blocks, folded or isinstance(block, d.Folded)))
        return block


def _captioned(number: str, caption: str) -> str:
    return f"{number} – {caption}" if caption else number


def _broken(text: d.Inlines, room: float = WIDEST_IN_TEXT) -> Iterator[d.Inline]:
    """No format wraps a formula within text, so one that is wider than the line goes in pieces."""
    for part in text:
        if isinstance(part, d.Maths):
            yield from d.separated(" ", [[d.Maths(line)] for line in lines_of(part.node, max(room, 12))])
        else:
            yield part
