"""The text of a Word report. Word and LibreOffice save the same text in different ways."""

import io
import posixpath
import re
import zipfile
import zlib
from contextlib import suppress
from xml.etree.ElementTree import Element, ParseError, fromstring

from normtrace.report.record import MOST_BYTES, RECORD_ID, Record, parse_record
from normtrace.report.verification.shown import Outline, Place, Shown
from normtrace.report.verification.word_formatting import (
    OFF,
    Styles,
    attributes,
    foreign_properties,
    name_of,
    value_at,
)

_DAMAGE = (zipfile.BadZipFile, ParseError, zlib.error, KeyError, EOFError, RuntimeError, ValueError)
_EMU_IN_POINT = 12700
_MATHS = "m:(r|d|f|rad|sSub|sSup|sSubSup)"
# What each element within a paragraph may hold, besides its properties.
_CONTENTS = {
    "w:p": "w:(r|hyperlink|fldSimple)|m:oMath(Para)?",
    "w:hyperlink": "w:(r|fldSimple)",
    "w:fldSimple": "w:r",
    "w:r": "w:(t|tab|br|noBreakHyphen|fldChar|instrText|drawing)|mc:AlternateContent",
    "m:oMathPara": "m:oMath",
    "m:r": "m:t",
    "m:d": "m:e",
    "m:f": "m:(num|den)",
    "m:rad": "m:(deg|e)",
    **dict.fromkeys(("m:sSub", "m:sSup", "m:sSubSup"), "m:(e|sub|sup)"),
    **dict.fromkeys(("m:oMath", "m:e", "m:num", "m:den", "m:deg", "m:sub", "m:sup"), _MATHS),
}
_UNSEEN = re.compile("w:(bookmarkStart|bookmarkEnd|proofErr|lastRenderedPageBreak|tblGrid)")
_PROPERTIES = re.compile(r"[wm]:\w+Pr|w:tblPrEx")
_DRAWN = re.compile(
    "inline|extent|effectExtent|docPr|cNv\\w+|\\w+Locks|graphic(Data)?|wgp|grpSpPr|xfrm|off|ext|chOff|chExt|wsp"
    "|spPr|prstGeom|avLst|noFill|solidFill|srgbClr|ln|prstDash|round|miter|(head|tail)End|style|\\w+Ref|txbx"
    "|bodyPr|noAutofit|prstTxWarp|custGeom|gdLst|ahLst|cxnLst|rect|pathLst|path|moveTo|lnTo|pt|close"
)
_ANCHORED = re.compile("anchor|simplePos|position[HV]|posOffset|wrapNone|sizeRel[HV]|pct(Width|Height)")
# A field is written ⟦its code⟧its value⟫. The number of a page depends on the program that lays it out.
_PAGE_FIELD = re.compile(r"⟦ *(PAGE|NUMPAGES|PAGEREF \w+)[ \\*hA-Z]*(?:⟧[\d–]*)?⟫")
_AROUND = {"m:sup": "^({})", "m:sub": "_({})", "w:tab": " ", "w:br": " ", "w:noBreakHyphen": "‑"}


def word_record(content: bytes) -> Record | None:
    with suppress(*_DAMAGE), zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in filter(re.compile(r"customXml/item\d+\.xml").fullmatch, archive.namelist()):
            if (item := _part(archive, name)).tag == RECORD_ID:
                return parse_record(item.text or "")
    return None


def read_word(content: bytes) -> Shown:
    shown = Shown()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _Document(archive, shown).read()
    except _DAMAGE:
        shown.note_foreign("word/document.xml")
    return shown


def _part(archive: zipfile.ZipFile, name: str) -> Element:
    return fromstring(archive.open(name).read(MOST_BYTES))


