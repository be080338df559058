"""Why a quantity has no value, as data. `runtime.wording` puts it into words."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, TypeAlias

from normtrace.model.diagnostics import RefusalKind
from normtrace.model.i18n import Text
from normtrace.model.sources import Source

FaultCode: TypeAlias = Literal[
    "missing",  # no details
    "empty_cell",  # of a table of cases; no details
    "needless",  # the reason
    "not_possible",  # the reason
    "refused",  # the reason
    "out_of_range",  # the value, once it is raised
    "not_whole",  # the same
    "no_branch",  # the conditions
    "branches_overlap",  # the places of both
    "notes_clash",  # the names of both
    "undefined",  # the guard that is broken
    "not_finite",  # no details
    "no_root",  # the Root, and the values of its ends
    "two_roots",  # the same
    "several_roots",  # the same
    "outside_table",  # the axis, and the keys that it has there
    "blank_cell",  # the cell
    "bands_overlap",  # the keys of both
]

_KINDS: dict[FaultCode, RefusalKind] = {
    "empty_cell": "invalid_input",
    "out_of_range": "invalid_input",
    "refused": "out_of_scope",
    "no_branch": "out_of_scope",
    "outside_table": "out_of_scope",
    "blank_cell": "out_of_scope",
    "branches_overlap": "bad_rules",
    "notes_clash": "bad_rules",
    "bands_overlap": "bad_rules",
}


class Fault(NamedTuple):
    code: FaultCode
    details: tuple[Any, ...] = ()


class Unavailable(Exception):
    pass


class Missing(Unavailable):
    """An input that it needs is not given."""

    def __init__(self, name: str = "") -> None:
        self.name = name


class NotApplicable(Unavailable):
    def __init__(self, reason: Text, needed: bool) -> None:
        self.reason = reason
        self.needed = needed


class Failure(Unavailable):
    """It cannot be computed. On its way out it gains the rule, the quantity and the values in hand."""

    def __init__(self, fault: Fault, operands: tuple[str, ...] = (), source: Source | None = None) -> None:
        self.fault = fault
        self.operands = operands
        self.source = source
        self.subject = ""
        self.values: Mapping[str, float] = {}

    @property
    def kind(self) -> RefusalKind:
        return _KINDS.get(self.fault.code, "no_solution")


def unavailable(fault: Fault, name: str, source: Source | None, value: float | None) -> Unavailable:
    """What a `Fail` of the routine of this name raises, given the value so far."""
    match fault.code:
        case "missing":
            return Missing(name)
        case "needless" | "not_possible":
            return NotApplicable(fault.details[0], fault.code == "not_possible")
        case "out_of_range" | "not_whole":
            fault = fault._replace(details=(value,))
    return Failure(fault, source=source)
