"""The addresses of the workbench, below its token."""

import asyncio
import json
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import aclosing
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import (
    FileResponse,
    HTMLResponse,
    JSONResponse,
    RedirectResponse,
    Response,
    StreamingResponse,
)
from starlette.routing import Mount, Route

from normtrace.files.text import read_text
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import LANGUAGES, tr, use_language
from normtrace.model.limits import MEGABYTE, MOST_CASE_BYTES, MOST_UPLOAD_BYTES
from normtrace.report.styles import base_css
from normtrace.runtime.case_writing import case_data, with_data
from normtrace.runtime.cases import parse_case
from normtrace.web.editing import without_blanks
from normtrace.web.evaluation import evaluate
from normtrace.web.jobs import JOBS, error_text
from normtrace.web.rendering import FOLDER, render
from normtrace.web.storage import Drafts, Scratch
from normtrace.web.watched_rules import WatchedRules
from normtrace.web.workers import Workers

Handler = Callable[[Request], Awaitable[Response]]

# A draft holds its case twice: as it was opened, and as it is.
_MOST_JSON_BYTES = 4 * MOST_CASE_BYTES
# The registry of Windows may give others, and a browser runs no module that comes as plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".html": "text/html"}


async def _chunks(request: Request, most: int) -> AsyncIterator[bytes]:
    """A body that says it is too long is refused before any of it is read."""
    too_large = Refusal("too_large", tr("the workbench takes at most {n} MB here", n=most // MEGABYTE))
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    size = 0
    async for chunk in request.stream():
        if (size := size + len(chunk)) > most:
            raise too_large
        yield chunk


async def _json(request: Request) -> dict[str, Any]:
    try:
        content = json.loads(b"".join([chunk async for chunk in _chunks(request, _MOST_JSON_BYTES)]))
    except (ValueError, RecursionError):
        content = None
    if not isinstance(content, dict):
        raise Refusal("invalid_input", tr("the request is malformed"))
    return content


class Workbench:
    def __init__(self, rules: Path, folder: Path, language: str) -> None:
        self._rules, self._scratch, self._drafts = WatchedRules(rules), Scratch(folder), Drafts(rules)
        self._language = language
        self.workers = Workers(rules, self._scratch)
        self._static = {path.name: path for path in (FOLDER / "static").iterdir()}
        self._evaluating = asyncio.Lock()
        self._book: tuple[str, dict[str, str], dict[str, str]] = "", {}, {}  # its stamp, files and items

    def app(self, prefix: str) -> Starlette:
        routes = [
            ("GET", "/", self._page),
            ("GET", "/static/{name}", self._asset),
            ("GET", "/rules", self._stamp),
            ("POST", "/evaluate", self._evaluate),
            ("POST", "/case/read", self._read_case),
            ("POST", "/case/write", self._write_case),
            ("GET", "/drafts", self._list_drafts),
            ("GET", "/drafts/{key}", self._draft),
            ("PUT", "/drafts/{key}", self._draft),
            ("DELETE", "/drafts/{key}", self._draft),
            ("POST", "/files", self._upload),
            ("GET", "/files/{key}", self._download),
            ("POST", "/jobs/{kind}", self._job),
            ("GET", "/cite/{lang}/{cite}", self._cited),
            ("GET", "/book/{file:path}", self._book_file),
        ]
        served = [Route(path, self._answering(handler), methods=[method]) for method, path, handler in routes]
        return Starlette(routes=[Mount(prefix, routes=served)])

    def _language_of(self, request: Request) -> str:
        folder = request.path_params.get("file", "").partition("/")[0]
        wanted = request.query_params.get("lang") or request.path_params.get("lang") or folder
        return wanted if wanted in LANGUAGES else self._language

    def _answering(self, handler: Handler) -> Handler:
        """In the language of the request, and with any fault as a message."""

        async def answer(request: Request) -> Response:
            with use_language(self._language_of(request)):
                try:
                    return await handler(request)
                except ClientDisconnect:
                    return Response(status_code=400)
                except Exception as error:
                    status = 413 if isinstance(error, Refusal) and error.kind == "too_large" else 400
                    return JSONResponse({"error": error_text(error)}, status)

        return answer

    async def _page(self, request: Request) -> Response:
        megabytes = MOST_UPLOAD_BYTES // MEGABYTE
        return HTMLResponse(render("page", drafts=self._drafts.name, megabytes=megabytes))

    async def _asset(self, request: Request) -> Response:
        name = request.path_params["name"]
        if name == "base.css":
            return Response(base_css(), media_type="text/css")
        if path := self._static.get(name):
            return Response(path.read_bytes(), media_type=_TYPES[path.suffix])
        return Response(status_code=404)

    async def _stamp(self, request: Request) -> Response:
        return JSONResponse({"rules": self._rules.stamp()})

    async def _evaluate(self, request: Request) -> Response:
        content = await _json(request)
        async with self._evaluating:
            # Edits queue up while a calculation compiles, and the page waits only for the last.
            if await request.is_disconnected():
                raise ClientDisconnect
            return JSONResponse(await run_in_threadpool(self._evaluated, content))

    def _evaluated(self, content: dict[str, Any]) -> dict[str, Any]:
        stamp = self._rules.stamp()
        try:
            reply = evaluate(self._rules.library(stamp), stamp, content)
        except Exception as error:
            in_rules = isinstance(error, Refusal) and error.kind == "bad_rules"
            reply = {"result": render("refusal", in_rules=in_rules, text=error_text(error))}
        return reply | {"rules": stamp}

    async def _received(self, request: Request, most: int) -> Path:
        path = self._scratch.new(request.query_params.get("name", ""))
        try:
            with path.open("wb") as file:
                async for chunk in _chunks(request, most):
                    file.write(chunk)
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        return path

    async def _read_case(self, request: Request) -> Response:
        """A file that is no case comes back as its text with the fault, so that it can be mended."""
        path = await self._received(request, MOST_CASE_BYTES)
        try:
            text, name = read_text(path), request.query_params.get("name", "")
        finally:
            path.unlink()
        try:
            parse_case(text, name)
        except Refusal as refusal:
            return JSONResponse({"text": text, "fault": error_text(refusal)})
        return JSONResponse({"text": text, "case": case_data(text, name)})

    async def _write_case(self, request: Request) -> Response:
        content = await _json(request)
        return JSONResponse({"text": with_data(content.get("text", ""), without_blanks(content["case"]))})

    async def _list_drafts(self, request: Request) -> Response:
        keys = ("id", "title", "label", "time", "edited")
        return JSONResponse([{key: found.get(key) for key in keys} for found in self._drafts.newest_first()])

    async def _draft(self, request: Request) -> Response:
        key = request.path_params["key"]
        if request.method == "PUT":
            self._drafts.write(key, await _json(request))
        elif request.method == "DELETE":
            self._drafts.remove(key)
        else:
            return JSONResponse({"draft": self._drafts.read(key)})
        return JSONResponse({})

    async def _upload(self, request: Request) -> Response:
        return JSONResponse({"key": (await self._received(request, MOST_UPLOAD_BYTES)).name})

    async def _download(self, request: Request) -> Response:
        path = self._scratch.path(request.path_params["key"])
        name = request.query_params.get("name") or path.name
        return FileResponse(path, media_type="application/octet-stream", filename=name)

    async def _job(self, request: Request) -> Response:
        """A line of JSON for each report of progress, and one for the reply. Hanging up cancels the job."""
        kind, content = request.path_params["kind"], await _json(request)
        if kind not in JOBS:
            return Response(status_code=404)
        content["lang"] = self._language_of(request)

        async def lines() -> AsyncIterator[str]:
            async with aclosing(self.workers.run(kind, content)) as messages:
                async for message in messages:
                    if "book" in message:
                        self._book = message["rules"], *message.pop("book")
                    yield json.dumps(message) + "\n"
                    if "done" not in message and await request.is_disconnected():
                        return

        return StreamingResponse(lines(), media_type="application/x-ndjson")

    async def _cited(self, request: Request) -> Response:
        stamp, _, places = self._book
        if stamp != self._rules.stamp():
            return HTMLResponse(render("waiting", root="../../"))
        place = places.get(request.path_params["cite"], "index.html")
        return RedirectResponse(f"../../book/{self._language_of(request)}/{place}")

    async def _book_file(self, request: Request) -> Response:
        name, (stamp, files, _) = request.path_params["file"], self._book
        if name.endswith(".html") and stamp != self._rules.stamp():
            return HTMLResponse(render("waiting", root="../" * (name.count("/") + 1)))
        if name not in files:
            return Response(status_code=404)
        return Response(files[name], media_type=_TYPES[Path(name).suffix])
