"""Why rows have no value. A row holds the number of its cause, so each message is made once."""

from collections.abc import Iterator
from threading import Lock
from typing import Literal, NamedTuple

import numpy as np

from normtrace.model.diagnostics import RefusalKind
from normtrace.runtime.columns.masks import Mask, Rows, Values, both, mask_of, pick, take, without


class Cause(NamedTuple):
    kind: RefusalKind | Literal["not_applicable", ""]
    message: str
    subject: str = ""
    needed: bool = False


class Causes(list[Cause]):
    """Those of one batch, by number. Number 0 is none. Blocks in several threads share them."""

    def __init__(self) -> None:
        super().__init__([Cause("", "")])
        self._numbers = {self[0]: 0}
        self._kinds: dict[str, Values] = {}
        self._lock = Lock()

    def number(self, cause: Cause) -> int:
        with self._lock:
            if cause not in self._numbers:
                self._numbers[cause] = len(self)
                self.append(cause)
                self._kinds.clear()
            return self._numbers[cause]

    def of_kind(self, kind: str, numbers: Values) -> Mask:
        with self._lock:
            if kind not in self._kinds:
                self._kinds[kind] = np.array([cause.kind == kind for cause in self])
            kinds = self._kinds[kind]
        return mask_of(kinds[numbers])


class Faults:
    """The first cause that each row met. The rows that met none are `sound`."""

    __slots__ = ("numbers", "sound")

    def __init__(self, numbers: Values = 0, sound: Mask = True) -> None:
        self.numbers = numbers
        self.sound = sound

    def add(self, rows: Mask, numbers: Values) -> None:
        if (rows := both(rows, self.sound)) is not False:
            self.numbers = pick(rows, numbers, self.numbers)
            self.sound = without(self.sound, rows)

    def inherit(self, rows: Mask, other: "Faults") -> None:
        if other.sound is not True:
            self.add(without(rows, other.sound), other.numbers)

    def taken(self, rows: Rows) -> "Faults":
        return Faults(take(self.numbers, rows), mask_of(take(self.sound, rows)))

    def groups(self, within: Mask) -> Iterator[tuple[int, Mask]]:
        """Each cause among these rows, with its rows."""
        if (rows := without(within, self.sound)) is not False:
            numbers = pick(rows, self.numbers, 0)
            for number in np.flatnonzero(np.bincount(np.atleast_1d(numbers))[1:]) + 1:
                yield int(number), mask_of(numbers == number)
