"""A Word document, with native equations and shapes."""

import io
import re
import zipfile
from html import escape
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from normtrace.model.i18n import current_language
from normtrace.report import document as d
from normtrace.report.maths.breaking import lines_of
from normtrace.report.maths.omml import omml
from normtrace.report.record import RECORD_ID, SEAL_LENGTH
from normtrace.report.writers.word_drawing import drawing_run

_FONT = "Times New Roman"
# In twentieths of a point.
_TEXT_WIDTH, _STEP_INDENT, _RUN_ON = 9638, 510, 260
# Size, space before, space after, colour.
_STYLES = {
    "Normal": (10.5, 0, 4, d.INK),
    "Title": (19, 0, 10, d.INK),
    "Heading 1": (13.5, 16, 6, d.INK),
    "Heading 2": (11.5, 12, 3, d.ACCENT),
    "Heading 3": (10.5, 8, 3, d.INK),
    "Small": (9.5, 0, 3, d.INK),
    "Cell": (10, 2, 2, d.INK),
    "Footer": (9, 0, 0, d.MUTED),
}
_UNKEPT = re.compile("<w:pStyle [^>]*>(?!<w:keepNext/>)")
_RECORD_PROPERTIES = (
    '<ds:datastoreItem ds:itemID="{6E0F7C52-3B1A-4D7E-9A55-0C4E7B2D91F3}" '
    'xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>'
)


def write(report: d.Report, record: str) -> bytes:
    document = docx.Document()
    _set_up(document, report)
    body = document.element.body
    xml = "".join(_block(block, 0) for block in report.blocks)
    body[:0] = list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))
    _embed(document, record)
    saved = io.BytesIO()
    document.save(saved)
    return _without_dates(saved)


def _set_up(document: Any, report: d.Report) -> None:
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(25), Mm(15)
    section.top_margin = section.bottom_margin = Mm(20)
    styles = document.styles
    for name, (size, before, after, colour) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        style = styles[name]
        for themed in style.element.xpath("w:rPr/w:rFonts"):
            themed.getparent().remove(themed)
        style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor.from_string(colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
    for language in styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), {"ru": "ru-RU"}.get(current_language(), "en-GB"))
    # Otherwise Word opens the file in its compatibility mode.
    for mode in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    page, pages = (
        f'<w:fldSimple w:instr="{field}">{_run("1")}</w:fldSimple>' for field in ("PAGE", "NUMPAGES")
    )
    footer._p.extend(parse_xml(f"<w:p {nsdecls('w')}>{page}{_run(' / ')}{pages}</w:p>"))
    properties = document.core_properties
    properties.title, properties.author, properties.comments = report.title[:255], report.author[:255], ""


def _embed(document: Any, record: str) -> None:
    """As custom XML, which Word keeps when it saves the file."""
    package = document.part.package
    content = f"<{RECORD_ID}>{escape(record, quote=False)}</{RECORD_ID}>".encode()
    item = Part(PackURI("/customXml/item2.xml"), "application/xml", content, package)
    properties = Part(
        PackURI("/customXml/itemProps2.xml"),
        CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES,
        _RECORD_PROPERTIES.encode(),
        package,
    )
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    document.part.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)


def _without_dates(saved: io.BytesIO) -> bytes:
    """The archive up to its comment, which the seal fills."""
    result = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(result, "w") as archive:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
        archive.comment = bytes(SEAL_LENGTH)
    return result.getvalue()[:-SEAL_LENGTH]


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
            return _run(inline.text, f'<w:b/>{_colour(ink)}<w:sz w:val="19"/>{_shading(wash)}')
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
    widths = [_TEXT_WIDTH * width // 100 for width in table.widths]

    def row(cells: list[d.Inlines], head: bool) -> str:
        shading, plain = (_shading(d.COLOURS[""][1]), "<w:b/>" + _colour(d.MUTED)) if head else ("", "")
        xml = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shading}</w:tcPr>'
            f"{_paragraph(_runs(cell, plain), 'Cell', '<w:keepNext/>' * head)}</w:tc>"
            for width, cell in zip(widths, cells, strict=True)
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>{xml}</w:tr>"

    borders = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:color="{d.RULE}"/>' for side in ("bottom", "insideH")
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    rows = (row(table.head, True) if table.head else "") + "".join(
        row(cells, False) for cells, _ in table.rows
    )
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblInd w:w="{indent}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    ) + _paragraph("", properties='<w:spacing w:after="0" w:line="140" w:lineRule="exact"/>')


def _block(block: d.Block, indent: int) -> str:
    match block:
        case d.Heading():
            return _paragraph(_runs(block.text), f"Heading{block.level - 1}" if block.level > 1 else "Title")
        case d.Paragraph(style="item"):
            return _paragraph(_runs(block.text), "ListBullet")
        case d.Paragraph():
            return _paragraph(_runs(block.text), "Small" if block.style else "Normal", _indented(indent))
        case d.Callout():
            ink, wash = d.COLOURS[block.tone]
            border = f'<w:pBdr><w:left w:val="single" w:sz="24" w:space="5" w:color="{ink}"/></w:pBdr>'
            spacing = '<w:spacing w:before="80" w:after="140"/>'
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
                f"{_run(block.lead)}<w:r><w:tab/></w:r>{lines_xml}",
                "Small",
                _indented(indent + hanging, hanging),
            )
        case d.Table():
            return _table(block, indent)
        case d.Figure():
            centred = '<w:jc w:val="center"/>'
            caption = _paragraph(_run(block.caption, _colour(d.MUTED)), "Small", centred)
            return _paragraph(drawing_run(block), properties="<w:keepNext/>" + centred) + caption
        case d.Entry():
            light = '<w:b w:val="0"/>' + _colour(d.MUTED)
            number = _run(f"{block.number}.", light) + "<w:r><w:tab/></w:r>"
            heading = (
                number + _runs(block.title) + _runs([" · ", *block.remarks], light + '<w:sz w:val="19"/>')
            )
            parts = [_block(part, _STEP_INDENT) for part in block.blocks]
            # A step stays on one page.
            inner = "".join([*(_UNKEPT.sub(r"\g<0><w:keepNext/>", part) for part in parts[:-1]), *parts[-1:]])
            return _paragraph(heading, "Heading3", _indented(_STEP_INDENT, _STEP_INDENT)) + inner
