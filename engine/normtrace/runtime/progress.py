"""Long work names its stages here. Nothing is shown unless an entry point has set a display."""

from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

_Item = TypeVar("_Item")


@dataclass(eq=False)
class Stage:
    label: str
    total: int = 0  # zero where the amount of work is not known
    done: int = 0


Display: TypeAlias = Callable[[Stage], AbstractContextManager[object]]

_display: ContextVar[Display] = ContextVar("display", default=nullcontext)


@contextmanager
def use_display(display: Display) -> Iterator[None]:
    token = _display.set(display)
    try:
        yield
    finally:
        _display.reset(token)


def stage(label: str) -> AbstractContextManager[object]:
    return _display.get()(Stage(label))


def tracked(items: Collection[_Item], label: str) -> Iterator[_Item]:
    """The items, as a stage that counts them."""
    current = Stage(label, len(items))
    with _display.get()(current):
        for item in items:
            yield item
            current.done += 1


@contextmanager
def measured(label: str) -> Iterator[Callable[[float], None]]:
    """A stage that is told the share that is done."""
    current = Stage(label, 1000)
    with _display.get()(current):
        yield lambda share: setattr(current, "done", round(share * current.total))
