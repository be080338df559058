"""The Language Server Protocol over standard input and output."""

import asyncio
import gc
import os
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from normtrace.language.formatter import format_text
from normtrace.language.parser import parse_file
from normtrace.lsp.completion import complete
from normtrace.lsp.hover import describe
from normtrace.lsp.project import Compiled, Project, place_of
from normtrace.lsp.rename import name_at, rename_edits
from normtrace.lsp.symbols import Mention, mentions_at, references
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr
from normtrace.version import __version__

_PAUSE = 0.02  # seconds; keystrokes that wait in the pipe are read before any of them is checked
_IDLE = 3

_SEVERITIES = {
    "error": lsp.DiagnosticSeverity.Error,
    "warning": lsp.DiagnosticSeverity.Warning,
    "note": lsp.DiagnosticSeverity.Information,
}


class _Declined(JsonRpcException):
    CODE = lsp.LSPErrorCodes.RequestFailed.value


class Server(LanguageServer):
    def __init__(self) -> None:
        # Whole texts, since pygls would apply a partial change with other line ends than the protocol's.
        super().__init__("normtrace", __version__, lsp.TextDocumentSyncKind.Full)
        self._compiled: defaultdict[Path, Compiled] = defaultdict(dict)
        self._checking: asyncio.Task[None] | None = None
        self.shut_down = False

    def text(self, uri: str) -> str:
        return re.sub(r"\r\n?", "\n", self.workspace.get_text_document(uri).source).removeprefix("\ufeff")

    def open_files(self) -> dict[str, Path]:
        uris = (document.uri for document in self.workspace.text_documents.values())
        return {uri: Path(path) for uri in uris if uri.startswith("file:") and (path := to_fs_path(uri))}

    def project(self, uri: str) -> tuple[Project, str]:
        """The folder of an open rule file, and the file's path inside it."""
        paths = self.open_files()
        if uri not in paths or paths[uri].suffix != ".norm":
            raise Refusal("bad_file", tr("this is not a saved .norm file"))
        root, file = place_of(paths[uri])
        edits = {place_of(p)[1]: self.text(other) for other, p in paths.items() if place_of(p)[0] == root}
        return Project(root, edits, self._compiled[root]), file

    def range_of(self, at: Span, text: str) -> lsp.Range:
        """In the client's units, UTF-16 by default. A span without an end reaches that of its line."""
        lines = text.split("\n")

        def position(line: int, column: int | None) -> lsp.Position:
            index = min(max(line, 1), len(lines)) - 1
            before = lines[index][: column and column - 1]
            return lsp.Position(index, self.workspace.position_codec.client_num_units(before))

        end = position(at.end_line, at.end_column) if at.end_line else position(at.line, None)
        return lsp.Range(position(at.line, at.column), end)

    def cursor(self, uri: str, position: lsp.Position) -> tuple[int, int]:
        lines = self.text(uri).split("\n")
        index, units = min(position.line, len(lines) - 1), self.workspace.position_codec.client_num_units
        column = counted = 0
        while column < len(lines[index]) and counted < position.character:
            counted += units(lines[index][column])
            column += 1
        return index + 1, column + 1

    def location(self, project: Project, at: Span) -> lsp.Location:
        text = project.folder.text(at.file) or ""
        return lsp.Location(project.folder.path(at.file).as_uri(), self.range_of(at, text))

    def mentions(self, uri: str, position: lsp.Position) -> tuple[Project, list[Mention]]:
        project, file = self.project(uri)
        return project, mentions_at(project, file, *self.cursor(uri, position))

    def check_soon(self, changed: str) -> None:
        if self._checking:
            self._checking.cancel()
        self._checking = asyncio.create_task(self._check_open_files(changed))

    async def _check_open_files(self, first: str) -> None:
        uris = [document.uri for document in self.workspace.text_documents.values()]
        for uri in sorted(uris, key=lambda uri: uri != first):
            await asyncio.sleep(_PAUSE)
            if not uri.endswith(".yaml"):
                self._publish(uri)
        await asyncio.sleep(_IDLE)
        gc.collect()

    def _publish(self, uri: str) -> None:
        text = self.text(uri)
        try:
            project, file = self.project(uri)
            found = project.diagnostics(file)
        except Exception as error:  # even a fault of the engine must not leave old diagnostics standing
            reason = error.diagnostics[0] if isinstance(error, Refusal) else Diagnostic(repr(error))
            cause = f"{reason.at}: {reason.message}" if reason.at else reason.message
            message = tr("only the syntax is checked: {cause}", cause=cause)
            found = [*parse_file(text, "").errors, Diagnostic(message, None, "warning")]
        shown = [
            lsp.Diagnostic(
                self.range_of(d.at or Span(""), text), d.message, _SEVERITIES[d.severity], source="normtrace"
            )
            for d in found
        ]
        version = self.workspace.get_text_document(uri).version
        self.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(uri, shown, version))

    def serve(self) -> int:
        """The exit status, which the protocol wants to be 0 only after a `shutdown` request."""
        # A full collection takes longer than a check, so it is put off until the typing stops.
        gc.set_threshold(*gc.get_threshold()[:2], 1000)
        # pygls closes the stream that it writes to, so it gets one of its own.
        self.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))
        return 0 if self.shut_down else 1

    def report_server_error(self, error: Exception, source: Any) -> None:
        if not isinstance(error, _Declined):  # the editor shows the answer itself
            super().report_server_error(error, source)


