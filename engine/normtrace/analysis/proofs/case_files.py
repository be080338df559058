"""The case files of a rules folder, read when a proof first needs them."""

from contextlib import suppress
from functools import cached_property
from hashlib import sha256
from pathlib import Path

from normtrace.files.folder import RulesFolder
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.runtime.cases import read_case


class CaseFiles:
    def __init__(self, folder: RulesFolder) -> None:
        self._folder = folder
        self._cases: dict[str, list[Case]] = {}
        self._stamps: dict[str, str] = {}

    @cached_property
    def _paths(self) -> dict[str, list[Path]]:
        paths: dict[str, list[Path]] = {}
        for path in filter(Path.is_file, self._folder.cases()):
            paths.setdefault(path.parts[len(self._folder.root.parts)], []).append(path)
        return paths

    def of(self, document: str) -> list[Case]:
        """Those that are meant to run. A bad file is for `test` to report."""
        if document not in self._cases:
            cases = []
            for path in self._paths.get(document, ()):
                with suppress(Refusal):
                    cases.append(read_case(path))
            self._cases[document] = [case for case in cases if "refuse" not in case.about]
        return self._cases[document]

    def stamp(self, document: str) -> str:
        """Changes whenever a case of the document does."""
        if document not in self._stamps:
            times = [(path.name, path.stat().st_mtime_ns) for path in self._paths.get(document, ())]
            self._stamps[document] = sha256(ascii(times).encode()).hexdigest()
        return self._stamps[document]
