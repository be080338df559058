"""PDF through Typst, with the fonts that it carries, so that every machine gives the same file."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from normtrace.model.i18n import current_language
from normtrace.report import document as d
from normtrace.report import frame as f
from normtrace.report.layout import height, run_in
from normtrace.report.maths.breaking import lines_of
from normtrace.report.maths.typst import string, typst_maths
from normtrace.report.styles import asset
from normtrace.report.writers.svg import svg

# In lines. A longer step may run over to the next page.
_LONGEST_KEPT_WHOLE = 7
_NO_SUSPECTS = re.compile(rb"(/MarkInfo\s*<<\s*/Marked true)\s*/Suspects false")


def write(report: d.Report, record: str) -> bytes:
    anchors = {d.anchor_of(subject.name) for subject in d.subjects_of(report.blocks)}
    entries = (block for block in d.all_blocks(report.blocks) if isinstance(block, d.Entry))
    writer = _Writer(anchors | {entry.anchor for entry in entries})
    settings = ", ".join(map(string, (report.title, report.author, current_language(), record)))
    call = f"#report({settings}, {_page(report.particulars)}, {writer.blocks(report.blocks)})"
    source = f"{asset('report.typ')}\n{call}"
    with TemporaryDirectory() as root:
        main = Path(root, "report.typ")
        main.write_bytes(source.encode())
        content = typst.compile(main, root=Path(root), format="pdf", ignore_system_fonts=True)
    # Poppler calls this entry an error, though it only states the default. Spaces keep the offsets.
    return _NO_SUSPECTS.sub(lambda found: found[1].ljust(len(found[0])), content)


def _colours(tone: d.Tone) -> str:
    return f"({', '.join(map(string, d.COLOURS[tone]))})"


def _array(items: list[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _anchor(anchor: str) -> str:
    return f"[#metadata(none)#label({string(anchor)})]"


def _frame(frame: f.Frame) -> str:
    def points(*numbers: float) -> str:
        return ", ".join(f"{number:.2f}pt" for number in numbers)

    lines = (f"ruled({points(*line[:4], line.weight)})" for line in frame.lines)
    cells = (
        f"cell({points(*cell[:4], cell.size)}, {_flag(cell.centred)}, {_flag(cell.turned)}, "
        f"{cell.field or string(cell.text)})"
        for cell in frame.cells
    )
    return "block(width: 100%, height: 100%, {\n" + "\n".join([*lines, *cells]) + "\n})"


def _page(particulars: d.Particulars | None) -> str:
    """The margins, the bottom margin of the first sheet, and the frames."""
    right = f.PAGE_WIDTH - f.TEXT_LEFT - f.TEXT_WIDTH
    margins = f"left: {f.TEXT_LEFT}mm, right: {right}mm, top: {f.TEXT_TOP}mm"
    if particulars is None:
        return f"({margins}, bottom: {f.UNFRAMED_TEXT_BOTTOM}mm), {f.UNFRAMED_TEXT_BOTTOM}mm, none"
    frames = _array([_frame(f.first_frame(particulars)), _frame(f.later_frame(particulars))])
    return f"({margins}, bottom: {f.TEXT_BOTTOM}mm), {f.FIRST_TEXT_BOTTOM}mm, {frames}"


def _flag(value: bool) -> str:
    return "true" if value else "false"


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
                return f"title({self._inlines(block.text)})"
            case d.Heading():
                page = "pagebreak(weak: true)\n" * block.starts_page
                return f"{page}heading(level: {block.level - 1}, {self._inlines(block.text)})"
            case d.Paragraph(style="") if d.plain_text(block.text).endswith(":"):
                return f"block(sticky: true, {self._inlines(block.text)})"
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
                widths = _array([*map(str, block.widths)])
                captions = ", ".join(map(string, (block.caption, block.continued)))
                return f"sheet({captions}, {widths}, {head}, ..{_array(cells)})"
            case d.Figure():
                texts = (svg(block, "Libertinus Serif"), block.caption, block.notes)
                return f"drawing({', '.join(map(string, texts))})"
            case d.Entry():
                number, tail = f"{_anchor(block.anchor)} + {string(block.number + '.')}", run_in(block)
                texts_or_none = (self._inlines(text) if text else "none" for text in (block.remarks, tail))
                below = block.blocks[bool(tail) :]
                long = _flag(height(block) > _LONGEST_KEPT_WHOLE)
                body = self.blocks(below) if below else "none"
                return f"entry({', '.join([number, self._inlines(block.title), *texts_or_none, long, body])})"
            case d.Contents():
                return f"contents({string(block.title)})"
            case d.Folded():
                return ""
