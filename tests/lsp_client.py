"""An editor: pygls's own protocol client, talking to `normtrace lsp` in another process."""

import asyncio
import sys
from collections import defaultdict
from pathlib import Path

from lsprotocol import types as lsp
from pygls.lsp.client import LanguageClient
from pygls.uris import to_fs_path

PATIENCE = 120  # seconds


class Editor:
    def __init__(self, *options):
        self._loop = asyncio.new_event_loop()
        self._client = LanguageClient("tests", "1")
        self._published = defaultdict(asyncio.Queue)
        self._versions = {}
        self.texts = {}
        self.complaints = []

        @self._client.feature(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def published(params):
            self._published[params.uri].put_nowait(params)

        @self._client.feature(lsp.WINDOW_SHOW_MESSAGE)
        def shown(params):
            self.complaints.append(params.message)

        self._wait(self._client.start_io(sys.executable, "-m", "normtrace", "lsp", *options))
        self._wait(self._client.initialize_async(lsp.InitializeParams(lsp.ClientCapabilities())))
        self._notify(self._client.initialized, lsp.InitializedParams())

    def _wait(self, awaitable):
        return self._loop.run_until_complete(asyncio.wait_for(awaitable, PATIENCE))

    def _notify(self, send, params):
        async def sent():
            send(params)
            await asyncio.sleep(0)

        self._wait(sent())

    def quit(self):
        self._wait(self._client.shutdown_async(None))
        self._notify(self._client.exit, None)
        self._wait(self._client.stop())
        self._loop.close()

    def type(self, uri, text):
        """Opens the document if need be, gives it this text, and returns its diagnostics."""
        version = self._versions[uri] = self._versions.get(uri, 0) + 1
        if uri in self.texts:
            document = lsp.VersionedTextDocumentIdentifier(version, uri)
            change = lsp.DidChangeTextDocumentParams(
                document, [lsp.TextDocumentContentChangeWholeDocument(text)]
            )
            self._notify(self._client.text_document_did_change, change)
        else:
            item = lsp.TextDocumentItem(uri, "norm", version, text)
            self._notify(self._client.text_document_did_open, lsp.DidOpenTextDocumentParams(item))
        self.texts[uri] = text
        return self.next_diagnostics(uri)

    def next_diagnostics(self, uri):
        while (params := self._wait(self._published[uri].get())).version != self._versions[uri]:
            pass
        return list(params.diagnostics)

    def close(self, uri):
        del self.texts[uri]
        closed = lsp.DidCloseTextDocumentParams(lsp.TextDocumentIdentifier(uri))
        self._notify(self._client.text_document_did_close, closed)

    def _ask(self, request, params):
        return self._wait(request(params))

    def _place(self, uri, marked):
        """`marked` is a part of the text, with ‸ for the cursor."""
        text = self.texts[uri]
        lines = text[: text.index(marked.replace("‸", "")) + marked.index("‸")].split("\n")
        position = lsp.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)
        return {"text_document": lsp.TextDocumentIdentifier(uri), "position": position}

    def hover(self, uri, marked):
        found = self._ask(self._client.text_document_hover_async, lsp.HoverParams(**self._place(uri, marked)))
        return found and found.contents.value

    def definition(self, uri, marked):
        params = lsp.DefinitionParams(**self._place(uri, marked))
        return self._ask(self._client.text_document_definition_async, params) or []

    def references(self, uri, marked, declaration=False):
        params = lsp.ReferenceParams(lsp.ReferenceContext(declaration), **self._place(uri, marked))
        return self._ask(self._client.text_document_references_async, params) or []

    def completion(self, uri, marked):
        params = lsp.CompletionParams(**self._place(uri, marked))
        return {i.label: i for i in self._ask(self._client.text_document_completion_async, params) or []}

    def rename(self, uri, marked, name):
        """The new text of each file that changes."""
        params = lsp.RenameParams(new_name=name, **self._place(uri, marked))
        texts = {}
        for file, edits in self._ask(self._client.text_document_rename_async, params).changes.items():
            path = Path(to_fs_path(file))
            lines = (self.texts.get(file) or path.read_text("utf-8")).split("\n")
            for edit in reversed(edits):
                start, end = edit.range.start, edit.range.end
                line = lines[start.line]
                lines[start.line] = line[: start.character] + edit.new_text + line[end.character :]
            texts[path.name] = "\n".join(lines)
        return texts

    def formatting(self, uri):
        params = lsp.DocumentFormattingParams(lsp.TextDocumentIdentifier(uri), lsp.FormattingOptions(2, True))
        return self._ask(self._client.text_document_formatting_async, params) or []