def _related(archive: zipfile.ZipFile, source: str) -> list[tuple[str, str, str]]:
    """The kind, id and name of each part that `source` refers to."""
    folder, name = posixpath.split(source)
    links = map(attributes, _part(archive, posixpath.join(folder, "_rels", f"{name}.rels")))
    return [
        (posixpath.basename(link["Type"]), link["Id"], posixpath.join(folder, link["Target"]).lstrip("/"))
        for link in links
    ]


class _Document:
    def __init__(self, archive: zipfile.ZipFile, shown: Shown) -> None:
        self._archive, self._shown = archive, shown
        (self._main,) = (name for kind, _, name in _related(archive, "") if kind == "officeDocument")
        self._parts = _related(archive, self._main)
        (styles,) = self._of_kind("styles")
        self._styles, self._used_styles = Styles(styles), set[str]()
        self._lists = self._of_kind("numbering")

    def _of_kind(self, wanted: str) -> list[Element]:
        return [_part(self._archive, name) for kind, _, name in self._parts if kind == wanted]

    def read(self) -> None:
        names = [name.lower() for name in self._archive.namelist()]
        for name in filter(lambda name: names.count(name) > 1, names):
            self._shown.note_foreign(name)
        document = _part(self._archive, self._main)
        for part in document:
            if name_of(part) == "w:body":
                self._blocks(part, "body")
            elif attributes(part) != {"color": "FFFFFF"}:
                self._shown.note_foreign(name_of(part))
        self._margins(document)
        for what in self._styles.foreign(self._used_styles):
            self._shown.note_foreign(what)

    def _margins(self, document: Element) -> None:
        """Each header and footer once: a program may repeat one for the even pages."""
        whole, read = self._shown, []
        links = (link for link in document.iter() if re.fullmatch("w:(head|foot)erReference", name_of(link)))
        used = {attributes(link).get("id") for link in links}
        for name in (name for _, link, name in self._parts if link in used):
            self._shown = Shown(foreign=whole.foreign)
            self._blocks(_part(self._archive, name), "margin")
            read.append(([line.text for line in self._shown.lines], self._shown.outlines))
        self._shown = whole
        read.sort()
        for index, (texts, outlines) in enumerate(read):
            if not index or read[index - 1] != (texts, outlines):
                whole.outlines += outlines
                for text in texts:
                    whole.add(text, "margin")

    def _children(self, element: Element, allowed: str) -> list[Element]:
        children = []
        for child in element:
            name = name_of(child)
            if re.fullmatch(allowed, name):
                children.append(child)
            elif _PROPERTIES.fullmatch(name):
                has_text = any(part.text for part in element.iterfind(".//{*}t"))
                for what in foreign_properties(child, has_text or name != "w:pPr"):
                    self._shown.note_foreign(what)
                styles = (part for part in child if name_of(part).endswith("Style"))
                self._used_styles.update(attributes(style).get("val", "") for style in styles)
            elif not _UNSEEN.fullmatch(name):
                self._shown.note_foreign(name)
        return children

    def _blocks(self, element: Element, place: Place) -> None:
        for block in self._children(element, "w:p|w:tbl"):
            if name_of(block) == "w:p":
                # Word renames the styles in the user's language, but keeps the digit of a heading.
                is_heading = value_at(block, "pPr/pStyle")[-1:].isdigit()
                self._shown.add(self._paragraph(block, place), place, is_heading)
                continue
            for row in self._children(block, "w:tr"):
                cells = (self._children(cell, "w:p") for cell in self._children(row, "w:tc"))
                self._shown.add([" ".join(self._paragraph(p, place) for p in cell) for cell in cells], place)

    def _paragraph(self, paragraph: Element, place: Place) -> str:
        return self._bullet(paragraph) + _PAGE_FIELD.sub(r"{\1}", self._text(paragraph, place))

    def _bullet(self, paragraph: Element) -> str:
        styles = self._styles.chain(value_at(paragraph, "pPr/pStyle"), *self._styles.default_ids)
        holder = next((part for part in (paragraph, *styles) if value_at(part, "pPr/numPr/numId")), None)
        if holder is None or value_at(holder, "pPr/numPr/numId") == "0":
            return ""

        def having(parents: list[Element], tag: str, key: str, values: set[str]) -> list[Element]:
            found = (part for parent in parents for part in parent.iterfind(f".//{{*}}{tag}"))
            return [part for part in found if attributes(part).get(key) in values]

        lists = having(self._lists, "num", "numId", {value_at(holder, "pPr/numPr/numId")})
        lists += having(
            self._lists, "abstractNum", "abstractNumId", {value_at(n, "abstractNumId") for n in lists}
        )
        levels = having(lists, "lvl", "ilvl", {value_at(holder, "pPr/numPr/ilvl", "0")})
        return "".join(value_at(level, "lvlText") for level in levels).replace("\uf0b7", "•") + " "

    def _text(self, element: Element, place: Place) -> str:
        name, values = name_of(element), attributes(element)
        if name in ("w:t", "m:t", "w:instrText") and not len(element):
            if name == "w:instrText" and not _PAGE_FIELD.fullmatch(f"⟦{element.text}⟫"):
                self._shown.note_foreign(f"{name} {element.text}")
            return element.text or ""
        if name in ("w:drawing", "mc:AlternateContent"):
            self._drawing(element, place)
            return ""
        parts = [self._text(child, place) for child in self._children(element, _CONTENTS.get(name, ""))]
        text = "".join(parts)
        match name:
            case "w:fldChar":
                return {"begin": "⟦", "separate": "⟧"}.get(values.get("fldCharType", ""), "⟫")
            case "w:fldSimple":
                return f"⟦{values.get('instr')}⟧{text}⟫"
            case "w:hyperlink" if "id" in values:
                self._shown.note_foreign(name)
            case "w:r" if text:
                return {"subscript": "_", "superscript": "^"}.get(
                    value_at(element, "rPr/vertAlign"), ""
                ) + text
            case "m:d":
                inner = value_at(element, "dPr/sepChr", "|").join(parts)
                return value_at(element, "dPr/begChr", "(") + inner + value_at(element, "dPr/endChr", ")")
            case "m:f":
                kind = value_at(element, "fPr/type", "bar")
                return (
                    "/".join(parts)
                    if kind == "lin"
                    else "{" + ("}/{" if kind == "bar" else kind).join(parts) + "}"
                )
            case "m:rad":
                hidden = value_at(element, "radPr/degHide", "0") not in OFF
                return "".join(parts[:-1]) * (not hidden) + "√{" + "".join(parts[-1:]) + "}"
        return _AROUND.get(name, "{}").format(text)

    def _drawing(self, element: Element, place: Place) -> None:
        """Only a header may hold a drawing that floats, and only behind the text."""
        for child in element:
            name, values = name_of(child), attributes(child)
            if name == "w:txbxContent":
                self._blocks(child, "margin" if place == "margin" else "figure")
                continue
            if name in ("mc:Fallback", "extLst"):
                continue
            floats = place == "margin" and _ANCHORED.fullmatch(name) and values.get("behindDoc") not in OFF
            chosen = name == "mc:Choice" and values.get("Requires") in ("wpg", "wps")
            if not (floats or chosen or name == "w:drawing" or _DRAWN.fullmatch(name)):
                self._shown.note_foreign(name)
            elif name == "spPr":
                self._shown.outlines.append(_outline(child))
            self._drawing(child, place)


def _outline(shape: Element) -> Outline:
    corner, size = (attributes(shape.find(f"{{*}}xfrm/{{*}}{name}")) for name in ("off", "ext"))
    numbers = (corner.get("x", 0), corner.get("y", 0), size.get("cx", 0), size.get("cy", 0))
    return Outline(
        attributes(shape.find("{*}prstGeom")).get("prst", ""),
        value_at(shape, "solidFill/srgbClr").lower(),
        tuple(int(number) / _EMU_IN_POINT for number in numbers),
    )
