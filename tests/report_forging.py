"""Edits a report as someone would who wants it to pass `verify`."""

import io
import re
import zipfile

import pypdf

from normtrace.report.record import SEAL_LENGTH, seal_of


def replaced(content, old, new, which=0):
    parts = content.split(old.encode())
    assert len(parts) > which + 1, old
    return old.encode().join(parts[: which + 1]) + new.encode() + old.encode().join(parts[which + 1 :])


def edit(path, old, new, which=0, part="word/document.xml"):
    """Changes one occurrence, as an editor would."""
    if path.suffix != ".docx":
        path.write_bytes(replaced(path.read_bytes(), old, new, which))
        return
    source = zipfile.ZipFile(io.BytesIO(path.read_bytes()))
    assert part in source.namelist()
    with zipfile.ZipFile(path, "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            archive.writestr(name, replaced(content, old, new, which) if name == part else content)


def edit_pdf(path, old, new):
    """Sets other letters of the same font on the first page, where `old` first stands."""
    writer = pypdf.PdfWriter(clone_from=path)
    page = writer.pages[0]
    content, glyphs = page.get_contents(), {}
    for operands, operator in content.operations:
        if operator == b"Tf":
            table = page["/Resources"]["/Font"][operands[0]]["/ToUnicode"].get_data().decode()
            glyphs = {chr(int(b, 16)): bytes.fromhex(a) for a, b in re.findall(r"<(\w{4})> <(\w{4})>", table)}
        elif operator in (b"Tj", b"TJ") and set(old + new) <= glyphs.keys():
            parts = operands[0] if operator == b"TJ" else operands
            text = b"".join(getattr(part, "original_bytes", b"") for part in parts)
            before, after = (b"".join(map(glyphs.get, word)) for word in (old, new))
            if before in text:
                parts[:] = [pypdf.generic.ByteStringObject(text.replace(before, after))]
                break
    else:
        raise AssertionError(old)
    page.replace_contents(content)
    writer.write(path)


def reseal(path):
    if path.suffix == ".docx":
        with zipfile.ZipFile(path, "a") as archive:
            archive.comment = bytes(SEAL_LENGTH)
    body = path.read_bytes()
    if path.suffix != ".pdf" or b"normtrace-seal" in body:
        body = body[:-SEAL_LENGTH]
    path.write_bytes(body + seal_of(body))


def forge(path, old, new, **where):
    if path.suffix == ".pdf":
        edit_pdf(path, old, new)
    else:
        edit(path, old, new, **where)
    reseal(path)
