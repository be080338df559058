"""A statement as written, before any name in it is known."""

from dataclasses import dataclass, fields
from typing import Literal, NamedTuple, TypeAlias

from normtrace.files.folder import module_in, module_named
from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.expressions import Expr
from normtrace.model.formulas import Clamp, Formula
from normtrace.model.i18n import Text
from normtrace.model.plan import ClaimKind, NoticeKind
from normtrace.model.rules import Applicability
from normtrace.model.sources import Caution, Departure

StatementKind: TypeAlias = (
    Literal["module", "use", "topic", "choice", "input", "list", "rule", "table", "supply", "check", "note"]
    | Literal["limit", "require", "equation", "proviso", "about", "claim", "erratum", "drawing"]
    | Literal["replace", "repeal", "asks"]
    | NoticeKind
)

NO_TEXT = Text()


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


class Spelled(NamedTuple):
    word: Word
    others: tuple[str, ...]


class Only(NamedTuple):
    parts: tuple[Word, ...]
    values: tuple[str, ...]
    reason: Text


class ColumnSyntax(NamedTuple):
    name: Word
    type: Word | None
    bounds: tuple[tuple[str, Expr], ...]
    label: Text


class Series(NamedTuple):
    """`least of OPTIONS such that CONDITION else REASON`."""

    options: tuple[Expr, ...]
    condition: Expr
    reason: Text


@dataclass(frozen=True, kw_only=True)
class Statement:
    """A statement takes just those attributes for which its class has a field."""

    kind: StatementKind  # the opening keyword, or "rule"
    at: Span
    name: Word  # its text is empty where the statement names nothing
    cites: tuple[Word, ...] = ()
    label: Text = NO_TEXT
    replaces: bool = False  # in an amendment, it takes the place of its namesake

    @property
    def all_cites(self) -> tuple[Word, ...]:
        """Its own citations, then those of its branches."""
        return self.cites


@dataclass(frozen=True, kw_only=True)
class Header(Statement):
    amends: Word | None = None
    results: tuple[Word, ...] = ()
    member: bool = False


@dataclass(frozen=True, kw_only=True)
class Topic(Statement):
    pass


@dataclass(frozen=True, kw_only=True)
class ChoiceStatement(Statement):
    ordered: bool
    options: tuple[tuple[Word, Text], ...]
    spelled: tuple[Spelled, ...] = ()
    if_not: Text = NO_TEXT


@dataclass(frozen=True, kw_only=True)
class Asks(Statement):
    names: tuple[Word, ...]
    optionally: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class About(Statement):
    target: Word
    applies: tuple[Applicability, ...] = ()
    cautions: tuple[Caution, ...] = ()
    usual: tuple[Expr, Expr] | None = None


@dataclass(frozen=True, kw_only=True)
class ClaimStatement(Statement):
    subject: Expr
    relation: tuple[ClaimKind, Expr] | None
    when: Expr | None = None
    bindings: tuple[Binding, ...] = ()
    within: Expr | None = None
    samples: tuple[tuple[Word, Expr, Expr], ...] = ()


@dataclass(frozen=True, kw_only=True)
class Declaration(Statement):
    kind: NoticeKind
    when: Expr | None = None
    triggers: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Drawing(Statement):
    shapes: tuple[ShapeSyntax, ...]


