"""A Word document, with native equations and shapes."""

import re
from collections.abc import Iterator
from html import escape
from itertools import count

from normtrace.report import document as d
from normtrace.report.frame import MM, TEXT_WIDTH
from normtrace.report.layout import run_in
from normtrace.report.maths.breaking import lines_of
from normtrace.report.maths.omml import omml
from normtrace.report.writers.word_drawing import field_runs, figure_run
from normtrace.report.writers.word_package import FIRST_FIGURE, packaged

# In twentieths of a point.
_TEXT_WIDTH, _STEP_INDENT, _RUN_ON = round(20 * MM * TEXT_WIDTH), 454, 260
_UNKEPT = re.compile("<w:pStyle [^>]*>(?!<w:keepNext/>)")
_TAB, _CENTRED = "<w:r><w:tab/></w:r>", '<w:jc w:val="center"/>'
_SMALL = '<w:sz w:val="20"/>'


def write(report: d.Report, record: str) -> bytes:
    numbers = count(FIRST_FIGURE)
    return packaged(report, "".join(_block(block, 0, numbers) for block in report.blocks), record)


def _run(text: str, properties: str = "") -> str:
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _colour(colour: str) -> str:
    return f'<w:color w:val="{colour}"/>'


def _shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _inline(inline: d.Inline, plain: str) -> str:
    match inline:
        case d.Maths():
            return omml(inline.node)
        case d.Styled():
            code = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="16"/>'
            return _run(
                inline.text, {"strong": "<w:b/>", "muted": _colour(d.MUTED), "code": code}[inline.style]
            )
        case d.Tag():
            ink, wash = d.COLOURS[inline.tone]
            return _run(inline.text, f"<w:b/>{_colour(ink)}{_SMALL}{_shading(wash) * bool(inline.tone)}")
        case d.Reference():
            return _run(inline.text, plain)
        case d.Bar():
            full, empty = d.bar_text(inline)
            size = '<w:sz w:val="16"/>'
            return _run(full, _colour(d.COLOURS[inline.tone][0]) + size) + _run(
                empty, _colour(d.MUTED) + size
            )
    return _run(inline, plain)


def _runs(inlines: d.Inlines, plain: str = "") -> str:
    # Word centres an equation that is alone in its paragraph.
    alone = _run("\u200b") if len(inlines) == 1 and isinstance(inlines[0], d.Maths) else ""
    return alone + "".join(_inline(inline, plain) for inline in inlines)


