"""The user's cache folder. A missing, corrupt or read-only cache only costs time."""

import io
import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from normtrace.files.resources import GRAMMAR, PACKAGE
from normtrace.files.text import write_atomically
from normtrace.model.diagnostics import Refusal

_LAYERS_THAT_MAKE_A_PLAN = ("model", "files", "language", "compiler", "lowering")
_MOST_ENTRIES = 2000


def cache_folder() -> Path:
    if chosen := os.environ.get("NORMTRACE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or os.path.expanduser("~/.cache")) / "normtrace"


@cache
def code_digest(layers: tuple[str, ...] = _LAYERS_THAT_MAKE_A_PLAN) -> str:
    digest = sha256(GRAMMAR.read_bytes() + sys.version.encode())
    for layer in layers:
        for path in sorted((PACKAGE / layer).rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()


class _DataOnly(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if module.startswith("normtrace.model.") or module == "fractions":
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(name)


def _path(key: str) -> Path:
    return cache_folder() / sha256(os.fsencode(code_digest() + key)).hexdigest()[:40]


def load(key: str) -> object:
    """What was stored under the key by this same engine, or None."""
    try:
        content = _path(key).read_bytes()
        checksum, payload = content[:32], content[32:]
        if sha256(payload).digest() == checksum:
            return _DataOnly(io.BytesIO(payload)).load()
    except (OSError, EOFError, pickle.UnpicklingError):
        pass
    return None


def store(key: str, value: object) -> None:
    """Keep a value made of built-in types and those of `normtrace.model`."""
    payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    with suppress(OSError, Refusal):
        folder = cache_folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(_path(key), sha256(payload).digest() + payload)
        _forget_oldest(folder)


def _forget_oldest(folder: Path) -> None:
    if len(os.listdir(folder)) <= _MOST_ENTRIES:
        return
    entries = list(folder.glob("[0-9a-f]" * 40))
    if len(entries) > _MOST_ENTRIES:
        for path in sorted(entries, key=os.path.getmtime)[: _MOST_ENTRIES // 2]:
            path.unlink(missing_ok=True)
