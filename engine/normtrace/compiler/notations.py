"""Compiles the notation of an input, and the other spellings of options."""

import re

from normtrace.compiler.scope import Scope
from normtrace.language import syntax as s
from normtrace.language.problems import Problem
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.expressions import Name
from normtrace.model.i18n import tr
from normtrace.model.notations import Notation, Omissible, Pattern, Restriction, Slot, Spellings, slots_of
from normtrace.model.rules import Type

_PIECE = re.compile(r"\{[^{}]*\}|[\[\]{}]|[^\[\]{}]+")
_MOST_SLOTS = 40


def compile_notation(statement: s.InputStatement, type_: Type, scope: Scope) -> Notation | None:
    if not type_.written:
        if statement.written or statement.spelled or statement.only or statement.assortment:
            raise Problem(tr("only an input of the kind 'notation' has patterns"), statement.name.at)
        if statement.if_not and type_.kind != "flag":
            raise Problem(
                tr("'{word}' has no meaning in '{kind}'", word="if", kind="input"), statement.name.at
            )
        return None
    if not (statement.written and statement.if_not) or statement.default:
        message = tr("a notation needs 'written', advice after 'if not', and no default")
        raise Problem(message, statement.name.at)
    patterns = tuple(map(_pattern, statement.written))
    parts = {}
    for word, pattern in zip(statement.written, patterns, strict=True):
        for slot in slots_of(pattern):
            part = scope.quantity(slot.part, word.at)
            if not part.input or part.type.kind == "flag" or part.type.written or slot.values:
                raise Problem(
                    tr("{name} must be an input that is a number or a choice", name=slot.part), word.at
                )
            parts[slot.part] = Name(part.id)

    def known(name: str, at: s.Word) -> str:
        if name not in parts:
            raise Problem(tr("no pattern has the part {name}", name=name) + did_you_mean(name, parts), at.at)
        return name

    restrictions = tuple(
        Restriction(tuple(known(word.text, word) for word in only.parts), only.values, only.reason)
        for only in statement.only
    )
    notation = Notation(
        tuple(parts.items()), patterns, spellings_of(statement.spelled), restrictions, statement.if_not
    )
    if not statement.assortment:
        return notation
    families, weight = statement.assortment
    for word in families:
        if any(isinstance(piece, Omissible) for piece in _pattern(word)):
            raise Problem(tr("an assortment has no optional pieces"), word.at)
        for slot in slots_of(_pattern(word)):
            known(slot.part, word)
    weighed = scope.quantity(weight.text, weight.at)
    return notation._replace(assortment=tuple(map(_pattern, families)), weight=Name(weighed.id))


def spellings_of(spelled: tuple[s.Spelled, ...]) -> Spellings:
    return tuple((word.text, other) for word, others in spelled for other in others)


def option_spellings(statement: s.ChoiceStatement) -> Spellings:
    options = [word.text for word, _ in statement.options]
    for word, _ in statement.spelled:
        if word.text not in options:
            message = tr("{text} is not one of {options}", text=word.text, options=", ".join(options))
            raise Problem(message, word.at)
    return spellings_of(statement.spelled)


def _pattern(word: s.Word) -> Pattern:
    unbalanced = Problem(tr("the brackets of the pattern do not match"), word.at)
    if word.text.count("{") > _MOST_SLOTS or word.text.count("[") > _MOST_SLOTS:
        raise Problem(tr("a pattern may have at most {n} parts", n=_MOST_SLOTS), word.at)
    levels: list[list[str | Slot | Omissible]] = [[]]
    for piece in _PIECE.findall(word.text):
        if piece in ("{", "}") or (piece == "]" and len(levels) == 1):
            raise unbalanced
        if piece == "[":
            levels.append([])
        elif piece == "]":
            inner = tuple(levels.pop())
            levels[-1].append(Omissible(inner))
        elif piece.startswith("{"):
            name, _, values = piece[1:-1].partition(":")
            levels[-1].append(Slot(name.strip(), tuple(values.split())))
        else:
            levels[-1].append(piece)
    if len(levels) > 1:
        raise unbalanced
    return tuple(levels[0])
