"""What is wrong with one statement of a rule file."""

from normtrace.model.diagnostics import Diagnostic, Span


class Problem(Exception):
    """What is wrong with one statement. `fault` tells a wrong dimension from other trouble."""

    def __init__(self, message: str, at: Span | None, fault: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.at = at
        self.fault = fault

    def diagnostic(self, context: str = "") -> Diagnostic:
        return Diagnostic(self.message, self.at, context=context, too_large=isinstance(self, TooLarge))


class TooLarge(Problem):
    """The input exceeds one of `model.limits`."""
