"""The library of a rules folder, read anew when a file of it is saved."""

from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from normtrace.files.folder import RulesFolder
from normtrace.runtime.library import Library


class WatchedRules:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._held: tuple[str, Library] | None = None

    def stamp(self) -> str:
        """It changes whenever a rule file does."""
        found = []
        for path in (*self.root.glob("*/*.norm"), *self.root.glob("*/document.yaml")):
            with suppress(OSError):  # an editor may save by removing and renaming
                status = path.stat()
                found.append((str(path), status.st_size, status.st_mtime_ns, status.st_ctime_ns))
        return sha256(ascii(sorted(found)).encode()).hexdigest()[:16]

    def library(self, stamp: str) -> Library:
        """The stamp is taken before the files are read, so a later edit is never missed."""
        held = self._held
        if held is None or held[0] != stamp:
            held = self._held = stamp, Library(RulesFolder(self.root))
        return held[1]
