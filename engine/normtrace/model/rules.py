"""Quantities and the rules that define them."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Expr, Given, Name, names_in, walk
from normtrace.model.formulas import Change, Formula, formula_expressions, map_formula
from normtrace.model.i18n import Text
from normtrace.model.notations import Notation, Spellings
from normtrace.model.sources import Caution, Source
from normtrace.model.units import Unit

Role = Literal["value", "check", "limit", "require", "equation", "proviso", "list"]
GUARD_ROLES = ("limit", "require", "equation", "proviso")


class Choice(NamedTuple):
    name: str
    options: tuple[str, ...]
    labels: tuple[Text, ...]
    ordered: bool
    source: Source
    spellings: Spellings = ()
    if_not: Text = Text()  # what to do where the typed value is no option


class Type(NamedTuple):
    kind: Literal["number", "integer", "flag", "choice"] = "number"
    unit: Unit = Unit()
    choice: Choice | None = None

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    @property
    def written(self) -> bool:
        """Of a text in a notation. A trace gives it the typed text as its one option."""
        return self.choice is not None and not self.choice.name


def written_type(text: str = "…") -> Type:
    return Type("choice", choice=Choice("", (text,), (Text(),), False, Source(Span(""), "")))


class Applicability(NamedTuple):
    when: Expr
    reason: Text
    needed: bool = False  # `possible when`: the value is wanted, and cannot be found


class Rule(NamedTuple):
    """One branch of a quantity. Without `when` it holds wherever no other does."""

    source: Source
    formula: Formula
    when: Expr | None = None
    otherwise: bool = False
    applies: tuple[Applicability, ...] = ()  # of this branch alone


class Note(NamedTuple):
    """In `when` and the formula, the quantity's own name is its value before the note."""

    source: Source
    formula: Formula
    when: Expr | None
    name: str
    after: tuple[str, ...]  # every note that it follows, directly or not

    def overrides(self, quantity: str) -> bool:
        """An overriding note does not read the earlier value, so it skips the rule and earlier notes."""
        return quantity not in names_in(*formula_expressions(self.formula), *filter(None, [self.when]))


class Bound(NamedTuple):
    op: str
    value: Fraction


class UsualRange(NamedTuple):
    """Of the magnitude of a value that a case gives, in SI."""

    low: Fraction
    high: Fraction


class Column(NamedTuple):
    """Of a list. The bounds and the label are those of the cells that a case gives."""

    name: str
    type: Type
    bounds: tuple[Bound, ...] = ()
    label: Text = Text()


class Extreme(NamedTuple):
    """Rows of a list of which one governs: the greatest, the least, or the worst of their checks."""

    function: Literal["max", "min", "check"]
    rows: tuple[tuple[str, str], ...]  # the name of each row, and its quantity


class Input(NamedTuple):
    source: Source
    bounds: tuple[Bound, ...] = ()
    default: Expr | None = None
    default_when: Expr | None = None
    optional: bool = False
    handed_over_by: str = ""
    notation: Notation | None = None


