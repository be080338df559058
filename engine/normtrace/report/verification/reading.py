"""Reads a report back: its format, its record and the text that a reader sees."""

import re
import zlib
from contextlib import suppress
from importlib import import_module
from typing import NamedTuple

from normtrace.files.extras import require_extra
from normtrace.report.publishing import HTML, MARKDOWN, PDF, WORD, Format
from normtrace.report.record import (
    MOST_BYTES,
    RECORD_ID,
    RECORD_START,
    SEAL_LENGTH,
    Record,
    parse_record,
    seal_of,
)
from normtrace.report.verification.html_text import read_html
from normtrace.report.verification.markdown_text import read_markdown
from normtrace.report.verification.shown import Shown, tidied
from normtrace.report.verification.word_text import read_word, word_record

_ZIP_END, _ZIP_END_LENGTH = b"PK\x05\x06", 22


class Reading(NamedTuple):
    form: Format
    content: bytes  # text has \n for every line end
    record: Record | None

    @property
    def sealed(self) -> bool:
        return self.content[-SEAL_LENGTH:] == seal_of(self.content[:-SEAL_LENGTH])

    def shown(self) -> Shown:
        if self.form == PDF:
            require_extra(PDF.name, "pypdf")
            shown: Shown = import_module("normtrace.report.verification.pdf_text").read_pdf(self.content)
            return shown
        if self.form == WORD:
            shown = read_word(self.content)
            # A program that saves the file drops the seal, which is the comment of the archive.
            if not self.sealed and not self.content[-_ZIP_END_LENGTH:].startswith(_ZIP_END):
                shown.note_foreign(tidied(self.content[-SEAL_LENGTH:].decode(errors="replace")))
            return shown
        return (read_html if self.form == HTML else read_markdown)(self.content.decode(errors="replace"))


def read_report(content: bytes) -> Reading:
    if content.startswith(b"%PDF"):
        return Reading(PDF, content, _attached_record(content))
    if content.startswith(b"PK"):
        return Reading(WORD, content, word_record(content))
    content = content.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n")
    text = content.decode(errors="replace")
    found = re.search(f'(?:<!-- {RECORD_ID} |id="{RECORD_ID}">)(?={re.escape(RECORD_START)})', text)
    record = parse_record(text[found.end() :]) if found else None
    return Reading(HTML if found and found[0].startswith("id=") else MARKDOWN, content, record)


def _attached_record(content: bytes) -> Record | None:
    start, view = RECORD_START.encode(), memoryview(content)
    for stream in re.finditer(rb"(?<!end)stream\r?\n", content):
        data = view[stream.end() :]
        if data[: len(start)] == start:
            return parse_record(bytes(data).decode(errors="replace"))
        with suppress(zlib.error):
            if zlib.decompressobj().decompress(data[:4096], len(start)) == start:
                return parse_record(
                    zlib.decompressobj().decompress(data, MOST_BYTES).decode(errors="replace")
                )
    return None
