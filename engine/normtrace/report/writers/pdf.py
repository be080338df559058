"""PDF through Typst, with the fonts that it carries, so that every machine gives the same file."""

from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from normtrace.model.i18n import current_language
from normtrace.report import document as d
from normtrace.report.maths.breaking import LINE_WIDTH, lines_of, width
from normtrace.report.maths.typst import string, typst_maths
from normtrace.report.styles import asset
from normtrace.report.writers.svg import svg


def write(report: d.Report, record: str) -> bytes:
    anchors = {d.anchor_of(subject.name) for subject in d.subjects_of(report.blocks)}
    writer = _Writer(anchors | {block.anchor for block in report.blocks if isinstance(block, d.Entry)})
    settings = ", ".join(map(string, (report.title, report.author, current_language(), record)))
    source = f"{asset('report.typ')}\n#report({settings}, {writer.blocks(report.blocks)})"
    with TemporaryDirectory() as root:
        main = Path(root, "report.typ")
        main.write_bytes(source.encode())
        return typst.compile(main, root=Path(root), format="pdf", ignore_system_fonts=True)


def _colours(tone: d.Tone) -> str:
    return f"({', '.join(map(string, d.COLOURS[tone]))})"


def _array(items: list[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _anchor(anchor: str) -> str:
    return f"[#metadata(none)#label({string(anchor)})]"


def _may_fill_half_a_page(entry: d.Entry) -> bool:
    """A shorter step is kept on one page."""
    lines = len(str(entry.title)) / 100
    for block in entry.blocks:
        match block:
            case d.Equation():
                lines += 2.5 * (1 + width(block.node) // LINE_WIDTH)
            case d.Table():
                lines += 2 * len(block.rows)
            case d.Legend():
                lines += 1.5 * len(block.lines)
            case d.Paragraph() | d.Callout():
                lines += 1 + sum(len(part) if isinstance(part, str) else 25 for part in block.text) / 90
    return lines > 22


class _Writer:
    """Writes Typst code, not markup."""

    def __init__(self, anchors: set[str]) -> None:
        self._anchors = anchors

    def blocks(self, blocks: list[d.Block]) -> str:
        return "{\n[]\n" + "\n".join(map(self._block, blocks)) + "\n}"

    def _inlines(self, inlines: d.Inlines) -> str:
        return "[" + "".join(f"#{self._inline(inline)};" for inline in inlines) + "]"

    def _linked(self, anchor: str, body: str) -> str:
        return f"link(label({string(anchor)}), {body})" if anchor in self._anchors else body

    def _inline(self, inline: d.Inline) -> str:
        match inline:
            case d.Maths():
                return f"box(${typst_maths(inline.node)}$)"
            case d.Styled():
                call = {"strong": "strong(", "muted": "text(fill: muted, ", "code": "raw("}[inline.style]
                return f"{call}{string(inline.text)})"
            case d.Tag():
                return self._linked(inline.anchor, f"tag({string(inline.text)}, {_colours(inline.tone)})")
            case d.Reference():
                return self._linked(inline.anchor, f"text(fill: accent, {string(inline.text)})")
            case d.Bar():
                return f"bar({min(inline.share, 1):.0%}, {_colours(inline.tone)})"
        return string(inline)

    def _block(self, block: d.Block) -> str:
        match block:
            case d.Heading(level=1):
                return f"block(below: 1.3em, text(size: 19pt, strong({self._inlines(block.text)})))"
            case d.Heading():
                return f"heading(level: {block.level - 1}, {self._inlines(block.text)})"
            case d.Paragraph():
                call = {"": "block", "small": "small", "item": "list"}[block.style]
                return f"{call}({self._inlines(block.text)})"
            case d.Callout():
                return f"callout({self._inlines(block.text)}, {_colours(block.tone)})"
            case d.Equation():
                return f"formula({', '.join(f'$ {typst_maths(line)} $' for line in lines_of(block.node))})"
            case d.Legend():
                return f"legend({string(block.lead)}, {', '.join(map(self._inlines, block.lines))})"
            case d.Table():
                cells = []
                for row in block.rows:
                    first, *rest = map(self._inlines, row.cells)
                    cells += [
                        f"{_anchor(d.anchor_of(row.subject.name))} + {first}" if row.subject else first,
                        *rest,
                    ]
                head = _array([*map(self._inlines, block.head)])
                return f"sheet({_array([*map(str, block.widths)])}, {head}, ..{_array(cells)})"
            case d.Figure():
                return f"drawing({string(svg(block, 'Libertinus Serif'))}, {string(block.caption)})"
            case d.Entry():
                number = f"{_anchor(block.anchor)} + {string(block.number + '.')}"
                title, remarks = self._inlines(block.title), self._inlines(block.remarks)
                long = "true" if _may_fill_half_a_page(block) else "false"
                return f"entry({number}, {title}, {remarks}, {long}, {self.blocks(block.blocks)})"
