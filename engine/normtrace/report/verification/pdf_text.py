"""The text of a PDF report, in the order and the tables that its tags give."""

import io
import re
from collections.abc import Iterator
from typing import Any

import pypdf

from normtrace.report.verification.shown import Place, Shown

_OPERATORS = re.compile(rb"[qQmlchfSWndwMJjB]|cm|re|[fWB]\*|cs|CS|scn|SCN|[BE]T|T[rfmjJ]|B[DM]C|EMC")
_PAGE_KEYS = {
    "/Type",
    "/Resources",
    "/MediaBox",
    "/StructParents",
    "/Tabs",
    "/Parent",
    "/Contents",
    "/Annots",
}
_ACTIVE = ("/OpenAction", "/AA", "/AcroForm", "/OCProperties")
_LIGHTEST_INK, _SMALLEST_TYPE = 0.6, 3.5

# A page's object number, and the number of a piece of marked content on it.
Mark = tuple[int, int]


def read_pdf(content: bytes) -> Shown:
    shown = Shown()
    if content.count(b"%%EOF") > 1:
        shown.note_foreign("%%EOF")
    try:
        _Pages(pypdf.PdfReader(io.BytesIO(content), strict=True), shown).read()
    except (pypdf.errors.PyPdfError, LookupError, TypeError, ValueError, AttributeError, RecursionError):
        shown.note_foreign("%PDF")
    return shown


def _letters(font: Any) -> dict[int, str]:
    """The text of each glyph. Typst lists them one by one."""
    listed = b"".join(re.findall(rb"beginbfchar(.*?)endbfchar", font["/ToUnicode"].get_data(), re.DOTALL))
    pairs = re.findall(r"<(\w+)> <(\w+)>", listed.decode())
    return {int(glyph, 16): bytes.fromhex(text).decode("utf-16-be") for glyph, text in pairs}


class _Pages:
    def __init__(self, reader: pypdf.PdfReader, shown: Shown) -> None:
        self._reader, self._shown = reader, shown
        self._texts: dict[Mark, str] = {}
        self._margins: list[str] = []
        self._loose = ""  # Typst tags no paragraph around the text of a block

    def read(self) -> None:
        root: Any = self._reader.root_object
        for key in filter(root.__contains__, _ACTIVE):
            self._shown.note_foreign(key)
        for page in self._reader.pages:
            self._page(page)
        self._block(root["/StructTreeRoot"], 0)
        self._shown.add(self._loose)
        for text in (*self._margins, *self._texts.values()):
            self._shown.add(text, "margin")

    def _page(self, page: Any) -> None:
        note = self._shown.note_foreign
        kinds = {mark.get_object()["/Subtype"] for mark in page.get("/Annots", ())}
        for key in sorted((page.keys() - _PAGE_KEYS) | (kinds - {"/Link"})):
            note(key)
        if isinstance(page["/Contents"], list):
            note("/Contents")
        fonts = {name: _letters(font.get_object()) for name, font in page["/Resources"]["/Font"].items()}
        marks: list[int | None] = []
        letters: dict[int, str] = {}
        margin, ink = "", 0.0
        for operands, operator in page.get_contents().operations:
            if not _OPERATORS.fullmatch(operator) or (operator == b"Tr" and operands[0]):
                note(operator.decode(errors="replace"))
            elif operator in (b"BDC", b"BMC"):
                marks.append(operands[1].get("/MCID") if operands[1:] else None)
            elif operator == b"EMC":
                marks.pop()
            elif operator == b"scn":
                ink = sum(operands) / len(operands)
            elif operator == b"Tf":
                letters = fonts[operands[0]]
                if operands[1] < _SMALLEST_TYPE:
                    note(f"{operands[1]} Tf")
            elif operator in (b"Tj", b"TJ"):
                text = "".join(_decoded(part, letters) for part in _as_list(operands[0]))
                if not marks or ink > _LIGHTEST_INK:
                    note(text)
                elif marks[-1] is None:
                    margin += text + " "
                else:
                    mark = page.indirect_reference.idnum, marks[-1]
                    self._texts[mark] = self._texts.get(mark, "") + text
        self._margins.append(margin)

    def _children(self, element: Any, page: int) -> Iterator[tuple[Any, int]]:
        page = element.raw_get("/Pg").idnum if "/Pg" in element else page
        children = element.get("/K", pypdf.generic.ArrayObject()).get_object()
        return ((child.get_object(), page) for child in _as_list(children))

    def _text(self, element: Any, page: int) -> str:
        if isinstance(element, int):
            return self._texts.pop((page, element), "")
        if "/MCID" in element:
            return self._texts.pop((element.raw_get("/Pg").idnum, element["/MCID"]), "")
        between = " " if element.get("/S") == "/Formula" else ""
        return between.join(self._text(*child) for child in self._children(element, page))

    def _block(self, element: Any, page: int) -> None:
        kind = element.get("/S", "") if isinstance(element, dict) else ""
        if kind in ("/TR", "/P", "/LI", "/Figure") or re.fullmatch(r"/H\d", kind):
            self._shown.add(self._loose)
            self._loose = ""
            place: Place = "figure" if kind == "/Figure" else "body"
            parts = [self._text(*child) for child in self._children(element, page)]
            self._shown.add(parts if kind == "/TR" else "".join(parts), place, kind.startswith("/H"))
        elif isinstance(element, dict) and "/K" in element and kind != "/Formula":
            for child in self._children(element, page):
                self._block(*child)
        else:
            self._loose += self._text(element, page) + " "


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _decoded(part: Any, letters: dict[int, str]) -> str:
    glyphs = getattr(part, "original_bytes", b"")
    return "".join(letters.get(int.from_bytes(glyphs[at : at + 2]), "") for at in range(0, len(glyphs), 2))
