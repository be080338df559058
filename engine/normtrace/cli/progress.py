"""A line of progress on a terminal, drawn by a timer so that one long step does not freeze it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from shutil import get_terminal_size
from threading import Event, Lock, Thread
from time import monotonic

from normtrace.runtime.progress import Stage, use_display

QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_BAR = 20


class _Line:
    def __init__(self) -> None:
        self.finished = Event()
        self._start = monotonic()
        self._stages: list[Stage] = []
        self._width = 0  # of what is on the screen
        self._lock = Lock()

    @contextmanager
    def showing(self, stage: Stage) -> Iterator[None]:
        with self._lock:
            self._stages.append(stage)
        try:
            yield
        finally:
            with self._lock:
                self._stages.remove(stage)
                # The command may print as soon as its last stage ends.
                if not self._stages:
                    self.write("")

    def keep_drawing(self) -> None:
        self.finished.wait(QUIET_SECONDS)
        while not self.finished.is_set():
            with self._lock:
                if self._stages:
                    self.write(self._text()[: get_terminal_size().columns - 1])
            self.finished.wait(_REDRAW_SECONDS)

    def _text(self) -> str:
        stage = next((stage for stage in self._stages if stage.total), self._stages[-1])
        minutes, seconds = divmod(int(monotonic() - self._start), 60)
        filled = "#" * (_BAR * stage.done // (stage.total or 1))
        bar = f" [{filled:{_BAR}}] {stage.done}/{stage.total}" if stage.total else ""
        return f"{stage.label}{bar} {minutes}:{seconds:02}"

    def write(self, text: str) -> None:
        if text or self._width:
            print(f"\r{text:{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._width = len(text)


@contextmanager
def progress_on_terminal() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    line = _Line()
    timer = Thread(target=line.keep_drawing, daemon=True)
    timer.start()
    try:
        with use_display(line.showing):
            yield
    finally:
        line.finished.set()
        timer.join()
        line.write("")
