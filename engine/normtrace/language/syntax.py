"""A statement as written, before any name in it is known."""

from dataclasses import dataclass, field
from typing import NamedTuple

from normtrace.files.folder import module_in, module_named
from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.expressions import Expr
from normtrace.model.i18n import Text
from normtrace.model.rules import Applicability, Clamp, Formula
from normtrace.model.sources import Caution, Departure


class Word(NamedTuple):
    text: str
    at: Span


class Branch(NamedTuple):
    at: Span
    cites: tuple[Word, ...]
    formula: Formula
    when: Expr | None


class AxisSyntax(NamedTuple):
    name: Word
    unit: Word | None
    linear: bool


class TableEntry(NamedTuple):
    """A key or a cell: the edges of a band, or else words."""

    at: Span
    words: tuple[str, ...]
    edges: tuple[tuple[str, str], ...] = ()
    mark: str = ""
    printed: str = ""


class TableSyntax(NamedTuple):
    scale: Word | None
    row_axes: tuple[AxisSyntax, ...]
    column_axes: tuple[AxisSyntax, ...]
    rows: tuple[tuple[TableEntry, ...], ...]


class Binding(NamedTuple):
    name: Word
    value: Expr


class Export(NamedTuple):
    name: Word
    alias: Word
    symbol: str


class ShapeSyntax(NamedTuple):
    kind: Word
    sizes: tuple[Binding, ...]
    when: Expr | None


@dataclass
class Statement:
    """`kind` is the opening keyword, or "rule". Each kind fills the fields that it has."""

    kind: str
    at: Span
    name: Word
    cites: tuple[Word, ...] = ()
    target: Word | None = None  # the module of a use; the quantity of a note
    type: Word | None = None
    ordered: bool = False
    side: bool = False
    branches: tuple[Branch, ...] = ()
    has_bars: bool = False
    table: TableSyntax | None = None
    options: tuple[tuple[Word, Text], ...] = ()
    bounds: tuple[tuple[str, Expr], ...] = ()
    fields: tuple[tuple[Word, Word | None], ...] = ()
    rows: tuple[tuple[Expr, ...], ...] = ()
    shapes: tuple[ShapeSyntax, ...] = ()
    subject: Expr | None = None  # of a claim
    relation: tuple[str, Expr] | None = None  # solves, follows, increases, decreases

    label: Text = field(default_factory=Text)
    if_not: Text = field(default_factory=Text)
    usual: tuple[Expr, Expr] | None = None
    symbol: str = ""
    when: Expr | None = None
    otherwise: bool = False
    results: tuple[Word, ...] = ()
    bindings: tuple[Binding, ...] = ()
    exports: tuple[Export, ...] = ()
    default: Expr | None = None
    optional: bool = False
    handed_over: str = ""
    triggers: tuple[Word, ...] = ()
    after: tuple[Word, ...] = ()
    over: Word | None = None
    within: Expr | None = None
    clamps: list[Clamp] = field(default_factory=list)
    applies: list[Applicability] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    departures: list[Departure] = field(default_factory=list)
    samples: list[tuple[Word, Expr, Expr]] = field(default_factory=list)


def used_by(statement: Statement) -> str:
    """The full name of the module that a `use` names."""
    assert statement.target is not None
    return module_named(statement.target.text, module_in(statement.at.file))


class ParsedFile(NamedTuple):
    statements: tuple[Statement, ...]
    errors: tuple[Diagnostic, ...]
    broken_names: frozenset[str]  # of statements that did not parse; their uses are no new error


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
    """It is past one of `model.limits`."""
