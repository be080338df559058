"""The one reader of text files, and the one writer of output files."""

import codecs
import errno
import io
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MEGABYTE, MOST_FILE_BYTES

# UTF-32 comes first, since its mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_RUSSIAN_IN_UTF8 = re.compile(rb"(?:\xd0[\x90-\xbf]|\xd1[\x80-\x8f]){2}")


def bad_file(path: Path | str, message: str, kind: RefusalKind = "bad_file", line: int = 0) -> Refusal:
    return Refusal(kind, Diagnostic(message, Span(str(path), line)))


def cause_of(error: OSError) -> str:
    usual = {
        errno.ENOENT: tr("no such file or folder"),
        errno.EISDIR: tr("it is a folder"),
        errno.EACCES: tr("access is denied, or another program has it open"),
        errno.ENOSPC: tr("the disk is full"),
    }
    return usual.get(error.errno or 0) or error.strerror or str(error)


@contextmanager
def _opened(path: Path, most: int) -> Iterator[BinaryIO]:
    """A file or a pipe of at most `most` bytes, which can be read more than once."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise OSError(errno.EISDIR, "")
        if stat.S_ISCHR(status.st_mode) or stat.S_ISBLK(status.st_mode):
            raise bad_file(path, tr("it is a device, not a file"), "too_large")
        with path.open("rb") as file:
            piped = b"" if status.st_size else file.read(min(most, MOST_FILE_BYTES) + 1)
            if status.st_size > most or len(piped) > (most := min(most, MOST_FILE_BYTES)):
                raise bad_file(path, tr("the file is larger than {n} MB", n=most // MEGABYTE), "too_large")
            yield file if status.st_size else io.BytesIO(piped)
    except (OSError, ValueError) as error:
        cause = cause_of(error) if isinstance(error, OSError) else error
        raise bad_file(path, tr("cannot read the file: {cause}", cause=cause)) from None


def read_bytes(path: Path, most: int = MOST_FILE_BYTES) -> bytes:
    with _opened(path, most) as file:
        return file.read()


def read_text(path: Path, most: int = MOST_FILE_BYTES) -> str:
    """The file's text, with `\\n` for every line end."""
    return "".join(block for block, _ in read_blocks(path, MEGABYTE, most))


def read_blocks(path: Path, size: int, most: int = sys.maxsize) -> Iterator[tuple[str, float]]:
    """The same text in pieces of `size` characters, each with the share of the file read so far."""
    with _opened(path, most) as file:
        encoding = _encoding(file, path)
        length = file.seek(0, os.SEEK_END)
        file.seek(0)
        text = io.TextIOWrapper(file, encoding, "replace")
        while block := text.read(size):
            if "\0" in block:
                raise bad_file(path, tr("not a text file; save it as plain text in UTF-8"))
            # Byte-order marks, and the mark with which DOS programs end a file.
            if block := block.strip("\ufeff\x1a"):
                yield block, file.tell() / length


def _encoding(file: BinaryIO, path: Path) -> str:
    """The one that the file is marked with; else UTF-8, and Windows-1251 only if it is not that."""
    chunk = file.read(MEGABYTE)
    marked = next((encoding for mark, encoding in _MARKS if chunk.startswith(mark)), None)
    encoding = marked or _unmarked_utf16(chunk[:4096]) or "UTF-8"
    decoder, line, unicode = codecs.getincrementaldecoder(encoding)(), 1, bool(marked) or encoding != "UTF-8"
    try:
        while chunk:
            text = decoder.decode(chunk)
            line, unicode = line + text.count("\n"), unicode or not text.isascii()
            chunk = file.read(MEGABYTE)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        # Damaged UTF-8 must not pass for Windows-1251, in which nearly any bytes are letters.
        if not (unicode or (_RUSSIAN_IN_UTF8.search(chunk) and 0 not in chunk)):
            return "cp1251"
        line += error.object[: error.start].decode(encoding, "replace").count("\n")
        message = tr("the text is damaged or mixes encodings; save it as plain text in UTF-8")
        raise bad_file(path, message, line=line) from None
    return encoding


def _unmarked_utf16(start: bytes) -> str | None:
    """In UTF-16, every other byte of Latin and Cyrillic text is 0 or 4."""
    for encoding, high in (("UTF-16-LE", start[1::2]), ("UTF-16-BE", start[::2])):
        if 0 in high and high.count(0) + high.count(4) > 0.8 * len(high):
            return encoding
    return None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` only once it is whole. A link and a mode are kept."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{target.name}.{os.urandom(4).hex()}.part"
    try:
        mode = target.stat().st_mode if os.path.lexists(target) else None
        if mode is not None and not (stat.S_ISREG(mode) or stat.S_ISDIR(mode)):
            raise bad_file(path, tr("it is a device, not a file"))
        yield scratch
        # Windows knows only read-only, and such a scratch file could not be removed.
        if mode is not None and os.name != "nt":
            with suppress(PermissionError):  # a file system without modes
                scratch.chmod(stat.S_IMODE(mode))
        scratch.replace(target)
    except OSError as error:
        raise bad_file(path, tr("cannot write the file: {cause}", cause=cause_of(error))) from None
    finally:
        if os.path.lexists(scratch):
            scratch.unlink()


def refuse_to_replace(output: Path, inputs: Iterable[str | Path]) -> None:
    for other in inputs:
        with suppress(OSError, ValueError):
            if output.samefile(other):
                raise bad_file(output, tr("the output would replace the input"))


def write_atomically(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)
