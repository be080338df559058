"""Gives rule files their one layout. Nothing is written unless it parses to the same statements."""

import re
from codecs import BOM_UTF8
from collections.abc import Iterator
from itertools import groupby, takewhile
from pathlib import Path

from normtrace.files.text import bad_file, read_bytes, write_atomically
from normtrace.language.formatter_lines import lines_of
from normtrace.language.formatter_pieces import pieces_of
from normtrace.language.parser import blocks, parse_file
from normtrace.language.syntax import without_places
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_RULE_FILE_BYTES

_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|\[[^\[\]\n]*\]|(#[^\n]*)')


def format_text(text: str, file: str) -> str:
    """The text laid out; both have `\\n` for a line end. A text that does not parse is refused."""
    parsed = parse_file(text, file)
    if parsed.errors:
        errors = [error.quoting(text.split("\n")) for error in parsed.errors]
        raise Refusal("too_large" if errors[-1].too_large else "bad_rules", *errors)
    result = "".join(f"{line}\n" for line in _tidy_blank_lines(_lines(text)))
    if _content(result, file) != _content(text, file):
        message = tr("the file is left as it is, since laying it out would change what it says")
        raise Refusal("bad_rules", Diagnostic(message, Span(file)))
    return result


def format_file(path: Path, write: bool) -> bool:
    """Whether the layout differs. CRLF line ends, a byte order mark, links and permissions are kept."""
    content = read_bytes(path, MOST_RULE_FILE_BYTES)
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Any other encoding is a guess, and a wrong one would be written over the only copy.
        message = tr("not UTF-8 text; save the file as UTF-8 to lay it out")
        raise bad_file(path, message) from None
    result = format_text(re.sub(r"\r\n?", "\n", text), str(path)).encode()
    if 2 * content.count(b"\r\n") > content.count(b"\n"):
        result = result.replace(b"\n", b"\r\n")
    if content.startswith(BOM_UTF8):
        result = BOM_UTF8 + result
    if write and result != content:
        write_atomically(path, result)
    return result != content


def _lines(text: str) -> Iterator[str]:
    found = list(blocks(text))
    between = text.split("\n")[: found[0][0] - 1 if found else None]
    previous: list[str] = []
    for _, block in found:
        pieces, after = pieces_of(block)
        lines = list(lines_of(pieces))
        # An indented comment straight after a statement belongs to it.
        closing = list(takewhile(lambda line: line.strip() and line[0] != "#", after))
        lines += (f"  {comment.strip()}" for comment in closing)
        # Only statements of one line may stand together.
        if previous and len(previous) + len(lines) > 2 and all(map(str.strip, between)):
            yield ""
        yield from map(str.strip, between)
        yield from lines
        previous, between = lines, after[len(closing) :]
    yield from map(str.strip, between)


def _tidy_blank_lines(lines: Iterator[str]) -> Iterator[str]:
    paragraphs = (list(group) for written, group in groupby(lines, bool) if written)
    for index, paragraph in enumerate(paragraphs):
        yield from ["", *paragraph] if index else paragraph


def _content(text: str, file: str) -> object:
    comments = [comment.rstrip() for comment in _STRING_OR_COMMENT.findall(text) if comment]
    return without_places(parse_file(text, file)), comments