server = Server()


@server.feature(lsp.SHUTDOWN)
def shutdown(params: None) -> None:
    server.shut_down = True


@server.feature(lsp.TEXT_DOCUMENT_DID_OPEN)
def did_open(params: lsp.DidOpenTextDocumentParams) -> None:
    server.check_soon(params.text_document.uri)


@server.feature(lsp.TEXT_DOCUMENT_DID_CHANGE)
def did_change(params: lsp.DidChangeTextDocumentParams) -> None:
    server.check_soon(params.text_document.uri)


@server.feature(lsp.TEXT_DOCUMENT_DID_SAVE)
def did_save(params: lsp.DidSaveTextDocumentParams) -> None:
    server.check_soon(params.text_document.uri)


@server.feature(lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def did_change_on_disk(params: lsp.DidChangeWatchedFilesParams) -> None:
    server.check_soon("")


@server.feature(lsp.TEXT_DOCUMENT_DID_CLOSE)
def did_close(params: lsp.DidCloseTextDocumentParams) -> None:
    server.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(params.text_document.uri, []))
    server.check_soon("")


@contextmanager
def _declining() -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise _Declined(refusal.message) from None


@server.feature(lsp.TEXT_DOCUMENT_PREPARE_RENAME)
def prepare_rename(params: lsp.PrepareRenameParams) -> lsp.Range:
    uri = params.text_document.uri
    with _declining():
        word, _ = name_at(*server.project(uri), *server.cursor(uri, params.position))
        return server.range_of(word.at, server.text(uri))


@server.feature(lsp.TEXT_DOCUMENT_RENAME, lsp.RenameOptions(prepare_provider=True))
def rename(params: lsp.RenameParams) -> lsp.WorkspaceEdit:
    uri = params.text_document.uri
    opened = {path: other for other, path in server.open_files().items()}
    with _declining():
        project, file = server.project(uri)
        unsaved = {path: server.text(other) for path, other in opened.items()}
        word, definitions = name_at(project, file, *server.cursor(uri, params.position))
        files = rename_edits(project, word.text, definitions, params.new_name.strip(), unsaved)
    return lsp.WorkspaceEdit(
        {
            opened.get(path) or path.as_uri(): [
                lsp.TextEdit(server.range_of(at, text), new) for at, new in sorted(edits.items())
            ]
            for path, (text, edits) in files.items()
        }
    )


# Any other request that is refused has no answer; the file's diagnostics tell why.


@server.feature(lsp.TEXT_DOCUMENT_HOVER)
def hover(params: lsp.HoverParams) -> lsp.Hover | None:
    uri = params.text_document.uri
    with suppress(Refusal):
        project, found = server.mentions(uri, params.position)
        if found:
            contents = lsp.MarkupContent(lsp.MarkupKind.Markdown, describe(found[0].subject, project))
            return lsp.Hover(contents, server.range_of(found[0].at, server.text(uri)))
    return None


@server.feature(lsp.TEXT_DOCUMENT_DEFINITION)
def definition(params: lsp.DefinitionParams) -> list[lsp.Location]:
    with suppress(Refusal):
        project, found = server.mentions(params.text_document.uri, params.position)
        places = dict.fromkeys(at for mention in found for at in mention.definitions)
        return [server.location(project, at) for at in places]
    return []


@server.feature(lsp.TEXT_DOCUMENT_REFERENCES)
def find_references(params: lsp.ReferenceParams) -> list[lsp.Location]:
    with suppress(Refusal):
        project, found = server.mentions(params.text_document.uri, params.position)
        if definitions := {at for mention in found for at in mention.definitions}:
            places = references(project, definitions) - definitions
            places |= definitions if params.context.include_declaration else set()
            return [server.location(project, at) for at in sorted(places)]
    return []


@server.feature(lsp.TEXT_DOCUMENT_COMPLETION, lsp.CompletionOptions(trigger_characters=["["]))
def completion(params: lsp.CompletionParams) -> list[lsp.CompletionItem]:
    uri = params.text_document.uri
    with suppress(Refusal):
        project, file = server.project(uri)
        line, column = server.cursor(uri, params.position)
        start, proposals = complete(project, file, line, column)
        # Editors would end a word at the dot or the prime, which are part of a name here.
        word = server.range_of(Span(file, line, column - len(start), line, column), server.text(uri))
        return [
            lsp.CompletionItem(
                text, kind=lsp.CompletionItemKind[kind], detail=detail, text_edit=lsp.TextEdit(word, text)
            )
            for text, kind, detail in proposals
        ]
    return []


@server.feature(lsp.TEXT_DOCUMENT_FORMATTING)
def formatting(params: lsp.DocumentFormattingParams) -> list[lsp.TextEdit]:
    uri = params.text_document.uri
    text = server.text(uri)
    with suppress(Refusal):
        if (result := format_text(text, "")) != text:
            line_end = "\r\n" if "\r\n" in server.workspace.get_text_document(uri).source else "\n"
            whole = lsp.Range(lsp.Position(0, 0), lsp.Position(text.count("\n") + 1, 0))
            return [lsp.TextEdit(whole, result.replace("\n", line_end))]
    return []
