"""A compiled module: all that a run needs, with no parser or algebra behind it."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Expr
from normtrace.model.formulas import Root
from normtrace.model.i18n import Text
from normtrace.model.kernels import Kernel
from normtrace.model.rules import Choice, Quantity
from normtrace.model.sources import Departure, Document, Source
from normtrace.model.units import Unit

NoticeKind: TypeAlias = Literal[
    "manual", "external", "lost", "warning", "informative", "example", "amendment"
]
ClaimKind: TypeAlias = Literal["holds", "continuous", "solves", "follows", "increases", "decreases"]
ShapeKind: TypeAlias = Literal[
    "rectangle", "void", "steel", "bars", "compression", "key", "span", "cantilever", "forces"
]

TO_CONFIRM: tuple[NoticeKind, ...] = ("manual", "external", "lost", "warning", "amendment")


class Notice(NamedTuple):
    """A compiled declaration."""

    kind: NoticeKind
    source: Source
    when: Expr | None = None
    triggers: tuple[str, ...] = ()


class Sample(NamedTuple):
    name: str
    low: Expr
    high: Expr


class Claim(NamedTuple):
    """By kind: `subject` holds, is continuous, follows `target`, or increases or decreases with
    the name `target`. In `solves` it is the equation, and the last substitution its solution."""

    name: str
    source: Source
    kind: ClaimKind
    subject: Expr
    target: Expr | None = None
    when: Expr | None = None
    substitutions: tuple[tuple[str, Expr], ...] = ()
    samples: tuple[Sample, ...] = ()
    within: Expr | None = None  # relative when written in %

    @property
    def expressions(self) -> tuple[Expr, ...]:
        ends = (end for sample in self.samples for end in (sample.low, sample.high))
        parts = (self.subject, self.target, self.when, self.within, *dict(self.substitutions).values(), *ends)
        return tuple(filter(None, parts))


class Shape(NamedTuple):
    kind: ShapeKind
    sizes: tuple[tuple[str, Expr], ...]
    when: Expr | None
    label: Text  # of its drawing, for the caption


class Variant(NamedTuple):
    """What a case chooses at compile time. The default is the base text, for no case in particular."""

    amendments: tuple[str, ...] = ()  # amending documents, in the order in which they are applied
    dated: bool = False  # the case names its date or edition, and needs no word of later amendments
    # The names of the rows of each list that the case gives. With None, each has one specimen row.
    rows: tuple[tuple[str, tuple[str, ...]], ...] | None = None


BASE = Variant()


def omission_of(rows: str) -> str:
    """The id of the proviso that is false where a case leaves out a list that is only summed."""
    return f"{rows}.given"


class UnfilledList(NamedTuple):
    """A list without rows inside a copy that does not bind it. No case can give it."""

    name: str
    at: Span
    readers: tuple[str, ...]


class InputGroup(NamedTuple):
    """Inputs that a template asks for together."""

    label: Text
    needed: tuple[str, ...]  # by an ordinary member
    optional: tuple[str, ...]


class Plan(NamedTuple):
    name: str
    source: Source
    results: tuple[str, ...]  # empty in a module that is no calculation
    quantities: dict[str, Quantity]  # those of used modules first, each in file order
    aliases: dict[str, str]  # other names of quantities of copies
    notices: tuple[Notice, ...]
    shapes: tuple[Shape, ...]
    # These three hold the module's own statements only.
    choices: tuple[Choice, ...]
    claims: tuple[Claim, ...]
    errata: tuple[Departure, ...]  # every departure written in it, register-only ones too
    documents: dict[str, Document]
    files: dict[str, str]  # digest of each file that it was compiled from
    digest: str
    units: dict[str, Unit]
    kernels: dict[Expr | Root, Kernel]  # empty until the plan is lowered
    variant: Variant = Variant()
    amendments: tuple[str, ...] = ()  # those of the variant that change a module of this plan
    lists: Mapping[str, Quantity] = {}  # that a case may give; their cells are the inputs `list.row.column`
    unfilled: tuple[UnfilledList, ...] = ()
    member: bool = False  # it checks a whole member from its drawing
    input_groups: tuple[InputGroup, ...] = ()

    @property
    def label(self) -> Text:
        return self.source.label

    @property
    def document(self) -> str:
        return self.name.partition(".")[0]

    @property
    def result_ids(self) -> list[str]:
        return [self.canonical(name) for name in self.results]

    def canonical(self, name: str) -> str:
        """The id of the quantity that goes by this name."""
        return self.aliases.get(name, name)
