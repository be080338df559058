"""What a long job is given."""

from functools import cached_property
from pathlib import Path
from typing import Any

from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.library import Library
from normtrace.web.editing import Editing
from normtrace.web.storage import Scratch

Reply = dict[str, Any]


class Job:
    def __init__(self, library: Library, scratch: Scratch, request: dict[str, Any]) -> None:
        self.library, self.scratch, self.request = library, scratch, request

    @cached_property
    def editing(self) -> Editing:
        return Editing(self.library, self.request["case"], self.request.get("part", 0))

    def upload(self) -> Path:
        return self.scratch.path(self.request["upload"])

    def uploaded(self, name: str) -> Path:
        """The upload that has this name; the folders in a case's name for it are ignored."""
        wanted = name.replace("\\", "/").rpartition("/")[2]
        for key, own in self.request.get("files", {}).items():
            if own.casefold() == wanted.casefold():
                return self.scratch.path(key)
        raise Refusal("bad_file", tr("the case joins the file {name}: add it to the table", name=name[:200]))

    def with_own_names(self, text: str) -> str:
        """A message names an upload as the user does."""
        for key, name in self.request.get("files", {}).items():
            text = text.replace(str(self.scratch.folder / key), name).replace(key, name)
        return text
