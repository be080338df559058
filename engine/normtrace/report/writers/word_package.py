"""The parts of a Word file around its text: page, styles, frames, and the record."""

import io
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
from normtrace.report import frame as f
from normtrace.report.record import RECORD_ID, SEAL_LENGTH
from normtrace.report.writers.word_drawing import field_runs, frame_run

# The frames take the first numbers of drawings.
FIRST_FIGURE = 3
_FONT = "Times New Roman"
# Size, space before, space after.
_STYLES = {
    "Normal": (11, 0, 1.5),
    "Title": (15, 0, 8),
    "Heading 1": (12.5, 10, 4),
    "Heading 2": (11, 8, 2),
    "Heading 3": (11, 4, 1.5),
    "Small": (10, 0, 1.5),
    "Cell": (11, 0.5, 0.5),
    "Caption": (11, 5, 3),
    "Footer": (9, 0, 0),
}
_RECORD_PROPERTIES = (
    '<ds:datastoreItem ds:itemID="{6E0F7C52-3B1A-4D7E-9A55-0C4E7B2D91F3}" '
    'xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>'
)
# What the template of python-docx holds and a report does not need.
_LEFT_OUT = ("stylesWithEffects", "thumbnail")


def packaged(report: d.Report, body: str, record: str) -> bytes:
    """`body` is the XML of the paragraphs and tables."""
    document = docx.Document()
    for holder in (document.part, document.part.package):
        for key in [key for key, link in holder.rels.items() if link.reltype.endswith(_LEFT_OUT)]:
            del holder.rels[key]
    _set_styles(document)
    _set_page(document, report.particulars)
    _set_options(document.settings.element, any(isinstance(block, d.Contents) for block in report.blocks))
    properties = document.core_properties
    properties.title, properties.author, properties.comments = report.title[:255], report.author[:255], ""
    document.element.body[:0] = list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{body}</w:body>"))
    _embed(document, record)
    saved = io.BytesIO()
    document.save(saved)
    return _without_dates(saved)


def _set_styles(document: Any) -> None:
    styles = document.styles
    for unused in styles.element.xpath("w:style[@w:type='table' and not(@w:default)]"):
        styles.element.remove(unused)
    for name, (size, before, after) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        style = styles[name]
        for themed in style.element.xpath("w:rPr/w:rFonts | w:pPr/w:pBdr"):
            themed.getparent().remove(themed)
        style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
        style.font.bold = name in ("Title", "Heading 1", "Heading 2")
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
    styles["Title"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for language in styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), {"ru": "ru-RU"}.get(current_language(), "en-GB"))


def _set_options(settings: Any, has_contents: bool) -> None:
    # Otherwise Word opens the file in its compatibility mode.
    for mode in settings.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    for zoom in settings.xpath("w:zoom"):
        zoom.set(qn("w:percent"), "100")
    if has_contents:
        # Only the program that lays the pages out knows their numbers.
        settings.find(qn("w:compat")).addprevious(parse_xml(f"<w:updateFields {nsdecls('w')}/>"))


def _append(holder: Any, runs: str) -> None:
    holder.paragraphs[0]._p.extend(parse_xml(f"<w:p {nsdecls('w')}>{runs}</w:p>"))


def _set_page(document: Any, particulars: d.Particulars | None) -> None:
    section = document.sections[0]
    section.page_width, section.page_height = Mm(f.PAGE_WIDTH), Mm(f.PAGE_HEIGHT)
    section.left_margin, section.right_margin = Mm(f.TEXT_LEFT), Mm(f.PAGE_WIDTH - f.TEXT_LEFT - f.TEXT_WIDTH)
    section.top_margin, section.header_distance = Mm(f.TEXT_TOP), Mm(6)
    section.bottom_margin = Mm(f.TEXT_BOTTOM if particulars else f.UNFRAMED_TEXT_BOTTOM)
    section.footer_distance = Mm(10)
    section.footer.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
    if particulars is None:
        between = '<w:r><w:t xml:space="preserve"> / </w:t></w:r>'
        _append(section.footer, field_runs(f.SHEET) + between + field_runs(f.SHEETS))
        return
    section.different_first_page_header_footer = True
    _append(section.first_page_header, frame_run(f.first_frame(particulars), 1))
    _append(section.header, frame_run(f.later_frame(particulars), 2))
    # An empty footer keeps the text off the taller title block of the first sheet. Its line is 4 mm high.
    room = Mm(f.FIRST_TEXT_BOTTOM - 4) - section.footer_distance
    section.first_page_footer.paragraphs[0].paragraph_format.space_before = room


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