class Quantity(NamedTuple):
    """A named value. With both an input and rules, it is asked for where no rule holds."""

    id: str
    role: Role
    type: Type
    source: Source
    label: Text = Text()
    symbol: str = ""  # "A′_s,req^*"; empty for one that goes by its label
    topic: Text = Text()
    instance: tuple[Text, ...] = ()  # labels of the copies that it lies in, outermost first
    input: Input | None = None
    rules: tuple[Rule, ...] = ()
    ordered: bool = False  # the first rule that holds wins
    notes: tuple[Note, ...] = ()  # in the order of application
    applies: tuple[Applicability, ...] = ()
    cautions: tuple[Caution, ...] = ()  # whatever gave the value; a rule has its own too
    triggers: tuple[str, ...] = ()  # a limit is tested only when one of these is used
    loop: frozenset[str] = frozenset()  # recomputed at each trial of this quantity's root
    over: str = ""  # the list that it has one value for each row of
    within: tuple[str, ...] = ()  # the lists of the copies for each row that it lies in, outermost first
    series: bool = False  # its branches are options to try; in a plan, each reads a trial of its own
    extremes: tuple[Extreme, ...] = ()
    columns: tuple[Column, ...] = ()  # of a list
    side: bool = False  # a side check alone gives no pass
    if_not: Text = Text()  # the conclusion where a check fails; the label is that where it holds
    usual: UsualRange | None = None

    @property
    def row_lists(self) -> tuple[str, ...]:
        """It has a value for each combination of their rows. In a plan there are none."""
        return (*self.within, self.over) if self.over else self.within

    @property
    def definitions(self) -> tuple[Rule | Note, ...]:
        return (*self.rules, *self.notes)

    @property
    def sources(self) -> tuple[Source, ...]:
        declared = (self.input.source,) if self.input else ()
        return (*declared, *(definition.source for definition in self.definitions))


def expressions_of(quantity: Quantity) -> Iterator[Expr]:
    """The expressions that can affect the value. Cautions and printed forms are left out."""
    yield from (applicability.when for applicability in quantity.applies)
    yield from (applicability.when for rule in quantity.rules for applicability in rule.applies)
    if quantity.input:
        yield from filter(None, (quantity.input.default_when, quantity.input.default))
    for definition in quantity.definitions:
        if definition.when:
            yield definition.when
        yield from formula_expressions(definition.formula)


def dependencies(quantity: Quantity) -> tuple[str, ...]:
    return tuple(name for name in names_in(*expressions_of(quantity)) if name != quantity.id)


def asked_about(quantity: Quantity) -> Iterator[str]:
    """The names that it tests with `is given`, which needs no value."""
    nodes = (node for expr in expressions_of(quantity) for node in walk(expr))
    return (node.name.id for node in nodes if isinstance(node, Given))


def names_read(quantity: Quantity) -> Iterator[str]:
    """Every name in its expressions, with repeats: those that it tests with `is given` too."""
    for node in (node for expr in expressions_of(quantity) for node in walk(expr)):
        if isinstance(node, Name | Given):
            yield node.id if isinstance(node, Name) else node.name.id


def reached_from(names: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    """The names and all that they lead to."""
    found, pending = set(), list(names)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            pending += neighbours(name)
    return found


def _map_cautions(cautions: tuple[Caution, ...], change: Change) -> tuple[Caution, ...]:
    return tuple(Caution(caution.when and change(caution.when), caution.text) for caution in cautions)


def map_source(source: Source, change: Change) -> Source:
    return source._replace(
        cautions=_map_cautions(source.cautions, change),
        departures=tuple(
            d._replace(
                printed=d.printed and map_formula(d.printed, change),
                printed_when=d.printed_when and change(d.printed_when),
            )
            for d in source.departures
        ),
    )


def map_quantity(quantity: Quantity, change: Change) -> Quantity:
    """The quantity with `change` applied to each whole expression in it, printed forms too."""

    def parts(definition: Rule | Note) -> tuple[Source, Formula, Expr | None]:
        return (
            map_source(definition.source, change),
            map_formula(definition.formula, change),
            definition.when and change(definition.when),
        )

    def applies(holder: Quantity | Rule) -> tuple[Applicability, ...]:
        return tuple(found._replace(when=change(found.when)) for found in holder.applies)

    given = quantity.input
    if given:
        given = given._replace(
            source=map_source(given.source, change),
            default=given.default and change(given.default),
            default_when=given.default_when and change(given.default_when),
            notation=given.notation and given.notation.renamed(change),
        )
    return quantity._replace(
        input=given,
        rules=tuple(Rule(*parts(rule), rule.otherwise, applies(rule)) for rule in quantity.rules),
        notes=tuple(Note(*parts(note), note.name, note.after) for note in quantity.notes),
        applies=applies(quantity),
        cautions=_map_cautions(quantity.cautions, change),
    )
