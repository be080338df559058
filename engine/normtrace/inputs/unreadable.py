"""What the readers of typed names and values raise."""

from normtrace.model.diagnostics import RefusalKind


class Unreadable(Exception):
    """The text is no value of the wanted type. The caller knows where it stood."""

    def __init__(self, message: str, kind: RefusalKind = "invalid_input") -> None:
        super().__init__(message)
        self.message = message
        self.kind = kind