def _paragraph(content: str, style: str = "Normal", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def _indented(left: int, hanging: int = 0) -> str:
    return f'<w:ind w:left="{left}" w:hanging="{hanging}"/>'


def _table(table: d.Table, indent: int) -> str:
    widths = [(_TEXT_WIDTH - indent) * width // 100 for width in table.widths]

    def row(cells: list[d.Inlines], head: bool) -> str:
        plain, layout = ("<w:b/>" + _SMALL, "<w:keepNext/>" + _CENTRED) if head else ("", "")
        middle = '<w:vAlign w:val="center"/>' * bool(table.head)
        xml = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{middle}</w:tcPr>'
            f"{_paragraph(_runs(cell, plain), 'Cell', layout)}</w:tc>"
            for width, cell in zip(widths, cells, strict=True)
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>{xml}</w:tr>"

    sides = ("top", "left", "bottom", "right", "insideH", "insideV") if table.head else ()
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="000000"/>' for side in sides)
    insets = f'<w:left w:w="{70 if table.head else 0}" w:type="dxa"/><w:right w:w="70" w:type="dxa"/>'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    rows = (row(table.head, True) if table.head else "") + "".join(
        row(cells, False) for cells, _ in table.rows
    )
    caption = _paragraph(_run(table.caption), "Caption", "<w:keepNext/>" + _indented(indent))
    gap = _paragraph("", properties='<w:spacing w:after="0" w:line="80" w:lineRule="exact"/>')
    return (
        f"{caption * bool(table.caption)}<w:tbl><w:tblPr>"
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblInd w:w="{indent}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{insets}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>{gap}"
    )


def _bookmark(heading: d.Heading) -> str:
    return "_" + heading.anchor.replace("-", "")


def _contents(contents: d.Contents) -> str:
    leader = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{_TEXT_WIDTH}"/></w:tabs>'
    title = _paragraph(_run(contents.title, '<w:b/><w:sz w:val="25"/>'), "Caption", "<w:keepNext/>")
    return title + "".join(
        _paragraph(
            _runs(heading.text) + _TAB + field_runs(f"PAGEREF {_bookmark(heading)} \\h", value="–"),
            properties=leader + _indented(220 * (heading.level - 2)),
        )
        for heading in contents.headings
    )


def _entry(entry: d.Entry, numbers: Iterator[int]) -> str:
    tail = run_in(entry)
    heading = _run(f"{entry.number}.") + _TAB + _runs(entry.title)
    if entry.remarks:
        heading += _runs([" (", *entry.remarks, ")"], _colour(d.MUTED) + _SMALL)
    if tail:
        heading += _runs([": ", *tail])
    parts = [_block(part, _STEP_INDENT, numbers) for part in entry.blocks[bool(tail) :]]
    # A step stays on one page.
    inner = "".join([*(_UNKEPT.sub(r"\g<0><w:keepNext/>", part) for part in parts[:-1]), *parts[-1:]])
    free = "" if parts else '<w:keepNext w:val="0"/>'
    return _paragraph(heading, "Heading3", free + _indented(_STEP_INDENT, _STEP_INDENT)) + inner


def _block(block: d.Block, indent: int, numbers: Iterator[int]) -> str:
    """`numbers` gives those of bookmarks and drawings."""
    match block:
        case d.Heading():
            number = next(numbers)
            start = f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark(block)}"/>'
            marked = f'{start}{_runs(block.text)}<w:bookmarkEnd w:id="{number}"/>'
            style = f"Heading{block.level - 1}" if block.level > 1 else "Title"
            return _paragraph(marked, style, "<w:pageBreakBefore/>" * block.starts_page)
        case d.Paragraph(style="item"):
            return _paragraph(_runs(block.text), "ListBullet")
        case d.Paragraph():
            return _paragraph(_runs(block.text), "Small" if block.style else "Normal", _indented(indent))
        case d.Callout():
            ink, wash = d.COLOURS[block.tone]
            border = f'<w:pBdr><w:left w:val="single" w:sz="24" w:space="5" w:color="{ink}"/></w:pBdr>'
            spacing = '<w:spacing w:before="80" w:after="80"/>'
            return _paragraph(
                _runs(block.text), properties=border + _shading(wash) + spacing + _indented(indent + 140)
            )
        case d.Equation():
            lines, left = lines_of(block.node), '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
            return "".join(
                _paragraph(
                    f"<m:oMathPara>{left}{omml(line)}</m:oMathPara>",
                    properties="<w:keepNext/>" * (number < len(lines))
                    + _indented(indent + _RUN_ON * (number > 1)),
                )
                for number, line in enumerate(lines, 1)
            )
        case d.Legend():
            hanging = 100 * len(block.lead) + 80
            lines_xml = "<w:r><w:br/></w:r>".join(map(_runs, block.lines))
            return _paragraph(
                _run(block.lead) + _TAB + lines_xml, properties=_indented(indent + hanging, hanging)
            )
        case d.Table():
            return _table(block, indent)
        case d.Figure():
            kept = "<w:keepNext/>" + _CENTRED
            notes = _paragraph(_run(block.notes), "Small", kept) * bool(block.notes)
            picture = _paragraph(figure_run(block, next(numbers)), "Caption", kept)
            return picture + notes + _paragraph(_run(block.caption), "Caption", _CENTRED)
        case d.Entry():
            return _entry(block, numbers)
        case d.Contents():
            return _contents(block)
        case d.Folded():
            return ""
