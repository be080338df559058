"""Notations: one typed text that gives several inputs, as bars are written on a drawing."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from normtrace.model.expressions import Expr, Name
from normtrace.model.i18n import Text


class Slot(NamedTuple):
    """`{name}` in a pattern. In an assortment, `{name: 6 8 10}` lists the values to try."""

    part: str
    values: tuple[str, ...] = ()


class Omissible(NamedTuple):
    """`[…]` in a pattern."""

    pieces: "Pattern"


Pattern: TypeAlias = tuple[str | Slot | Omissible, ...]
Spellings: TypeAlias = tuple[tuple[str, str], ...]  # a word, and another way to write it


class Restriction(NamedTuple):
    parts: tuple[str, ...]
    values: tuple[str, ...]  # numbers in the unit of the parts
    reason: Text


class Notation(NamedTuple):
    parts: tuple[tuple[str, Name], ...]  # each by its name in the patterns, with the input that it gives
    patterns: tuple[Pattern, ...]  # the first that fits is taken
    spellings: Spellings
    restrictions: tuple[Restriction, ...]
    advice: Text  # how to write it, with examples
    assortment: tuple[Pattern, ...] = ()
    weight: Name | None = None  # the quantity that a search of the assortment makes least

    def renamed(self, change: Callable[[Expr], Expr]) -> "Notation":
        def name(old: Name) -> Name:
            new = change(old)
            return new if isinstance(new, Name) else old

        parts = tuple((part, name(found)) for part, found in self.parts)
        return self._replace(parts=parts, weight=self.weight and name(self.weight))


def slots_of(pattern: Pattern) -> list[Slot]:
    found = []
    for piece in pattern:
        if isinstance(piece, Omissible):
            found += slots_of(piece.pieces)
        elif isinstance(piece, Slot):
            found.append(piece)
    return found


def spellings_text(spellings: Spellings) -> str:
    return "; ".join(f'spelled "{word}" as "{other}"' for word, other in sorted(spellings))


def notation_text(notation: Notation) -> str:
    """All that decides how a text is read or searched for, as the rules write it."""
    lines = (
        *(f'written "{_pattern_text(pattern)}"' for pattern in notation.patterns),
        spellings_text(notation.spellings),
        *(f"only {', '.join(parts)} among {', '.join(values)}" for parts, values, _ in notation.restrictions),
        *(f'assortment "{_pattern_text(pattern)}"' for pattern in notation.assortment),
    )
    return "; ".join(filter(None, lines))


def _pattern_text(pattern: Pattern) -> str:
    def written(piece: str | Slot | Omissible) -> str:
        if isinstance(piece, Omissible):
            return f"[{_pattern_text(piece.pieces)}]"
        if isinstance(piece, Slot):
            return "{" + ": ".join(filter(None, (piece.part, " ".join(piece.values)))) + "}"
        return piece

    return "".join(map(written, pattern))
