"""Keeps what is derived from a whole rules folder, so that a warm command loads no plan."""

import os
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import TypeVar, cast

from normtrace.files import cache
from normtrace.files.folder import document_file, module_file
from normtrace.model.i18n import tr
from normtrace.runtime.library import Library
from normtrace.runtime.progress import stage

_Value = TypeVar("_Value")
_WHOLE_ENGINE = ("",)


def cached_for_folder(
    library: Library, name: str, compute: Callable[[], _Value], reads_cases: bool = False
) -> _Value:
    """The value must be made of built-in types and those of `normtrace.model`."""
    folder = library.folder
    key = f"{name} {folder.root.absolute()}"
    cases = _cases_digest(folder.root, folder.documents()) if reads_cases else ""
    state = cache.code_digest(_WHOLE_ENGINE), folder.documents(), folder.modules(), cases
    match cache.load(key):
        case (stored, dict() as files, value) if stored == state:
            if all(folder.digest(file) == digest for file, digest in files.items()):
                return cast(_Value, value)
    with stage(tr("Reading the rules")):
        # A plan lists the built-in files that it uses too.
        read = {file for plan in library.modules.values() for file in plan.files}
        read.update(map(document_file, folder.documents()), map(module_file, folder.modules()))
        computed = compute()
    cache.store(key, (state, {file: folder.digest(file) for file in read}, computed))
    return computed


def _cases_digest(root: Path, documents: list[str]) -> str:
    """By sizes and times, which takes a fraction of reading a thousand files."""
    found = []
    for document in documents:
        for parent, _, names in os.walk(root / document / "cases"):
            for path in (os.path.join(parent, name) for name in names):
                with suppress(OSError):
                    status = os.stat(path)
                    found.append((path, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
    return sha256(ascii(sorted(found)).encode()).hexdigest()
