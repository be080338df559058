"""The time limit of a proof.

It needs no signal, so it works on any system and in any thread: the prover looks at the clock
between operations, and never starts one whose size is not bounded.
"""

from time import thread_time


class OutOfTime(Exception):
    pass


class TooHard(Exception):
    """The algebra has outgrown its bounds."""


class Deadline:
    """Counts the processor time of this thread, so that a busy machine changes no verdict."""

    def __init__(self, seconds: float) -> None:
        self._end = thread_time() + seconds

    def tick(self) -> None:
        if thread_time() >= self._end:
            raise OutOfTime

    def share(self, fraction: float) -> "Deadline":
        return Deadline((self._end - thread_time()) * fraction)
