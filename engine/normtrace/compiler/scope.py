"""The names that one module can see."""

from collections.abc import Container
from dataclasses import dataclass, field

from normtrace.compiler.units import rule_units, unit_hint
from normtrace.language.problems import Problem
from normtrace.language.syntax import Word
from normtrace.model.diagnostics import Span, did_you_mean, nearest
from normtrace.model.i18n import tr
from normtrace.model.rules import Choice, Quantity, Type, written_type
from normtrace.model.units import Dimension, Unit, UnknownUnit, compose_unit


class AlreadyReported(Exception):
    """The statement depends on another whose error has been reported."""


@dataclass
class Scope:
    declared: dict[str, Quantity] = field(default_factory=dict)  # enough of each to know its type
    aliases: dict[str, str] = field(default_factory=dict)
    former_lists: dict[str, str] = field(default_factory=dict)  # read only where a list is expected
    choices: dict[str, Choice] = field(default_factory=dict)
    usual_units: dict[Dimension, Unit] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)
    repealed: dict[str, Span] = field(default_factory=dict)  # each with the place of its repeal
    incomplete: bool = False  # a used module is missing, so any name may be one of its own

    def declare(self, quantity: Quantity) -> None:
        self.declared.setdefault(quantity.id, quantity)
        self.usual_units.setdefault(quantity.type.unit.dimension, quantity.type.unit)

    def canonical(self, name: str) -> str:
        seen = set()
        while name in self.aliases and name not in seen:
            seen.add(name)
            name = self.aliases[name]
        return name

    def knows(self, name: str) -> bool:
        return self.canonical(name) in self.declared

    def list_id(self, name: str) -> str:
        """A quantity may have taken the former name of a list."""
        is_list = self.knows(name) and self.declared[self.canonical(name)].role == "list"
        return name if is_list else self.former_lists.get(name, name)

    def repeal_of(self, name: str) -> Span | None:
        if self.knows(name):
            return None
        return self.repealed.get(name) or self.repealed.get(name.partition(".")[0])

    def quantity(self, name: str, at: Span | None, also_known: tuple[str, ...] = ()) -> Quantity:
        if self.knows(name):
            return self.declared[self.canonical(name)]
        if self.incomplete or {name, self.canonical(name), name.partition(".")[0]} & self.broken:
            raise AlreadyReported
        if place := self.repeal_of(name):
            raise Problem(
                tr("{name} is used here, but is repealed at {place}", name=name, place=place), at, "name"
            )
        # Hints are slow to find, and are left out once there are many errors.
        hint = did_you_mean(name, (*self.declared, *also_known)) if len(self.broken) < 50 else ""
        raise Problem(tr("unknown name {name}", name=name) + hint, at, "name")

    def type_named(self, word: Word | None) -> Type:
        if word is None:
            return Type()
        if word.text == "flag":
            return Type("flag")
        if word.text == "integer":
            return Type("integer")
        if word.text in self.choices:
            return Type("choice", choice=self.choices[word.text])
        if word.text == "notation":
            return written_type()
        if word.text in self.broken:
            raise AlreadyReported
        return Type(unit=unit_named(word.text, word.at, (*self.choices, "flag", "integer")))


def unit_named(
    text: str, at: Span | None, also_known: tuple[str, ...] = (), names: Container[str] = ()
) -> Unit:
    """`also_known` may stand in its place. `names` are of quantities, which take a sign before them."""
    units = rule_units()
    try:
        return compose_unit(text, units.get)
    except UnknownUnit as unknown:
        symbol = str(unknown)
        near = nearest(symbol[:100], also_known, 0.7)
        hint = (
            tr("; did you mean {name}?", name=near) if near else "" if symbol in names else unit_hint(symbol)
        )
        if not hint and not also_known:
            hint = tr("; put ' * ' or ' / ', with spaces, between a number and a name")
        hint = hint or tr("; the units are {names}", names=" ".join(units))
        raise Problem(tr("unknown unit {name}", name=symbol) + hint, at, "name") from None
