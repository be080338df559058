"""What the workbench keeps: drafts, which outlast it, and uploads and outputs, which do not.

A request names each by a random key, never by a path.
"""

import json
import os
import re
import secrets
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from normtrace.files.cache import cache_folder
from normtrace.files.text import write_atomically
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr

_KEY = re.compile(r"[0-9a-f]{16}")
_MOST_UNTOUCHED = 20


class Drafts:
    """Those of one rules folder. The page decides what a draft holds."""

    def __init__(self, rules: Path) -> None:
        self.name = sha256(os.fsencode(rules.resolve())).hexdigest()[:16]
        self._folder = cache_folder() / "drafts" / self.name

    def _path(self, key: str) -> Path:
        if not _KEY.fullmatch(key):
            raise Refusal("unknown_name", tr("there is no such draft"))
        return self._folder / f"{key}.json"

    def read(self, key: str) -> dict[str, Any] | None:
        with suppress(OSError, ValueError):
            if isinstance(draft := json.loads(self._path(key).read_bytes()), dict):
                return draft
        return None

    def write(self, key: str, draft: dict[str, Any]) -> None:
        """One that comes late does not replace a newer one."""
        if float(draft["time"]) >= (self.read(key) or {}).get("time", 0):
            self._folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._folder.mkdir(exist_ok=True)
            write_atomically(self._path(key), json.dumps(draft))

    def remove(self, key: str) -> None:
        self._path(key).unlink(missing_ok=True)

    def newest_first(self) -> list[dict[str, Any]]:
        """Old drafts in which nothing was typed are forgotten on the way."""
        keys = (path.stem for path in self._folder.glob("*.json") if _KEY.fullmatch(path.stem))
        drafts: list[dict[str, Any]] = [draft | {"id": key} for key in keys if (draft := self.read(key))]
        drafts.sort(key=lambda draft: -draft.get("time", 0))
        for draft in [draft for draft in drafts if not draft.get("edited")][_MOST_UNTOUCHED:]:
            self.remove(draft["id"])
            drafts.remove(draft)
        return drafts


class Scratch(NamedTuple):
    """A folder of uploads and outputs, which the server shares with its workers."""

    folder: Path

    def new(self, name: str) -> Path:
        """A place for a file. Its name is its key, and has only the ending of the user's name for it."""
        suffix = re.search(r"\.[A-Za-z0-9]{1,8}\Z", name)
        return self.folder / (secrets.token_hex(8) + (suffix[0].lower() if suffix else ""))

    def path(self, key: str) -> Path:
        if not re.fullmatch(r"[0-9a-f]{16}(\.[a-z0-9]{1,8})?", key) or not (self.folder / key).is_file():
            raise Refusal("bad_file", tr("the workbench no longer has this file; choose it again"))
        return self.folder / key
