"""The one reader of text files, and the one writer of output files."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        message = tr("cannot read the file: {cause}", cause=error.strerror)
        raise Refusal("bad_file", Diagnostic(message, Span(str(path)))) from None


def read_text(path: Path) -> str:
    """The file's text, with `\\n` for every line end."""
    try:
        text = read_bytes(path).decode("utf-8-sig")
    except UnicodeDecodeError:
        raise Refusal("bad_file", Diagnostic(tr("not UTF-8 text"), Span(str(path)))) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` only once it is whole."""
    scratch = path.with_name(f".{path.name}.{os.urandom(4).hex()}.part")
    try:
        yield scratch
        scratch.replace(path)
    except OSError as error:
        message = tr("cannot write the file: {cause}", cause=error.strerror or error)
        raise Refusal("bad_file", Diagnostic(message, Span(str(path)))) from None
    finally:
        if os.path.lexists(scratch):
            scratch.unlink()


def write_atomically(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)
