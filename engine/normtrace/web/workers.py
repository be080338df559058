"""Long jobs run in processes of their own, so that one can be stopped at once and the form never waits."""

import multiprocessing
import signal
import threading
import time
from collections.abc import AsyncGenerator, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from starlette.concurrency import run_in_threadpool

from normtrace.model.i18n import tr, use_language
from normtrace.runtime.progress import Stage, use_display
from normtrace.web.jobs import run_job
from normtrace.web.storage import Scratch
from normtrace.web.watched_rules import WatchedRules

_TICK = 0.15  # seconds between reports of progress
_MOST_IDLE = 2


class _Worker:
    def __init__(self, rules: Path, scratch: Scratch) -> None:
        # The one way of starting that Windows has.
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, rules, scratch), daemon=True)
        self._process.start()
        theirs.close()

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()


class Workers:
    def __init__(self, rules: Path, scratch: Scratch) -> None:
        self._setting = rules, scratch
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()

    async def run(self, kind: str, request: dict[str, Any]) -> AsyncGenerator[dict[str, Any], None]:
        """Reports of progress, then the reply, which has `done`. Closing it early stops the job."""
        self._idle = [worker for worker in self._idle if worker.alive]
        worker = self._idle.pop() if self._idle else _Worker(*self._setting)
        self._busy.add(worker)
        message: dict[str, Any] = {}
        try:
            await run_in_threadpool(worker.pipe.send, (kind, request))
            while "done" not in message:
                if await run_in_threadpool(worker.pipe.poll, 2 * _TICK):
                    message = worker.pipe.recv()
                yield message
        except (EOFError, OSError):
            with use_language(request["lang"]):
                lost = tr("the job stopped before it was done; the computer may be short of memory")
            yield {"done": True, "error": lost}
        finally:
            self._busy.discard(worker)
            if "done" in message and len(self._idle) < _MOST_IDLE:
                self._idle.append(worker)
            else:
                worker.stop()

    def stop(self) -> None:
        for worker in (*self._idle, *self._busy):
            worker.stop()


def _work(pipe: Any, root: Path, scratch: Scratch) -> None:
    """Does one job after another, until the server closes the pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server
    rules, stages, sending = WatchedRules(root), list[Stage](), threading.Lock()

    @contextmanager
    def display(stage: Stage) -> Iterator[None]:
        stages.append(stage)
        try:
            yield
        finally:
            with sending:
                stages.remove(stage)

    def report() -> None:
        with suppress(OSError):
            while True:
                time.sleep(_TICK)
                with sending:
                    if stage := next((found for found in stages if found.total), None) or [None, *stages][-1]:
                        pipe.send({"label": stage.label, "share": stage.total and stage.done / stage.total})

    threading.Thread(target=report, daemon=True).start()
    with suppress(EOFError, OSError), use_display(display):
        while True:
            reply = run_job(rules, scratch, *pipe.recv())
            with sending:
                pipe.send(reply | {"done": True})
