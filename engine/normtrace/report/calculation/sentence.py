"""Running text with formulas in it."""

from normtrace.report import document as d
from normtrace.report.document import Block, Inlines
from normtrace.report.layout import WIDEST_IN_TEXT
from normtrace.report.maths.breaking import width
from normtrace.report.maths.flattening import flattened


class Sentence:
    """A formula that is too wide or too tall for a line of text gets lines of its own."""

    def __init__(self) -> None:
        self._blocks: list[Block] = []
        self._text: Inlines = []

    def say(self, *parts: d.Inline) -> None:
        for part in parts:
            if isinstance(part, d.Maths):
                flat = flattened(part.node)
                if flat and width(flat) <= WIDEST_IN_TEXT:
                    self._text.append(d.Maths(flat))
                else:
                    self.end().append(d.Equation(part.node))
            elif isinstance(part, str) and not self._text:
                self._text += filter(None, [part.lstrip(".,;:— ")])
            else:
                self._text.append(part)

    def end(self) -> list[Block]:
        match self._text:
            case [d.Maths(node)] | [d.Maths(node), "; "]:
                self._blocks.append(d.Equation(node))
            case [_, *_]:
                self._blocks.append(d.Paragraph(self._text))
        self._text = []
        return self._blocks
