"""Why a quantity has no value."""

from normtrace.model.diagnostics import RefusalKind
from normtrace.model.i18n import Text
from normtrace.model.sources import Source


class Unavailable(Exception):
    pass


class Missing(Unavailable):
    """An input that it needs is not given."""


class NotApplicable(Unavailable):
    def __init__(self, reason: Text, needed: bool) -> None:
        self.reason = reason
        self.needed = needed


class Failure(Unavailable):
    """It cannot be computed. The evaluator adds where: the quantity, and the rule it was in."""

    def __init__(self, kind: RefusalKind, message: str, operands: tuple[str, ...] = ()) -> None:
        self.kind = kind
        self.message = message
        self.operands = operands
        self.subject = ""
        self.source: Source | None = None
