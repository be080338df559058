"""A rules folder: its documents, modules and cases, with the built-in rules behind it."""

import os
import re
from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from hashlib import sha256
from pathlib import Path

from normtrace.files.resources import BUILT_IN_RULES
from normtrace.files.text import bad_file, read_text
from normtrace.model.diagnostics import Diagnostic, Refusal, Span, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_RULE_FILE_BYTES, allow_deep_expressions

_MODULE_NAME = re.compile(r"[A-Za-z]\w*\.[A-Za-z]\w*", re.ASCII)
_MODULE_NAME_OR_PART = re.compile(r"[\w.]+", re.ASCII)
_AMENDING_KEY = re.compile(r"(amends|in_force)[\"']? *:")


def module_file(module: str) -> str:
    return module.replace(".", "/", 1) + ".norm"


def module_in(file: str) -> str:
    return file.removesuffix(".norm").replace("/", ".")


def file_name_error(module: str) -> Diagnostic | None:
    """Of a file whose name no `module` line could match, such as `bending - Copy.norm`."""
    name = module.partition(".")[2]
    if _MODULE_NAME.fullmatch(f"a.{name}") or not name:
        return None
    message = tr(
        "the file's name, {file}, cannot be that of a module: it takes only Latin letters, digits and _"
        " before .norm. Rename the file, or move it out of the folder if it is a spare copy",
        file=f"{name}.norm",
    )
    return Diagnostic(message, Span(module_file(module)))


def module_named(written: str, user: str) -> str:
    """The full name of a module, which a `use` in the same document may shorten."""
    return written if "." in written else f"{user.partition('.')[0]}.{written}"


def document_file(document: str) -> str:
    return f"{document}/document.yaml"


@lru_cache(maxsize=8)
def _lines(text: str) -> list[str]:
    return text.split("\n")


class RulesFolder:
    """Files go by their path inside the folder, `<document>/<name>.norm`. Each is read once.

    `edits` stand in for files: an editor's unsaved text.
    """

    def __init__(self, root: Path | None = None, edits: Mapping[str, str] | None = None) -> None:
        allow_deep_expressions()
        self.root = BUILT_IN_RULES if root is None else root
        self._texts: dict[str, str | None] = dict(edits or {})
        self._edited = frozenset(self._texts)
        if not self.documents():
            message = tr("not a rules folder: it has no <document>/document.yaml")
            raise bad_file(
                self.root, message + "".join(f"; {w.at}: {w.message}" for w in self.misnamed_files()[:1])
            )

    def documents(self) -> list[str]:
        return sorted(path.parent.name for path in self.root.glob("*/document.yaml"))

    @cached_property
    def amending_documents(self) -> list[str]:
        """Those that may amend another, built-in ones too. It is a search for words, since every run asks."""
        names = {*self.documents(), *(path.parent.name for path in BUILT_IN_RULES.glob("*/document.yaml"))}
        return sorted(name for name in names if _AMENDING_KEY.search(self.text(document_file(name)) or ""))

    def modules_of(self, document: str) -> list[str]:
        """Of a document of this folder, or of a built-in one."""
        files = {f"{document}/{path.name}" for path in self.path(f"{document}/").glob("*.norm")}
        files |= {file for file in self._edited if file.startswith(f"{document}/") and file.endswith(".norm")}
        return sorted(map(module_in, files))

    def modules(self) -> list[str]:
        files = {f"{path.parent.name}/{path.name}" for path in self.root.glob("*/*.norm")}
        files |= {file for file in self._edited if file.endswith(".norm")}
        return sorted(map(module_in, files))

    def cases(self) -> list[Path]:
        return sorted(p for p in self.root.glob("*/cases/**/*") if p.suffix in (".yaml", ".yml"))

    def has_module(self, module: str) -> bool:
        return bool(_MODULE_NAME.fullmatch(module)) and self.text(module_file(module)) is not None

    def misnamed_files(self) -> list[Diagnostic]:
        """Rule files that are not read, since an editor or a file manager added to their names."""
        found = []
        for path in sorted(self.root.glob("*/*")):
            meant = re.fullmatch(r"(?i)(.+)\.norm(\.txt)?|document\.ya?ml(\.txt)?", path.name)
            name = meant and (f"{meant[1]}.norm" if meant[1] else "document.yaml")
            if name and name != path.name:
                message = tr(
                    "this file is not read, because its name is {found}; rename it to {name}"
                    " (Windows may hide the ending)",
                    found=path.name,
                    name=name,
                )
                found.append(Diagnostic(message, Span(f"{path.parent.name}/{path.name}"), "warning"))
        return found

    def hint_for(self, module: str, written: str, known: Iterable[str]) -> str:
        """The end of a message about a module that is not there."""
        for warning in self.misnamed_files():
            if warning.at and warning.at.file.lower().startswith(module_file(module).lower()):
                return f"; {warning.at}: {warning.message}"
        return did_you_mean(written, filter(_MODULE_NAME_OR_PART.fullmatch, known))

    def path(self, file: str) -> Path:
        """A document is built in as a whole or not at all, so that two editions never mix."""
        document = file.partition("/")[0]
        own = (self.root / document).is_dir() or not (BUILT_IN_RULES / document).is_dir()
        return (self.root if own else BUILT_IN_RULES) / file

    def text(self, file: str) -> str | None:
        if file not in self._texts:
            path = self.path(file)
            self._texts[file] = read_text(path, MOST_RULE_FILE_BYTES) if os.path.exists(path) else None
        return self._texts[file]

    def digest(self, file: str) -> str:
        text = self.text(file)
        return "" if text is None else sha256(text.encode(errors="replace")).hexdigest()

    def quote(self, at: Span) -> str:
        """The whole lines that a span covers."""
        return "\n".join((self.text(at.file) or "").split("\n")[at.line - 1 : at.end_line])

    def refusal(self, errors: Iterable[Diagnostic]) -> Refusal:
        located = [*map(self.locate, errors)]
        return Refusal("too_large" if any(error.too_large for error in located) else "bad_rules", *located)

    def locate(self, diagnostic: Diagnostic) -> Diagnostic:
        """The diagnostic with its line quoted, and a path that the user can open."""
        if diagnostic.at is None:
            return diagnostic
        path = self.path(diagnostic.at.file)
        if path.is_relative_to(Path.cwd()):
            path = path.relative_to(Path.cwd())
        quoted = diagnostic.quoting(_lines(self.text(diagnostic.at.file) or ""))
        return quoted._replace(at=diagnostic.at._replace(file=str(path)))