@dataclass(frozen=True, kw_only=True)
class WithStanding(Statement):
    """Base of the statements that may depart from print."""

    departures: tuple[Departure, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Erratum(WithStanding):
    pass


@dataclass(frozen=True, kw_only=True)
class Use(WithStanding):
    """With a name, it makes a copy."""

    target: Word
    over: Word | None = None
    symbol: str = ""
    bindings: tuple[Binding, ...] = ()
    exports: tuple[Export, ...] = ()

    @property
    def module(self) -> str:
        """The full name of the module that it uses."""
        return module_named(self.target.text, module_in(self.at.file))


@dataclass(frozen=True, kw_only=True)
class InputStatement(WithStanding):
    type: Word | None
    bounds: tuple[tuple[str, Expr], ...]
    symbol: str = ""
    default: Expr | None = None
    when: Expr | None = None
    optional: bool = False
    handed_over: str = ""
    applies: tuple[Applicability, ...] = ()
    cautions: tuple[Caution, ...] = ()
    usual: tuple[Expr, Expr] | None = None
    formerly: tuple[Word, ...] = ()
    written: tuple[Word, ...] = ()
    spelled: tuple[Spelled, ...] = ()
    only: tuple[Only, ...] = ()
    assortment: tuple[tuple[Word, ...], Word] | None = None
    if_not: Text = NO_TEXT


@dataclass(frozen=True, kw_only=True)
class ListStatement(WithStanding):
    columns: tuple[ColumnSyntax, ...]
    rows: tuple[tuple[Expr, ...], ...]
    formerly: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class GuardStatement(WithStanding):
    """A `limit`, `require`, `equation` or `proviso`."""

    condition: Expr
    over: Word | None = None
    when: Expr | None = None
    triggers: tuple[Word, ...] = ()
    formerly: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class NoteStatement(WithStanding):
    target: Word
    value: Expr
    when: Expr | None = None
    after: tuple[Word, ...] = ()
    clamps: tuple[Clamp, ...] = ()
    cautions: tuple[Caution, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Definition(WithStanding):
    """Base of the statements that compute a quantity. A table or a series has no branches."""

    branches: tuple[Branch, ...] = ()
    series: Series | None = None
    has_bars: bool = False
    ordered: bool = False  # `first of`
    symbol: str = ""
    when: Expr | None = None
    otherwise: bool = False
    clamps: tuple[Clamp, ...] = ()
    applies: tuple[Applicability, ...] = ()
    cautions: tuple[Caution, ...] = ()

    @property
    def all_cites(self) -> tuple[Word, ...]:
        return (*self.cites, *(word for branch in self.branches for word in branch.cites))


@dataclass(frozen=True, kw_only=True)
class RuleStatement(Definition):
    type: Word | None
    over: Word | None = None
    if_not: Text = NO_TEXT
    usual: tuple[Expr, Expr] | None = None
    formerly: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class TableStatement(Definition):
    type: Word | None
    table: TableSyntax
    over: Word | None = None
    usual: tuple[Expr, Expr] | None = None
    formerly: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Supply(Definition):
    usual: tuple[Expr, Expr] | None = None


@dataclass(frozen=True, kw_only=True)
class Check(Definition):
    side: bool
    over: Word | None = None
    if_not: Text = NO_TEXT
    formerly: tuple[Word, ...] = ()


@dataclass(frozen=True, kw_only=True)
class NewBranch(WithStanding):
    """The branch to replace is the one that cites `branch`, or else the one with the same condition."""

    branch: Word | None
    formula: Formula
    when: Expr | None = None
    otherwise: bool = False


@dataclass(frozen=True, kw_only=True)
class NewCells(WithStanding):
    table: TableSyntax


@dataclass(frozen=True, kw_only=True)
class NewDefault(WithStanding):
    value: Expr
    when: Expr | None = None


@dataclass(frozen=True, kw_only=True)
class Repeal(Statement):
    part: Literal["", "branch", "default"]
    branch: Word | None
    when: Expr | None = None
    otherwise: bool = False


Typed: TypeAlias = InputStatement | RuleStatement | TableStatement
PerRow: TypeAlias = RuleStatement | TableStatement | Check | GuardStatement | Use


def without_places(part: object) -> object:
    """A statement or a part of one, in a form that compares equal wherever it is written."""
    if isinstance(part, Span):
        return None
    if isinstance(part, Statement):
        return [without_places(getattr(part, field.name)) for field in fields(part)]
    if isinstance(part, Departure) and (part.printed or part.printed_when):
        part = part._replace(printed_text="")  # the same formula, with its spaces
    if isinstance(part, tuple | list):
        return type(part), [*map(without_places, part)]
    return part


class ParsedFile(NamedTuple):
    statements: tuple[Statement, ...]
    errors: tuple[Diagnostic, ...]
    broken_names: frozenset[str]  # of statements that did not parse; their uses are no new error
