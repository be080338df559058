"""Reads a report back: its format, its record and the text that a reader sees."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from html.parser import HTMLParser
from typing import NamedTuple
from xml.etree import ElementTree

from normtrace.report.publishing import HTML, MARKDOWN, PDF, WORD, Format
from normtrace.report.record import RECORD_ID, RECORD_START, SEAL_LENGTH, Record, parse_record, seal_of

# Of one unpacked part: far beyond any report, and short of exhausting the memory.
_MOST_BYTES = 200_000_000


class Line(NamedTuple):
    heading: str  # the last one, this line included
    text: str


class Reading(NamedTuple):
    form: Format
    content: bytes  # text has \n for every line end
    record: Record | None
    lines: list[Line]  # none in a PDF

    @property
    def body(self) -> bytes:
        return self.content[:-SEAL_LENGTH]

    @property
    def sealed(self) -> bool:
        return self.content[-SEAL_LENGTH:] == seal_of(self.body)


def read_report(content: bytes) -> Reading:
    if content.startswith(b"%PDF"):
        return Reading(PDF, content, _attached_record(content), [])
    if content.startswith(b"PK"):
        return _read_word(content)
    content = content.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n")
    text = content.decode(errors="replace")
    found = re.search(f'(?:<!-- {RECORD_ID} |id="{RECORD_ID}">)(?={re.escape(RECORD_START)})', text)
    record = parse_record(text[found.end() :]) if found else None
    if found and found[0].startswith("id="):
        parser = _VisibleHtml()
        parser.feed(text)
        return Reading(HTML, content, record, _lines(parser.parts))
    shown = re.sub(r"<!-- normtrace-.*?-->|\(data:[^)]*\)", "", text).replace("{,}", ",")
    return Reading(
        MARKDOWN,
        content,
        record,
        _lines((line.startswith("#"), line.lstrip("#")) for line in shown.split("\n")),
    )


def _lines(parts: Iterable[tuple[bool, str]]) -> list[Line]:
    """Each part is whether it is a heading, and its text."""
    lines, heading = [], ""
    for is_heading, raw in parts:
        if text := " ".join(raw.replace("\u200b", "").split()):
            heading = text if is_heading else heading
            lines.append(Line(heading, text))
    return lines


def _attached_record(content: bytes) -> Record | None:
    start, view = RECORD_START.encode(), memoryview(content)
    for stream in re.finditer(rb"(?<!end)stream\r?\n", content):
        data = view[stream.end() :]
        if data[: len(start)] == start:
            return parse_record(bytes(data).decode(errors="replace"))
        with suppress(zlib.error):
            if zlib.decompressobj().decompress(data[:4096], len(start)) == start:
                return parse_record(
                    zlib.decompressobj().decompress(data, _MOST_BYTES).decode(errors="replace")
                )
    return None


class _VisibleHtml(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[tuple[bool, str]] = [(False, "")]
        self._hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden = tag in ("script", "style", "title")
        if re.fullmatch("h[1-4]|p|div|tr|figure|figcaption", tag):
            self.parts.append((tag.startswith("h"), ""))
        elif tag in ("td", "th", "text", "mn", "mo"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        self._hidden = False

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            is_heading, text = self.parts[-1]
            self.parts[-1] = is_heading, text + data


def _read_word(content: bytes) -> Reading:
    record, lines = None, []
    damage = (
        zipfile.BadZipFile,
        ElementTree.ParseError,
        zlib.error,
        KeyError,
        EOFError,
        RuntimeError,
        ValueError,
    )
    with suppress(*damage), zipfile.ZipFile(io.BytesIO(content)) as archive:

        def part(name: str) -> ElementTree.Element:
            return ElementTree.fromstring(archive.open(name).read(_MOST_BYTES))

        for item in map(part, filter(re.compile(r"customXml/item\d+\.xml").fullmatch, archive.namelist())):
            if item.tag == RECORD_ID:
                record = parse_record(item.text or "")
        lines = _lines(_paragraphs(part("word/document.xml")))
    return Reading(WORD, content, record, lines)


def _tag(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def _paragraphs(element: ElementTree.Element) -> Iterator[tuple[bool, str]]:
    for child in element:
        if _tag(child) in ("p", "tr"):
            # Word renames the styles in the user's language, but keeps the digit of a heading.
            styles = (value for style in child.findall("{*}pPr/{*}pStyle") for value in style.attrib.values())
            yield any(style[-1:].isdigit() for style in styles), _word_text(child)
        else:
            yield from _paragraphs(child)


def _word_text(element: ElementTree.Element) -> str:
    tag = _tag(element)
    if tag == "t":
        return element.text or ""
    if tag in ("Fallback", "tabs") or element.find("{*}rPr/{*}vanish") is not None:
        return ""
    text = "".join(map(_word_text, element))
    around = {"d": "({})", "rad": "√({})", "den": "/({})", "num": "({})", "sup": "^{} ", "sub": "_{} "}
    return around.get(tag, "{} " if tag in ("p", "tab", "br") else "{}").format(text)
