"""The library of a rules folder, read anew when a file of it is saved."""

import os
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from normtrace.files.folder import RulesFolder
from normtrace.runtime.library import Library


def _entries(folder: Path | str) -> list[os.DirEntry[str]]:
    with suppress(OSError), os.scandir(folder) as entries:
        return list(entries)
    return []


class WatchedRules:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._held: tuple[str, Library] | None = None

    def stamp(self) -> str:
        """It changes whenever a rule file does."""
        found = []
        # Every edit asks, and `Path.glob` takes several times as long.
        for document in _entries(self.root):
            for file in _entries(document.path):
                if file.name.endswith(".norm") or file.name == "document.yaml":
                    with suppress(OSError):  # an editor may save by removing and renaming
                        status = file.stat()
                        found.append((file.path, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
        return sha256(ascii(sorted(found)).encode()).hexdigest()[:16]

    def library(self, stamp: str) -> Library:
        """The stamp is taken before the files are read, so a later edit is never missed."""
        held = self._held
        if held is None or held[0] != stamp:
            held = self._held = stamp, Library(RulesFolder(self.root))
        return held[1]
