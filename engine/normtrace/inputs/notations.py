"""Reads a text in a notation that the rules declare, as the values of its parts."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import product

from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import option_words, read_option
from normtrace.model.expressions import Number
from normtrace.model.i18n import tr
from normtrace.model.letters import latin_by_look, plain
from normtrace.model.limits import MOST_VALUE_LENGTH
from normtrace.model.notations import Notation, Omissible, Pattern, Slot, slots_of
from normtrace.model.plan import Plan
from normtrace.model.printing import format_quantity, format_value
from normtrace.model.rules import Quantity

_NUMBER = r"[0-9]{1,9}(?:[.,][0-9]{1,9})?(?![0-9])"
_ANY_WORD = r"[^\W\d_][\w.-]{0,19}?"
_GAP = " ?"


def notation_of(quantity: Quantity) -> Notation | None:
    return quantity.input.notation if quantity.input else None


def inner_parts(plan: Plan) -> set[str]:
    """The parts that have no name of the calculation's own, and are typed only within their text."""
    notations = filter(None, map(notation_of, plan.quantities.values()))
    return {name.id for notation in notations for _, name in notation.parts if "." in name.id}


def _folded(text: str) -> str:
    """In one case and one alphabet, with single spaces."""
    return " ".join(latin_by_look(unicodedata.normalize("NFKC", plain(text)).upper()).split())


def _any_of(words: list[str]) -> str:
    longest_first = sorted(set(map(_folded, words)), key=lambda word: (-len(word), word))
    spaced = (re.escape(word).replace(r"\ ", _GAP).replace(r"\-", " ?-? ?") for word in longest_first)
    return "|".join(spaced)


@lru_cache(maxsize=256)
def _compiled(expression: str) -> re.Pattern[str]:
    return re.compile(expression)


class NotationReader:
    """Of one input. A value is exact and in SI; an option is its position."""

    def __init__(self, plan: Plan, quantity: Quantity) -> None:
        notation = notation_of(quantity)
        assert notation
        self._notation = notation
        self._parts = {part: plan.quantities[name.id] for part, name in notation.parts}
        self._numerals = {_folded(other): word for word, other in notation.spellings if word.isdigit()}

    @property
    def parts(self) -> list[Quantity]:
        return list(self._parts.values())

    def read(self, text: str) -> dict[str, Fraction]:
        """The parts that the text names, by quantity."""
        return {self._parts[part].id: value for part, value in self._read(text).items()}

    def omitted(self) -> dict[str, Fraction]:
        """What a part is worth where the text leaves it out: its default, if that is a bare number."""
        return {
            part.id: Fraction(part.input.default.text)
            for part in self._parts.values()
            if part.input and isinstance(part.input.default, Number) and not part.input.default_when
        }

    def starts(self) -> list[str]:
        """The plain texts of the assortment, which stand in where a case gives none."""
        plain_texts = (pattern for pattern in self._notation.assortment if not any(slots_of(pattern)))
        return ["".join(map(str, pattern)) for pattern in plain_texts]

    def assortment(self, text: str) -> Iterator[str]:
        """Texts to try in place of this one. A part with no listed values keeps its own.

        A family is passed over if it needs such a part that the text lacks, or if the text has
        no part in common with those that tell the family from the others.
        """
        typed = self._read(text)
        families = [
            (pattern, parts)
            for pattern in self._notation.assortment
            if (parts := {slot.part for slot in slots_of(pattern)})
        ]
        common = set.intersection(*(parts for _, parts in families)) if families else set()
        for pattern, parts in families:
            if parts != common and not (parts - common) & typed.keys():
                continue
            choices = [
                self._candidates(piece, typed) for piece in pattern if not isinstance(piece, Omissible)
            ]
            yield from ("".join(pieces).strip() for pieces in product(*choices))

    def _candidates(self, piece: str | Slot, typed: Mapping[str, Fraction]) -> tuple[str, ...]:
        if isinstance(piece, str):
            return (piece,)
        if piece.values:
            return piece.values
        type_, value = self._parts[piece.part].type, typed.get(piece.part)
        if value is None:
            return ("",) if type_.choice else ()
        return (type_.choice.options[int(value)] if type_.choice else f"{type_.unit.from_si(value):g}",)

    def _read(self, text: str) -> dict[str, Fraction]:
        if not text.strip():
            raise Unreadable(tr("the value is empty"))
        if len(text) > MOST_VALUE_LENGTH:
            raise Unreadable(tr("a value may have at most {n} characters", n=MOST_VALUE_LENGTH), "too_large")
        folded = _folded(text)
        # The second pass takes any word for an option, so that an unknown one is named.
        for known_options in (True, False):
            for pattern in self._notation.patterns:
                if match := _compiled(self._expression(pattern, known_options)).fullmatch(folded):
                    return self._values(zip(slots_of(pattern), match.groups(), strict=True))
        raise Unreadable(tr("cannot read {text}. {advice}", text=text.strip(), advice=self._notation.advice))

    def _expression(self, pattern: Pattern, known_options: bool) -> str:
        pieces = []
        for piece in pattern:
            if isinstance(piece, Omissible):
                pieces.append(f"(?:{self._expression(piece.pieces, known_options)})?")
            elif isinstance(piece, str):
                for word in piece.split():
                    others = [other for spelled, other in self._notation.spellings if spelled == word]
                    pieces.append(f"{_GAP}(?:{_any_of([word, *others])})")
            elif choice := self._parts[piece.part].type.choice:
                options = _any_of([word for _, word in option_words(choice)])
                pieces.append(f"{_GAP}({options if known_options else _ANY_WORD})")
            else:
                pieces.append(f"{_GAP}({'|'.join([_NUMBER, *map(re.escape, self._numerals)])})")
        return "".join(pieces)

    def _values(self, found: Iterator[tuple[Slot, str | None]]) -> dict[str, Fraction]:
        values: dict[str, Fraction] = {}
        for slot, text in found:
            if text is None:
                continue
            part = self._parts[slot.part]
            value = self._value(slot.part, text)
            if values.setdefault(slot.part, value) != value:
                raise Unreadable(two_values(part, values[slot.part], value))
        return values

    def _value(self, name: str, text: str) -> Fraction:
        type_ = self._parts[name].type
        if type_.choice:
            return Fraction(read_option(text, type_.choice))
        number = Fraction(self._numerals.get(text, text).replace(",", "."))
        if type_.kind == "integer" and number.denominator > 1:
            raise Unreadable(tr("expected a whole number, not {text}", text=text))
        value = number * type_.unit.factor + type_.unit.offset
        for parts, allowed, reason in self._notation.restrictions:
            if name in parts and number not in map(Fraction, allowed):
                shown = format_quantity(value, type_.unit)
                raise Unreadable(f"{shown}: {reason} ({', '.join(allowed)})")
        return value


def two_values(part: Quantity, first: Fraction | float, second: Fraction | float) -> str:
    return tr(
        "{what}: both {first} and {second} are given, and it takes one value",
        what=part.label or part.id,
        first=format_value(float(first), part.type),
        second=format_value(float(second), part.type),
    )
