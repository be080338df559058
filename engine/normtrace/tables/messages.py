"""What rows are told. A row holds the number of its message, so each text is made once."""

from typing import NamedTuple

import polars as pl

VERDICTS = ("pass", "fail", "none", "refused", "incomplete")


class Message(NamedTuple):
    text: str
    kind: str = ""  # of the refusal; empty for remarks
    subject: str = ""


class Messages(list[Message]):
    """Those of one batch, by number. Number 0 is none."""

    def __init__(self) -> None:
        super().__init__([Message("")])
        self._numbers = {self[0]: 0}

    def number(self, message: Message) -> int:
        if message not in self._numbers:
            self._numbers[message] = len(self)
            self.append(message)
        return self._numbers[message]


def verdicts_in(frame: pl.DataFrame) -> pl.Series | None:
    """The column of verdicts, which goes by another name if the table has a `verdict` of its own."""
    return next(
        (column for column in reversed(frame.get_columns()) if column.dtype == pl.Enum(VERDICTS)), None
    )
