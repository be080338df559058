"""Starts the workbench on this machine alone, and opens it in the browser."""

import secrets
import signal
import socket
import sys
import threading
import webbrowser
from contextlib import suppress
from contextvars import Context
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn

from normtrace.analysis.garbage import collecting_seldom
from normtrace.files.text import cause_of
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import current_language, tr
from normtrace.web.guard import HOST, Guard
from normtrace.web.routes import Workbench

USUAL_PORT = 8737


def _listening(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((HOST, USUAL_PORT))
    try:
        return socket.create_server((HOST, port or 0))
    except OSError as error:
        message = tr(
            "cannot listen on port {port}: {cause}; --port 0 picks a free one",
            port=port,
            cause=cause_of(error),
        )
        raise Refusal("invalid_input", message) from None


def serve(rules: Path, port: int | None, open_browser: bool) -> None:
    """Until it is interrupted. The first line of output is the address."""
    token = secrets.token_urlsafe(18)
    with (
        _listening(port) as listener,
        TemporaryDirectory(prefix="normtrace-", ignore_cleanup_errors=True) as folder,
    ):
        # Without it a small reply waits 40 ms for the acknowledgement of its heading.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port = listener.getsockname()[1]
        address = f"http://{HOST}:{port}/{token}/"
        workbench = Workbench(rules, Path(folder), current_language())
        config = uvicorn.Config(
            Guard(workbench.app(f"/{token}"), token, port, current_language()),
            log_level="error",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        # uvicorn passes the signal on when it has stopped, and uploads must still be removed.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        print(
            address,
            tr("The workbench runs while this window is open. Ctrl+C stops it."),
            sep="\n",
            flush=True,
        )
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        try:
            # A request takes neither the language nor the progress line of the terminal.
            with suppress(KeyboardInterrupt), collecting_seldom(50_000, 50, 1000):
                Context().run(uvicorn.Server(config).run, [listener])
        finally:
            workbench.workers.stop()
