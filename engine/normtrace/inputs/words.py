"""Typed words: names of quantities, options and flags. A spelling that fits two is refused."""

import re

from normtrace.inputs.unreadable import Unreadable
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.letters import latin_by_look, latin_by_sound, plain
from normtrace.model.plan import Plan
from normtrace.model.printing import describe_options
from normtrace.model.rules import GUARD_ROLES, Choice, Quantity

_FLAGS = {
    **dict.fromkeys(("true", "yes", "on", "1", "да", "истина", "так"), True),
    **dict.fromkeys(("false", "no", "off", "0", "нет", "ложь", "ні"), False),
}


def read_flag(text: str) -> bool:
    flag = _FLAGS.get(plain(text).lower())
    if flag is None:
        raise Unreadable(tr("expected true or false, not {text}", text=text))
    return flag


def _loosely(text: str) -> str:
    """Without case, separators, or the choice between `2,0` and `2`. Digits are never joined."""
    text = plain(text).upper().replace("Ё", "Е").replace(",", ".")
    text = re.sub(r"(?<=\D)[-_ ]+|(?<=\d)[-_ ]+(?![-_ \d])", "", text)
    return re.sub(r"(?<=\d)\.0+$|(\.\d*[1-9])0+$", r"\1", text)


def option_words(choice: Choice) -> list[tuple[int, str]]:
    """Each name, label and other spelling, with the position of its option."""
    words = list(enumerate(choice.options))
    words += [(position, word) for position, label in enumerate(choice.labels) for word in label if word]
    return words + [(choice.options.index(option), word) for option, word in choice.spellings]


def read_option(text: str, choice: Choice) -> int:
    """The position of the option, by its name or its label."""
    options = choice.options
    if text in options:
        return options.index(text)
    spellings = option_words(choice)
    for key in (plain, _loosely, lambda word: latin_by_look(_loosely(word))):
        typed = key(text)
        found = sorted({position for position, word in spellings if key(word) == typed})
        if len(found) == 1:
            return found[0]
        if found:
            listed = ", ".join(options[position] for position in found)
            raise Unreadable(tr("{text} is ambiguous; write one of {options}", text=text, options=listed))
    message = tr("{text} is not one of {options}", text=text, options=describe_options(choice))
    if choice.if_not:
        raise Unreadable(f"{message}. {choice.if_not}")
    raise Unreadable(message + did_you_mean(text, (word for _, word in spellings)))


def quantity_named(plan: Plan, name: str) -> Quantity:
    """By its name, typed in either alphabet, or by its printed symbol. Case matters."""
    if name in plan.quantities and name not in plan.aliases:
        return plan.quantities[name]

    def named(word: str) -> Quantity | None:
        return plan.quantities.get(plan.canonical(word))

    if quantity := named(name) or named(name := plain(name)):
        return quantity
    by_sound = None
    if not name.isascii():
        found = [q for q in plan.quantities.values() if plain(q.symbol) == name]
        found += filter(None, [named(latin_by_look(name))])
        # A Cyrillic р looks like p, but the documents' subscript р is spelled r.
        by_sound = named(latin_by_sound(name))
        rivals = sorted({quantity.id for quantity in (*found, by_sound) if quantity})
        if len(rivals) > 1:
            message = tr("{text} is ambiguous; write one of {options}", text=name, options=", ".join(rivals))
            raise Unreadable(message, "unknown_name")
        if found:
            return found[0]
    message = tr("{calculation} has no name {name}", calculation=plan.name, name=name[:100])
    known = (q.id for q in plan.quantities.values() if q.role not in GUARD_ROLES)
    hint = did_you_mean(by_sound.id if by_sound else latin_by_look(name), known)
    raise Unreadable(message + hint, "unknown_name")
