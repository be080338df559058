"""A compiled module, before it is linked into a plan."""

from dataclasses import dataclass, field

from normtrace.compiler.notes import Nesting, Unshared
from normtrace.compiler.scope import Scope
from normtrace.language.syntax import Statement
from normtrace.model.diagnostics import Diagnostic
from normtrace.model.plan import Claim, InputGroup, Notice, Shape
from normtrace.model.rules import Choice, Quantity
from normtrace.model.sources import Departure, Source


@dataclass
class Module:
    """A module's own statements, compiled; and `quantities`, merged with those that it uses."""

    name: str
    source: Source
    included: dict[str, "Module"] = field(default_factory=dict)  # by plain `use`; itself last
    needed: dict[str, "Module"] = field(default_factory=dict)  # copied ones too
    scope: Scope = field(default_factory=Scope)
    fragments: list[Quantity] = field(default_factory=list)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    results: tuple[str, ...] = ()
    choices: list[Choice] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)
    member: bool = False
    input_groups: list[InputGroup] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    errata: list[Departure] = field(default_factory=list)
    documents: set[str] = field(default_factory=set)
    errors: list[Diagnostic] = field(default_factory=list)
    statements: tuple[Statement, ...] = ()  # as amended
    patches: tuple[str, ...] = ()  # the modules that amend it
    added_results: list[str] = field(default_factory=list)  # by amendments, to it or to what it uses
    copies: list[Nesting] = field(default_factory=list)
    unshared: Unshared = frozenset()

    @property
    def all_copies(self) -> list[Nesting]:
        return [nesting for module in self.included.values() for nesting in module.copies]

    @property
    def all_notices(self) -> tuple[Notice, ...]:
        return tuple(notice for module in self.included.values() for notice in module.notices)

    @property
    def aliases(self) -> dict[str, str]:
        return {name: self.scope.canonical(name) for name in self.scope.aliases}
