"""Lets in only the page that was opened at the printed address, and says what that page may load."""

from secrets import compare_digest

from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normtrace.model.i18n import tr, use_language

HOST = "127.0.0.1"

# Reports set the widths of columns and bars in attributes, and carry their font inside the style sheet.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; "
    "img-src 'self'; font-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


class Guard:
    """The token is the first part of every path, so a relative link carries it and no cookie is needed."""

    def __init__(self, app: ASGIApp, token: str, port: int, language: str) -> None:
        self._app, self._token, self._language = app, token.encode(), language
        self._hosts = {f"{HOST}:{port}", f"localhost:{port}"}

    def _admits(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        host, token = headers.get("host"), scope["path"][1:].partition("/")[0]
        return (
            host in self._hosts
            and all(origin == f"http://{host}" for origin in headers.getlist("origin"))
            and compare_digest(token.encode(errors="replace"), self._token)
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        app = self._app
        if not self._admits(scope):
            with use_language(self._language):
                text = tr("Open the address that the workbench printed when it started. Your typing is kept.")
            app = PlainTextResponse(text, 403)
        await app(scope, receive, guarded)
