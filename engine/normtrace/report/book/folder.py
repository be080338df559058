"""Writes the book into a folder, and replaces or deletes nothing that it did not write itself."""

import json
import os
from hashlib import sha256
from pathlib import Path

from normtrace.files.text import cause_of, read_bytes, read_text, write_atomically
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr

MANIFEST = ".normtrace-book.json"

# The digests that each file may have and still be ours.
_Manifest = dict[str, list[str]]


def _refusal(message: str, *paths: Path) -> Refusal:
    return Refusal("bad_file", *(Diagnostic(message, Span(str(path))) for path in paths))


def _read_manifest(folder: Path) -> _Manifest:
    path = folder / MANIFEST
    if not os.path.lexists(path):
        return {}
    try:
        content = json.loads(read_text(path))
    except ValueError:
        content = None
    match content:
        case {"format": 1, "files": dict(files)} if all(isinstance(found, list) for found in files.values()):
            return files
    raise _refusal(tr("the list of the book's files is damaged; write the book into another folder"), path)


def _digest_on_disk(folder: Path, name: str) -> str | None:
    """None for anything but a plain file that really lies in the folder."""
    path = folder / name
    if not os.path.isfile(path) or path.is_symlink() or not path.resolve().is_relative_to(folder.resolve()):
        return None
    return sha256(read_bytes(path)).hexdigest()


def write_book(folder: Path, files: dict[str, str]) -> None:
    contents = {name: text.encode(errors="replace") for name, text in files.items()}
    new = {name: sha256(content).hexdigest() for name, content in contents.items()}
    old = _read_manifest(folder)
    present = {name: _digest_on_disk(folder, name) for name in old | new}
    ours = {name: [found] for name, found in present.items() if found and found in old.get(name, ())}
    foreign = [n for n in new if n not in ours and present[n] != new[n] and os.path.lexists(folder / n)]
    if foreign:
        message = tr(
            "the book did not write this file, or it has been edited; move it, or choose another folder"
        )
        raise _refusal(message, *(folder / name for name in foreign[:10]))

    def record(manifest: _Manifest) -> None:
        write_atomically(folder / MANIFEST, json.dumps({"format": 1, "files": manifest}, indent=0))

    try:
        for parent in sorted({(folder / name).parent for name in new}):
            parent.mkdir(parents=True, exist_ok=True)
        # Recorded first, so that the next run can finish one that was interrupted.
        record(ours | {name: [digest, *ours.get(name, ())] for name, digest in new.items()})
        for name, content in contents.items():
            if present[name] != new[name]:
                write_atomically(folder / name, content)
        for name in ours.keys() - new.keys():
            (folder / name).unlink()
    except OSError as error:
        message = tr("cannot write the file: {cause}", cause=cause_of(error))
        raise _refusal(message, Path(error.filename or folder)) from None
    record({name: [digest] for name, digest in new.items()})
